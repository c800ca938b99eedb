import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { changesOf, LOCK_FILE, openProject } from '../../../core/index.ts';
import { changesBetween, expectAlarms } from '../../support/changes.js';
import { description, EDITION_2, to } from '../../support/harbour-api.js';
import { integer, listOf, object, projectWith, string } from '../../support/project.js';

const one = (schema, rest) => object({ x: schema }, rest);
const TS = { language: 'typescript', namespace: undefined };
const needing = (properties) => object(properties, { required: Object.keys(properties) });
const tagged = (kind, properties) => object({ kind: { const: kind }, ...properties }, { required: ['kind'] });
const holding = (choice, Van = needing({ kind: string }), Bus = needing({ kind: string })) =>
  description({ Depot: one(choice), Van, Bus }, {}, '3.1.0');
const mapped = (mapping, oneOf = [to('Van'), to('Bus')]) => ({
  oneOf,
  discriminator: { propertyName: 'kind', mapping },
});
const either = (...names) => ({ anyOf: names.map(to) });
const seats = (maximum, more) => object({ seats: { ...integer, maximum }, ...more });
const load = object({ load: integer });

test('a value that is read as another class needs review', () =>
  expectAlarms([
    [
      'tags swapped',
      [holding(mapped({ v: 'Van', b: 'Bus' })), holding(mapped({ v: 'Bus', b: 'Van' }))],
      /x may give Bus where it gave Van, or/,
    ],
    [
      'tags in another order',
      [holding(mapped({ v: 'Van', b: 'Bus' })), holding(mapped({ b: 'Bus', v: 'Van' }, [to('Bus'), to('Van')]))],
    ],
    ['a second tag', [holding(mapped({ v: 'Van', b: 'Bus' })), holding(mapped({ v: 'Van', w: 'Van', b: 'Bus' }))]],
    [
      'overlapping branches swapped',
      [holding(either('Van', 'Bus'), seats(8), load), holding(either('Bus', 'Van'), seats(8), load)],
      /x may give Bus where it gave Van, or/,
    ],
    [
      'in a list',
      [holding(listOf(either('Van', 'Bus')), seats(8), load), holding(listOf(either('Bus', 'Van')), seats(8), load)],
      /x\[\] may give Bus/,
    ],
    [
      'the first branch takes more',
      [holding(either('Van', 'Bus'), seats(8), load), holding(either('Van', 'Bus'), seats(9), load)],
      /x may give Bus where it gave Van, or/,
    ],
    [
      'the last branch takes more',
      [holding(either('Bus', 'Van'), seats(8), load), holding(either('Bus', 'Van'), seats(9), load)],
    ],
    [
      'the first branch has a new property',
      [holding(either('Van', 'Bus'), seats(8), load), holding(either('Van', 'Bus'), seats(8, { z: string }), load)],
    ],
    [
      'unchecked rules pick the branch',
      [
        holding(either('Van', 'Bus'), seats(8), load),
        holding(either('Van', 'Bus'), seats(9), load),
        { tolerant: true },
      ],
      /x may give/,
    ],
    [
      'distinct branches swapped',
      [
        holding(either('Van', 'Bus'), tagged('v'), tagged('b')),
        holding(either('Bus', 'Van'), tagged('v'), tagged('b')),
      ],
    ],
    [
      'items without a type',
      [holding({ items: to('Van') }), holding({ items: to('Bus') }), { inferTypes: false }],
      /the classes that x\[\] is read as: "Bus", was "Van"/,
    ],
  ]));

test('defaults count wherever a getter gives them', () => {
  const branches = (size, more = []) => ({
    type: 'object',
    oneOf: [tagged('a', { size: { ...integer, default: size } }), ...more, tagged('b', { size: integer })],
  });
  const nested = (size) => one(object({ size: integer }, { default: { size } }));
  return expectAlarms([
    ['an object', [nested(1), nested(2)], /default-changed: x has the default \{"size":2\}, and had \{"size":1\}/],
    ['a branch', [branches(1), branches(2)], /in some branch, size has the default 2, and had 1/],
    ['a new branch with its own', [branches(1), branches(1, [tagged('c', { size: { ...integer, default: 5 } })])]],
    [
      'an option',
      [one(listOf(string)), one(listOf(string)), {}, { defaultArraysToEmptyArray: true }],
      /x has the default \[\]/,
    ],
  ]);
});

