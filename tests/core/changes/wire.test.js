import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { changesBetween, expectAlarms } from '../../support/changes.js';
import { description, EDITION_2, json, to } from '../../support/harbour-api.js';
import { integer, listOf, object, string } from '../../support/project.js';

const api = (get, path = '/boats', schemas = {}) =>
  description(schemas, { [path]: { get: { operationId: 'list', ...get } } });
const parameter = (place, name, schema, rest) => ({ name, in: place, schema, ...rest });
const query = (schema, rest) => api({ parameters: [parameter('query', 'q', schema, rest)] });
const body = (content, required) => api({ requestBody: { required, content } });
const asJson = (schema) => json(schema).content;
const answering = (responses) => api({ responses });
const upTo = (maximum) => ({ ...integer, maximum });

test('a parameter is compared as text', () =>
  expectAlarms([
    [
      'a bound',
      [query(upTo(9)), query(upTo(5))],
      /rejects-data rule-tightened: GET \/boats: the query parameter q has maximum: 5, was 9 => GET \/boats\?q=\d$/,
    ],
    ['an integer becomes a string', [query(integer), query(string)]],
    ['a string becomes an integer', [query(string), query(integer)], /type-narrowed.*=> GET \/boats\?q=x$/],
    ['listed digits become integers', [query({ enum: ['1', '2'] }), query({ enum: [1, 2] })]],
    ['a value becomes a list', [query(integer), query(listOf(integer), { explode: false })]],
    ['a list of two at least', [query(integer), query(listOf(integer, { minItems: 2 }))], /rejects-data/],
    ['a list becomes a value', [query(listOf(integer)), query(integer)], /rejects-data.*=> GET \/boats\?q=\d&q=\d$/],
    ['items become strings', [query(listOf(integer)), query(listOf(string))]],
    [
      'another separator',
      [query(listOf(integer), { explode: false }), query(listOf(integer), { style: 'pipeDelimited', explode: false })],
      /rejects-data parameter-style.*\?q=\d,\d$/,
    ],
    [
      'the same texts read otherwise',
      [query(listOf(string), { explode: false }), query(listOf(string))],
      /needs-review parameter-style/,
    ],
    ['a style that cannot matter', [query(integer), query(integer, { explode: false })]],
    ['null has no text', [query({ ...string, nullable: true }), query(string)]],
    ['a default', [query({ ...integer, default: 1 }), query({ ...integer, default: 2 })], /default-changed/],
    ['now required', [query(string), query(string, { required: true })], /required-added.*=> GET \/boats$/],
    ['gone', [query(string), api({})], /needs-review parameter-removed/],
    [
      'types in another order',
      [query({ anyOf: [{ type: 'boolean' }, integer] }), query({ anyOf: [integer, { type: 'boolean' }] })],
      /read as another type/,
    ],
    ['a new exploded object', [api({}), query(object({ size: integer }))], /takes the other keys/],
    ['new and optional', [api({}), query(string)]],
    ['with a class', [query(upTo(9)), query(upTo(5)), EDITION_2], /rejects-data.*=> GET \/boats\?q=/],
    [
      'only its class is stricter',
      [query(listOf(string)), query(listOf(string, { minItems: 1 })), EDITION_2],
      /needs-review.*code that makes the model/,
    ],
    ['under tolerant', [query(upTo(9)), query(upTo(5)), { tolerant: true }], /rejects-data/],
    [
      'named like a body',
      [
        api({ parameters: [parameter('query', 'json', string)] }),
        api({ parameters: [parameter('query', 'json', integer)] }),
      ],
      /parameter json/,
    ],
  ]));

test('a witness is a whole request', () => {
  const full = (cookie) => ({
    ...api(
      {
        parameters: [
          parameter('path', 'id', { ...integer, minimum: 7 }),
          parameter('header', 'X-Quay', { enum: ['a'] }, { required: true }),
          parameter('cookie', 'c', cookie),
        ],
        requestBody: { required: true, content: asJson(listOf(integer)) },
        security: [{ token: [] }],
      },
      '/boats/{id}',
    ),
    servers: [{ url: 'https://harbour.example/v1/' }],
    components: { securitySchemes: { token: { type: 'http', scheme: 'bearer' } } },
  });
  return expectAlarms([
    [
      'a cookie',
      [full(string), full(integer)],
      /=> GET \/v1\/boats\/7\nAuthorization: bearer …\nX-Quay: a\nCookie: c=x\nContent-Type: application\/json\n\n\[\]$/,
    ],
  ]);
});

