import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { ROOT } from './folders.js';

export const CLI = join(ROOT, 'dist/cli.js');

/** A process whose output collects in `stdout` and `stderr`; `done` gives it back with its `status`. */
export function launch(command, args, options) {
  const child = spawn(command, args, { stdio: ['ignore', 'pipe', 'pipe'], timeout: 240_000, ...options });
  const run = { child, stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) child[name].setEncoding('utf8').on('data', (chunk) => (run[name] += chunk));
  run.done = once(child, 'close').then(([status]) => Object.assign(run, { status }));
  return run;
}

export function cli(cwd, ...args) {
  return launch(process.execPath, [CLI, ...args], { cwd }).done;
}

/** For a test's set-up: writes what `cli(cwd, 'generate')` would, without the start of a process. */
export async function generateWithBuild(cwd, config) {
  const { generate } = await import(pathToFileURL(join(ROOT, 'dist/library.js')));
  return generate({ cwd, config });
}

export async function until(condition, explain = () => '') {
  for (const deadline = Date.now() + 30_000; !(await condition()); await sleep(15)) {
    if (Date.now() > deadline) throw new Error(`Gave up waiting for ${condition}\n${explain()}`);
  }
}
