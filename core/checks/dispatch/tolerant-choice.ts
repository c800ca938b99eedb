import type { Kinds } from '../../ir/kinds.ts';
import { OBJECT } from '../../ir/kinds.ts';
import type { Predicate, Subschema } from '../../ir/plan.ts';
import { ALWAYS, all, any, has, hasTag, not, tagged, when } from '../../ir/predicates.ts';
import type { Tag } from '../../ir/tag-sets.ts';
import type { Dispatch } from '../../schema/graph/discriminator.ts';
import { baseOf, strictOf } from '../../schema/graph/discriminator.ts';
import type { SchemaNode } from '../../schema/graph/node.ts';
import { objectConstraintsOf, taggedBranches } from '../analysis/object-constraints.ts';
import { satisfies } from '../analysis/validity.ts';
import { subschema } from '../subschema.ts';
import type { Alternative } from './alternatives.ts';
import { ofKind } from './composition-test.ts';
import { branchesByTag, dispatchCases, undispatched, unmappedCandidates } from './discriminator-cases.ts';

/*
 * Under `tolerant` the branches of a choice no longer check their tags, and overlap. The tags of the schemas as they are
 * written pick the candidates; of those, one that matches strictly wins. An unknown tag matches none, and is valid.
 */

function strictly({ node, isReferenced }: Subschema, kind: Kinds): Predicate {
  return satisfies(subschema(strictOf(node), isReferenced), kind);
}

/** For a value of the kind that satisfies some of the branches. */
export function strictFirst(given: readonly Subschema[], kind: Kinds, guard: Predicate = ALWAYS): Alternative[] {
  const branches = ofKind(given, kind);
  if (branches.length < 2) return branches.map((schema) => ({ schema, when: guard }));
  return [
    ...branches.map((schema) => ({ schema, when: all([guard, strictly(schema, kind)]) })),
    ...branches.map((schema) => ({ schema, when: all([guard, satisfies(schema, kind)]) })),
  ];
}

export interface TolerantChoice {
  readonly key: string;
  readonly cases: readonly { readonly tags: readonly Tag[]; readonly branches: readonly Subschema[] }[];
  /** The branches for an object without the key. */
  readonly untagged: readonly Subschema[];
  /** The branches that take any tag. */
  readonly open: readonly Subschema[];
  /** What an object with an unknown tag must satisfy, and is read as. */
  readonly unknown: Subschema | undefined;
}

export function byOwnTags(branches: readonly Subschema[]): TolerantChoice | undefined {
  const found = taggedBranches(branches.map(({ node }) => node));
  if (!found) return undefined;
  const open = ofKind(
    branches.filter((_, index) => !found.tags[index]),
    OBJECT,
  );
  return {
    key: found.key,
    cases: branchesByTag(branches, found),
    untagged: ofKind(branches, OBJECT),
    open,
    unknown: undefined,
  };
}

export function byDiscriminator(node: SchemaNode, dispatch: Dispatch): TolerantChoice {
  const { property: key } = dispatch;
  const mapped = dispatchCases(dispatch).map(({ tags, schema }) => ({ tags, branches: [schema] }));
  const unknown = subschema(dispatch.fallback ?? baseOf(node), true);
  if (dispatch.fallback) return { key, cases: mapped, untagged: [unknown], open: [], unknown };
  const candidates = unmappedCandidates(node, dispatch);
  const found = taggedBranches(
    candidates.map((candidate) => candidate.node),
    key,
  ) ?? { key, tags: [] };
  const taken = new Set(mapped.flatMap(({ tags }) => tags));
  const own = branchesByTag(candidates, found).map(({ tags, branches }) => ({
    tags: tags.filter((tag) => !taken.has(tag)),
    branches,
  }));
  const open = ofKind(
    candidates.filter((_, index) => !found.tags[index]),
    OBJECT,
  );
  return {
    key,
    cases: [...mapped, ...own.filter(({ tags }) => tags.length > 0)],
    untagged: undispatched(node, dispatch),
    open,
    unknown,
  };
}

function anyOfBranches(branches: readonly Subschema[]): Predicate {
  return any(branches.map((branch) => satisfies(branch, OBJECT)));
}

function mayLack(branches: readonly Subschema[], key: string): Subschema[] {
  return branches.filter(({ node }) => !objectConstraintsOf(node).required.has(key));
}

export function tolerantPredicate({ key, cases, untagged, open, unknown }: TolerantChoice): Predicate {
  const otherwise = when(
    has(key),
    unknown ? anyOfBranches([...open, unknown]) : ALWAYS,
    anyOfBranches(mayLack(untagged, key)),
  );
  return tagged(
    key,
    cases.map(({ tags, branches }) => ({ tags, predicate: anyOfBranches(branches) })),
    otherwise,
  );
}

export function tolerantAlternatives({ key, cases, untagged, open, unknown }: TolerantChoice): Alternative[] {
  const isUnknown = all([
    has(key),
    not(
      hasTag(
        key,
        cases.flatMap(({ tags }) => tags),
      ),
    ),
  ]);
  const withOpen = [strictly, satisfies].flatMap((holds) =>
    open.map((schema) => ({ schema, when: all([isUnknown, holds(schema, OBJECT)]) })),
  );
  return [
    ...cases.flatMap(({ tags, branches }) => strictFirst(branches, OBJECT, hasTag(key, tags))),
    ...strictFirst(mayLack(untagged, key), OBJECT, not(has(key))),
    ...withOpen,
    { schema: unknown, when: isUnknown },
  ];
}
