import { ANY, INTEGER, NUMBER, STRING } from '../ir/kinds.ts';
import { parsePattern, patternKey } from '../ir/pattern.ts';
import type { Assertion, Bound, Predicate, Rule } from '../ir/plan.ts';
import { all, matches } from '../ir/predicates.ts';
import * as addresses from '../runtime/typescript/text/addresses.ts';
import * as texts from '../runtime/typescript/text/formats.ts';
import type { Keywords } from '../schema/keywords/keywords.ts';
import { fitsInt64 } from '../support/decimal.ts';
import type { JsonNumber } from '../support/json.ts';
import { isNumber, narrowInteger } from '../support/json.ts';
import { assertion } from './assertion.ts';
import { expression } from './expression.ts';
import type { SchemaContext, ValueKeyword } from './keyword.ts';
import { unlessTooLong } from './too-long.ts';

/** Each with an example. The compiler judges a text with the very code that TypeScript models run. */
const STRING_FORMATS = {
  'date-time': [texts.isDateTime, '2020-01-01T00:00:00Z'],
  date: [texts.isDate, '2020-01-01'],
  time: [texts.isTime, '00:00:00Z'],
  duration: [texts.isDuration, 'P1D'],
  email: [addresses.isEmail, 'a@example.com'],
  'idn-email': [addresses.isIdnEmail, 'ä@example.com'],
  hostname: [addresses.isHostname, 'example.com'],
  'idn-hostname': [addresses.isIdnHostname, 'ä.example'],
  ipv4: [addresses.isIpv4, '192.0.2.1'],
  ipv6: [addresses.isIpv6, '2001:db8::1'],
  uri: [addresses.isUri, 'https://example.com/'],
  'uri-reference': [addresses.isUriReference, '/a'],
  iri: [addresses.isIri, 'https://example.com/ä'],
  'iri-reference': [addresses.isIriReference, '/ä'],
  'uri-template': [addresses.isUriTemplate, '/{a}'],
  uuid: [texts.isUuid, '00000000-0000-4000-8000-000000000000'],
  'json-pointer': [texts.isJsonPointer, '/a'],
  'relative-json-pointer': [texts.isRelativeJsonPointer, '0/a'],
  regex: [texts.isRegex, 'a'],
} as const;

export type BuiltInFormat = keyof typeof STRING_FORMATS;

export function isBuiltInFormat(name: string): name is BuiltInFormat {
  return Object.hasOwn(STRING_FORMATS, name);
}

export function hasFormat(name: BuiltInFormat, text: string): boolean {
  return STRING_FORMATS[name][0](text);
}

function boundsOfBits(bits: bigint): Bound[] {
  const half = 2n ** (bits - 1n);
  return [
    { is: 'compare', measure: 'value', operator: '>=', limit: narrowInteger(-half) },
    { is: 'compare', measure: 'value', operator: '<=', limit: narrowInteger(half - 1n) },
  ];
}

const FITS_32_BITS = all(boundsOfBits(32n));

/** In PHP, an integer that does not fit is decoded as a float. In TypeScript the bounds are rounded, as all numbers are. */
export const FITS_64_BITS = expression(
  (value) => (value as JsonNumber) >= -(2n ** 63n) && (value as JsonNumber) < 2n ** 63n,
  {
    php: ({ code, value }) => code`(\is_int(${value}) || \abs(${value}) < 2 ** 63)`,
    typescript: ({ code, value }) => code`(Math.abs(${value}) <= 2 ** 63)`,
  },
);

/** Whether a getter gives integers beyond 64 bits as floats, since the schema's own limits lie there. */
export function allowsWideIntegers({
  minimum,
  maximum,
  exclusiveMinimum,
  enum: values = [],
  const: only,
}: Keywords): boolean {
  return [minimum, maximum, exclusiveMinimum, only, ...values].some((value) => isNumber(value) && !fitsInt64(value));
}

/** OpenAPI defines `int64`. Elsewhere, and under `tolerant`, it counts only where a getter would give another number. */
function isIdleInt64(name: string, { dialect, options, companions }: SchemaContext): boolean {
  if (name !== 'int64' || options.formats.has(name) || (dialect.api && !options.tolerant)) return false;
  const parts = companions();
  return !parts.some(({ type = ANY }) => (type & NUMBER) === INTEGER) || parts.some(allowsWideIntegers);
}

export const format: ValueKeyword<string> = {
  on: STRING | NUMBER,
  reads: 'contents',
  vocabulary: 'format',
  read: (value) => value.text(),
  rules(name, context) {
    const { options, keywords } = context;
    if (isIdleInt64(name, context)) return [];
    const failsAs = (predicate: Predicate): Assertion => assertion(predicate, 'format', { value: name });
    const own = options.formats.get(name);
    const pattern = own?.pattern === undefined ? undefined : parsePattern(own.pattern, options.patterns);
    const ofText = (predicate: Predicate): (Assertion & Rule)[] => [
      { ...failsAs(unlessTooLong(predicate, keywords)), on: STRING },
    ];
    if (typeof pattern === 'object') return ofText(matches(pattern));
    if (own?.call) return ofText({ is: 'call', callee: own.call });
    if (isBuiltInFormat(name)) return ofText({ is: 'format', name });
    return name === 'int32' || name === 'int64'
      ? [{ ...failsAs(name === 'int32' ? FITS_32_BITS : FITS_64_BITS), on: NUMBER }]
      : [];
  },
  facts(name, context) {
    if (isIdleInt64(name, context)) return [];
    const own = context.options.formats.get(name);
    return own
      ? [
          ['format', name],
          [
            'formatRule',
            { ...own, ...(own.pattern && { pattern: patternKey(own.pattern, context.options.patterns) }) },
          ],
        ]
      : [['format', name]];
  },
  compare: () => undefined,
  examples: (name) => (isBuiltInFormat(name) ? [STRING_FORMATS[name][1]] : []),
  bounds: (name) => (name === 'int32' || name === 'int64' ? boundsOfBits(BigInt(name.slice(3))) : []),
};