test('names that are no part of a request do not count', () => {
  const at = (name) => api({ parameters: [parameter('path', name, integer)] }, `/boats/{${name}}`);
  const header = (name) => api({ parameters: [parameter('header', name, string, { required: true })] });
  const keyed = (name) => ({
    ...api({ security: [{ [name]: [] }] }),
    components: { securitySchemes: { [name]: { type: 'apiKey', in: 'header', name: 'Key' } } },
  });
  return expectAlarms([
    ['a placeholder', [at('id'), at('boat')]],
    ['the case of a header', [header('X-Quay'), header('x-quay')]],
    ['a security scheme', [keyed('a'), keyed('b')]],
  ]);
});

test('request bodies, credentials and base paths are compared', () => {
  const secured = (...security) => ({
    ...api({ security }),
    components: { securitySchemes: { login: { type: 'oauth2' }, key: { type: 'apiKey', in: 'query', name: 'key' } } },
  });
  const served = (url) => ({ ...api({}), servers: [{ url }] });
  return expectAlarms([
    [
      'a scalar',
      [body(asJson(upTo(9))), body(asJson(upTo(5)))],
      /rejects-data.*the body of the request has maximum: 5.*\n\n\d$/s,
    ],
    ['now required', [body(asJson(string)), body(asJson(string), true)], /must have a body now => GET \/boats$/],
    [
      'a media type',
      [body({ 'image/png': {}, 'image/gif': {} }), body({ 'image/png': {} })],
      /rejects-data media-type-removed.*Content-Type: image\/gif/s,
    ],
    ['a range', [body({ 'image/png': {} }), body({ 'image/*': {} })]],
    ['credentials', [secured(), secured({ key: [] })], /rejects-data security-tightened.*=> GET \/boats$/],
    ['a scope', [secured({ login: ['read'] }), secured({ login: ['read', 'write'] })], /security-tightened/],
    ['one way less', [secured({ login: [] }, { key: [] }), secured({ login: [] })], /=> GET \/boats\?key=/],
    ['one way more', [secured({ login: ['read'] }), secured({ login: [] }, { key: [] })]],
    [
      'a base path',
      [served('https://a.example/v1'), served('https://a.example/v2')],
      /the base path is \/v2, was \/v1/,
    ],
    ['a host', [served('https://a.example/v1'), served('https://b.example/v1')]],
  ]);
});

test('a response must promise all that it did', () => {
  const headed = (headers) => answering({ 204: { headers } });
  return expectAlarms([
    ['a success is gone', [answering({ 201: {}, 204: {} }), answering({ 204: {} })], /breaks-code status-removed/],
    ['an error is gone', [answering({ 204: {}, 404: {} }), answering({ 204: {} })]],
    ['a success is new', [answering({ 204: {} }), answering({ 202: {}, 204: {} })], /needs-review status-added/],
    [
      'a header is optional',
      [headed({ ETag: { required: true } }), headed({ ETag: {} })],
      /breaks-code header-removed.*may be absent/,
    ],
    [
      'a header is looser',
      [headed({ Left: { schema: upTo(5) } }), headed({ Left: { schema: upTo(9) } })],
      /needs-review rule-loosened/,
    ],
    ['a header is stricter', [headed({ Left: { schema: upTo(9) } }), headed({ Left: { schema: upTo(5) } })]],
    [
      'a media type',
      [answering({ 200: { content: { 'text/csv': {} } } }), answering({ 200: { content: { 'text/html': {} } } })],
      /breaks-code media-type-removed/,
    ],
    [
      'a scalar is looser',
      [answering({ 200: json(upTo(5)) }), answering({ 200: json(upTo(9)) })],
      /needs-review rule-loosened/,
    ],
  ]);
});

test('webhooks and callbacks run the other way', () => {
  const hook = (post) => ({ openapi: '3.1.0', webhooks: { docked: { post } } });
  const sending = (maximum) => ({ requestBody: { content: asJson(upTo(maximum)) } });
  const taking = (maximum) => ({ responses: { 200: json(upTo(maximum)) } });
  const callback = (post, operationId) => api({ operationId, callbacks: { done: { '{$url}': { post } } } });
  return expectAlarms([
    ['a stricter request', [hook(sending(9)), hook(sending(5))]],
    ['a looser request', [hook(sending(5)), hook(sending(9))], /needs-review rule-loosened: POST docked/],
    ['a stricter response', [hook(taking(9)), hook(taking(5))], /rejects-data.*=> HTTP 200\n/],
    [
      'a callback',
      [callback(sending(5), 'a'), callback(sending(9), 'b')],
      /needs-review rule-loosened: POST done of GET \/boats/,
    ],
  ]);
});

test('a shared parameter is one entry, and an enum names the operations that have it', async () => {
  const shared = (schema) =>
    description(
      {},
      Object.fromEntries(
        [...'abcde'].map((name) => [`/${name}`, { get: { parameters: [parameter('query', 'q', schema)] } }]),
      ),
    );
  const states = (...values) =>
    api({ responses: { 200: json(object({ state: to('State') })) } }, '/boats', { State: { ...string, enum: values } });
  const [[entry, ...others], ofEnum] = await changesBetween([
    [shared(upTo(9)), shared(upTo(5))],
    [states('a'), states('a', 'b'), { enums: true }],
  ]);
  assert.equal([entry.operations.length, others], [5, []]);
  assert.match(entry.text.join(''), 'GET /a, GET /b, GET /c and 2 more: ');
  assert.equal(ofEnum.find(({ rule }) => rule === 'case-added').operations, ['GET /boats']);
});

