// Two versions of a source and its options, a small edit apart, with documents and forms to try on both.
import { Chance } from './chance.js';
import {
  Author,
  definitionsIn,
  KEYS,
  NAMES,
  nameIn,
  OPTIONS,
  parametersIn,
  randomDescription,
  randomOptions,
  randomSchema,
  referenceIn,
  STYLES,
  TYPES,
  WORDS,
} from './sources.js';

const COMPOSITIONS = ['allOf', 'anyOf', 'oneOf'];
const RULES = ['maxLength', 'minLength', 'pattern', 'minimum', 'maximum', 'minItems', 'maxProperties', 'enum', 'const'];
const FIXED = ['$schema', '$defs'];
const isObject = (value) => value?.constructor === Object;
const keywordsOf = (schema) => Object.keys(schema).filter((keyword) => !FIXED.includes(keyword));
const branchesOf = (schema) => COMPOSITIONS.map((keyword) => schema[keyword]).find(Boolean);

function withSubschemas(schema) {
  if (!isObject(schema)) return [];
  const inner = [
    ...['properties', 'patternProperties', 'dependentSchemas', ...COMPOSITIONS].flatMap((keyword) =>
      Object.values(schema[keyword] ?? {}),
    ),
    ...['items', 'additionalProperties', 'if', 'then', 'else'].map((keyword) => schema[keyword]),
  ];
  return [schema, ...inner.flatMap(withSubschemas)];
}

/** The schemas that give classes: of a schema file's definitions, only those that its root reaches. */
function schemasIn(source) {
  const definitions = definitionsIn(source);
  const roots = source.openapi
    ? [...Object.values(definitions), ...parametersIn(source).map(({ schema }) => schema)]
    : [source];
  const found = new Set(roots.flatMap(withSubschemas));
  for (const { $ref } of found)
    for (const schema of withSubschemas($ref && definitions[nameIn($ref)])) found.add(schema);
  return [...found];
}

/** Puts other keywords in the place of a schema's, which it gives to `make`. */
function replace(schema, make) {
  const former = Object.fromEntries(keywordsOf(schema).map((keyword) => [keyword, schema[keyword]]));
  for (const keyword of Object.keys(former)) delete schema[keyword];
  Object.assign(schema, make(former));
}

const always = () => true;
const having = (keyword) => (schema) => keyword in schema;
const reversed = (object) => Object.fromEntries(Object.entries(object).reverse());
const toggled = (list, item) => (list.includes(item) ? list.filter((each) => each !== item) : [...list, item]);

