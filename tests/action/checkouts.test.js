import { chmodSync } from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { cli } from '../support/cli.js';
import { folderWith, write } from '../support/folders.js';
import { commitAll, GIT_ENV, git } from '../support/git.js';
import { object } from '../support/project.js';
import { BRANCH, having, Repository, stale } from '../support/runner.js';

test('converted line ends are no change', async () => {
  const repository = await Repository.create();
  const cwd = write(repository.checkout(), { out: null });
  git(cwd, 'config', 'core.autocrlf', 'true');
  git(cwd, 'checkout', '--', '.');
  assert.is(await repository.operation({}, { cwd }), 'none');
});

test('a checkout that belongs to another user, as in a container job', async () => {
  const repository = await Repository.create({}, { overHttp: true });
  repository.push({ 'schemas/a.json': having('b') });
  assert.is(await repository.operation({}, { env: { GIT_TEST_ASSUME_DIFFERENT_OWNER: '1' } }), 'created');
});

test('a sparse checkout without some of the schemas is refused', async () => {
  const repository = await Repository.create({ 'schemas/sub/b.json': having('b') });
  const cwd = repository.checkout();
  git(cwd, 'sparse-checkout', 'set', '--no-cone', '/*', '!/schemas/sub');
  const { status, log } = await repository.run({}, { cwd });
  assert.equal([status, repository.hub.tip(BRANCH)], [1, undefined]);
  assert.match(log, 'leaves out schemas/sub/b.json');
});

test('an installed schema is still found when the branch has schemas of its own', async () => {
  const repository = await Repository.create({ '.gitignore': 'vendor\n' });
  repository.push({ 'schemas/a.json': object({ v: { $ref: '../vendor/v.json' } }) });
  const installed = () => ({ cwd: write(repository.checkout(), { 'vendor/v.json': having('v') }) });
  await repository.operation({}, installed());
  repository.push({ 'schemas/q.json': having('q') }, BRANCH);
  assert.is(await repository.operation({}, installed()), 'updated');
  assert.match(repository.show('out/Q.php'), 'getQ');
});

test('with the schemas in a submodule, an older run uses those of the newer commit', async () => {
  const module = folderWith({ 'a.json': having('a') });
  git(module, 'init', '--quiet', '--initial-branch=main');
  commitAll(module);
  const repository = await Repository.create();
  const submodule = (cwd, ...args) => git(cwd, '-c', 'protocol.file.allow=always', 'submodule', ...args);
  git(repository.work, 'rm', '-r', '--quiet', 'schemas');
  submodule(repository.work, 'add', module, 'schemas');
  const [older, newer] = ['older', 'newer'].map((key) => {
    commitAll(write(module, { 'a.json': having(key) }));
    git(`${repository.work}/schemas`, 'pull', '--quiet');
    repository.publish({}, 'main');
    const cwd = repository.checkout();
    submodule(cwd, 'update', '--init');
    return cwd;
  });
  assert.equal(
    [await repository.operation({}, { cwd: older }), await repository.operation({}, { cwd: newer })],
    ['created', 'unchanged'],
  );
  assert.match(repository.show('out/A.php'), 'getNewer');
});

test('under pull_request_target, a commit goes to the head though the base is checked out', async () => {
  const repository = await Repository.create();
  const main = repository.push({ 'schemas/a.json': having('b') });
  repository.publish({ 'schemas/c.json': having('c') }, 'feature');
  const payload = { pull_request: { state: 'open', head: { ref: 'feature', repo: { full_name: 'acme/shop' } } } };
  await repository.operation({ mode: 'commit' }, { event: 'pull_request_target', payload });
  assert.is(repository.hub.tip('main'), main);
  assert.match(repository.show('out/C.php', 'feature'), 'getC');
});

test('a submodule that is not checked out is refused, by the Action and by the command line', async () => {
  const module = folderWith({ 'b.json': having('b') });
  git(module, 'init', '--quiet');
  commitAll(module);
  const repository = await Repository.create();
  git(repository.work, '-c', 'protocol.file.allow=always', 'submodule', 'add', module, 'schemas/shared');
  repository.publish({}, 'main');
  await repository.regenerateOnMain();
  const { status, log, cwd } = await repository.run();
  assert.equal([status, repository.hub.tip(BRANCH)], [1, undefined]);
  assert.match(log, /submodule schemas\/shared is not checked out.*submodules: /);
  assert.equal([(await cli(cwd, 'generate')).status, git(cwd, 'status', '--short')], [2, '']);
  const other = ['--output', 'other', '--namespace', 'Other'];
  assert.is((await cli(cwd, 'generate', 'schemas/*.json', ...other)).status, 0);
  assert.is((await cli(cwd, 'generate', 'schemas/*/*.json', ...other)).status, 2);
});

test("with another repository checked out, the pull request is that one's", async () => {
  const repository = await stale({}, { overHttp: true });
  repository.hub.name = 'acme/models';
  const payload = { pull_request: { head: { ref: 'topic', repo: { full_name: 'fork/shop' } } } };
  assert.is(
    await repository.operation({}, { event: 'pull_request', payload, env: { GITHUB_HEAD_REF: 'topic' } }),
    'created',
  );
  assert.equal(
    [repository.hub.pulls[0].base.ref, repository.hub.requests.filter((step) => step.includes('shop'))],
    ['main', []],
  );
});

test('an old git, no git and no .git are each named, with the least version', async () => {
  const repository = await stale();
  const old = folderWith({ git: '#!/bin/sh\n[ "$1" = version ] && echo "git version 2.20.1" || exit 129\n' });
  chmodSync(`${old}/git`, 0o755);
  const errorWith = async (settings) => /::error::(.*)/.exec((await repository.run({}, settings)).log)[1];
  assert.match(await errorWith({ env: { PATH: `${old}:${GIT_ENV.PATH}` } }), /needs git 2.31 .* has git 2.20.1/);
  assert.match(await errorWith({ env: { PATH: folderWith() } }), /needs git 2.31 .* has no git/);
  assert.match(await errorWith({ cwd: write(repository.checkout(), { '.git': null }) }), /no \.git folder.* 2\.31/);
});

test('a partial clone downloads only what the models need, also for a newer commit', async () => {
  const repository = await stale({ 'media/film.txt': 'large', 'parts/old.json': having('o') });
  git(repository.bare, 'config', 'uploadpack.allowFilter', 'true');
  const cwd = folderWith();
  git(cwd, 'clone', '--quiet', '--filter=blob:none', '--depth=1', '--sparse', `file://${repository.bare}`, '.');
  git(cwd, 'sparse-checkout', 'set', 'schemas', 'out');
  assert.is(await repository.operation({}, { cwd }), 'created');
  repository.push({
    'schemas/a.json': object({ part: { $ref: '../parts/new.json' } }),
    'parts/new.json': having('n'),
    'media/more.txt': 'larger',
  });
  assert.is(await repository.operation({}, { cwd }), 'updated');
  assert.match(repository.show('out/NewModel.php'), 'getN');
  const tree = `${repository.hub.tip('main')}^{tree}`;
  const missing = git(cwd, 'rev-list', '--objects', '--missing=print', tree).match(/(?<=^\?).*/gm);
  const ids = ['media/film.txt', 'media/more.txt', 'parts/old.json'].map((path) =>
    git(repository.bare, 'rev-parse', `main:${path}`),
  );
  assert.equal(missing?.sort(), ids.sort());
});

test.run();