test('references that lead nowhere or in a circle do not stop a run', () => {
  const odd = (schema) => ({
    ...api({ parameters: [parameter('header', 'A', schema)] }),
    'x-loop': { $ref: '#/x-loop' },
  });
  return expectAlarms([
    ['a circle', [odd(string), odd({ $ref: '#/x-loop' })], /needs-review/],
    ['nowhere', [odd({ $ref: '#/x-none' }), odd({ $ref: '#/x-none' })]],
  ]);
});

test('a rule that is replaced is looser too, and what cannot be read is never safe', () => {
  const matching = (pattern) => ({ ...string, pattern });
  const reading = (code) => answering({ 200: json(object({ code })) });
  const headed = (schema) => answering({ 204: { headers: { Left: { schema } } } });
  const at = (path) => api({ parameters: ['a', 'b'].map((name) => parameter('path', name, string)) }, path);
  const keyed = {
    ...api({ security: [{ key: [] }] }),
    components: { securitySchemes: { key: { type: 'apiKey', in: 'header', name: 'K' } } },
  };
  const typed = (type, schema = string) => ({ [type]: { schema } });
  return expectAlarms([
    [
      'a pattern for a client',
      [reading(matching('^a')), reading(matching('^b')), { role: 'client' }],
      /needs-review.*deployed clients/,
    ],
    ['the type of a header', [headed(integer), headed(string)], /needs-review type-narrowed/],
    [
      'a broken reference',
      [query(string), query({ $ref: '#/nowhere' })],
      /needs-review.*unreadable: \{"\$ref":"s\d+.json#\/nowhere"\}/,
    ],
    [
      'swapped placeholders',
      [at('/{a}/{b}'), at('/{b}/{a}')],
      /parameter a stands at another place/,
      /parameter b stands/,
    ],
    ['a version of a media type', [body(typed('text/csv; v=1')), body(typed('text/csv; v=2'))], /media-type-removed/],
    ['a charset', [body(typed('text/csv')), body(typed('text/csv; charset=utf-8'))]],
    [
      'a narrower media type',
      [body(typed('text/*')), body({ ...typed('text/*'), ...typed('text/csv', { ...string, maxLength: 1 }) })],
      /rejects-data.*Content-Type: text\/csv/s,
    ],
    [
      'a response of any type',
      [answering({ 200: { content: typed('text/csv') } }), answering({ 200: { content: typed('*/*') } })],
      /may be \*\/\* now/,
    ],
    [
      'a header becomes a credential',
      [api({ parameters: [parameter('header', 'K', string, { required: true })] }), keyed],
      /parameter-removed/,
    ],
  ]);
});

test('a role passes over what cannot hurt that side', () => {
  const reading = (Boat) => api({ responses: { 200: json(to('Boat')) } }, '/boats', { Boat });
  const writing = (Boat) => api({ requestBody: json(to('Boat')) }, '/boats', { Boat });
  const both = (Boat) =>
    api({ requestBody: json(to('Boat')), responses: { 200: json(to('Boat')) } }, '/boats', { Boat });
  const sized = (maximum) => object({ size: upTo(maximum) });
  const named = object({ size: upTo(9), name: string }, { required: ['name'] });
  const wider = object({ size: { type: ['integer', 'string'], maximum: 9 } });
  const client = { role: 'client' };
  const server = { role: 'server' };
  return expectAlarms([
    ['no role', [reading(sized(9)), reading(sized(5))], /rejects-data/],
    ['a stricter response for a client', [reading(sized(9)), reading(sized(5)), client]],
    [
      'a stricter response for a server',
      [reading(sized(9)), reading(sized(5)), server],
      /needs-review.*your responses must keep to$/,
    ],
    ['a class that is sent too', [both(sized(9)), both(sized(5)), client], /rejects-data/],
    ['a new required member for a client', [reading(sized(9)), reading(named), client]],
    [
      'the same for a server',
      [reading(sized(9)), reading(named), server],
      /breaks-code create-parameter/,
      /needs-review required-added/,
    ],
    ['a wider getter for a client', [writing(sized(9)), writing(wider), client]],
    ['the same for a server', [writing(sized(9)), writing(wider), server], /breaks-code return-type/],
    [
      'a vendor checks what tolerant does not',
      [writing(sized(9)), writing(sized(5)), { ...client, tolerant: true }],
      /rules that tolerant does not check/,
    ],
  ]);
});

test.run();
