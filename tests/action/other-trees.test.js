import { symlinkSync } from 'node:fs';
import { basename } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { cli } from '../support/cli.js';
import { folderWith, read, snapshot, write } from '../support/folders.js';
import { commitAll, git } from '../support/git.js';
import { configWith, object } from '../support/project.js';
import { BRANCH, having, Repository, stale } from '../support/runner.js';

const TWO_TARGETS = {
  'modelwright.yml': { targets: { ...configWith().targets, u: { source: 'schemas', output: 'out2', namespace: 'U' } } },
};

const PLUGIN = {
  'modelwright.yml': configWith({ plugins: ['p.mjs'] }),
  'p.mjs': "export { default } from './helper.mjs';",
};
const naming = (name) => `export default { nameClass: () => '${name}' };`;
const submodule = (cwd, ...args) => git(cwd, '-c', 'protocol.file.allow=always', 'submodule', ...args);

function repositoryWith(files) {
  const folder = folderWith(files);
  git(folder, 'init', '--quiet', '--initial-branch=main');
  commitAll(folder);
  return folder;
}

test('a target that only a newer commit of the base has is generated', async () => {
  const repository = await Repository.create();
  const cwd = repository.checkout();
  repository.push(TWO_TARGETS);
  assert.equal([await repository.operation({}, { cwd }), await repository.operation()], ['created', 'unchanged']);
  assert.match(repository.show('out2/A.php'), 'getA');
});

test("the Action commits its .gitattributes, and leaves one of the user's that the checkout lacks", async () => {
  const repository = await Repository.create();
  const ours = read(repository.work, 'out/.gitattributes');
  repository.push({ 'out/.gitattributes': null });
  assert.is(await repository.operation(), 'created');
  assert.is(repository.show('out/.gitattributes').trim(), ours.trim());
  for (const text of ['*.php eol=lf', `${ours}*.png -text`]) {
    repository.push({ 'out/.gitattributes': ours });
    const cwd = repository.checkout();
    const tip = repository.push({ 'out/.gitattributes': text });
    for (const settings of [{ cwd }, undefined])
      assert.is((await repository.run({ mode: 'commit' }, settings)).status, 0);
    assert.is(repository.hub.tip('main'), tip);
  }
});

test('a target that somebody added on the branch is generated', async () => {
  const repository = await stale();
  await repository.operation();
  repository.push(TWO_TARGETS, BRANCH);
  assert.is(await repository.operation(), 'updated');
  assert.is((await cli(repository.checkout(BRANCH), 'check')).status, 0);
});

