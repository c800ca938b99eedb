import { basename } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { parse } from 'yaml';
import { planSwitch } from '../../../core/index.ts';
import { folderWith } from '../../support/folders.js';
import { oldClass, oldScript } from '../../support/old-project.js';
import { object, string } from '../../support/project.js';

/** `classes` has the getters of each old class, by its path in the output. */
async function planFor(files, classes, { provider = "RecursiveDirectoryProvider('s')", more = '', after = '' } = {}) {
  const old = Object.entries(classes).map(([path, getters]) => [
    `out/${path}.php`,
    oldClass(`App\\${path.replaceAll('/', '\\')}`, getters),
  ]);
  const script = `(new ModelGenerator((new GeneratorConfiguration())->setNamespacePrefix('App')))${more}->generateModels(new ${provider}, 'out');${after}`;
  const plan = await planSwitch(folderWith({ 'make.php': oldScript(script), ...Object.fromEntries(old), ...files }));
  assert.equal(plan.errors, []);
  return {
    ...parse(plan.configText).targets.models,
    notes: plan.notes.map(({ message }) => message),
    obsolete: [...plan.obsolete.values()].flat().map((path) => basename(path, '.php')),
  };
}

const point = object({ x: string });
const X = { x: 'string' };

test('a root keeps the name that its file or its id gave it', async () => {
  const { names, notes } = await planFor(
    {
      's/user-profile.json': { ...point, title: 'A Profile' },
      's/b.json': { ...point, $id: 'https://example.com/b.json' },
      's/v2/Same.json': point,
      's/Same.json': point,
    },
    { Userprofile: X, Httpsexamplecombjson: X, 'V2/Same': X, Same: X },
  );
  assert.equal([names, notes], [{ 's/b.json': 'Httpsexamplecombjson', 's/user-profile.json': 'Userprofile' }, []]);
});

test('classes that look alike are told apart by the property that holds them, also with a hash in a root', async () => {
  const { names, notes } = await planFor(
    {
      's/trip.json': {
        ...object({ from: point, 'to/%': point, via: { type: 'array', items: { $ref: '#/definitions/stop' } } }),
        definitions: { stop: point },
      },
    },
    { Trip5f3a9c01: { from: 'C2', to: 'C1|null', via: 'C3[]' }, C1: X, C2: X, C3: X },
  );
  assert.equal(names, {
    's/trip.json': 'Trip5f3a9c01',
    's/trip.json#/definitions/stop': 'C3',
    's/trip.json#/properties/from': 'C2',
    's/trip.json#/properties/to~1%25': 'C1',
  });
  assert.equal(notes, []);
});

test('the digest of a schema in a name tells its place', async () => {
  // md5(json_encode(json_decode($schema, true))) in PHP
  const name = 'A_One95a998f2b80bdaa89b2ba372fef487e8';
  const { names } = await planFor(
    { 's/a.json': object({ p: { type: 'object', title: 'ä/b', properties: {} }, q: { type: 'object' } }) },
    { A: { p: 'mixed', q: 'mixed' }, [name]: {} },
  );
  assert.equal(names, { 's/a.json#/properties/p': name });
});

test('a merged class keeps its name, and those of its branches are listed with their users', async () => {
  const { names, notes } = await planFor(
    {
      's/firm.json': object({ ceo: { $id: '#CEO', allOf: [point, object({ y: string })] } }),
      'src/Report.php': '<?php new App\\Firm_Ceo1();',
    },
    { Firm: { ceo: 'Firm_Merged_CEO' }, Firm_Merged_CEO: { ...X, y: 'string' }, Firm_Ceo1: X },
  );
  assert.equal(names, { 's/firm.json#/properties/ceo': 'Firm_Merged_CEO' });
  assert.equal(notes, [
    'Found no schema for Firm_Ceo1, so no class keeps this name. The name stands in src/Report.php.',
  ]);
});

test('identical objects go on sharing their class, and one that only looked the same is listed', async () => {
  const { names, deduplicate, notes } = await planFor(
    { 's/a.json': object({ p: point, q: point, r: { ...point, description: 'Other' } }) },
    { A: { p: 'A_P1', q: 'A_P1', r: 'A_P1' }, A_P1: X },
  );
  assert.equal([names, deduplicate], [{ 's/a.json#/properties/p': 'A_P1' }, true]);
  assert.equal(notes, ['Beside A_P1 there is now App\\A_R for s/a.json#/properties/r.']);
});

test('a class that cannot keep its name is listed with the new one', async () => {
  const { notes } = await planFor(
    { 's/a.json': object({ b: { $ref: 'my_api/b.json' } }), 's/my_api/b.json': point },
    { A: { b: 'A_B1' }, A_B1: X, 'My_api/B': { ...X, gone: 'int' } },
  );
  assert.equal(notes, [
    'App\\A_B1 is now App\\MyApi\\B for s/my_api/b.json.',
    'App\\My_api\\B is now App\\MyApi\\B for s/my_api/b.json. The new B has no getGone().',
  ]);
});

test('what is in doubt gets no name', async () => {
  const { names, notes } = await planFor(
    { 's/a.json': object({ p: point, q: point }) },
    { A: { p: 'mixed', q: 'mixed' }, One: X, Two: X },
  );
  assert.equal([names, notes.length], [undefined, 2]);
});

