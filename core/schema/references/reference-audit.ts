import { flatMapped, groupBy, reachable, unique } from '../../support/collections.ts';
import { describePlace, fatal, type Problem } from '../../support/problem.ts';
import { dispatchOf } from '../graph/discriminator.ts';
import { innerChildren, inPlaceChildren, referredBy } from '../graph/edges.ts';
import type { SchemaNode } from '../graph/node.ts';
import { journaled, Reach } from '../graph/reach.ts';
import { linksOf } from './links.ts';

/** A schema with all that is written inside it. */
interface Region {
  readonly problems: readonly Problem[];
  readonly filtered: readonly SchemaNode[];
  readonly targets: readonly SchemaNode[];
  /** The targets that get the very value that the region gets. */
  readonly inPlaceTargets: readonly SchemaNode[];
}

const regionOf = journaled((start: SchemaNode): Region => {
  const nodes = reachable([start], (node) => [...inPlaceChildren(node), ...innerChildren(node)]);
  const problems: Problem[] = [...start.document.problems];
  for (const node of nodes) {
    problems.push(...(node.keywords.problems ?? []), ...linksOf(node).problems, ...(dispatchOf(node)?.problems ?? []));
  }
  return {
    problems,
    filtered: nodes.filter(({ keywords }) => keywords.filters),
    targets: unique(flatMapped(nodes, referredBy)),
    inPlaceTargets: unique(reachable([start], inPlaceChildren).flatMap(referredBy)),
  };
});

/** Where the references in a schema, and in all that is written inside it, lead. */
export function targetsBelow(node: SchemaNode): readonly SchemaNode[] {
  return regionOf(node).targets;
}

/** Whether a filter applies to a value of the schema, or to anything inside that. */
export function reachesFilter(node: SchemaNode): boolean {
  const { facts } = node.document.graph;
  if (!facts.hasFilters()) return false;
  const { filtered, targets } = regionOf(node);
  return filtered.length > 0 || targets.some((target) => facts.leadsToFilter(target));
}

function cycleProblem(cycle: readonly SchemaNode[]): Problem {
  const route = [...cycle.slice(0, 5), ...cycle.slice(0, 1)].map(describePlace);
  if (cycle.length > 5) route.splice(5, 0, '...');
  return fatal(
    `These references form a cycle that consumes no input: ${route.join(' -> ')}.`,
    cycle[0],
    'Validation would never end. A schema may refer to itself only for a property or an item.',
  );
}

function findCycles(starts: readonly SchemaNode[]): Problem[] {
  const problems: Problem[] = [];
  const isOpen = new Map<SchemaNode, boolean>();
  for (const start of starts) {
    if (isOpen.has(start) || regionOf(start).inPlaceTargets.length === 0) continue;
    const path = [{ node: start, next: 0 }];
    isOpen.set(start, true);
    for (let step = path.at(-1); step; step = path.at(-1)) {
      const target = regionOf(step.node).inPlaceTargets[step.next++];
      if (!target) {
        isOpen.set(step.node, false);
        path.pop();
      } else if (!isOpen.has(target)) {
        isOpen.set(target, true);
        path.push({ node: target, next: 0 });
      } else if (isOpen.get(target) && problems.length < 20) {
        const nodes = path.map(({ node }) => node);
        problems.push(cycleProblem(nodes.slice(nodes.indexOf(target))));
      }
    }
  }
  return problems;
}

/** Whether a keyword or a reference in the schema cannot be read, or references below it form a cycle that consumes no input. */
export function isUnreadable(node: SchemaNode): boolean {
  const isFault = (problem: Problem): boolean =>
    !['advice', 'suspicious', 'misnamed'].includes(problem.category) && !node.document.problems.includes(problem);
  return regionOf(node).problems.some(isFault) || findCycles(reachable([node], targetsBelow)).length > 0;
}

function isNotable({ problems, filtered }: Region): boolean {
  return problems.length + filtered.length > 0;
}

function inPlaceIds({ inPlaceTargets }: Region): string {
  return JSON.stringify(inPlaceTargets.map(({ id }) => id));
}

/** The faults of every schema that the roots use. Later stages rely on there being no cycle. */
export class ReferenceAudit {
  readonly cycles: readonly Problem[];
  private readonly regions: Reach<SchemaNode, Region>;
  /** The regions that have a fault or a filter. */
  private readonly notable: Set<Region>;

  constructor(roots: readonly SchemaNode[]) {
    this.regions = new Reach(roots, regionOf, ({ targets }) => targets);
    this.cycles = findCycles([...this.regions.values.keys()]);
    this.notable = new Set([...this.regions.values.values()].filter(isNotable));
  }

  /** The roots, and every schema that a reference leads to. */
  get reached(): SchemaNode[] {
    return [...this.regions.values.keys()];
  }

  get faults(): Problem[] {
    return unique([...this.notable].flatMap(({ problems }) => problems));
  }

  get filtered(): SchemaNode[] {
    return unique([...this.notable].flatMap(({ filtered }) => filtered));
  }

  /** For each schema that is reached: whether a filter lies in it, or behind its references. Empty if none has one. */
  get filterReach(): Map<SchemaNode, boolean> {
    if (this.filtered.length === 0) return new Map();
    const regions = [...this.regions.values];
    const references = regions.flatMap(([from, { targets }]) => targets.map((to) => ({ from, to })));
    const referrers = groupBy(references, ({ to }) => to);
    const own = regions.flatMap(([node, { filtered }]) => (filtered.length > 0 ? node : []));
    const reaching = new Set(reachable(own, (node) => referrers.get(node)?.map(({ from }) => from) ?? []));
    return new Map(regions.map(([node]) => [node, reaching.has(node)]));
  }

  /** As `Reach.renew`. An edit that could make a cycle needs a new audit. */
  renew(stale: readonly SchemaNode[], successors: ReadonlyMap<SchemaNode, SchemaNode>): boolean {
    const renewals = this.regions.renew(stale, successors);
    for (const { before, value } of renewals ?? []) {
      this.notable.delete(before);
      if (isNotable(value)) this.notable.add(value);
    }
    return renewals?.every(({ before, value }) => inPlaceIds(before) === inPlaceIds(value)) ?? false;
  }
}
