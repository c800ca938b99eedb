// A description with each kind of parameter, body, response and credential that an operation can have.
import { boolean, integer, listOf, object, string } from './project.js';

export const component = (name) => ({ $ref: `#/components/schemas/${name}` });
export const content = (schema, type = 'application/json', more = {}) => ({ content: { [type]: { schema, ...more } } });
export const required = (message) => ({ required: true, ...message });
export const parameter = (place, name, schema, more = {}) => ({ name, in: place, schema, ...more });
export const binary = { type: 'string', format: 'binary' };
export const NO_CONTENT = { 204: {} };

export function description(paths, schemas = {}, more = {}) {
  return {
    openapi: '3.1.0',
    servers: [{ url: 'http://localhost' }],
    paths,
    ...more,
    components: { schemas, ...more.components },
  };
}

const boat = content(component('Boat'));
const trouble = content(component('Trouble'), 'application/problem+json');

const PATHS = {
  '/boats': {
    get: {
      operationId: 'listBoats',
      summary: 'Lists the boats. */ @internal',
      security: [],
      parameters: [
        parameter('query', 'state', component('State')),
        parameter('query', 'ids', listOf(integer), { explode: false }),
        parameter('query', 'limit', { ...integer, maximum: 50, default: 20 }),
        parameter('query', 'since', { ...string, format: 'date' }),
        parameter('query', 'filter', object({ seats: integer, open: boolean }), { style: 'deepObject' }),
        { name: 'near', in: 'query', ...content({ type: ['object', 'null'], properties: { lat: integer } }) },
        parameter('cookie', 'theme', string),
      ],
      responses: {
        200: { ...content(listOf(component('Boat'))), headers: { 'X-Total': required({ schema: integer }) } },
        default: trouble,
      },
    },
    post: {
      operationId: 'addBoat',
      parameters: [required(parameter('header', 'Idempotency-Key', string))],
      requestBody: required(boat),
      responses: { 201: boat, 202: {}, '4XX': trouble },
    },
  },
  '/boats/{name}': {
    parameters: [parameter('path', 'name', { ...string, maxLength: 10 })],
    get: { operationId: 'getBoat', responses: { 200: boat, 404: trouble } },
    patch: {
      operationId: 'changeBoat',
      requestBody: required(content(component('Boat'), 'application/merge-patch+json')),
      responses: { 200: boat },
    },
    delete: {
      operationId: 'dropBoat',
      deprecated: true,
      security: [{ key: [], session: [] }, { login: [] }, { ticket: [] }],
      parameters: [parameter('query', 'name', boolean)],
      responses: NO_CONTENT,
    },
  },
  '/boats/{name}/photo.{format}': {
    servers: [{ url: 'http://{zone}.localhost/files', variables: { zone: { default: 'eu' } } }],
    parameters: [parameter('path', 'name', string)],
    get: { operationId: 'getPhoto', responses: { 200: content(binary, 'image/*') } },
    put: {
      operationId: 'setPhoto',
      requestBody: required(content({ ...binary, maxLength: 20 }, 'image/*')),
      responses: { 200: content({ ...string, maxLength: 5 }, 'text/plain') },
    },
  },
  '/count': { get: { operationId: 'countBoats', responses: { 200: content({ ...integer, minimum: 0 }) } } },
  '/notes': {
    post: { operationId: 'addNote', requestBody: content({}), responses: { 200: content({}) } },
    put: {
      operationId: 'setNotes',
      requestBody: required(content(listOf({ type: 'object', additionalProperties: string }))),
      responses: NO_CONTENT,
    },
  },
  '/tickets': {
    post: {
      operationId: 'sellTicket',
      requestBody: {
        content: {
          ...content(component('Ticket'), 'application/x-www-form-urlencoded', {
            encoding: { buyer: { style: 'deepObject' }, seats: { explode: false } },
          }).content,
          ...content(component('Ticket'), 'application/xml').content,
        },
      },
      responses: {
        200: {
          content: { 'application/xml': { schema: component('Ticket') }, ...content(component('Ticket')).content },
        },
      },
    },
  },
  '/plans': {
    post: {
      operationId: 'addPlan',
      requestBody: required({
        content: {
          ...content(object({ url: string })).content,
          ...content(component('Plan'), 'multipart/form-data', {
            encoding: { sheet: { contentType: 'image/png, application/pdf' } },
          }).content,
        },
      }),
      responses: NO_CONTENT,
    },
  },
};

const SCHEMAS = {
  State: { ...string, enum: ['docked', 'away'] },
  Owner: object({ name: string, pin: { ...string, writeOnly: true } }, { required: ['name'] }),
  Boat: object(
    {
      id: { ...integer, readOnly: true },
      name: { ...string, minLength: 1 },
      state: component('State'),
      owner: component('Owner'),
      crew: listOf(component('Owner')),
    },
    { required: ['name'] },
  ),
  Trouble: object({ title: string }, { required: ['title'] }),
  Ticket: object({
    paid: boolean,
    buyer: object({ name: string }),
    seats: listOf(integer),
    extra: object({ a: integer }),
  }),
  Plan: object({
    sheet: { ...binary, maxLength: 100 },
    pages: listOf({}),
    tags: listOf(string),
    size: object({ decks: integer }),
  }),
};

export const MARINA = description(PATHS, SCHEMAS, {
  servers: [{ url: 'http://localhost/v1/' }],
  security: [{}, { token: [] }],
  webhooks: { docked: { post: { operationId: 'onDocked', requestBody: required(boat), responses: NO_CONTENT } } },
  components: {
    securitySchemes: {
      token: { type: 'http', scheme: 'bearer' },
      login: { type: 'http', scheme: 'basic' },
      key: { type: 'apiKey', in: 'header', name: 'X-Key' },
      session: { type: 'apiKey', in: 'cookie', name: 'sid' },
      ticket: { type: 'apiKey', in: 'query', name: 'ticket' },
    },
  },
});

export const WITH_OPERATIONS = {
  operations: true,
  directions: true,
  unions: 'polymorphic',
  naming: 'properties',
  attributes: false,
};
