import { execFile, spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { folderWith, ROOT } from '../support/folders.js';
import { configWith, object, string } from '../support/project.js';
import { testIf } from '../support/skipping.js';

const ERASE_LINE = '\r\u001b[K';
const hasScript = /util-linux/.test(spawnSync('script', ['--version'], { encoding: 'utf8' }).stdout ?? '');

/** All that a slow run prints, with or without a terminal. */
async function printed(isTerminal, flags = '', variables = {}) {
  const cwd = folderWith({
    'modelwright.yml': configWith({ plugins: ['slow.mjs'] }),
    'slow.mjs': "await new Promise((done) => setTimeout(done, 2500));\nexport default { name: 'slow' };",
    'schemas/a.json': object({ a: string }),
  });
  const env = {
    ...process.env,
    CI: '',
    TERM: 'xterm',
    NO_COLOR: '1',
    NODE: process.execPath,
    CLI: join(ROOT, 'dist/cli.js'),
    ...variables,
  };
  const [program, ...args] = isTerminal
    ? ['script', '--quiet', '--return', '--command', `"$NODE" "$CLI" generate ${flags}`, '/dev/null']
    : [env.NODE, env.CLI, 'generate'];
  const { stdout, stderr } = await promisify(execFile)(program, args, { cwd, env });
  return stderr + stdout;
}

test('a log gets no progress', async () => {
  assert.match(await printed(false), /^t: 1 model in out; files: \d+ created\n$/);
});

const testOnTerminal = testIf(hasScript, 'the program "script" of util-linux');

testOnTerminal('a slow run shows progress on a terminal, and erases it', async () => {
  const [shown, quiet, inCi] = await Promise.all([
    printed(true),
    printed(true, '--quiet'),
    printed(true, '', { CI: 'true' }),
  ]);
  const [before, first, ...rest] = shown.split(ERASE_LINE);
  assert.is(before, '');
  assert.match(first, /^t: reading \(\d+ s\)$/);
  assert.match(rest.at(-1), /^t: 1 model in out/);
  assert.equal([quiet, inCi.includes(ERASE_LINE)], ['', false]);
});

test.run();
