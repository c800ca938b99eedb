import type { CodePlace, PhpClass, PhpFunction } from './php-file.ts';

/** What only running the code would tell. */
export const UNKNOWN = Symbol('unknown');

/** Code that may or may not run, such as the body of an `if` whose condition is unknown. */
export interface Branch {
  readonly outer?: Branch;
}

/** Whether what has happened in `branch` has happened whenever the code of `current` runs. */
export function encloses(branch: Branch, current: Branch | undefined): boolean {
  return current !== undefined && (current === branch || encloses(branch, current.outer));
}

export class Instance {
  /** Absent for an anonymous class. */
  readonly className: string | undefined;
  /** Present if the project declares the class. */
  readonly declaration: PhpClass | undefined;
  /** The class itself or its nearest ancestor that the project does not declare. */
  readonly foreignClass: string | undefined;
  readonly place: CodePlace;
  readonly branch: Branch;
  readonly fields = new Map<string, Value>();
  /** The calls of methods that the project does not declare, in order. */
  readonly calls: ForeignCall[] = [];

  constructor(origin: Pick<Instance, 'className' | 'declaration' | 'foreignClass' | 'place' | 'branch'>) {
    this.className = origin.className;
    this.declaration = origin.declaration;
    this.foreignClass = origin.foreignClass;
    this.place = origin.place;
    this.branch = origin.branch;
  }
}

export class Closure {
  readonly routine: PhpFunction;
  readonly captured: ReadonlyMap<string, Value>;

  constructor(routine: PhpFunction, captured: ReadonlyMap<string, Value>) {
    this.routine = routine;
    this.captured = captured;
  }
}

export type Key = string | number;
export type PhpArray = ReadonlyMap<Key, Value>;
export type Value = string | number | boolean | null | PhpArray | Instance | Closure | typeof UNKNOWN;

export interface ForeignCall {
  /** Absent where the object is given to code that cannot be followed, or the name is computed. */
  readonly method: string | undefined;
  /** By position, or by name. */
  readonly args: PhpArray;
  readonly place: CodePlace;
  readonly branch: Branch;
}

export function isArray(value: Value | undefined): value is PhpArray {
  return value instanceof Map;
}

export function listOf(items: readonly Value[]): PhpArray {
  return new Map(items.entries());
}

export function itemAt(array: PhpArray, key: Key): Value {
  const item = array.get(key);
  return item === undefined ? UNKNOWN : item;
}

export function keyOf(value: Value): Key | undefined {
  if (typeof value === 'string') return /^(0|[1-9]\d*)$/.test(value) ? Number(value) : value;
  return typeof value === 'number' ? value : undefined;
}

export function nextIndex(array: PhpArray): number {
  return [...array.keys()].reduce<number>((next, key) => (typeof key === 'number' ? Math.max(next, key + 1) : next), 0);
}

/** As `[...$first, ...$second]`. */
export function appendAll(array: Map<Key, Value>, items: PhpArray): void {
  let index = nextIndex(array);
  for (const [key, item] of items) array.set(typeof key === 'number' ? index++ : key, item);
}

export function truthOf(value: Value): boolean | undefined {
  if (value === UNKNOWN) return undefined;
  return isArray(value) ? value.size > 0 : value !== '0' && Boolean(value);
}

/** No path or name is longer, and a loop could double a text without end. */
const MAX_TEXT = 1 << 14;

export function joined(parts: readonly Value[], separator = ''): Value {
  if (!parts.every((part) => typeof part === 'string' || typeof part === 'number')) return UNKNOWN;
  const text = parts.join(separator);
  return text.length > MAX_TEXT ? UNKNOWN : text;
}
