// Small schemas and descriptions in which most things have a class, a getter or a text, and documents that tend to fit them.
import { EDITIONS } from '../../../core/config/options.ts';

export const TAG = 'kind';
export const KEYS = ['a', 'b', 'c', 'd'];
export const NAMES = ['Ant', 'Bee', 'Cat'];
export const WORDS = ['x', 'y', 'z'];
export const TYPES = ['string', 'integer', 'number', 'boolean', 'null', 'array', 'object'];
const SCALARS = {
  string: ['x', 'y', 'z', '', ' x ', 'xyz', '1', 'true', 'x,y'],
  integer: [0, 1, 2, 7],
  number: [0, 1, 1.5, 7],
  boolean: [true, false],
  null: [null],
};
const FORMATTED = { date: ['2024-03-15'], 'date-time': ['2024-03-15T10:20:30Z'], email: ['x@example.com'] };
const ANYTHING = [...Object.values(SCALARS).flat(), [], [1], ['x', ''], {}, { a: 1 }, { b: 'x' }];
export const STYLES = {
  query: ['form', 'form', 'spaceDelimited', 'pipeDelimited', 'deepObject'],
  header: ['simple'],
  path: ['simple', 'label', 'matrix'],
};

const switches = (...names) => names.map((name) => [name, [true, false]]);
const PHP_OPTIONS = {
  ...Object.fromEntries(switches('hideWriteOnly', 'builders', 'populate', 'serialization')),
  attributes: [false, ['required']],
};
export const OPTIONS = {
  ...PHP_OPTIONS,
  ...Object.fromEntries([
    ...switches('tolerant', 'enums', 'dateTimes', 'dropUndeclared', 'implicitNull', 'directions', 'immutable'),
    ...switches('defaultArraysToEmptyArray', 'denyAdditionalProperties', 'mapsAsClasses', 'deduplicate'),
    ...switches('assertFormats', 'inferTypes'),
  ]),
  unions: ['classes', 'merge', 'polymorphic'],
  naming: ['titles', 'properties'],
  edition: [1, 2],
};

/** The options of a target. An edition belongs to a whole config, so its defaults stand in for it. */
export function targetOptions({ edition = 1, ...options }, language) {
  const entries = Object.entries({ ...EDITIONS[edition], ...options });
  return Object.fromEntries(entries.filter(([name]) => language === 'php' || !(name in PHP_OPTIONS)));
}

export function randomOptions(chance) {
  const names = [...chance.some(Object.keys(OPTIONS), 22), ...chance.some(['edition', 'enums'], 50)];
  return Object.fromEntries(names.map((name) => [name, chance.pick(OPTIONS[name])]));
}

export const definitionsIn = (source) => source.components?.schemas ?? source.$defs;
export const parametersIn = (source) => Object.values(source.paths ?? {})[0]?.post.parameters ?? [];
export const referenceIn = (source, name) => ({ $ref: `#/${source.openapi ? 'components/schemas' : '$defs'}/${name}` });
export const nameIn = (reference) => reference.split('/').at(-1);

/** Makes schemas for one source, and values for them. */
export class Author {
  constructor(chance, source) {
    this.chance = chance;
    this.source = source;
  }

  reference(names = NAMES) {
    return referenceIn(this.source, this.chance.pick(names));
  }

  scalar() {
    return this.chance.pick([
      ...['string', 'string', 'integer', 'integer', 'number', 'boolean'].map((type) => ({ type })),
      { type: 'string', maxLength: 1 },
      { type: 'string', pattern: '^x' },
      { type: 'integer', minimum: 1 },
      { type: 'number', maximum: 1 },
      { type: 'string', format: this.chance.pick(Object.keys(FORMATTED)) },
      { type: 'string', filter: 'trim' },
      { type: 'string', filter: 'trim', minLength: 1, maxLength: 1 },
      { type: 'string', format: 'date-time', filter: 'dateTime' },
      { type: 'string', enum: this.chance.several(WORDS, 1, 3) },
      { enum: this.chance.several([...WORDS, 1, null], 1, 3) },
      { type: 'integer', enum: [1, 2] },
      { type: this.chance.several(TYPES, 2, 2) },
      {},
    ]);
  }

