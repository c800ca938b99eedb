// Retries and timeouts are the HTTP client's, and hold for the calls of a generated client.
import assert from 'node:assert/strict';
import { buffer } from 'node:stream/consumers';
import { binary, content, description, MARINA, parameter, required } from '../support/marina-api.js';
import { string } from '../support/project.js';
import { serve } from '../support/server.js';
import { bothLanguages, PHP_CLIENTS, runFixture } from './support/projects.js';

const store = {
  operationId: 'store',
  parameters: [parameter('path', 'place', string)],
  requestBody: required(content(binary, 'application/octet-stream')),
  responses: { 200: content(string, 'text/plain') },
};
const API = description(
  { '/{place}': { post: store } },
  {},
  { security: [{ token: [] }], components: { securitySchemes: MARINA.components.securitySchemes } },
);

/** Both clients stream a body of this size, so a retry must read it anew. */
const LARGE = 3 << 20;

/** `/busy…` fails twice, `/down` always, and `/silent` never answers. */
function serveUnreliably(attempts) {
  return serve(async (request, response) => {
    const place = request.url.slice(1);
    const { length } = await buffer(request);
    attempts[place] = [...(attempts[place] ?? []), `${length} ${request.headers.authorization}`];
    const isBusy = place === 'down' || attempts[place].length < 3;
    if (place !== 'silent') response.writeHead(isBusy ? 503 : 200, { 'content-type': 'text/plain' }).end('stored');
  });
}

export default async function (check) {
  const { cwd, typescript } = await bothLanguages({ api: API });
  const calls = [
    { place: 'busy', bytes: 5, seconds: 60 },
    { place: 'busyLarge', bytes: LARGE, seconds: 60 },
    { place: 'down', bytes: 5, seconds: 60 },
    { place: 'silent', bytes: 5, seconds: 0.3 },
  ];
  for (const client of PHP_CLIENTS) {
    await check(`${client} retries with the body and the credentials, and gives up on a silent server`, async () => {
      const attempts = {};
      const baseUrl = await serveUnreliably(attempts);
      const outcomes = await runFixture(cwd, 'call-with-retries.php', { client, baseUrl, calls });
      assert.deepEqual(outcomes.slice(0, 3), ['stored', 'stored', 503]);
      for (const { place, bytes } of calls.slice(0, 3))
        assert.deepEqual(attempts[place], Array(3).fill(`${bytes} Bearer secret`));
      // The server has the request and keeps the connection, so only the client can have ended it.
      assert.ok(attempts.silent.length > 0);
      assert.match(outcomes[3], /timed out|timeout|max duration|request failed|Connection refused/i);
    });
  }

  await check('fetch gives up at a signal', async () => {
    const client = new typescript.operations.Client({ baseUrl: await serveUnreliably({}) });
    const call = client.store({ place: 'silent', body: 'x' }, { signal: AbortSignal.timeout(100) });
    await assert.rejects(call, { name: 'TimeoutError' });
  });
}
