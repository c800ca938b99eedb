// Credentials reach their own origin, and nothing else: no other origin, message, stack trace or dump.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { inspect } from 'node:util';
import { content, description, MARINA, parameter } from '../support/marina-api.js';
import { object, string } from '../support/project.js';
import { serve } from '../support/server.js';
import { bothLanguages, PHP_CLIENTS, runFixture } from './support/projects.js';

/** No way of escaping changes the mark. Each secret also has signs that some do change. */
const MARK = 'hush4711';
const SECRET = `${MARK}/+=@~*${MARK}`;
const BASIC = btoa(`ida:${SECRET}`);
const CREDENTIALS = { token: SECRET, login: ['ida', SECRET], key: SECRET, session: SECRET, ticket: SECRET };
const showsSecret = (text) => text.includes(MARK) || text.includes(BASIC);

const visit = {
  parameters: [parameter('path', 'place', string)],
  requestBody: content(object({ note: string })),
  responses: { 200: content(object({ seen: string }, { required: ['seen'] })), default: content(object({})) },
};
const API = description(
  { '/{place}': { post: { operationId: 'visit', ...visit } } },
  {},
  {
    security: Object.keys(CREDENTIALS).map((scheme) => ({ [scheme]: [] })),
    components: { securitySchemes: MARINA.components.securitySchemes },
  },
);

async function closedOrigin() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return `http://127.0.0.1:${port}`;
}

/** As real servers do, it keeps the query in a redirect. */
function serveHome(elsewhere) {
  return serve(({ url, headers, socket }, response) => {
    const { pathname, search } = new URL(url, elsewhere);
    const [, place, status] = /^\/([a-z]+)(\d*)/.exec(pathname);
    const json = { 'content-type': 'application/json' };
    const redirect = (target) => response.writeHead(Number(status), { location: target + search }).end();
    const seen = showsSecret(url + JSON.stringify(headers)) ? 'credentials' : 'none';
    const answers = {
      home: () => response.writeHead(200, json).end(JSON.stringify({ seen })),
      near: () => redirect('/home'),
      loop: () => redirect(pathname),
      away: () => redirect(`${elsewhere}/home`),
      schemeless: () => redirect(`${elsewhere.replace('http:', '')}/home`),
      disguised: () => redirect(`http://${headers.host}@${elsewhere.replace('http://', '')}/home`),
      detour: () => redirect('/away307'),
      denied: () => response.writeHead(401, json).end('{}'),
      invalid: () => response.writeHead(200, json).end('{}'),
      hangup: () => socket.destroy(),
      cut: () => response.writeHead(200, { ...json, 'content-length': 99 }).write('{', () => socket.end()),
    };
    answers[place]();
  });
}

/** Each with what it gives in PHP and in TypeScript. */
function callsTo(home, closed) {
  const unfollowed = [
    'away301',
    'away302',
    'away303',
    'away307',
    'away308',
    'schemeless307',
    'disguised307',
    'detour307',
  ];
  const kinds = [
    ...['home', 'near303', 'near307'].map((place) => ({ place, php: 'credentials', typescript: 'credentials' })),
    ...[...unfollowed, 'loop307', 'denied'].map((place) => ({
      place,
      php: 'ResponseException',
      typescript: 'ResponseError',
    })),
    { place: 'invalid', php: 'InvalidResponseException', typescript: 'InvalidResponseError' },
    { place: 'hangup', php: /^(Network|Transport)Exception$/, typescript: 'TypeError' },
    // Without cURL, Guzzle 7 takes a part of a body for the whole.
    { place: 'cut', php: /^(Network|Transport|InvalidResponse)Exception$/, typescript: 'TypeError' },
    { place: 'home', hasFailingMiddleware: true, php: 'DomainException', typescript: 'credentials' },
    { place: 'refused', baseUrl: closed, php: 'NetworkException', typescript: 'TypeError' },
    { place: 'hostless', baseUrl: '/v1', php: /^(Network|Transport)Exception$/, typescript: 'TypeError' },
    { place: 'malformed', suffix: '\n', php: 'InvalidArgumentException', typescript: 'TypeError' },
  ];
  return Object.entries(CREDENTIALS).flatMap(([scheme, secret]) =>
    kinds.map(({ suffix, ...kind }) => {
      const given = !suffix ? secret : scheme === 'login' ? ['i:da', SECRET] : secret + suffix;
      return { baseUrl: home, scheme, credentials: { [scheme]: given }, ...kind };
    }),
  );
}

function dumps(value) {
  return {
    inspect: inspect(value, { depth: null, showHidden: true, maxStringLength: null }),
    'JSON.stringify': JSON.stringify(value),
    string: `${value}${value.stack}`,
  };
}

async function callWithFetch({ operations }, { baseUrl, credentials, place }) {
  const client = new operations.Client({ baseUrl, credentials });
  try {
    return { outcome: (await client.visit({ place, body: { note: 'a' } })).seen, texts: { client: dumps(client) } };
  } catch (error) {
    return { outcome: error.constructor.name, texts: { client: dumps(client), error: dumps(error) } };
  }
}

export default async function (check) {
  const { cwd, typescript } = await bothLanguages({ api: API });
  const strays = [];
  const elsewhere = await serve(({ url }, response) => response.end(JSON.stringify({ seen: `${strays.push(url)}` })));
  const calls = callsTo(await serveHome(elsewhere), await closedOrigin());
  const settings = ['zend.exception_ignore_args=Off', 'zend.exception_string_param_max_len=1000'];

  for (const client of [...PHP_CLIENTS, 'fetch']) {
    strays.length = 0;
    const results =
      client === 'fetch'
        ? await Promise.all(calls.map((call) => callWithFetch(typescript, call)))
        : await runFixture(cwd, 'call-with-secrets.php', { client, calls }, settings);

    await check(`${client} takes them to their own origin only, and each failure has its class`, () => {
      assert.deepEqual(strays, []);
      const wrong = calls.flatMap(({ scheme, place, ...wanted }, index) => {
        const expected = client === 'fetch' ? wanted.typescript : wanted.php;
        const { outcome } = results[index];
        return expected.test?.(outcome) || outcome === expected ? [] : `${scheme} at ${place}: ${outcome}`;
      });
      assert.deepEqual(wrong, []);
    });

    await check(`${client} shows them in no message, trace or dump`, () => {
      const leaks = results.flatMap(({ texts }, index) =>
        Object.entries(texts).flatMap(([subject, byMeans]) => {
          const means = Object.keys(byMeans).filter((name) => showsSecret(byMeans[name]));
          return means.length > 0 ? `${calls[index].scheme} at ${calls[index].place}: ${subject} in ${means}` : [];
        }),
      );
      assert.deepEqual(leaks, []);
    });
  }
}
