import type { JsonTypeName } from '../../config/types.ts';
import type { Kinds } from '../../ir/kinds.ts';
import { ANY, kindsNamed, NONE, OBJECT } from '../../ir/kinds.ts';
import { getOrCreate, isDefined, reachable, unique } from '../../support/collections.ts';
import type { Json } from '../../support/json.ts';
import { isList } from '../../support/json.ts';
import { spend } from '../budget.ts';
import { matchesPattern } from '../patterns.ts';
import { type LockedSchema, madeUp } from './locked-schema.ts';

/** The schema and all that these keywords lead to. Callers go through the list, so each call costs its length. */
function closureOver(keywords: readonly string[]): (schema: LockedSchema) => readonly LockedSchema[] {
  const known = new WeakMap<LockedSchema, readonly LockedSchema[]>();
  return (schema) => {
    const parts = getOrCreate(known, schema, () => reachable([schema], (part) => part.list(...keywords)));
    spend(parts.length);
    return parts;
  };
}

/** The schema, and those that always hold with it. */
export const conjunctsIn = closureOver(['allOf', 'ref']);

const IN_PLACE = [
  'allOf',
  'ref',
  'anyOf',
  'oneOf',
  'if',
  'then',
  'else',
  'dependentSchemas',
  'mapping',
  'defaultMapping',
];

/** Those, and the ones that may hold with it. */
export const partsInPlace = closureOver(IN_PLACE);

/** What `properties` and `patternProperties` have for a key. */
export function declaredFor(schema: LockedSchema, key: string): LockedSchema[] {
  const matched = [...schema.children('patternProperties')].filter(([pattern]) => matchesPattern(pattern, key));
  return [schema.child('properties', key), ...matched.map(([, part]) => part)].filter(isDefined);
}

/** The same, or else what `additionalProperties` has. */
export function schemasForKey(schema: LockedSchema, key: string): LockedSchema[] {
  const declared = declaredFor(schema, key);
  return declared.length > 0 ? declared : schema.list('additionalProperties');
}

export function schemaForIndex(schema: LockedSchema, index: number): LockedSchema | undefined {
  return schema.child('prefixItems', String(index)) ?? schema.child('items');
}

const NEVER = madeUp({ never: true });

/** What holds for the members that no part in place takes care of. */
export function remainderOf(schema: LockedSchema): LockedSchema | undefined {
  return schema.facts.has('closed') ? NEVER : schema.child('unevaluatedProperties');
}

/** Whether the schema itself lists the values that its tag may have. What it inherits does not count. */
export function listsTags(schema: LockedSchema, key: string): boolean {
  return partsInPlace(schema)
    .filter(({ facts }) => !facts.has('inherited'))
    .flatMap((part) => part.child('properties', key) ?? [])
    .flatMap(conjunctsIn)
    .some(({ facts }) => facts.has('enum'));
}

/** A branch that is written in place takes any tag, and the lines cannot tell it from a copy of a small component. */
export function mayBeCopy(branch: LockedSchema): boolean {
  return branch.place !== '#' && !branch.links.has('properties') && (typeOfSchema(branch) & OBJECT) !== 0;
}

/** The schemas that may take an object whose tag has no case: those that list tags, and those that have no name to be a case by. */
export function unmappedBranches(schema: LockedSchema, key: string): LockedSchema[] {
  const mapped = schema.list('mapping');
  const branches = schema.list('oneOf', 'anyOf');
  return unique(branches.length > 0 ? branches : mapped).filter(
    (branch) => schema.facts.has('tolerant') || !mapped.includes(branch) || listsTags(branch, key),
  );
}

/** Whether it applies to a value through itself, as only a damaged lock file can say. */
export function isCircular(schema: LockedSchema): boolean {
  const next = (part: LockedSchema): LockedSchema[] => part.list(...IN_PLACE, 'not');
  return reachable(next(schema), next).includes(schema);
}

export function typeOfSchema(schema: LockedSchema): Kinds {
  const names = schema.value('type');
  if (schema.facts.has('never') || names === '') return NONE;
  return names === undefined ? ANY : kindsNamed(String(names).split(' ') as JsonTypeName[]);
}

/** By key, the values that schemas list for a member though `tolerant` does not check them. They pick the branch. */
export function uncheckedTags(schemas: readonly LockedSchema[]): Map<string, Json[]> {
  const tags = new Map<string, Json[]>();
  for (const [key, member] of schemas.flatMap((schema) => [...schema.children('properties')])) {
    const rules = conjunctsIn(member).flatMap((part) => part.values('unchecked').filter(isList));
    const values = rules.flatMap(([keyword, value = null]) => (keyword === 'enum' ? [value] : []));
    if (values.length > 0) tags.set(key, values);
  }
  return tags;
}
