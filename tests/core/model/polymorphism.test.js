import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { expectPhp } from '../../support/expectations.js';
import { write } from '../../support/folders.js';
import { description, EDITION_2, HARBOUR, to } from '../../support/harbour-api.js';
import { boolean, classesIn, generated, integer, object, same, string, withModels } from '../../support/project.js';
import { thrown, typeErrors, typescriptModels, violations } from '../../support/typescript.js';

const child = (parent, properties, rest) => ({
  allOf: [to(parent), object(properties, { required: Object.keys(properties), ...rest })],
});
const choice = (propertyName, names, mapping) => ({
  oneOf: names.map(to),
  discriminator: { propertyName, ...(mapping && { mapping }) },
});
const tagged = (tag, properties = {}) =>
  object({ tag, ...properties }, { required: ['tag', ...Object.keys(properties)] });

const api = description({
  Animal: object({ tag: string }, { required: ['tag'], discriminator: { propertyName: 'tag' } }),
  Bird: child('Animal', { wings: integer }),
  Owl: child('Bird', { hoots: boolean }),
  Fish: child(
    'Animal',
    { water: string },
    { discriminator: { propertyName: 'water', mapping: { salt: '#/components/schemas/Cod' } } },
  ),
  Cod: child('Fish', { depth: integer }),
  Nest: object({ bird: to('Bird') }),
  Result: choice('tag', ['Done', 'Failed'], {
    true: '#/components/schemas/Done',
    false: '#/components/schemas/Failed',
  }),
  Done: tagged(boolean),
  Failed: tagged(boolean, { reason: string }),
  Item: choice('tag', ['Media', 'Note']),
  Media: choice('tag', ['Photo', 'Film']),
  Photo: tagged({ enum: ['photo'] }, { width: integer }),
  Film: tagged({ enum: ['film'] }, { minutes: integer }),
  Note: tagged({ enum: ['note'] }, { text: string }),
});

/** A class, a document, and the class that it reads as or its violations. */
const DISPATCHES = [
  ['Animal', { tag: 'Fish', water: 'salt', depth: 9 }, 'Cod'],
  ['Animal', { tag: 'Fish', water: 'salt' }, ['/depth required']],
  ['Bird', { tag: 'Owl', wings: 2, hoots: true }, 'Owl'],
  ['Nest', { bird: { tag: 'Owl', wings: 2 } }, ['/bird/hoots required']],
  ['Result', { tag: true }, 'Done'],
  ['Result', { tag: false }, ['/reason required']],
  ['Item', { tag: 'film', minutes: 3 }, 'Film'],
  ['Item', { tag: 'photo' }, ['/width required']],
];

for (const [edition, options] of [
  [1, {}],
  [2, EDITION_2],
]) {
  test(`tags lead through every level in edition ${edition}`, async () => {
    const setup = `$read = function ($class, $json) {
      try { return substr(get_class($class::fromJson($json)), 2); }
      catch (Runtime\\Exception\\ErrorRegistryException $error) { return array_map(fn ($each) => "$each->pointer $each->keyword", $error->getViolations()); }
    };`;
    await expectPhp(
      { api },
      options,
      setup,
      DISPATCHES.map(([name, data, expected]) => [`$read(${name}::class, '${JSON.stringify(data)}')`, expected]),
    );
    const models = await typescriptModels({ api }, options);
    for (const [name, data, expected] of DISPATCHES) {
      const read = () => models[name].fromValue(data);
      if (thrown(read)) assert.equal(violations(read), expected, JSON.stringify(data));
      else assert.instance(read(), models[expected], JSON.stringify(data));
    }
  });
}

test('PHP children implement the interface of their parent, and fill in their tag', () =>
  expectPhp({ api: HARBOUR }, { ...EDITION_2, attributes: false }, '', [
    [`(fn (BoatInterface $boat) => $boat->getName())(Boat::fromJson('{"id":1,"kind":"tug","name":"Max"}'))`, 'Max'],
    [`Tug::create(id: 1, name: 'Max')->getKind()`, 'tug'],
    [`FerryWritable::create(name: 'Ida', seats: 2)`, { kind: 'Ferry', name: 'Ida', seats: 2 }],
    ['Port::create(fee: Port_Fee_Daily::create(rate: 1.5))', { fee: { type: 'daily', rate: 1.5 } }],
    [`(new \\ReflectionProperty(Tug::class, 'pull'))->getAttributes()`, []],
  ]));

for (const tolerant of [false, true]) {
  test(`TypeScript has the interface and narrows on a tag, with tolerant: ${tolerant}`, async () => {
    const { Tug, cwd } = await typescriptModels(
      { api: HARBOUR },
      { ...EDITION_2, tolerant, enums: true, dateTimes: true },
    );
    same(Tug.create({ id: 1, name: 'Max' }), { kind: 'tug', id: 1, name: 'Max' });
    const narrowed = tolerant ? 'fee instanceof Port_Fee_Flat' : "fee?.type === 'flat'";
    write(cwd, {
      'use.ts': `import { type BoatInterface, Port, Port_Fee_Flat, Tug } from './out/index.js';
        export const boat: BoatInterface = Tug.create({ id: 1, name: 'Max' });
        const { fee } = new Port({ fee: Port_Fee_Flat.create({ sum: 1 }) });
        export const sum: number = ${narrowed} ? fee.sum : 0;`,
    });
    assert.is(typeErrors(cwd), '');
  });
}

test('a new schema renames no class, and names stay short', async () => {
  const deep = (depth) =>
    object({ someRatherLongPropertyName: depth > 0 ? deep(depth - 1) : string }, { title: 'User' });
  const before = classesIn(await generated({ api: description({ Team: deep(9) }) }, EDITION_2));
  const after = classesIn(
    await generated({ api: description({ Club: deep(9), Team: deep(9), User: deep(0) }) }, EDITION_2),
  );
  assert.equal(
    after.filter((name) => before.includes(name)),
    before,
  );
  assert.is(before.length, 10);
  assert.ok(
    after.every((name) => name.length <= 80),
    after.join(' '),
  );
});

test('a class that is new never takes the name of a component', async () => {
  const schemas = {
    ...HARBOUR.components.schemas,
    BoatInterface: object({ a: string }),
    BoatWritable: object({ b: string }),
    ListBoatsQuery: object({ c: string }),
  };
  await expectPhp({ api: description(schemas, HARBOUR.paths) }, EDITION_2, '', [
    [`method_exists(BoatInterface::class, 'getA')`, true],
    [`method_exists(BoatWritable::class, 'getB')`, true],
    [`method_exists(ListBoatsQuery::class, 'getC')`, true],
  ]);
});

test('a rule that a subtype has both by itself and from its parent is reported once', async () => {
  const schemas = {
    Sized: { maxProperties: 1, not: { required: ['never'] } },
    Pet: {
      ...object({ kind: string }),
      allOf: [to('Sized'), { minProperties: 1 }],
      discriminator: { propertyName: 'kind' },
    },
    Cat: { allOf: [to('Pet'), { required: ['kind'], allOf: [to('Sized'), { minProperties: 1 }] }] },
  };
  const api = { openapi: '3.1.0', paths: {}, components: { schemas } };
  const source = `return array_column(thrown(fn () => Cat::fromJson('{"kind": "Cat", "a": 1}'))->getViolations(), 'keyword');`;
  assert.equal(await withModels({ api }, {}, source), ['maxProperties']);
});

test.run();
