import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { write } from '../../support/folders.js';
import { content, description, MARINA, NO_CONTENT, WITH_OPERATIONS } from '../../support/marina-api.js';
import { object, string } from '../../support/project.js';
import { bundle, typeErrors, typescriptModels, violations, withPackages } from '../../support/typescript.js';

const OPTIONS = { ...WITH_OPERATIONS, attributes: undefined };
let M;
test.before(async () => {
  M = await typescriptModels({ marina: MARINA }, OPTIONS);
});

const json = (value, status = 200, type = 'application/json') =>
  new Response(JSON.stringify(value), { status, headers: { 'content-type': type } });
const rejection = (promise) => promise.then(assert.unreachable, (error) => error);
const placed = ({ violations: all }) => all.map(({ pointer, keyword }) => `${pointer} ${keyword}`);

function clientFor(response, options) {
  const sent = [];
  const fetch = async (...request) => {
    sent.push(new Request(...request));
    return response;
  };
  return [new M.operations.Client({ fetch, ...options }), sent];
}

test('the constructor checks every location, and refuses an argument that it does not know', () => {
  const { ListBoats, DropBoat, AddBoat } = M.operations;
  assert.is(new ListBoats().limit, 20);
  assert.is(new DropBoat({ pathName: 'a', queryName: true }).queryName, true);
  assert.equal(
    violations(() => new ListBoats({ limt: 1, limit: 51 })),
    ['/limt additionalProperties', '/query/limit maximum'],
  );
  assert.equal(
    violations(() => new AddBoat({})),
    ['/header/Idempotency-Key required', '/body required'],
  );
});

test('a call goes to the server of its path, with the variables of the client', async () => {
  const [client, sent] = clientFor(new Response('GIF'), { serverVariables: { zone: 'us' } });
  assert.is(await new Response(await client.getPhoto({ name: 'a b', format: 'gif' })).text(), 'GIF');
  assert.is(sent[0].url, 'http://us.localhost/files/boats/a%20b/photo.gif');
});

test('a reply has the status and the headers, and a response without a body gives null', async () => {
  const [client] = clientFor(new Response(null, { status: 202, headers: { 'x-id': '7' } }));
  const { body, status, headers } = await client.exchange(
    new M.operations.AddBoat({ idempotencyKey: 'k', body: { name: 'a' } }),
  );
  assert.equal([body, status, headers.get('x-id')], [null, 202, '7']);
});

test('any other status is an error with the declared model, if the body fits that', async () => {
  const failure = (response) => rejection(clientFor(response)[0].listBoats());
  const error = await failure(json({ title: 'No' }, 503, 'application/problem+json'));
  assert.instance(error, M.operations.ResponseError);
  assert.equal([error.status, error.body.title, await error.response.json()], [503, 'No', { title: 'No' }]);
  assert.is((await failure(json({}, 503))).body, null);
  assert.is((await failure(json([], 201))).status, 201);
  assert.equal(placed(await failure(json([{}]))), ['/0/name required']);
});

test('the first requirement that the credentials meet is used', async () => {
  const carried = async (credentials) => {
    const [client, sent] = clientFor(new Response(null, { status: 204 }), { credentials });
    await client.dropBoat({ pathName: 'a' });
    return [new URL(sent[0].url).search, Object.fromEntries(sent[0].headers)];
  };
  assert.equal(await carried({ key: 'k', session: async () => 's', ticket: 't' }), [
    '',
    { cookie: 'sid=s', 'x-key': 'k' },
  ]);
  assert.equal(await carried({ key: 'k', session: () => null, ticket: 't&', token: 'x' }), ['?ticket=t%26', {}]);
  assert.equal(await carried({ login: ['me', 'pä'] }), ['', { authorization: 'Basic bWU6cMOk' }]);
});

