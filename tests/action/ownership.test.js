import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { git } from '../support/git.js';
import { configWith } from '../support/project.js';
import { BRANCH, having, Repository, stale } from '../support/runner.js';

test('a pull request from another branch, from a fork or into another base is never edited', async () => {
  const repository = await stale();
  const { hub } = repository;
  hub.addPull({ head: 'feature', base: 'main', body: 'Mine.' });
  hub.addPull({ head: BRANCH, base: 'main', from: 'fork/shop', body: 'Mine.' });
  hub.addPull({ head: BRANCH, base: 'main', from: null, body: 'Mine.' });
  hub.addPull({ head: BRANCH, base: 'release', body: 'Mine.' });
  assert.is(await repository.operation(), 'created');
  await repository.regenerateOnMain();
  assert.is(await repository.operation(), 'closed');
  assert.equal(
    hub.open.map(({ body }) => body),
    Array(4).fill('Mine.'),
  );
});

const APP = { 'working-directory': 'app' };

async function withSecondConfig() {
  const repository = await Repository.create({
    'app/modelwright.yml': configWith(),
    'app/schemas/b.json': having('b'),
  });
  await repository.regenerateOnMain('app/modelwright.yml');
  repository.push({ 'app/schemas/b.json': having('c') });
  return repository;
}

const openBranches = ({ hub }) => hub.open.map(({ head }) => head.ref);

test('two configs keep a pull request each, and the report has paths from the top', async () => {
  const repository = await withSecondConfig();
  assert.equal([await repository.operation(APP), await repository.operation()], ['created', 'none']);
  assert.match(repository.hub.open[0].body, 'from `app/schemas/b.json`');
  repository.push({ 'schemas/a.json': having('z') });
  assert.equal([await repository.operation(), await repository.operation(APP)], ['created', 'unchanged']);
  assert.equal(openBranches(repository), [`${BRANCH}--app`, BRANCH]);
});

test("a config's pull request on the branch that all once shared is replaced, or kept if people have added to it", async () => {
  const repository = await withSecondConfig();
  await repository.operation({ ...APP, branch: BRANCH });
  await repository.operation(APP);
  assert.equal([openBranches(repository), repository.hub.tip(BRANCH)], [[`${BRANCH}--app`], undefined]);

  const shared = await withSecondConfig();
  await shared.operation({ ...APP, branch: BRANCH });
  shared.push({ 'fix.txt': 'fix' }, BRANCH);
  shared.push({ 'app/schemas/b.json': having('d') });
  assert.equal(await shared.operation(APP), 'updated');
  assert.equal(openBranches(shared), [BRANCH]);
  assert.equal(shared.show('fix.txt'), 'fix');
  assert.match(shared.show('app/out/B.php'), 'getD');
});

for (const inputs of [{}, { 'sign-commits': true }]) {
  test(`where force pushes and deletions are denied, it adds commits and leaves the branch ${JSON.stringify(inputs)}`, async () => {
    const repository = await stale();
    const { hub, bare } = repository;
    for (const rule of ['denyNonFastForwards', 'denyDeletes']) git(bare, 'config', `receive.${rule}`, 'true');
    await repository.operation(inputs);
    const first = hub.tip(BRANCH);
    repository.push({ 'schemas/a.json': having('c') });
    assert.equal([await repository.operation(inputs), await repository.operation(inputs)], ['updated', 'unchanged']);
    assert.equal(
      [git(bare, 'rev-parse', `${BRANCH}^`), git(bare, 'diff', '--name-only', `main...${BRANCH}`)],
      [first, 'out/A.php\nout/modelwright.lock'],
    );
    await repository.regenerateOnMain();
    const { status, operation, log } = await repository.run(inputs);
    assert.equal([status, operation], [0, 'closed']);
    assert.match(log, /::warning::The branch modelwright\/main .* stays/);
    repository.push({ 'schemas/a.json': having('d') });
    assert.is(await repository.operation(inputs), 'created');
  });
}

test('in a merge queue, the pushing modes only check', async () => {
  const repository = await stale();
  const before = git(repository.bare, 'for-each-ref');
  const statusIn = async (mode) => (await repository.run({ mode }, { event: 'merge_group' })).status;
  assert.equal([await statusIn('pull-request'), await statusIn('commit')], [1, 1]);
  assert.equal([git(repository.bare, 'for-each-ref'), repository.hub.requests], [before, []]);
  await repository.regenerateOnMain();
  assert.is(await statusIn('commit'), 0);
});

test('a config leaves alone the pull request of one whose output lies within its own, also if no lock file changes', async () => {
  const repository = await Repository.create({
    'modelwright.yml': configWith({ output: 'out/top' }),
    'outer.yml': configWith({ source: 'other', namespace: 'Outer' }),
    'other/b.json': having('b'),
  });
  await repository.regenerateOnMain('outer.yml');
  repository.push({ 'schemas/a.json': { ...having('a'), description: 'Only a comment changes.' } });
  assert.equal(
    [await repository.operation(), await repository.operation({ config: 'outer.yml' })],
    ['created', 'none'],
  );
  assert.equal(openBranches(repository), [BRANCH]);
});

test.run();
