import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { stringify } from 'yaml';
import { openProject } from '../../../core/index.ts';
import { folderWith, write } from '../../support/folders.js';
import { integer, object, string } from '../../support/project.js';

const component = (name) => ({ $ref: `#/components/schemas/${name}` });
const json = (schema) => ({ content: { 'application/json': { schema } } });
const query = (name, schema) => ({ name, in: 'query', schema });

const description = () => ({
  openapi: '3.1.0',
  info: { title: 'Harbour', version: '1' },
  paths: {
    '/boats': {
      get: {
        operationId: 'listBoats',
        parameters: [query('kind', { enum: ['sail'] }), query('filter', component('Filter'))],
        responses: { 200: json(object({ boats: { type: 'array', items: component('Boat') } })) },
      },
      post: { operationId: 'addBoat', requestBody: json(component('Boat')), responses: { 204: {} } },
    },
    '/berths': {
      get: {
        operationId: 'listBerths',
        parameters: [{ $ref: '#/paths/~1boats/get/parameters/0' }],
        responses: { 200: json({ $ref: '#/paths/~1boats/get/responses/200/content/application~1json/schema' }) },
      },
    },
  },
  components: {
    schemas: {
      Filter: string,
      Boat: { ...object({ id: { ...string, readOnly: true }, kind: string }), discriminator: { propertyName: 'kind' } },
      Yacht: { allOf: [component('Boat'), object({ masts: integer })] },
    },
  },
});

const boats = (api) => api.paths['/boats'];
const EDITS = {
  'a new parameter': (api) => boats(api).get.parameters.push(query('limit', integer)),
  'a parameter that another path refers to': (api) => boats(api).get.parameters[0].schema.enum.push('motor'),
  'a body that another path refers to': (api) => {
    boats(api).get.responses[200].content['application/json'].schema.properties.next = string;
  },
  "a parameter's component": (api) => Object.assign(api.components.schemas, { Filter: object({ name: string }) }),
  'a style': (api) => Object.assign(boats(api).get.parameters[1], { style: 'deepObject' }),
  'an id': (api) => Object.assign(boats(api).get, { operationId: 'findBoats' }),
  'another component as the body': (api) => Object.assign(boats(api).post, { requestBody: json(component('Yacht')) }),
  'a body written in place': (api) => Object.assign(boats(api).post, { requestBody: json(object({ a: string })) }),
  'a response header': (api) =>
    Object.assign(boats(api).post.responses[204], { headers: { ETag: { schema: string } } }),
  'a callback': (api) => {
    boats(api).post.callbacks = { done: { '{$url}': { post: { parameters: [query('a', string)], responses: {} } } } };
  },
  'a new method': (api) => Object.assign(boats(api), { delete: { parameters: [query('all', string)], responses: {} } }),
  'a reference that leads nowhere': (api) => boats(api).get.parameters.push(query('lost', component('Lost'))),
  'its repair': (api) => boats(api).get.parameters.pop(),
  'a parent with a discriminator': (api) => Object.assign(api.components.schemas.Boat.properties, { name: string }),
  'no discriminator': (api) => delete api.components.schemas.Boat.discriminator,
  'a method less': (api) => delete boats(api).post,
};

for (const options of [{}, { operations: true }, { operations: true, language: 'typescript' }]) {
  test(`edits to operations give what a cold run does, with ${JSON.stringify(options)}`, async () => {
    const api = description();
    const text = () => stringify(api, { aliasDuplicateObjects: false });
    const target = { source: 'api.yaml', output: 'out', ...(!options.language && { namespace: 'T' }), ...options };
    const cwd = folderWith({ 'api.yaml': text(), 'modelwright.yml': { edition: 2, targets: { t: target } } });
    const { project } = openProject({ cwd });
    project.apply(await project.plan());
    const essence = ({ files, diagnostics }) => [Object.fromEntries(files), diagnostics];
    for (const [name, edit] of Object.entries(EDITS)) {
      edit(api);
      write(cwd, { 'api.yaml': text() });
      assert.ok(project.notice(join(cwd, 'api.yaml')), name);
      const plan = project.apply(await project.plan());
      assert.equal(plan.map(essence), (await openProject({ cwd }).project.plan()).map(essence), name);
    }
  });
}

test.run();
