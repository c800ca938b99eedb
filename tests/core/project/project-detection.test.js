import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { parse } from 'yaml';
import { changesOf, openProject, planSetup, writeSetup } from '../../../core/index.ts';
import { generate } from '../../../core/library.ts';
import { folderWith, read, write } from '../../support/folders.js';
import { configWith, generated, object, string } from '../../support/project.js';

const requiring = (...names) => ({ require: Object.fromEntries(names.map((name) => [name, '*'])) });
const firstTarget = (files) => parse([...planSetup(folderWith(files)).files.values()][0]).targets.models;

test('init takes the integrations from composer.json', () => {
  const found = (manifest) => firstTarget({ 'composer.json': manifest }).integrations;
  assert.equal(found(requiring('php', 'symfony/framework-bundle')), ['symfony']);
  assert.equal(found(requiring('laravel/framework', 'slim/slim', 'mezzio/mezzio')), ['laravel', 'psr15']);
  assert.equal(
    [found(requiring('symfony/console')), found('{ broken'), found({ require: [] })],
    [undefined, undefined, undefined],
  );
});

test('init names what is left to do in the framework', () => {
  const composer = { ...requiring('laravel/framework'), autoload: { 'psr-4': { 'Shop\\': 'app/' } } };
  assert.equal(planSetup(folderWith({ 'composer.json': composer })).frameworkSteps, [
    'Add Shop\\Model\\Runtime\\Laravel\\ModelServiceProvider::class to bootstrap/providers.php.',
  ]);
});

test('init names the PSR-4 entry that the models lack', () => {
  const stepFor = (files, config) => planSetup(folderWith({ '.git/HEAD': '', ...files }), config).autoloadStep;
  const loading = (entries) => ({ 'composer.json': { autoload: { 'psr-4': entries } } });
  for (const files of [{}, { 'composer.json': {} }, loading({ 'App\\': [] })])
    assert.match(stepFor(files), String.raw`"autoload": {"psr-4": {"App\\Model\\": "src/Model/"}}`);
  assert.match(stepFor(loading({ 'App\\': 'src/' }), 'api/modelwright.yml'), '"api/src/Model/"');
  assert.is(stepFor(loading({ 'App\\': ['lib', './api/src/'] }), 'api/modelwright.yml'), undefined);
  for (const files of [loading({ 'Shop\\': 'lib' }), loading({ '': '' }), { 'tsconfig.json': {} }])
    assert.is(stepFor(files), undefined);
});

const configFor = (files) => parse([...planSetup(folderWith(files)).files.values()][0]);
const describing = (title, more) => ({
  openapi: '3.1.0',
  info: { title },
  paths: { '/a': { get: { operationId: 'list', responses: {} } } },
  components: { schemas: { Error: object({ a: string }) } },
  ...more,
});
const referring = (reference) => ({ components: { schemas: { Error: object({ a: { $ref: reference } }) } } });
const SEVERAL = {
  'api/billing/openapi.json': describing('Billing', referring('parts/a%20b.json#/properties/a')),
  'api/billing/parts/a b.json': object({ a: { $ref: '../../common.json#/components/schemas/Error' } }),
  'api/common.json': describing('Common', { paths: {} }),
  'schemas/mollie.json': describing('Payments', { servers: [{ url: 'https://api.example.com' }] }),
  'schemas/error.json': object({ a: string }),
  'schemas/own/b.json': object({ a: string }),
};

test('init gives each of several descriptions a target, and they share a runtime', async () => {
  const cwd = folderWith({ ...SEVERAL, 'composer.json': requiring('laravel/framework') });
  const setup = planSetup(cwd);
  writeSetup(setup);
  const at = (name) => ({ output: `src/Model/${name}`, namespace: `App\\Model\\${name}` });
  assert.equal(parse(read(cwd, 'modelwright.yml')), {
    edition: 2,
    defaults: { wideSetters: true, integrations: ['laravel'] },
    runtime: at('Runtime'),
    targets: {
      billing: { source: 'api/billing/openapi.json', ...at('Billing'), operations: true },
      mollie: { source: 'schemas/mollie.json', ...at('Mollie'), operations: true },
      schemas: { source: ['schemas/error.json', 'schemas/own'], ...at('Schemas') },
    },
  });
  assert.equal((await generate({ cwd })).diagnostics, []);
  assert.match(setup.frameworkSteps[0], String.raw`App\Model\Runtime\Laravel\ModelServiceProvider`);
  assert.match(read(cwd, 'src/Model/Runtime/Laravel/ModelServiceProvider.php'), 'class ModelServiceProvider');
});

test('init decides for each description whether it is tolerant, in TypeScript too', async () => {
  const cwd = folderWith({ ...SEVERAL, 'tsconfig.json': {} });
  writeSetup(planSetup(cwd));
  const { targets, runtime } = parse(read(cwd, 'modelwright.yml'));
  assert.equal([targets.billing.tolerant, targets.mollie.tolerant, runtime], [undefined, 'responses', undefined]);
  assert.equal((await generate({ cwd })).diagnostics, []);
  assert.match(read(cwd, 'src/models/mollie/index.ts'), 'export');
});

