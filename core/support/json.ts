/** An integer beyond 2^53 is a bigint, so that 64-bit bounds stay exact. */
export type JsonNumber = number | bigint;
export type JsonScalar = null | boolean | JsonNumber | string;
export type Json = JsonScalar | readonly Json[] | JsonObject;
export interface JsonObject {
  readonly [key: string]: Json;
}

export function isObject(value: Json | undefined): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function isList(value: Json | undefined): value is readonly Json[] {
  return Array.isArray(value);
}

export function isNumber(value: Json | undefined): value is JsonNumber {
  return typeof value === 'bigint' || (typeof value === 'number' && Number.isFinite(value));
}

export function isScalar(value: Json): value is JsonScalar {
  return typeof value !== 'object' || value === null;
}

/** An own member: `constructor` and `__proto__` are ordinary keys. */
export function member(value: Json | undefined, key: string): Json | undefined {
  return isObject(value) && Object.hasOwn(value, key) ? value[key] : undefined;
}

export function entriesOf(value: Json | undefined): [string, Json][] {
  return isObject(value) ? Object.entries(value) : [];
}

export function setMember<T>(object: Record<string, T>, key: string, value: T): void {
  if (key === '__proto__') {
    Object.defineProperty(object, key, { value, enumerable: true, writable: true, configurable: true });
  } else {
    object[key] = value;
  }
}

export function narrowInteger(value: bigint): JsonNumber {
  return Number.isSafeInteger(Number(value)) ? Number(value) : value;
}

export function stringify(value: Json, sortKeys = false): string {
  if (!sortKeys && !isScalar(value)) {
    try {
      return JSON.stringify(value);
    } catch {
      // It holds a bigint.
    }
  }
  if (isList(value)) return `[${value.map((item) => stringify(item, sortKeys)).join(',')}]`;
  if (!isObject(value)) return isNumber(value) ? String(value) : JSON.stringify(value);
  const keys = sortKeys ? Object.keys(value).sort() : Object.keys(value);
  return `{${keys.map((key) => `${JSON.stringify(key)}:${stringify(value[key] ?? null, sortKeys)}`).join(',')}}`;
}

/** Two values are equal as JSON exactly when their canonical texts are. */
export function canonical(value: Json): string {
  return stringify(value, true);
}

/** A value as a message quotes it. */
export function preview(value: Json): string {
  const text = stringify(value);
  return text.length > 60 ? `${text.slice(0, 57)}...` : text;
}
