import { existsSync } from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { parse } from 'yaml';
import { cli } from '../support/cli.js';
import { folderWith, read, write } from '../support/folders.js';
import { git } from '../support/git.js';
import { object, projectWith, string } from '../support/project.js';

const thing = object({ a: string });

test('check, generate and diff, with their exit status', async () => {
  const cwd = projectWith({ a: thing });
  const status = async (...args) => (await cli(cwd, ...args)).status;
  const first = await cli(cwd, 'check');
  assert.match(first.stdout, /^missing +out\/A.php$/m);
  assert.equal(first.status, 1);
  assert.equal(existsSync(`${cwd}/out`), false);
  assert.equal(await status('generate'), 0);
  assert.equal(await status('check'), 0);
  write(cwd, { 'schemas/a.json': { ...thing, required: ['a'] } });
  assert.equal(await status('diff'), 0);
  assert.equal(await status('diff', '--fail-on-breaking'), 1);
  assert.equal(await status('check'), 1);
  assert.match(
    (await cli(cwd, 'diff')).stdout,
    /^Breaking: .*\n\nt: A \(schemas\/a.json\)\n +breaks code .*\n +rejects data /,
  );
  assert.match((await cli(cwd, 'diff', '--markdown')).stdout, '#### `A` from `schemas/a.json`');
  assert.is(JSON.parse((await cli(cwd, 'diff', '--json')).stdout).breaking, true);
});

test('the config is found above the working folder, and a diagnostic is shown from there without colour', async () => {
  const cwd = projectWith({ a: '{\n  "minLength": "3"\n}' });
  const { status, stderr } = await cli(`${cwd}/schemas`, 'generate');
  assert.is(status, 2);
  assert.fixture(
    stderr,
    `a.json:2:3: error: "minLength" must be a whole number of 0 or more, not "3".
  at /minLength
  2 | "minLength": "3"
  Remove the quotes. With "strictness: lenient" this is a warning and the keyword is ignored.
`,
  );
});

test('many findings of one kind are one message with a count, and errors come last', async () => {
  const defaults = [1, true, [2], { a: 'long '.repeat(30) }, 'text', 1.5];
  const properties = Object.fromEntries(
    defaults.map((value, index) => [`p${index}`, { type: 'null', default: value }]),
  );
  const cwd = projectWith({
    a: object({ a: { minLength: '3' }, b: { required: 1 } }),
    b: object(properties),
    c: object({ ...properties, typo: { minLenght: 1 } }),
    d: object(Object.fromEntries([...'abcdef'].map((key) => [key, { $ref: `${key}-gone.json` }]))),
  });
  const said = async (...flags) =>
    (await cli(cwd, 'generate', ...flags)).stderr.match(/(?<=: )(warning|error)|And \d.*/g);
  const references = 'And 5 more like this; --verbose shows all.';
  const brief = await said();
  assert.equal(brief.slice(0, 3).sort(), [
    'And 11 more like this, in 2 files; --verbose shows all.',
    'warning',
    'warning',
  ]);
  assert.equal(brief.slice(3).sort(), [references, 'error', 'error', 'error']);
  assert.equal(await said('--quiet'), brief.slice(3));
  assert.equal(await said('--verbose'), [...Array(13).fill('warning'), ...Array(8).fill('error')]);
  assert.is(JSON.parse((await cli(cwd, 'generate', '--json')).stdout).diagnostics.length, 21);
});

test('without a config', async () => {
  const cwd = folderWith({ 'schemas/a.json': thing });
  const { status, stdout } = await cli(
    cwd,
    'generate',
    'schemas',
    '--output',
    'src/Model',
    '--namespace',
    'App\\Model',
    '--quiet',
  );
  assert.equal([status, stdout], [0, '']);
  assert.match(read(cwd, 'src/Model/A.php'), 'namespace App\\Model;');
  await cli(cwd, 'generate', 'schemas', '--output', 'web', '--language', 'typescript');
  assert.match(read(cwd, 'web/A.ts'), 'export class A ');
});

