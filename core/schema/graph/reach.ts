import { reachable } from '../../support/collections.ts';
import { reporting } from '../../support/memo.ts';
import type { SchemaNode } from './node.ts';

/** A memoized function whose stale results are entered in the graph's journal. */
export function journaled<T>(compute: (node: SchemaNode) => T): (node: SchemaNode) => T {
  return reporting(compute, (node) => node.document.graph.journal.add(node));
}

interface Identity {
  /** The same for what an edit puts in its place. */
  readonly id: string;
  readonly isCurrent: boolean;
}

export interface Renewal<Key, Value> {
  readonly old: Key;
  /** The same node as `old`, unless an edit has replaced that. */
  readonly node: Key;
  readonly before: Value;
  readonly value: Value;
}

/** A value for each node that some starts lead to. */
export class Reach<Key extends Identity, Value> {
  readonly values = new Map<Key, Value>();
  private readonly starts: Set<Key>;
  private readonly valueFor: (node: Key, isStart: boolean) => Value;
  private readonly followersOf: (value: Value) => readonly Key[];

  /** `valueFor` must be `journaled`. */
  constructor(
    starts: readonly Key[],
    valueFor: Reach<Key, Value>['valueFor'],
    followersOf: Reach<Key, Value>['followersOf'],
  ) {
    this.starts = new Set(starts);
    this.valueFor = valueFor;
    this.followersOf = followersOf;
    reachable(starts, (node) => {
      const value = valueFor(node, this.starts.has(node));
      this.values.set(node, value);
      return followersOf(value);
    });
  }

  /**
   * Computes the values of the `stale` nodes again, given the successor of each start that an edit has replaced.
   * If the starts may now lead to other schemas than before, it gives nothing and is of no further use.
   */
  renew(stale: readonly Key[], successors: ReadonlyMap<Key, Key>): Renewal<Key, Value>[] | undefined {
    const pending = new Map(successors);
    for (const node of successors.values()) this.starts.add(node);
    for (const node of stale) if (node.isCurrent && this.values.has(node)) pending.set(node, node);
    const renewals: Renewal<Key, Value>[] = [];
    for (const [old, node] of pending) {
      const before = this.values.get(old);
      if (before === undefined) return undefined;
      const value = this.valueFor(node, this.starts.has(node));
      const earlier = this.dependants(before);
      const later = this.dependants(value);
      if (earlier.size !== later.size) return undefined;
      for (const [id, follower] of earlier) {
        const successor = later.get(id);
        if (!successor || (successor !== follower && follower.isCurrent)) return undefined;
        if (successor !== follower) pending.set(follower, successor);
      }
      renewals.push({ old, node, before, value });
    }
    for (const { old, node, value } of renewals) {
      this.values.delete(old);
      this.values.set(node, value);
      if (old !== node) this.starts.delete(old);
    }
    return stale.some((node) => !node.isCurrent && this.values.has(node)) ? undefined : renewals;
  }

  /** The followers that might not be there without this value, by id. */
  private dependants(value: Value): Map<string, Key> {
    const followers = this.followersOf(value).filter((node) => !this.starts.has(node));
    return new Map(followers.map((node) => [node.id, node]));
  }
}
