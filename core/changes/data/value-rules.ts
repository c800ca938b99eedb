import { compares, patternMatches, sizeOf } from '../../checks/analysis/interpreter.ts';
import { ANY, type Kinds, kindOf, kindsNamed, NONE, NUMBER, STRING } from '../../ir/kinds.ts';
import { type Pattern, parsePattern } from '../../ir/pattern.ts';
import type { Operator } from '../../ir/plan.ts';
import type { BoundMeasure } from '../../keywords/bounds.ts';
import { BOUNDS, MEASURED } from '../../keywords/bounds.ts';
import { VALUE_KEYWORDS } from '../../keywords/index.ts';
import { getOrCreate } from '../../support/collections.ts';
import { isMultipleOf } from '../../support/decimal.ts';
import { canonical, isList, isNumber, type Json, type JsonNumber, member, narrowInteger } from '../../support/json.ts';
import type { LockedSchema } from '../lock-graph.ts';
import { STRING_FORMATS } from './formats.ts';

/** Undefined where only generated code can tell, as for a filter. */
export type Verdict = boolean | undefined;

export interface Bound {
  readonly measure: BoundMeasure;
  readonly operator: Operator;
  readonly limit: JsonNumber;
}

/** These are read together with the schemas that they belong to. */
const STRUCTURAL = new Set([
  'nullable',
  'overlaps',
  'tolerant',
  'discriminator',
  'closed',
  'minContains',
  'maxContains',
  'formatRule',
]);
/** Beyond this length, a repeated group could backtrack for ever. */
const MAX_RISKY_TEXT = 24;

const patterns = new Map<string, Pattern | string>();

export function patternOf(text: string): Pattern | undefined {
  const pattern = getOrCreate(patterns, text, () => parsePattern(text));
  return typeof pattern === 'string' ? undefined : pattern;
}

export function matchesPattern(source: string, text: string): Verdict {
  const pattern = patternOf(source);
  if (!pattern || (text.length > MAX_RISKY_TEXT && /\)[+*{]/.test(source))) return undefined;
  try {
    return patternMatches(pattern, text);
  } catch {
    return undefined;
  }
}

export function typeOfSchema(schema: LockedSchema): Kinds {
  const names = schema.value('type');
  if (schema.facts.has('never') || names === '') return NONE;
  return names === undefined ? ANY : kindsNamed(String(names).split(' ') as Parameters<typeof kindsNamed>[0]);
}

export function boundsOf(schema: LockedSchema, rule: string): Bound[] {
  const limit = schema.value(rule);
  const half = rule === 'format' && (limit === 'int32' || limit === 'int64') && 2n ** (BigInt(limit.slice(3)) - 1n);
  if (half)
    return [
      { measure: 'value', operator: '>=', limit: narrowInteger(-half) },
      { measure: 'value', operator: '<=', limit: narrowInteger(half - 1n) },
    ];
  return BOUNDS.flatMap(([name, measure, operator]) =>
    name === rule && isNumber(limit) ? { measure, operator, limit } : [],
  );
}

/** The kinds of value that a rule says anything about. */
export function kindsRuledBy(schema: LockedSchema, rule: string): Kinds {
  if (STRUCTURAL.has(rule)) return NONE;
  if (rule !== 'format') return VALUE_KEYWORDS.get(rule)?.on ?? ANY;
  if (schema.facts.has('formatRule') || STRING_FORMATS.has(String(schema.value(rule)))) return STRING;
  return boundsOf(schema, rule).length > 0 ? NUMBER : NONE;
}

/** Whether a value follows one of the rules that hold no schema. */
export function follows(value: Json, schema: LockedSchema, rule: string): Verdict {
  if (!(kindsRuledBy(schema, rule) & kindOf(value))) return true;
  const bounds = boundsOf(schema, rule);
  if (bounds.length > 0)
    return bounds.every(
      ({ measure, operator, limit }) =>
        !(MEASURED[measure] & kindOf(value)) || compares(sizeOf(value, measure), operator, limit),
    );
  const has = (key: Json | undefined): boolean => member(value, String(key)) !== undefined;
  switch (rule) {
    case 'never':
    case 'type':
      return (typeOfSchema(schema) & kindOf(value)) !== 0;
    case 'enum':
    case 'const':
      return schema.facts.get(rule)?.includes(canonical(value));
    case 'required':
      return schema.values(rule).every(has);
    case 'dependentRequired':
      return schema.values(rule).every((pair) => isList(pair) && (!has(pair[0]) || has(pair[1])));
    case 'multipleOf':
      return isMultipleOf(value as JsonNumber, schema.value(rule) as JsonNumber);
    case 'pattern':
      return matchesPattern(String(schema.value(rule)), value as string);
    case 'format':
      return schema.facts.has('formatRule')
        ? undefined
        : STRING_FORMATS.get(String(schema.value(rule)))?.[0](value as string);
    case 'uniqueItems':
      return isList(value) && new Set(value.map(canonical)).size === value.length;
    default:
      return undefined;
  }
}
