import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { BRANCH, having, Repository } from '../support/runner.js';

const AUTO = { 'auto-merge': true };

async function withSafeChange() {
  const repository = await Repository.create();
  repository.push({ 'schemas/new.json': having('n') });
  return repository;
}

test('it is on while all is safe, and is withdrawn before a break is pushed', async () => {
  const repository = await withSafeChange();
  const { hub } = repository;
  hub.settings.squashMergeAllowed = false;
  await repository.operation(AUTO);
  const [pull] = hub.pulls;
  assert.equal(pull.auto_merge, { merge_method: 'merge' });

  const [safe, tips] = [hub.tip(BRANCH), []];
  hub.fault = (step) => void (step.endsWith('graphql') && tips.push(hub.tip(BRANCH)));
  repository.push({ 'schemas/a.json': having('b') });
  assert.equal([await repository.operation(AUTO), pull.auto_merge, tips], ['updated', null, [safe]]);

  repository.push({ 'schemas/a.json': having('a') });
  await repository.operation(AUTO);
  assert.ok(pull.auto_merge);
  repository.push({ 'notes.txt': 'by hand\n' }, BRANCH);
  await repository.operation();
  assert.ok(pull.auto_merge);
  await repository.operation(AUTO);
  assert.is(pull.auto_merge, null);
});

test('a refusal is a warning, and a break is not pushed while auto-merge stays on', async () => {
  const repository = await withSafeChange();
  const { hub } = repository;
  hub.settings.autoMergeAllowed = false;
  const refused = await repository.run(AUTO);
  assert.equal([refused.status, refused.operation], [0, 'created']);
  assert.match(refused.log, /::warning::Could not enable auto-merge.*not allowed/);

  hub.pulls[0].auto_merge = {};
  hub.isReadOnly = true;
  repository.push({ 'schemas/a.json': having('b') });
  const { status, log } = await repository.run(AUTO);
  assert.equal([status, hub.tip(BRANCH)], [0, refused.sha]);
  assert.match(log, '::warning::Could not withdraw auto-merge');
});

test('it is not enabled for a commit that the run has not judged', async () => {
  const repository = await withSafeChange();
  repository.hub.fault = (step) => void (step.endsWith('graphql') && repository.push({}, BRANCH));
  await repository.operation(AUTO);
  assert.is(repository.hub.pulls[0].auto_merge, null);
});

test('the method is one that the settings and every ruleset of the base allow', async () => {
  const repository = await withSafeChange();
  const { hub } = repository;
  const only = (...methods) => ({ type: 'pull_request', parameters: { allowed_merge_methods: methods } });
  const unrelated = [{ type: 'deletion' }, { type: 'pull_request', parameters: {} }];
  const runUnder = async (...rules) => {
    hub.rules = { main: [...unrelated, ...rules] };
    for (const pull of hub.pulls) pull.auto_merge = null;
    const { status, log } = await repository.run(AUTO);
    assert.is(status, 0, log);
    return hub.pulls[0].auto_merge?.merge_method ?? log;
  };
  assert.is(await runUnder(only('merge', 'rebase')), 'merge');
  assert.is(await runUnder(only('merge', 'rebase'), { type: 'required_linear_history' }), 'rebase');
  hub.settings.rebaseMergeAllowed = false;
  assert.match(await runUnder(only('merge', 'rebase'), only('squash', 'rebase')), /::warning::.*No merge method/);
  hub.fault = (step) => step.includes('/rules/') && { status: 403 };
  assert.is(await runUnder(), 'squash');
});

test.run();
