// Runs each test file in a process of its own. uvu exits with 0 when a hook throws or nothing ran, so its output decides.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { resolve } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { globSync } from 'tinyglobby';
import { bundleTests } from './support/bundles.js';

// An argument picks the files whose path has it; one that starts with `-` leaves them out.
const words = process.argv.slice(2);
const filters = words.filter((word) => !word.startsWith('-'));
const isLeftOut = (file) => words.some((word) => word.startsWith('-') && file.includes(word.slice(1)));
const files = globSync('tests/**/*.test.js')
  .sort()
  .filter((file) => filters.length === 0 || filters.some((filter) => file.includes(filter)))
  .filter((file) => !isLeftOut(file));

const unmatched = filters.filter((filter) => !files.some((file) => file.includes(filter)));
for (const filter of unmatched) console.log(`FAIL No test file matches "${filter}".`);
const totals = { passed: 0, failed: Math.max(unmatched.length, files.length === 0 ? 1 : 0), skipped: 0 };

mkdirSync('node_modules/.cache', { recursive: true });
const folder = mkdtempSync(resolve('node_modules/.cache/tests-'));
process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
process.on('SIGINT', () => process.exit(130));
const bundles = await bundleTests(files, folder);

// Node would read these certificates at each start, and no test leaves loopback.
const { NODE_EXTRA_CA_CERTS: _, ...env } = process.env;

// As in the command line: inlining takes V8 longer than it saves in the compiler.
const FLAGS = ['--enable-source-maps', '--no-turbo-inlining'];

async function run(file) {
  const start = Date.now();
  const child = spawn(process.execPath, [...FLAGS, bundles[files.indexOf(file)]], {
    env,
    stdio: ['ignore', 'pipe', 'pipe'],
    timeout: 900_000 * Number(process.env.MODELWRIGHT_FUZZ ?? 1),
  });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (output += chunk));
  const [status] = await once(child, 'close');
  const count = (label) => Number(new RegExp(`${label}:\\s+(\\d+)`).exec(stripVTControlCharacters(output))?.[1] ?? 0);
  const [total, passed, skipped] = ['Total', 'Passed', 'Skipped'].map(count);
  const isEmpty = total + skipped === 0;
  const failed = Math.max(total - passed, status === 0 && !isEmpty ? 0 : 1);
  totals.passed += passed;
  totals.failed += failed;
  totals.skipped += skipped;
  const note = isEmpty ? 'ran nothing' : `${passed} of ${total}${skipped > 0 ? `, ${skipped} SKIPPED` : ''}`;
  console.log(`${failed > 0 ? 'FAIL' : 'ok  '} ${file} (${note}, ${((Date.now() - start) / 1000).toFixed(1)} s)`);
  if (failed > 0) console.log(output);
  else for (const line of output.match(/^SKIPPED.*/gm) ?? []) console.log(line);
}

const queue = [...files];
const work = async () => {
  while (queue.length > 0) await run(queue.shift());
};
// One more than the cores, as the tests of the watcher and the Action spend some of their time waiting.
await Promise.all(Array.from({ length: Math.min(4, availableParallelism() + 1) }, work));
console.log(`${totals.passed} passed, ${totals.failed} failed, ${totals.skipped} skipped`);
process.exitCode = totals.failed > 0 ? 1 : 0;