test('what the output holds is compared', () => {
  const secret = description({ User: object({ name: string, pin: { ...string, writeOnly: true } }) });
  const open = one(string, { additionalProperties: string });
  return expectAlarms([
    [
      'a filter on items',
      [one(listOf({ ...string, filter: 'trim' })), one(listOf(string))],
      /the filters of x\[\]: none, was/,
    ],
    ['dropping', [one(string), one(string), {}, { dropUndeclared: true }], /undeclared members are dropped now/],
    [
      'covered members stay',
      [open, open, { dropUndeclared: true }, { dropUndeclared: 'uncovered' }],
      /undeclared members are kept now/,
    ],
    [
      'members are no longer covered',
      [one(string, { additionalProperties: true }), one(string), { dropUndeclared: 'uncovered' }],
      /method-removed: getAdditionalProperties/,
      /method-removed: getAdditionalProperty/,
      /undeclared members are dropped now/,
    ],
    ['a new property while dropping', [one(string), object({ x: string, y: string }), { dropUndeclared: true }]],
    [
      'no longer hidden',
      [secret, secret, { hideWriteOnly: true }, { hideWriteOnly: false }],
      /whether pin is left out of the output: no/,
    ],
    [
      'no longer write-only',
      [secret, description({ User: object({ name: string, pin: string }) }), EDITION_2],
      /"pin" is no longer left out/,
      /rejects-data type-narrowed/,
    ],
    ['attributes', [one(string), one(string), {}, { attributes: false }], /the option attributes is false/],
    [
      'a length in bytes',
      [
        description({ A: one({ ...string, maxLength: 2 }) }),
        description({ A: one({ ...string, maxLength: 2, format: 'binary' }) }),
      ],
      /takes files: yes/,
      /counts bytes: yes/,
    ],
  ]);
});

test('what create and the setters take is compared', () => {
  const nullable = { type: ['string', 'null'] };
  const fleet = (Van) => description({ Any: mapped({}), Van, Bus: tagged('b') }, {}, '3.1.0');
  return expectAlarms([
    [
      'null is gone',
      [one(nullable), one(string)],
      /breaks-code parameter-type: x no longer takes null/,
      /rejects-data type-narrowed/,
    ],
    ['null is written', [one(string), one(nullable)], /create\(\) writes null for x now/],
    [
      'a tag is no longer filled in',
      [fleet(tagged('v')), fleet(needing({ kind: { enum: ['v', 'w'] } })), EDITION_2],
      /breaks-code create-parameter: create\(\) no longer fills in kind/,
    ],
  ]);
});

test('rules that move across a filter, and tags under tolerant, are not safe', () => {
  const trimmed = { ...string, filter: 'trim' };
  const choice = (first) => ({ oneOf: [first, tagged('b')] });
  const sized = (rest) => ({ ...tagged('a', { size: integer }), ...rest });
  const options = { tolerant: true, unions: 'merge' };
  return expectAlarms([
    [
      'a filter',
      [one({ allOf: [trimmed, { minLength: 2 }] }), one({ ...trimmed, minLength: 2 })],
      /needs-review.*filter/,
    ],
    ['a looser rule beside a filter', [one({ ...trimmed, minLength: 2 }), one({ ...trimmed, minLength: 1 })]],
    [
      'a stricter branch',
      [choice(sized()), choice(sized({ required: ['kind', 'size'] })), options],
      /required-added/,
      /size no longer allows null/,
    ],
    ['another tag', [choice(tagged('a')), choice(tagged('c')), options], /other tags pick a branch/],
  ]);
});

test('TypeScript has types and words of its own', () => {
  const colours = (...values) => one({ ...string, enum: values });
  return expectAlarms([
    [
      'literals become a string',
      [colours('red'), one(string), TS],
      /breaks-code return-type: the type of x is no longer only "red"/,
    ],
    ['a literal is added', [colours('red'), colours('red', 'blue'), TS], /case-added: the type of x also has "blue"/],
    ['a literal is removed', [colours('red', 'blue'), colours('red'), TS], /rejects-data value-removed/],
    ['null beside undefined', [one(string), one({ type: ['string', 'null'] }), TS], /x can be null now/],
    ['all numbers are one type', [one(integer), one({ type: 'number' }), TS]],
    ['a list', [one(string), one(listOf(integer)), TS], /x gives number\[\] in place of string/, /rejects-data/],
    [
      'a map in PHP',
      [one(string), one({ type: 'object', additionalProperties: integer })],
      /gives array<string, int> in place of string/,
      /rejects-data/,
    ],
  ]);
});

