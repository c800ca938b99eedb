import type { OwnRules } from '../../checks/analysis/flat-rules.ts';
import { inlinePlan } from '../../checks/analysis/validity.ts';
import { STRING } from '../../ir/kinds.ts';
import type { Predicate, Subschema } from '../../ir/plan.ts';
import { all } from '../../ir/predicates.ts';
import { expression } from '../../keywords/expression.ts';
import { IS_UNIQUE } from '../../keywords/unique-items.ts';
import { sole } from '../../support/collections.ts';
import type { Json } from '../../support/json.ts';
import { isList } from '../../support/json.ts';

function holdsStrings(list: Json): list is string[] {
  return isList(list) && list.every((item) => typeof item === 'string');
}

function onlyInPhp(): never {
  throw new Error('Only PHP checks a value while it reads it.');
}

const HOLDS_STRINGS = expression(holdsStrings, {
  php: ({ code, value, runtime }) => code`${runtime('Model\\OnePass::areStrings')}(${value})`,
  typescript: onlyInPhp,
});

const HOLDS_UNIQUE_STRINGS = expression((list) => holdsStrings(list) && new Set(list).size === list.length, {
  php: ({ code, value, runtime }) => code`${runtime('Model\\OnePass::areUniqueStrings')}(${value})`,
  typescript: onlyInPhp,
});

/** All rules of a list whose items are any strings. That most common list needs no function of its own. */
export function conditionForStrings(
  rules: readonly OwnRules[],
  items: readonly (Subschema | undefined)[],
): Predicate | undefined {
  const only = sole(items);
  const plan = only && inlinePlan(only);
  if (plan?.kinds !== STRING || plan.rules.length > 0) return undefined;
  const predicates = rules.flatMap((own) => own.predicates);
  const others = predicates.filter((predicate) => predicate !== IS_UNIQUE);
  return all([others.length < predicates.length ? HOLDS_UNIQUE_STRINGS : HOLDS_STRINGS, ...others]);
}
