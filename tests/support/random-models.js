import fc from 'fast-check';

/*
 * Schemas as people write them for models: typed members, nested objects, lists, maps and choices. Each comes with an
 * arbitrary for values that tend to be valid, which a schema of random keywords rarely has.
 */

const pair = (schema, values) => ({ schema, values });
const leaf = (schema, ...values) => fc.constant(pair(schema, fc.constantFrom(...values)));
const KEYS = ['a', 'b', 'c', 'd', 'e', 'f', 'g', 'h', '1', 'x-a'];

const LEAVES = [
  leaf({ type: 'string' }, '', 'a'),
  leaf({ type: 'string', minLength: 1 }, 'a'),
  leaf({ type: 'string', maxLength: 2, pattern: '^[a-c]' }, 'a', 'bé'),
  leaf({ type: 'string', pattern: '^a' }, 'a', 'ab'),
  leaf({ type: 'string', format: 'date' }, '2020-01-01'),
  leaf({ type: 'string', enum: ['a', 'b'] }, 'a', 'b'),
  leaf({ type: 'string', default: 'd' }, 'a'),
  leaf({ type: 'boolean' }, true, false),
  leaf({ type: 'integer' }, 0, 7),
  leaf({ type: 'integer', minimum: 1, format: 'int64' }, 1, 2),
  leaf({ type: 'integer', maximum: 1e20 }, 1, 1e19),
  leaf({ type: 'number' }, 1, 1.5),
  leaf({ type: 'number', multipleOf: 0.5, default: 1 }, 1, 1.5),
  leaf({ enum: [1, 2] }, 1, 2),
  leaf({ enum: [1.5, 'a', null, [1]] }, 1.5, 'a', null, [1]),
  leaf({ type: ['string', 'integer'] }, 'a', 1),
  leaf({ type: ['number', 'boolean'], minimum: 0 }, 1, 0.5, true),
  leaf({ not: { type: 'string' } }, 1, 1.5, [], {}),
  leaf({ type: 'null' }, null),
  leaf({ type: 'object' }, {}, { a: [1.5] }),
  leaf({ type: 'array' }, [], [{ a: 1 }]),
  leaf({}, 1, 'a', { a: 1 }, [null]),
];

const mapOf = (values) => fc.dictionary(fc.constantFrom(...KEYS), values, { maxKeys: 2 });

function objects(inner) {
  const members = fc.dictionary(fc.constantFrom(...KEYS), fc.tuple(inner, fc.boolean()), { minKeys: 1, maxKeys: 9 });
  const rest = fc.oneof(
    { weight: 4, arbitrary: fc.constant({}) },
    fc.constantFrom(
      { additionalProperties: false },
      { additionalProperties: { type: 'number' } },
      { patternProperties: { '^x-': { type: 'string' }, '^[gh]': { not: { type: 'null' } } } },
      { patternProperties: { '^x-': true }, additionalProperties: false },
      { unevaluatedProperties: false },
      { minProperties: 2 },
      { dependentRequired: { a: ['b'] } },
      { propertyNames: { maxLength: 2 } },
      { if: { required: ['a'] }, then: { properties: { z: { type: 'number' }, b: { not: { const: 'a' } } } } },
    ),
  );
  return fc.tuple(members, rest).map(([own, more]) => {
    const entries = Object.entries(own);
    const required = entries.flatMap(([key, [, isRequired]]) => (isRequired ? key : []));
    const pick = (name) => Object.fromEntries(entries.map(([key, [member]]) => [key, member[name]]));
    const schema = { type: 'object', properties: pick('schema'), required, ...more };
    return pair(schema, fc.record(pick('values'), { requiredKeys: required }));
  });
}

function withTag({ schema, values }, tag) {
  const tagged = { ...schema, properties: { ...schema.properties, kind: { const: tag } } };
  return pair(
    { ...tagged, required: [...schema.required, 'kind'] },
    values.map((value) => ({ ...value, kind: tag })),
  );
}

const either = (keyword, options) =>
  pair({ [keyword]: options.map(({ schema }) => schema) }, fc.oneof(...options.map(({ values }) => values)));

