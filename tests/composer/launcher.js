import { execFileSync } from 'node:child_process';
import { chmodSync, existsSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { launch, until } from '../support/cli.js';
import { folderWith, ROOT, read, write } from '../support/folders.js';
import { configWith } from '../support/project.js';
import { having } from '../support/runner.js';
import { testIf } from '../support/skipping.js';
import { COPIED_FROM_PATH, ENV, manifestWith, PACKAGE, requirePackage } from './support.js';

const PHP = execFileSync('php', ['-r', 'echo PHP_BINARY;'], { encoding: 'utf8' });
const PCNTL = execFileSync(PHP, ['-r', 'echo implode(",", get_extension_funcs("pcntl") ?: []);'], { encoding: 'utf8' });
const MANIFEST = JSON.parse(read(ROOT, 'package.json'));
const NEEDS_NODE = `error: modelwright needs Node ${MANIFEST.engines.node.slice(2)} or later`;

const HOME = join(folderWith({ "Ada's shop/composer.json": manifestWith([COPIED_FROM_PATH]) }), "Ada's shop");
await requirePackage(HOME);

/** A folder with one executable file. */
function folderWithProgram(name, text) {
  const folder = folderWith({ [name]: text });
  chmodSync(join(folder, name), 0o755);
  return folder;
}

/** As Volta's, it is a link that acts on its own name, and it starts Node as a child to which it passes no signal. */
const SHIMS = folderWithProgram('shim', `#!/bin/sh\ncase "$0" in */node) '${process.execPath}' "$@";; esac\nexit $?\n`);
symlinkSync('shim', join(SHIMS, 'node'));

/** Runs `body` while a file of the installed package has other content. */
async function withPackageFile(path, content, body) {
  const folder = join(HOME, 'vendor', PACKAGE);
  const original = read(folder, path);
  write(folder, { [path]: content });
  try {
    await body();
  } finally {
    write(folder, { [path]: original });
  }
}

function starter(disabled) {
  const launcher = ['-d', `disable_functions=${disabled}`, join(HOME, 'vendor/bin/modelwright')];
  return (args, { env, ...options } = {}) =>
    launch(PHP, [...launcher, ...args], { cwd: HOME, env: { ...ENV, ...env }, ...options });
}

async function expectVersion(start, env) {
  const { status, stdout, stderr } = await start(['--version'], { env }).done;
  assert.equal([status, stdout, stderr], [0, `${MANIFEST.version}\n`, '']);
}

async function expectRefusal(start, env, message) {
  const { status, stdout, stderr } = await start(['--version'], { env }).done;
  assert.equal([status, stdout], [2, '']);
  assert.match(stderr, message);
}

/** The plugin tells the id of the Node process. */
async function startWatcher(start, options) {
  const cwd = folderWith({
    'modelwright.yml': configWith({ plugins: ['./id.mjs'] }),
    'id.mjs': 'console.error(process.pid);\nexport default {};',
    'schemas/a.json': having('a'),
  });
  const run = start(['watch'], { cwd, ...options });
  await until(
    () => run.stdout.includes('Watching') && run.stderr !== '',
    () => run.stdout + run.stderr,
  );
  return { run, cwd, node: Number.parseInt(run.stderr, 10) };
}

/** Node holds the pipes, so they close only once it has ended. */
async function expectEnd({ run, node }) {
  const hasEnded = await Promise.race([run.done, sleep(5000, false, { ref: false })]);
  if (!hasEnded) process.kill(node, 'SIGKILL');
  assert.ok(hasEnded, 'Node outlived the launcher.');
}

const MODES = { 'with pcntl': 'proc_open', 'without pcntl': PCNTL };

for (const [mode, disabled] of Object.entries(MODES)) {
  const start = starter(disabled);
  const testInMode = testIf(mode === 'without pcntl' || PCNTL !== '', 'a PHP with pcntl');

  testInMode(`${mode}, the exit status is that of the command`, async () => {
    const cwd = folderWith({ 'my schemas/a.json': having('a') });
    const statusOf = async (command) =>
      (await start([command, 'my schemas', '--output', 'out', '--namespace', 'App\\Model'], { cwd }).done).status;
    assert.equal([await statusOf('check'), await statusOf('generate'), await statusOf('nope')], [1, 0, 2]);
    assert.match(read(cwd, 'out/A.php'), 'namespace App\\Model;');
  });

  testInMode(`${mode}, arguments, variables and the standard streams arrive unchanged`, async () => {
    const args = ['--', '', 'a b', '"a"', "it's", 'a\\', '\\"', '$HOME', '%PATH%', '*', 'a;b&c|d', 'é\n', '-d', '-h'];
    const echo = `import { readFileSync } from 'node:fs';
      console.log(JSON.stringify([process.argv.slice(2), process.env.EMPTY]));
      console.error(readFileSync(0, 'utf8'));`;
    await withPackageFile('dist/cli.js', echo, async () => {
      const run = start(args, { env: { EMPTY: '' }, stdio: 'pipe' });
      run.child.stdin.end('input');
      const { stdout, stderr } = await run.done;
      assert.equal([JSON.parse(stdout), stderr], [[args, ''], 'input\n']);
    });
  });

  testInMode(`${mode}, a Node that is missing or broken is named`, async () => {
    await expectRefusal(start, { PATH: folderWith() }, `${NEEDS_NODE}, and PATH has no "node".`);
    await expectRefusal(start, { MODELWRIGHT_NODE: './none' }, `${NEEDS_NODE}, and MODELWRIGHT_NODE names "./none"`);
    const PATH = folderWithProgram('node', '#!/no/such/interpreter\n');
    await expectRefusal(start, { PATH }, `error: Cannot start Node at ${PATH}/node.`);
  });

  for (const signal of ['SIGTERM', 'SIGINT']) {
    testInMode(`${mode}, ${signal} ends the watcher`, async () => {
      const watcher = await startWatcher(start);
      const { child } = watcher.run;
      child.kill(signal);
      await expectEnd(watcher);
      assert.equal([child.exitCode, child.signalCode], mode === 'with pcntl' ? [0, null] : [null, signal]);
    });
  }

  testInMode(`${mode}, a watcher behind a shim runs as long as the launcher`, async () => {
    const watcher = await startWatcher(start, { env: { PATH: SHIMS } });
    await sleep(300);
    write(watcher.cwd, { 'schemas/b.json': having('b') });
    await until(() => existsSync(join(watcher.cwd, 'out/B.php')));
    watcher.run.child.kill('SIGKILL');
    await expectEnd(watcher);
  });
}

test('Node is found on PATH, through a shim, or by MODELWRIGHT_NODE', async () => {
  const start = starter('');
  const decoys = `${folderWith({ node: 'not executable' })}:${folderWith({ 'node/a': '' })}`;
  for (const env of [
    { PATH: `${decoys}:${SHIMS}` },
    { PATH: SHIMS, MODELWRIGHT_NODE: '' },
    { PATH: folderWithProgram('node', '#!/bin/sh\nexit 9\n'), MODELWRIGHT_NODE: process.execPath },
    {
      PATH: folderWithProgram('node 22', `#!/bin/sh\nexec '${process.execPath}' "$@"\n`),
      MODELWRIGHT_NODE: 'node 22',
    },
  ]) {
    await expectVersion(start, env);
  }
});

test('a Node older than package.json allows is refused before it reads the bundle', async () => {
  const start = starter('');
  const [major, minor] = process.versions.node.split('.').map(Number);
  const needing = (version, body) =>
    withPackageFile('package.json', { ...MANIFEST, engines: { node: `>=${version}` } }, body);
  for (const version of [process.versions.node, '9.99']) await needing(version, () => expectVersion(start, {}));
  for (const version of [`${major}.${minor + 1}`, '100']) {
    const message = `needs Node ${version} or later, and ${process.execPath} is ${process.versions.node}.`;
    await withPackageFile('dist/cli.js', 'newer syntax', () =>
      needing(version, () => expectRefusal(start, { MODELWRIGHT_NODE: process.execPath }, message)),
    );
  }
});

test('without pcntl, a signal that ends Node gives the status that a shell would', async () => {
  const { run, node } = await startWatcher(starter(PCNTL));
  process.kill(node, 'SIGHUP');
  assert.is((await run.done).status, 129);
});

test('a PHP that may start no program says so', () =>
  expectRefusal(starter('pcntl_exec,proc_open'), {}, 'needs pcntl_exec or proc_open'));