  object(depth) {
    const { chance } = this;
    const keys = chance.several(KEYS, 1, depth > 0 ? 3 : 2);
    const required = chance.some(keys, 25);
    return {
      ...(chance.percent(90) && { type: 'object' }),
      properties: Object.fromEntries(keys.map((key) => [key, this.property(depth)])),
      ...(required.length > 0 && { required }),
      ...(chance.percent(20) && { additionalProperties: chance.among([false, false, true, this.scalar()]) }),
      ...(chance.percent(10) && { maxProperties: 2 }),
      ...(chance.percent(5) && { patternProperties: { '^[cd]': this.scalar() } }),
    };
  }

  tagged(tag) {
    const schema = this.object(0);
    schema.properties[TAG] = this.chance.among([{ const: tag }, { type: 'string', enum: [tag] }]);
    return { ...schema, required: [...(schema.required ?? []), TAG] };
  }

  branch(names) {
    const { chance } = this;
    return chance.among([
      () => this.object(0),
      () => this.scalar(),
      () => this.tagged(chance.pick(WORDS)),
      () => ({ required: [chance.pick(KEYS)] }),
      () => (names.length > 0 ? this.reference(names) : this.object(0)),
    ])();
  }

  /** `names` are the definitions that it may refer to for the same value, so that there is no endless cycle. */
  composed(depth, names) {
    const { chance } = this;
    const choice = chance.pick(['anyOf', 'anyOf', 'oneOf']);
    const references = () => chance.several(names, 2, 3).map((name) => referenceIn(this.source, name));
    return chance.among([
      () => ({ [choice]: [this.branch(names), this.branch(names)] }),
      () => ({ [choice]: chance.several(WORDS, 2, 2).map((tag) => this.tagged(tag)) }),
      () => ({ ...this.object(depth), [choice]: [this.object(0), this.object(0)] }),
      () => ({ allOf: [this.branch(names), this.object(depth)] }),
      () => ({ ...this.object(depth), if: this.branch([]), [chance.pick(['then', 'else'])]: this.object(0) }),
      () => ({ ...this.object(depth), dependentSchemas: { [chance.pick(KEYS)]: this.object(0) } }),
      ...Array(names.length > 1 ? 3 : 0).fill(() => ({ [choice]: references() })),
    ])();
  }

  shape(depth) {
    const { chance } = this;
    if (chance.percent(depth > 0 ? 40 : 75)) return this.scalar();
    const inner = () => (chance.percent(30) ? this.reference() : this.shape(depth - 1));
    return chance.among([
      () => this.reference(),
      () => ({ type: 'array', items: inner(), ...(chance.percent(10) && { filter: 'notEmpty' }) }),
      () => ({ type: 'array', items: inner(), minItems: 1 }),
      () => ({ anyOf: [this.scalar(), this.shape(0)] }),
      () => ({ type: 'object', additionalProperties: inner() }),
      ...(depth > 0 ? [() => this.object(0), () => this.composed(0, NAMES), () => this.composed(0, NAMES)] : []),
    ])();
  }

  nullable(schema) {
    if (this.source.openapi === '3.0.3') return { ...schema, nullable: true };
    return schema.type ? { ...schema, type: [...new Set([schema.type, 'null'].flat())] } : schema;
  }

  property(depth) {
    const { chance } = this;
    const schema = chance.percent(15) ? this.nullable(this.shape(depth)) : this.shape(depth);
    if (chance.percent(20)) schema.default = this.value(schema);
    if (chance.percent(15)) schema[chance.pick(['readOnly', 'writeOnly'])] = true;
    return schema;
  }

  parameter(name) {
    const { chance } = this;
    const place = chance.pick(['query', 'query', 'query', 'query', 'header', 'path']);
    const list = { type: 'array', items: this.scalar() };
    const schema = chance.among([this.property(0), list, list, this.object(0)]);
    return {
      name,
      in: place,
      schema,
      ...((place === 'path' || chance.percent(20)) && { required: true }),
      ...(chance.percent(40) && { style: chance.pick(STYLES[place]) }),
      ...(chance.percent(40) && { explode: chance.percent(50) }),
    };
  }

