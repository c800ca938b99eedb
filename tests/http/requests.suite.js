// What a client sends where a description is at odds with a request, and what it refuses to send.
import assert from 'node:assert/strict';
import { content, description, MARINA, parameter, required } from '../support/marina-api.js';
import { listOf, object, string } from '../support/project.js';
import { serve } from '../support/server.js';
import { bothLanguages, runFixture } from './support/projects.js';

const responses = { 200: content(string) };
const filter = object({ tags: listOf(string), ids: listOf(string), name: string }, { required: ['tags'] });
const enter = {
  operationId: 'enter',
  security: [{ key: [], session: [], ticket: [] }],
  parameters: [
    required(parameter('query', 'ticket', string)),
    parameter('query', 'tickets', string),
    required(parameter('header', 'X-Key', string)),
    required(parameter('cookie', 'sid', string)),
  ],
  responses,
};
const find = {
  operationId: 'find',
  parameters: [parameter('query', 'filter', filter, { style: 'deepObject' })],
  responses,
};
const API = description(
  { '/enter': { get: enter }, '/find': { get: find } },
  {},
  { components: { securitySchemes: MARINA.components.securitySchemes } },
);

const entry = { method: 'enter', input: { ticket: 'a', tickets: 'b', xKey: 'c', sid: 'd' } };
const CALLS = [
  {
    title: 'sends a credential in place of the parameter with its name',
    ...entry,
    credentials: { ticket: 'T', key: 'K', session: 'S' },
    outcome: /^\/enter\?tickets=b&ticket=T K sid=S$/,
  },
  {
    title: 'sends that parameter without a credential',
    ...entry,
    credentials: { ticket: null },
    outcome: /^\/enter\?ticket=a&tickets=b c sid=d$/,
  },
  {
    title: 'refuses a parameter that is invalid without its empty list',
    method: 'find',
    input: { filter: { tags: [], name: 'a' } },
    outcome: /A form cannot carry .* required value for tags/,
  },
  {
    title: 'leaves out an empty list that is optional',
    method: 'find',
    input: { filter: { tags: ['a'], ids: [] } },
    outcome: /^\/find\?filter\[tags\]\[0?\]=a$/,
  },
];
const PHP_CALLS = [
  {
    title: 'refuses a misspelt credential',
    ...entry,
    credentials: { tickt: 'T' },
    outcome: /^The credential "tickt" is for no operation of this client\. It takes key, session, ticket\.$/,
  },
  { title: 'refuses false as a credential', ...entry, credentials: { key: false }, outcome: /"key" is false/ },
];

export default async function (check) {
  const { cwd, typescript } = await bothLanguages({ api: API });
  const baseUrl = await serve(({ url, headers }, response) => {
    const seen = [decodeURIComponent(url), headers['x-key'], headers.cookie].filter(Boolean).join(' ');
    response.writeHead(200, { 'content-type': 'application/json' }).end(JSON.stringify(seen));
  });

  const calls = [...CALLS, ...PHP_CALLS];
  const outcomes = await runFixture(cwd, 'call-by-name.php', { baseUrl, calls });
  for (const [index, { title, outcome }] of calls.entries())
    await check(`PHP ${title}`, () => assert.match(outcomes[index], outcome));

  for (const { title, method, input, credentials, outcome } of CALLS)
    await check(`TypeScript ${title}`, async () => {
      const client = new typescript.operations.Client({ baseUrl, credentials });
      assert.match(await client[method](input).catch(({ message }) => message), outcome);
    });
}
