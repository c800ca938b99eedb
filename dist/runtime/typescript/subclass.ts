import { isGivenAsMember } from './input.ts';
import type { JsonObject } from './json.ts';
import type { Layout } from './layout.ts';
import { Model } from './model.ts';

/** A class that a static method is called on. */
export interface Subclass<Instance> {
  readonly prototype: Instance;
}

/** An instance of a subclass, unless its constructor takes something else than the data: it reads none, or makes it a member. */
function construct(Class: new (data: unknown) => unknown, data: JsonObject, { keys }: Layout): unknown {
  let isRead = false;
  const note = (key: string | symbol): void => {
    isRead ||= keys.has(key as string) || Object.hasOwn(data, key);
  };
  const given = new Proxy(data, {
    get(target, key) {
      note(key);
      return Reflect.get(target, key);
    },
    has(target, key) {
      note(key);
      return Reflect.has(target, key);
    },
    ownKeys(target) {
      isRead = true;
      return Reflect.ownKeys(target);
    },
  });
  const takesData = (): boolean => isRead && !isGivenAsMember.get(given);
  isGivenAsMember.set(given, false);
  try {
    const model = new Class(given);
    return takesData() && model;
  } catch (error) {
    // No proxy can be cloned.
    if ((error as Error | undefined)?.name === 'DataCloneError') return new Class(data);
    if (takesData()) throw error;
    return undefined;
  }
}

/** What `read` makes of valid data, as an instance of the subclass that a static method was called on, if that takes only data. */
export function asInstanceOf<T>(called: unknown, read: (data: unknown) => T, data: unknown): T {
  const result = read(data);
  const isSubclass =
    result instanceof Model && typeof called === 'function' && called.prototype instanceof result.constructor;
  return ((isSubclass &&
    called.length < 2 &&
    construct(called as never, { ...(data as JsonObject) }, Model.$stateOf(result).layout)) ||
    result) as T;
}
