import { unique } from '../support/collections.ts';
import { classesInType } from './code/types.ts';
import { OPERATIONS } from './lock-format.ts';
import type { LockGraph } from './lock-graph.ts';
import { labelOf } from './operations.ts';

interface Body {
  readonly label: string;
  readonly isSent: boolean;
  readonly classes: readonly string[];
}

function bodiesIn(graph: LockGraph): Body[] {
  return [...graph.factsOf(OPERATIONS)]
    .flatMap(([place, facts]) => [...facts].map(([fact, types]) => ({ place, fact, types })))
    .filter(({ fact }) => fact.includes(':'))
    .map(({ place, fact, types }) => ({
      label: labelOf(place),
      isSent: fact.startsWith('sends'),
      classes: types.flatMap((type) => classesInType(type.slice(1, -1))),
    }));
}

/** For each class, the set of the bodies that have it at any depth, as one bit for each. */
function bodiesByClass(graph: LockGraph, bodies: readonly Body[]): Map<string, bigint> {
  const sets = new Map<string, bigint>();
  const grown = new Set<string>();
  const add = (name: string, more: bigint): void => {
    const known = sets.get(name) ?? 0n;
    if ((known | more) === known) return;
    sets.set(name, known | more);
    grown.add(name);
  };
  for (const [index, { classes }] of bodies.entries()) for (const name of classes) add(name, 1n << BigInt(index));
  for (const name of grown) {
    grown.delete(name);
    for (const used of graph.usedBy(name)) add(used, sets.get(name) ?? 0n);
  }
  return sets;
}

/** Which operations reach which classes, worked out once for all entries of a report. */
export class OperationReach {
  private readonly bodies: readonly Body[];
  private readonly sets: ReadonlyMap<string, bigint>;

  constructor(graph: LockGraph) {
    this.bodies = bodiesIn(graph);
    this.sets = bodiesByClass(graph, this.bodies);
  }

  /** The operations that have one of the classes at any depth, and whether the server sends it in any. */
  of(names: readonly string[]): { labels: string[]; isSent: boolean } {
    const bits = names.reduce((all, name) => all | (this.sets.get(name) ?? 0n), 0n).toString(2);
    const reaching = this.bodies.filter((_, index) => bits.at(-1 - index) === '1');
    return { labels: unique(reaching.map(({ label }) => label)), isSent: reaching.some(({ isSent }) => isSent) };
  }
}
