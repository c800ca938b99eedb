import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { cli } from '../support/cli.js';
import { read, write } from '../support/folders.js';
import { git } from '../support/git.js';
import { object, string } from '../support/project.js';
import { BRANCH, having, Repository, stale } from '../support/runner.js';

test('a refused decoration is a warning, and the body is right before it is tried', async () => {
  const repository = await stale({ 'schemas/a.json': having('a', 'b') });
  const { hub } = repository;
  const inputs = { labels: 'models', reviewers: 'ann', assignees: 'bob' };
  hub.fault = (step) => step.endsWith('/labels') && { status: 400 };
  assert.is((await repository.run(inputs)).status, 1);
  repository.push({ 'schemas/a.json': having('b') });
  assert.equal([(await repository.run(inputs)).status, hub.pulls[0].body.slice(0, 10)], [1, '**Breaking']);

  hub.fault = (step) => /labels|reviewers|assignees/.test(step) && { status: step.endsWith('assignees') ? 404 : 403 };
  const { status, log } = await repository.run(inputs);
  assert.equal([status, log.match(/^::warning::Could not/gm).length], [0, 3]);
  assert.match(log, /assignees \(404\).*lack the API/);
});

for (const inputs of [{}, { 'sign-commits': true }, { mode: 'commit' }]) {
  test(`add-paths commits what an earlier step downloaded ${JSON.stringify(inputs)}`, async () => {
    const repository = await Repository.create({ 'schemas/gone.json': having('g') });
    const download = {
      'schemas/a.json': having('vendor'),
      'schemas/gone.json': null,
      'schemas/wide.json': Buffer.from(`\ufeff${JSON.stringify(having('w'))}`, 'utf16le'),
      'notes.txt': 'not named',
    };
    const nightly = () =>
      repository.run({ ...inputs, 'add-paths': 'schemas/*.json' }, { cwd: write(repository.checkout(), download) });
    const { status, log, branch, sha } = await nightly();
    assert.is(branch, inputs.mode ? 'main' : BRANCH);
    assert.equal(status, 0);
    assert.equal(log.includes('::warning'), false);
    assert.equal(sha, repository.hub.tip(branch));
    assert.equal(
      [(await cli(repository.checkout(branch), 'check')).status, repository.show('notes.txt', branch)],
      [0, 'one'],
    );
    assert.match(repository.show('out/A.php', branch), 'getVendor');
    assert.equal([(await nightly()).status, repository.hub.tip(branch)], [0, sha]);
  });
}

test('without add-paths, the log and the pull request say that a changed schema is not committed', async () => {
  const repository = await Repository.create();
  const { log } = await repository.run(
    {},
    { cwd: write(repository.checkout(), { 'schemas/a.json': having('vendor') }) },
  );
  assert.match(log, /::warning::An earlier step changed schemas\/a.json.*"add-paths"/);
  assert.match(repository.hub.pulls[0].body, /`schemas\/a.json`.*"add-paths"/);
});

test('a version with the same output opens nothing, and an older one pushes nothing', async () => {
  const repository = await Repository.create();
  const writtenBy = (version) => ({
    'out/modelwright.lock': read(repository.work, 'out/modelwright.lock').replace(
      /# generator .*/,
      `# generator ${version}`,
    ),
  });
  const older = repository.checkout();
  repository.push(writtenBy('0.1.9'));
  assert.equal([await repository.operation(), await repository.operation({}, { cwd: older })], ['none', 'none']);
  repository.push({ ...writtenBy('99.0.0'), 'schemas/a.json': having('b') });
  const { status, log } = await repository.run();
  assert.equal([status, repository.hub.tip(BRANCH)], [1, undefined]);
  assert.match(log, 'A newer version of modelwright, 99.0.0,');
});

test('a run whose commit is outdated follows the newer one, which may start no run; each warning shows once', async () => {
  const repository = await stale({ 'schemas/typo.json': object({ a: { ...string, minLenght: 1 } }) });
  const cwd = repository.checkout();
  repository.push({ 'schemas/a.json': having('newer') });
  const { operation, log } = await repository.run({}, { cwd });
  assert.equal([operation, log.match(/^::warning.*minLenght/gm).length], ['created', 1]);
  assert.match(repository.show('out/A.php'), 'getNewer');
});

test('sign-commits says when the commit is not verified, and when the server has no API for it', async () => {
  const repository = await stale();
  repository.hub.fault = (step) => step.endsWith('/git/trees') && { status: 404 };
  assert.match((await repository.run({ 'sign-commits': true })).log, /::error::.*"sign-commits".*Gitea/);
  Object.assign(repository.hub, { fault: () => undefined, verification: { verified: false, reason: 'unsigned' } });
  assert.match(
    (await repository.run({ 'sign-commits': true })).log,
    '::warning::The commit is not verified (unsigned)',
  );
});

test('after a failure that follows the push, the outputs say what was pushed', async () => {
  const repository = await stale();
  repository.hub.fault = (step) => step.startsWith('POST') && { status: 400 };
  const { status, changed, breaking, sha } = await repository.run();
  assert.equal(status, 1);
  assert.equal(changed, 'true');
  assert.equal(breaking, 'true');
  assert.equal(sha, git(repository.bare, 'rev-parse', BRANCH));
});

test('a list of files that no variable can hold is cut, and is whole in a file', async () => {
  const folder = `schemas/${'long-name/'.repeat(20)}`;
  const repository = await stale(
    Object.fromEntries(Array.from({ length: 700 }, (_, index) => [`${folder}s${index}.json`, string])),
  );
  const run = await repository.run({ mode: 'generate' });
  const all = read(run['files-path'], '');
  assert.equal(all.match(/^out\/(?!Runtime\/)/gm).length, 702);
  assert.equal(run.files.length < 128 * 1024, true);
  assert.equal(all.startsWith(`${run.files}\n`), true);
});

test.run();
