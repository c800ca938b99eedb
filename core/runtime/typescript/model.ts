import { ValidationError } from './error.ts';
import { DataHolder, isGivenAsMember, validObject } from './input.ts';
import { isList, isObject, type JsonObject, mapMembers, own } from './json.ts';
import type { Reading } from './members.ts';
import { gettersByMark } from './spread.ts';
import type { Rules } from './validation.ts';

/** New values for some properties. `undefined` removes an optional one. */
export type Changes<Input> = {
  readonly [Key in keyof Input]?: Input[Key] | (undefined extends Input[Key] ? undefined : never);
};

/** Data that has been checked, on its way into a constructor. */
class Checked {
  readonly data: JsonObject;

  constructor(data: unknown) {
    this.data = data as JsonObject;
  }
}

export function hydrate<T>(Class: new (data: never) => T, data: unknown): T {
  return new Class(new Checked(data) as never);
}

/** Not a model, nor what a filter has made. */
export function isPlain(value: unknown): value is JsonObject {
  return isObject(value) && Object.getPrototypeOf(value) === Object.prototype;
}

/** What getters hand out is the model's own data, or made from it once. */
export function frozen(value: unknown): unknown {
  if (typeof value !== 'object' || Object.isFrozen(value)) return value;
  if (isList(value) || isPlain(value)) Object.values(Object.freeze(value)).forEach(frozen);
  return value;
}

export type AnyModel = Model<unknown, never>;

interface State {
  readonly rules: Rules;
  readings?: Map<string, Reading>;
  /** The model that holds it, whose rules cover it too. */
  owner?: readonly [AnyModel, key: string];
}

/** What the instances of one class share. */
interface Layout {
  readonly rules: Rules;
  /** The generated class that it is or extends. */
  readonly Generated: new (
    data: never,
  ) => AnyModel;
  readonly accessors: PropertyDescriptorMap;
  readonly mark: symbol;
}

const layouts = new WeakMap<object, Layout>();

function refuse(name: string): never {
  throw new TypeError(`Cannot set property ${name}, which has only a getter`);
}

/** `Object.assign(Object.create(prototype), model)` sets the getters on an object that no constructor has seen. */
function allowCopying(prototype: object, name: string): void {
  const { get, set } = Object.getOwnPropertyDescriptor(prototype, name) ?? {};
  if (!get) return;
  Object.defineProperty(prototype, name, {
    get() {
      return Object.hasOwn(this, '$data') ? get.call(this) : undefined;
    },
    set(value: unknown) {
      if (!Object.hasOwn(this, '$data')) Object.defineProperty(this, name, { value, enumerable: true });
      else (set ?? refuse(name)).call(this, value);
    },
  });
}

function layoutOf(prototype: object, rules: Rules): Layout {
  let layout = layouts.get(prototype);
  if (!layout) {
    const parent: object = Object.getPrototypeOf(prototype);
    const base = parent === Model.prototype ? undefined : layoutOf(parent, rules);
    const { getters = {} } = rules;
    const accessors: PropertyDescriptorMap = {};
    for (const name of Object.keys(getters)) {
      allowCopying(prototype, name);
      // Each asks the prototype anew, where a test may have put a mock.
      accessors[name] = {
        get() {
          return Reflect.get(prototype, name, this);
        },
        set(value: unknown) {
          Reflect.set(prototype, name, value, this) || refuse(name);
        },
        enumerable: true,
        configurable: true,
      };
    }
    layout = { rules, Generated: prototype.constructor as never, mark: Symbol(rules.name), ...base, accessors };
    gettersByMark.set(layout.mark, getters);
    layouts.set(prototype, layout);
  }
  return layout;
}

export function layoutOfModel(model: AnyModel): Layout {
  return layouts.get(Object.getPrototypeOf(model)) as Layout;
}

function hide(model: AnyModel, name: string, value: unknown): void {
  Object.defineProperty(model, name, { value, writable: true, configurable: true });
}

