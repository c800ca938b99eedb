export type JsonObject = { readonly [key: string]: unknown };

export const MAX_DEPTH = 512;

/** A `Date` or a `Map` is none, and an object from another realm is one. */
export function isObject(value: unknown): value is JsonObject {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return false;
  return value.constructor === Object || Object.prototype.toString.call(value).startsWith('[object Object');
}

export function isList(value: unknown): value is readonly unknown[] {
  return Array.isArray(value);
}

export function isNumber(value: unknown): value is number {
  return Number.isFinite(value);
}

export function isInteger(value: unknown): value is number {
  return Number.isInteger(value);
}

/** An own member, so that `constructor` and `__proto__` are ordinary keys. */
export function own(object: JsonObject, key: string): unknown {
  return Object.hasOwn(object, key) ? object[key] : undefined;
}

export function entriesOf(object: JsonObject): [string, unknown][] {
  return Object.entries(object).filter(([, member]) => member !== undefined);
}

export function mapMembers<T>(object: JsonObject, read: (member: unknown, key: string) => T): { [key: string]: T } {
  return Object.fromEntries(entriesOf(object).map(([key, member]) => [key, read(member, key)]));
}

export function sizeOf(object: JsonObject): number {
  let size = 0;
  for (const key in object) if (object[key] !== undefined) size++;
  return size;
}

/** About the length of the value's JSON text. */
export function weigh(value: unknown): number {
  let weight = 8 + (typeof value === 'string' ? value.length : 0);
  if (isList(value)) for (const item of value) weight += weigh(item);
  else if (isObject(value)) for (const key in value) weight += key.length + weigh(value[key]);
  return weight;
}

/** In code points. */
export function lengthOf(text: string): number {
  let length = text.length;
  for (let index = 0; index < text.length - 1; index++) {
    if ((text.charCodeAt(index) & 0xfc00) === 0xd800 && (text.charCodeAt(index + 1) & 0xfc00) === 0xdc00) length--;
  }
  return length;
}

/** In UTF-8. */
export function byteLengthOf(text: string): number {
  let length = text.length;
  for (const [sign] of text.matchAll(/[^\0-\x7f]/gu)) length += sign < '\u0800' ? 1 : 2;
  return length;
}

export function isEqual(left: unknown, right: unknown): boolean {
  if (left === right) return true;
  if (isList(left))
    return isList(right) && left.length === right.length && left.every((item, at) => isEqual(item, right[at]));
  if (!isObject(left) || !isObject(right)) return false;
  for (const key in left) if (!isEqual(left[key], right[key])) return false;
  return sizeOf(left) === sizeOf(right);
}

export function isAmong(value: unknown, values: readonly unknown[]): boolean {
  return values.some((other) => isEqual(value, other));
}

/** Two values are equal exactly when their whole fingerprints are. One that is longer than `length` may be cut. */
export function fingerprint(value: unknown, length: number): string {
  if (!isList(value) && !isObject(value))
    return JSON.stringify(typeof value === 'string' ? value.slice(0, length) : value);
  let text = isList(value) ? '[' : '{';
  for (const key of isList(value) ? value.keys() : Object.keys(value).sort()) {
    if (text.length > length) return text;
    const part = (value as JsonObject)[key];
    if (part !== undefined) text += `${JSON.stringify(key)}:${fingerprint(part, length - text.length)},`;
  }
  return `${text}}`;
}

/** It reads only as much of an item as it takes to tell it from the others, since a recursive schema asks at each level. */
function allDiffer(items: readonly unknown[], length: number): boolean {
  const firsts = new Map<string, number>();
  const alike = new Set<number>();
  for (const [index, item] of items.entries()) {
    const text = fingerprint(item, length);
    const first = firsts.get(text);
    if (first === undefined) firsts.set(text, index);
    else if (text.length <= length) return false;
    else alike.add(first).add(index);
  }
  return (
    alike.size === 0 ||
    allDiffer(
      [...alike].map((index) => items[index]),
      4 * length,
    )
  );
}

export function isUnique(items: readonly unknown[]): boolean {
  if (items.length > 24) {
    return items.some((item) => typeof item === 'object')
      ? allDiffer(items, 512)
      : new Set(items).size === items.length;
  }
  for (let index = 1; index < items.length; index++) {
    const item = items[index];
    for (let other = 0; other < index; other++) {
      if (typeof item === 'object' ? isEqual(item, items[other]) : item === items[other]) return false;
    }
  }
  return true;
}

function decimal(value: number): [digits: bigint, exponent: number] {
  const [mantissa = '', power] = value.toExponential().split('e');
  return [BigInt(mantissa.replace('.', '')), Number(power) - (mantissa.split('.')[1]?.length ?? 0)];
}

/** In decimal, so that 19.99 is a multiple of 0.01. */
export function isMultiple(value: number, divisor: number): boolean {
  if (Number.isSafeInteger(value) && Number.isSafeInteger(divisor)) return value % divisor === 0;
  if (!Number.isFinite(value)) return false;
  const [[digits, exponent], [unit, unitExponent]] = [decimal(value), decimal(divisor)];
  const scale = BigInt(10) ** BigInt(Math.abs(exponent - unitExponent));
  return !(exponent >= unitExponent ? (digits * scale) % unit : digits % (unit * scale));
}

/** The name that messages give to the value's type, which is the same as in PHP. */
export function typeOf(value: unknown): string {
  if (typeof value === 'number') return Number.isInteger(value) ? 'int' : 'float';
  return value === null ? 'null' : isList(value) ? 'array' : typeof value === 'boolean' ? 'bool' : typeof value;
}

export function isOfType(value: unknown, type: string): boolean {
  return type === 'float' ? typeof value === 'number' : typeOf(value) === type;
}
