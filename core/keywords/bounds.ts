import type { Kinds } from '../ir/kinds.ts';
import { ARRAY, NUMBER, OBJECT, SCALAR, STRING } from '../ir/kinds.ts';
import type { Measure, Operator } from '../ir/plan.ts';
import type { ReportMethod } from '../runtime/typescript-api.ts';
import type { KeywordValue } from '../schema/keywords/keyword-values.ts';
import type { JsonNumber } from '../support/json.ts';
import { isNumber } from '../support/json.ts';
import { assertion } from './assertion.ts';
import type { Comparison, ReadingContext, ValueKeyword } from './keyword.ts';

export const BOUNDS = [
  ['minimum', 'value', '>='],
  ['exclusiveMinimum', 'value', '>'],
  ['maximum', 'value', '<='],
  ['exclusiveMaximum', 'value', '<'],
  ['minLength', 'length', '>='],
  ['maxLength', 'length', '<='],
  ['minItems', 'items', '>='],
  ['maxItems', 'items', '<='],
  ['minProperties', 'properties', '>='],
  ['maxProperties', 'properties', '<='],
] as const satisfies readonly (readonly [ReportMethod, Measure, Operator])[];

type BoundName = (typeof BOUNDS)[number][0];

export const MEASURED: Readonly<Record<Measure, Kinds>> = {
  bytes: STRING,
  value: NUMBER,
  length: STRING,
  items: ARRAY,
  properties: OBJECT,
};

export function comparedAsBound(isLower: boolean): Comparison {
  return (before, after) => isNumber(before) && isNumber(after) && (isLower ? after <= before : after >= before);
}

/** Draft 4 and early OpenAPI make a bound exclusive with a flag beside it. Files mix the two forms. */
function readNumberBound(
  value: KeywordValue,
  operator: Operator,
  { schema, dialect }: ReadingContext,
): JsonNumber | undefined {
  const [inclusive, exclusive] =
    operator[0] === '>' ? [schema.minimum, schema.exclusiveMinimum] : [schema.maximum, schema.exclusiveMaximum];
  const takesFlag = dialect.draft === '4' || dialect.api !== undefined;
  if (operator.endsWith('=')) {
    const limit = value.number();
    return exclusive === true && takesFlag ? undefined : limit;
  }
  if (typeof exclusive !== 'boolean') return value.number();
  if (!takesFlag)
    return value.expected('a number', 'A flag is the form of draft 4: give the bound itself, or set "$schema".');
  return exclusive && isNumber(inclusive) ? inclusive : undefined;
}

function bound(name: BoundName, measure: Measure, operator: Operator): ValueKeyword<JsonNumber> {
  const isLower = operator[0] === '>';
  return {
    on: MEASURED[measure],
    reads: MEASURED[measure] & SCALAR ? 'contents' : 'size',
    read(value, context) {
      if (measure === 'value') return readNumberBound(value, operator, context);
      return isLower ? value.count() || undefined : value.count();
    },
    rules(limit, { isBinary }) {
      const countsBytes = measure === 'length' && isBinary();
      return [
        assertion({ is: 'compare', measure: countsBytes ? 'bytes' : measure, operator, limit }, name, { value: limit }),
      ];
    },
    facts: (limit) => [[name, limit]],
    compare: comparedAsBound(isLower),
    bounds: (limit) => [{ is: 'compare', measure, operator, limit }],
  };
}

export const bounds = Object.fromEntries(
  BOUNDS.map(([name, measure, operator]) => [name, bound(name, measure, operator)]),
) as Record<BoundName, ValueKeyword<JsonNumber>>;
