import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { expectPhp } from '../../support/expectations.js';
import { integer, number, object, ref, string, withModels } from '../../support/project.js';
import { wrongVerdicts } from '../../support/verdicts.js';

const definitions = {
  cat: object({ lives: integer, name: string }, { required: ['lives', 'name'] }),
  dog: object({ bark: string, name: string }, { required: ['bark', 'name'] }),
};

test('allOf gives one class: required in any branch, and the intersection of the types', async () => {
  const base = object({ id: { type: ['integer', 'string'] }, size: number, part: object({ a: string }) });
  const schema = {
    allOf: [ref('base'), object({ id: integer, size: integer, part: object({ b: string }) }, { required: ['id'] })],
    definitions: { base },
  };
  const answer = await withModels(
    { a: schema },
    {},
    `return [getters(A::class), dump(A::fromJson('{"id":1,"part":{"a":"x","b":"y"}}')->getPart())];`,
  );
  assert.equal(answer, [
    { getId: 'int', getSize: '?int', getPart: '?A_Part' },
    { class: 'A_Part', a: 'x', b: 'y' },
  ]);
});

test('$ref with siblings gives one class', async () => {
  const schema = {
    $schema: 'https://json-schema.org/draft/2020-12/schema',
    ...ref('cat'),
    properties: { age: integer },
    definitions,
  };
  assert.equal(await withModels({ a: schema }, {}, 'return getters(A::class);'), {
    getLives: 'int',
    getName: 'string',
    getAge: '?int',
  });
});

test('a choice of references is a union, and anyOf gives the first that matches', async () => {
  const schema = object(
    { one: { oneOf: [ref('cat'), ref('dog')] }, any: { anyOf: [ref('dog'), ref('cat')] } },
    { required: ['one'], definitions },
  );
  await expectPhp(
    { a: schema },
    {},
    `
    $model = A::fromJson('{"one":{"lives":"no","bark":"x","name":"n"},"any":{"lives":9,"bark":"x","name":"n"}}');`,
    [
      ['getters(A::class)', { getOne: 'A_Cat|A_Dog', getAny: 'A_Dog|A_Cat|null' }],
      ['short($model->getOne())', 'A_Dog'],
      ['short($model->getAny())', 'A_Dog'],
    ],
  );
});

test('with unions: merge they make one class, in which only what every branch requires is not nullable', async () => {
  const closed = Object.fromEntries(
    Object.entries(definitions).map(([name, schema]) => [name, { ...schema, additionalProperties: false }]),
  );
  const answer = await withModels(
    { a: { oneOf: [ref('cat'), ref('dog')], definitions: closed } },
    { unions: 'merge' },
    'return getters(A::class);',
  );
  assert.equal(answer, { getLives: '?int', getName: 'string', getBark: '?string' });
});

test('a merged property has the union of what it can hold, and a branch default only where the branch matched', async () => {
  const branch = (kind, properties) => object({ kind: { const: kind }, ...properties }, { required: ['kind'] });
  const schema = {
    oneOf: [
      branch('a', { value: string, config: object({ x: integer }), only: integer, level: { ...integer, default: 1 } }),
      branch('b', { value: integer, config: object({ y: integer }) }),
    ],
  };
  await expectPhp({ a: schema }, {}, '', [
    [
      'getters(A::class)',
      {
        getKind: 'string',
        getValue: 'string|int|null',
        getConfig: 'A_Config|A_Config2|null',
        getOnly: 'mixed',
        getLevel: 'mixed',
      },
    ],
    [
      `dump(A::fromJson('{"kind":"a","config":{}}'))`,
      { class: 'A', kind: 'a', value: null, config: { class: 'A_Config', x: null }, only: null, level: 1 },
    ],
    [
      `dump(A::fromJson('{"kind":"b","config":{},"only":"text"}'))`,
      { class: 'A', kind: 'b', value: null, config: { class: 'A_Config2', y: null }, only: 'text', level: null },
    ],
  ]);
});

test('if, then and else merge into one class', async () => {
  const schema = {
    ...object({ big: { type: 'boolean' } }),
    if: { required: ['big'] },
    then: { properties: { n: { ...integer, default: 9 } }, required: ['x'] },
    else: { properties: { n: string }, required: ['x'] },
  };
  await expectPhp({ a: schema }, {}, '', [
    ['getters(A::class)', { getBig: '?bool', getN: 'string|int|null', getX: 'mixed' }],
    [`A::fromJson('{"big":true,"x":1}')->getN()`, 9],
    [`A::fromJson('{"x":1}')->getN()`, null],
  ]);
});

