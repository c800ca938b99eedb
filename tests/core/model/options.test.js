import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { generate } from '../../../core/library.ts';
import { expectPhp } from '../../support/expectations.js';
import { folderWith } from '../../support/folders.js';
import { php } from '../../support/php.js';
import {
  classesIn,
  configWith,
  generated,
  integer,
  listOf,
  object,
  string,
  withModels,
} from '../../support/project.js';

test('implicitNull lets optional properties be null, and not one that another part requires', async () => {
  const schemas = {
    a: object({ x: string, y: string }, { required: ['y'] }),
    b: { allOf: [{ $ref: 'a.json' }, { required: ['x'] }] },
  };
  await expectPhp(schemas, { implicitNull: true }, '', [
    [`A::fromJson('{"x":null,"y":""}')->toJSON()`, '{"x":null,"y":""}'],
    ["A::isValid(['y' => null])", false],
    ["B::isValid(['x' => null, 'y' => ''])", false],
    ['getters(B::class)', { getX: 'string', getY: 'string' }],
  ]);
});

test('defaultArraysToEmptyArray reads an absent or implicitly null array as empty', async () => {
  await expectPhp(
    { a: object({ x: listOf(string, { minItems: 1 }), y: listOf(object({ a: string })) }) },
    { defaultArraysToEmptyArray: true, implicitNull: true },
    `
    $model = A::fromJson('{"y":null}');`,
    [
      ['getters(A::class)', { getX: 'array', getY: 'array' }],
      ['$model->getX()', []],
      ['$model->getY()', []],
      ['$model->toJSON()', '{"y":null}'],
    ],
  );
});

test('denyAdditionalProperties counts declarations across a composition', async () => {
  const schemas = {
    base: object({
      a: string,
      part: object({ x: string }),
      open: object({ x: string }, { additionalProperties: true }),
    }),
    child: { allOf: [{ $ref: 'base.json' }, object({ b: string })] },
    either: { oneOf: [{ $ref: 'base.json' }, object({ c: string })] },
  };
  await expectPhp(schemas, { denyAdditionalProperties: true }, '', [
    [
      "violations(fn () => new Base(['b' => '', 'part' => ['y' => 1], 'open' => ['y' => 1]]))",
      ['/part/y additionalProperties', '/b additionalProperties'],
    ],
    ["Child::isValid(['a' => '', 'b' => ''])", true],
    ["Child::isValid(['c' => ''])", false],
    ["Either::isValid(['c' => ''])", true],
    ["Either::isValid(['a' => '', 'c' => ''])", false],
  ]);
});

test('mapsAsClasses and deduplicate', async () => {
  const point = object({ x: integer, meta: object({ m: string }) });
  const schemas = {
    a: object({ from: point, to: point, map: { type: 'object', additionalProperties: integer } }),
    b: object({ at: point }),
  };
  const cwd = await generated(schemas, { mapsAsClasses: true, deduplicate: true });
  assert.equal(classesIn(cwd), ['A', 'A_From', 'A_From_Meta', 'A_Map', 'B']);
  const answer = await php(
    cwd,
    `return [short(B::fromJson('{"at":{}}')->getAt()), A::fromJson('{"map":{"k":1}}')->getMap()->getAdditionalProperty('k')];`,
  );
  assert.equal(answer, ['A_From', 1]);
});

test('hideWriteOnly and serialization: false', async () => {
  const schemas = { a: object({ user: object({ name: string, password: { ...string, writeOnly: true } }) }) };
  const hidden = await withModels(
    schemas,
    { hideWriteOnly: true },
    `return [(new A(['user' => ['name' => 'n', 'password' => 'p']]))->toJSON(), getters(A_User::class)];`,
  );
  assert.equal(hidden, ['{"user":{"name":"n"}}', { getName: '?string' }]);
  assert.equal(
    await withModels(
      schemas,
      { serialization: false },
      `return [method_exists(A::class, 'toJSON'), new A() instanceof \\JsonSerializable];`,
    ),
    [false, false],
  );
});

test('attributes', async () => {
  const schemas = {
    a: object({ 'b-c': { ...string, readOnly: true, writeOnly: true, deprecated: true } }, { required: ['b-c'] }),
  };
  const source = `
    $of = fn ($target) => array_map(fn ($attribute) => [short($attribute->newInstance()), ...$attribute->getArguments()], $target->getAttributes());
    return [$of(new \\ReflectionClass(A::class)), $of(new \\ReflectionProperty(A::class, 'bC')), $of(new \\ReflectionProperty(A::class, 'modelData'))];`;
  const always = [
    ['JsonPointer', '/properties/b-c'],
    ['SchemaName', 'b-c'],
  ];
  assert.equal(await withModels(schemas, {}, source), [
    [['JsonPointer', '']],
    [...always, ['Required'], ['ReadOnlyProperty'], ['WriteOnlyProperty'], ['Deprecated']],
    [['Internal']],
  ]);
  const [onClass, onProperty] = await withModels(schemas, { attributes: ['source', 'jsonSchema'] }, source);
  assert.equal(onClass.slice(1), [
    ['Source', 'schemas/a.json'],
    ['JsonSchema', JSON.stringify(schemas.a)],
  ]);
  assert.equal(onProperty, [...always, ['JsonSchema', JSON.stringify(schemas.a.properties['b-c'])]]);
});

test('draft, forceDraft, inferTypes and assertFormats', async () => {
  const isValid = (schema, options, value) =>
    withModels({ a: schema }, options, `return A::isValid(json_decode('${JSON.stringify(value)}'));`);
  const tuple = { prefixItems: [string] };
  const stated = { ...tuple, $schema: 'https://json-schema.org/draft-07/schema' };
  const verdicts = [
    await isValid(tuple, {}, [1]),
    await isValid(tuple, { draft: '2020-12' }, [1]),
    await isValid(stated, { draft: '2020-12' }, [1]),
    await isValid(stated, { draft: '2020-12', forceDraft: true }, [1]),
    await isValid({ items: string }, {}, 1),
    await isValid({ items: string }, { inferTypes: true }, 1),
    await isValid({ format: 'date' }, { assertFormats: false }, 'x'),
    await isValid({ format: 'date' }, {}, 'x'),
  ];
  assert.equal(verdicts, [true, false, true, false, true, false, true, false]);
});

test("a shared runtime is written once, and can have the predecessor's names", async () => {
  const cwd = folderWith({
    'modelwright.yml': configWith({}, { runtime: { output: 'lib', namespace: 'PHPModelGenerator' } }),
    'schemas/a.json': object({ a: string }),
  });
  assert.ok((await generate({ cwd })).ok);
  const answer = await php(
    cwd,
    `
    spl_autoload_register(fn ($class) => require __DIR__ . '/lib/' . strtr(substr($class, 18), '\\\\', '/') . '.php');
    return [is_dir(__DIR__ . '/out/Runtime'), thrown(fn () => new A(['a' => 1]))::class];`,
  );
  assert.equal(answer, [false, 'PHPModelGenerator\\Exception\\ErrorRegistryException']);
});

test.run();
