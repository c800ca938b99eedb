import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { read, write } from '../support/folders.js';
import { commitAll, git } from '../support/git.js';
import { configWith, object, string } from '../support/project.js';
import { Proposal } from '../support/proposal.js';
import { BRANCH, having, Repository } from '../support/runner.js';

const TITLE = 'Update the generated models';
const change = (...keys) => ({ 'schemas/a.json': having(...keys) });
const commitsIn = ({ body }) => body.match(/(?<=^- )[\da-f]{40}/gm) ?? [];

test('from a shallow checkout, the pull request names the commits that caused it, and its title follows the verdict', async () => {
  const repository = await Repository.create();
  const { hub, work } = repository;
  const first = commitAll(write(work, change('a', 'b')), 'Add b, which fixes #1 for @all');
  repository.publish({ 'notes.txt': 'two\n', 'schemas/README.md': 'Read me.' }, 'main');
  assert.is(await repository.operation(), 'created');
  const [pull] = hub.pulls;
  assert.equal([pull.title, commitsIn(pull)], [TITLE, [first]]);
  assert.match(pull.body, '`Add b, which fixes #\u200b1 for @\u200ball`');

  const second = repository.push(change('b'));
  assert.is(await repository.operation(), 'updated');
  assert.equal([pull.title, commitsIn(pull)], [`${TITLE} (breaking)`, [second, first]]);

  const state = () => [pull.title, pull.body, hub.tip(BRANCH)];
  const before = state();
  repository.push({ 'modelwright.yml': `# A comment.\n${JSON.stringify(configWith())}` });
  assert.is(await repository.operation({}, { cwd: repository.checkout('main', { isFull: true }) }), 'unchanged');
  assert.equal(state(), before);

  repository.push(change('a', 'c'));
  await repository.operation();
  assert.is(pull.title, TITLE);
  repository.push(change('d'));
  await repository.operation({ title: TITLE });
  assert.equal([pull.title, pull.body.startsWith('**Breaking')], [TITLE, true]);
});

test('commits whose models are merged, or that lie far back in a shallow checkout, are not named', async () => {
  const repository = await Repository.create();
  const { hub, work } = repository;
  repository.push(change('a', 'b'));
  await repository.regenerateOnMain();
  const far = repository.push(change('a', 'b', 'c'));
  for (let count = 0; count < 110; count++) git(work, 'commit', '--quiet', '--allow-empty', '--message', 'Other');
  const near = repository.publish(change('a', 'b', 'c', 'd'), 'main');
  await repository.operation();
  assert.equal(commitsIn(hub.pulls[0]), [near]);
  const last = repository.push(change('a', 'e'));
  await repository.operation({}, { cwd: repository.checkout('main', { isFull: true }) });
  assert.equal(commitsIn(hub.pulls[0]), [last, near, far]);
});

test('a body of release 0.2.0, which counted a cause for each target, is left as it is', async () => {
  const targets = Object.fromEntries(
    ['A', 'B'].map((name) => [name, { source: 'schemas', output: name, namespace: name }]),
  );
  const repository = await Repository.create({ 'modelwright.yml': { targets } });
  repository.push({ 'schemas/b.json': having('b') });
  await repository.operation();
  const [pull] = repository.hub.pulls;
  assert.match(pull.body, /^\*\*Safe: 1 change is safe/);
  pull.body = pull.body
    .replace(/\n<!-- modelwright: (report|title) \w+ -->/g, '')
    .replace('1 change is', '2 changes are');
  assert.is(await repository.operation(), 'unchanged');
});

test('a break that the config accepts is safe for the outputs, the label, the gate and auto-merge', async () => {
  const repository = await Repository.create({ 'schemas/a.json': object({ a: string, b: string }) });
  const accept = [{ rule: 'method-removed', model: 'A', reason: 'Unused.' }];
  repository.push({
    'schemas/a.json': object({ a: string }),
    'modelwright.yml': configWith({}, { changes: { accept } }),
  });
  const run = await repository.run({ 'fail-on-breaking': true, 'impact-labels': true, 'auto-merge': true });
  const [pull] = repository.hub.pulls;
  assert.equal([run.status, run.breaking, run.impact], [0, 'false', 'safe'], run.log);
  assert.equal([pull.title, pull.labels, Boolean(pull.auto_merge)], [TITLE, ['modelwright: safe'], true]);
  assert.match(pull.body, 'Reason: `Unused.`');
});

const withRole = { 'modelwright.yml': configWith({ role: 'server' }), ...change('a', 'b') };
const CALL = { 'seed.php': "<?php T\\A::create('x');" };

test('with a role, moved parameters are safe until a call has them by position, also one that the checkout lacks', async () => {
  const repository = await Repository.create(withRole);
  repository.push(change('b', 'a'));
  for (const mode of ['check', 'pull-request']) assert.is((await repository.run({ mode })).impact, 'safe', mode);
  const older = repository.checkout();
  repository.push(CALL);
  assert.is((await repository.run({}, { cwd: older })).impact, 'needs-review');
  assert.is((await repository.run({ mode: 'check' })).impact, 'needs-review');
});

test("the same holds for a person's pull request", async () => {
  const proposal = await Proposal.open(withRole);
  await proposal.commit(change('b', 'a'));
  assert.is((await proposal.run()).impact, 'safe');
  await proposal.commit(CALL);
  assert.is((await proposal.run()).impact, 'needs-review');
});

test('an older lock file gives one note in each report', async () => {
  const proposal = await Proposal.open();
  const { repository, hub } = proposal;
  const lock = repository.show('out/modelwright.lock', 'main').replace(/^# version \d+$/m, '# version 1');
  repository.push({ 'out/modelwright.lock': `${lock}\n` });
  const own = await repository.run();
  const reviewed = await proposal.run();
  for (const text of [hub.pulls.at(-1).body, own.summary, own.log, read(own.report, ''), reviewed.summary])
    assert.is(text.split('so these were passed over').length, 2, text);
  assert.is(own.impact, 'none');
});

test.run();