test('additional and pattern properties have typed accessors', async () => {
  const schema = object(
    { id: integer },
    { additionalProperties: object({ n: integer }), patternProperties: { '^x-': { ...number, key: 'extension' } } },
  );
  await expectPhp(
    { a: schema, closed: object({ id: integer }, { additionalProperties: false }) },
    { immutable: false },
    `
    $model = A::fromJson('{"id":1,"x-a":2,"b":{"n":3}}');
    $read = dump([$model->getAdditionalProperties(), $model->getAdditionalProperty('none'), $model->getPatternProperties('^x-'), $model->getPatternProperties('extension')]);
    $model->getAdditionalProperty('b')->setN(4);
    $model->setAdditionalProperty('c', new A_AdditionalProperty());`,
    [
      ['$read', [{ b: { class: 'A_AdditionalProperty', n: 3 } }, null, { 'x-a': 'float 2' }, { 'x-a': 'float 2' }]],
      ['$model->toJSON()', '{"id":1,"x-a":2,"b":{"n":4},"c":{}}'],
      ["$model->removeAdditionalProperty('c')", true],
      ["$model->removeAdditionalProperty('c')", false],
      [
        "short(thrown(fn () => $model->setAdditionalProperty('id', new A_AdditionalProperty())))",
        'RegularPropertyAsAdditionalPropertyException',
      ],
      ["short(thrown(fn () => $model->getPatternProperties('y')))", 'UnknownPatternPropertyException'],
      ["method_exists(Closed::class, 'getAdditionalProperties')", false],
    ],
  );
});

test('dynamic references and unevaluated members work across branches and resources', async () => {
  const $schema = 'https://json-schema.org/draft/2020-12/schema';
  const tree = {
    $id: 'tree',
    $dynamicAnchor: 'node',
    type: 'object',
    properties: { children: { items: { $dynamicRef: '#node' } } },
  };
  const has = (key) => ({ properties: { [key]: true }, required: [key] });
  const judge = (valid) => (value) => ({ text: JSON.stringify(value), valid });
  const documents = (good, bad) => [...good.map(judge(true)), ...bad.map(judge(false))];
  const cases = [
    {
      schema: {
        $schema,
        $id: 'https://example.com/strict',
        $dynamicAnchor: 'node',
        $ref: 'tree',
        unevaluatedProperties: false,
        $defs: { tree },
      },
      documents: documents([{ children: [{ children: [] }] }], [{ children: [{ typo: 1 }] }]),
    },
    {
      schema: {
        $schema,
        anyOf: [has('a'), { allOf: [has('b')], if: has('c'), then: has('d') }],
        not: { not: { properties: { e: true } } },
        unevaluatedProperties: false,
      },
      documents: documents(
        [
          { a: 1, b: 1 },
          { b: 1, c: 1, d: 1 },
        ],
        [
          { a: 1, c: 1, d: 1 },
          { a: 1, b: 1, c: 1 },
          { b: 1, d: 1 },
          { a: 1, e: 1 },
        ],
      ),
    },
    {
      schema: { $schema, anyOf: [{ prefixItems: [integer] }, { contains: string }], unevaluatedItems: false },
      documents: documents(
        [
          [1, 'a'],
          ['a', 'b'],
        ],
        [
          [1, 2],
          [null, 'a'],
        ],
      ),
    },
  ];
  assert.equal(await wrongVerdicts(cases), []);
});

test('a default in every branch is never null, and unevaluatedProperties types the other members', async () => {
  const a = {
    ...object({ big: { type: 'boolean' } }),
    if: { required: ['big'] },
    then: object({ size: { ...integer, default: 9 } }),
    else: object({ size: { ...integer, default: 1 } }),
  };
  const b = object({ name: string }, { unevaluatedProperties: integer });
  await expectPhp(
    { a, b },
    { draft: '2020-12' },
    `
    $type = fn ($class, $method) => (string) (new \\ReflectionMethod($class, $method))->getReturnType();`,
    [
      ["$type(A::class, 'getSize')", 'int'],
      ['(new A())->getSize()', 1],
      ["(new A(['big' => true]))->getSize()", 9],
      ["$type(B::class, 'getAdditionalProperty')", '?int'],
    ],
  );
});

test.run();
