import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { jsonReport, markdownReport, openProject, textReport } from '../../../core/index.ts';
import { folderWith } from '../../support/folders.js';
import { configWith, integer, object, string } from '../../support/project.js';
import { answering, changesIn, edited } from '../../support/reports.js';

const reason = 'Nobody reads it.';
const config = (accept, rules) => ({ 'modelwright.yml': configWith({}, { changes: { accept, rules } }) });
const brief = (changes) => changes.map(({ impact, rule, models }) => `${impact} ${rule} ${models}`.trim()).sort();

test('an accepted break is safe and shows its reason, and another one stays', async () => {
  const cwd = await edited(
    {
      ...config({ rule: 'method-removed', model: 'Doc', reason }),
      'schemas/doc.json': object({ fax: string, age: integer }),
    },
    { 'schemas/doc.json': object({ age: { ...integer, minimum: 1 } }) },
  );
  const changes = await changesIn(cwd);
  assert.equal(brief(changes), ['rejects-data rule-tightened Doc', 'safe method-removed Doc']);
  assert.match(textReport(changes), /accepted +getFax\(\) is gone {2}\[method-removed\]\n +Reason: Nobody reads it\./);
  assert.match(markdownReport(changes), /\*\*Accepted:\*\* `getFax\(\)`.*\n {2}- Reason: `Nobody reads it\.`$/);
  assert.not.match(markdownReport(changes), '<details>');
  const entries = JSON.parse(JSON.stringify(jsonReport(changes))).changes;
  assert.equal(
    entries.filter((entry) => 'accepted' in entry).map(({ rule, accepted }) => [rule, accepted]),
    [['method-removed', reason]],
  );
});

test('an entry of several models is accepted only for those that match', async () => {
  const schemas = (age) =>
    Object.fromEntries(
      ['billing/invoice', 'billing/refund', 'user'].map((name) => [`schemas/${name}.json`, object({ age })]),
    );
  const cwd = await edited(
    { ...config({ rule: 'rule-tightened', model: 'Billing\\*', reason }), ...schemas(integer) },
    schemas({ ...integer, minimum: 1 }),
  );
  const changes = await changesIn(cwd);
  assert.equal(brief(changes), [
    'rejects-data rule-tightened User',
    'safe rule-tightened Billing\\Invoice,Billing\\Refund',
  ]);
  const { model, source, witness } = changes.find(({ accepted }) => !accepted);
  assert.equal([model, source, witness], ['User', 'schemas/user.json', undefined]);
});

test('by operation, it takes all that the entry reaches, and a model that none reaches is left', async () => {
  const api = (properties) => ({
    'schemas/api.json': answering({ '/pets': 'Pet', '/pets/mine': 'Pet' }, { Pet: object(properties) }),
    'schemas/stray.json': object(properties),
  });
  const judged = async (...operations) => {
    const accept = operations.map((operation) => ({ rule: 'method-removed', operation, reason }));
    return brief(
      await changesIn(await edited({ ...config(accept), ...api({ a: string, b: integer }) }, api({ b: integer }))),
    );
  };
  assert.equal(await judged('GET /pets'), ['breaks-code method-removed Pet,Stray']);
  const accepted = ['breaks-code method-removed Stray', 'safe method-removed Pet'];
  assert.equal(await judged('GET /pets*'), accepted);
  assert.equal(await judged('GET /pets', '* /pets/mine'), accepted);
});

test('an entry without a model is accepted by its operation alone', async () => {
  const api = (paths) => ({ 'schemas/api.json': answering(paths, { Pet: object({ a: string }) }) });
  const accept = [
    { rule: 'operation-removed', operation: 'GET /a/{id}', reason },
    { rule: 'operation-removed', model: '*', reason },
  ];
  const cwd = await edited(
    { ...config(accept), ...api({ '/a/{id}': 'Pet', '/b': 'Pet', '/c': 'Pet' }) },
    api({ '/c': 'Pet' }),
  );
  assert.equal(
    (await changesIn(cwd)).map(({ impact, operations }) => `${impact} ${operations}`),
    ['safe GET /a/{id}', 'breaks-code GET /b'],
  );
});

test('it applies to the impact that "rules" gives', async () => {
  const judged = async (rules) => {
    const before = {
      ...config({ rule: 'property-added', model: 'A', reason }, rules),
      'schemas/a.json': object({ a: string }),
    };
    const changes = await changesIn(await edited(before, { 'schemas/a.json': object({ a: string, b: string }) }));
    return changes.map(({ impact, accepted }) => [impact, accepted]);
  };
  assert.equal(await judged({}), [['safe', undefined]]);
  assert.equal(await judged({ 'property-added': 'breaks-code' }), [['safe', reason]]);
});

const opened = (accept) =>
  openProject({
    cwd: folderWith({
      'modelwright.yml': `targets: { t: { source: schemas, output: out, namespace: T } }\nchanges:\n  accept:\n${accept}\n`,
    }),
  });

test('a faulty acceptance is an error on its line', () => {
  for (const [entry, message] of [
    ['{ rule: method-remove, model: A, reason: x }', /no such rule.*method-removed/],
    ['{ rule: closed, model: A }', /"reason" is missing/],
    ['{ rule: closed, model: A, reason: " " }', /Expected text/],
    ['{ model: A, reason: x }', /"rule" is missing/],
    ['{ rule: closed, reason: x }', /needs a "model" or an "operation"/],
    ['{ rule: closed, model: A, operation: GET /a, reason: x }', /both a "model" and an "operation"/],
  ]) {
    const { project, diagnostics } = opened(`    - ${entry}`);
    assert.equal([project, diagnostics.map(({ line }) => line)], [undefined, [4]], entry);
    assert.match(diagnostics[0].message, message);
  }
});

test('the list may be empty, and a reason may have several lines', () => {
  const acceptIn = (text) => opened(text).project.config.changePolicy.accept;
  assert.equal(acceptIn('    # none'), []);
  assert.is(
    acceptIn('    - rule: closed\n      model: A\n      reason: |\n        One.\n        Two.')[0].reason,
    'One. Two.',
  );
});

test.run();
