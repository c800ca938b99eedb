import { expression } from '../ir/expression.ts';
import { NUMBER, STRING } from '../ir/kinds.ts';
import { parsePattern } from '../ir/pattern.ts';
import type { Assertion, Predicate, Rule } from '../ir/plan.ts';
import { all, assertion, matches } from '../ir/predicates.ts';
import type { JsonNumber } from '../support/json.ts';
import type { ValueKeyword } from './keyword.ts';
import { unlessTooLong } from './too-long.ts';

const STRING_FORMATS = [
  'date-time',
  'date',
  'time',
  'duration',
  'email',
  'idn-email',
  'hostname',
  'idn-hostname',
  'ipv4',
  'ipv6',
  'uri',
  'uri-reference',
  'iri',
  'iri-reference',
  'uri-template',
  'uuid',
  'json-pointer',
  'relative-json-pointer',
  'regex',
] as const;

export type BuiltInFormat = (typeof STRING_FORMATS)[number];

const FITS_32_BITS = all([
  { is: 'compare', measure: 'value', operator: '>=', limit: -(2 ** 31) },
  { is: 'compare', measure: 'value', operator: '<=', limit: 2 ** 31 - 1 },
]);

/** In PHP, an integer that does not fit is decoded as a float. In TypeScript the bounds are rounded, as all numbers are. */
const FITS_64_BITS = expression((value) => (value as JsonNumber) >= -(2n ** 63n) && (value as JsonNumber) < 2n ** 63n, {
  php: ({ code, value }) => code`(\is_int(${value}) || \abs(${value}) < 2 ** 63)`,
  typescript: ({ code, value }) => code`(Math.abs(${value}) <= 2 ** 63)`,
});

export const format: ValueKeyword<string> = {
  on: STRING | NUMBER,
  vocabulary: 'format',
  read: (value) => value.text(),
  rules(name, { options, keywords }) {
    const failsAs = (predicate: Predicate): Assertion => assertion(predicate, 'format', { value: name });
    const own = options.formats.get(name);
    const pattern = own?.pattern === undefined ? undefined : parsePattern(own.pattern);
    const ofText = (predicate: Predicate): (Assertion & Rule)[] => [
      { ...failsAs(unlessTooLong(predicate, keywords)), on: STRING },
    ];
    if (typeof pattern === 'object') return ofText(matches(pattern));
    if (STRING_FORMATS.some((known) => known === name) || own?.call) return ofText({ is: 'format', name });
    return name === 'int32' || name === 'int64'
      ? [{ ...failsAs(name === 'int32' ? FITS_32_BITS : FITS_64_BITS), on: NUMBER }]
      : [];
  },
  facts(name, { options }) {
    const own = options.formats.get(name);
    return own
      ? [
          ['format', name],
          ['formatRule', { ...own }],
        ]
      : [['format', name]];
  },
  compare: () => undefined,
};
