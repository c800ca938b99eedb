import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { expectPhp } from '../../support/expectations.js';
import { description, EDITION_2, to } from '../../support/harbour-api.js';
import { php } from '../../support/php.js';
import { boolean, generated, integer, listOf, object, ref, string, withModels } from '../../support/project.js';
import { typescriptModels, violations } from '../../support/typescript.js';

const map = { type: 'object', additionalProperties: string };
const parameter = (place, name, schema, rest) => ({ name, in: place, schema, ...rest });
const operation = (parameters, schemas = {}) =>
  description(schemas, { '/a': { get: { operationId: 'list', parameters } } });

/** Each case has a class, its data, and the text that it writes or the violations. */
async function expectWritten(api, options, cases) {
  const models = await typescriptModels({ api }, { ...EDITION_2, ...options, hideWriteOnly: undefined });
  const method = (name) => (name === 'ListQuery' ? 'toQueryString' : 'toParameters');
  const inPhp = await withModels(
    { api },
    { ...EDITION_2, ...options },
    `return array_map(function ($case) {
        $write = fn () => "T\\\\$case[0]"::fromValue($case[1])->{$case[2]}();
        return violations($write) ?: $write();
    }, json_decode(file_get_contents(__DIR__ . '/cases.json')));`,
    { 'cases.json': cases.map(([name, data]) => [name, data, method(name)]) },
  );
  for (const [index, [name, data, expected]] of cases.entries()) {
    const write = () => new models[name](data)[method(name)]();
    const refusals = violations(write);
    assert.equal(refusals.length > 0 ? refusals : write(), expected, `TypeScript: ${JSON.stringify(data)}`);
    assert.equal(inPhp[index], expected, `PHP: ${JSON.stringify(data)}`);
  }
  return models;
}

test('a value whose text would read back as another is a violation', async () => {
  const texts = listOf(string);
  const api = operation([
    parameter('query', 'admin', boolean),
    parameter('query', 'filter', map),
    parameter('query', 'deep', map, { style: 'deepObject' }),
    parameter('query', 'pipes', texts, { style: 'pipeDelimited', explode: false }),
    parameter('query', 'spaces', texts, { style: 'spaceDelimited', explode: false }),
    parameter('query', 'commas', texts, { explode: false }),
    parameter('query', 'listed', listOf({ enum: ['a,b', 'c'] }), { explode: false }),
    parameter('query', 'pairs', { type: 'object' }, { explode: false }),
    parameter('header', 'X-A', string),
    parameter('header', 'X-List', texts),
    parameter('header', 'X-Map', map, { explode: true }),
    parameter('path', 'id', { ...texts, type: ['string', 'array'] }),
  ]);
  const models = await expectWritten(api, {}, [
    ['ListQuery', { admin: false, filter: { colour: 'a&b' } }, 'admin=false&colour=a%26b'],
    ['ListQuery', { filter: { admin: 'true' } }, ['/filter/admin form']],
    ['ListQuery', { filter: { 'admin[]': 'true' } }, ['/filter/admin[] form']],
    ['ListQuery', { deep: { 'a][b': 'c' } }, ['/deep/a][b form']],
    ['ListQuery', { deep: { '': 'c' } }, ['/deep/ form']],
    ['ListQuery', { pipes: ['a', 'b,c'] }, 'pipes=a%7Cb%2Cc'],
    ['ListQuery', { pipes: ['c', 'a|b'] }, ['/pipes/1 form']],
    ['ListQuery', { spaces: ['a b'] }, ['/spaces/0 form']],
    ['ListQuery', { commas: ['a,b', ''], listed: ['a,b', 'c'] }, 'commas=a%2Cb,&listed=a%2Cb,c'],
    ['ListQuery', { pairs: { a: [1, 2] } }, ['/pairs/a/0 form']],
    ['ListQuery', { commas: [''] }, ['/commas form']],
    ['ListQuery', { commas: [], filter: {} }, ''],
    [
      'ListHeaders',
      { 'X-A': 'a, b', 'X-List': ['c', 'd'], 'X-B': 'e' },
      { 'X-A': 'a, b', 'X-List': 'c,d', 'X-B': 'e' },
    ],
    ...['a\r\nB: c', 'a\n', 'a\0', ' a'].map((text) => ['ListHeaders', { 'X-A': text }, ['/X-A form']]),
    ['ListHeaders', { 'X-List': ['a,b'] }, ['/X-List/0 form']],
    ['ListHeaders', { 'X-Map': { 'a=b': 'c' } }, ['/X-Map/a=b form']],
    ['ListHeaders', { 'B: c': 'd' }, ['/B: c form']],
    ['ListHeaders', { 'x-a': 'd' }, ['/x-a form']],
    ['ListPath', { id: '../a' }, { id: '..%2Fa' }],
    ...['', '.', '..', ['..']].map((id) => ['ListPath', { id }, ['/id form']]),
    ['ListPath', { id: ['a,b'] }, ['/id/0 form']],
  ]);
  assert.equal(
    violations(() => new models.ListQuery({ pipes: ['a', '\ud800'] }).toQueryString()),
    ['/pipes/1 form'],
  );
});

