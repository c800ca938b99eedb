import { isObject, type JsonObject } from './json.ts';

/** The key in the data for each getter of a class. That of the undeclared members has none. */
export type Getters = { readonly [name: string]: string | null };

/**
 * A spread of a model has the names of getters, and lacks the members without one. Where that makes it differ from the data,
 * the model has a symbol of its class too, with those members as its value.
 */
export const gettersByMark = new Map<symbol, Getters>();

/** The members that a spread of a model stands for, or else the value itself. The `wanted` keys are meant as they are. */
export function unspread(given: unknown, wanted: Getters = {}): unknown {
  if (!isObject(given)) return given;
  const marks = Object.getOwnPropertySymbols(given).filter((mark) => gettersByMark.has(mark));
  if (marks.length === 0) return given;
  const getters: Getters = Object.assign(Object.create(null), ...marks.map((mark) => gettersByMark.get(mark)));
  const entries = Object.entries(given).flatMap(([name, member]): [string, unknown][] => {
    const key = Object.values(wanted).includes(name) ? name : getters[name];
    return key === null ? Object.entries(member ?? {}) : [[key ?? name, member]];
  });
  const undeclared = marks.flatMap((mark) => Object.entries((given as { [mark: symbol]: JsonObject })[mark] ?? {}));
  const members = Object.fromEntries(entries);
  return { ...members, ...Object.fromEntries(undeclared), ...members };
}
