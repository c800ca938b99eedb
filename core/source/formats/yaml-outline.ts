import type { Json } from '../../support/json.ts';

/** A member of a mapping, an item of a list, or the root. */
export interface Entry {
  /** For an item, its index. */
  readonly key: string;
  /** Where its key or the item starts, counted from the entry around it. An edit then moves only few entries. */
  readonly offset: number;
  readonly inner: Outline | undefined;
}

/** Where the parts of a mapping or a list are written. */
export interface Outline {
  readonly entries: readonly Entry[];
  /** Set for a block mapping without an anchor or a tag, whose keys each start a line. Only such a one is read in part. */
  readonly indent?: number | undefined;
  /** Set for an alias: the index in `links` of its anchor, from which the entries count. */
  readonly anchor?: number;
}

/** A key that its mapping already has. */
export interface Repeat {
  readonly key: string;
  readonly firstOffset: number;
  readonly offset: number;
}

/** What is kept of a YAML text: enough to find a place in it, and to read its next version in part. */
export interface OutlinedYaml {
  readonly text: string;
  readonly value: Json;
  readonly root: Entry;
  /** The offset of each entry that has an anchor or is an alias. */
  readonly links: readonly number[];
  readonly repeats: readonly Repeat[];
  /** The number of values as they are written. */
  readonly written: number;
  /** The number of values with aliases expanded. */
  readonly expanded: number;
}

export function offsetIn({ root, links }: OutlinedYaml, path: readonly string[]): number {
  let { offset, inner } = root;
  for (const segment of path) {
    const entry = inner?.entries.findLast(({ key }) => key === segment);
    if (!inner || !entry) break;
    offset = (inner.anchor === undefined ? offset : (links[inner.anchor] ?? 0)) + entry.offset;
    inner = entry.inner;
  }
  return offset;
}
