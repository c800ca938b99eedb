import { once } from 'node:events';
import { createServer } from 'node:http';
import { pathToFileURL } from 'node:url';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { generate } from '../../../core/library.ts';
import { CLI, launch } from '../../support/cli.js';
import { folderWith, snapshot, write } from '../../support/folders.js';
import { classesIn, configWith, describeAll, object, string } from '../../support/project.js';
import { serve } from '../../support/server.js';

const TOKEN = 'very-secret-token';
Object.assign(process.env, { SCHEMA_TOKEN: TOKEN, MODELWRIGHT_TIMEOUT: '1' });

async function host(routes) {
  const requests = [];
  const url = await serve((request, response) => {
    const path = request.url.replace(/\?.*/, '');
    requests.push([path, request.headers.authorization]);
    const route = routes[path] ?? ((reply) => reply.writeHead(404).end());
    if (typeof route === 'function') route(response);
    else response.end(JSON.stringify(route));
  });
  return { url, requests };
}

const redirect = (location) => (response) => response.writeHead(302, { location }).end();
const allow = (...urls) => ({
  refs: {
    allow: Object.fromEntries(
      urls.map((url, index) => [`${url}/`, index ? {} : { Authorization: 'Bearer ${SCHEMA_TOKEN}' }]),
    ),
  },
});

test('a URL is a source, and may refer to its own origin', async () => {
  const { url } = await host({
    '/a.json': redirect('/v2/a.json'),
    '/v2/a.json': object({ b: { $ref: 'b.json' } }),
    '/v2/b.json': object({ c: string }),
  });
  const cwd = folderWith({ 'modelwright.yml': configWith({ source: `${url}/a.json?key=${TOKEN}` }) });
  assert.equal(describeAll(await generate({ cwd })), []);
  assert.equal(classesIn(cwd), ['A', 'B']);
  assert.not.match(JSON.stringify(snapshot(`${cwd}/out`)), TOKEN);
});

test('only what refs.allow lists is fetched, and headers never follow to another origin', async () => {
  const other = await host({ '/b.json': string });
  const main = await host({ '/b.json': redirect(`${other.url}/b.json`) });
  const run = async (top) =>
    describeAll(
      await generate({
        cwd: folderWith({
          'modelwright.yml': configWith({}, top),
          'schemas/a.json': { items: { $ref: `${main.url}/b.json` } },
        }),
      }),
    ).join();
  assert.match(await run({}), 'the network is not used');
  assert.equal(main.requests, []);
  assert.match(await run(allow(main.url)), 'which refs.allow does not list');
  assert.equal(other.requests, []);
  assert.is(await run(allow(main.url, other.url)), '');
  assert.equal([main.requests.at(-1), other.requests], [['/b.json', `Bearer ${TOKEN}`], [['/b.json', undefined]]]);
});

test('a failure names its cause, and never the token', async () => {
  const endless = (response) => {
    const send = () => response.destroyed || response.write(Buffer.alloc(1 << 22, ' '), send);
    send();
  };
  const { url } = await host({
    '/500': (response) => response.writeHead(500).end(TOKEN),
    '/stall': (response) => response.write('{'),
    '/huge': endless,
    '/loop': redirect('/loop'),
  });
  for (const [path, cause] of Object.entries({
    404: /404/,
    500: /500/,
    stall: /timed out/,
    huge: /64 MiB/,
    loop: /redirects more than/,
  })) {
    process.env.MODELWRIGHT_TIMEOUT = path === 'stall' ? '0.3' : '30';
    const result = await generate({
      cwd: folderWith({ 'modelwright.yml': configWith({ source: `${url}/${path}?key=${TOKEN}` }, allow(url)) }),
    });
    assert.match(describeAll(result).join(), cause);
    assert.not.match(JSON.stringify(result), TOKEN);
  }
});

test('a remote document cannot refer to a local file', async () => {
  const cwd = folderWith({ 'local.json': string });
  const { url } = await host({ '/a.json': { items: { $ref: pathToFileURL(`${cwd}/local.json`).href } } });
  write(cwd, { 'modelwright.yml': configWith({ source: `${url}/a.json` }) });
  assert.match(describeAll(await generate({ cwd })).join(), 'cannot refer to a local file');
});

test('HTTP_PROXY, HTTPS_PROXY and NO_PROXY count, and the password of a proxy is never shown', async () => {
  const direct = await host({ '/a.json': object({ direct: string }) });
  const seen = [];
  const proxy = createServer((request, response) => {
    seen.push(`${request.url} ${request.headers['proxy-authorization']}`);
    response.end(JSON.stringify(object({ proxied: string })));
  });
  proxy.on('connect', (request, socket) => {
    seen.push(`CONNECT ${request.url}`);
    socket.destroy();
  });
  await once(proxy.listen(0, '127.0.0.1').unref(), 'listening');
  const address = `http://me:${TOKEN}@127.0.0.1:${proxy.address().port}`;
  const run = async (url, env) => {
    const cwd = folderWith({ 'modelwright.yml': configWith({ source: `${url}/a.json` }) });
    const { status, stderr } = await launch(process.execPath, [CLI, 'generate'], { cwd, env }).done;
    return status === 0 ? snapshot(cwd)['out/A.php'] : stderr;
  };
  assert.match(await run(direct.url, { HTTP_PROXY: address }), 'getProxied');
  assert.match(await run(direct.url, { http_proxy: address, NO_PROXY: 'example.com, 127.0.0.1' }), 'getDirect');
  assert.match(await run(direct.url, { HTTPS_PROXY: address }), 'getDirect');
  const refusal = await run(direct.url.replace('http', 'https'), { HTTPS_PROXY: address, NO_PROXY: '127.0.0.1:1' });
  assert.equal([refusal.includes('through the proxy failed'), refusal.includes(TOKEN)], [true, false]);
  assert.equal(seen, [`${direct.url}/a.json Basic ${btoa(`me:${TOKEN}`)}`, `CONNECT ${new URL(direct.url).host}`]);
});

test.run();
