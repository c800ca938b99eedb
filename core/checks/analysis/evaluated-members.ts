import type { Kinds } from '../../ir/kinds.ts';
import type { Predicate, Remainder } from '../../ir/plan.ts';
import { ALWAYS, aboutPlace, all, among, any, NEVER } from '../../ir/predicates.ts';
import { partsOf, unwrap } from '../../schema/graph/edges.ts';
import type { SchemaNode } from '../../schema/graph/node.ts';
import { getOrCreate, isDefined, reachable } from '../../support/collections.ts';
import { choicesOf } from '../dispatch/alternatives.ts';
import { subschema } from '../subschema.ts';
import { satisfies } from './validity.ts';

/** What a schema evaluates by its own keywords: names apart, and a predicate for the rest. */
export interface Coverage {
  readonly keys?: readonly string[];
  readonly predicate: Predicate;
}

interface Edge {
  readonly node: SchemaNode;
  readonly when: Predicate;
}

function edgesOf(node: SchemaNode, kind: Kinds): Edge[] {
  const { if: condition } = node.keywords;
  const options = choicesOf(node, kind).flatMap((choice) => choice.options);
  return [
    ...partsOf(node).map((part) => ({ node: unwrap(part), when: ALWAYS })),
    ...(condition ? [{ node: unwrap(condition), when: satisfies(subschema(condition), kind) }] : []),
    ...options.map(({ schema, when }) => schema && { node: schema.node, when }).filter(isDefined),
  ];
}

/** The schemas that apply to the same value as `start`, each before those that it applies. */
function inPlaceOrder(start: SchemaNode, edges: (node: SchemaNode) => Edge[]): SchemaNode[] {
  const order = [] as SchemaNode[];
  const seen = new Set([start]);
  const path = [{ node: start, rest: edges(start).slice() }];
  for (let step = path.at(-1); step; step = path.at(-1)) {
    const node = step.rest.pop()?.node;
    if (!node) {
      order.push(step.node);
      path.pop();
    } else if (!seen.has(node)) {
      seen.add(node);
      path.push({ node, rest: edges(node).slice() });
    }
  }
  return order.reverse();
}

/**
 * Works out at generation time which members or items count as evaluated, so that no annotations are collected at run
 * time. A schema that applies only sometimes gets a flag; flags build on each other, which keeps diamonds linear.
 */
export function evaluatedBy(
  start: SchemaNode,
  kind: Kinds,
  ownCoverageOf: (node: SchemaNode) => Coverage,
): Pick<Remainder, 'flags' | 'isEvaluated'> {
  const known = new Map<SchemaNode, Edge[]>();
  const edges = (node: SchemaNode): Edge[] => getOrCreate(known, node, () => edgesOf(node, kind));
  const order = inPlaceOrder(start, edges);
  const certain = new Set(
    reachable([start], (node) => edges(node).flatMap((edge) => (edge.when === ALWAYS ? edge.node : []))),
  );
  const certainKeys = new Set([...certain].flatMap((node) => ownCoverageOf(node).keys ?? []));
  const coverageOf = (node: SchemaNode): Coverage => {
    const { keys = [], predicate } = ownCoverageOf(node);
    return { keys: certain.has(node) ? keys : keys.filter((key) => !certainKeys.has(key)), predicate };
  };
  const matters = new Set<SchemaNode>();
  for (const node of order.toReversed()) {
    const { keys, predicate } = coverageOf(node);
    if (keys?.length || predicate !== NEVER || edges(node).some((edge) => matters.has(edge.node))) matters.add(node);
  }

  const routes = new Map<SchemaNode, Predicate[]>([[start, [ALWAYS]]]);
  const flags: Predicate[] = [];
  const covered = new Map<Predicate, { keys: string[]; predicates: Predicate[] }>();
  for (const node of order.filter((candidate) => matters.has(candidate))) {
    let applies = any([...new Set(routes.get(node))]);
    if (applies.is !== 'constant' && applies.is !== 'flag') applies = { is: 'flag', index: flags.push(applies) - 1 };
    for (const edge of edges(node)) getOrCreate(routes, edge.node, () => []).push(all([applies, edge.when]));
    const { keys = [], predicate } = coverageOf(node);
    const group = getOrCreate(covered, applies, () => ({ keys: [], predicates: [] }));
    group.keys = group.keys.concat(keys);
    group.predicates.push(predicate);
  }
  const predicates = [...covered].map(([applies, { keys, predicates }]) =>
    all([applies, any([aboutPlace(among([...new Set(keys)])), ...predicates])]),
  );
  return { flags, isEvaluated: any(predicates) };
}