for (const [title, hide] of [
  ['a sparse checkout leaves the output out', (cwd) => git(cwd, 'sparse-checkout', 'set', 'schemas')],
  ['an earlier step has made the output afresh', (cwd) => cli(write(cwd, { out: null }), 'generate')],
]) {
  test(`the version in the lock file counts though ${title}`, async () => {
    const repository = await Repository.create();
    const lock = read(repository.work, 'out/modelwright.lock');
    const runAfter = async (version) => {
      const tip = repository.push({ 'out/modelwright.lock': lock.replace(/# generator .*/, `# generator ${version}`) });
      const cwd = repository.checkout();
      await hide(cwd);
      const run = await repository.run({ mode: 'commit' }, { cwd });
      assert.is(repository.hub.tip('main'), tip);
      return run;
    };
    assert.is((await runAfter('0.1.9')).status, 0);
    assert.match((await runAfter('99.0.0')).log, 'A newer version of modelwright, 99.0.0,');
  });
}

for (const [title, target, link, changed, model] of [
  ['a linked file', '../shared/b.json', 'schemas/b.json', 'shared/b.json', 'out/B.php'],
  ['a new file in a linked folder', '../shared', 'schemas/more', 'shared/c.json', 'out/More/C.php'],
]) {
  test(`an older run follows a newer commit in ${title}`, async () => {
    const repository = await Repository.create({ 'shared/b.json': having('b') });
    symlinkSync(target, `${repository.work}/${link}`);
    repository.publish({}, 'main');
    await repository.regenerateOnMain();
    const cwd = repository.checkout();
    repository.push({ [changed]: having('newer') });
    assert.is(await repository.operation({}, { cwd }), 'created');
    assert.match(repository.show(model), 'getNewer');
  });
}

test('an older run follows a newer commit in what a plugin imports', async () => {
  const repository = await stale({ ...PLUGIN, 'helper.mjs': naming('Older') });
  const cwd = repository.checkout();
  repository.push({ 'helper.mjs': naming('Newer') });
  await repository.operation({}, { cwd });
  assert.match(repository.show('out/Newer.php'), 'getB');
});

test('an older run follows a newer commit in a submodule of a submodule', async () => {
  const [inner, outer] = [repositoryWith({ 'n.json': having('n') }), repositoryWith({ 'o.json': having('o') })];
  submodule(outer, 'add', inner, 'inner');
  commitAll(outer);
  const repository = await Repository.create();
  submodule(repository.work, 'add', outer, 'schemas/outer');
  repository.publish({}, 'main');
  const cwd = repository.checkout();
  submodule(cwd, 'update', '--init', '--recursive');
  commitAll(write(inner, { 'n.json': having('newer') }));
  git(`${outer}/inner`, 'pull', '--quiet');
  commitAll(outer);
  git(`${repository.work}/schemas/outer`, 'pull', '--quiet');
  repository.publish({}, 'main');
  await repository.operation({}, { cwd });
  assert.match(repository.show('out/Outer/Inner/N.php'), 'getNewer');
});

test("on a branch with people's commits, a plugin finds the packages and built files of the checkout", async () => {
  const repository = await Repository.create({ '.gitignore': 'node_modules\nbuilt\n' });
  repository.push({
    'app/modelwright.yml': configWith({ plugins: ['p.mjs'] }),
    'app/p.mjs': "import 'dep'; import './built/helper.mjs'; export default {};",
    'app/schemas/a.json': object({ part: { $ref: '../node_modules/dep/part.json' } }),
  });
  const installed = {
    'app/node_modules/dep/package.json': { name: 'dep' },
    'app/node_modules/dep/index.js': '',
    'app/node_modules/dep/part.json': having('p'),
    'app/node_modules/dep/other.json': having('o'),
    'app/built/helper.mjs': '',
  };
  const run = () =>
    repository.operation({ 'working-directory': 'app' }, { cwd: write(repository.checkout(), installed) });
  await run();
  repository.push(
    { 'app/schemas/q.json': object({ q: { $ref: '../node_modules/dep/other.json' } }) },
    `${BRANCH}--app`,
  );
  assert.is(await run(), 'updated');
  assert.match(repository.show('app/out/Other.php', `${BRANCH}--app`), 'getO');
});

test("on a branch with people's commits, a source beside the checkout is read and left as it is", async () => {
  const repository = await Repository.create();
  const beside = folderWith({ 'b.json': having('beside') });
  const before = snapshot(beside);
  repository.push({ 'modelwright.yml': configWith({ source: ['schemas', `../${basename(beside)}`] }) });
  await repository.operation();
  repository.push({ 'schemas/q.json': having('q') }, BRANCH);
  assert.is(await repository.operation(), 'updated');
  assert.match(repository.show('out/B.php'), 'getBeside');
  assert.equal(snapshot(beside), before);
});

test('a reference on the branch to a file outside the project is refused', async () => {
  const repository = await stale();
  const beside = folderWith({ 'b.json': having('beside') });
  await repository.operation();
  const tip = repository.push(
    { 'schemas/q.json': object({ q: { $ref: `../../${basename(beside)}/b.json` } }) },
    BRANCH,
  );
  assert.match((await repository.run()).log, 'outside the project');
  assert.is(repository.hub.tip(BRANCH), tip);
});

test("the models follow uncommitted changes on a branch with people's commits too, unless the two conflict", async () => {
  const repository = await Repository.create({ 'schemas/gone.json': having('g') });
  const edits = { 'schemas/a.json': having('vendor'), 'schemas/gone.json': null, 'schemas/fresh.json': having('f') };
  const run = () => repository.run({}, { cwd: write(repository.checkout(), edits) });
  await run();
  repository.push({ 'schemas/q.json': having('q') }, BRANCH);
  assert.is((await run()).operation, 'updated');
  assert.match(repository.show('out/A.php'), 'getVendor');
  assert.is(
    git(repository.bare, 'diff', '--no-renames', '--name-status', 'main', BRANCH),
    'M\tout/A.php\nA\tout/Fresh.php\nD\tout/Gone.php\nA\tout/Q.php\nM\tout/modelwright.lock\nA\tschemas/q.json',
  );
  const tip = repository.push({ 'schemas/a.json': having('person'), 'schemas/fresh.json': having('person') }, BRANCH);
  assert.match(
    (await run()).log,
    /::error::.*earlier step changed schemas\/a.json, schemas\/fresh.json, and that conflicts/,
  );
  assert.is(repository.hub.tip(BRANCH), tip);
});

test.run();
