import assert from 'node:assert/strict';
import { serve } from './apps.js';
import { assertAnswer, assertStatus, form, json, multipart, nothing } from './requests.js';

const PROBLEM = 'application/problem+json';

const withHeaders = (request, headers) => ({ ...request, headers: { ...request.headers, ...headers } });
const withKey = (request) => withHeaders(request, { 'idempotency-key': 'k' });
const patch = (text) => ({ ...json(text, 'application/merge-patch+json'), method: 'PATCH' });
const photo = (bytes, type = 'image/png') => ({ ...json(Buffer.from(bytes), type), method: 'PUT' });

function plan(bytes, type) {
  const body = new FormData();
  body.append('sheet', new Blob([bytes], { type }), 'sheet');
  body.append('tags[]', ' a ');
  return { method: 'POST', body };
}

export function assertProblem(response, status, ...pointers) {
  assertStatus(response, status);
  assert.equal(response.headers.get('content-type'), PROBLEM);
  assert.deepEqual([response.body.status, response.body.errors.map(({ pointer }) => pointer)], [status, pointers]);
}

/** What holds for operations in every framework. Each test app serves the marina below `/v1`. */
export async function checkOperations(check, send, { placesOf, place }) {
  const answers = async (path, request, text) => assertAnswer(await send(`/v1${path}`, request), text);
  const rejects = async (path, request, status, ...places) => {
    const response = await send(`/v1${path}`, request);
    assertStatus(response, status);
    assert.deepEqual(placesOf(response.body), places.map(place));
  };

  await check('an operation has its path, query, headers, cookies and body', async () => {
    await answers('/boats/I%20da', {}, '{"name":"I da"}');
    const cookie = { headers: { cookie: 'theme=dark' } };
    await answers('/boats?ids=1,2&filter[seats]=3', cookie, '[[1,2],20,{"seats":3},"dark"]');
    await answers('/boats', withKey(json('{"name":" Ida "}')), '["k",{"name":" Ida "}]');
    await answers('/boats/Ida/photo.png', photo([0, 255]), '["Ida","png","00ff"]');
  });

  await check('path values come from the router, or else from the URL', async () => {
    await answers('/routed/a%2541/details', {}, '{"name":"a%41"}');
    await answers('/unrouted/boats/a%2541', {}, '{"name":"a%41"}');
  });

  await check("an operation's form is read as it was sent", async () => {
    for (const method of ['POST', 'PATCH']) {
      const request = { ...form('buyer[name]=+a+&seats=1,2'), method };
      await answers('/tickets', request, '[{"buyer":{"name":" a "},"seats":[1,2]}]');
    }
    await answers('/tickets', nothing, '[null]');
    for (const method of ['POST', 'PUT']) {
      await answers('/plans', { ...plan('png', 'image/png'), method }, '[{"sheet":"png","tags":[" a "]}]');
    }
  });

  await check('a violation of an operation is a 4xx with its place, whatever the client accepts', async () => {
    await rejects('/tickets', withHeaders(form('paid=perhaps'), { accept: '*/*' }), 422, ['body', 'paid']);
    await rejects('/plans', plan('gif', 'image/gif'), 422, ['body', 'sheet']);
    await rejects('/plans', plan('x'.repeat(20_000), 'image/png'), 422, ['body', 'sheet']);
    await rejects('/plans', nothing, 422, ['body']);
    await rejects('/plans', json('{'), 400, ['body']);
    await rejects('/boats/Ida-the-second', patch('{"state":1}'), 422, ['path', 'name'], ['body', 'state']);
  });

  await check('a media type that the operation does not declare is a 415', async () => {
    await rejects('/plans', form('tags[]=a'), 415, ['body']);
    await rejects('/tickets', multipart(['paid', 'true']), 415, ['body']);
    await rejects('/boats/Ida/photo.png', photo('a', 'text/plain'), 415, ['body']);
  });

  await check('a merge patch is applied, and an invalid result is the fault of the request', async () => {
    await answers('/boats/Ida', patch('{"state":null}'), '{"name":"Ida"}');
    await rejects('/boats/Ida', patch('{"owner":{}}'), 422, ['body', 'owner', 'name']);
  });

  await check('an operation that declares problems is answered with one', async () => {
    assertProblem(await send('/v1/boats?limit=51', { headers: { accept: 'text/html' } }), 422, '/query/limit');
    assertProblem(await send('/v1/boats/Ida-the-second'), 422, '/path/name');
    assertProblem(await send('/v1/boats', json('{}')), 422, '/header/Idempotency-Key', '/body/name');
    assertProblem(await send('/v1/boats', withKey(form('name=Ida'))), 415, '/body');
  });

  await check('bytes that are no UTF-8 are a 4xx', async () => {
    for (const [path, request] of [
      ['/boats?filter[%FF]=%FF&limit=%FF', {}],
      ['/boats', { headers: { cookie: 'theme=%FF' } }],
      ['/tickets', form('buyer[%FF]=%FF&%FF=1')],
    ]) {
      assert.match(`${path} ${(await send(`/v1${path}`, request)).status}`, / (400|422)$/);
    }
  });
}

