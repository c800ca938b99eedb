import type { Kinds } from '../ir/kinds.ts';
import { ANY, NONE, NULL } from '../ir/kinds.ts';
import type { Check, CheckPlan, Rule } from '../ir/plan.ts';
import { ALWAYS, narrow } from '../ir/predicates.ts';
import type { ValueKeywordName } from '../keywords/index.ts';
import { VALUE_KEYWORDS } from '../keywords/index.ts';
import { contextOf } from '../schema/graph/context.ts';
import type { SchemaNode } from '../schema/graph/node.ts';
import { resultKinds } from '../schema/keywords/filters.ts';
import type { Constraints, Keywords } from '../schema/keywords/keywords.ts';
import { constraintNames } from '../schema/keywords/keywords.ts';

/** Turns some keywords of a schema into checks. */
export interface Planner {
  /** It takes part when a schema has any of these. */
  readonly names: readonly (keyof Constraints)[];
  /** The kinds of value that it says anything about. A check may narrow them. */
  readonly on: Kinds;
  checks(keywords: Keywords, node: SchemaNode): readonly (Check | Rule)[];
}

/** The planners of the keywords that hold no schema: those that follow an applicator, or else those that come first. */
export function valuePlanners(after?: string): Planner[] {
  return [...VALUE_KEYWORDS].flatMap(([key, keyword]): Planner[] => {
    const name = key as ValueKeywordName;
    return keyword.after === after
      ? [{ names: [name], on: keyword.on, checks: (keywords, node) => keyword.rules(keywords[name], contextOf(node)) }]
      : [];
  });
}

/** `typed` has the keywords that say which kinds of value are valid. */
export function planWith(planners: readonly Planner[], node: SchemaNode, typed = node.keywords): CheckPlan {
  const { keywords } = node;
  const { type = ANY, never } = typed;
  const checked = (never ? NONE : type | resultKinds(keywords.filters)) & ~(keywords.nullable ? NULL : NONE);
  const stated = constraintNames(keywords).filter((name) => keywords[name] !== undefined);
  const rules: Rule[] = [];
  for (const planner of planners) {
    if (!(planner.on & checked) || !stated.some((name) => planner.names.includes(name))) continue;
    for (const check of planner.checks(keywords, node)) {
      const on = ('on' in check ? check.on : planner.on) & checked;
      const rule: Rule =
        check.do === 'assert'
          ? { do: check.do, predicate: narrow(check.predicate, on), failure: check.failure, on }
          : { ...check, on };
      if (on !== NONE && (rule.do !== 'assert' || rule.predicate !== ALWAYS)) rules.push(rule);
    }
  }
  return { kinds: checked | (keywords.nullable ? NULL : NONE), rules };
}
