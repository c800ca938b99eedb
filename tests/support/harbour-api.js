import { boolean, integer, listOf, number, object, string } from './project.js';

export const to = (name) => ({ $ref: `#/components/schemas/${name}` });
export const json = (schema) => ({ description: '', content: { 'application/json': { schema } } });
export const description = (schemas, paths = {}, openapi = '3.0.3') => ({ openapi, paths, components: { schemas } });

const parameter = (place) => (name, schema, rest) => ({ name, in: place, schema, ...rest });
const [query, path, header] = ['query', 'path', 'header'].map(parameter);
const tagged = (type, properties) =>
  object({ type: { ...string, enum: [type] }, ...properties }, { required: ['type', ...Object.keys(properties)] });
const binary = { ...string, format: 'binary' };

/** A description that uses directions, every parameter style, uploads and polymorphism. */
export const HARBOUR = description(
  {
    Signal: { oneOf: [to('Flag'), to('Horn'), tagged('lamp', {})], discriminator: { propertyName: 'type' } },
    Flag: tagged('Flag', {}),
    Horn: tagged('horn', {}),
    Boat: object(
      {
        id: { ...integer, readOnly: true },
        kind: string,
        name: { ...string, maxLength: 9 },
        code: { ...string, writeOnly: true },
        state: { ...string, enum: ['docked', 'away'] },
        built: { ...string, format: 'date' },
        crew: listOf(to('Sailor')),
      },
      {
        required: ['id', 'kind', 'name'],
        discriminator: { propertyName: 'kind', mapping: { tug: '#/components/schemas/Tug' } },
      },
    ),
    Tug: { allOf: [to('Boat'), object({ pull: number })] },
    Ferry: { allOf: [to('Boat'), object({ seats: integer }, { required: ['seats'] })] },
    Sailor: object({ id: { ...integer, readOnly: true }, mate: to('Sailor'), home: to('Port') }, { required: ['id'] }),
    Port: object(
      { town: string, fee: { oneOf: [tagged('flat', { sum: integer }), tagged('daily', { rate: number })] } },
      { additionalProperties: false },
    ),
  },
  {
    '/boats': {
      parameters: [query('limit', { ...integer, maximum: 50 })],
      get: {
        operationId: 'listBoats',
        tags: ['fleet'],
        parameters: [
          query('docked', boolean),
          query('q', string),
          query('tag', listOf(string)),
          query('names', listOf(string), { explode: false }),
          query('ids', listOf(integer), { style: 'pipeDelimited', explode: false }),
          query('depths', listOf(number), { style: 'spaceDelimited', explode: false }),
          query('filter', object({ min: integer, flags: listOf(boolean) }), { style: 'deepObject', explode: true }),
          query('near', object({ lat: number, lon: number })),
          query('size', object({ w: integer, unit: string }), { explode: false }),
          query('page[size]', integer),
          { name: 'where', in: 'query', content: json(object({ town: string, n: integer })).content },
        ],
        responses: { 200: json(listOf(to('Boat'))) },
      },
      post: {
        operationId: 'addBoat',
        tags: ['fleet'],
        requestBody: json(to('Boat')),
        responses: { 201: json(to('Boat')) },
      },
    },
    '/ports/{id}/{berths}{at}': {
      put: {
        operationId: 'sendChart',
        parameters: [
          path('id', string),
          path('berths', listOf(integer), { style: 'label', explode: true }),
          path('at', object({ x: integer, y: integer }), { style: 'matrix', explode: true }),
          header('X-Limits', listOf(integer)),
          header('Accept', string),
        ],
        requestBody: {
          content: {
            'multipart/form-data': {
              schema: object(
                { chart: binary, pages: listOf(binary), scale: integer, port: to('Port') },
                { required: ['chart'] },
              ),
            },
          },
        },
        responses: { 200: json(to('Port')) },
      },
    },
  },
);

/** The defaults of edition 2 that both languages have, with every kind of parameter. */
export const EDITION_2 = {
  naming: 'properties',
  unions: 'polymorphic',
  directions: true,
  parameters: ['query', 'path', 'header'],
};
