import { isList, isObject } from '../json.ts';
import { flawIn } from '../validation.ts';

/* What a field of a form can stand for. Each function gives undefined if it stands for nothing of the kind. */

/** The reading of an empty text where no string is wanted. */
export const ABSENT = Symbol('absent');

export function readJson(text: string): unknown {
  try {
    const value: unknown = JSON.parse(text);
    return flawIn(value, 448) ? undefined : value;
  } catch {
    return undefined;
  }
}

function readNumber(value: unknown): number | undefined {
  const isNumeric = typeof value === 'string' && /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i.test(value);
  return isNumeric && Number.isFinite(Number(value)) ? Number(value) : undefined;
}

/** A checkbox often follows a hidden field of its name, so the last text counts. */
function readBoolean(value: unknown): boolean | undefined {
  const text = isList(value) ? value.at(-1) : value;
  return typeof text === 'string' && /^(?:true|1|on|false|0|off)$/i.test(text)
    ? /^(?:true|1|on)$/i.test(text)
    : undefined;
}

function readObject(value: unknown): unknown {
  const object = typeof value === 'string' ? readJson(value) : isList(value) ? { ...value } : undefined;
  return isObject(object) ? object : undefined;
}

/** Indexes may have gaps, come in any order, and go up to 9999. */
function readList(value: unknown): unknown {
  const keys = isObject(value) ? Object.keys(value) : [];
  if (!keys.some((key) => /^(?:0|-?[1-9]\d*)$/.test(key))) return value === null ? undefined : [value];
  return keys.every((key) => /^(?:0|[1-9]\d{0,3})$/.test(key)) ? Object.values(value as object) : undefined;
}

const READERS = { int: readNumber, float: readNumber, bool: readBoolean, object: readObject, array: readList };

/** The types are named as in messages, and the value is of none. */
export function readAsOneOf(value: unknown, types: readonly string[]): unknown {
  if (value === '') return ABSENT;
  return Object.entries(READERS).reduce<unknown>(
    (found, [type, read]) => found ?? (types.includes(type) ? read(value) : undefined),
    undefined,
  );
}

/** The value is none of those allowed. */
export function readAmong(value: unknown, allowed: readonly unknown[]): unknown {
  const isAbsent = value === '' && allowed.every((each) => typeof each !== 'string');
  return isAbsent ? ABSENT : [readNumber(value), readBoolean(value)].find((reading) => allowed.includes(reading));
}
