import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { generate } from '../../../core/library.ts';
import { folderWith, snapshot } from '../../support/folders.js';
import { php } from '../../support/php.js';
import {
  classesIn,
  configWith,
  describeAll,
  diagnosticsOf,
  generated,
  integer,
  object,
  projectWith,
  string,
  withModels,
} from '../../support/project.js';

const thing = object({ a: string });
const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');
const SAVED = {
  'a byte-order mark': (text) => `\ufeff${text}`,
  'UTF-16LE': utf16,
  'UTF-16BE': (text) => utf16(text).swap16(),
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  'stray white space': (text) => `\n${text.replaceAll('\n', '  \n')}\n\n`,
};
const FILES = {
  'modelwright.yml': 'targets:\n  t:\n    source: mes schémas\n    output: out\n    namespace: T\n',
  'mes schémas/a.json': JSON.stringify(object({ größe: { ...integer, description: 'one\ntwo' } }), null, 2),
  'mes schémas/b.yaml': 'description: |\n  Ça va.\n  Second line.\nproperties:\n  a: {$ref: a.json}\n',
  'mes schémas/c.yml':
    'openapi: 3.0.0\ncomponents:\n  schemas:\n    Café:\n      properties:\n        a: {type: string}\n',
};

async function outputOf(files) {
  const cwd = folderWith(files);
  assert.equal(describeAll(await generate({ cwd })), []);
  return snapshot(`${cwd}/out`);
}

for (const [name, save] of Object.entries(SAVED)) {
  test(`files with ${name} give the same models`, async () => {
    assert.equal(
      await outputOf(Object.fromEntries(Object.entries(FILES).map(([path, text]) => [path, save(text)]))),
      await outputOf(FILES),
    );
  });
}

test('comments, trailing commas, anchors, merge keys and upper-case extensions', async () => {
  const schemas = {
    'a.JSON': '// note\n{"properties": {"x": {"type": "integer",}, /* more */},}',
    'b.YAML': 'definitions:\n  base: &base {type: integer}\nproperties:\n  x: {<<: *base, minimum: 1}\n',
  };
  assert.equal(await withModels(schemas, {}, 'return [getters(A::class), getters(B::class)];'), [
    { getX: '?int' },
    { getX: '?int' },
  ]);
});

test('what cannot be read gets a message that names the cause', async () => {
  const schemas = {
    'a.json': Buffer.from('{"title": "café"}', 'latin1'),
    'b.json': '{\n"a": 1,\n"a": 2}',
    'c.yaml': 'a: 1\na: 2\n',
    'd.json': '{"a": }',
    'e.json': '',
  };
  const lines = describeAll({ diagnostics: await diagnosticsOf(schemas) }).sort();
  const expected = [
    /a.json.*UTF-8/,
    /b.json:3 Duplicate key "a"/,
    /c.yaml:2 Duplicate key "a"/,
    /d.json:1 /,
    /e.json.*empty/,
  ];
  for (const [index, pattern] of expected.entries()) assert.match(lines[index], pattern);
});

test('folders, files, globs, lists and exclude', async () => {
  const schemas = { a: thing, 'sub/b': thing, 'sub/b.draft.json': thing, 'old/c': thing };
  assert.equal(classesIn(await generated(schemas, { exclude: ['old', '*.draft.json'] })), ['A', 'Sub/B']);
  assert.equal(classesIn(await generated(schemas, { source: ['schemas/a.json', 'schemas/*/c.json'] })), ['A', 'Old/C']);
});

test('references go by id, anchor, escape, refs.map, and the file beside the referrer', async () => {
  const a = object(
    {
      byId: { $ref: 'urn:x:b#part' },
      escaped: { $ref: 'b.json#/definitions/a~1b%20c' },
      mapped: { $ref: 'https://maps.example/v1/m.json' },
      beside: { $ref: '../parts/p.json' },
      meta: { $ref: 'http://json-schema.org/draft-07/schema#' },
    },
    { $id: 'https://example.com/schemas/a.json' },
  );
  const cwd = folderWith({
    'modelwright.yml': configWith({}, { refs: { map: { 'https://maps.example/v1/': 'third-party' } } }),
    'schemas/a.json': a,
    'schemas/b.json': { $id: 'urn:x:b', definitions: { 'a/b c': integer, x: { $id: '#part', ...string } } },
    'third-party/m.json': thing,
    'parts/p.json': thing,
  });
  assert.equal(describeAll(await generate({ cwd })), []);
  const answer = await php(cwd, `return [getters(A::class), A::isValid(['meta' => ['type' => 'text']])];`);
  assert.equal(answer, [
    {
      getById: '?string',
      getEscaped: '?int',
      getMapped: '?M',
      getBeside: '?P',
      getMeta: 'CoreSchemaMetaSchema|bool',
    },
    false,
  ]);
});

test('each document has its own draft', async () => {
  const schemas = {
    old: { $schema: 'https://json-schema.org/draft-04/schema', minimum: 1, exclusiveMinimum: true },
    modern: {
      $schema: 'https://json-schema.org/draft/2020-12/schema#',
      prefixItems: [{ $ref: 'old.json', maximum: 2 }],
    },
  };
  assert.equal(await withModels(schemas, {}, 'return array_map(Modern::isValid(...), [[1], [2], [3]]);'), [
    false,
    true,
    false,
  ]);
});

async function classesWithLinks(links, options) {
  const cwd = projectWith({ a: thing, 'sub/b': thing }, options, { 'shared/c.json': thing, 'package.json': {} });
  for (const [path, target] of Object.entries(links)) symlinkSync(target, join(cwd, path));
  assert.equal(describeAll(await generate({ cwd })), []);
  return classesIn(cwd).sort();
}

test('a link that leads back is passed over', async () => {
  for (const target of ['.', '..', '../..', 'loop'])
    assert.equal(await classesWithLinks({ 'schemas/sub/loop': target }), ['A', 'Sub/B'], target);
  const circle = { 'schemas/there': '../shared', 'shared/back': '../schemas' };
  assert.equal(await classesWithLinks(circle), ['A', 'Sub/B', 'There/C']);
});

test('every other link gives models of its own', async () => {
  const links = { 'schemas/one': '../shared', 'schemas/two': '../shared', 'schemas/same': 'sub' };
  assert.equal(await classesWithLinks(links), ['A', 'One/C', 'Same/B', 'Sub/B', 'Two/C']);
  const fixedDepth = { source: 'schemas/*/*.json' };
  assert.equal(await classesWithLinks({ 'schemas/latest': '.' }, fixedDepth), ['Latest/A', 'Sub/B']);
});

test('a reference cannot leave the project, by .. or by a link', async () => {
  const top = folderWith({
    'secret.json': thing,
    'app/modelwright.yml': configWith(),
    'app/schemas/a.json': { items: { $ref: '../../secret.json' }, contains: { $ref: '../link/secret.json' } },
  });
  symlinkSync(top, join(top, 'app/link'));
  const { diagnostics } = await generate({ cwd: join(top, 'app') });
  assert.equal(
    diagnostics.map(({ message }) => /outside the project/.test(message)),
    [true, true],
  );
});

test.run();