/** Which schemas an edit suits, and the edit. Many loosen or only rewrite, as those are the ones that may be called safe. */
const SCHEMA_EDITS = [
  ...Array(5).fill([always, (schema, { chance }) => delete schema[chance.pick(keywordsOf(schema))]]),
  ...['required', 'additionalProperties', 'default', 'filter', 'format', 'enum', 'type'].map((keyword) => [
    having(keyword),
    (schema) => delete schema[keyword],
  ]),
  ...Array(2).fill([always, (schema, author) => Object.assign(schema, { default: author.value(schema) })]),
  [having('default'), (schema, author) => Object.assign(schema, { default: author.value(schema) })],
  [always, (schema, { chance }) => Object.assign(schema, { [chance.pick(['readOnly', 'writeOnly'])]: true })],
  [always, (schema, { chance }) => Object.assign(schema, chance.pick([{ title: 'Other' }, { deprecated: true }]))],
  [always, (schema, author) => replace(schema, (former) => author.nullable(former))],
  [always, (schema, author) => replace(schema, () => author.property(0))],
  [always, (schema, author) => Object.assign(schema, author.scalar())],
  [always, (schema, { chance }) => replace(schema, (former) => ({ [chance.pick(COMPOSITIONS)]: [former] }))],
  [
    always,
    (schema, author) =>
      replace(schema, (former) => ({ anyOf: author.chance.several([former, author.branch([])], 2, 2) })),
  ],
  [
    always,
    (schema, { source }) =>
      replace(schema, (former) => {
        const name = `Moved${Object.keys(definitionsIn(source)).length}`;
        definitionsIn(source)[name] = former;
        return referenceIn(source, name);
      }),
  ],
  [
    having('$ref'),
    (schema, { source }) => {
      const target = structuredClone(definitionsIn(source)[nameIn(schema.$ref)]);
      replace(schema, ({ $ref: _, ...siblings }) => ({ ...target, ...siblings }));
    },
  ],
  ...Array(2).fill([
    (schema) => keywordsOf(schema).length > 1,
    (schema, { chance }) => {
      const keyword = chance.pick(keywordsOf(schema));
      replace(schema, ({ [keyword]: value, ...rest }) => ({
        allOf: chance.several([rest, { [keyword]: value }], 2, 2),
      }));
    },
  ]),
  ...Array(5).fill([
    (schema) => RULES.some((keyword) => keyword in schema),
    (schema, { chance }) => delete schema[chance.pick(RULES.filter((keyword) => keyword in schema))],
  ]),
  [having('$ref'), (schema, author) => Object.assign(schema, author.reference())],
  [
    having('type'),
    (schema, { chance }) => Object.assign(schema, { type: [...new Set([schema.type, chance.pick(TYPES)].flat())] }),
  ],
  [({ type }) => type === 'integer', (schema) => Object.assign(schema, { type: 'number' })],
  [
    ({ type }) => type === 'string',
    (schema, { chance }) => Object.assign(schema, chance.pick([{ filter: 'trim' }, { format: 'date' }])),
  ],
  [
    having('enum'),
    (schema, { chance }) => Object.assign(schema, { enum: toggled(schema.enum, chance.pick([...WORDS, 7])) }),
  ],
  [having('enum'), (schema) => schema.enum.reverse()],
  [
    having('const'),
    (schema, { chance }) => replace(schema, (former) => ({ enum: [...new Set([former.const, chance.pick(WORDS)])] })),
  ],
  ...Array(3).fill([
    having('properties'),
    (schema, author) => Object.assign(schema.properties, { [author.chance.pick(KEYS)]: author.property(0) }),
  ]),
  [having('properties'), (schema, { chance }) => delete schema.properties[chance.pick(Object.keys(schema.properties))]],
  [having('properties'), (schema) => Object.assign(schema, { properties: reversed(schema.properties) })],
  [
    having('properties'),
    (schema, { chance }) => Object.assign(schema, { required: toggled(schema.required ?? [], chance.pick(KEYS)) }),
  ],
  [
    having('properties'),
    (schema, author) =>
      Object.assign(schema, { additionalProperties: author.chance.among([true, false, author.scalar()]) }),
  ],
  [
    having('properties'),
    (schema, author) =>
      Object.assign(schema, { patternProperties: { '^[cd]': author.chance.among([{}, author.scalar()]) } }),
  ],
  ...Array(2).fill([branchesOf, (schema) => branchesOf(schema).reverse()]),
  [branchesOf, (schema) => branchesOf(schema).length > 1 && branchesOf(schema).pop()],
  ...Array(2).fill([
    branchesOf,
    (schema, author) => branchesOf(schema).splice(author.chance.below(3), 0, author.branch(['Cat'])),
  ]),
  [having('oneOf'), (schema) => replace(schema, ({ oneOf, ...rest }) => ({ ...rest, anyOf: oneOf }))],
  [having('discriminator'), (schema) => delete schema.discriminator],
  ...Array(2).fill([
    having('discriminator'),
    ({ discriminator }, author) =>
      Object.assign(discriminator.mapping, { [author.chance.pick([...WORDS, ...NAMES])]: author.reference().$ref }),
  ]),
];