test('an interface is compared, and who implements it', () => {
  const child = { allOf: [to('Vehicle'), load] };
  const parent = (more) =>
    object({ kind: string, ...more }, { required: ['kind'], discriminator: { propertyName: 'kind' } });
  const family = (Van) => description({ Vehicle: parent(), Bus: child, Van });
  return changesBetween([
    [family(child), family(object({ kind: string, load: integer }, { required: ['kind'] })), EDITION_2],
  ]).then(([changes]) => assert.ok(changes.some(({ rule, model }) => rule === 'supertype-removed' && model === 'Van')));
});

test('a long type shows the part that changed', async () => {
  const names = Array.from({ length: 12 }, (_, index) => `KindOfVehicle${String.fromCharCode(65 + index)}`);
  const schemas = Object.fromEntries(names.map((name) => [name, tagged(name)]));
  const depot = (count) =>
    description({ ...schemas, Depot: one(listOf({ oneOf: names.slice(0, count).map(to) })) }, {}, '3.1.0');
  const [changes] = await changesBetween([[depot(11), depot(12)]]);
  assert.match(changes.find(({ rule }) => rule === 'return-type').text.join(''), 'list<…|KindOfVehicleL>');
});

test('schemas that would take for ever get an answer, and a simple change beside them keeps its witness', () => {
  const choices = Array.from({ length: 300 }, (_, index) => ({
    oneOf: [{ required: [`a${index}`] }, { required: [`b${index}`] }],
  }));
  const beside = (minimum) =>
    description({
      Hard: one({ ...integer, minimum }, { allOf: choices }),
      Plain: one({ ...string, minLength: minimum }),
    });
  const deep = (leaf) => one([1, 2, 3, 4, 5].reduce((items) => listOf(items, { minItems: 150 }), leaf));
  const slow = (minLength) => one({ ...string, pattern: `^(?!b)${'c*'.repeat(12)}d$`, minLength });
  const listed = (from) => one({ enum: Array.from({ length: 25_000 - from }, (_, index) => index + from) });
  return expectAlarms([
    ['many choices', [beside(1), beside(2)], /too-complex/, /rejects-data rule-tightened.*=> \{"x":"x"\}/],
    ['lists in lists', [deep(integer), deep({ ...integer, minimum: 1 })], /needs-review rule-tightened/],
    ['a slow pattern', [slow(150), slow(151)], /needs-review rule-tightened/],
    ['a long enum', [listed(0), listed(1)], /value-removed.*=> \{"x":0\}/],
  ]);
});

test('a fact that no rule knows needs review, and so does a circle in a damaged lock file', async () => {
  const plan = await openProject({ cwd: projectWith({ a: one({ ...integer, minimum: 1 }) }) }).project.plan();
  const changesWith = (edit) =>
    changesOf(plan, ({ files }) => ({ lock: edit(files.get(LOCK_FILE)), hasModels: true })).map(
      ({ impact, text }) => `${impact} ${text.join('')}`,
    );
  assert.equal(
    changesWith((lock) => lock.replace(' @x api', ' @x colour "red"\n$&')),
    ['needs-review colour of x: none, was "red"'],
  );
  const circular = (lock) => lock.replace(' .x minimum 1', ' #/anyOf/0 uses "A"\n #/anyOf/1 uses "A"\n .x minimum 0');
  assert.match(changesWith(circular).join(), 'needs-review');
});

test('format 2 of the same schema raises no alarm, even where the prover could not tell', async () => {
  const conditional = JSON.parse('{"if": {"required": ["x"]}, "then": {"properties": {"y": {}}}}');
  const schema = one(string, { allOf: [conditional], unevaluatedProperties: false });
  const plan = await openProject({ cwd: projectWith({ a: schema }, { draft: '2020-12' }) }).project.plan();
  const asFormat2 = (lock) => {
    const lines = lock.replace('version 3', 'version 2').replaceAll('\n .', '\n #/properties/').split('\n');
    const isRule = (line) => line.startsWith(' #/');
    return [...lines.filter((line) => /^(#|A| # | @\w+ api)/.test(line)), ...lines.filter(isRule).sort(), ''].join(
      '\n',
    );
  };
  assert.equal(
    changesOf(plan, ({ files }) => ({ lock: asFormat2(files.get(LOCK_FILE)), hasModels: true })),
    [],
  );
});

test.run();
