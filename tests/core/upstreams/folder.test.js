import { mkdirSync, symlinkSync } from 'node:fs';
import Ajv from 'ajv';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { editorSchema } from '../../../core/index.ts';
import { check, generate } from '../../../core/library.ts';
import { folderWith, read, snapshot, write } from '../../support/folders.js';
import { classesIn, describeAll, integer, object, string } from '../../support/project.js';
import { vendorSite } from '../../support/upstreams.js';
import { configFollowing, following, RECORD, recordIn, refusal, updated } from './support.js';

const A = 'schemas/v/a.yaml';

async function copied() {
  const { url, pages } = await vendorSite({
    '/a.yaml': 'type: object\nproperties:\n  b: { $ref: sub/b.json }\n',
    '/sub/b.json': string,
  });
  const upstream = { url: `${url}/a.yaml` };
  const cwd = following(upstream);
  await updated(cwd);
  return { cwd, pages, upstream };
}

test('check fails for an edited copy, but not for the line ends of a checkout', async () => {
  const { cwd, upstream } = await copied();
  await generate({ cwd });
  assert.equal(classesIn(cwd), ['V/A', 'V/Sub/B']);
  for (const [path, text] of Object.entries(snapshot(`${cwd}/schemas`)))
    write(cwd, { [`schemas/${path}`]: text.replaceAll('\n', '\r\n') });
  assert.equal([describeAll(await check({ cwd })), (await updated(cwd)).upstreams[0].files], [[], []]);

  write(cwd, { [A]: `${read(cwd, A)}# mine\n` });
  const { ok, diagnostics } = await check({ cwd });
  assert.equal([ok, diagnostics.length, diagnostics[0].file], [false, 1, A]);
  assert.match(diagnostics[0].hint, '"overlays"');
  assert.ok((await generate({ cwd })).ok);
  assert.match((await updated(cwd)).diagnostics[0].message, 'the edit is undone');
  assert.ok((await check({ cwd })).ok);

  write(cwd, { [A]: null });
  assert.match(describeAll(await check({ cwd })).join(), 'is missing');
  write(cwd, configFollowing({ url: upstream.url.replace('a.yaml', 'new.yaml') }));
  assert.match(describeAll(await check({ cwd })).join(), /still that of \S+a.yaml/);
});

test('an upstream that was never fetched stops the targets that need it, and is named as the cause', async () => {
  const target = (source) => ({ source, output: `out/${source}`, namespace: 'T' });
  const targets = { direct: target('schemas/v'), around: target('schemas'), refers: target('b'), apart: target('c') };
  targets.around.output = 'around';
  const cwd = write(following({ url: 'http://127.0.0.1/a.json' }, { targets }), {
    'schemas/own.json': string,
    'b/b.json': object({ a: { $ref: '../schemas/v/a.json' } }),
    'c/c.json': string,
  });
  const { targets: results, diagnostics } = await generate({ cwd });
  assert.equal([results.map(({ ok }) => ok), diagnostics.length], [[false, false, false, true], 1]);
  assert.match(`${diagnostics[0].message} ${diagnostics[0].hint}`, /"v" has not been fetched.*"modelwright update v"/);
  assert.equal((await check({ cwd })).diagnostics, diagnostics);
  assert.ok((await check({ cwd, only: ['apart'] })).ok);
});

test('it writes over no file of others, through no link, and believes no record that leads out', async () => {
  const { cwd, pages, upstream } = await copied();
  pages['/sub/b.json'] = { $ref: '../c.json' };
  pages['/c.json'] = integer;
  write(cwd, { 'schemas/v/c.json': string });
  assert.match(await refusal(cwd), 'schemas/v/c.json was not written by "update"');

  const outside = folderWith({ 'b.json': string });
  write(cwd, { 'schemas/v/c.json': null, 'schemas/v/sub': null });
  symlinkSync(outside, `${cwd}/schemas/v/sub`);
  assert.match(await refusal(cwd), 'schemas/v/sub is a link');
  const linked = following(upstream);
  mkdirSync(`${linked}/schemas`);
  symlinkSync(outside, `${linked}/schemas/v`);
  assert.match(await refusal(linked), 'outside the project');
  assert.match(await refusal(following({ ...upstream, into: '../beside' })), 'outside the project');
  assert.equal(Object.keys(snapshot(outside)), ['b.json']);

  const record = recordIn(cwd);
  for (const text of [{ ...record, files: { '../../modelwright.yml': '' } }, { ...record, format: 2 }, '<<<<<<<']) {
    write(cwd, { [`schemas/v/${RECORD}`]: text });
    assert.match(await refusal(cwd), 'is damaged');
    assert.match(describeAll(await generate({ cwd })).join(), 'is damaged');
  }
});

test('a fault in the config is named, without a secret, and the editor sees those of shape', async () => {
  const isValid = new Ajv({ strict: false }).compile(editorSchema());
  const url = 'http://127.0.0.1/a.json';
  for (const [upstream, message, isOfShape = false] of [
    [{}, 'either "url" or "git"', true],
    [{ url, git: 'a' }, 'either "url" or "git"', true],
    [{ url, ref: 'main' }, 'go with "git"', true],
    [{ git: 'a', ref: 1.2 }, 'in quotes', true],
    [{ url: 'ftp://127.0.0.1/a' }, 'not an http(s) URL'],
    [{ url: `http://me:s3cret${'x'.repeat(90)}@127.0.0.1/a` }, 'holds credentials'],
    [{ git: 'ssh://me:s3cret@127.0.0.1/a' }, 'holds a password'],
    [{ git: 'a', path: 'b/../..' }, 'inside the repository'],
    [{ url, into: '.' }, 'holds the config'],
    [{ url, into: '.github/workflows' }, 'belongs to git'],
    [{ url, into: 'out/v' }, 'overlaps the output out'],
  ]) {
    const said = await refusal(following(upstream));
    assert.match(said, message);
    assert.not.match(said, 's3cret');
    assert.is(isValid(configFollowing(upstream)['modelwright.yml']), !isOfShape);
  }
  const named = (...names) =>
    following({}, { upstreams: Object.fromEntries(names.map((name) => [name, { url, into: 'v' }])) });
  assert.match(await refusal(named('all')), 'every upstream');
  assert.match(await refusal(named('a,b')), 'may have letters');
  assert.match(await refusal(named('a', 'b')), 'another upstream');
  assert.match(await refusal(named()), 'no "upstreams"');
  assert.match(await refusal(named('mollie'), ['molie']), 'Did you mean "mollie"');
});

test.run();
