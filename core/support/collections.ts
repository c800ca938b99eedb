/** Orders by code unit, which unlike `localeCompare` is the same on every machine. */
export function compareText(left: string, right: string): number {
  return left < right ? -1 : left > right ? 1 : 0;
}

export function unique<T>(items: Iterable<T>): T[] {
  if (Array.isArray(items) && items.length < 2) return [...items];
  return [...new Set(items)];
}

export function uniqueBy<T>(items: Iterable<T>, keyOf: (item: T) => unknown): T[] {
  const byKey = new Map<unknown, T>();
  for (const item of items) getOrCreate(byKey, keyOf(item), () => item);
  return [...byKey.values()];
}

interface Table<K, V> {
  has(key: K): boolean;
  get(key: K): V | undefined;
  set(key: K, value: V): unknown;
}

export function getOrCreate<K, V>(table: Table<K, V>, key: K, create: () => NoInfer<V>): V {
  const known = table.get(key);
  if (known !== undefined || table.has(key)) return known as V;
  const created = create();
  table.set(key, created);
  return created;
}

const MAX_REMEMBERED = 20_000;

/** Keeps the results of a function of nothing but a text, since the same few keys and names stand in many classes. */
export function remembering<T>(compute: (text: string) => T): (text: string) => T {
  const results = new Map<string, T>();
  return (text) => {
    const known = results.get(text);
    if (known !== undefined) return known;
    if (results.size >= MAX_REMEMBERED) results.clear();
    const result = compute(text);
    results.set(text, result);
    return result;
  };
}

export function groupBy<T, K>(items: Iterable<T>, keyOf: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) getOrCreate(groups, keyOf(item), (): T[] => []).push(item);
  return groups;
}

/** As `items.flatMap`, which takes V8 several times as long. For code that runs for each schema or property. */
export function flatMapped<T, U>(items: readonly T[], map: (item: T) => U | readonly U[]): U[] {
  const all: U[] = [];
  for (const item of items) {
    const mapped = map(item);
    if (Array.isArray(mapped)) for (const part of mapped) all.push(part);
    else all.push(mapped as U);
  }
  return all;
}

export function isDefined<T>(value: T | undefined): value is T {
  return value !== undefined;
}

/** The item of a list that has exactly one. */
export function sole<T>(items: readonly T[]): T | undefined {
  return items.length === 1 ? items[0] : undefined;
}

/** Everything that `starts` lead to, each once, depth first and in order, without recursion. */
export function reachable<T>(starts: readonly T[], next: (item: T) => readonly T[]): T[] {
  const seen = new Set<T>();
  const stack = starts.toReversed();
  while (stack.length > 0) {
    const item = stack.pop() as T;
    if (seen.has(item)) continue;
    seen.add(item);
    const followers = next(item);
    for (let index = followers.length - 1; index >= 0; index--) stack.push(followers[index] as T);
  }
  return [...seen];
}

/** Nothing if there is no first map, and the second has no entries. */
export function mergedMaps<T>(
  first: ReadonlyMap<string, T> | undefined,
  second: ReadonlyMap<string, T> | undefined,
): Map<string, T> | undefined {
  return first || second?.size ? new Map([...(first ?? []), ...(second ?? [])]) : undefined;
}

/** The items that the others do not have. */
export function lacking<T>(items: readonly T[], others: readonly T[]): T[] {
  const known = new Set(others);
  return items.filter((item) => !known.has(item));
}
