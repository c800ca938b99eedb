import { getOrCreate, groupBy, unique } from '../../support/collections.ts';
import type { LockGraph } from '../lock-graph.ts';
import type { Travel } from '../roles.ts';
import { operationsIn } from './locked-operation.ts';

/** One operation, in one direction. */
interface Use {
  readonly label: string;
  readonly isSent: boolean;
  readonly classes: readonly string[];
}

function usesIn(graph: LockGraph): Use[] {
  return operationsIn(graph).flatMap(({ label, classUses }) =>
    [...groupBy(classUses, ([, isSent]) => isSent)].map(([isSent, uses]) => ({
      label,
      isSent,
      classes: uses.map(([name]) => name),
    })),
  );
}

/** For each class, the set of the uses that have it at any depth, as one bit for each. */
function usesByClass(graph: LockGraph, uses: readonly Use[]): Map<string, bigint> {
  const sets = new Map<string, bigint>();
  const held = new Map<string, readonly string[]>();
  const grown = new Set<string>();
  const add = (name: string, more: bigint): void => {
    const known = sets.get(name) ?? 0n;
    if ((known | more) === known) return;
    sets.set(name, known | more);
    grown.add(name);
  };
  for (const [index, { classes }] of uses.entries()) for (const name of classes) add(name, 1n << BigInt(index));
  for (const name of grown) {
    grown.delete(name);
    for (const used of getOrCreate(held, name, () => graph.heldBy(name))) add(used, sets.get(name) ?? 0n);
  }
  return sets;
}

/** Which operations reach which classes, worked out once for all entries of a report. */
export class OperationReach {
  private readonly uses: readonly Use[];
  private readonly sets: ReadonlyMap<string, bigint>;

  constructor(graph: LockGraph) {
    this.uses = usesIn(graph);
    this.sets = usesByClass(graph, this.uses);
  }

  /** The operations that have one of the classes at any depth, and which way. */
  of(names: readonly string[]): Travel & { readonly labels: string[] } {
    const bits = names.reduce((all, name) => all | (this.sets.get(name) ?? 0n), 0n).toString(2);
    const reaching = this.uses.filter((_, index) => bits.at(-1 - index) === '1');
    return {
      labels: unique(reaching.map(({ label }) => label)),
      isSent: reaching.some(({ isSent }) => isSent),
      isTaken: reaching.some(({ isSent }) => !isSent),
    };
  }
}
