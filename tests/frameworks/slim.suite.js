import assert from 'node:assert/strict';
import { serve, testApp } from './support/apps.js';
import { checksOf } from './support/checks.js';
import { checkOperations, checkUnparsedForm } from './support/operation-checks.js';
import { json } from './support/requests.js';
import { checkReading } from './support/shared-checks.js';

const PLACES = {
  placesOf: ({ errors }) => errors.map(({ pointer }) => pointer),
  place: (keys) => keys.map((key) => `/${key}`).join(''),
};

export default async function (release) {
  const check = checksOf(release.name);
  const cwd = await testApp(release, 'psr15', 'src');
  const send = await serve(cwd);
  const { answers, rejects } = await checkReading(check, send, PLACES);
  await checkOperations(check, send, PLACES);
  await checkUnparsedForm(check, cwd);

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

  await check('a problem has the wording of its middleware', async () => {
    assert.equal((await send('/first', json('{}'))).body.errors[0].detail, 'required: customer');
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
