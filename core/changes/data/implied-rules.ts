import { covers, FRACTION, INTEGER } from '../../ir/kinds.ts';
import { matchesEverything } from '../../ir/pattern.ts';
import type { Bound, Measure } from '../../ir/plan.ts';
import { VALUE_KEYWORDS } from '../../keywords/index.ts';
import { isMultipleOf } from '../../support/decimal.ts';
import type { Json } from '../../support/json.ts';
import { canonical, isList, isNumber } from '../../support/json.ts';
import { compares } from '../../values/interpreter.ts';
import { type LockedSchema, madeUp } from '../../values/locked/locked-schema.ts';
import { boundsOf, kindsRuledBy } from '../../values/locked/rules.ts';
import { typeOfSchema } from '../../values/locked/structure.ts';
import { patternOf } from '../../values/patterns.ts';
import {
  ANYTHING,
  closedParts,
  dependentSchemas,
  itemSchemas,
  listedMemberValues,
  narrowed,
  requiredKeys,
  type Variant,
  wholeRange,
} from '../../values/variants.ts';

/** The range of a size, with what `required`, a closed object or a closed tuple adds to the bounds. */
function rangeOf(variant: Variant, measure: Measure): [number, number] {
  const [min, max] = wholeRange(variant, measure);
  if (measure === 'properties') {
    const closed = closedParts(variant);
    return [
      Math.max(min, requiredKeys(variant).length),
      Math.min(max, ...closed.map((part) => part.children('properties').size)),
    ];
  }
  const end = Math.max(0, ...variant.parts.map((part) => part.children('prefixItems').size));
  return [
    min,
    measure === 'items' && narrowed(ANYTHING, itemSchemas(variant, end)).length === 0 ? Math.min(max, end) : max,
  ];
}

function impliesBound(variant: Variant, { measure, operator, limit }: Bound): boolean {
  const isStated = variant.parts
    .flatMap((part) => part.rules.flatMap((rule) => boundsOf(part, rule)))
    .some(
      (own) =>
        own.measure === measure &&
        own.operator[0] === operator[0] &&
        (compares(own.limit, operator, limit) || (own.operator === operator && own.limit === limit)),
    );
  if (isStated || (measure === 'value' && variant.kinds & FRACTION)) return isStated;
  const edge = rangeOf(variant, measure)[operator[0] === '>' ? 0 : 1];
  return Number.isSafeInteger(edge) && compares(edge, operator, limit);
}

/** The entries of `required` or `dependentRequired` that a value of the variant may break, as JSON. */
export function unmetEntries(variant: Variant, schema: LockedSchema, rule: string): string[] {
  const required = new Set(requiredKeys(variant));
  const isMet = (entry: Json): boolean => {
    if (!isList(entry)) return required.has(String(entry));
    const [key, needed] = entry.map(String) as [string, string];
    const dependents = dependentSchemas(variant, key);
    const present = narrowed(variant, [madeUp({ type: 'object', required: key }), ...dependents]);
    return (
      listedMemberValues(variant, key)?.length === 0 || present.every((each) => requiredKeys(each).includes(needed))
    );
  };
  return schema
    .values(rule)
    .filter((entry) => !isMet(entry))
    .map(canonical);
}

/** Whether all values of a variant, which are too many to try, follow a rule that holds no schema. */
export function impliesRule(variant: Variant, schema: LockedSchema, rule: string): boolean {
  const kinds = variant.kinds & kindsRuledBy(schema, rule);
  if (kinds === 0) return true;
  if (rule === 'type' || rule === 'never') return covers(typeOfSchema(schema), kinds);
  const bounds = boundsOf(schema, rule);
  if (bounds.length > 0) return bounds.every((bound) => impliesBound(variant, bound));
  const { compare } = VALUE_KEYWORDS.get(rule) ?? {};
  if (compare === 'requires') return unmetEntries(variant, schema, rule).length === 0;
  const asked = schema.value(rule) ?? null;
  if (rule === 'uniqueItems' && rangeOf(variant, 'items')[1] < 2) return true;
  if (rule === 'multipleOf' && kinds === INTEGER && isNumber(asked) && isMultipleOf(1, asked)) return true;
  if (rule === 'pattern' && [patternOf(String(asked))].some((pattern) => pattern && matchesEverything(pattern)))
    return true;
  const textOf = ({ facts }: LockedSchema): string =>
    `${facts.get(rule)} ${rule === 'format' && facts.get('formatRule')}`;
  return variant.parts.some(
    (part) =>
      part.facts.has(rule) &&
      (textOf(part) === textOf(schema) || (typeof compare === 'function' && compare(part.value(rule), asked))),
  );
}
