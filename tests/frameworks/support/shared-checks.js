import assert from 'node:assert/strict';
import { assertAnswer, assertStatus, file, form, json, multipart, nothing } from './requests.js';

/**
 * What holds in every framework. Each test app has the routes that these use.
 *
 * `placesOf` gives the places that a 422 names, and `place` writes keys as the framework does.
 */
export async function checkReading(check, send, { placesOf, place }) {
  const rejects = async (path, request, ...places) => {
    const response = await send(path, request);
    assertStatus(response, 422);
    assert.deepEqual(placesOf(response.body), places.map(place));
    return response;
  };
  const answers = async (path, request, text) => assertAnswer(await send(path, request), text);
  const ORDER = '{"customer":"Ada","lines":[{"amount":2}]}';

  await check('valid JSON gives the model', async () => {
    await answers('/order', json(ORDER), ORDER);
    await answers('/order', json(ORDER, 'Application/vnd.shop+JSON; charset=utf-8'), ORDER);
  });

  await check('violations are a 422 with their places, and without their values', async () => {
    await rejects('/order', json('{"lines":[{"amount":0}]}'), ['customer'], ['lines', 0, 'amount']);
    const { text } = await rejects('/order', json('{"customer":"a","lines":"secret"}'), ['lines']);
    assert.doesNotMatch(text, /secret/);
  });

  await check('JSON is read as it was sent', async () => {
    await rejects('/order', json('{"customer":"a","lines":{}}'), ['lines']);
    await rejects('/order', json('{"customer":"a","lines":[{"amount":"2"}]}'), ['lines', 0, 'amount']);
    await rejects('/note', json('{"extra":[]}'), ['extra']);
    await answers('/order', json('{"customer":" "}'), '{"customer":" "}');
    for (const text of ['{}', '{"text":"","extra":{"a":{},"b":[],"c":{"0":9007199254740993}}}']) {
      await answers('/note', json(text), text);
    }
  });

  await check('a value that is no object is a 422, also if the schema has no type', async () => {
    for (const text of ['[]', 'null', '7']) await rejects('/order', json(text), []);
    for (const text of ['[]', 'null', '7']) await rejects('/untyped', json(text), []);
  });

  await check('a broken or empty body is a 400, and another content type a 415', async () => {
    for (const request of [json('{"text":'), json(''), nothing, json(Buffer.from('{"\xff":1}', 'latin1'))]) {
      assertStatus(await send('/note', request), 400);
    }
    assertStatus(await send('/note', json('{}', 'text/plain')), 415);
    assertStatus(await send('/note', json('<a/>', 'application/xml')), 415);
  });

  await check('a form is converted, without the fields of the framework', async () => {
    await answers('/order', form('_token=x&customer=Ada&lines%5B0%5D%5Bamount%5D=2&_method=POST'), ORDER);
    await answers('/order', multipart(['_token', 'x'], ['customer', 'Ada'], ['lines[0][amount]', '2']), ORDER);
    await rejects('/order', form('customer=Ada&lines[0][amount]=0'), ['lines', 0, 'amount']);
    await rejects('/order', form(''), ['customer']);
  });

  await check('a form is read as it was sent', async () => {
    await answers('/note', form('tags=a&tags=b&a.b=1&text='), '{"tags":["a","b"],"a.b":1,"text":""}');
    await answers('/note', multipart(['text', ''], ['tags[]', ' a ']), '{"text":"","tags":[" a "]}');
    assertStatus(await send('/note', form('%FF=1')), 400);
    await rejects('/note', form('extra[%FF]=1'), ['extra']);
  });

  await check('a query keeps dots, repeated names and styles', async () => {
    await answers('/search?page.size=5&tag=a&tag=b&ids=1,2', {}, '{"page.size":5,"tag":["a","b"],"ids":[1,2]}');
    await answers('/search', {}, '{}');
    await rejects('/search?ids=1,x', {}, ['ids', 1]);
  });

  await check('uploads give their bytes', async () => {
    const scan = ['scan', file([0, 255, 1])];
    const pages = [file(), file('a'), file('b')].map((page) => ['pages[]', page]);
    await answers('/upload', multipart(['title', 'T'], scan, ...pages), '["T","00ff01",["a","b"]]');
    await answers('/upload', multipart(scan, ['undeclared', file('x')]), '[null,"00ff01",null]');
  });

  await check('an upload that is missing or too large is rejected', async () => {
    await rejects('/upload', multipart(['title', 'T'], ['scan', file()]), ['scan']);
    const { text } = await rejects('/upload', multipart(['scan', file(Buffer.alloc(20_000))]), ['scan']);
    assert.match(text, /too large/);
    const { status } = await send('/note', multipart(['text', 'T'], ['scan', file(Buffer.alloc(200_000))]));
    assert.ok([400, 413].includes(status), `${status} for a body that PHP has dropped`);
  });

  await check(
    'a multipart body with PUT is read or refused, by the version of PHP, but never taken as empty',
    async () => {
      const { status, text } = await send('/note', { ...multipart(['text', 'T']), method: 'PUT' });
      assert.ok(status === 400 || text === '{"text":"T"}', `${status} ${text}`);
    },
  );

  await check('a list, a choice and the interface of a discriminator are read', async () => {
    await answers('/notes', json('[{},{"text":"a"}]'), '[{},{"text":"a"}]');
    await rejects('/notes', json('[{},{"text":1}]'), [1, 'text']);
    assertStatus(await send('/notes', form('a=1')), 415);
    await answers('/choice', json('7'), '7');
    await answers('/boat', json('{"kind":"Ferry","seats":3}'), '["Ferry"]');
  });

  await check('the interface of a choice is read', async () => {
    await answers('/pet', json('{"kind":"Cat"}'), '["Cat"]');
    await answers('/pet', form('kind=Cat&lives=9'), '["Cat"]');
    await answers('/pet', json('{"kind":"Dog"}'), '["Dog"]');
    await rejects('/pet', json('{"kind":"Cat","lives":"9"}'), ['lives']);
    for (const text of ['{"kind":"Fish"}', 'null', '[]']) assertStatus(await send('/pet', json(text)), 422);
  });

  await check('targets with their own runtimes and exceptions are rejected alike', async () => {
    await answers('/first', json(ORDER), ORDER);
    await rejects('/first', json('{"lines":[{"amount":0}]}'), ['customer']);
    await rejects('/bare', json('{"lines":[{"amount":0}]}'), ['customer'], ['lines', 0, 'amount']);
    for (const path of ['/first', '/bare']) assertStatus(await send(path, json('{')), 400);
  });

  await check('a report that reaches its limit says so', async () => {
    const response = await send('/note', json(JSON.stringify({ tags: Array(1500).fill(0) })));
    assertStatus(response, 422);
    assert.match(response.text, /"truncated":true|The report stops here/);
  });

  await check("a rejection by the app's own code is a 500", async () => {
    assertStatus(await send('/vendor', json(ORDER)), 500);
  });

  return { rejects, answers };
}
