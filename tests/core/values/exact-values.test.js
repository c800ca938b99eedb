import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { expectPhp } from '../../support/expectations.js';
import { description, to } from '../../support/harbour-api.js';
import { diagnosticsOf, integer, listOf, number, object, string } from '../../support/project.js';
import { typescriptModels } from '../../support/typescript.js';

const binary = { ...string, format: 'binary' };

test('a number that no type speaks of keeps its digits', async () => {
  const noText = { not: string };
  const a = object({
    negated: noText,
    either: { anyOf: [noText, { type: 'null' }] },
    items: listOf({ allOf: [noText, { minimum: 0 }] }),
    typed: { allOf: [noText, number] },
  });
  const json = '{"negated":9007199254740993,"either":9007199254740993,"items":[9007199254740993,0.5],"typed":1}';
  await expectPhp({ a }, {}, `$a = A::fromJson('${json}');`, [
    ['[$a->getNegated(), $a->getEither(), $a->getItems()[0]] === array_fill(0, 3, 9007199254740993)', true],
    ['dump([$a->getItems()[1], $a->getTyped(), $a->withNegated(2)->getNegated()])', ['float 0.5', 'float 1', 2]],
  ]);
});

test('outside OpenAPI, int64 rejects only what a getter would misread', async () => {
  const format = 'int64';
  const schemas = {
    plain: [{ ...integer, format }, false],
    nullable: [{ anyOf: [integer, { type: 'null' }], format }, false],
    parted: [{ allOf: [integer, { format }] }, false],
    number: [{ ...number, format }, true],
    untyped: [{ format }, true],
    either: [{ anyOf: [number, string], format }, true],
    wide: [{ ...integer, format, maximum: 1.8e19 }, true],
    widened: [{ allOf: [{ ...integer, format }, { maximum: 1.8e19 }] }, true],
  };
  await expectPhp(
    { a: object(Object.fromEntries(Object.entries(schemas).map(([key, [schema]]) => [key, schema]))) },
    {},
    '',
    Object.entries(schemas).map(([key, [, isValid]]) => [
      `A::isValid(['${key}' => 1e19]) ? (new A(['${key}' => 1e19]))->get${key}() === 1e19 : 'rejected'`,
      isValid || 'rejected',
    ]),
  );
});

test('the length of an upload counts bytes', async () => {
  const limits = { minLength: 3, maxLength: 3 };
  const api = description({
    File: binary,
    Up: object({
      own: { ...binary, ...limits },
      parted: { allOf: [to('File'), limits] },
      nullable: { anyOf: [to('File'), { type: 'null' }], ...limits },
      text: { ...string, ...limits },
    }),
  });
  const cases = ['own', 'parted', 'nullable', 'text'].flatMap((key) =>
    ['€', 'äöü', 'a😀'].map((text) => [key, text, text === (key === 'text' ? 'äöü' : '€')]),
  );
  const { Up } = await typescriptModels({ api });
  for (const [key, text, isValid] of cases) assert.is(Up.isValid({ [key]: text }), isValid, `${key} ${text}`);
  await expectPhp(
    { api },
    {},
    '',
    cases.map(([key, text, isValid]) => [`Up::isValid(['${key}' => '${text}'])`, isValid]),
  );
});

test('bytes that JSON cannot hold are a violation with their pointer', async () => {
  const api = description({ Up: object({ files: listOf(binary) }), Outer: object({ up: to('Up') }) });
  const setup = String.raw`$up = new Up(['files' => ['a', "\xff"]]);`;
  await expectPhp({ api }, {}, setup, [
    ['violations(fn () => $up->toJSON())', ['/files/1 json']],
    ["violations(fn () => (new Outer(['up' => $up]))->toJSON())", ['/up/files/1 json']],
    ['$up->toJSON(options: JSON_INVALID_UTF8_IGNORE)', '{"files":["a",""]}'],
  ]);
  await expectPhp({ api }, { collectErrors: false, exceptionClass: 'DomainException' }, setup, [
    ['short(thrown(fn () => $up->toJSON()))', 'DomainException'],
  ]);
});

test('a default that is no date is dropped, and one that lacks another format stays, each with a warning', async () => {
  const a = object({
    day: { ...string, format: 'date', default: '2023-02-31' },
    leap: { ...string, format: 'date', default: '2024-02-29' },
    time: { ...string, format: 'date-time', default: '2023-04-31T10:00:00Z' },
    mail: { ...string, format: 'email', default: 'nobody' },
  });
  assert.equal(
    (await diagnosticsOf({ a })).map(({ severity, pointer }) => `${severity} ${pointer}`),
    ['day', 'time', 'mail'].map((key) => `warning /properties/${key}/default`),
  );
  await expectPhp({ a }, { dateTimes: true }, '$a = new A();', [
    ["[$a->getDay(), $a->getTime(), $a->getLeap()->format('m-d'), $a->getMail()]", [null, null, '02-29', 'nobody']],
  ]);
});

test('a default is not blamed for a branch that forbids or narrows its property', async () => {
  const branch = (act, shelf) => ({ properties: { act: { const: act }, shelf } });
  const a = object(
    { act: string, shelf: { ...string, default: 'front' } },
    { required: ['act'], oneOf: [branch('add', true), branch('drop', false), branch('hide', { const: 'back' })] },
  );
  const options = { unions: 'polymorphic', strictness: 'strict' };
  await expectPhp({ a }, options, '', [
    ["array_map(fn ($act) => A::fromValue(['act' => $act])->getShelf(), ['add', 'hide'])", ['front', null]],
  ]);
  const b = { allOf: [object({ n: { minimum: 5 } }), object({ n: { default: 1 } })] };
  assert.match((await diagnosticsOf({ b }))[0].message, 'does not satisfy');
});

test('an empty enum is named as the cause', async () => {
  const found = await diagnosticsOf({
    a: object({ alone: { enum: [] }, both: { enum: [], allOf: [{ enum: ['a'] }] } }),
  });
  assert.equal(found.map(({ severity, message }) => `${severity} ${message}`).sort(), [
    'error No value can satisfy the property "both": its "enum" is empty.',
    'warning No value can satisfy the property "alone": its "enum" is empty.',
  ]);
});

test('an extension is an annotation, whatever its name', async () => {
  const a = object({ a: string }, { 'x-modelwright-parameters': { location: 'query', styles: {} } });
  await expectPhp({ a }, {}, '', [["method_exists(A::class, 'toQueryString')", false]]);
});

test.run();
