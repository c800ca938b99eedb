import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { expectEach } from '../../support/expectations.js';
import { read } from '../../support/folders.js';
import { person, run } from '../../support/person.js';
import { boolean, generated, integer, listOf, number, object, string, withModels } from '../../support/project.js';

test('a model is no final class, has the interfaces, and keeps its values in typed protected properties', async () => {
  await expectEach(
    run,
    `
    $class = new \\ReflectionClass(Person::class);
    $age = $class->getProperty('age');
    $names = array_map(short(...), $class->getInterfaceNames());
    sort($names);`,
    [
      ['$class->isFinal()', false],
      ['$names', ['JSONModelInterface', 'JsonSerializable', 'SerializationInterface']],
      ['$age->isProtected()', true],
      ['(string) $age->getType()', '?int'],
      ["$class->hasMethod('setAge')", false],
    ],
  );
});

test('getters give typed values, nested models and defaults', async () => {
  const answer = await run(
    `return dump(Person::fromJson('{"name":"A","age":3.0,"car":{"model":"x"},"tags":[{"id":1}],"prices":{"1":2}}'));`,
  );
  assert.equal(answer, {
    class: 'Person',
    name: 'A',
    age: 3,
    nickname: null,
    role: 'user',
    car: { class: 'Person_Car', model: 'x', extras: null },
    tags: [{ class: 'Person_TagsItem', id: 1 }],
    prices: { 1: 'float 2' },
  });
});

test('getters are as narrow as is true', async () => {
  const schema = object(
    {
      zero: { ...integer, default: 0 },
      no: { ...boolean, default: false },
      empty: { ...string, default: '' },
      weight: number,
      answer: { const: 42 },
      spelt: { type: ['array', 'null'] },
      composed: { anyOf: [{ type: 'array' }, { type: 'null' }] },
      listed: { type: ['object'], properties: { a: string } },
      either: { type: ['string', 'integer'] },
      free: true,
    },
    { required: ['weight', 'answer', 'spelt', 'composed', 'listed', 'either'] },
  );
  assert.equal(await withModels({ a: schema }, {}, 'return getters(A::class);'), {
    getZero: 'int',
    getNo: 'bool',
    getEmpty: 'string',
    getWeight: 'float',
    getAnswer: 'int',
    getSpelt: '?array',
    getComposed: '?array',
    getListed: 'A_Listed',
    getEither: 'string|int',
    getFree: 'mixed',
  });
});

test('doc comments have descriptions, examples, deprecation and precise types', async () => {
  const point = { type: 'array', items: [number, string], additionalItems: false, minItems: 1 };
  const old = { ...string, description: 'Once used.', deprecated: true, examples: ['x'] };
  const text = read(
    await generated({ person: { ...person, properties: { ...person.properties, point, old } } }),
    'out/Person.php',
  );
  const wanted = [
    'list<Person_TagsItem>|null',
    'array<array-key, float>|null',
    "'admin'|'user'",
    'list{0: float, 1?: string}',
    'Once used.',
    '@deprecated',
    '@example "x"',
  ];
  assert.equal(
    wanted.filter((part) => !text.includes(part)),
    [],
  );
});

test('with and without give validated copies, and has tells what was given', async () => {
  await expectEach(
    run,
    `
    $model = Person::create('A');
    $older = $model->withAge(3)->withNickname(null);`,
    [
      ['$model->toJSON()', '{"name":"A"}'],
      ['$older->toJSON()', '{"name":"A","age":3,"nickname":null}'],
      ['$older->withoutAge()->getAge()', null],
      ['violations(fn () => $model->withAge(-1))', ['/age minimum']],
      ['[$model->hasRole(), $older->hasAge(), $older->hasNickname()]', [false, true, true]],
    ],
  );
});

test('compound defaults become models, and one that would contain itself is left out', async () => {
  const schema = object({
    size: { ...object({ x: { ...number, default: 1 } }), default: {} },
    next: { allOf: [{ $ref: '#' }], default: {} },
    list: listOf(number, { default: [1] }),
  });
  const answer = await withModels({ a: schema }, {}, `$model = new A(); return [dump($model), $model->toJSON()];`);
  assert.equal(answer, [{ class: 'A', size: { class: 'A_Size', x: 'float 1' }, next: null, list: ['float 1'] }, '{}']);
});

test.run();
