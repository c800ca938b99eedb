import { isList, isObject, type Json, type JsonObject, preview } from '../support/json.ts';
import { appendPointer } from '../support/pointer.ts';
import { didYouMean } from '../support/suggest.ts';

export type Complain = (pointer: string, message: string, hint?: string) => undefined;

/** The form of a config value: how to read it, and how to describe it to an editor. */
export interface Shape<T> {
  readonly schema: JsonObject;
  read(value: Json, pointer: string, complain: Complain): T | undefined;
}

export type Fields<T> = { readonly [Key in keyof T]-?: Shape<NonNullable<T[Key]>> };

function mismatch(wanted: string, value: Json): string {
  return `Expected ${wanted}, got ${value === null ? 'nothing' : preview(value)}.`;
}

export function described<T>(description: string, shape: Shape<T>, fallback?: Json): Shape<T> {
  return {
    ...shape,
    schema: { description, ...shape.schema, ...(fallback === undefined ? {} : { default: fallback }) },
  };
}

export const anything: Shape<NonNullable<Json>> = { schema: {}, read: (value) => value ?? undefined };

export const flag: Shape<boolean> = {
  schema: { type: 'boolean' },
  read: (value, pointer, complain) =>
    typeof value === 'boolean' ? value : complain(pointer, mismatch('true or false', value)),
};

export const text: Shape<string> = {
  schema: { type: 'string', minLength: 1 },
  read(value, pointer, complain) {
    if (typeof value !== 'string' || value.trim() === '') return complain(pointer, mismatch('text', value));
    if (!/[\p{Cc}\u2028\u2029]/u.test(value.trim())) return value;
    return complain(
      pointer,
      `${preview(value)} holds a control character.`,
      'In double quotes a backslash starts an escape: use single quotes or none.',
    );
  },
};

/** Narrows a shape. `refine` gives the value to keep, or complains. */
export function refined<From, To>(
  shape: Shape<From>,
  refine: (value: From, complain: (message: string, hint?: string) => undefined) => To | undefined,
): Shape<To> {
  return {
    schema: shape.schema,
    read(value, pointer, complain) {
      const read = shape.read(value, pointer, complain);
      return read === undefined ? undefined : refine(read, (message, hint) => complain(pointer, message, hint));
    },
  };
}

export function choice<const T extends string>(...values: readonly T[]): Shape<T> {
  // YAML reads `draft: 7` as a number.
  const spellings = values.flatMap((value) => (/^\d+$/.test(value) ? [Number(value), value] : [value]));
  return {
    schema: { enum: spellings },
    read(value, pointer, complain) {
      const word = typeof value === 'number' || typeof value === 'string' ? String(value).trim() : undefined;
      // The message lists the values, so only a near one is worth pointing out.
      const hint =
        word === undefined ? undefined : didYouMean(word.replace(/^draft-?0?/i, ''), values, word.length / 3);
      return (
        values.find((known) => known === word) ??
        complain(pointer, mismatch(`one of ${values.join(', ')}`, value), hint)
      );
    },
  };
}

/** A list, or a single item that stands for a list of one. */
export function listOf<T>(item: Shape<T>): Shape<readonly T[]> {
  return {
    schema: { anyOf: [item.schema, { type: 'array', items: item.schema }] },
    read(value, pointer, complain) {
      const items = isList(value)
        ? value.map((entry, index) => item.read(entry, appendPointer(pointer, index), complain))
        : [item.read(value, pointer, complain)];
      return items.includes(undefined) ? undefined : (items as T[]);
    },
  };
}

export function flagOr<const T extends string>(word: T): Shape<boolean | T> {
  return {
    schema: { enum: [true, false, word] },
    read(value, pointer, complain) {
      if (typeof value === 'boolean') return value;
      return typeof value === 'string' && value.trim() === word
        ? word
        : complain(pointer, mismatch(`true, false or ${word}`, value));
    },
  };
}

export function orFalse<T>(shape: Shape<T>): Shape<T | false> {
  return {
    schema: { anyOf: [{ const: false }, shape.schema] },
    read: (value, ...rest) => (value === false ? false : shape.read(value, ...rest)),
  };
}

/** A key with nothing after it, as when all its entries are commented out, is an empty mapping. */
function entries(value: Json, pointer: string, complain: Complain): [string, Json][] | undefined {
  if (value === null) return [];
  return isObject(value) ? Object.entries(value) : complain(pointer, mismatch('keys with values', value));
}

export function mapOf<T>(
  item: Shape<T>,
  keyFault?: (key: string) => string | undefined,
): Shape<ReadonlyMap<string, T>> {
  return {
    schema: { type: ['object', 'null'], additionalProperties: item.schema },
    read(value, pointer, complain) {
      const given = entries(value, pointer, complain);
      const result = new Map<string, T>();
      for (const [key, entry] of given ?? []) {
        const fault = keyFault?.(key);
        const place = appendPointer(pointer, key);
        const read = fault ? complain(place, fault) : item.read(entry, place, complain);
        if (read !== undefined) result.set(key, read);
      }
      return given && result;
    },
  };
}

/** A mapping with known keys. A key with a faulty value is reported and left out. */
export function record<T, Needed extends keyof T & string = never>(
  fields: Fields<T>,
  required: readonly Needed[] = [],
  hintFor: (unknownKey: string) => string | undefined = () => undefined,
): Shape<Partial<T> & Pick<T, Needed>> {
  const shapes = new Map<string, Shape<unknown>>(Object.entries(fields));
  return {
    schema: {
      type: required.length > 0 ? 'object' : ['object', 'null'],
      properties: Object.fromEntries([...shapes].map(([key, shape]) => [key, shape.schema])),
      ...(required.length > 0 ? { required } : {}),
      additionalProperties: false,
    },
    read(value, pointer, complain) {
      const given = entries(value, pointer, complain);
      if (!given) return undefined;
      const result: Record<string, unknown> = {};
      for (const [key, entry] of given) {
        const place = appendPointer(pointer, key);
        const shape = shapes.get(key);
        const read = shape
          ? shape.read(entry, place, complain)
          : complain(place, `Unknown key ${preview(key)}.`, hintFor(key) ?? didYouMean(key, shapes.keys()));
        if (read !== undefined) result[key] = read;
      }
      for (const key of required) {
        if (!given.some(([name]) => name === key)) complain(pointer, `The key "${key}" is missing.`);
      }
      return required.every((key) => key in result) ? (result as Partial<T> & Pick<T, Needed>) : undefined;
    },
  };
}
