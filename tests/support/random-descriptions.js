// OpenAPI descriptions whose `Root` has a discriminator, and what they mean by docs/conformance.md, in plain JSON Schema.
import fc from 'fast-check';
import { documents, objects, oracle, schemas } from './random.js';

const TAG = 'kind';
const CHILDREN = ['Ant', 'Bee', 'Cat'];
/** A key of a mapping, and the tags that it stands for. */
const MAPPED_TAGS = { ant: ['ant'], 1: ['1', 1], true: ['true', true] };
const UNMAPPED_TAGS = ['listed', 'unknown', 2];
const TAGS = [...CHILDREN, 'Root', ...Object.values(MAPPED_TAGS).flat(), ...UNMAPPED_TAGS];

const pathOf = (name) => `#/components/schemas/${name}`;
const refTo = (name) => ({ $ref: pathOf(name) });
const nameIn = (path) => path.split('/').at(-1);

/** Objects with a tag that is known, unknown or of no use, objects without one, and other values. */
export const taggedDocuments = fc.oneof(
  {
    weight: 6,
    arbitrary: fc.tuple(fc.constantFrom(...TAGS, null, []), objects).map(([tag, rest]) => ({ ...rest, [TAG]: tag })),
  },
  objects,
  documents,
);

/** The rules of one schema, apart from its tag. */
const bodies = fc.record(
  {
    type: fc.constant('object'),
    required: fc.subarray([TAG, 'a']),
    minProperties: fc.nat(2),
    maxProperties: fc.integer({ min: 2, max: 4 }),
    properties: fc.dictionary(
      fc.constantFrom('a', 'b', 'c'),
      fc.constantFrom({ type: 'string' }, { type: 'integer' }, { type: 'object' }, false, refTo('x'), refTo('y')),
      { maxKeys: 2 },
    ),
    allOf: fc.constantFrom([refTo('x')], [refTo('y')], [{}], [{}]),
  },
  { requiredKeys: [] },
);

function listing(body, tags) {
  return { ...body, properties: { ...body.properties, [TAG]: { enum: tags } } };
}

function describe({ form, rootBody, children, inline, mapping, definitions }) {
  const tagsOf = (name) => [
    name,
    ...Object.keys(mapping).flatMap((key) => (mapping[key] === name ? MAPPED_TAGS[key] : [])),
  ];
  const components = CHILDREN.map((name, index) => {
    const { body, listsTags } = children[index];
    const own = listsTags ? listing(body, [...tagsOf(name), 'listed']) : body;
    return [name, form === 'parent' ? { allOf: [refTo('Root'), own] } : own];
  });
  const Root = {
    ...rootBody,
    ...(form !== 'parent' && { [form]: [...CHILDREN.map(refTo), ...inline] }),
    discriminator: {
      propertyName: TAG,
      mapping: Object.fromEntries(Object.entries(mapping).map(([key, name]) => [key, pathOf(name)])),
    },
  };
  const text = JSON.stringify({
    openapi: '3.1.0',
    info: { title: 'Random', version: '1' },
    components: { schemas: { Root, ...Object.fromEntries(components), ...definitions } },
  });
  return JSON.parse(text.replaceAll('#/definitions/', pathOf('')));
}

/** The discriminator stands beside a choice, or on a parent that its children extend. Compile with `inferTypes: false`. */
export const descriptions = fc
  .record({
    form: fc.constantFrom('oneOf', 'anyOf', 'parent'),
    rootBody: fc.oneof(fc.constant({}), bodies),
    children: fc.tuple(...CHILDREN.map(() => fc.record({ body: bodies, listsTags: fc.boolean() }))),
    inline: fc.array(
      fc.oneof(
        bodies,
        bodies.map((body) => listing(body, ['listed', 2])),
      ),
      { maxLength: 1 },
    ),
    mapping: fc.dictionary(fc.constantFrom(...Object.keys(MAPPED_TAGS)), fc.constantFrom(...CHILDREN)),
    definitions: schemas(true).map(({ definitions }) => definitions),
  })
  .map(describe);

/** Whether the value's tag is a child's name or a key of the mapping. */
export function namesChild({ components }, value) {
  const mapped = Object.keys(components.schemas.Root.discriminator.mapping).flatMap((key) => MAPPED_TAGS[key]);
  return [...CHILDREN, ...mapped].includes(value?.[TAG]);
}

const hasTag = (rule) => ({ type: 'object', required: [TAG], properties: { [TAG]: rule } });

/** What `Root` asks beyond its own rules. In `all`, a child's reference to `Root` means only those own rules. */
function choiceOf({ discriminator, oneOf, anyOf }, all) {
  const keyword = oneOf ? 'oneOf' : 'anyOf';
  const stated = oneOf ?? anyOf;
  const branches = stated ?? CHILDREN.map(refTo);
  const names = stated ? stated.flatMap(({ $ref }) => ($ref ? [nameIn($ref)] : [])) : [...CHILDREN, 'Root'];
  const cases = [
    ...names.map((name) => ({ tags: [name], schema: refTo(name) })),
    ...Object.entries(discriminator.mapping).map(([key, $ref]) => ({ tags: MAPPED_TAGS[key], schema: { $ref } })),
  ];
  const listsTags = (schema) => [schema, ...(schema.allOf ?? [])].some((part) => part.properties?.[TAG]);
  const forUnknownTag = branches.filter(({ $ref }) => !$ref || listsTags(all[nameIn($ref)]));
  const withoutCase = {
    if: hasTag(true),
    then: forUnknownTag.length > 0 && { [keyword]: forUnknownTag },
    else: stated ? { [keyword]: stated } : true,
  };
  return cases.reduce(
    (rest, { tags, schema }) => ({ if: hasTag({ enum: tags }), then: schema, else: rest }),
    withoutCase,
  );
}

/** ajv's verdict on `Root`, with the discriminator spelled out as conditions. */
export function descriptionOracle({ components: { schemas: all } }) {
  const { discriminator, oneOf, anyOf, ...own } = all.Root;
  return oracle({
    $schema: 'https://json-schema.org/draft/2020-12/schema',
    allOf: [refTo('Root'), discriminator ? choiceOf(all.Root, all) : { oneOf, anyOf }],
    components: { schemas: { ...all, Root: own } },
  });
}
