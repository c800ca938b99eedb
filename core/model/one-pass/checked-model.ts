import { flatRulesOf } from '../../checks/analysis/flat-rules.ts';
import { satisfies, satisfiesOptional } from '../../checks/analysis/validity.ts';
import { remembersVerdicts } from '../../checks/analysis/verdict-caching.ts';
import { OBJECT } from '../../ir/kinds.ts';
import type { Members, Predicate, Rule, Subschema } from '../../ir/plan.ts';
import { aboutPlace, all, any, matches, not, when } from '../../ir/predicates.ts';
import type { SchemaNode } from '../../schema/graph/node.ts';
import { flatMapped, isDefined, unique } from '../../support/collections.ts';
import { rejects } from '../../values/interpreter.ts';
import { patternMatches } from '../../values/patterns.ts';
import type { Property } from '../properties.ts';
import type { CheckedValue } from './checked-value.ts';
import { checkedValue, runsUserCode } from './checked-value.ts';

/** How a model checks an object in the same pass over its members that fills it. */
export interface OnePass {
  /** The schemas whose `required` keys it must have. */
  readonly required: readonly SchemaNode[];
  /** What else must hold for the object as a whole. It is asked first, as the types of properties may rest on it. */
  readonly condition: Predicate;
  readonly properties: ReadonlyMap<string, CheckedValue>;
  /** The members that a schema names and that have no property. */
  readonly unread: ReadonlyMap<string, Predicate>;
  /** For any other member. */
  readonly otherwise: Predicate;
  /** The members have rules of their own, and not only those of a choice, which the pass cannot take apart. */
  readonly coversMembers: boolean;
}

/** The schemas that the rule applies to the member with this key. Nothing if a pattern has no answer. */
function schemasFor(key: string, { properties, patterns, additional }: Members): (Subschema | undefined)[] {
  if (patterns.length === 0) return [properties.get(key) ?? additional].filter(isDefined);
  const verdicts = patterns.map(({ pattern }) => patternMatches(pattern, key));
  if (verdicts.includes(undefined)) return [undefined];
  const named = [properties.get(key), ...patterns.map(({ schema }, index) => (verdicts[index] ? schema : undefined))];
  return (named.some(isDefined) ? named : [additional]).filter(isDefined);
}

function conditionForUnnamed({ patterns, additional }: Members): Predicate {
  const cases = patterns.map(({ pattern, schema }) => ({ isMatch: aboutPlace(matches(pattern)), schema }));
  const [only] = cases.length === 1 ? cases : [];
  if (only) return when(only.isMatch, satisfies(only.schema), satisfiesOptional(additional));
  return all([
    ...cases.map(({ isMatch, schema }) => any([not(isMatch), satisfies(schema)])),
    any([...cases.map(({ isMatch }) => isMatch), satisfiesOptional(additional)]),
  ]);
}

/** A pass that takes the object apart. There is none if a rule needs to see all members at once. */
function memberPass(node: SchemaNode, properties: readonly Property[]): OnePass | undefined {
  const rules = flatRulesOf([node], OBJECT);
  const loops = rules.flatMap((own) => own.loops);
  const members = loops.filter((rule): rule is Rule & Members => rule.do === 'members');
  if (remembersVerdicts(node) || members.length < loops.length) return undefined;
  const checked = new Map<string, CheckedValue>();
  const unread = new Map<string, Predicate>();
  const byKey = new Map(properties.map((property) => [property.key, property]));
  for (const key of unique([...byKey.keys(), ...members.flatMap((rule) => [...rule.properties.keys()])])) {
    const schemas = flatMapped(members, (rule) => schemasFor(key, rule));
    const property = byKey.get(key);
    if (!schemas.every(isDefined)) return undefined;
    if (property?.skipsNull && schemas.some((schema) => rejects(schema.node, null))) return undefined;
    if (property) checked.set(key, checkedValue(schemas, property.type));
    else unread.set(key, all(schemas.map((schema) => satisfies(schema))));
  }
  return {
    required: rules.flatMap((own) => (own.required.length > 0 ? own.node : [])),
    condition: all(rules.flatMap(({ predicates }) => predicates)),
    properties: checked,
    unread,
    coversMembers: members.length > 0 || rules.every(({ predicates }) => predicates.length === 0),
    otherwise: all(members.map(conditionForUnnamed)),
  };
}

/** `apart` says that the object is checked whole, and then filled. Nothing if the user's code could run for invalid data. */
export function onePassOf(node: SchemaNode, properties: readonly Property[]): OnePass | 'apart' | undefined {
  return runsUserCode(node) ? undefined : (memberPass(node, properties) ?? 'apart');
}