test('a server reads an operation, applies its patch, and checks its own response', async () => {
  const { ChangeBoat, GetBoat, readRequest, checkResponse } = M.operations;
  const patch = (body, type = 'application/merge-patch+json') =>
    readRequest(
      ChangeBoat,
      new Request('http://localhost/x/boats/Ida', { method: 'PATCH', body, headers: { 'content-type': type } }),
    );
  const boat = new M.Boat({ id: 1, name: 'Ida', state: 'away' });
  assert.equal((await patch('{"state":null,"id":2}')).applyTo(boat).toJSON(), { id: 1, name: 'Ida' });
  const removal = await patch('{"name":null}');
  assert.equal(
    violations(() => removal.applyTo(boat)),
    ['/body/name required'],
  );
  const statuses = [patch('{"name":""}'), patch('{'), patch('{}', 'application/json')].map(
    async (each) => (await rejection(each)).status,
  );
  assert.equal(await Promise.all(statuses), [422, 400, 415]);
  await checkResponse(GetBoat, json(boat));
  const leak = json({ name: 'a', crew: [{ name: 'b', pin: '1' }] });
  assert.equal(placed(await rejection(checkResponse(GetBoat, leak))), ['/body/crew/0/pin writeOnly']);
});

test('a bundle that sends one operation holds no other', () => {
  const text = bundle(
    M.cwd,
    "import { BaseClient, GetBoat } from './out/operations/index.ts'; new BaseClient().send(new GetBoat({ name: 'a' }));",
  );
  assert.match(text, '/boats/{name}');
  assert.equal(text.match(/ListBoats|AddPlan|Ticket|BoatPatch|readRequest/g), null);
});

test('calls are typed, with the types of a browser and with those of Node', async () => {
  write(M.cwd, {
    'use.ts': `import { type Boat, operations } from './out/index.js';
      const client = new operations.Client({ credentials: { token: 't' }, fetch });
      export const boat: Boat = await client.send(new operations.GetBoat({ name: 'a' }));
      export const count: number = await client.countBoats();
      // @ts-expect-error
      await client.getBoat({});
      // @ts-expect-error
      await client.listBoats({ state: 'sunk' });
      // @ts-expect-error
      new operations.Client({ credentials: { tokn: 't' } });`,
  });
  assert.is(typeErrors(M.cwd, 'nodenext', { lib: ['es2022', 'dom'] }), '');
  assert.is(typeErrors(withPackages(M.cwd), 'nodenext', { types: ['node'], skipLibCheck: true }), '');
});

test('no name of a description hides one that the client needs', async () => {
  const answer = { 200: content({ $ref: '#/components/schemas/Promise' }) };
  const ids = ['reply', 'then', 'operation', 'contract', 'promise', 'get', 'getInput', 'constructor'];
  const paths = ids.map((operationId) => [
    `/${operationId}`,
    { get: { operationId, responses: { ...answer, ...NO_CONTENT } } },
  ]);
  const { cwd, operations } = await typescriptModels(
    { api: description(Object.fromEntries(paths), { Promise: object({ a: string }) }) },
    OPTIONS,
  );
  assert.is(typeErrors(cwd, 'nodenext', { lib: ['es2022', 'dom'] }), '');
  assert.equal(
    [typeof new operations.Client().then, typeof new operations.Client().thenOperation],
    ['undefined', 'function'],
  );
});

test('a scheme may have the name of a member of every object', async () => {
  const securitySchemes = {
    constructor: { type: 'http', scheme: 'bearer' },
    toString: { type: 'http', scheme: 'basic' },
  };
  const get = { responses: NO_CONTENT, security: [{ constructor: [] }, { toString: [] }] };
  const api = description({ '/a': { get } }, {}, { components: { securitySchemes } });
  const { cwd } = await typescriptModels({ api }, OPTIONS);
  write(cwd, {
    'use.ts': `import { operations } from './out/index.js';
      new operations.Client({ credentials: {} });
      new operations.Client({ credentials: { constructor: 't' } });
      // @ts-expect-error
      new operations.Client({ credentials: { constructor: 1 } });`,
  });
  assert.is(typeErrors(cwd, 'nodenext', { lib: ['es2022', 'dom'] }), '');
});

test.run();
