import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { object, string } from '../support/project.js';
import { having, stale } from '../support/runner.js';

const ABOVE = 'Wait for the release.\n> **Safe: 1 change is safe.**';
const BELOW = '- [ ] Tell the shop team, $& soon';
const change = (...keys) => ({ 'schemas/a.json': having(...keys) });

/** A browser sends CRLF. */
function annotate(pull) {
  const body = `${ABOVE}\n\n${pull.body.replace('\n\n', '\n\nA note within.\n\n')}\n${BELOW}`;
  Object.assign(pull, { title: 'SHOP-1 Models', body: body.replaceAll('\n', '\r\n') });
}

/** As releases 0.1.0 and 0.2.0 wrote it. */
function asReleased(pull) {
  pull.body = pull.body
    .replace(/\n<!-- modelwright: (report|title) \w+ -->/g, '')
    .replace(', and notes above or below this report,', '');
}

async function opened(files = change('a', 'b'), inputs = {}) {
  const repository = await stale(files);
  await repository.operation(inputs);
  return { repository, pull: repository.hub.pulls[0] };
}

for (const isOld of [false, true]) {
  test(`a reviewer's title and notes outlast each run ${JSON.stringify({ isOld })}`, async () => {
    const { repository, pull } = await opened();
    if (isOld) asReleased(pull);
    annotate(pull);
    const { title, body } = pull;
    assert.equal([await repository.operation(), pull.title, pull.body], ['unchanged', title, body]);

    repository.push(change('c'));
    assert.equal([await repository.operation({ title: 'Other' }), pull.title], ['updated', title]);
    assert.ok(pull.body.startsWith(`${ABOVE}\n\n**Breaking`), pull.body);
    assert.match(pull.body, `are kept.\n\n${BELOW}\n<!--`);
    assert.not.match(pull.body, /^\*\*Safe|getB/m);
    assert.is(await repository.operation(), 'unchanged');

    repository.push(change('a'));
    assert.is(await repository.operation(), 'closed');
    const reason = 'The models on the base branch are up to date, so this is no longer needed.';
    assert.is(pull.body, [ABOVE, reason, BELOW].join('\n\n'));
  });

  test(`the same models get a new report when the base makes them break ${JSON.stringify({ isOld })}`, async () => {
    const { repository, pull } = await opened();
    if (isOld) asReleased(pull);
    repository.push(change('a', 'gone'));
    await repository.regenerateOnMain();
    repository.push(change('a', 'b'));
    await repository.operation();
    assert.match(pull.body, /^\*\*Breaking/);
  });
}

test('a title that nobody has changed follows the input', async () => {
  const { repository, pull } = await opened();
  for (const title of ['One', 'Two'])
    assert.equal([await repository.operation({ title }), pull.title], ['updated', title]);
});

test('a report that was removed comes back below the notes, and no old verdict stays', async () => {
  const { repository, pull } = await opened();
  pull.body = `${pull.body.split('\n')[0]}\nMine.`;
  repository.push(change('c'));
  await repository.operation();
  assert.match(pull.body, /^Mine\.\n\n\*\*Breaking/);
});

test('a note that is written during the run stays', async () => {
  const repository = await stale();
  const { hub } = repository;
  hub.fault = (step) => {
    if (step.endsWith('/assignees')) hub.pulls[0].body += `\n${BELOW}`;
  };
  await repository.operation({ assignees: 'acme' });
  assert.match(hub.pulls[0].body, BELOW);
  assert.not.match(hub.pulls[0].body, 'unfinished');
});

test('long notes shorten the report', async () => {
  const { repository, pull } = await opened();
  const notes = 'Long. '.repeat(10_000).trim();
  pull.body += `\n${notes}`;
  const properties = Array.from({ length: 300 }, (_, index) => [`property${index}`, string]);
  repository.push({ 'schemas/a.json': object(Object.fromEntries(properties)) });
  assert.equal([await repository.operation(), await repository.operation()], ['updated', 'unchanged']);
  assert.match(pull.body, 'did not fit');
  assert.ok(pull.body.includes(notes));
});

test('a verdict with words before it is replaced, and a note that reads like the closing line stays', async () => {
  const { repository, pull } = await opened();
  const note = 'We dropped the old client, so this is no longer needed.';
  pull.body = `${note}\n\nSHOP-1: ${pull.body}`;
  repository.push(change('c'));
  assert.is(await repository.operation(), 'updated');
  assert.ok(pull.body.startsWith(`${note}\n\nSHOP-1:\n\n**Breaking`), pull.body);
  assert.not.match(pull.body, '**Safe');
});

test.run();
