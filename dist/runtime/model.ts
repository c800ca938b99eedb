import { DataHolder, validObject } from './input.ts';
import { isList, isObject, type JsonObject, mapMembers, own } from './json.ts';
import type { Reading } from './members.ts';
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

const accessorsByClass = new WeakMap<object, PropertyDescriptorMap>();

/** The getters of the generated class in a chain of prototypes, as the subclasses have overridden them. */
function accessorsOf(prototype: object): PropertyDescriptorMap {
  let accessors = accessorsByClass.get(prototype);
  if (!accessors) {
    const parent: object = Object.getPrototypeOf(prototype);
    const declared = Object.getOwnPropertyDescriptors(prototype) as PropertyDescriptorMap;
    accessors = {};
    for (const [name, accessor] of Object.entries(parent === Model.prototype ? declared : accessorsOf(parent)))
      if (accessor.get) accessors[name] = { ...(declared[name] ?? accessor), enumerable: true };
    accessorsByClass.set(prototype, accessors);
  }
  return accessors;
}

/**
 * The base of every model. It keeps its valid data, which is never changed in place, and reads from it on demand.
 * Each instance has the getters as its own, so that spreading and deep comparisons see them. Its internals are hidden
 * properties and no private fields, which a proxy could not reach.
 */
export abstract class Model<Data, Input = Data> extends DataHolder {
  declare private readonly $state: State;

  protected constructor(given: unknown, rules: Rules) {
    super();
    const hide = (name: string, value: unknown): unknown =>
      Object.defineProperty(this, name, { value, writable: true, configurable: true });
    hide('$data', given instanceof Checked ? given.data : validObject(rules, {}, given));
    hide('$state', { rules });
    Object.defineProperties(this, accessorsOf(new.target.prototype));
  }

  static $stateOf(model: AnyModel): State {
    return model.$state;
  }

  /** A validated copy with these changes. */
  with(changes: Changes<Input>): this {
    return hydrate(this.constructor as new (data: never) => this, validObject(this.$state.rules, this.$data, changes));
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

/** What `read` makes of valid data, as an instance of the subclass that a static method was called on, if that takes only data. */
export function asInstanceOf<T>(called: unknown, read: (data: unknown) => T, data: unknown): T {
  const result = read(data);
  const isSubclass =
    result instanceof Model && typeof called === 'function' && called.prototype instanceof result.constructor;
  return isSubclass && called.length < 2 ? new (called as new (data: unknown) => T)(data) : result;
}
