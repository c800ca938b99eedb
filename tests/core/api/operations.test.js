import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { ParameterSchemas } from '../../../core/api/openapi/parameter-schemas.ts';
import { readOperations } from '../../../core/api/openapi/read-operations.ts';
import { documentOf } from '../../../core/source/formats/document.ts';
import { string } from '../../support/project.js';

/** A schema's pointer stands for its node. */
function operationIn(description, version) {
  const document = documentOf(description, { url: 'file:///api.json', label: 'api.json' });
  return readOperations(document, version, {
    dereference: (part) => part,
    nodeAt: ({ pointer }) => pointer,
    parameterSchemasAt: () => new ParameterSchemas(version, (pointer) => pointer),
  }).chosen[0];
}

const mediaOf = ({ contents }) => contents.map(({ mediaType, body }) => [mediaType, body?.node()]);

test('an operation keeps its media types, bodyless responses, headers and credentials', () => {
  const post = {
    parameters: [{ name: 'a', in: 'query', required: true, explode: false, schema: string }],
    requestBody: { required: true, content: { 'application/json': { schema: string }, 'image/png': {} } },
    responses: { 204: { headers: { ETag: { required: true, schema: string } } } },
  };
  const shared = [
    { name: 'a', in: 'query' },
    { name: 'b', in: 'cookie' },
  ];
  const { parameters, requestBody, responses, security } = operationIn(
    {
      paths: { '/x': { parameters: shared, post } },
      security: [{ key: [], login: ['write'] }, {}],
      components: { securitySchemes: { key: { type: 'apiKey', in: 'header', name: 'K' }, login: { type: 'oauth2' } } },
    },
    '3.1',
  );
  assert.equal(
    parameters.map(({ location, parameters: [{ name, isRequired, style }] }) => [location, name, isRequired, style]),
    [
      ['query', 'a', true, { separator: ',' }],
      ['cookie', 'b', false, { spread: true }],
    ],
  );
  assert.is(requestBody.isRequired, true);
  assert.equal(mediaOf(requestBody), [
    ['application/json', '/paths/~1x/post/requestBody/content/application~1json/schema'],
    ['image/png', undefined],
  ]);
  const [{ status, headers, contents }] = responses;
  assert.equal(
    [status, headers.parameters[0].name, headers.parameters[0].isRequired, contents],
    ['204', 'ETag', true, []],
  );
  assert.equal(security, [
    [
      { scheme: 'key', carrier: { in: 'header', name: 'K' }, scopes: [] },
      { scheme: 'login', carrier: { in: 'authorization', scheme: 'bearer' }, scopes: ['write'] },
    ],
    [],
  ]);
});

test('a Swagger body takes its media types from the operation, or else from the description', () => {
  const put = {
    consumes: ['text/plain'],
    parameters: [{ name: 'body', in: 'body', schema: string }],
    responses: { 200: { schema: string } },
  };
  const { requestBody, responses } = operationIn({ produces: ['text/csv'], paths: { '/x': { put } } }, '2.0');
  assert.equal(mediaOf(requestBody), [['text/plain', '/paths/~1x/put/parameters/0/schema']]);
  assert.equal(mediaOf(responses[0]), [['text/csv', '/paths/~1x/put/responses/200/schema']]);
});

test.run();
