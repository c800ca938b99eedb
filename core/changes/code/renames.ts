import { groupBy, sole, unique } from '../../support/collections.ts';
import type { LockGraph } from '../lock-graph.ts';
import { classesInType } from './types.ts';

const MAX_COMPARED_PAIRS = 250_000;

function membersOf(graph: LockGraph, name: string): Set<string> {
  return new Set([...graph.factsOf(name).keys()].filter((place) => /^[@:]/.test(place)));
}

function likeness(left: ReadonlySet<string>, right: ReadonlySet<string>): number {
  const shared = [...left].filter((member) => right.has(member)).length;
  return shared === 0 ? 0 : shared / (left.size + right.size - shared);
}

/** Classes that differ only in a number trade names when the branches that they come from are reordered. */
function renumbered(before: LockGraph, after: LockGraph, changed: readonly string[]): Map<string, string> {
  const unnumbered = (text: string): string => text.replace(/\d+(?=_|$)/g, '');
  const byContent = (graph: LockGraph): Map<string, string[]> =>
    groupBy(
      changed.filter((name) => graph.isPublic(name)),
      (name) => `${unnumbered(name)} ${graph.ruleLines(name).replace(/(?<= uses ")[^"]+/g, unnumbered)}`,
    );
  if (!changed.some((name) => unnumbered(name) !== name)) return new Map();
  const now = byContent(after);
  return new Map(
    [...byContent(before)].flatMap(([content, names]) => {
      const old = sole(names);
      const successor = sole(now.get(content) ?? []);
      return old && successor && old !== successor ? [[old, successor] as const] : [];
    }),
  );
}

/** The new name of each class that has one: it stands where the old one stood, or else has most of its members. */
export function findRenames(before: LockGraph, after: LockGraph, changed: readonly string[]): Map<string, string> {
  const only = (own: LockGraph, other: LockGraph): Set<string> =>
    new Set([...own.sections.keys()].filter((name) => own.isPublic(name) && !other.isPublic(name)));
  const gone = only(before, after);
  const fresh = only(after, before);
  const renames = renumbered(before, after, unique([...changed, ...gone]));
  for (const [old, now] of renames) {
    gone.delete(old);
    fresh.delete(now);
  }
  const link = (old: string | undefined, now: string | undefined): void => {
    if (
      old === undefined ||
      now === undefined ||
      !gone.has(old) ||
      !fresh.has(now) ||
      before.isEnum(old) !== after.isEnum(now)
    )
      return;
    gone.delete(old);
    fresh.delete(now);
    renames.set(old, now);
    followProperties(old, now);
  };
  const followProperties = (old: string, now: string): void => {
    for (const place of gone.size > 0 ? before.factsOf(old).keys() : []) {
      const typeAt = (graph: LockGraph, name: string): string[] =>
        classesInType(graph.textAt(name, place, place === '#' ? 'reads' : 'api')?.split(' ')[0] ?? '');
      const was = sole(typeAt(before, old).filter((name) => gone.has(name)));
      const is = sole(typeAt(after, now).filter((name) => fresh.has(name)));
      if (
        was &&
        is &&
        (likeness(membersOf(before, was), membersOf(after, is)) > 0 || membersOf(before, was).size === 0)
      )
        link(was, is);
    }
  };
  for (const old of [...gone]) link(old, after.aliasOf(old));
  for (const name of changed) followProperties(name, name);
  if (gone.size * fresh.size > MAX_COMPARED_PAIRS) return renames;
  const described = (graph: LockGraph, names: Set<string>) =>
    [...names].map((name) => ({
      name,
      members: membersOf(graph, name),
      source: graph.textAt(name, '#', 'source'),
      isTop: graph.usersOf(name).every((user) => user === name),
    }));
  const candidates = described(after, fresh);
  const pairs = described(before, gone).flatMap((old) =>
    candidates.map((now) => {
      const isOnlyTop =
        old.isTop &&
        now.isTop &&
        old.source === now.source &&
        gone.size + fresh.size === 2 &&
        old.members.size + now.members.size === 0;
      return {
        old: old.name,
        now: now.name,
        score: isOnlyTop ? 1 : likeness(old.members, now.members) - Number(old.source !== now.source) / 4,
      };
    }),
  );
  const likely = pairs
    .filter(({ score }) => score >= 0.5)
    .sort((left, right) => right.score - left.score || left.old.length - right.old.length);
  for (const { old, now } of likely) link(old, now);
  return renames;
}
