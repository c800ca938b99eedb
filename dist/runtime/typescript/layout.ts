import { validObject } from './input.ts';
import type { JsonObject } from './json.ts';
import { own } from './json.ts';
import { renamedGetters } from './spread.ts';
import type { Rules } from './validation.ts';

/** What the instances of one class share. */
export interface Layout {
  readonly rules: Rules;
  /** The generated class that it is or extends. */
  readonly Generated: unknown;
  /** The keys that have a getter, and null if the others have one too. */
  readonly keys: ReadonlySet<string | null>;
  readonly hasSetters: boolean;
  /** Each instance gets these as its own. */
  readonly accessors: PropertyDescriptorMap;
}

type Initialize = (model: never, layout: Layout, data: JsonObject) => void;

const layouts = new WeakMap<object, Layout>();

/** Those of the classes that only hand static methods down to a generated one. */
export const basePrototypes = new WeakSet<object>();

/** The model whose getters were last gone through from the start. */
let lastRead: JsonObject | undefined;

/** For an object that is becoming a copy: the model that it may be a copy of, and what it has been given. */
const copies = new WeakMap<object, readonly [original: JsonObject | undefined, values: Map<string, unknown>]>();

function refuse(name: string): never {
  throw new TypeError(`Cannot set property ${name}, which has only a getter`);
}

/** `Object.assign(Object.create(prototype), model)` sets each getter on an object that no constructor has seen. */
function takeCopied(copy: object, name: string, value: unknown, initialize: Initialize): void {
  const layout = layouts.get(Object.getPrototypeOf(copy)) ?? refuse(name);
  const [original, values] = copies.get(copy) ?? [lastRead, new Map()];
  copies.set(copy, [original, values.set(name, value)]);
  const getters = Object.entries(layout.rules.getters ?? {});
  if (values.size < getters.length) return;
  const isExact =
    original?.constructor === copy.constructor &&
    getters.every(([getter, key]) => key === null || original[getter] === values.get(getter));
  const members = getters.flatMap(([own, key]) =>
    key === null ? Object.entries(values.get(own) ?? {}) : [[key, values.get(own)]],
  );
  initialize(
    copy as never,
    layout,
    isExact ? (own(original, '$data') as JsonObject) : validObject(layout.rules, {}, Object.fromEntries(members)),
  );
}

/** `base` is the prototype of `Model`. */
export function layoutOf(prototype: object, base: object, rules: Rules, initialize: Initialize): Layout {
  const known = layouts.get(prototype);
  if (known) return known;
  let parent: object = Object.getPrototypeOf(prototype);
  if (basePrototypes.has(parent)) parent = Object.getPrototypeOf(parent);
  const inherited = parent === base ? undefined : layoutOf(parent, base, rules, initialize);
  const getters = Object.entries(rules.getters ?? {});
  const accessors: PropertyDescriptorMap = {};
  let hasSetters = false;
  for (const [index, [name, key]] of getters.entries()) {
    const { get, set } = Object.getOwnPropertyDescriptor(prototype, name) ?? {};
    hasSetters ||= set !== undefined;
    if (name !== key) renamedGetters.add(name);
    if (get)
      Object.defineProperty(prototype, name, {
        get() {
          return '$data' in this ? get.call(this) : undefined;
        },
        set(value: unknown) {
          if ('$data' in this) (set ?? refuse(name)).call(this, value);
          else takeCopied(this, name, value, initialize);
        },
      });
    // Each asks the prototype anew, where a test may have put a mock.
    accessors[name] = {
      get() {
        const value = Reflect.get(prototype, name, this);
        if (index === 0) lastRead = this as JsonObject;
        return value;
      },
      set(value: unknown) {
        Reflect.set(prototype, name, value, this) || refuse(name);
      },
      enumerable: true,
      configurable: true,
    };
  }
  for (const name of rules.omitted ?? []) renamedGetters.add(name);
  const keys = new Set(getters.map(([, key]) => key));
  const layout = { rules, Generated: prototype.constructor, keys, hasSetters, ...inherited, accessors };
  layouts.set(prototype, layout);
  return layout;
}