test('a parameter is sent though the schema that it shares is read-only or write-only', async () => {
  const api = operation(
    [parameter('query', 'id', to('Id'), { required: true }), parameter('query', 'pin', to('Pin'))],
    {
      Id: { ...integer, readOnly: true },
      Pin: { ...string, writeOnly: true },
    },
  );
  await expectWritten(api, { hideWriteOnly: true }, [
    ['ListQuery', { id: 7, pin: 'a' }, 'id=7&pin=a'],
    ['ListQuery', { id: 'x' }, ['/id type']],
    ['ListQuery', {}, ['/id required']],
  ]);
});

test('a text is no object, though a list with indexes may be one', async () => {
  const schemas = {
    a: object({
      x: { anyOf: [listOf(integer), object({ id: integer })] },
      y: { allOf: [{ type: ['array', 'object'] }, { type: 'object' }] },
      z: { anyOf: [listOf(integer, { minItems: 2 }), map] },
    }),
  };
  const cases = [
    ['x=z', false],
    ['x=z&w[]=z', false],
    ['y=z', false],
    ['z=1', false],
    ['z[0]=a', true],
    ['x=1', true],
  ];
  const { A } = await typescriptModels(schemas);
  for (const [form, isValid] of cases) assert.is(violations(() => A.fromForm(form)).length === 0, isValid, form);
  await expectPhp(
    schemas,
    {},
    '',
    cases.map(([form, isValid]) => [`violations(fn () => A::fromForm('${form}')) === []`, isValid]),
  );
});

test('a form at the limits fits in 128 MB, and one beyond them is a violation', async () => {
  const tree = { anyOf: [integer, listOf(ref('tree')), { type: 'object', additionalProperties: ref('tree') }] };
  const schemas = { a: { type: 'object', additionalProperties: ref('tree'), definitions: { tree } } };
  const sizes = [
    [10_000, 3],
    [1875, 16],
    [10_000, 16],
  ];
  const forms = sizes.map(([count, depth]) =>
    Array.from({ length: count }, (_, index) => `z${index}${'[a]'.repeat(depth)}=1`).join('&'),
  );
  forms.push('x=z');
  const expected = [[], [], ['form'], ['/x anyOf']];
  const cwd = await generated(schemas, {}, { 'forms.json': forms });
  const source = `return array_map(fn ($form) => violations(fn () => A::fromForm($form)), json_decode(file_get_contents(__DIR__ . '/forms.json')));`;
  assert.equal(await php(cwd, source, '128M'), expected);
  const { A } = await typescriptModels(schemas);
  assert.equal(
    forms.map((form) => violations(() => A.fromForm(form))),
    expected,
  );
});

test('a read-only member of an object parameter is sent', async () => {
  const api = operation([parameter('query', 'range', object({ from: { ...integer, readOnly: true } }))]);
  await expectWritten(api, {}, [['ListQuery', { range: { from: 1 } }, 'from=1']]);
});

test.run();
