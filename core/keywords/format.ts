import { ANY, INTEGER, NUMBER, STRING } from '../ir/kinds.ts';
import { parsePattern } from '../ir/pattern.ts';
import type { Assertion, Predicate, Rule } from '../ir/plan.ts';
import { all, matches } from '../ir/predicates.ts';
import * as addresses from '../runtime/typescript/text/addresses.ts';
import * as texts from '../runtime/typescript/text/formats.ts';
import type { Keywords } from '../schema/keywords/keywords.ts';
import { fitsInt64 } from '../support/decimal.ts';
import type { JsonNumber } from '../support/json.ts';
import { isNumber } from '../support/json.ts';
import { assertion } from './assertion.ts';
import { expression } from './expression.ts';
import type { SchemaContext, ValueKeyword } from './keyword.ts';
import { unlessTooLong } from './too-long.ts';

/** The compiler judges a text with the very code that TypeScript models run. */
const STRING_FORMATS = {
  'date-time': texts.isDateTime,
  date: texts.isDate,
  time: texts.isTime,
  duration: texts.isDuration,
  email: addresses.isEmail,
  'idn-email': addresses.isIdnEmail,
  hostname: addresses.isHostname,
  'idn-hostname': addresses.isIdnHostname,
  ipv4: addresses.isIpv4,
  ipv6: addresses.isIpv6,
  uri: addresses.isUri,
  'uri-reference': addresses.isUriReference,
  iri: addresses.isIri,
  'iri-reference': addresses.isIriReference,
  'uri-template': addresses.isUriTemplate,
  uuid: texts.isUuid,
  'json-pointer': texts.isJsonPointer,
  'relative-json-pointer': texts.isRelativeJsonPointer,
  regex: texts.isRegex,
};

export type BuiltInFormat = keyof typeof STRING_FORMATS;

/** Nothing for a format that is not built in. */
export function hasFormat(name: string, text: string): boolean | undefined {
  return Object.hasOwn(STRING_FORMATS, name) ? STRING_FORMATS[name as BuiltInFormat](text) : undefined;
}

const FITS_32_BITS = all([
  { is: 'compare', measure: 'value', operator: '>=', limit: -(2 ** 31) },
  { is: 'compare', measure: 'value', operator: '<=', limit: 2 ** 31 - 1 },
]);

/** In PHP, an integer that does not fit is decoded as a float. In TypeScript the bounds are rounded, as all numbers are. */
const FITS_64_BITS = expression((value) => (value as JsonNumber) >= -(2n ** 63n) && (value as JsonNumber) < 2n ** 63n, {
  php: ({ code, value }) => code`(\is_int(${value}) || \abs(${value}) < 2 ** 63)`,
  typescript: ({ code, value }) => code`(Math.abs(${value}) <= 2 ** 63)`,
});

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
    const pattern = own?.pattern === undefined ? undefined : parsePattern(own.pattern);
    const ofText = (predicate: Predicate): (Assertion & Rule)[] => [
      { ...failsAs(unlessTooLong(predicate, keywords)), on: STRING },
    ];
    if (typeof pattern === 'object') return ofText(matches(pattern));
    if (Object.hasOwn(STRING_FORMATS, name) || own?.call) return ofText({ is: 'format', name });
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
          ['formatRule', { ...own }],
        ]
      : [['format', name]];
  },
  compare: () => undefined,
};
