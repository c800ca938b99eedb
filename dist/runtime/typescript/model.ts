import { DataHolder, validObject } from './input.ts';
import { fingerprint, isList, isObject, type JsonObject, mapMembers, own } from './json.ts';
import type { Layout } from './layout.ts';
import { layoutOf } from './layout.ts';
import type { Reading } from './members.ts';
import { innerPlace, rootPlace } from './report/place.ts';
import type { GivenObject } from './spread.ts';
import { misnamedKey } from './spread.ts';
import type { Rules } from './validation.ts';
import { notJson } from './validation.ts';

/** New values for some properties. `undefined` removes an optional one. */
export type Changes<Input> = {
  readonly [Key in keyof Input]?: Input[Key] | (undefined extends Input[Key] ? undefined : never);
};

/** Data that has been checked, on its way into the constructor of a class. It counts whatever a subclass passes on. */
let checked: readonly [Class: unknown, data: unknown] | undefined;

export function hydrate<T>(Class: new (data: never) => T, data: unknown): T {
  checked = [Class, data];
  try {
    return new Class({} as never);
  } finally {
    checked = undefined;
  }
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
  readonly layout: Layout;
  readings?: Map<string, Reading>;
  /** The model that holds it, whose rules cover it too. */
  owner?: readonly [AnyModel, key: string];
}

const UNDECLARED = Symbol.for('modelwright.undeclared');

/**
 * Gives a model its data, and lets deep comparisons see the members without a getter. They compare tags, which no spread
 * copies. But a tag keeps a framework from observing an object, so a model with setters has a symbol instead.
 */
export function putData(model: AnyModel, data: JsonObject): void {
  const { keys, hasSetters } = Model.$stateOf(model).layout;
  const rest = keys.has(null) ? [] : Object.entries(data).filter(([key]) => !keys.has(key));
  const mark = hasSetters ? UNDECLARED : Symbol.toStringTag;
  Object.assign(model, { $data: data });
  if (rest.length === 0) Reflect.deleteProperty(model, mark);
  else {
    const value = `Object ${fingerprint(Object.fromEntries(rest), Infinity)}`;
    Reflect.defineProperty(model, mark, { value, enumerable: hasSetters, writable: true, configurable: true });
  }
}

function initialize(model: AnyModel, layout: Layout, data: JsonObject): void {
  const hidden = (value: unknown): PropertyDescriptor => ({ value, writable: true, configurable: true });
  Object.defineProperties(model, { $data: hidden(data), $state: hidden({ layout }), ...layout.accessors });
  putData(model, data);
}

/** As `validObject`. A spread of a model would send the names of its getters, so it is refused wherever it stands. */
export function dataFor({ rules, Generated }: Layout, members: JsonObject, given: unknown): JsonObject {
  const suspects: GivenObject[] = [];
  const data = validObject(rules, members, given, suspects);
  const model: unknown = suspects.length > 0 && hydrate(Generated as never, data);
  for (const [path, object] of suspects) {
    const receiver = path.reduce(partOf, model);
    const key = receiver instanceof Model && misnamedKey(object, Model.$stateOf(receiver).layout.rules);
    if (!key) continue;
    const at = [...path, key].reduce((outer, step) => innerPlace(outer, step), rootPlace(rules.name, data));
    throw notJson(at, 'It is the name of a getter. In place of a spread of a model, use its with() or toJSON()');
  }
  return data;
}

/** What the getters give for a member or an item. */
export function partOf(whole: unknown, key: string | number): unknown {
  const parts = whole as { readonly [key: string]: JsonObject | undefined } | undefined;
  if (!(whole instanceof Model)) return parts?.[key];
  const [name] =
    Object.entries(Model.$stateOf(whole).layout.rules.getters ?? {}).find(([, each]) => each === key) ?? [];
  return name ? parts?.[name] : partOf(own(parts ?? {}, 'additionalProperties'), key);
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
    const layout = layoutOf(new.target.prototype, Model.prototype, rules, initialize);
    const data = checked?.[0] === new.target ? (checked[1] as JsonObject) : dataFor(layout, {}, given);
    if (checked?.[0] === new.target) checked = undefined;
    initialize(this, layout, data);
  }

  static $stateOf(model: AnyModel): State {
    return model.$state;
  }

  /** A validated copy with these changes. */
  with(changes: Changes<Input>): this {
    return hydrate(this.constructor as new (data: never) => this, dataFor(this.$state.layout, this.$data, changes));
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
    // Not every caller of this hook is Node.
    inspect: (value: unknown, options: object) => string = (value) => JSON.stringify(value),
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
