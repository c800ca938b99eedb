// Makes the same calls on two versions of a TypeScript index. The older version decides which calls there are.
import { isDeepStrictEqual } from 'node:util';
import { TAG } from './sources.js';

const MODELS_TO_CHANGE = 2;
const LITERALS = [undefined, null, 'x', ' x ', 1, 1.5, true, [], ['x'], [1], { a: 1 }];

function accessorsOf(model) {
  const found = [];
  for (let owner = Object.getPrototypeOf(model); owner !== Object.prototype; owner = Object.getPrototypeOf(owner))
    found.push(...Object.entries(Object.getOwnPropertyDescriptors(owner)).filter(([, { get }]) => get));
  return found;
}

const gettersByClass = new WeakMap();

function gettersOf(model) {
  if (!gettersByClass.has(model.constructor))
    gettersByClass.set(
      model.constructor,
      accessorsOf(model).map(([name]) => name),
    );
  return gettersByClass.get(model.constructor);
}

const OUTPUTS = {
  toJSON: (model) => JSON.parse(JSON.stringify(model)),
  toQueryString: (model) => model.toQueryString().split('&').sort(),
  toParameters: (model) => ({ ...model.toParameters() }),
};

/** All that a caller can read of a value. The bundler renames classes, so `classes` has their exported names. */
function observe(value, classes) {
  if (value === undefined) return '(undefined)';
  if (value instanceof Date) return `Date ${value.toJSON()}`;
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map((item) => observe(item, classes));
  const members = (keys) => Object.fromEntries(keys.map((key) => [key, observe(value[key], classes)]));
  if (typeof value.toJSON !== 'function') return members(Object.keys(value));
  const seen = { $class: classes.get(value.constructor), ...members(gettersOf(value)) };
  for (const [type, name] of classes) if (value instanceof type) seen[`instanceof ${name}`] = true;
  for (const [method, output] of Object.entries(OUTPUTS)) {
    const result = method in value ? outcome(() => output(value)) : {};
    if ('gives' in result) seen[`${method}()`] = result.gives;
  }
  return seen;
}

function outcome(action) {
  try {
    return { gives: action() };
  } catch (error) {
    return { throws: String(error) };
  }
}

function* changes(model, json, other) {
  for (const [key, { set }] of accessorsOf(model).filter(([name]) => name !== 'additionalProperties')) {
    const values = [
      ...LITERALS.map((literal) => [JSON.stringify(literal), [], () => structuredClone(literal)]),
      ["the second's", [other], (type) => type.fromJson(other)[key]],
    ];
    for (const [label, more, valueIn] of values) {
      const documents = [json, ...more, JSON.stringify({ [key]: more.length > 0 ? null : (valueIn() ?? null) })];
      yield [`with({ ${key}: ${label} })`, documents, (type) => type.fromJson(json).with({ [key]: valueIn(type) })];
      if (set)
        yield [`${key} = ${label}`, documents, (type) => Object.assign(type.fromJson(json), { [key]: valueIn(type) })];
    }
  }
}

/** Each call as its label, the documents that it involves, and a function of the export. */
function* calls(exported, inputs) {
  if (!exported.fromJson) {
    if (typeof exported === 'object')
      for (const name of Object.keys(exported)) yield [name, [], (cases) => cases[name]];
    return;
  }
  const models = [];
  for (const { json, form } of inputs) {
    // How another model converts the texts of a form is outside what "safe" promises.
    if (form !== null && (exported.prototype?.toQueryString ?? exported.prototype?.toParameters))
      yield [`fromForm('${form}')`, [json], (type) => type.fromForm(form)];
    if (!exported.isValid(JSON.parse(json))) continue;
    yield ['isValid', [json], (type) => type.isValid(JSON.parse(json))];
    yield ['fromJson', [json], (type) => type.fromJson(json)];
    if (outcome(() => exported.fromJson(json)).gives?.constructor !== exported) continue;
    models.push(json);
    yield ['new', [json], (type) => new type(JSON.parse(json))];
    if (exported.create)
      yield ['create(without the tag)', [json], (type) => type.create({ ...JSON.parse(json), [TAG]: undefined })];
  }
  for (const [index, json] of models.slice(0, MODELS_TO_CHANGE).entries())
    yield* changes(exported.fromJson(json), json, models.at(-1 - index));
}

function caller(index) {
  const classes = new Map(
    Object.entries(index).flatMap(([name, type]) => (typeof type === 'function' ? [[type, name]] : [])),
  );
  return (name, call) => outcome(() => observe(call(index[name]), classes));
}

/** How many calls the older version answered, and those whose outcome is not plainly the same. */
export function compareVersions(oldIndex, newIndex, inputs) {
  const callOld = caller(oldIndex);
  const callNew = caller(newIndex);
  const result = { count: 0, unequal: [] };
  for (const [name, exported] of Object.entries(oldIndex)) {
    for (const [label, documents, call] of calls(exported, inputs)) {
      const before = callOld(name, call);
      if ('throws' in before) continue;
      result.count++;
      const after = callNew(name, call);
      if (!isDeepStrictEqual(before, after))
        result.unequal.push({ call: `${name} ${label}`, documents, before, after });
    }
  }
  return result;
}
