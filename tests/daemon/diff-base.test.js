import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { CLI, cli, generateWithBuild, launch } from '../support/cli.js';
import { folderWith, write } from '../support/folders.js';
import { commitAll, git } from '../support/git.js';
import { configWith } from '../support/project.js';
import { having } from '../support/runner.js';

async function generate(cwd, files) {
  await generateWithBuild(write(cwd, files));
}

/** A project in a sub-folder, on the branch `topic`. */
async function project(files = {}) {
  const root = folderWith({ 'app/modelwright.yml': configWith() });
  const cwd = join(root, 'app');
  git(root, 'init', '--quiet', '--initial-branch=main');
  await generate(cwd, { 'schemas/a.json': having('a'), ...files });
  commitAll(root);
  git(root, 'checkout', '--quiet', '-b', 'topic');
  return cwd;
}

async function impacts(cwd, ...args) {
  const { stdout, stderr } = await cli(cwd, 'diff', '--json', ...args);
  const { changes } = JSON.parse(stdout);
  assert.ok(changes, stderr);
  return [...new Set(changes.map(({ impact }) => impact))];
}

test('it reports after regenerating, and leaves out what the base has done since', async () => {
  const cwd = await project();
  git(cwd, 'checkout', '--quiet', 'main');
  await generate(cwd, { 'schemas/z.json': having('z') });
  commitAll(cwd);
  git(cwd, 'checkout', '--quiet', 'topic');
  assert.equal(await impacts(cwd, '--base', 'main'), []);
  git(cwd, 'merge', '--quiet', '--no-ff', '--no-commit', 'main');
  assert.equal(await impacts(cwd, '--base', 'main'), []);
  git(cwd, 'merge', '--abort');

  await generate(cwd, { 'schemas/a.json': having('b') });
  commitAll(cwd);
  assert.equal(await impacts(cwd), []);
  const { status, stdout } = await cli(cwd, 'diff', '--base', 'main', '--fail-on-breaking');
  assert.is(status, 1);
  assert.match(stdout, 'getA()');
});

test('a new output is safe, a moved one is compared, and one without a committed lock file needs review', async () => {
  const cwd = await project();
  write(cwd, { 'modelwright.yml': configWith({ output: 'deep/moved' }), 'schemas/a.json': having('b') });
  assert.equal(await impacts(cwd, '--base', 'main'), ['safe']);
  git(cwd, 'rm', '-r', '--quiet', 'out');
  assert.ok((await impacts(cwd, '--base', 'main')).includes('breaks-code'));
  assert.equal(await impacts(await project({ '.gitignore': 'out/\n' }), '--base', 'main'), ['needs-review']);
  const lost = await project();
  git(lost, 'rm', '--quiet', 'out/modelwright.lock');
  commitAll(lost);
  assert.equal(await impacts(lost, '--base', 'HEAD'), ['needs-review']);
});

test('a base that cannot be found is an error with its cause', async () => {
  const cwd = await project();
  const refusal = async (folder, ref) => {
    const { status, stderr } = await cli(folder, 'diff', `--base=${ref}`);
    assert.is(status, 2);
    return stderr;
  };
  for (const ref of ['nowhere', '--all', '']) assert.match(await refusal(cwd, ref), 'knows no commit');
  commitAll(cwd);
  const shallow = folderWith();
  git(shallow, 'clone', '--quiet', '--depth=1', '--no-single-branch', `file://${join(cwd, '..')}`, '.');
  assert.match(await refusal(join(shallow, 'app'), 'origin/main'), '--unshallow');
  const plain = folderWith({ 'modelwright.yml': configWith(), 'schemas/a.json': having('a') });
  assert.match(await refusal(plain, 'main'), 'needs a git repository');
});

test('what breaks comes with its likely call sites, in the tracked files that can see the class', async () => {
  const cwd = await project({
    'src/Greeter.php': '<?php use T\\A;\n$a->getA();\n$a->getAge();\n',
    'src/Stranger.php': '<?php\n$b->getA();\n',
  });
  write(cwd, {
    'schemas/a.json': { type: 'object', properties: {} },
    'src/Draft.php': '<?php use T\\A;\n$a->getA();\n',
  });
  const { changes } = JSON.parse((await cli(cwd, 'diff', '--json')).stdout);
  assert.equal(
    changes.flatMap(({ callSites = [] }) => callSites),
    ['app/src/Greeter.php:2'],
  );
  assert.match((await cli(cwd, 'diff')).stdout, 'Likely used at app/src/Greeter.php:2');
});

test('call sites are found in a hook of another repository, which points git at its own', async () => {
  const cwd = await project({ 'src/Greeter.php': '<?php use T\\A;\n$a->getA();\n' });
  const other = folderWith();
  git(other, 'init', '--quiet');
  write(cwd, { 'schemas/a.json': having('b') });
  const env = { ...process.env, GIT_DIR: join(other, '.git'), GIT_INDEX_FILE: join(other, '.git/index') };
  const { stdout } = await launch(process.execPath, [CLI, 'diff'], { cwd, env }).done;
  assert.match(stdout, 'Likely used at app/src/Greeter.php:2');
});

test.run();
