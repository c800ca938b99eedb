import fc from 'fast-check';
import { boolean, integer, listOf, number, object, string } from './project.js';

const ref = (name) => ({ $ref: `#/$defs/${name}` });
const tagged = (kind, properties) => object({ kind: { const: kind }, ...properties }, { required: ['kind'] });
const to = (name) => ({ $ref: `#/components/schemas/${name}` });
const FORMATS =
  'time duration email idn-email hostname idn-hostname ipv4 ipv6 uri uri-reference iri iri-reference uri-template uuid json-pointer relative-json-pointer regex sku iban';

const shop = object(
  {
    name: { ...string, minLength: 1, maxLength: 50, description: 'What the shop is called.' },
    id: { ...integer, minimum: 0, maximum: 2 ** 62, readOnly: true },
    password: { ...string, writeOnly: true, pattern: '^\\S{4,}$', deprecated: true },
    rating: { ...number, exclusiveMinimum: 0, exclusiveMaximum: 6, multipleOf: 0.5, default: 3 },
    open: { type: ['boolean', 'null'], default: true },
    color: { ...ref('color'), default: 'red' },
    level: { enum: [1, 2, 3] },
    mixed: { enum: ['a', 1, true], 'enum-map': { A: 'a', One: 1, Yes: true } },
    fixed: { const: { a: [1] } },
    since: { ...string, format: 'date' },
    updated: { type: ['string', 'null'], format: 'date-time' },
    tags: listOf(string, { uniqueItems: true, minItems: 1, maxItems: 9, contains: { pattern: '^a' }, maxContains: 3 }),
    point: { type: 'array', prefixItems: [number, integer, ref('cat')], items: false, minItems: 2 },
    row: {
      type: 'array',
      anyOf: [{ prefixItems: [string] }, { prefixItems: [integer, integer] }],
      unevaluatedItems: false,
    },
    matrix: listOf(listOf(number)),
    prices: { type: 'object', additionalProperties: number, propertyNames: { maxLength: 9 }, minProperties: 1 },
    pets: listOf({ oneOf: [ref('cat'), ref('dog'), string] }),
    tree: ref('tree'),
    address: { ...object({ city: string }), default: { city: 'Bonn' } },
    billing: object({ city: string }),
    delivery: object({ city: string }),
    payment: {
      oneOf: [
        tagged('card', { detail: object({ number: string }), fee: { ...integer, default: 1 } }),
        tagged('cash', { detail: listOf(integer) }),
      ],
      unevaluatedProperties: false,
    },
    labels: object(
      { main: string },
      { patternProperties: { '^x-': { ...integer, key: 'extension' } }, additionalProperties: ref('cat') },
    ),
    loose: {
      properties: { a: boolean },
      if: { properties: { a: { const: true } } },
      then: { required: ['b'] },
      else: { not: { required: ['b'] } },
    },
    formats: object(Object.fromEntries(FORMATS.split(' ').map((format) => [format, { ...string, format }]))),
    slug: { ...string, filter: 'trim', minLength: 2, default: ' ab ' },
    notes: listOf({ ...string, filter: 'trim' }, { filter: 'notEmpty' }),
    seen: { type: ['string', 'null'], filter: { filter: 'dateTime', outputFormat: 'ATOM' } },
    price: { ...string, filter: ['trim', { filter: 'money', currency: 'EUR' }] },
    1: integer,
    '@type': true,
  },
  {
    $schema: 'https://json-schema.org/draft/2020-12/schema',
    required: ['name'],
    dependentRequired: { billing: ['address'] },
    dependentSchemas: { level: { required: ['id'] } },
    $defs: {
      color: {
        enum: [
          'red',
          'green',
          'blue',
          'cyan',
          'magenta',
          'yellow',
          'black',
          'white',
          'grey',
          'pink',
          'brown',
          'orange',
          'violet',
        ],
      },
      cat: tagged('cat', { lives: integer }),
      dog: { allOf: [tagged('dog', {}), object({ friend: ref('dog') })] },
      tree: { anyOf: [integer, listOf(ref('tree')), listOf(ref('tree'), { minItems: 9 })] },
    },
  },
);

