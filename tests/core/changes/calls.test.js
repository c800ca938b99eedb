import { test } from 'uvu';
import { expectAlarms } from '../../support/changes.js';
import { component, content, description, NO_CONTENT, parameter, required } from '../../support/marina-api.js';
import { integer, listOf, object, string } from '../../support/project.js';

const SCHEMES = { token: { type: 'http', scheme: 'bearer' }, key: { type: 'http', scheme: 'bearer' } };
const api = (post, more = {}, paths = {}) =>
  description(
    { '/boats': { post: { operationId: 'add', responses: NO_CONTENT, ...post } }, ...paths },
    { Boat: object({ name: string }) },
    { components: { securitySchemes: SCHEMES }, ...more },
  );
const taking = (...parameters) => api({ parameters });
const [a, b] = ['a', 'b'].map((name) => parameter('query', name, string));
const boat = content(component('Boat'));

for (const language of ['php', 'typescript']) {
  const options = { operations: true, ...(language === 'typescript' && { language, namespace: undefined }) };
  const pair = (before, after) => [before, after, options];
  const inPhp = (...patterns) => (language === 'php' ? patterns : []);

  test(`what a call in ${language} depends on is never safe to change`, () =>
    expectAlarms([
      ['the option', [taking(a), taking(a), { ...options, operations: false }, options]],
      ['a new operation', pair(api(), api({}, {}, { '/ports': { get: { responses: { 200: boat } } } }))],
      ['a new optional parameter', pair(taking(a), taking(a, b))],
      ['a new error', pair(api(), api({ responses: { ...NO_CONTENT, 404: {} } }))],
      ['a new summary', pair(api(), api({ summary: 'Adds.' }))],
      [
        'a parameter in another location moves the arguments',
        pair(taking(parameter('header', 'h', string)), taking(parameter('header', 'h', string), a)),
        ...inPhp(/needs-review argument-order/),
      ],
      [
        'a namesake renames an argument',
        pair(taking(a), taking(a, parameter('header', 'a', integer))),
        /breaks-code property-renamed: a seems renamed to queryA/,
      ],
      [
        'a body is required',
        pair(api({ requestBody: boat }), api({ requestBody: required(boat) })),
        /breaks-code create-parameter: body is required now/,
        /rejects-data required-added/,
      ],
      [
        'a body is optional',
        pair(api({ requestBody: required(boat) }), api({ requestBody: boat })),
        /breaks-code return-type: (getBody\(\)|body) can be (null|undefined) now/,
      ],
      [
        'another id',
        pair(api(), api({ operationId: 'create' })),
        /class-renamed: the class .perations\\Add is renamed/,
        /method-removed: add\(\) is gone/,
      ],
      [
        'another host',
        pair(api(), api({}, { servers: [{ url: 'http://other.localhost' }] })),
        /needs-review.*the default server/,
      ],
      [
        'another name for a scheme',
        pair(api({ security: [{ token: [] }] }), api({ security: [{ key: [] }] })),
        /needs-review.*the credentials that it sends/,
      ],
      [
        'a success without a body',
        pair(api({ responses: { 200: boat } }), api({ responses: { 200: boat, 204: {} } })),
        /breaks-code return-type: a call can be null now/,
        /the responses that are a success/,
        /status-added/,
      ],
    ]));

  const failing = (errors) => api({ responses: { 200: boat, ...errors } });
  const anyJson = { content: { 'application/json': {} } };

  test(`the body of an error in ${language} is never safe to change`, () =>
    expectAlarms([
      ['a status that nothing declared', pair(failing({}), failing({ 404: boat }))],
      [
        'a status with the body of the default',
        pair(failing({ default: boat }), failing({ 404: boat, default: boat })),
      ],
      ['no body either way', pair(failing({ 404: {} }), failing({}))],
      [
        'plain data becomes a model',
        pair(failing({ default: anyJson }), failing({ default: boat })),
        /breaks-code return-type: the body of the error default gives .+ in place of/,
      ],
      [
        'plain data is gone',
        pair(failing({ default: anyJson }), failing({})),
        /needs-review.*the body of the error default is null/,
      ],
      ...['404', '4XX'].map((status) => [
        `the default takes over ${status}`,
        pair(failing({ [status]: {}, default: boat }), failing({ default: boat })),
        new RegExp(`breaks-code return-type: the body of the error ${status} gives .+ in place of`),
      ]),
      [
        'a status leaves its range',
        pair(failing({ '4XX': anyJson }), failing({ 404: boat, '4XX': anyJson })),
        /breaks-code return-type: the body of the error 404 gives .+ in place of/,
      ],
    ]));
}

const query = (schema, more) => taking(parameter('query', 'q', schema, more));
const swagger = (parameters, consumes) => ({ swagger: '2.0', paths: { '/a': { post: { consumes, parameters } } } });
const grid = (collectionFormat) => [{ name: 'q', in: 'query', ...listOf({ ...listOf(integer), collectionFormat }) }];
const field = [{ name: 'q', in: 'formData', type: 'string' }];

test('the wire knows empty values, nested lists and what a form is sent as', () =>
  expectAlarms([
    [
      'no longer empty',
      [query(integer, { allowEmptyValue: true }), query(integer)],
      /may no longer be sent without a value/,
    ],
    ['empty now', [query(integer), query(integer, { allowEmptyValue: true })]],
    ['another inner separator', [swagger(grid('pipes')), swagger(grid('ssv'))], /parameter-style/],
    [
      'another form',
      [swagger(field, ['multipart/form-data']), swagger(field)],
      /media-type-removed.*multipart\/form-data/,
    ],
  ]));

test.run();
