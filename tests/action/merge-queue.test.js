import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { BRANCH, having, stale } from '../support/runner.js';

for (const inputs of [{}, { 'sign-commits': true }]) {
  for (const isShared of [false, true]) {
    test(`a queued pull request stays as it is, and the step passes ${JSON.stringify({ ...inputs, isShared })}`, async () => {
      const repository = await stale();
      const { hub } = repository;
      await repository.operation(inputs);
      if (isShared) repository.push({ 'fix.txt': 'fix' }, BRANCH);
      const state = () => [hub.tip(BRANCH), hub.pulls[0].body, hub.pulls[0].labels];
      const before = state();
      hub.enqueue();
      repository.push({ 'schemas/a.json': having('a', 'c') });
      const run = await repository.run({ ...inputs, 'impact-labels': true });
      assert.equal([run.status, run.operation, run['pull-request-number'], run.sha], [0, 'none', '1', ''], run.log);
      assert.equal(state(), before);
      assert.match(run.log, /::warning::.*in a merge queue/);
      assert.not.match(run.log, /bypass|forbids/);

      hub.dequeue();
      assert.is(await repository.operation(inputs), 'updated');
      assert.match(repository.show('out/A.php'), 'getC');
    });
  }

  test(`a commit to a queued branch fails, and names the queue ${JSON.stringify(inputs)}`, async () => {
    const repository = await stale();
    repository.push({}, 'topic');
    repository.hub.enqueue();
    const { status, log } = await repository.run({ ...inputs, mode: 'commit' }, { cwd: repository.checkout('topic') });
    assert.is(status, 1);
    assert.match(log, /::error::The branch topic cannot be changed while .* merge queue/);
    assert.not.match(log, 'bypass');
  });
}

test('one that is no longer needed is closed, and its branch goes once the queue lets it', async () => {
  const repository = await stale();
  const { hub } = repository;
  await repository.operation();
  hub.enqueue();
  repository.push({ 'schemas/a.json': having('a') });
  const { status, operation, log } = await repository.run();
  assert.equal([status, operation], [0, 'closed']);
  assert.match(log, /::warning::.*stays: it is still in a merge queue/);
  hub.dequeue();
  await repository.operation();
  assert.is(hub.tip(BRANCH), undefined);
});

test.run();
