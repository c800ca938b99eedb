// Usage: npm run bench -- <folder with bench/<set>/{schema.json,instances.jsonl} and openapi/{github,openai}.json> [part...]
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { measureCall } from './call.js';
import { measureGeneration } from './generation.js';
import { measurePhp } from './php.js';
import { measureRequest } from './request.js';
import { measureTypeScript } from './typescript.js';
import { measureWatcher } from './watcher.js';

const PARTS = {
  php: measurePhp,
  request: measureRequest,
  typescript: measureTypeScript,
  call: measureCall,
  generation: measureGeneration,
  watcher: measureWatcher,
};
const [folder = '', ...wanted] = process.argv.slice(2);
const data = resolve(process.env.INIT_CWD ?? '.', folder);
if (!existsSync(`${data}/bench`) || wanted.some((name) => !PARTS[name])) {
  console.error(`Usage: npm run bench -- <data folder> [${Object.keys(PARTS).join(' ')}]`);
  process.exit(2);
}
for (const name of wanted.length > 0 ? wanted : Object.keys(PARTS)) {
  console.log(`\n## ${name}\n`);
  await PARTS[name](data);
}
