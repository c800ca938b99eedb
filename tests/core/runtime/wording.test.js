import { deepStrictEqual } from 'node:assert';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { expectPhp } from '../../support/expectations.js';
import { integer, listOf, object, string, withModels } from '../../support/project.js';
import { thrown, typescriptModels } from '../../support/typescript.js';

const limited = (keyword, limit, value) => [{ [keyword]: limit }, value, { limit }];
const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
const tagged = (kind) => object({ kind: { const: kind } }, { required: ['kind'] });

/** The schema of a property, a value that breaks one rule, and that violation's details. */
const CASES = {
  minimum: limited('minimum', 1.5, 1),
  maximum: limited('maximum', 1, 2),
  exclusiveMinimum: limited('exclusiveMinimum', 1, 1),
  exclusiveMaximum: limited('exclusiveMaximum', 1, 1),
  minLength: limited('minLength', 2, 'a'),
  maxLength: limited('maxLength', 1, 'ab'),
  minItems: limited('minItems', 1, []),
  maxItems: limited('maxItems', 1, [1, 2]),
  minProperties: limited('minProperties', 1, {}),
  maxProperties: limited('maxProperties', 0, { a: 1 }),
  minContains: [{ contains: integer, minContains: 2 }, [1], { limit: 2 }],
  maxContains: [{ contains: integer, maxContains: 1 }, [1, 2], { limit: 1 }],
  multipleOf: [{ multipleOf: 2 }, 1, { divisor: 2 }],
  enum: [{ enum: ['a', 1, null, { b: [] }] }, 'secret', { allowed: ['a', 1, null, { b: [] }] }],
  const: [{ const: [1] }, 'secret', { allowed: [[1]] }],
  type: [integer, 'secret', { types: ['integer'] }],
  types: [{ type: ['boolean', 'number'] }, 'secret', { types: ['number', 'boolean'] }],
  pattern: [{ pattern: '^a' }, 'secret', { pattern: '^a' }],
  format: [{ ...string, format: 'uuid' }, 'secret', { format: 'uuid' }],
  dependent: [{ dependentRequired: { a: ['b', 'c'] } }, { a: 1, c: 1 }, { name: 'a', missing: ['b'] }],
  discriminator: [
    { oneOf: [ref('cat'), ref('dog')], discriminator: { propertyName: 'kind' } },
    { kind: 'secret' },
    { name: 'kind', allowed: ['cat', 'dog'] },
  ],
  required: [{ required: ['a/b\n'] }, {}, { name: 'a/b\\n' }],
  item: [listOf(listOf(string)), [[1]], { types: ['string'] }],
  anyOf: [{ anyOf: [{ minLength: 9 }, { maxLength: 1 }] }, 'secret', {}],
};

const column = (index) => Object.fromEntries(Object.entries(CASES).map(([name, row]) => [name, row[index]]));
const schemas = { A: object(column(0)), cat: tagged('cat'), dog: tagged('dog') };
const api = { openapi: '3.1.0', components: { schemas } };
const TEXTS = [...Object.entries(column(1)).map(([name, value]) => JSON.stringify({ [name]: value })), '{'];
const DETAILS = [...Object.entries(column(2)).map(([name, details]) => [{ name, ...details }]), [{ name: 'data' }]];
const OPTIONS = { assertFormats: true };

test('a wording gets the details of each keyword', async () => {
  const source = String.raw`
    $wording = new Runtime\Exception\Wording(fn ($violation, $details) => json_encode($details));
    $detailsOf = fn ($text) => array_map($wording->messageOf(...), thrown(fn () => A::fromJson($text))->getViolations());
    return array_map($detailsOf, json_decode(file_get_contents(__DIR__ . '/texts.json')));`;
  const answers = await withModels({ api }, OPTIONS, source, { 'texts.json': JSON.stringify(TEXTS) });
  assert.equal(
    answers.map((texts) => texts.map((text) => JSON.parse(text))),
    DETAILS,
  );
});

test('TypeScript has the same details, where JSON and comparisons do not see them', async () => {
  const { A } = await typescriptModels({ api }, OPTIONS);
  const found = TEXTS.map((text) => thrown(() => A.fromJson(text)).violations);
  assert.equal(
    found.map((violations) => violations.map(({ details }) => details)),
    DETAILS,
  );
  deepStrictEqual(found, JSON.parse(JSON.stringify(found)));
});

test('a wording changes only the messages that it gives, and no violation', async () => {
  const setup = String.raw`
    $wording = new Runtime\Exception\Wording(
      fn ($violation, $details) => $violation->keyword === 'enum' ? Runtime\Exception\Wording::placeholders($details)['allowed'] : null,
    );
    $error = thrown(fn () => new A(['minimum' => 1, 'enum' => 2]));
    $usual = 'Value for minimum must not be smaller than 1.5';`;
  await expectPhp({ api }, OPTIONS, setup, [
    [
      `array_column($wording->problemOf($error)['errors'], 'detail')`,
      ['Value for minimum must not be smaller than 1.5', 'a, 1, null, {"b":[]}'],
    ],
    [`['errors' => 0] + $wording->problemOf($error) === ['errors' => 0] + $error->toProblem()`, true],
    [
      '$wording->problemOf(unserialize(serialize($error->getErrors()[1])))["errors"][0]["detail"]',
      'a, 1, null, {"b":[]}',
    ],
    [
      String.raw`$error->getViolations()[0] == new Runtime\Exception\Violation('/minimum', 'minimum', '/components/schemas/A/properties/minimum/minimum', $usual)`,
      true,
    ],
  ]);
});

test.run();