const both = ([left, right]) =>
  pair(
    { allOf: [left.schema, right.schema] },
    fc.tuple(left.values, right.values).map(([first, second]) => ({ ...first, ...second })),
  );

/** `$defs` marks a schema that `withDefinitions` moves there. */
const referred = ({ schema, values }) => pair({ $defs: schema }, values);
const choiceKeyword = fc.constantFrom('anyOf', 'oneOf');

function compounds(inner) {
  const model = objects(inner);
  const element = fc.oneof(inner, model, model.map(referred));
  const limits = fc.constantFrom({}, {}, { minItems: 1 }, { uniqueItems: true });
  const taggedPair = fc
    .tuple(model, model)
    .map((branches) => branches.map((branch, index) => withTag(branch, `t${index}`)));
  return {
    model: fc.oneof(
      { weight: 4, arbitrary: model },
      fc.tuple(model.map(referred), model).map(both),
      fc.tuple(choiceKeyword, taggedPair).map(([keyword, branches]) => either(keyword, branches)),
      fc.tuple(choiceKeyword, taggedPair).map(([keyword, branches]) => either(keyword, branches.map(referred))),
    ),
    other: fc.oneof(
      fc
        .tuple(element, limits)
        .map(([{ schema, values }, more]) =>
          pair({ type: 'array', items: schema, ...more }, fc.array(values, { maxLength: 2 })),
        ),
      element.map(({ schema, values }) => pair({ type: 'object', additionalProperties: schema }, mapOf(values))),
      element.map(({ schema, values }) => pair({ type: 'array', prefixItems: [schema] }, fc.tuple(values))),
      element.map((own) => either('anyOf', [own, pair({ type: 'null' }, fc.constant(null))])),
      fc.tuple(choiceKeyword, element, element).map(([keyword, ...options]) => either(keyword, options)),
    ),
  };
}

function membersAt(depth) {
  const leaves = fc.oneof(...LEAVES);
  if (depth === 0) return leaves;
  const { model, other } = compounds(membersAt(depth - 1));
  return fc.oneof({ weight: 7, arbitrary: leaves }, model, other, other, fc.oneof(model, other, leaves).map(referred));
}

function withDefinitions({ schema, values }) {
  const $defs = {};
  const root = JSON.parse(JSON.stringify(schema), (_, value) => {
    if (!value?.$defs) return value;
    const name = `d${Object.keys($defs).length}`;
    $defs[name] = value.$defs;
    return { $ref: `#/$defs/${name}` };
  });
  return pair({ $schema: 'https://json-schema.org/draft/2020-12/schema', ...root, $defs }, values);
}

const roots = compounds(membersAt(2));

export const modelSchemas = fc.oneof({ weight: 5, arbitrary: roots.model }, roots.other).map(withDefinitions);

/** As texts, since JavaScript has no way to hold some of them. */
const STRAYS = [
  'null',
  'true',
  '0',
  '-1',
  '1.0',
  '2.5',
  '1e999',
  '1e19',
  '""',
  '"a"',
  '"1"',
  '[]',
  '[1e999]',
  '["a"]',
  '{}',
  '{"a":-1e999}',
  '{"kind":"t0"}',
];
const MARK = '\0stray';

function placesIn(value) {
  if (typeof value !== 'object' || value === null) return [];
  const free = Array.isArray(value) ? [value.length] : ['z', 'x-b', ...KEYS.slice(0, 2)];
  return [
    ...free.map((key) => [value, key]),
    ...Object.keys(value).flatMap((key) => [[value, key], [value, key], ...placesIn(value[key])]),
  ];
}

/** The text of the value with one member or item replaced, added or removed. */
export function mutated(value, [where, what]) {
  const copy = JSON.parse(JSON.stringify(value));
  const places = placesIn(copy);
  const [owner, key] = places[where % places.length] ?? [{}, ''];
  const stray = STRAYS[what % (STRAYS.length + 2)];
  owner[key] = stray && MARK;
  return JSON.stringify(copy).replace(JSON.stringify(MARK), () => stray);
}
