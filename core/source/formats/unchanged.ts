import { isList, isObject, type Json, type JsonObject, member, setMember } from '../../support/json.ts';

/* What two versions of a file have in common. */

const BLOCK = 4096;

export function commonPrefixLength(left: string, right: string): number {
  let length = 0;
  for (const step of [BLOCK, 1])
    while (length + step <= left.length && left.slice(length, length + step) === right.slice(length, length + step))
      length += step;
  return length;
}

export function commonSuffixLength(left: string, right: string): number {
  const limit = Math.min(left.length, right.length);
  let length = 0;
  const next = (text: string, step: number): string => text.slice(text.length - length - step, text.length - length);
  for (const step of [BLOCK, 1])
    while (length + step <= limit && next(left, step) === next(right, step)) length += step;
  return length;
}

function haveSameItems<T>(left: readonly T[], right: readonly T[], isSame: (a: T, b: T) => boolean = Object.is) {
  return left.length === right.length && left.every((item, index) => isSame(item, right[index] as T));
}

/** The order of keys counts, as it is the order of a class's properties. */
function isUnchanged(before: Json | undefined, after: Json | undefined): boolean {
  if (Object.is(before, after)) return true;
  if (isList(before) && isList(after)) return haveSameItems(before, after, isUnchanged);
  if (!isObject(before) || !isObject(after)) return false;
  const keys = Object.keys(after);
  return haveSameItems(Object.keys(before), keys) && keys.every((key) => isUnchanged(before[key], after[key]));
}

function shareItems(before: readonly Json[], after: readonly Json[]): readonly Json[] {
  const growth = after.length - before.length;
  // The items behind an insertion or a removal have moved.
  const firstMoved = growth === 0 ? 0 : after.findIndex((item, index) => !isUnchanged(before[index], item));
  const items = after.map((item, index) =>
    shareUnchanged(before[firstMoved < 0 || index < firstMoved ? index : index - growth], item),
  );
  return haveSameItems(before, items) ? before : items;
}

function shareMembers(before: JsonObject, after: JsonObject): JsonObject {
  const keys = Object.keys(after);
  const parts = keys.map((key) => shareUnchanged(member(before, key), after[key] as Json));
  if (haveSameItems(Object.keys(before), keys) && haveSameItems(Object.values(before), parts)) return before;
  const object: Record<string, Json> = {};
  for (const [index, key] of keys.entries()) setMember(object, key, parts[index] as Json);
  return object;
}

/** A value equal to `after`, in which each object or list that has not changed is the very one from `before`. */
export function shareUnchanged(before: Json | undefined, after: Json): Json {
  if (before === after) return after;
  if (isList(before) && isList(after)) return shareItems(before, after);
  return isObject(before) && isObject(after) ? shareMembers(before, after) : after;
}

/** A copy of the objects along `path`, with `part` at its end. */
export function withPart(value: Json | undefined, [key, ...rest]: readonly string[], part: Json): Json {
  if (key === undefined || !isObject(value)) return part;
  const copy = { ...value };
  setMember(copy, key, withPart(member(value, key), rest, part));
  return copy;
}
