import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { expectPhp } from '../../support/expectations.js';
import { integer, listOf, object, ref, string, withModels } from '../../support/project.js';
import { typeErrors, typescriptModels, violations } from '../../support/typescript.js';

const user = object({ name: string });
const schemas = {
  a: object(
    {
      users: listOf(ref('user')),
      byName: { type: 'object', additionalProperties: ref('user') },
      free: { type: 'object' },
      counted: object({ n: integer }, { additionalProperties: integer, patternProperties: { '^x-': string } }),
    },
    { definitions: { user }, required: ['named'] },
  ),
};
const admin = { name: 'a', isAdmin: true };
const GIVEN = {
  named: 1,
  users: [admin],
  byName: { k: admin },
  free: admin,
  counted: { n: 1, m: 2, 'x-a': 'x' },
  other: 1,
};
const KEPT = {
  named: 1,
  users: [{ name: 'a' }],
  byName: { k: { name: 'a' } },
  free: admin,
  counted: { n: 1, 'x-a': 'x' },
};
const WRONG = { named: 1, counted: { m: 'x' } };

test('dropUndeclared in PHP: checked first, then gone from data and output, by every way in', async () => {
  const answer = await withModels(
    schemas,
    { dropUndeclared: true, builders: true, immutable: false },
    `
    $json = '${JSON.stringify(GIVEN)}';
    $data = json_decode($json, true);
    $models = [A::fromJson($json), new A($data), A::fromValue($data), (new ABuilder($data))->validate(), (new A($data))->withCounted(new A_Counted($data['counted']))];
    return [
      array_merge(...array_map(fn ($model) => [$model->toArray(), $model->getRawModelDataInput()], $models)),
      violations(fn () => A::fromJson('${JSON.stringify(WRONG)}')),
    ];`,
  );
  assert.equal(answer, [Array(10).fill(KEPT), ['/counted/m type']]);
});

test('dropUndeclared in TypeScript', async () => {
  const { A, cwd } = await typescriptModels(schemas, { dropUndeclared: true });
  const models = [A.fromJson(JSON.stringify(GIVEN)), new A(GIVEN), A.fromValue(GIVEN), new A(KEPT).with(GIVEN)];
  assert.equal(JSON.parse(JSON.stringify(models)), Array(4).fill(KEPT));
  assert.equal(
    violations(() => new A(WRONG)),
    ['/counted/m type'],
  );
  assert.is(GIVEN.users[0].isAdmin, true);
  assert.is(typeErrors(cwd), '');
});

const named = (rest) => object({ name: string }, rest);
const COVERAGE = {
  silent: [named(), false],
  typed: [named({ additionalProperties: { type: 'boolean' } }), true],
  open: [named({ additionalProperties: true }), true],
  unevaluated: [named({ unevaluatedProperties: { type: 'boolean' } }), true],
  patterned: [named({ patternProperties: { '^is': true } }), true],
  otherPattern: [named({ patternProperties: { '^x-': true } }), false],
  inherited: [{ allOf: [named({ additionalProperties: true }), object({ age: integer })] }, true],
  inBranch: [named({ anyOf: [{ additionalProperties: true }, { required: ['age'] }] }), true],
  closedBranch: [named({ anyOf: [{ additionalProperties: false }, { required: ['name'] }] }), false],
};
const eachCase = (pick) => Object.fromEntries(Object.entries(COVERAGE).map(([key, entry]) => [key, pick(...entry)]));
const covering = {
  a: object(
    eachCase((schema) => schema),
    { $schema: 'https://json-schema.org/draft/2020-12/schema', additionalProperties: user },
  ),
};
const ALL_ADMINS = { ...eachCase(() => admin), other: admin };
const COVERED = { ...eachCase((_, isKept) => (isKept ? admin : { name: 'a' })), other: { name: 'a' } };

test('"uncovered" in PHP keeps the members that a schema covers, and their accessors', () =>
  expectPhp(covering, { dropUndeclared: 'uncovered', immutable: false }, `$json = '${JSON.stringify(ALL_ADMINS)}';`, [
    ['A::fromJson($json)', COVERED],
    ['(new A(json_decode($json, true)))->getRawModelDataInput()', COVERED],
    ['A::fromJson($json)->getTyped()->getAdditionalProperties()', { isAdmin: true }],
    ["A::fromJson($json)->getTyped()->setAdditionalProperty('isNew', false)", { ...admin, isNew: false }],
    ["A::fromJson($json)->removeAdditionalProperty('other')", true],
    [`violations(fn () => A::fromJson('{"typed": {"isAdmin": 1}}'))`, ['/typed/isAdmin type']],
  ]));

test('"uncovered" in TypeScript', async () => {
  const { A, cwd } = await typescriptModels(covering, { dropUndeclared: 'uncovered' });
  assert.equal(new A(ALL_ADMINS).toJSON(), COVERED);
  assert.equal(new A({}).with(ALL_ADMINS).toJSON(), COVERED);
  assert.equal(new A(ALL_ADMINS).typed.additionalProperties, { isAdmin: true });
  assert.is(typeErrors(cwd), '');
});

test('without the option, every member stays', async () => {
  assert.equal(await withModels(schemas, {}, `return A::fromJson('${JSON.stringify(GIVEN)}');`), GIVEN);
});

test.run();
