// An operation for each way in which a value can travel. Its `values` are those of its arguments.
import fc from 'fast-check';
import { content, description } from '../../support/marina-api.js';
import { string } from '../../support/project.js';
import * as shapes from './shapes.js';

const { text, integer, number, boolean, texts, numbers, record, map, nested, file, listOf, nullable, recordOf } =
  shapes;

export const FORM = 'application/x-www-form-urlencoded';
export const MULTIPART = 'multipart/form-data';

const FLAT = [text, integer, number, boolean, texts, numbers, record, map];
const GROUPS = [texts, numbers, record, map];
const withNulls = recordOf({ id: integer, note: nullable(text), owner: nullable(record), rest: nested });

/** Every combination of the choices for each key. */
function combinations(choices) {
  return Object.entries(choices).reduce(
    (found, [key, values]) => found.flatMap((each) => values.map((value) => ({ ...each, [key]: value }))),
    [{}],
  );
}

function withParameter(version, { shape, type, encoding, ...stated }) {
  const typed = type
    ? content(shape.schema, type, { encoding })
    : version === '2.0'
      ? shape.schema
      : { schema: shape.schema };
  const parameter = { name: 'value', required: true, ...stated, ...typed };
  const method = stated.in === 'formData' ? 'post' : 'get';
  const title = `${Object.values(stated).join(' ')} ${type ?? shape.schema.type}`;
  return { title, version, method, type, parameters: [parameter], values: fc.record({ value: shape.values }) };
}

function withBody(type, shape, { encoding, method = 'post' } = {}) {
  const requestBody = { required: true, ...content(shape.schema, type, { encoding }) };
  return {
    title: `${method} ${type}`,
    version: '3.1.0',
    method,
    type,
    requestBody,
    values: fc.record({ body: shape.values }),
  };
}

const explode = [true, false];
const JSON_TYPE = ['application/json'];

const PARAMETERS = [
  { in: ['path'], style: ['simple', 'label', 'matrix'], explode, shape: FLAT },
  { in: ['header'], style: ['simple'], explode, shape: FLAT },
  { in: ['query', 'cookie'], style: ['form'], explode, shape: FLAT },
  { in: ['query'], style: ['form'], explode, allowReserved: [true], shape: [text, texts, record] },
  { in: ['query'], style: ['spaceDelimited', 'pipeDelimited'], explode: [false], shape: GROUPS },
  { in: ['query'], style: ['deepObject'], explode: [true], shape: [record, map, nested] },
  { in: ['path', 'query', 'header', 'cookie'], type: JSON_TYPE, shape: [text, texts, withNulls] },
].flatMap(combinations);

const STYLED_FIELDS = {
  shape: recordOf({ note: text, csv: texts, pipes: numbers, deep: nested, spread: record, json: texts, link: text }),
  encoding: {
    csv: { explode: false },
    pipes: { style: 'pipeDelimited', explode: false },
    deep: { style: 'deepObject', explode: true },
    spread: { style: 'form', explode: true },
    json: { contentType: 'application/json' },
    link: { allowReserved: true },
  },
};

const PARAMETERS_OF_3_2 = [
  { in: ['cookie'], style: ['cookie'], explode, shape: [text, number, texts, record] },
  { in: ['querystring'], type: JSON_TYPE, shape: [nested, texts] },
  { in: ['querystring'], type: ['text/plain'], shape: [text] },
  { in: ['querystring'], type: [FORM], shape: [record, nested] },
  { in: ['querystring'], type: [FORM], shape: [STYLED_FIELDS.shape], encoding: [STYLED_FIELDS.encoding] },
].flatMap(combinations);

const table = listOf({ ...numbers, schema: { ...numbers.schema, collectionFormat: 'pipes' } });
const SWAGGER_PARAMETERS = [
  { in: ['path', 'query', 'header', 'formData'], collectionFormat: ['csv', 'ssv', 'tsv', 'pipes'], shape: [texts] },
  { in: ['query', 'formData'], collectionFormat: ['multi', 'csv'], shape: [numbers, table] },
  { in: ['query', 'formData'], collectionFormat: ['multi'], shape: [texts] },
].flatMap(combinations);

const PARTS = { scan: file, note: text, size: number, open: boolean, owner: record };

const BODIES = [
  ...[withNulls, texts, map, text, number].map((shape) => withBody('application/json', shape)),
  withBody('application/merge-patch+json', recordOf({ id: integer, note: nullable(text), rest: nested }), {
    method: 'patch',
  }),
  ...['post', 'put'].flatMap((method) => [
    ...[record, nested, map].map((shape) => withBody(FORM, shape, { method })),
    withBody(FORM, STYLED_FIELDS.shape, { method, encoding: STYLED_FIELDS.encoding }),
    withBody(MULTIPART, STYLED_FIELDS.shape, { method, encoding: STYLED_FIELDS.encoding }),
    withBody(MULTIPART, recordOf(PARTS), { method }),
    withBody(MULTIPART, recordOf({ 'pages[]': listOf(file), 'tags[]': texts }), { method }),
  ]),
  // Of a multipart POST, PHP keeps only the last part of a name, and rewrites dots and spaces in names.
  withBody(MULTIPART, recordOf({ pages: listOf(file), tags: texts, crew: listOf(record), 'a.b c': text }), {
    method: 'put',
  }),
  withBody('text/plain', text),
  withBody('application/octet-stream', file, { method: 'put' }),
];

/** Parameters of every location side by side, with names that PHP would rewrite, and a body. */
const TOGETHER = {
  ...withBody('application/json', record),
  title: 'every location',
  type: undefined,
  parameters: [
    { in: 'path', name: 'value', required: true, schema: string },
    { in: 'query', name: 'page[size]', schema: integer.schema },
    { in: 'query', name: 'sort.by', schema: texts.schema },
    { in: 'header', name: 'X-Trace', schema: number.schema },
    { in: 'cookie', name: 'ui.theme', schema: string },
    { in: 'cookie', name: 'seen', schema: boolean.schema },
  ],
  values: fc.record({
    value: text.values,
    pageSize: integer.values,
    sortBy: texts.values,
    xTrace: number.values,
    uiTheme: text.values,
    seen: boolean.values,
    body: record.values,
  }),
};

export const OPERATIONS = [
  ...PARAMETERS.map((each) => withParameter('3.1.0', each)),
  ...PARAMETERS_OF_3_2.map((each) => withParameter('3.2.0', each)),
  ...SWAGGER_PARAMETERS.map((each) => withParameter('2.0', each)).map((each) =>
    each.method === 'post' ? { ...each, values: each.values.map((body) => ({ body })) } : each,
  ),
  ...BODIES,
  TOGETHER,
].map((operation, index) => ({ name: `Case${index}`, parameters: [], ...operation }));

function describe(version) {
  const responses = { 200: version === '2.0' ? { description: '', schema: string } : content(string, 'text/plain') };
  const paths = Object.fromEntries(
    OPERATIONS.filter((each) => each.version === version).map(({ name, method, parameters, requestBody }) => [
      parameters.some((each) => each.in === 'path') ? `/${name}/{value}` : `/${name}`,
      { [method]: { operationId: name, parameters, requestBody, responses } },
    ]),
  );
  return version === '2.0'
    ? { swagger: version, consumes: [FORM], produces: ['text/plain'], paths }
    : description(paths, {}, { openapi: version });
}

export const DESCRIPTIONS = { current: describe('3.1.0'), next: describe('3.2.0'), swagger: describe('2.0') };
