import assert from 'node:assert/strict';
import { write } from '../support/folders.js';
import { exampleApp, runPhp, serve, testApp, withModels } from './support/apps.js';
import { checksOf } from './support/checks.js';
import {
  checkExampleOperation,
  checkOperations,
  checkProblemOptIn,
  checkTestClient,
  checkTranslations,
  checkUnparsedForm,
} from './support/operation-checks.js';
import { assertAnswer, assertStatus, form, json, nothing } from './support/requests.js';
import { checkReading } from './support/shared-checks.js';

const ENV = { APP_KEY: 'k'.repeat(32), SESSION_DRIVER: 'file', CACHE_STORE: 'array', QUEUE_CONNECTION: 'sync' };
const ORDER = '{"customer":"a"}';
const REFUSAL = /is a model, not a service/;

const PLACES = {
  placesOf: ({ errors }) => Object.keys(errors),
  place: (keys) => keys.join('.'),
};

async function checkInProcess(check, cwd) {
  const results = JSON.parse(await runPhp(cwd, ['in-process.php'], ENV));

  await check('the container makes no model, unless the app has told it how', () => {
    for (const name of ['job', 'command', 'service']) assert.match(results[name], REFUSAL);
    assert.match(results.operation, /GetBoat is an operation, not a service/);
    assert.deepEqual([results.contextual, results.bound], [{ text: 'given' }, { customer: 'bound' }]);
  });

  await check('one app serves several requests', () => {
    assert.deepEqual(results.requests, ['{"text":"a"}', '{"text":"b"}']);
  });

  await check('the cast reads, validates and stores', () => {
    assert.deepEqual([results.read, results.null], [{ text: 'a', extra: {} }, [null, { note: null }]]);
    assert.deepEqual(results.assigned, {
      note: '{"extra":{"a":{},"b":[]}}',
      notes: '[{"text":"a"},{}]',
      boat: '{"kind":"Ferry"}',
      account: '{"password":"a"}',
      bare: '{"text":"a"}',
    });
    assert.match(results.invalid, /^ErrorRegistryException/);
    assert.match(results['other class'], /^InvalidArgumentException/);
  });

  await check('the cast takes the interface of a choice', () => {
    assert.deepEqual(results.choice, ['Dog', '{"kind":"Cat","lives":9}', '{"kind":"Dog"}']);
    assert.match(results['other choice'], /^InvalidArgumentException.*PetInterface or an array/);
  });

  await check('the cast keeps objects apart from lists, also where there is no output', () => {
    const members = '{"a":{},"b":[],"c":{"0":1}}';
    assert.deepEqual(results.exact, { bare: `{"extra":${members}}`, account: `{"password":"a","secrets":${members}}` });
  });

  await check('the cast reads and compares a key that starts with NUL', () => {
    assert.deepEqual(results['odd key'], ['{"extra":{"\\u0000a":1}}', false, { note: '{"extra":{"\\u0000a":2}}' }]);
  });

  await check('the cast is dirty only after a change', () => {
    assert.deepEqual(results.dirty, [false, false, { note: '{"a.b":1,"text":"01"}' }]);
    assert.deepEqual(results.repaired, { note: '{"text":"a"}' });
  });

  await check('collections, rows, texts and UUIDs are data', () => {
    const uuid = '0b1e4c9a-3f52-4d67-8a90-1c2d3e4f5a6b';
    assert.deepEqual(results.wrapped, { text: uuid, tags: ['a', uuid], extra: { id: 7, note: { text: 'b' } } });
    assert.deepEqual(results.lazy, [['a', 'b'], 1]);
    assert.deepEqual(results.page, [1, ['a']]);
  });

  await check('a collection keeps its models, dates and files', () => {
    assert.deepEqual(results.kept, [true, 'a', '2024-05-06T07:08:09+02:00', ['png']]);
    assert.match(results['collection in itself'], /^ErrorRegistryException.*Maximum stack depth/);
  });

  await check('a row is written with the output of its models', () => {
    assert.deepEqual([results.array, results.json], ['a', '{"note":{},"notes":[{}],"account":{"extra":{}}}']);
  });
}

