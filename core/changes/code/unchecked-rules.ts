import { lacking, unique } from '../../support/collections.ts';
import type { LockedClass } from './members.ts';

/** How the rules that `tolerant` does not check differ, at the places of a class that both versions have. */
export interface UncheckedChanges {
  readonly differ: boolean;
  /** The rules that are new or have another value, and the listed values that are gone. */
  readonly stricter: readonly string[];
  /** The tags that have come to pick a branch, or no longer do. */
  readonly tags: readonly string[];
}

export function uncheckedChanges(before: LockedClass, after: LockedClass): UncheckedChanges {
  const now = after.graph.factsOf(after.name);
  const isListing = (text: string): boolean => text.startsWith('["enum",');
  const changes = [...before.graph.factsOf(before.name)].flatMap(([place, facts]) => {
    const was = facts.get('unchecked') ?? [];
    const is = now.get(place)?.get('unchecked') ?? [];
    if (!now.has(place)) return [];
    const added = lacking(is, was);
    const gone = lacking(was, is);
    const stricter = [
      ...added.filter((text) => !isListing(text) || !was.some(isListing)),
      ...(is.some(isListing) ? gone.filter(isListing) : []),
    ];
    return { differ: added.length + gone.length > 0, stricter };
  });
  const tagsOf = ({ graph, name }: LockedClass): string[] =>
    unique([...graph.factsOf(name).values()].flatMap((facts) => facts.get('knownTag') ?? []));
  const [oldTags = [], newTags = []] = [before, after].map(tagsOf);
  return {
    tags: [...lacking(oldTags, newTags), ...lacking(newTags, oldTags)],
    differ: changes.some(({ differ }) => differ),
    stricter: changes.flatMap(({ stricter }) => stricter),
  };
}
