import { entriesOf, type JsonObject } from '../json.ts';

/** A query string, a `URLSearchParams`, a `FormData`, a `Headers`, or what a framework has made of one. */
export type Form = string | { forEach(visit: (value: unknown, name: string) => void): void } | JsonObject;

export class FormLimit extends Error {}

/** A form whose names and styles have been read. Read again, a name such as `tags[]` would be taken apart. */
export class ReadForm {
  readonly fields: JsonObject;

  constructor(fields: JsonObject) {
    this.fields = fields;
  }

  forEach(visit: (value: unknown, name: string) => void): void {
    for (const [name, value] of entriesOf(this.fields)) visit(value, name);
  }
}

const MAX_FIELDS = 10_000;
const MAX_DEPTH = 16;
/** Brackets make an object or a list of a few bytes, and each takes hundreds. */
const MAX_GROUPS = 30_000;

/** Its keys come from a stranger, so it is no plain object. */
export class Branch extends Map<string, unknown> {
  /** At the top: how many objects and lists brackets have made. */
  groups = 0;
}

function limited<T>(parts: T[]): T[] {
  if (parts.length > MAX_FIELDS) throw new FormLimit(`It has more than ${MAX_FIELDS} fields or items`);
  return parts;
}

export function split(text: string, separator: string): string[] {
  return limited(text.split(separator, MAX_FIELDS + 1));
}

export function pairOf(text: string): string[] {
  const cut = text.indexOf('=');
  return cut < 0 ? [text] : [text.slice(0, cut), text.slice(cut + 1)];
}

export function urlDecode(text: string): string {
  try {
    return text.replaceAll('+', ' ').replace(/(?:%[\da-f]{2})+/gi, decodeURIComponent);
  } catch {
    throw new FormLimit('Malformed UTF-8');
  }
}

/** `a[b][]` has the steps `a`, `b` and an empty one. */
export function stepsOf(name: string): string[] {
  if (name.split('[', MAX_DEPTH + 2).length > MAX_DEPTH + 1)
    throw new FormLimit(`A field is nested more than ${MAX_DEPTH} levels deep`);
  const [, first, rest] = /^([^[]+)\[((?:[^[\]]*\]\[)*[^[\]]*)\]$/.exec(name) ?? [];
  return first === undefined ? [name] : [first, ...(rest ?? '').split('][')];
}

function freeIndex(items: Branch): string {
  let index = items.size;
  while (items.has(String(index))) index++;
  return String(index);
}

function branchAt(outer: Branch, key: string): Branch {
  const found = outer.get(key);
  const branch = found instanceof Branch ? found : new Branch(found === undefined ? [] : [['0', found]]);
  outer.set(key, branch);
  return branch;
}

/** A repeated name gives a list. */
export function put(fields: Branch, [first = '', ...steps]: readonly string[], value: unknown): void {
  let outer = fields;
  let key = first;
  for (const step of outer.has(key) && steps.length === 0 ? [''] : steps) {
    if (steps.length > 0 && !(outer.get(key) instanceof Branch) && ++fields.groups > MAX_GROUPS)
      throw new FormLimit(`It has more than ${MAX_GROUPS} objects and lists`);
    outer = branchAt(outer, key);
    key = step || freeIndex(outer);
  }
  if (outer.has(key)) put(outer, [key], value);
  else outer.set(key, value);
}

function plain(value: unknown): unknown {
  if (!(value instanceof Branch)) return value;
  const entries = [...value].map(([key, part]) => [key, plain(part)] as const);
  return entries.every(([key], index) => key === String(index))
    ? entries.map(([, part]) => part)
    : Object.fromEntries(entries);
}

/** The names and values of a form. `read` gives the value of a query's field from its encoded text. */
export function entriesIn(form: Form, read: (text: string, name: string) => unknown = urlDecode): [string, unknown][] {
  if (typeof form === 'string') {
    return split(form.replace(/^\?/, ''), '&')
      .filter(Boolean)
      .map(pairOf)
      .map(([name = '', text = '']) => [urlDecode(name), read(text, urlDecode(name))]);
  }
  if (typeof form.forEach !== 'function') return entriesOf(form as JsonObject);
  const entries: [string, unknown][] = [];
  form.forEach((value: unknown, name: string) => void entries.push([name, value]));
  return limited(entries);
}

export function toTree(fields: Iterable<[string, unknown]>): JsonObject {
  return Object.fromEntries([...fields].map(([key, value]) => [key, plain(value)]));
}

/** The tree of texts that a form stands for. */
export function readFields(form: Form): JsonObject {
  const fields = new Branch();
  for (const [name, value] of entriesIn(form)) put(fields, stepsOf(name), value);
  return toTree(fields);
}
