import { ARRAY, OBJECT, SCALAR } from '../../ir/kinds.ts';
import { holdsSchemas } from '../../keywords/applicators.ts';
import { innerChildren, inPlaceChildren, partsOf, referredBy, unwrap } from '../../schema/graph/edges.ts';
import type { SchemaNode } from '../../schema/graph/node.ts';
import { isDefined } from '../../support/collections.ts';
import { memoized } from '../../support/memo.ts';
import { bestSwitch, ofKind } from '../dispatch/composition-test.ts';
import { subschema } from '../subschema.ts';
import { inlinePlan } from './validity.ts';

/** Past this many schemas a search stops and assumes the worst, which costs a little speed and nothing else. */
const BUDGET = 3000;
const ANY_MEMBER = Symbol('any member');
const ANY_ITEM = Symbol('any item');

/** Where validation goes on: a referenced schema for the same value, or a member or the items. */
type Continuation = SchemaNode | string | typeof ANY_MEMBER | typeof ANY_ITEM;

function isCompound(node: SchemaNode | undefined): boolean {
  return node !== undefined && !inlinePlan(subschema(node));
}

function ownContinuations({ keywords }: SchemaNode): Continuation[] {
  const members = [keywords.additionalProperties, keywords.unevaluatedProperties];
  const items = [keywords.items, keywords.unevaluatedItems, keywords.contains, ...(keywords.prefixItems ?? [])];
  const patterns = (keywords.patternProperties ?? []).map(({ schema }) => schema);
  return [
    ...[...(keywords.properties ?? [])].filter(([, schema]) => isCompound(schema)).map(([key]) => key),
    ...([...members, ...patterns].some(isCompound) ? [ANY_MEMBER] : []),
    ...(items.some(isCompound) ? [ANY_ITEM] : []),
  ] as Continuation[];
}

/** Breadth first, so that what is near is found within the budget. */
function around(start: SchemaNode, next: (node: SchemaNode) => readonly SchemaNode[], budget: number): Set<SchemaNode> {
  const seen = new Set([start]);
  for (const node of seen) {
    if (seen.size > budget) break;
    for (const follower of next(node)) seen.add(follower);
  }
  return seen;
}

const continuationsOf = memoized((start: SchemaNode): ReadonlySet<Continuation> => {
  const nodes = [...around(start, (node) => [...inPlaceChildren(node), ...referredBy(node)], 200)];
  return new Set([...nodes.filter(isCompound), ...nodes.flatMap(ownContinuations)]);
});

function meet(routes: readonly ReadonlySet<Continuation>[]): boolean {
  const seen = new Set<Continuation>();
  let hasMembers = false;
  for (const route of routes) {
    const ownMembers = [...route].some((place) => typeof place === 'string');
    if ((route.has(ANY_MEMBER) && hasMembers) || (ownMembers && seen.has(ANY_MEMBER))) return true;
    if ([...route].some((place) => seen.has(place))) return true;
    for (const place of route) seen.add(place);
    hasMembers ||= ownMembers;
  }
  return false;
}

/** The sets of branches that can be tried on one value. */
function rivalries(nodes: readonly SchemaNode[]): SchemaNode[][] {
  const branches = nodes.map((node) => subschema(node));
  const objects = ofKind(branches, OBJECT);
  const found = bestSwitch(objects);
  const forObjects = found ? [...found.cases.map((entry) => entry.branches), found.otherwise] : [objects];
  return [...forObjects, ofKind(branches, ARRAY), ofKind(branches, SCALAR)].map((group) =>
    group.map(({ node }) => node),
  );
}

/** Whether two routes from this schema can check the same value against the same schema. */
const hasConvergingRoutes = memoized((node: SchemaNode): boolean => {
  const { keywords } = node;
  const together = (nodes: readonly (SchemaNode | undefined)[]): Set<Continuation> =>
    new Set(nodes.filter(isDefined).flatMap((part) => [...continuationsOf(unwrap(part))]));
  const apart = (nodes: readonly (SchemaNode | undefined)[]): Set<Continuation>[] =>
    nodes.map((part) => together([part]));
  const choices = [keywords.anyOf, keywords.oneOf].filter(isDefined);
  const singles = [...partsOf(node), keywords.not, keywords.if, ...(keywords.dependentSchemas?.values() ?? [])].filter(
    isDefined,
  );
  const repeats = keywords.unevaluatedProperties ?? keywords.unevaluatedItems;
  if (repeats && (choices.length > 0 || keywords.if || keywords.contains)) return true;
  if (keywords.contains && isCompound(keywords.contains) && isCompound(keywords.items)) return true;
  const patterned = (keywords.patternProperties ?? []).filter(({ schema }) => isCompound(schema)).length;
  if (patterned > 1 && innerChildren(node).some((child) => unwrap(child) === node)) return true;
  if (choices.length + singles.length === 0) return false;
  if (choices.flatMap(rivalries).some((rivals) => rivals.length > 1 && meet(apart(rivals)))) return true;
  return meet([
    new Set(ownContinuations(node)),
    ...apart(singles),
    together([keywords.then, keywords.else]),
    ...choices.map(together),
  ]);
});

/**
 * One fork repeats work a fixed number of times. Forks behind each other, or one that comes back to itself, repeat it
 * exponentially, so the outer one keeps its verdicts while a value is checked.
 */
export function remembersVerdicts(node: SchemaNode): boolean {
  return (node.keywords.references !== undefined || holdsSchemas(node.keywords)) && forksRepeatedly(node);
}

const forksRepeatedly = memoized((start: SchemaNode): boolean => {
  if (!hasConvergingRoutes(start)) return false;
  const seen = new Set<SchemaNode>();
  const queue: [SchemaNode, boolean][] = [[start, false]];
  for (const [node, isBehindReference] of queue) {
    if (isBehindReference && hasConvergingRoutes(node)) return true;
    if (queue.length > BUDGET) return true;
    for (const child of [...inPlaceChildren(node), ...innerChildren(node)]) queue.push([child, isBehindReference]);
    for (const target of referredBy(node)) if (!seen.has(target) && seen.add(target)) queue.push([target, true]);
  }
  return false;
});
