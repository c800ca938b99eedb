import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { cli } from '../support/cli.js';
import { folderWith, read, write } from '../support/folders.js';
import { commitAll, git } from '../support/git.js';
import { configWith } from '../support/project.js';
import { answering, edited } from '../support/reports.js';
import { having } from '../support/runner.js';

const json = async (cwd) => JSON.parse((await cli(cwd, 'diff', '--json')).stdout);

test('an accepted break passes --fail-on-breaking', async () => {
  const cwd = await edited(
    { 'modelwright.yml': configWith(), 'schemas/a.json': having('a'), 'schemas/b.json': having('b') },
    {},
  );
  write(cwd, { 'modelwright.yml': configWith({ source: 'schemas/a.json' }) });
  assert.is((await cli(cwd, 'diff', '--fail-on-breaking')).status, 1);
  const accept = [{ rule: 'class-removed', model: 'B', reason: 'Unused.' }];
  write(cwd, { 'modelwright.yml': configWith({ source: 'schemas/a.json' }, { changes: { accept } }) });
  const { status, stdout } = await cli(cwd, 'diff', '--fail-on-breaking');
  assert.is(status, 0);
  assert.match(stdout, /^Safe: 1 change is safe\.[\s\S]*Reason: Unused\./);
});

test('with a role, the calls that git tracks decide on moved parameters', async () => {
  const cwd = await edited(
    { 'modelwright.yml': configWith({ role: 'client' }), 'schemas/a.json': having('a', 'b') },
    { 'schemas/a.json': having('b', 'a') },
  );
  const impacts = async () => (await json(cwd)).changes.map(({ impact }) => impact);
  git(cwd, 'init', '--quiet');
  assert.equal(await impacts(), ['needs-review']);
  commitAll(cwd);
  assert.equal(await impacts(), ['safe']);
  commitAll(write(cwd, { 'seed.php': "<?php T\\A::create('x');" }));
  assert.equal(await impacts(), ['needs-review']);
});

test('lock files of an older format give one note, and no entry', async () => {
  const targets = Object.fromEntries(
    ['A', 'B'].map((name) => [name, { source: 'schemas', output: name, namespace: name }]),
  );
  const cwd = await edited({ 'modelwright.yml': { targets }, 'schemas/a.json': having('a') }, {});
  assert.equal((await json(cwd)).diagnostics, []);
  for (const path of ['A/modelwright.lock', 'B/modelwright.lock'])
    write(cwd, { [path]: read(cwd, path).replace(/^# version \d+$/m, '# version 1') });
  const { ok, changes, diagnostics } = await json(cwd);
  assert.equal([ok, changes, diagnostics.map(({ severity }) => severity)], [true, [], ['warning']]);
  assert.match(diagnostics[0].message, /behaviour and to the wire.*passed over/);
  for (const flags of [[], ['--markdown']]) {
    const { status, stdout, stderr } = await cli(cwd, 'diff', '--fail-on-breaking', ...flags);
    assert.equal([status, stdout.split(diagnostics[0].message).length, stderr], [0, 2, '']);
  }
});

test('init turns operations on, and tolerance only for what must be a vendor', async () => {
  const api = { openapi: '3.1.0', servers: [{ url: 'https://api.example.com' }], paths: {} };
  const optionsWith = async (files) => {
    const cwd = folderWith({ 'schemas/api.json': api, ...files });
    await cli(cwd, 'init');
    return read(cwd, 'modelwright.yml')
      .match(/^ {4}(operations|tolerant).*/gm)
      .map((line) => line.trim());
  };
  assert.equal(await optionsWith({}), ['operations: true', 'tolerant: responses']);
  for (const files of [
    { 'package.json': { dependencies: { hono: '^4' } } },
    { 'composer.json': { require: { 'laravel/framework': '^12' } } },
    { 'schemas/api.json': { ...api, servers: [{ url: 'https://api.test' }] } },
  ])
    assert.equal(await optionsWith(files), ['operations: true']);
});

test('init offers the option role for an OpenAPI file only', async () => {
  const initialized = async (schema) => {
    const cwd = folderWith({ 'schemas/a.json': schema });
    await cli(cwd, 'init');
    return cwd;
  };
  assert.not.match(read(await initialized(having('a')), 'modelwright.yml'), 'role');
  const cwd = await initialized(answering({ '/a': 'A' }, { A: having('a') }));
  const config = read(cwd, 'modelwright.yml');
  assert.match(config, /^ {4}# role: client$/m);
  write(cwd, { 'modelwright.yml': config.replace('# role', 'role') });
  assert.is((await cli(cwd, 'generate')).status, 0);
});

test.run();
