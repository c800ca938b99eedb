import { validObject } from './input.ts';
import { isEqual, isList, isObject, type JsonObject, mapMembers, own } from './json.ts';
import { type AnyModel, dataFor, frozen, hydrate, isPlain, Model, putData } from './model.ts';

/** A copy with other parts, or the very same tree if none differs. */
function mapParts(tree: unknown, map: (part: unknown, key: string | number) => unknown): unknown {
  if (typeof tree !== 'object' || tree === null) return tree;
  const copy = isList(tree) ? tree.map(map) : mapMembers(tree as JsonObject, map);
  return Object.entries(copy).every(([key, part]) => part === (tree as JsonObject)[key]) ? tree : copy;
}

function replaced(tree: unknown, old: unknown, fresh: unknown): unknown {
  return tree === old ? fresh : mapParts(tree, (part) => replaced(part, old, fresh));
}

/** The data, with a model's own wherever `value`, which was read from it, has one. */
function overlaid(data: unknown, value: unknown): unknown {
  if (value instanceof Model) return Model.dataOf(value);
  if (value === data || !(isList(value) || isPlain(value))) return data;
  // Once a filter has dropped items there is no telling which is which. The output follows the getter then.
  if (isList(data) && data.length !== value.length) return data;
  return mapParts(data, (part, key) => overlaid(part, (value as JsonObject)[key]));
}

/** Takes members out of the data, and takes over the data of the nested models that have been read. */
export function keepOnly(model: AnyModel, isKept: (key: string) => boolean): void {
  const given = Model.dataOf(model);
  const { readings } = Model.$stateOf(model);
  const members = Object.entries(given)
    .filter(([key]) => isKept(key))
    .map(([key, member]) => [key, overlaid(member, readings?.get(key)?.value)] as const);
  if (members.length === Object.keys(given).length && members.every(([key, member]) => member === given[key])) return;
  const whole = Object.fromEntries(members);
  putData(model, whole);
  for (const [key, { raw, value }] of readings ?? []) readings?.set(key, { raw: own(whole, key) ?? raw, value, whole });
}

/** All or nothing: the model and those around it are checked before any of them changes. */
export function setMember(changed: AnyModel, key: string, value: unknown): void {
  const { dataOf, $stateOf: stateOf } = Model;
  const { layout } = stateOf(changed);
  const valid = dataFor(layout, dataOf(changed), { [key]: value });
  const kept = layout.rules.dropsUndeclared ? dataOf(hydrate(layout.Generated as never, valid)) : valid;
  const commits: [AnyModel, JsonObject, string?][] = [[changed, kept]];
  for (const [model, data] of commits) {
    const [owner, place = ''] = stateOf(model).owner ?? [];
    if (!owner) break;
    const outer = dataOf(owner);
    // A default that is changed becomes part of the data.
    const before = Object.hasOwn(outer, place) ? outer[place] : stateOf(owner).readings?.get(place)?.raw;
    const after = replaced(before, dataOf(model), data);
    if (after !== before)
      commits.push([owner, validObject(stateOf(owner).layout.rules, { ...outer, [place]: after }, {}), place]);
  }
  stateOf(changed).readings?.delete(key);
  for (const [model, data, place] of commits) {
    putData(model, data);
    const reading = place === undefined ? undefined : stateOf(model).readings?.get(place);
    if (reading) reading.raw = own(data, place ?? '');
  }
}

/** A value that was read again, with the models and the results of filters that callers may hold. */
function retained(old: unknown, fresh: unknown, keepsResults: boolean): unknown {
  if (old instanceof Model || fresh instanceof Model) {
    const isSame = old instanceof Model && fresh instanceof Model && old.constructor === fresh.constructor;
    return isSame && Model.dataOf(old) === Model.dataOf(fresh) ? old : fresh;
  }
  const partOf = (key: string | number): unknown => (old as JsonObject | null | undefined)?.[key];
  if (isList(fresh)) return fresh.map((item, index) => retained(partOf(index), item, keepsResults));
  if (isPlain(fresh)) return mapMembers(fresh, (member, key) => retained(partOf(key), member, keepsResults));
  return keepsResults && typeof old === typeof fresh && old !== null && fresh !== null ? old : fresh;
}

function claim(owner: AnyModel, key: string, value: unknown): unknown {
  if (value instanceof Model) Model.$stateOf(value).owner = [owner, key];
  else if (isList(value) || isObject(value)) for (const part of Object.values(value)) claim(owner, key, part);
  return value;
}

/** As `getMember`, for a model whose data can change. */
export function getCurrentMember(
  model: AnyModel,
  key: string,
  read: (value: unknown, data: JsonObject) => unknown,
  fallback?: (data: JsonObject) => unknown,
): unknown {
  const whole = Model.dataOf(model);
  const state = Model.$stateOf(model);
  state.readings ??= new Map();
  const last = state.readings.get(key);
  if (last?.whole === whole) return last.value;
  const given = own(whole, key);
  const found = given === undefined ? fallback?.(whole) : given;
  const isAsBefore = last !== undefined && (found === last.raw || (given === undefined && isEqual(found, last.raw)));
  const raw = isAsBefore ? last.raw : found;
  const fresh = raw === undefined ? raw : read(raw, whole);
  // A reader that looks at the other members may have taken other filters now.
  const value = frozen(claim(model, key, isAsBefore ? retained(last.value, fresh, read.length < 2) : fresh));
  state.readings.set(key, { raw, value, whole });
  return value;
}