/** PHP would keep only the last of a repeated name. */
export function checkUnparsedForm(check, cwd, variables) {
  return check('without enable_post_data_reading, an operation reads a multipart body itself', async () => {
    const send = await serve(cwd, variables, ['enable_post_data_reading=0']);
    assertAnswer(await send('/v1/plans', multipart(['tags', 'a'], ['tags', 'b'])), '[{"tags":["a","b"]}]');
  });
}

/** What holds in Symfony and Laravel, where a route must ask for problems. */
export async function checkProblemOptIn(check, send) {
  await check('a route may ask for problems, for the models of any runtime', async () => {
    const fromBrowser = withHeaders(form('lines[0][amount]=0'), { accept: 'text/html' });
    assertProblem(await send('/v1/problems/order', fromBrowser), 422, '/customer', '/lines/0/amount');
    assertProblem(await send('/v1/problems/order', json('{')), 400, '');
    assertProblem(await send('/v1/problems/order', json('{}', 'text/plain')), 415, '');
    assertProblem(await send('/v1/problems/boats/Ida', patch('{"owner":{}}')), 422, '/body/owner/name');
    // The controller itself makes an invalid model.
    assertStatus(await send('/v1/problems/order', json('{"customer":"a"}')), 500);
  });
}

/** The app has German lines for some keywords. `messagesOf` reads the framework's usual form. */
export async function checkTranslations(check, send, messagesOf) {
  const inGerman = async (path, request) => (await send(path, withHeaders(request, { 'accept-language': 'de' }))).body;
  const detailsOf = ({ errors }) => errors.map(({ detail }) => detail);
  const order = json('{"lines":[{"amount":0},1],"x":1}');
  const messages = [
    'customer fehlt',
    'amount muss mindestens 1 sein',
    'lines muss object sein',
    'Value for x is not allowed',
  ];

  await check('messages are translated, where the app has a line', async () => {
    assert.deepEqual(messagesOf(await inGerman('/order', order)), messages);
    assert.deepEqual(messagesOf(await inGerman('/untyped', json('1'))), ['data muss object sein']);
    assert.deepEqual(messagesOf(await inGerman('/v1/tickets', form('paid=x'))), ['paid muss boolean sein']);
    assert.equal(messagesOf((await send('/order', order)).body)[0], 'Missing required value for customer');
  });

  await check('a problem is translated', async () => {
    assert.deepEqual(detailsOf(await inGerman('/v1/problems/order', order)), messages);
    assert.deepEqual(detailsOf(await inGerman('/v1/problems/order', json('{'))), ['Das ist kein JSON']);
    assert.deepEqual(detailsOf(await inGerman('/v1/problems/boats/Ida', patch('{"owner":{}}'))), ['name fehlt']);
  });
  return inGerman;
}

/** `results` is what the app's `test-client.php` prints. */
export async function checkTestClient(check, results) {
  await check("the framework's test client sends operations", () => {
    assert.deepEqual(results.query, [200, [[1, 2], 5, null, 'dark']]);
    assert.deepEqual(results.json, [200, ['k', { name: ' Ida ' }]]);
    assert.deepEqual(results.bodiless, [200, { name: 'Ida' }]);
    for (const each of results.forms) assert.deepEqual(each, [200, [{ paid: true, buyer: { name: ' a ' } }]]);
    for (const each of results.uploads) assert.deepEqual(each, [200, [{ sheet: 'png', tags: [' a '] }]]);
    assert.deepEqual(results['no upload'], [200, [{ tags: ['a'] }]]);
    assert.deepEqual([results['wrong upload'][0], results['form for JSON'][0]], [422, 415]);
  });

  await check("checkResponse takes the test client's responses", () => {
    assert.equal(results.checked[0], null);
    assert.match(results.checked[1], /^Invalid response 200 to GetBoat:\n\/body: /);
  });
}

/** The operation that both example apps serve. */
export async function checkExampleOperation(send, prefix = '') {
  assertAnswer(await send(`${prefix}/orders/1`, patch('{"lines":null}')), '{"customer":"Ada"}');
  assertProblem(await send(`${prefix}/orders/0`, patch('{"customer":""}')), 422, '/path/id', '/body/customer');
}
