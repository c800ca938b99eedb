import { isList, isObject, type JsonObject, mapMembers } from './json.ts';
import { type AnyModel, frozen, Model } from './model.ts';

/** What a getter made of a member. */
export interface Reading {
  /** The member, or the default. */
  raw: unknown;
  readonly value: unknown;
  /** The data of the whole model at that time: any change may choose another branch. */
  readonly whole: JsonObject;
}

/** What `read` makes of a member, or of the default. It is made once. */
export function getMember(
  model: AnyModel,
  key: string,
  read: (value: unknown, data: JsonObject) => unknown,
  fallback?: (data: JsonObject) => unknown,
): unknown {
  const whole = Model.dataOf(model);
  const state = Model.$stateOf(model);
  state.readings ??= new Map();
  if (!state.readings.has(key)) {
    const raw = Object.hasOwn(whole, key) ? whole[key] : fallback?.(whole);
    state.readings.set(key, { raw, value: raw === undefined ? raw : frozen(read(raw, whole)), whole });
  }
  return state.readings.get(key)?.value;
}

export function getMembers(
  model: AnyModel,
  get: typeof getMember,
  matches: (key: string) => boolean,
  read: (value: unknown, key: string) => unknown,
): JsonObject {
  const keys = Object.keys(Model.dataOf(model)).filter(matches);
  return Object.fromEntries(keys.map((key) => [key, get(model, key, (value) => read(value, key))]));
}

/** What a getter gives, as data. `serialize` turns the result of a filter back, given its data and the nearest key. */
export function toOutput(
  value: unknown,
  data: unknown,
  key: string,
  serialize: (value: unknown, data: unknown, key: string) => unknown = (same) => same,
): unknown {
  if (value instanceof Model) return value.toJSON();
  const output = serialize(value, data, key);
  if (output !== value) return output;
  const partOf = (step: string | number): unknown => (data as JsonObject | null | undefined)?.[step];
  if (isList(value)) return value.map((item, index) => toOutput(item, partOf(index), key, serialize));
  if (value instanceof Date) return data;
  return isObject(value) ? mapMembers(value, (member, name) => toOutput(member, partOf(name), name, serialize)) : value;
}
