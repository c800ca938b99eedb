import { ANY, type Kinds, OBJECT } from '../../ir/kinds.ts';
import type { Assertion, CheckPlan, Predicate, Rule, Subschema } from '../../ir/plan.ts';
import { ALWAYS, all, any, hasTag, isKind, NEVER, narrow, not } from '../../ir/predicates.ts';
import { APPLICATORS } from '../../keywords/applicators.ts';
import { isBuiltInFormat } from '../../keywords/format.ts';
import { VALUE_KEYWORDS } from '../../keywords/index.ts';
import type { SchemaNode } from '../../schema/graph/node.ts';
import { constraintNames } from '../../schema/keywords/keywords.ts';
import { getOrCreate } from '../../support/collections.ts';
import { memoized } from '../../support/memo.ts';
import { planWith, valuePlanners } from '../planner.ts';
import { subschema } from '../subschema.ts';
import { kindsOf } from './inferred-constraints.ts';
import { listedValues } from './object-constraints.ts';

const MAX_INLINE_RULES = 4;
/** A longer list of values that several schemas refer to is worth a place of its own. */
export const MAX_SHARED_VALUES = 12;

const LEAF_KEYWORDS = new Set(['never', 'type', 'nullable', ...VALUE_KEYWORDS.keys()]);
const LEAF_PLANNERS = [undefined, ...Object.keys(APPLICATORS)].flatMap(valuePlanners);

export interface LeafPlan extends CheckPlan {
  readonly rules: readonly (Rule & Assertion)[];
  /** It is the same object for all schemas with this type and format, which are most. What is made from it can be kept. */
  readonly isUsual?: boolean;
}

const usualPlans = new Map<string, LeafPlan>();

/** The plan of a schema with few rules and no schema inside. It needs no other plan, so a recursive schema can ask for it. */
export const leafPlanOf = memoized((node: SchemaNode): LeafPlan | undefined => {
  const names = constraintNames(node.keywords);
  if (!names.every((name) => LEAF_KEYWORDS.has(name))) return undefined;
  const { type, nullable, format } = node.keywords;
  const hasUsualFormat = format === undefined || (isBuiltInFormat(format) && !node.options.formats.has(format));
  if (hasUsualFormat && names.every((name) => name === 'type' || name === 'nullable' || name === 'format'))
    return getOrCreate(
      usualPlans,
      `${type} ${nullable} ${format}`,
      () => ({ ...planWith(LEAF_PLANNERS, node), isUsual: true }) as LeafPlan,
    );
  const plan = planWith(LEAF_PLANNERS, node) as LeafPlan;
  return plan.rules.length <= MAX_INLINE_RULES ? plan : undefined;
});

/** The plan of a schema that is small enough to stand wherever it is used. */
export function inlinePlan({ node, isReferenced }: Subschema): LeafPlan | undefined {
  return isReferenced && (node.keywords.enum?.length ?? 0) > MAX_SHARED_VALUES ? undefined : leafPlanOf(node);
}

export function acceptsEverything(schema: Subschema): boolean {
  const plan = inlinePlan(schema);
  return plan?.kinds === ANY && plan.rules.length === 0;
}

/** The schema, unless there is none or it asks nothing. */
export function effective(node: SchemaNode | undefined): Subschema | undefined {
  const schema = node && subschema(node);
  return schema && !acceptsEverything(schema) ? schema : undefined;
}

/** A schema that only asks for tags, as most conditions do, as a predicate. */
function tagPredicate({ keywords }: SchemaNode): Predicate | undefined {
  const { properties, required = [], type = ANY } = keywords;
  const asksMore = constraintNames(keywords).some(
    (name) => name !== 'properties' && name !== 'required' && name !== 'type',
  );
  if (!properties || asksMore || properties.size + required.length > MAX_INLINE_RULES) return undefined;
  const predicates: Predicate[] = required.filter((key) => !properties.has(key)).map((key) => ({ is: 'has', key }));
  for (const [key, schema] of properties) {
    const listed = listedValues(schema);
    if (!listed) return undefined;
    predicates.push(any([hasTag(key, [...listed.tags]), required.includes(key) ? NEVER : not({ is: 'has', key })]));
  }
  return all([isKind(type), any([not(isKind(OBJECT)), all(predicates)])]);
}

/** Whether a value of the `known` kinds satisfies the schema. */
export function satisfies(schema: Subschema, known: Kinds = ANY): Predicate {
  const plan = inlinePlan(schema);
  const byTags = plan || schema.isReferenced ? undefined : tagPredicate(schema.node);
  if (byTags) return narrow(byTags, known);
  if (!plan) return kindsOf(schema.node) & known ? { is: 'valid', schema } : NEVER;
  const rules = plan.rules.map(({ on, predicate }) => any([not(isKind(on)), predicate]));
  return narrow(all([isKind(plan.kinds), ...rules]), known);
}

export function satisfiesOptional(schema: Subschema | undefined): Predicate {
  return schema ? satisfies(schema) : ALWAYS;
}
