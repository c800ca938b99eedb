import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { check, generate } from '../../../core/library.ts';
import { read, snapshot, write } from '../../support/folders.js';
import { php } from '../../support/php.js';
import { classesIn, describeAll, integer, object, string } from '../../support/project.js';
import { vendorSite } from '../../support/upstreams.js';
import { copiedIn, following, recordIn, refusal, updated } from './support.js';

const to = ($ref) => ({ $ref });
const only = (value) => ({ type: 'string', const: value });
const redirect = (location) => (response) => response.writeHead(302, { location }).end();
const description = (schemas, rest) => ({
  openapi: '3.1.0',
  info: { title: 'Vendor', version: '1.0' },
  components: { schemas },
  ...rest,
});

test('every kind of reference leads to its copy, with no request, and the files stay as they were written', async () => {
  const other = await vendorSite({ '/money.json': only('other') });
  const { url, pages, requests } = await vendorSite({
    '/api/latest?token=s3cret': redirect('/api/v2/spec'),
    '/api/v2/parts/near.yaml': "# A comment\n$ref: '../../far.json#/$defs/back'\n",
    '/api/far.json': { $defs: { far: only('far'), back: to('v2/spec#/components/schemas/Near') } },
    '/top.json': only('top'),
    '/api/v2/absolute.json': only('absolute'),
    '/api/v2/get?id=1': only('one'),
    '/api/v2/get?id=2': only('two'),
    '/api/v2/%2e%2e%2f.git%2fconfig': only('odd'),
  });
  const references = {
    near: 'parts/near.yaml',
    far: '../far.json#/$defs/far',
    top: '/top.json',
    absolute: `${url}/api/v2/absolute.json`,
    one: 'get?id=1',
    two: 'get?id=2',
    odd: '%2e%2e%2f.git%2fconfig',
    other: `${other.url}/money.json`,
  };
  const properties = Object.fromEntries(Object.entries(references).map(([key, $ref]) => [key, { $ref }]));
  const Order = object(properties, {
    examples: [to(`${url}/users/1`), to('./parts/near.yaml')],
    'x-sample': to('sample.php'),
  });
  pages['/api/v2/spec'] = description({ Order, Near: only('near') });
  const allow = { [`${url}/api/`]: { Authorization: `Bearer \${TOKEN}` }, [other.url]: {} };
  const cwd = following(
    { url: `${url}/api/latest?token=s3cret` },
    { refs: { allow } },
    { source: 'schemas/v/latest.json' },
  );
  assert.equal((await updated(cwd, [], { TOKEN: 's3cret' })).diagnostics, []);
  assert.is(read(cwd, 'schemas/v/parts/near.yaml'), pages['/api/v2/parts/near.yaml']);
  assert.is(copiedIn(cwd).length, 9);
  assert.not.match(JSON.stringify(snapshot(`${cwd}/schemas`)), 's3cret');
  assert.not.ok(requests.some(({ path }) => path === '/users/1'));
  assert.equal(
    [...requests, ...other.requests].flatMap(({ path, authorization }) => (authorization ? [] : path)).sort(),
    ['/api/v2/%2e%2e%2f.git%2fconfig', '/money.json', '/top.json'],
  );

  requests.length = other.requests.length = 0;
  process.env.TOKEN = 's3cret';
  assert.equal(describeAll(await generate({ cwd })), []);
  assert.equal([describeAll(await check({ cwd })), requests, other.requests], [[], [], []]);
  const verdicts = `array_map(fn ($key) => [Order::isValid([$key => $key]), Order::isValid([$key => 'x'])], json_decode('${JSON.stringify(Object.keys(references))}'))`;
  assert.equal(await php(cwd, `return ${verdicts};`), Array(8).fill([true, false]));
});

test('ids count as in the compiler, and what is gone upstream is removed', async () => {
  const { url, pages } = await vendorSite({
    '/s/a.json': object({ b: to('sub/b'), c: to('https://ids.example/c') }, { $id: 'https://ids.example/s/a.json' }),
    '/s/sub/b.json': { $id: 'https://ids.example/s/sub/b', $defs: { c: { $id: '/c', ...integer } }, ...string },
  });
  const cwd = write(following({ url: `${url}/s/a.json` }, {}, { source: 'schemas/v/a.json' }), {
    'schemas/v/mine.json': string,
  });
  await updated(cwd);
  assert.equal([describeAll(await generate({ cwd })), classesIn(cwd)], [[], ['A']]);
  assert.equal((await updated(cwd)).upstreams[0].files, []);

  pages['/s/a.json'] = object({ b: string });
  const { digest } = recordIn(cwd);
  const [{ from, to: now }] = (await updated(cwd)).upstreams;
  assert.equal([copiedIn(cwd), from.digest, now.digest], [['a.json', 'mine.json'], digest, recordIn(cwd).digest]);
  assert.is.not(now.digest, digest);
});

