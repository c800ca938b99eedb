import * as assert from 'uvu/assert';
import { generate } from '../../core/library.ts';
import { folderWith, snapshot } from './folders.js';
import { describeAll } from './project.js';

/** A PHP target `Shop` reads `shop/`, and writes the namespace `T\Shop`, where the `php` helper finds it. */
export function configOf(targets, top = {}) {
  const entries = Object.entries(targets).map(([name, options]) => {
    const language = options.language ?? top.defaults?.language;
    const namespace = language === 'typescript' ? undefined : `T\\${name}`;
    return [name.toLowerCase(), { source: name.toLowerCase(), output: `out/${name}`, namespace, ...options }];
  });
  return { 'modelwright.yml': { ...top, targets: Object.fromEntries(entries) } };
}

export async function generatedMonorepo(targets, files, top) {
  const cwd = folderWith({ ...configOf(targets, top), ...files });
  const result = await generate({ cwd });
  assert.ok(result.ok, describeAll(result).join('\n'));
  return cwd;
}

/** The PHP classes of all targets, without their runtimes. */
export function classesOfAll(cwd) {
  return Object.keys(snapshot(`${cwd}/out`))
    .filter((path) => path.endsWith('.php') && !path.includes('Runtime/'))
    .map((path) => path.slice(0, -'.php'.length));
}
