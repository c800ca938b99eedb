import { test } from 'uvu';
import * as assert from 'uvu/assert';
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

test('without the option, every member stays', async () => {
  assert.equal(await withModels(schemas, {}, `return A::fromJson('${JSON.stringify(GIVEN)}');`), GIVEN);
});

test.run();
