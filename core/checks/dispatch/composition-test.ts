import { ANY, type Kinds, OBJECT } from '../../ir/kinds.ts';
import type { Predicate, Subschema } from '../../ir/plan.ts';
import { ALWAYS, all, any, isKind, one, tagged, when } from '../../ir/predicates.ts';
import { admits, type Tag, type TagSet } from '../../ir/tag-sets.ts';
import { getOrCreate, groupBy } from '../../support/collections.ts';
import { kindsOf } from '../analysis/inferred-constraints.ts';
import { neededKeysOf, objectConstraintsOf } from '../analysis/object-constraints.ts';
import { satisfies } from '../analysis/validity.ts';

export type Composition = 'anyOf' | 'oneOf';

/** A branch that names no tag stands in every case, so a switch with many of both is not worth its size. */
const MAX_REPEATED_BRANCHES = 60;

export function ofKind(branches: readonly Subschema[], kinds: Kinds): Subschema[] {
  return branches.filter(({ node }) => kindsOf(node) & kinds);
}

/** Which branches an object can satisfy, by the value of one property. */
export interface TagSwitch {
  readonly key: string;
  readonly cases: readonly { readonly tags: readonly Tag[]; readonly branches: readonly Subschema[] }[];
  readonly otherwise: readonly Subschema[];
}

function switchOn(key: string, branches: readonly Subschema[]): TagSwitch | undefined {
  const setOf = ({ node }: Subschema): TagSet | undefined => objectConstraintsOf(node).tags.get(key);
  const open = branches.filter((branch) => setOf(branch)?.isComplement ?? true);
  if (open.length * (branches.length - open.length) > Math.max(MAX_REPEATED_BRANCHES, 2 * branches.length))
    return undefined;
  const named = new Map<Tag, Subschema[]>();
  for (const branch of branches) {
    const set = setOf(branch);
    for (const tag of set?.isComplement ? [] : (set?.tags ?? [])) getOrCreate(named, tag, () => []).push(branch);
  }
  const positions = new Map(branches.map((branch, index) => [branch, index]));
  const candidates = [...named].map(([tag, own]) => ({
    tag,
    branches: [...own, ...open.filter((branch) => admits(setOf(branch), tag))],
  }));
  const groups = groupBy(candidates, (candidate) => candidate.branches.map((branch) => positions.get(branch)).join());
  return {
    key,
    cases: [...groups.values()].map((group) => ({
      tags: group.map(({ tag }) => tag),
      branches: group[0]?.branches ?? [],
    })),
    otherwise: branches.filter(
      (branch) => (setOf(branch)?.isComplement ?? true) || !objectConstraintsOf(branch.node).required.has(key),
    ),
  };
}

/** The switch that leaves the fewest branches to try, if any rules some out. */
export function bestSwitch(branches: readonly Subschema[]): TagSwitch | undefined {
  const keys = new Set(
    branches.length < 2 ? [] : branches.flatMap(({ node }) => [...objectConstraintsOf(node).tags.keys()]),
  );
  let [best, fewest]: [TagSwitch | undefined, number] = [undefined, branches.length];
  for (const key of keys) {
    const found = switchOn(key, branches);
    const largest = found?.cases.reduce((most, entry) => Math.max(most, entry.branches.length), 0);
    // A tag that a branch requires also settles the objects that lack it.
    const cost = found && largest ? largest + found.otherwise.length / (branches.length + 1) : fewest;
    if (cost < fewest) [best, fewest] = [found, cost];
  }
  return best;
}

/** Looking for a key that a branch requires is far cheaper than the call that would find it missing. */
export function hasNeededKey(branch: Subschema, tagKey?: string): Predicate {
  const keys = satisfies(branch, OBJECT).is === 'valid' ? neededKeysOf(branch.node) : undefined;
  return !keys || keys.some((key) => key === tagKey) ? ALWAYS : any(keys.map((key) => ({ is: 'has', key })));
}

function tryEach(keyword: Composition, branches: readonly Subschema[], known: Kinds, tagKey?: string): Predicate {
  let seen = 0;
  let overlaps = false;
  for (const { node } of branches) {
    overlaps ||= (seen & kindsOf(node) & known) !== 0;
    seen |= kindsOf(node);
  }
  const predicates = branches.map((branch) =>
    all([overlaps && known === OBJECT ? hasNeededKey(branch, tagKey) : ALWAYS, satisfies(branch, known)]),
  );
  if (keyword === 'oneOf' && overlaps) return one(predicates);
  // A kind is told without a call.
  return any([...predicates.filter(({ is }) => is === 'kind'), ...predicates.filter(({ is }) => is !== 'kind')]);
}

function tryByTag(keyword: Composition, { key, cases, otherwise }: TagSwitch): Predicate {
  const predicates = cases.map(({ tags, branches }) => ({ tags, predicate: tryEach(keyword, branches, OBJECT, key) }));
  return tagged(key, predicates, tryEach(keyword, otherwise, OBJECT));
}

/** The predicate for a composition. It tries only the branches that the value's kind and tag leave open. */
export function chooseAmong(keyword: Composition, branches: readonly Subschema[]): Predicate {
  const objects = ofKind(branches, OBJECT);
  const found = bestSwitch(objects);
  const keysTell = (): boolean => objects.length > 1 && objects.some((branch) => hasNeededKey(branch) !== ALWAYS);
  if (!found && !keysTell()) return tryEach(keyword, branches, ANY);
  const others = ANY & ~OBJECT;
  const forObjects = found ? tryByTag(keyword, found) : tryEach(keyword, objects, OBJECT);
  return when(isKind(OBJECT), forObjects, tryEach(keyword, ofKind(branches, others), others));
}