test('init counts AsyncAPI as a description without operations, and the parts of a description as none', () => {
  const events = { asyncapi: '3.0.0', info: { title: 'Events' } };
  assert.equal(Object.keys(firstTarget({ 'events.json': events })), ['source', 'output', 'namespace', 'wideSetters']);
  const { targets } = configFor({ 'events.json': events, 'shop.json': describing('Shop') });
  assert.equal([Object.keys(targets), targets.events.operations], [['events', 'shop'], undefined]);
  const split = Object.entries(SEVERAL).filter(([path]) => path.startsWith('api/'));
  assert.equal(Object.keys(configFor(Object.fromEntries(split)).targets), ['models']);
});

test('init names a target after its file, folder or title, and never two alike', () => {
  const expected = {
    'openapi.json': 'pet-store',
    'docs/shop/v1/openapi.json': 'shop-v1',
    'docs/shop/v2/openapi.json': 'shop-v2',
    'a/users.json': 'a-users',
    'b/Users.openapi.json': 'b-users',
    'fleet/openapi.json': 'fleet-openapi',
    'fleet/swagger.json': 'fleet-swagger',
    'zoo.json': 'zoo',
    'zoo.yaml': 'zoo-2',
    'runtime.json': 'runtime-2',
    '1password.json': 'api-1password',
    'Büro.json': 'buro',
    'null.json': 'null',
  };
  const { targets } = configFor(
    Object.fromEntries(Object.keys(expected).map((path) => [path, describing('Pet Store API')])),
  );
  assert.equal(Object.fromEntries(Object.entries(targets).map(([name, { source }]) => [source, name])), expected);
  assert.is(targets['shop-v1'].namespace, String.raw`App\Model\ShopV1`);
});

test('to drop an integration breaks code, and to add one does not', async () => {
  const changesFrom = async (before, after) => {
    const cwd = await generated({ a: object({ a: string }) }, { integrations: before });
    const plan = await openProject({
      cwd: write(cwd, { 'modelwright.yml': configWith({ integrations: after }) }),
    }).project.plan();
    return changesOf(plan).map(({ impact, text }) => `${impact} ${text.join('')}`);
  };
  assert.equal(await changesFrom(['symfony'], []), ['breaks-code integrations: none, was symfony']);
  assert.equal([await changesFrom(['symfony'], ['psr15', 'symfony']), await changesFrom([], ['laravel'])], [[], []]);
});

test('init takes no schema from the packages that Composer has installed', () => {
  const files = { 'composer.json': { config: { 'vendor-dir': 'lib/' } }, 'lib/a/b.json': object({ a: string }) };
  assert.is(firstTarget(files).source, 'schemas');
});

test('init takes the ending of imports from tsconfig.json and what it extends', () => {
  const found = (config, files) => firstTarget({ 'tsconfig.json': config, ...files }).importExtension;
  const bundler = { compilerOptions: { moduleResolution: 'Bundler' } };
  const direct = { compilerOptions: { allowImportingTsExtensions: true } };
  assert.equal([found({}), found(bundler), found(direct)], ['js', 'none', 'ts']);
  assert.is(found('{ // Node\n"compilerOptions": { "rewriteRelativeImportExtensions": true, }, }'), 'ts');
  assert.is(found({ extends: './base' }, { 'base.json': bundler }), 'none');
  assert.is(found({ extends: ['@a/b'] }, { 'node_modules/@a/b/tsconfig.json': direct }), 'ts');
  assert.is(
    found({ extends: './base.json', compilerOptions: { moduleResolution: 'nodenext' } }, { 'base.json': bundler }),
    'js',
  );
  assert.is(found({ files: [], references: [{ path: './app.json' }] }, { 'app.json': direct }), 'ts');
  assert.is(found({ extends: './tsconfig.json' }), 'js');
});

test('a framework without its integration draws a warning, at every strictness', async () => {
  const said = async (options, files = { 'composer.json': requiring('laravel/framework') }) => {
    const cwd = folderWith({
      'modelwright.yml': configWith(options),
      'schemas/a.json': object({ a: string }),
      ...files,
    });
    return (await generate({ cwd })).diagnostics
      .map(({ severity, message, hint }) => `${severity}: ${message} ${hint}`)
      .join();
  };
  assert.match(
    await said({ strictness: 'strict' }),
    /^warning: composer.json requires laravel\/framework.*integrations: \[laravel\]/,
  );
  assert.match(await said({ output: 'api/src' }, { 'api/composer.json': requiring('slim/slim') }), '[psr15]');
  assert.equal(
    [
      await said({ integrations: [] }),
      await said({ language: 'typescript', namespace: undefined }),
      await said({}, {}),
    ],
    ['', '', ''],
  );
  assert.match(await said({ importExtension: 'ts' }, {}), /^error: "importExtension" does not apply to PHP/);
});

test('a watched project reads composer.json once', async () => {
  const cwd = folderWith({
    'modelwright.yml': configWith(),
    'schemas/a.json': object({ a: string }),
    'composer.json': requiring('laravel/framework'),
  });
  const { project } = openProject({ cwd });
  const said = async () => (await project.plan())[0].diagnostics.map(({ message }) => message).join();
  assert.match(await said(), 'laravel/framework');
  write(cwd, { 'composer.json': requiring('slim/slim') });
  assert.match(await said(), 'laravel/framework');
});

test.run();
