import assert from 'node:assert/strict';
import { serve, testApp } from './support/apps.js';
import { checksOf } from './support/checks.js';
import { json } from './support/requests.js';
import { checkReading } from './support/shared-checks.js';

export default async function (release) {
  const check = checksOf(release.name);
  const send = await serve(await testApp(release, 'psr15', 'src'));
  const { answers, rejects } = await checkReading(check, send, {
    placesOf: ({ errors }) => errors.map(({ pointer }) => pointer),
    place: (keys) => keys.map((key) => `/${key}`).join(''),
  });

  await check('a rejection is a problem of RFC 9457', async () => {
    const { headers, body } = await send('/order', json('{}'));
    assert.equal(headers.get('content-type'), 'application/problem+json');
    assert.deepEqual(body, {
      type: 'about:blank',
      title: 'Unprocessable Content',
      status: 422,
      detail: 'The data does not match its schema.',
      errors: [{ pointer: '/customer', keyword: 'required', detail: 'Missing required value for customer' }],
    });
    const unsupported = (await send('/order', json('{}', 'text/plain'))).body;
    assert.deepEqual([unsupported.status, unsupported.title], [415, 'Unsupported Media Type']);
  });

  await check('a response is read', () => answers('/relay', json('{"customer":"a"}'), '{"customer":"a"}'));

  await check('a response is read by the interface of a choice', () =>
    answers('/relayPet', json('{"kind":"Dog"}'), '["Dog"]'),
  );

  await check('an enum is read', async () => {
    await answers('/colour', json('"red"'), '"red"');
    await rejects('/colour', json('"green"'), []);
  });
}