/** Gives a model its data, and lets spreads and deep comparisons see what the getters leave out. */
export function putData(model: AnyModel, data: JsonObject): void {
  const { rules, mark } = layoutOfModel(model);
  const getters = Object.entries(rules.getters ?? {});
  const keys = new Set(getters.map(([, key]) => key));
  const rest = keys.has(null) ? [] : Object.entries(data).filter(([key]) => !keys.has(key));
  hide(model, '$data', data);
  if (rest.length > 0 || getters.some(([name, key]) => name !== key))
    Reflect.set(model, mark, rest.length > 0 ? Object.fromEntries(rest) : undefined);
  else Reflect.deleteProperty(model, mark);
}

/**
 * The base of every model. It keeps its valid data, which is never changed in place, and reads from it on demand.
 * Each instance has the getters as its own, so that spreading and deep comparisons see them. Its internals are hidden
 * properties and no private fields, which a proxy could not reach.
 */
export abstract class Model<Data, Input = Data> extends DataHolder {
  protected constructor(given: unknown, rules: Rules) {
    super();
    Object.defineProperties(this, layoutOf(new.target.prototype, rules).accessors);
    hide(this, '$state', { rules });
    putData(this, given instanceof Checked ? given.data : validObject(rules, {}, given));
  }

  /** The constructor replaces this and `$state`. They serve a copy that was made without it. */
  protected get $data(): JsonObject {
    return validObject(this.$state.rules, {}, { ...this });
  }

  private get $state(): State {
    return { rules: layoutOfModel(this)?.rules };
  }

  static $stateOf(model: AnyModel): State {
    return model.$state;
  }

  /** A validated copy with these changes. */
  with(changes: Changes<Input>): this {
    const { rules, Generated } = layoutOfModel(this);
    const data = validObject(rules, this.$data, changes);
    return asInstanceOf(this.constructor, (valid) => hydrate(Generated, valid), data) as this;
  }

  /** What went in: no defaults, and with the keys of the schema. */
  toJSON(): Data {
    const copy = (value: unknown): unknown =>
      isList(value) ? value.map(copy) : isObject(value) ? mapMembers(value, copy) : value;
    return copy({
      ...this.$data,
      ...Object.fromEntries(this.$outputs().filter(([key]) => own(this.$data, key) !== undefined)),
    }) as Data;
  }

  [Symbol.for('nodejs.util.inspect.custom')](
    depth: number,
    options: object,
    inspect: (value: unknown, options: object) => string,
  ): string {
    return `${this.constructor.name} ${inspect(this.toJSON(), { ...options, depth })}`;
  }

  /** The members whose output filters change. */
  protected $outputs(): [string, unknown][] {
    return [];
  }

  protected $get(key: string): unknown {
    return frozen(own(this.$data, key));
  }
}

/** A class that a static method is called on. */
export interface Subclass<Instance> {
  readonly prototype: Instance;
}

/** An instance of a subclass, unless its constructor takes something else than the data: it reads none, or makes it a member. */
function construct(Class: new (data: unknown) => unknown, data: JsonObject): unknown {
  const isEmpty = Object.keys(data).length === 0;
  const given = {};
  let isRead = false;
  for (let [key, member] of Object.entries(data)) {
    const get = (): unknown => {
      isRead = true;
      return member;
    };
    const set = (value: unknown): void => {
      member = value;
    };
    Object.defineProperty(given, key, { get, set, enumerable: true, configurable: true });
  }
  isGivenAsMember.set(given, false);
  try {
    const model = new Class(given);
    return (isRead || isEmpty) && !isGivenAsMember.get(given) ? model : undefined;
  } catch (error) {
    const isMisfit = !isRead && (error instanceof TypeError || error instanceof ValidationError);
    if (isMisfit || isGivenAsMember.get(given)) return undefined;
    throw error;
  }
}

/** What `read` makes of valid data, as an instance of the subclass that a method was called on, if that takes only data. */
export function asInstanceOf<T>(called: unknown, read: (data: unknown) => T, data: unknown): T {
  const result = read(data);
  const isSubclass =
    result instanceof Model && typeof called === 'function' && called.prototype instanceof result.constructor;
  return ((isSubclass && called.length < 2 && construct(called as never, data as JsonObject)) || result) as T;
}
