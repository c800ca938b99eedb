import type { Kinds } from '../../ir/kinds.ts';
import { ARRAY, BOOLEAN, FRACTION, INTEGER, NULL, NUMBER, OBJECT, STRING } from '../../ir/kinds.ts';
import type { Predicate, Rule } from '../../ir/plan.ts';
import { ALWAYS, all, any, isKind, NEVER, narrow, not, one } from '../../ir/predicates.ts';
import type { SchemaNode } from '../../schema/graph/node.ts';
import { reachable } from '../../support/collections.ts';
import { memoized } from '../../support/memo.ts';
import { planOf } from '../plan-of.ts';
import { kindsOf } from './inferred-constraints.ts';
import { inlinePlan, satisfies } from './validity.ts';
import { remembersVerdicts } from './verdict-caching.ts';

/** What one schema asks of a value of known kinds by itself. */
export interface OwnRules {
  readonly node: SchemaNode;
  readonly required: readonly string[];
  readonly predicates: readonly Predicate[];
  /** The rules that go through members or items. */
  readonly loops: readonly Rule[];
  /** The schemas that the value must satisfy as well. */
  readonly parts: readonly SchemaNode[];
}

/** As `narrow`, and it knows which kinds a schema can accept. */
function givenKinds(predicate: Predicate, kinds: Kinds): Predicate {
  const within = (part: Predicate): Predicate => givenKinds(part, kinds);
  switch (predicate.is) {
    case 'valid':
      return kindsOf(predicate.schema.node) & kinds ? predicate : NEVER;
    case 'not':
      return not(within(predicate.predicate));
    case 'all':
    case 'any':
    case 'one':
      return narrow({ all, any, one }[predicate.is](predicate.predicates.map(within)), kinds);
    default:
      return narrow(predicate, kinds);
  }
}

function predicateOf(rule: Rule): Predicate | undefined {
  if (rule.do === 'apply') return { is: 'valid', schema: rule.schema };
  if (rule.do !== 'assert') return undefined;
  if (rule.failure.method !== 'allOf') return rule.predicate;
  const branches = rule.failure.details.flatMap((detail) => ('schema' in detail ? (detail.schema ?? []) : []));
  return all(branches.map((schema) => (inlinePlan(schema) ? satisfies(schema) : { is: 'valid', schema })));
}

function findOwnRules(node: SchemaNode, kinds: Kinds): OwnRules {
  const plan = planOf(node);
  const rules = plan.rules.filter(({ on }) => on & kinds);
  const isRequired = (rule: Rule): boolean => rule.do === 'assert' && rule.failure.method === 'required';
  const conditions = rules.map((rule) => {
    const predicate = isRequired(rule) ? undefined : predicateOf(rule);
    return predicate ? any([not(isKind(rule.on)), predicate]) : ALWAYS;
  });
  const whole = givenKinds(all([isKind(plan.kinds), ...conditions]), kinds);
  const predicates: Predicate[] = [];
  const parts: SchemaNode[] = [];
  for (const predicate of whole.is === 'all' ? whole.predicates : [whole]) {
    // The work of a schema that keeps its verdicts is linear only inside its own function.
    if (predicate.is === 'valid' && !remembersVerdicts(predicate.schema.node)) parts.push(predicate.schema.node);
    else if (predicate !== ALWAYS) predicates.push(predicate);
  }
  return {
    node,
    required: rules.some(isRequired) ? (node.keywords.required ?? []) : [],
    predicates,
    loops: rules.filter((rule) => rule.do !== 'assert' && rule.do !== 'apply'),
    parts,
  };
}

const KIND_GROUPS = [OBJECT, ARRAY, STRING, NUMBER, INTEGER, FRACTION, BOOLEAN, NULL];
const FINDERS = new Map(KIND_GROUPS.map((kinds) => [kinds, memoized((node: SchemaNode) => findOwnRules(node, kinds))]));

/**
 * All that some schemas without filters ask of a value of one JSON type: their own rules, and those of each schema that it
 * must then satisfy too, as a reference, a branch of `allOf`, or the one branch of a choice that takes the type.
 */
export function flatRulesOf(nodes: readonly SchemaNode[], kinds: Kinds): OwnRules[] {
  const own = FINDERS.get(kinds) ?? ((node: SchemaNode): OwnRules => findOwnRules(node, kinds));
  const direct = nodes.map(own);
  const hasParts = direct.length > 1 || direct.some(({ parts }) => parts.length > 0);
  return (hasParts ? reachable(nodes, (node) => own(node).parts).map(own) : direct).filter(
    ({ required, predicates, loops }) => required.length + predicates.length + loops.length > 0,
  );
}
