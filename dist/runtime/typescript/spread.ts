import type { JsonObject } from './json.ts';
import { own } from './json.ts';
import type { Rules } from './validation.ts';

/** The key in the data for each getter of a class. That of the undeclared members has none. */
export type Getters = { readonly [name: string]: string | null };

/** An object that a caller gave, and the way to it. */
export type GivenObject = readonly [path: readonly (string | number)[], object: JsonObject];

/** Of all classes with an instance: the names of the getters that are not their keys. */
export const renamedGetters = new Set<string>();

/**
 * The key by which an object shows to be a spread of a model, and no data: it has most of the getters' names, and this
 * one is not what the schema calls its member.
 */
export function misnamedKey(object: JsonObject, { getters = {}, omitted = [] }: Rules): string | undefined {
  const names = Object.keys(getters);
  const keys = Object.values(getters);
  const misnamed = [...names, ...omitted].find((name) => own(object, name) !== undefined && !keys.includes(name));
  return misnamed && 2 * names.filter((name) => Object.hasOwn(object, name)).length > names.length
    ? misnamed
    : undefined;
}
