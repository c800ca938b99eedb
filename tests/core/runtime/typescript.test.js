import { inspect, isDeepStrictEqual } from 'node:util';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { read } from '../../support/folders.js';
import { petOwner as person } from '../../support/person.js';
import { generated, integer, object, string } from '../../support/project.js';
import { dump, load, typeErrors, typescriptModels, violations } from '../../support/typescript.js';

test('a model reads, copies and gives back what went in', async () => {
  const { Person } = await typescriptModels({ person });
  const text = '{"name":"😀😀😀","pets":[{"nick_name":"x"}],"more":{}}';
  const model = Person.fromJson(text);
  assert.equal(dump(model), {
    class: 'Person',
    name: '😀😀😀',
    age: undefined,
    role: 'user',
    pets: [{ class: 'Person_PetsItem', nickName: 'x' }],
    id: undefined,
  });
  assert.is(JSON.stringify(model), text);
  assert.is(JSON.stringify(model.with({ age: 3, pets: undefined })), '{"name":"😀😀😀","more":{},"age":3}');
  assert.is(JSON.stringify(new Person({ name: 'a', pets: model.pets })), '{"name":"a","pets":[{"nick_name":"x"}]}');
  const actions = [
    () => model.with({ age: -1 }),
    () => Person.fromJson('{'),
    () => new Person({ name: 'a', x: Number.NaN }),
    () => new Person({}),
  ];
  assert.equal(actions.map(violations), [['/age minimum'], ['json'], ['/x json'], ['/name required']]);
  assert.equal([Person.isValid({ name: 'a', age: undefined }), Person.isValid(null)], [true, false]);
});

test('a setter is all or nothing, also through the model that holds it', async () => {
  const { Person } = await typescriptModels({ person }, { immutable: false });
  const model = new Person({ name: 'a', pets: [{ nick_name: 'x' }, { nick_name: 'y' }] });
  const set = (target, changes) => violations(() => Object.assign(target, changes));
  const [, pet] = model.pets;
  assert.equal(set(model, { age: 3 }), []);
  assert.equal(set(model, { age: -1 }), ['/age minimum']);
  assert.equal(set(pet, { nickName: 'z' }), []);
  assert.equal(set(pet, { nickName: 'x' }), ['/pets uniqueItems']);
  assert.equal(model.age, 3);
  assert.equal(pet.nickName, 'z');
  assert.equal(JSON.stringify(model), '{"name":"a","pets":[{"nick_name":"x"},{"nick_name":"z"}],"age":3}');
});

test('__proto__, constructor, toJSON and hostile text are ordinary data', async () => {
  const keys = ['__proto__', 'constructor', 'toJSON', 'with', "'`${x}\\\n*/", '1'];
  const each = (value) => `{${keys.map((key) => `${JSON.stringify(key)}:${JSON.stringify(value(key))}`)}}`;
  const schema = `{"type":"object","required":${JSON.stringify(keys)},"properties":${each((key) => ({ enum: [key], description: key }))}}`;
  const cwd = await generated({ a: schema }, { language: 'typescript', namespace: undefined, enums: true });
  const [{ A }] = load(cwd, ['out/index.ts']);
  const model = A.fromJson(each((key) => key));
  assert.equal(model.proto, '__proto__');
  assert.equal(model.constructor2, 'constructor');
  assert.equal(model.with2, 'with');
  assert.equal(model.value1, '1');
  assert.equal(Object.entries(JSON.parse(JSON.stringify(model.with({})))).sort(), keys.map((key) => [key, key]).sort());
  assert.equal([violations(() => new A({})).length, typeErrors(cwd)], [keys.length, '']);
});

test('a date is written in the form that its schema takes', async () => {
  const event = object({
    day: { ...string, format: 'date' },
    at: { ...string, format: 'date-time' },
    stamp: { ...integer, filter: 'dateTime' },
  });
  const { Event } = await typescriptModels({ event }, { dateTimes: true });
  const date = new Date('2020-01-02');
  const model = new Event({ day: date, at: date, stamp: date });
  assert.equal(model.with({ day: model.day }).toJSON().day, '2020-01-02');
  assert.equal(model.at, date);
  assert.equal(model.stamp, date);
  assert.equal(
    violations(() => model.with({ at: new Date('never') })),
    ['/at json'],
  );
});

test('a change that picks another branch changes the class, and one to a default makes it data', async () => {
  const kind = (name) => object({ kind: { const: name } }, { required: ['kind'] });
  const zoo = object({
    pet: { oneOf: [{ $ref: 'cat.json' }, { $ref: 'dog.json' }] },
    keeper: object({ age: integer }, { default: {} }),
    name: string,
  });
  const { Zoo, Dog } = await typescriptModels({ zoo, cat: kind('cat'), dog: kind('dog') }, { immutable: false });
  const model = new Zoo({ pet: { kind: 'cat' } });
  const { keeper, pet } = model;
  model.name = 'x';
  assert.ok(model.keeper === keeper && model.pet === pet);
  keeper.age = 3;
  assert.ok(model.keeper === keeper);
  assert.equal(
    violations(() => Object.assign(pet, { kind: 'dog' })),
    ['/kind const'],
  );
  model.pet = { kind: 'dog' };
  assert.instance(model.pet, Dog);
  assert.equal(model.toJSON(), { pet: { kind: 'dog' }, name: 'x', keeper: { age: 3 } });

  const sided = object(
    { side: string },
    {
      if: object({ side: { const: 'left' } }),
      then: object({ v: object({ x: integer }) }),
      else: object({ v: object({ y: integer }) }),
    },
  );
  const { Sided } = await typescriptModels({ sided }, { immutable: false });
  const turned = new Sided({ side: 'left', v: { x: 1, y: 2 } });
  const { x } = turned.v;
  turned.side = 'right';
  assert.equal([x, turned.v.y], [1, 2]);
});

test('only JSON is valid, what a getter gives is frozen, and tools see the data', async () => {
  const { A } = await typescriptModels({
    a: object({ n: { type: 'number' }, map: { type: 'object', additionalProperties: integer } }),
  });
  assert.equal(
    [{ n: Number.NaN }, { map: new Map() }, { map: new Date() }, { map: Object.create(null) }].map(A.isValid),
    [false, false, false, true],
  );
  const model = new A({ n: 1, map: { a: 1 } });
  assert.throws(() => Object.assign(model.map, { b: 'x' }), /not extensible/);
  assert.equal(
    [model.with({}), model.with({ n: 2 })].map((other) => isDeepStrictEqual(model, other)),
    [true, false],
  );
  assert.equal([new Proxy(model, {}).n, inspect(model).includes('n: 1')], [1, true]);
});

test('a root enum is a type and an object of its cases', async () => {
  const use = `
    import { Color, Item } from './out/index.js';
    export const colors: Color[] = [Color.Red, Color.fromJson(''), Item.fromJson('').color, ...Object.values({ a: Color.Blue })];
    // @ts-expect-error
    export const wrong: Color = 'green';`;
  const schemas = {
    color: { enum: ['red', 'blue'] },
    item: object({ color: { $ref: 'color.json' } }, { required: ['color'] }),
  };
  const cwd = await generated(
    schemas,
    { language: 'typescript', namespace: undefined, enums: true },
    { 'use.ts': use },
  );
  const [{ Color }] = load(cwd, ['out/index.ts']);
  assert.equal(typeErrors(cwd), '');
  assert.equal(Object.values(Color), ['red', 'blue']);
  assert.equal(Color.isValid('red'), true);
  assert.match(read(cwd, 'out/Item.ts'), 'get color(): Color {');
});

test.run();