test('AsyncAPI, definitions and a part of a description are schemas', async () => {
  const pages = {
    '/events': 'asyncapi: 3.0.0\ncomponents:\n  messages:\n    example: { $ref: left.yaml }\n',
    '/left.yaml': 'summary: A boat has left\n',
    '/defs.json': { $defs: { Any: {} } },
    '/part.yml': 'Boat: { type: object }\n',
  };
  const { url } = await vendorSite(pages);
  for (const files of [['events.yaml', 'left.yaml'], ['defs.json'], ['part.yml']]) {
    const cwd = following({ url: `${url}/${files[0].replace('.yaml', '')}` });
    await updated(cwd);
    assert.equal(copiedIn(cwd), files);
  }
});

test('a failure changes nothing, in any upstream, and says why', async () => {
  const stranger = await vendorSite();
  const good = { '/a': object({ b: to('b') }), '/b': string, '/fine.json': string };
  const { url, pages } = await vendorSite({ ...good });
  const upstreams = {
    fine: { url: `${url}/fine.json`, into: 'schemas/fine' },
    v: { url: `${url}/a`, into: 'schemas/v' },
  };
  const cwd = following({}, { upstreams });
  await updated(cwd);
  for (const [faults, message] of [
    [{ '/a': 503 }, /upstream "v".*answered 503/],
    [{ '/a': '<!doctype html>\n<title>Sign in: now</title>' }, 'web page'],
    [{ '/a': 'Please sign in' }, 'no schema'],
    [{ '/a': { type: 'about:blank', title: 'Unauthorized' } }, 'no schema'],
    [{ '/a': '{"type": "obj' }, 'not valid JSON or YAML, at line 1'],
    [{ '/a': '' }, 'empty'],
    [{ '/a': redirect(`${stranger.url}/a?key=s3cret`) }, /redirects to \S+\/a, which refs.allow does not list/],
    [{ '/a': object({ b: to(`file://${cwd}/modelwright.yml`) }) }, 'cannot refer to a local file'],
    [{ '/b': 404 }, /\/a refers to \S+\/b, which cannot be copied.*404/],
    [{ '/b': '<html></html>' }, 'web page'],
    [{ '/b': { message: 'Bad credentials' } }, 'message of the server'],
    [{ '/a': { ...string, 'x-more': to('b') }, '/b': 500 }, 'answered 500'],
  ]) {
    Object.assign(pages, good, { '/fine.json': integer }, faults);
    assert.match(await refusal(cwd), message);
  }
  Object.assign(pages, good, { '/a': () => {} });
  assert.match(await refusal(cwd, ['v'], { MODELWRIGHT_TIMEOUT: '0.05' }), 'timed out');
  assert.equal(stranger.requests, []);
  assert.equal((await updated(cwd, ['fine'])).upstreams.length, 1);
});

test('what was not copied is sought neither on the network nor in the project', async () => {
  const stranger = await vendorSite({ '/b.json': string });
  const hidden = { $ref: '#/allOf/0/examples/0', examples: [to('../../own.json')] };
  const { url } = await vendorSite({ '/a.json': object({ b: to(`${stranger.url}/b.json`) }, { allOf: [hidden] }) });
  const upstream = { url: `${url}/a.json` };
  const cwd = write(following(upstream), { 'own.json': object({}) });
  assert.match((await updated(cwd)).diagnostics[0].message, /b.json, which is not copied.*refs.allow/);
  write(cwd, {
    'modelwright.yml': read(following(upstream, { refs: { allow: { [stranger.url]: {} } } }), 'modelwright.yml'),
  });
  const errors = describeAll(await generate({ cwd }));
  assert.equal([errors.filter((line) => line.includes('Cannot resolve')).length, stranger.requests], [2, []]);
});

test.run();