test('--only, --json, --verbose, --version, and mistakes', async () => {
  const cwd = projectWith({ a: thing });
  assert.is(JSON.parse((await cli(cwd, 'check', '--json', '--only', 't')).stdout).targets[0].models, 1);
  assert.match((await cli(cwd, 'generate', '--verbose')).stdout, /^created +out\/A.php$/m);
  assert.match((await cli(cwd, '--version')).stdout, /^\d+\.\d+\.\d+\n$/);
  assert.is(JSON.parse((await cli(cwd, 'check', '--json', '--nope')).stdout).ok, false);
  for (const args of [
    ['generate', '--only', 'u'],
    ['watch', '--only', 'u'],
    ['generate', '--nope'],
    ['nope'],
    ['generate', 'schemas'],
    ['check', '--config', 'none.yml'],
  ]) {
    const { status, stderr } = await cli(cwd, ...args);
    assert.is(status, 2, args.join(' '));
    assert.match(stderr, 'error');
    assert.not.match(stderr, /\n\s+at .*:\d+/);
  }
});

test('init writes a config that works, from the schemas and composer.json, and overwrites nothing', async () => {
  const cwd = folderWith({
    'composer.json': { autoload: { 'psr-4': { 'Acme\\Shop\\': 'lib/' } } },
    'res/schemas/v1/a.json': thing,
    'res/data.json': [1],
    'api.yaml': 'openapi: 3.1.0\ncomponents: {schemas: {B: {}}}',
  });
  await cli(cwd, 'init', '--workflow');
  assert.equal(parse(read(cwd, 'modelwright.yml')).targets.models, {
    source: ['api.yaml', 'res/schemas'],
    output: 'lib/Model',
    namespace: 'Acme\\Shop\\Model',
    wideSetters: true,
    operations: true,
  });
  const { permissions, jobs } = parse(read(cwd, '.github/workflows/modelwright.yml'));
  assert.equal(
    [permissions['pull-requests'], jobs.models.steps.map(({ uses, run }) => uses ?? run.split(' --')[0])],
    ['write', ['actions/checkout@v7', 'composer install', './vendor/modelwright/modelwright']],
  );
  assert.is((await cli(cwd, 'generate')).status, 0);
  write(cwd, { 'modelwright.yml': '# mine' });
  assert.match((await cli(cwd, 'init')).stdout, 'left as it is');
  assert.is(read(cwd, 'modelwright.yml'), '# mine');
});

test('the workflow installs as the project does, where its package is', async () => {
  const cwd = folderWith({ 'app/pnpm-lock.yaml': '', 'app/schemas/a.json': thing, '.gitmodules': '' });
  git(cwd, 'init', '--quiet');
  assert.match((await cli(`${cwd}/app`, 'init', '--workflow')).stdout, 'add modelwright to devDependencies');
  const [checkout, install, action] = parse(read(cwd, '.github/workflows/modelwright.yml')).jobs.models.steps;
  assert.equal(checkout.with.submodules, 'recursive');
  assert.equal(install['working-directory'], 'app');
  assert.equal(action, { uses: './app/node_modules/modelwright', with: { config: 'app/modelwright.yml' } });
  assert.match(install.run, 'pnpm install --frozen-lockfile');
});

test('init finds a schema whose root is a composition or an enum, and no config file', async () => {
  const cwd = folderWith({
    'all/a.json': { allOf: [thing] },
    'one/a.yaml': 'oneOf: [{ $ref: ../all/a.json }]',
    'values/a.json': { enum: ['a'] },
    'settings/a.json': { type: 'module', properties: { colour: 'red' } },
  });
  await cli(cwd, 'init');
  assert.equal(parse(read(cwd, 'modelwright.yml')).targets.models.source, ['all', 'one', 'values']);
});

test('init follows a TypeScript project and its branch, and writes no second config below the first', async () => {
  const cwd = folderWith({ 'tsconfig.json': {}, 'schemas/a.json': thing });
  git(cwd, 'init', '--quiet', '--initial-branch=trunk');
  await cli(cwd, 'init', '--workflow');
  await cli(`${cwd}/schemas`, 'init');
  assert.equal(parse(read(cwd, '.github/workflows/modelwright.yml')).on.push.branches, ['trunk']);
  assert.equal((await cli(cwd, 'generate')).status, 0);
  assert.equal(existsSync(`${cwd}/src/models/A.ts`), true);
  assert.equal(existsSync(`${cwd}/schemas/modelwright.yml`), false);
});

test.run();
