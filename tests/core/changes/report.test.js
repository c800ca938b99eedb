import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { jsonReport, markdownReport, textReport } from '../../../core/index.ts';
import { configWith, integer, object, string } from '../../support/project.js';
import { answering, changesIn, edited } from '../../support/reports.js';

const count = (text, part) => text.split(part).length - 1;
const change = (fields) => ({
  target: 'php',
  model: 'Person',
  source: 'person.json',
  models: ['Person'],
  operations: [],
  impact: 'breaks-code',
  rule: 'method-removed',
  ...fields,
});
const onWire = (fields) =>
  change({
    model: undefined,
    source: undefined,
    models: [],
    impact: 'rejects-data',
    rule: 'required-added',
    ...fields,
  });

test('an edit to a schema that targets share is one entry, and one for each target in JSON', async () => {
  const targets = {
    a: { source: 'schemas', output: 'a', namespace: 'A' },
    b: { source: 'schemas', output: 'b', namespace: 'B' },
    web: { source: 'schemas', output: 'web', language: 'typescript' },
  };
  const cwd = await edited(
    { 'modelwright.yml': { targets }, 'schemas/person.json': object({ age: integer }) },
    { 'schemas/person.json': object({ age: { ...integer, minimum: 1 } }) },
  );
  const changes = await changesIn(cwd);
  assert.is(jsonReport(changes).changes.length, 3);
  assert.match(textReport(changes), /^Breaking: 1 change rejects data that was valid\.\n\na, b, web: Person /);
  assert.match(markdownReport(changes), '#### `Person` from `schemas/person.json` in `a`, `b`, `web`\n');
  for (const report of [textReport, markdownReport]) assert.is(count(report(changes), 'rule-tightened'), 1);
});

test('an entry keeps the words, the impact and the call sites of each target', () => {
  const many = Array.from({ length: 10 }, (_, index) => `a.php:${index + 1}`);
  const changes = [
    change({ target: 'old', subject: 'age', text: ['', 'getAge()', ' is gone'], impact: 'safe' }),
    change({ subject: 'age', text: ['', 'getAge()', ' is gone'], callSites: many }),
    change({ target: 'web', subject: 'age', text: ['', 'age', ' is gone'], callSites: ['a.ts:1'] }),
    change({ target: 'web', subject: 'fax', text: ['', 'fax', ' is gone'] }),
  ];
  assert.fixture(
    textReport(changes),
    `Breaking: 2 changes break code.

php, web, old: Person (person.json)
  breaks code   getAge() is gone  [method-removed]
                In web: age is gone
                In old (safe): getAge() is gone
                Likely used at ${many.join(', ')}
                Likely used at a.ts:1
  breaks code   fax is gone  [method-removed]
                Only in web`,
  );
});

test('two changes to one target stay two entries', () => {
  const changes = ['one', 'two'].map((word) => change({ subject: 'age', text: [word] }));
  assert.match(textReport(changes), '2 changes break code');
});

test('a list of operations stands once', async () => {
  const api = (rules) => ({
    'schemas/api.json': answering(
      { '/orders': 'Order', '/drafts': 'Order' },
      {
        Order: object({
          id: { ...integer, ...rules },
          size: { ...integer, ...rules },
          total: { $ref: '#/components/schemas/Money' },
        }),
        Money: object({ amount: { ...integer, ...rules }, unit: string }),
      },
    ),
  });
  const changes = await changesIn(await edited({ 'modelwright.yml': configWith(), ...api({}) }, api({ minimum: 1 })));
  assert.ok(changes.length >= 3);
  for (const report of [textReport, markdownReport]) assert.is(count(report(changes), 'GET /orders'), 1);
  assert.match(markdownReport(changes), '- `Money`, `Order`: `GET /drafts`, `GET /orders`');
});

test('entries about the wire stand under their operations, unless they name them', () => {
  const report = markdownReport([
    onWire({ operations: ['GET /a', 'GET /b'], text: ['one'] }),
    onWire({ operations: ['GET /a', 'GET /b'], text: ['two'] }),
    onWire({ operations: ['GET /c'], text: ['', 'GET /c', ' is gone'] }),
  ]);
  assert.equal(report.match(/^#.*/gm), ['#### `GET /a`, `GET /b`', '#### Target `php`']);
  assert.equal([count(report, 'GET /a'), count(report, 'GET /c')], [1, 1]);
});

test('a request of several lines is shown as it is sent, and stays text', () => {
  const witness = 'POST /desk\r\nX-Note: @all \u001b[2J\r\n\r\n```\n<!-- **Safe: 1 change** #1';
  const changes = [onWire({ operations: ['POST /desk'], text: ['a header is required'], witness })];
  assert.equal(
    textReport(changes)
      .split('\n')
      .slice(4, 9)
      .map((line) => line.slice(16)),
    ['No longer valid:', '  | POST /desk', '  | X-Note: @all \\u001b[2J', '  |', '  | ```'],
  );
  const block = [
    '````http',
    'POST /desk',
    'X-Note: @\u200ball \\u001b[2J',
    '',
    '```',
    '<\u200b!-- *\u200b*Safe: 1 change** #\u200b1',
    '````',
  ];
  assert.ok(markdownReport(changes).endsWith(`  - No longer valid:\n${block.map((line) => `    ${line}`).join('\n')}`));
});

test.run();