const PARAMETER_EDITS = [
  (parameter, { chance }) => Object.assign(parameter, { style: chance.pick(STYLES[parameter.in]) }),
  (parameter, { chance }) => Object.assign(parameter, { explode: chance.percent(50) }),
  (parameter) => Object.assign(parameter, { required: parameter.in === 'path' || !parameter.required }),
  (parameter) => Object.assign(parameter, { allowReserved: true }),
  (_, { source }) => parametersIn(source).reverse(),
  (_, author) => {
    const added = author.parameter(author.chance.pick(KEYS));
    const parameters = parametersIn(author.source);
    if (added.in !== 'path' && parameters.every(({ name }) => name !== added.name)) parameters.push(added);
  },
];

function edit(chance, { source, options }) {
  const author = new Author(chance, source);
  if (chance.percent(18)) {
    const name = chance.pick([...Object.keys(OPTIONS), ...Object.keys(options).filter((each) => each in OPTIONS)]);
    options[name] = chance.pick(OPTIONS[name].filter((value) => value !== options[name]));
  } else if (parametersIn(source).length > 0 && chance.percent(15)) {
    chance.among(PARAMETER_EDITS)(chance.among(parametersIn(source)), author);
  } else {
    const [suits, apply] = chance.among(SCHEMA_EDITS);
    const schema = chance.among(schemasIn(source).filter(suits));
    if (schema) apply(schema, author);
  }
}

/** A query string for an object, with lists and objects in one of the ways that styles write them. */
function formFor(chance, document) {
  const text = (value) =>
    encodeURIComponent(typeof value === 'object' && value ? JSON.stringify(value) : (value ?? ''));
  const fields = Object.entries(document).flatMap(([key, value]) => {
    if (typeof value !== 'object' || value === null) return `${key}=${text(value)}`;
    const entries = Object.entries(value).map(([name, member]) => [name, text(member)]);
    const items = isObject(value) ? entries.flat() : entries.map(([, item]) => item);
    return chance.among([
      entries.map(([name, member]) => `${key}[${name}]=${member}`),
      entries.map(([name, member]) => `${isObject(value) ? name : key}=${member}`),
      `${key}=${items.join(chance.pick([',', ',', '|', '%20']))}`,
    ]);
  });
  return fields.join('&');
}

function documentsFor(chance, source, count) {
  const author = new Author(chance, source);
  const ofParameters = Object.keys(STYLES).flatMap((place) => {
    const own = parametersIn(source).filter((parameter) => parameter.in === place);
    const properties = Object.fromEntries(own.map(({ name, schema }) => [name, schema]));
    return own.length > 0
      ? { properties, required: own.filter(({ required }) => required).map(({ name }) => name) }
      : [];
  });
  const schemas = [...schemasIn(source).filter((schema) => schema.properties || branchesOf(schema)), ...ofParameters];
  return [source.openapi ? definitionsIn(source).Root : source, ...schemas].flatMap((schema) =>
    Array.from({ length: count }, () => author.value(schema)),
  );
}

/** Documents for either version, and a form for each that is an object. */
export function inputsFor(chance, before, after) {
  const drawn = [{}, ...documentsFor(chance, before.source, 3), ...documentsFor(chance, after.source, 3)];
  const documents = [...new Set(drawn.map((document) => JSON.stringify(document)))];
  return documents.map((json) => ({ json, form: json.startsWith('{') ? formFor(chance, JSON.parse(json)) : null }));
}

function randomEdit(chance, original) {
  const text = JSON.stringify(original);
  const edited = JSON.parse(text);
  while (JSON.stringify(edited) === text) edit(chance, edited);
  if (chance.percent(10)) edit(chance, edited);
  return { edited, inputs: inputsFor(chance, original, edited) };
}

/** Originals with several edits each, since most of the time goes into compiling. */
export function randomFamilies(count, editsOfEach, seed) {
  const chance = new Chance(seed);
  return Array.from({ length: count }, () => {
    const source = chance.percent(50) ? randomSchema(chance) : randomDescription(chance);
    const parameters = source.openapi && chance.percent(80) && { parameters: Object.keys(STYLES) };
    const original = { source, options: { ...randomOptions(chance), ...parameters } };
    return { original, edits: Array.from({ length: editsOfEach }, () => randomEdit(chance, original)) };
  });
}