export default async function (release) {
  const check = checksOf(release.name);
  const cwd = write(await testApp(release, 'laravel', 'app'), { 'storage/framework/sessions/.keep': '' });
  const [send, sendInDebug] = [await serve(cwd, ENV), await serve(cwd, { ...ENV, APP_DEBUG: 'true' })];
  const { answers, rejects } = await checkReading(check, send, PLACES);
  await checkOperations(check, send, PLACES);
  await checkUnparsedForm(check, cwd, ENV);
  await checkProblemOptIn(check, send);
  const inGerman = await checkTranslations(check, send, ({ errors }) => Object.values(errors).flat());
  await check('a 400 is translated', async () => {
    assert.equal((await inGerman('/order', json('{'))).message, 'Das ist kein JSON');
  });

  await check('the query counts where there is no body', async () => {
    await answers('/order?customer=a', {}, ORDER);
    await answers('/order?customer=a', { method: 'DELETE' }, ORDER);
    await rejects('/order?customer=a', json('{}'), ['customer']);
    await answers('/query?customer=a', json('{}'), ORDER);
  });

  await check('an optional argument may be absent, but not invalid', async () => {
    await answers('/optional', nothing, '[null,null]');
    await answers('/optional', json(ORDER), `[${ORDER},${ORDER}]`);
    await rejects('/optional', json('{}'), ['customer']);
  });

  await check('models stand beside parameters, bindings and services', async () => {
    await answers('/mixed/x/7?ids=1', json(ORDER), `["x",${ORDER},"POST",7,{"ids":[1]},"none"]`);
    await answers('/stored/a', json('{"text":"b"}'), '[{"text":"a"},{"text":"b"}]');
    await answers('/subclass', json('{}'), '["OwnNote"]');
  });

  await check('bindings and access are checked first', async () => {
    assertStatus(await send('/mixed/x/0', json('{')), 404);
    assertStatus(await send('/guarded', json('{')), 403);
  });

  await check('a precognitive request is validated, and runs no action', async () => {
    const precognitive = (text) => ({ ...json(text), headers: { ...json().headers, precognition: 'true' } });
    for (const path of ['/order', '/note']) assertStatus(await send(path, precognitive(ORDER)), 204);
    await rejects('/order', precognitive('{}'), ['customer']);
  });

  await check("a browser's form goes back with its errors and its input", async () => {
    const page = await send('/page');
    const cookie = page.headers.getSetCookie().map((each) => each.split(';')[0]);
    const headers = { ...form().headers, accept: 'text/html', cookie: cookie.join('; ') };
    const post = (fields) => send('/page', { ...form(`_token=${page.body.token}&${fields}`), headers });
    const response = await post('customer=a&lines[0][amount]=0');
    assertStatus(response, 302);
    assert.match(response.headers.get('location'), /\/page$/);
    const { old, errors } = (await send('/page', { headers })).body;
    assert.deepEqual([old.customer, errors], ['a', ['lines.0.amount']]);
    assertAnswer(await post('customer=a'), ORDER);
  });

  await check('a model that cannot be read is an error that says why', async () => {
    assertStatus(await sendInDebug('/container', json('{}')), 500, REFUSAL);
    assertStatus(await sendInDebug('/root', json('[]')), 500, /has no instances/);
  });

  await check('an operation stands beside bindings, and is read after access is checked', async () => {
    await answers('/v1/beside/Ida', {}, '["bound Ida","Ida"]');
    assertStatus(await send('/v1/guarded', json('{')), 403);
  });

  await checkInProcess(check, cwd);
  const tested = JSON.parse(await runPhp(cwd, ['test-client.php'], ENV));
  await checkTestClient(check, tested);
  await check('patchJson sends a merge patch', () => assert.deepEqual(tested.patch, [200, { name: 'Ida' }]));

  await check('the example', async () => {
    const sendToExample = await serve(await withModels(await exampleApp(release)));
    assertAnswer(await sendToExample('/api/orders', json(ORDER)), ORDER, 201);
    await checkExampleOperation(sendToExample, '/api');
    assert.deepEqual((await sendToExample('/api/orders', json('{"lines":[{"amount":0}]}'))).body, {
      message: 'Missing required value for customer (and 1 more error)',
      errors: {
        customer: ['Missing required value for customer'],
        'lines.0.amount': ['Value for amount must not be smaller than 1'],
      },
    });
  });
}
