import { OBJECT } from '../../ir/kinds.ts';
import type { Tag } from '../../ir/tag-sets.ts';
import { intersection, type TagSet, tagSet, union } from '../../ir/tag-sets.ts';
import { dispatchOf, strictOf } from '../../schema/graph/discriminator.ts';
import { branchListsOf, conjunctsOf, partsOf, unwrap } from '../../schema/graph/edges.ts';
import type { SchemaNode } from '../../schema/graph/node.ts';
import { choosesTolerantly } from '../../schema/graph/tolerant-choices.ts';
import { constraintNames } from '../../schema/keywords/keywords.ts';
import { isDefined, unique } from '../../support/collections.ts';
import { canonical } from '../../support/json.ts';
import { memoized } from '../../support/memo.ts';
import { inferredFrom, kindsOf } from './inferred-constraints.ts';

/** What holds for every object that a schema accepts. */
export interface ObjectConstraints {
  readonly required: ReadonlySet<string>;
  /** The values that a property can have where it is present. */
  readonly tags: ReadonlyMap<string, TagSet>;
}

/** The values that a schema lists, if it asks nothing else. */
export function listedValues(node: SchemaNode): TagSet | undefined {
  const { keywords } = unwrap(node);
  const names = constraintNames(keywords);
  const listed = keywords.const === undefined ? keywords.enum : [keywords.const];
  const isOnlyList = listed && names.every((name) => name === 'enum' || name === 'const' || name === 'type');
  return isOnlyList ? tagSet(inferredFrom(node).values) : undefined;
}

function tagsOfProperty(schema: SchemaNode): TagSet | undefined {
  const { values } = inferredFrom(schema);
  if (values || !unwrap(schema).keywords.not) return tagSet(values);
  const excluded = conjunctsOf(schema).flatMap(({ keywords }) => [
    ...((keywords.not && listedValues(keywords.not))?.tags ?? []),
  ]);
  return excluded.length > 0 ? tagSet(excluded, true) : undefined;
}

function shared(options: readonly (SchemaNode | undefined)[]): ObjectConstraints | undefined {
  if (!options.every(isDefined)) return undefined;
  const all = options.filter((option) => kindsOf(option) & OBJECT).map(objectConstraintsOf);
  const [first] = all;
  if (!first) return undefined;
  const keys = [...first.tags.keys()].filter((key) => all.every(({ tags }) => tags.has(key)));
  return {
    required: new Set([...first.required].filter((key) => all.every(({ required }) => required.has(key)))),
    tags: new Map(keys.map((key) => [key, union(all.flatMap(({ tags }) => tags.get(key) ?? []))])),
  };
}

export interface TaggedBranches {
  readonly key: string;
  /** For each branch, the tags that it lists. Absent for one that takes any, or no object. */
  readonly tags: readonly (readonly Tag[] | undefined)[];
}

/** The key whose listed values tell the most branches apart, as the schemas are written. */
export function taggedBranches(branches: readonly SchemaNode[], wanted?: string): TaggedBranches | undefined {
  const sets = branches.map((branch) =>
    kindsOf(branch) & OBJECT ? objectConstraintsOf(strictOf(branch)).tags : undefined,
  );
  const keys = wanted === undefined ? unique(sets.flatMap((own) => [...(own?.keys() ?? [])])) : [wanted];
  const candidates = keys.map((key) => {
    const tags = sets.map((own) => own?.get(key)).map((set) => (set && !set.isComplement ? [...set.tags] : undefined));
    return { key, tags, distinct: new Set(tags.filter(isDefined).map((own) => canonical(own))).size };
  });
  const [best] = candidates.sort((left, right) => right.distinct - left.distinct);
  return best && (best.distinct > 1 || wanted !== undefined) ? best : undefined;
}

/** Under `tolerant`, an object with an unknown tag satisfies no branch, so what the branches share does not hold for it. */
function closedBranchLists(node: SchemaNode): (readonly (SchemaNode | undefined)[])[] {
  if (!choosesTolerantly(node)) return branchListsOf(node);
  const { keywords } = node;
  const isClosed = (keyword: 'oneOf' | 'anyOf'): boolean =>
    dispatchOf(node)?.keyword !== keyword && !taggedBranches(keywords[keyword] ?? []);
  const choices = (['oneOf', 'anyOf'] as const).filter(isClosed).map((keyword) => keywords[keyword]);
  return [...choices, keywords.if && [keywords.then, keywords.else]].filter(isDefined);
}

export const objectConstraintsOf: (node: SchemaNode) => ObjectConstraints = memoized((node: SchemaNode) => {
  const required = new Set(node.keywords.required);
  const tags = new Map<string, TagSet>();
  for (const [key, schema] of node.keywords.properties ?? []) {
    const set = tagsOfProperty(schema);
    if (set) tags.set(key, set);
  }
  for (const constraints of [
    ...partsOf(node).map(objectConstraintsOf),
    ...closedBranchLists(node).map(shared).filter(isDefined),
  ]) {
    for (const key of constraints.required) required.add(key);
    for (const [key, set] of constraints.tags) tags.set(key, intersection([set, tags.get(key) ?? set]));
  }
  return { required, tags };
});

const MAX_NEEDED_KEYS = 4;

/** Some keys of which every valid object has at least one, if a few such can be named. */
export const neededKeysOf: (node: SchemaNode) => readonly string[] | undefined = memoized((node: SchemaNode) => {
  const [required] = objectConstraintsOf(node).required;
  if (required !== undefined) return [required];
  const ofChoices = closedBranchLists(node).map((options) => {
    const each = options
      .filter((option) => !option || kindsOf(option) & OBJECT)
      .map((option) => option && neededKeysOf(option));
    return each.every(isDefined) ? unique(each.flat()) : undefined;
  });
  return [...ofChoices, ...partsOf(node).map(neededKeysOf)].find((keys) => keys && keys.length <= MAX_NEEDED_KEYS);
});