test('without old classes, the user is told that the names may differ', async () => {
  assert.match((await planFor({ 's/a.json': point }, {})).notes.join(), 'Found no class of the old generator');
});

test('a class is read with attributes, a native type, and a description that looks like code', async () => {
  const member = "#[SchemaName('q')] #[Required] /** @var C2 Not a C1 */ protected $q; function getP(): ?C1 {}";
  const { names } = await planFor(
    {
      's/a.json': object({ p: point, q: point }),
      'out/A.php': oldClass('App\\A', {}, member).replace('/**', '/**\nclass B {'),
    },
    { C1: X, C2: X },
  );
  assert.equal(names, { 's/a.json#/properties/p': 'C1', 's/a.json#/properties/q': 'C2' });
});

test('a component keeps its name', async () => {
  const { names, notes } = await planFor(
    { 'api.json': { openapi: '3.0.3', components: { schemas: { sea_chart: point, Boat: point } } } },
    { Sea_chart: X, Boat: X },
    { provider: "OpenAPIv3Provider('api.json')" },
  );
  assert.equal([names, notes], [{ 'api.json#/components/schemas/sea_chart': 'Sea_chart' }, []]);
});

test('components with one title are told apart by their keys', async () => {
  const titled = { ...point, title: 'Boat' };
  const { notes } = await planFor(
    { 'api.json': { openapi: '3.0.3', components: { schemas: { Boat: titled, Ferry: titled } } } },
    { Boat: X, Ferry: X },
    { provider: "OpenAPIv3Provider('api.json')" },
  );
  assert.equal(notes, []);
});

test('the name of a class that combines two references goes to neither of them', async () => {
  const parts = ['b.json', 'c.json'].map(($ref) => object({ p: { $ref } }));
  const { names, notes } = await planFor(
    { 's/a.json': { allOf: parts }, 's/b.json': point, 's/c.json': object({ y: string }) },
    { A: { p: 'A_P1' }, A_P1: { ...X, y: 'string' }, B: X, C: { y: 'string' } },
  );
  assert.equal([names, notes.length], [undefined, 1]);
  assert.match(notes[0], 'App\\A_P1 is now');
});

test('a writeOnly property is hidden only if it had no getter', async () => {
  const files = { 's/a.json': object({ x: string, secret: { ...string, writeOnly: true } }) };
  assert.is((await planFor(files, { A: { ...X, secret: 'string' } })).hideWriteOnly, undefined);
  assert.is((await planFor(files, { A: X })).hideWriteOnly, true);
});

test('an enum is listed with its new namespace and its renamed cases, and a builder goes with its model', async () => {
  const { names, notes, obsolete } = await planFor(
    {
      's/a.json': object({ size: { enum: ['small', '100'] } }),
      'enums/ASize.php': "<?php namespace Kinds; enum ASize: string { case Small = 'small'; case _100 = '100'; }",
      'out/ABuilder.php':
        '<?php\n// @codingStandardsIgnoreFile\nnamespace App;\n/**\n * Builder class for A\n */\nclass ABuilder { public $a; }',
    },
    { A: { size: 'ASize|null' } },
    { more: "->addPostProcessor(new Post\\EnumPostProcessor('enums', 'Kinds'))" },
  );
  assert.equal([names, obsolete], [{ 's/a.json#/properties/size': 'ASize' }, ['A', 'ABuilder']]);
  assert.is(notes[1], 'Kinds\\ASize is now App\\ASize for s/a.json#/properties/size. The new ASize has no case _100.');
  assert.match(notes[2], 'Not deleted');
});

const FILES = { 's/a.json': point, 's/b.json': object({ y: string }) };
const secondCall = (provider) => ({
  provider: "SingleFileProvider('s/a.json')",
  after: `(new ModelGenerator((new GeneratorConfiguration())->setNamespacePrefix('App')))->generateModels(new ${provider}, 'out');`,
});

test('calls that write to one folder with the same settings are one target', async () => {
  const { source, obsolete, notes } = await planFor(
    FILES,
    { A: X, B: { y: 'string' } },
    secondCall("SingleFileProvider('s/b.json')"),
  );
  assert.equal([source, obsolete, notes], [['s/a.json', 's/b.json'], ['A', 'B'], []]);
});

test('a class that a call without a target may have written is not deleted', async () => {
  const { obsolete, notes } = await planFor(FILES, { A: X, B: { y: 'string' } }, secondCall('Database()'));
  assert.equal(obsolete, ['A']);
  assert.match(notes.at(-1), 'Not deleted');
});

test('a getter that gave plain values and now gives an enum is listed', async () => {
  const size = { enum: ['small', 'large'] };
  const { notes } = await planFor(
    {
      's/a.json': object({ size, rank: { enum: [1, 2] }, sizes: { type: 'array', items: { enum: ['s', 'l'] } } }),
      'enums/ASize.php': "<?php namespace App; enum ASize: string { case Small = 'small'; case Large = 'large'; }",
    },
    { A: { size: 'ASize|string', rank: 'int|null', sizes: 'string[]' } },
    { more: "->addPostProcessor(new Post\\EnumPostProcessor('enums', 'App', true))" },
  );
  assert.is(notes[1], 'Plain values are now the cases of an enum in getRank(), getSizes().');
});

test.run();
