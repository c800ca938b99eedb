import { isDefined, reachable } from '../../support/collections.ts';
import { matchesPattern } from '../patterns.ts';
import { type LockedSchema, madeUp } from './locked-schema.ts';

/** The schema, and those that always hold with it. */
export function conjunctsIn(schema: LockedSchema): LockedSchema[] {
  return reachable([schema], (part) => part.list('allOf', 'ref'));
}

/** Those, and the ones that may hold with it. */
export function partsInPlace(schema: LockedSchema): LockedSchema[] {
  return reachable([schema], (part) =>
    part.list('allOf', 'ref', 'anyOf', 'oneOf', 'if', 'then', 'else', 'dependentSchemas', 'mapping', 'defaultMapping'),
  );
}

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

/** Whether the schema lists the values that its tag may have. */
export function listsTags(schema: LockedSchema, key: string): boolean {
  return partsInPlace(schema)
    .flatMap((part) => part.child('properties', key) ?? [])
    .flatMap(conjunctsIn)
    .some(({ facts }) => facts.has('enum'));
}
