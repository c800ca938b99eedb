import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { FILTER_RESULTS } from '../../support/filter-results.js';
import { object, string, withModels } from '../../support/project.js';
import { typeErrors, typescriptModels, violations } from '../../support/typescript.js';

const { schema, filters, typescriptFilters } = FILTER_RESULTS;
const DATA = {
  list: 'a,b',
  count: 'none',
  any: '{"k":[1]}',
  lists: ['c,d'],
  at_home: '2020-01-01T00:00:00+00:00',
  n_1: '4',
};
const inPhp = (source) =>
  withModels({ a: schema }, { filters, immutable: false }, `$a = A::fromJson('${JSON.stringify(DATA)}'); ${source}`, {
    'out/Convert.php': FILTER_RESULTS.php,
  });

test('a filter may give an array, null or anything, and the output is data again', async () => {
  assert.equal(await inPhp('return [$a->getList(), $a->getCount(), $a->getAny(), $a->getLists(), $a->toArray()];'), [
    ['a', 'b'],
    null,
    { k: [1] },
    [['c', 'd']],
    DATA,
  ]);
});

test('a setter takes such a result, and a request cannot pass one off as data', async () => {
  const answer = await inPhp(`
    $a->setList(['x', 'y'])->setCount(null)->setLists([['z']]);
    return [$a->toArray(), violations(fn () => A::fromJson('{"list": ["a"], "count": null}'))];`);
  assert.equal(answer, [{ ...DATA, list: 'x,y', lists: ['z'] }, ['/list type', '/count type']]);
});

test('the filter of a pattern reaches the accessor', async () => {
  assert.equal(await inPhp(`return dump([$a->getPatternProperties('^at_'), $a->getPatternProperties('^n_')]);`), [
    { at_home: 'DateTime 2020-01-01T00:00:00.000000+00:00' },
    { n_1: 4 },
  ]);
});

test('the same results in TypeScript', async () => {
  const { A, cwd } = await typescriptModels(
    { a: schema },
    { filters: typescriptFilters },
    { 'convert.ts': FILTER_RESULTS.typescript },
  );
  const a = new A(DATA);
  assert.equal(a.list, ['a', 'b']);
  assert.equal(a.count, null);
  assert.equal(a.any, { k: [1] });
  assert.equal(a.lists, [['c', 'd']]);
  assert.equal(a.additionalProperties, { at_home: new Date(DATA.at_home), n_1: 4 });
  assert.equal(JSON.parse(JSON.stringify(a)), { ...DATA, at_home: '2020-01-01T00:00:00.000Z' });
  assert.is(typeErrors(cwd), '');
});

test('branches beside a filter are explained by the filtered value', async () => {
  const trimmed = (rules) => ({ ...string, filter: 'trim', ...rules });
  const schemas = {
    a: object({
      all: trimmed({ allOf: [{ minLength: 3 }] }),
      one: trimmed({ oneOf: [{ minLength: 3 }, { const: 'b' }] }),
      cond: trimmed({ if: { maxLength: 1 }, then: { const: 'b' } }),
    }),
  };
  const data = { all: ' a  ', one: ' a  ', cond: ' a  ' };
  const inTypeScript = await typescriptModels(schemas).then(({ A }) => violations(() => new A(data)));
  assert.equal(inTypeScript, ['/all minLength', '/one oneOf', '/cond const']);
  assert.equal(
    await withModels(schemas, {}, `return violations(fn () => A::fromJson('${JSON.stringify(data)}'));`),
    inTypeScript,
  );
});

test.run();