  /** A value that is likely to fit. */
  value(schema, depth = 4) {
    const { chance } = this;
    if (typeof schema !== 'object' || depth < 0) return chance.pick(ANYTHING);
    if (schema.nullable && chance.percent(20)) return null;
    if ('const' in schema) return schema.const;
    if (schema.enum) return chance.percent(90) ? chance.pick(schema.enum) : chance.pick(WORDS);
    const branch = chance.among(schema.oneOf ?? schema.anyOf ?? []);
    const conditional = chance.some(
      [schema.if, schema.then, schema.else, ...Object.values(schema.dependentSchemas ?? {})],
      50,
    );
    const parts = [
      schema.$ref && definitionsIn(this.source)[nameIn(schema.$ref)],
      ...(schema.allOf ?? []),
      branch,
      ...conditional,
    ];
    const values = parts.filter(Boolean).map((part) => this.value(part, depth - 1));
    const own = this.ownValue(schema, depth);
    if (own !== undefined) values.push(own);
    if (values.length === 0) return chance.pick(ANYTHING);
    const objects = values.filter((value) => value?.constructor === Object);
    if (objects.length === 0) return values[0];
    const merged = Object.assign({}, ...objects);
    if (schema.discriminator) merged[TAG] = chance.pick([...NAMES, ...WORDS]);
    return merged;
  }

  ownValue(schema, depth) {
    const { chance } = this;
    const type = chance.among([schema.type ?? ((schema.properties || schema.required) && 'object')].flat());
    if (type === 'array') return Array.from({ length: chance.below(3) }, () => this.value(schema.items, depth - 1));
    if (type !== 'object') return type && chance.pick((type === 'string' && FORMATTED[schema.format]) || SCALARS[type]);
    const { properties = {}, required = [], additionalProperties } = schema;
    const keys = [
      ...chance.some(KEYS, additionalProperties ? 25 : 7),
      ...chance.some(Object.keys(properties), depth > 0 ? 55 : 0),
      ...required.filter(() => chance.percent(95)),
    ];
    const member = (key) => (chance.percent(4) ? null : this.value(properties[key] ?? additionalProperties, depth - 1));
    return Object.fromEntries(keys.map((key) => [key, member(key)]));
  }
}

function fillDefinitions(author) {
  const { chance, source } = author;
  const definitions = definitionsIn(source);
  definitions.Cat = chance.percent(75) ? author.object(0) : author.scalar();
  definitions.Bee = author.object(0);
  definitions.Ant = chance.percent(75) ? author.object(0) : author.composed(0, ['Bee', 'Cat']);
}

export function randomSchema(chance) {
  const source = { $schema: 'https://json-schema.org/draft/2020-12/schema', $defs: {} };
  const author = new Author(chance, source);
  fillDefinitions(author);
  return Object.assign(source, chance.percent(60) ? author.object(1) : author.composed(1, NAMES));
}

function discriminated(author) {
  const { chance, source } = author;
  const children = chance.several(NAMES, 2, 3);
  const mapping = Object.fromEntries(chance.some(WORDS, 50).map((tag) => [tag, author.reference(children).$ref]));
  const discriminator = { propertyName: TAG, mapping };
  if (chance.percent(50))
    return { [chance.pick(['oneOf', 'anyOf'])]: children.map((name) => referenceIn(source, name)), discriminator };
  for (const name of children) definitionsIn(source)[name] = { allOf: [referenceIn(source, 'Root'), author.object(0)] };
  const parent = author.object(0);
  return { ...parent, properties: { ...parent.properties, [TAG]: { type: 'string' } }, required: [TAG], discriminator };
}

export function randomDescription(chance) {
  const source = { openapi: chance.pick(['3.0.3', '3.1.0']), components: { schemas: {} } };
  const author = new Author(chance, source);
  fillDefinitions(author);
  source.components.schemas.Root = chance.among([
    () => discriminated(author),
    () => discriminated(author),
    () => author.object(1),
    () => author.composed(0, NAMES),
  ])();
  const parameters = chance.several(KEYS, 0, 3).map((name) => author.parameter(name));
  const placeholders = parameters.filter((parameter) => parameter.in === 'path').map(({ name }) => `/{${name}}`);
  const body = () => ({ content: { 'application/json': { schema: referenceIn(source, 'Root') } } });
  // Whatever is looser in a response needs review, so most operations have none.
  const responses = chance.percent(15) ? { 200: body() } : {};
  const post = { operationId: 'send', parameters, ...(chance.percent(70) && { requestBody: body() }), responses };
  return { ...source, paths: { [`/things${placeholders.join('')}`]: { post } } };
}