const api = {
  openapi: '3.0.3',
  components: {
    schemas: {
      Vehicle: object(
        { type: string, weight: { ...integer, format: 'int64', nullable: true } },
        { required: ['type'], discriminator: { propertyName: 'type' } },
      ),
      ...Object.fromEntries(
        ['Bus', 'Car', 'Tram', 'Van'].map((name) => [name, { allOf: [to('Vehicle'), object({ seats: integer })] }]),
      ),
      Fleet: listOf(to('Vehicle')),
      Fuel: { ...string, enum: ['gas', 'power'] },
      Bag: { type: 'object', additionalProperties: to('Fuel') },
    },
  },
};

/** Schemas that use every feature, with the options that they need. */
export const EVERYTHING = {
  schemas: { shop, 'fleet/api': api },
  options: {
    filters: {
      money: { call: 'T\\Money::parse', accepts: ['string'], returns: 'T\\Money', serialize: 'T\\Money::format' },
    },
    formats: { sku: { pattern: '^[A-Z]{3}-\\d+$' }, iban: { call: 'T\\Money::isIban' } },
  },
};

export const SUPPORT_CLASSES = `<?php

namespace T;

final class Money implements \\JsonSerializable
{
    private static self $last;

    private function __construct(public readonly string $amount)
    {
    }

    /** @param array<mixed> $options */
    public static function parse(string $text, array $options): self
    {
        return isset(self::$last) && self::$last->amount === $text ? self::$last : self::$last = new self($text);
    }

    /** @param array<mixed> $options */
    public static function format(self $money, array $options): string
    {
        return $money->amount;
    }

    public static function isIban(string $text): bool
    {
        return str_starts_with($text, 'DE');
    }

    public function jsonSerialize(): string
    {
        return $this->amount;
    }
}
`;

export const SAMPLE = {
  name: 'Shop',
  id: 1,
  password: 'secret',
  level: 2,
  mixed: 1,
  since: '2020-01-01',
  updated: '2020-01-01T00:00:00Z',
  tags: ['a'],
  point: [1, 2, { kind: 'cat' }],
  matrix: [[1]],
  prices: { a: 1 },
  pets: [{ kind: 'dog', friend: { kind: 'dog' } }, 'fish', { kind: 'cat' }],
  tree: [1, [2]],
  delivery: { city: 'Ulm' },
  payment: { kind: 'card', detail: { number: '1' } },
  labels: { 'x-a': 1, other: { kind: 'cat' } },
  loose: { a: false },
  formats: { sku: 'ABC-1', iban: 'DE1' },
  notes: [' a ', ''],
  seen: '2020-01-01T00:00:00Z',
  price: ' 5 ',
  1: 1,
  '@type': [1],
};

const SWITCHES =
  'assertFormats inferTypes immutable collectErrors serialization implicitNull defaultArraysToEmptyArray denyAdditionalProperties enums dateTimes builders populate mapsAsClasses deduplicate hideWriteOnly dropUndeclared wideSetters';

export const OPTION_VALUES = {
  ...Object.fromEntries(SWITCHES.split(' ').map((name) => [name, [true, false]])),
  unions: ['classes', 'merge'],
  attributes: [[], ['required', 'readWriteOnly', 'deprecated', 'source', 'jsonSchema']],
};

/** A few sets of options in which every pair of values meets. */
export function optionPairs() {
  const names = Object.keys(OPTION_VALUES);
  const pairsOf = (options) =>
    names.flatMap((a, index) => names.slice(0, index).map((b) => `${a}=${options[a]} ${b}=${options[b]}`));
  const candidates = fc.sample(
    fc.record(Object.fromEntries(names.map((name) => [name, fc.constantFrom(...OPTION_VALUES[name])]))),
    { numRuns: 200, seed: 1 },
  );
  const seen = new Set();
  const chosen = [];
  while (seen.size < 2 * names.length * (names.length - 1)) {
    const gain = (options) => pairsOf(options).filter((pair) => !seen.has(pair)).length;
    chosen.push(candidates.reduce((best, options) => (gain(options) > gain(best) ? options : best)));
    for (const pair of pairsOf(chosen.at(-1))) seen.add(pair);
  }
  return chosen;
}
