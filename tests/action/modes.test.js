import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { read } from '../support/folders.js';
import { git } from '../support/git.js';
import { configWith, object } from '../support/project.js';
import { BRANCH, having, Repository, stale } from '../support/runner.js';
import { serve } from '../support/server.js';

/** A pull request from `topic`, checked out as its merge commit. */
function pullRequest(repository, owner = 'acme') {
  const head = repository.push({ 'schemas/a.json': having('topic') }, 'topic');
  repository.push({ 'schemas/main-only.json': having('m') });
  git(repository.work, 'merge', '--quiet', '--no-edit', head);
  git(repository.work, 'push', '--quiet', 'origin', 'HEAD:refs/pull/7/merge');
  const payload = {
    pull_request: { number: 7, head: { ref: 'topic', sha: head, repo: { full_name: `${owner}/shop` } } },
  };
  return {
    cwd: repository.checkout('refs/pull/7/merge', { isDetached: true }),
    event: 'pull_request',
    payload,
    env: { GITHUB_REF: 'refs/pull/7/merge', GITHUB_HEAD_REF: 'topic' },
  };
}

test('check fails when stale and needs no token; generate only writes', async () => {
  const repository = await stale();
  const checked = await repository.run({ mode: 'check', token: '' });
  assert.equal(checked.status, 1);
  assert.equal(checked.changed, 'true');
  assert.equal(git(checked.cwd, 'status', '--short'), '');
  const written = await repository.run({ mode: 'generate' });
  assert.match(read(written.cwd, 'out/A.php'), 'getB');
  assert.equal(written.status, 0);
  assert.equal((await repository.run({ mode: 'check' }, { cwd: written.cwd })).status, 0);
  assert.equal(repository.hub.requests, []);
});

test('commit goes onto the current branch', async () => {
  const repository = await stale();
  const { cwd, changed } = await repository.run({ mode: 'commit' });
  assert.match(repository.show('out/A.php', 'main'), 'getB');
  assert.equal(changed, 'true');
  assert.equal(git(cwd, 'rev-parse', 'HEAD'), repository.hub.tip('main'));
  assert.equal(git(cwd, 'status', '--short'), '');
  assert.is((await repository.run({ mode: 'commit' })).changed, 'false');
});

test("on a pull request, its head's own schemas count, and a fork is refused", async () => {
  const repository = await Repository.create();
  const settings = pullRequest(repository);
  assert.equal([await repository.operation({}, settings), repository.hub.pulls[0].base.ref], ['created', 'topic']);
  const { files } = await repository.run({ mode: 'commit' }, settings);
  assert.is(files, 'out/A.php\nout/modelwright.lock');
  assert.match(repository.show('out/A.php', 'topic'), 'getTopic');
  const fork = await Repository.create();
  assert.match((await fork.run({ mode: 'commit' }, pullRequest(fork, 'other'))).log, /::error::.*fork.*mode: check/);
});

test('a schedule with a URL source, a dispatch from a detached HEAD, and a matrix over targets in a sub-folder', async () => {
  const url = await serve((_, response) => response.end(JSON.stringify(having('remote'))));
  const target = (source, name) => configWith({ source, output: name }).targets.t;
  const repository = await stale({
    'app/models.yml': { targets: { web: target(`${url}/w.json`, 'web'), local: target('../schemas', 'local') } },
  });
  const inputs = { 'working-directory': 'app', config: 'models.yml' };
  await repository.operation({ ...inputs, only: 'web' }, { event: 'schedule' });
  await repository.operation(
    { ...inputs, only: 'local' },
    { event: 'workflow_dispatch', cwd: repository.checkout('main', { isDetached: true }) },
  );
  assert.equal(
    repository.hub.open.map(({ head }) => head.ref.replace(/-\w{6}$/, '')),
    [`${BRANCH}-web--app-models`, `${BRANCH}-local--app-models`],
  );
  assert.match(repository.show('app/web/W.php', repository.hub.open[0].head.ref), 'getRemote');
});

test('a fault in a schema is an annotation on its line, and nothing is pushed', async () => {
  const { t } = configWith().targets;
  const repository = await stale({
    'modelwright.yml': { targets: { t, u: { ...t, source: 'bad', output: 'other' } } },
    'bad/x.json': '{\n"type": "\\n::add-mask::x ##[group]"}',
  });
  const { status, log, summary } = await repository.run();
  assert.match(log, /^::error title=modelwright,file=bad\/x.json,line=2,col=1::"type" must be/m);
  assert.not.match(log, /^::add-mask::x|##\[/m);
  assert.match(summary, 'Failed');
  assert.equal([status, repository.hub.tip(BRANCH)], [1, undefined]);
});

test('many findings of one kind are one annotation with a count, and errors come last', async () => {
  const typos = [...'bcdefg'].map((name) => [`schemas/${name}.json`, { type: 'string', minLenght: 1 }]);
  const repository = await stale({ 'schemas/a.json': { type: 'object', required: 1 }, ...Object.fromEntries(typos) });
  const [warning, error, ...others] = (await repository.run()).log.match(/^::\w+ title=modelwright.*/gm);
  assert.match(warning, /^::warning .*file=schemas\/b.json.*And 5 more like this, in 6 files; /);
  assert.match(error, /^::error .*file=schemas\/a.json/);
  assert.equal(others, []);
});

test('a huge change fits the body, and fail-on-breaking fails after the pull request is made', async () => {
  const repository = await stale({
    'schemas/a.json': object(
      Object.fromEntries(Array.from({ length: 2500 }, (_, index) => [`property${index}`, true])),
    ),
  });
  const { status, operation } = await repository.run({ 'fail-on-breaking': true });
  assert.equal([status, operation], [1, 'created']);
  assert.match(repository.hub.pulls[0].body, /Breaks code[\s\S]*did not fit/);
});

test('what cannot work is refused with its cause', async () => {
  const repository = await stale();
  const refusal = async (inputs, settings) =>
    /::error::(.*)/.exec((await repository.run(inputs, settings)).log)?.[1] ?? 'none';
  assert.match(await refusal({ branch: 'main' }), 'are both "main"');
  assert.match(await refusal({ mode: 'push' }), 'must be one of');
  repository.push({ 'modelwright.yml': configWith({ output: 'ignored' }), '.gitignore': 'ignored/' });
  assert.match(await refusal(), 'Git ignores the output ignored');
  repository.push({ 'modelwright.yml': configWith({ plugins: ['p.mjs'] }), 'p.mjs': 'export default {};' });
  assert.match(await refusal({}, { event: 'pull_request_target' }), /plugins.*allow-plugins/);
  assert.is(await refusal({ 'allow-plugins': true }, { event: 'pull_request_target' }), 'none');
  repository.push({
    'modelwright.yml': configWith({}, { refs: { allow: { [`${repository.hub.url}/`]: { Key: '${INPUT_TOKEN}' } } } }),
  });
  assert.match(await refusal({}, { event: 'workflow_run' }), /variable.*allow-plugins/);
});

test.run();
