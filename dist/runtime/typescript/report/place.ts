import { isList, isObject, own } from '../json.ts';

/** A value in the data, and the schema that it is held against. */
export interface Place {
  /** What messages call the value. */
  readonly name: string;
  readonly value: unknown;
  readonly pointer: string;
  readonly schemaPointer: string;
  /** The keyword that a `false` schema here stands under. */
  readonly role: string;
  readonly position: Position;
}

/** The steps to a value, which compare without reading long pointers. */
export interface Position {
  readonly key: string | number;
  readonly parent?: Position;
  readonly depth: number;
  id?: number;
}

const MAX_NAME_LENGTH = 200;

export function step(key: string | number): string {
  return `/${String(key).replaceAll('~', '~0').replaceAll('/', '~1')}`;
}

/** A key can hold anything, and a message must stay on its line. */
export function printable(text: string): string {
  const named = (code: number): string => 'abtnvfr'[code - 7] ?? code.toString(8).padStart(3, '0');
  return text.replace(/[^ -\uffff]/g, (char) => `\\${named(char.charCodeAt(0))}`);
}

export function shortened(name: string): string {
  if (name.length <= MAX_NAME_LENGTH) return name;
  const start = [...name.slice(0, 2 * MAX_NAME_LENGTH)].slice(0, MAX_NAME_LENGTH).join('');
  return start === name ? name : `${start}...`;
}

export function rootPlace(name: string, value: unknown): Place {
  return { name, value, pointer: '', schemaPointer: '', role: '', position: { key: '', depth: 0 } };
}

/** `route` is the way to the schema of the member or item. With a `title`, it is called by that and its parent's name. */
export function innerPlace(outer: Place, key: string | number, role = '', route = '', title?: string): Place {
  const { name, value, pointer, schemaPointer, position } = outer;
  return {
    name: shortened(title ? `${title} ${name}` : String(key)),
    value: isList(value) ? value[Number(key)] : isObject(value) ? own(value, String(key)) : undefined,
    pointer: pointer + step(key),
    schemaPointer: schemaPointer + route,
    role,
    position: { key, parent: position, depth: position.depth + 1 },
  };
}

/** The first place, at or below this one, whose value or key is the wanted one. */
export function findPlace(at: Place, isWanted: (value: unknown) => boolean): Place | undefined {
  const { value } = at;
  if (isWanted(value) || isWanted(at.position.key)) return at;
  for (const key of isList(value) ? value.keys() : isObject(value) ? Object.keys(value) : []) {
    const found = findPlace(innerPlace(at, key, '', '', isList(value) ? 'item of array' : undefined), isWanted);
    if (found) return found;
  }
  return undefined;
}
