import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { generate } from '../../../core/library.ts';
import { folderWith, read } from '../../support/folders.js';
import {
  classesIn,
  configWith,
  diagnosticsOf,
  generated,
  integer,
  object,
  projectWith,
  ref,
  string,
  withModels,
} from '../../support/project.js';

const said = (diagnostics) =>
  diagnostics.map(({ severity, message, hint }) => `${severity}: ${message} ${hint}`).join('\n');
const thing = object({ a: string });

test('rules beside a reference that the draft ignores', async () => {
  const beside = (rest, top) =>
    diagnosticsOf({ a: object({ x: { ...ref('b'), ...rest } }, { definitions: { b: string }, ...top }) });
  assert.match(said(await beside({ minLength: 1 })), /^warning: Draft 7 ignores .* minLength\. .*2019-09/);
  assert.equal(await beside({ description: 'd', title: 't', default: 'x', deprecated: true }), []);
  assert.equal(await beside({ minLength: 1 }, { $schema: 'https://json-schema.org/draft/2019-09/schema' }), []);
});

test('a string enum with values that YAML does not read as strings', async () => {
  const [warning, ...others] = await diagnosticsOf({ 'a.yaml': "type: string\nenum:\n  - '07'\n  - 08\n" });
  assert.match(said([warning]), /^warning: YAML reads .* as 8.*quotes/);
  assert.equal([warning.line, others], [4, []]);
  assert.equal(await diagnosticsOf({ 'a.yaml': 'type: [string, integer]\nenum: [a, 8]\n' }), []);
});

test('two targets that declare one class', async () => {
  const withNamespace = async (namespace) => {
    const config = configWith();
    config.targets.other = { source: 'more', output: 'other', namespace };
    const cwd = folderWith({ 'modelwright.yml': config, 'schemas/person.json': thing, 'more/person.json': thing });
    return said((await generate({ cwd })).diagnostics);
  };
  assert.match(await withNamespace('T'), /^warning: The targets "t" and "other" both declare T\\Person\. .*namespaces/);
  assert.is(await withNamespace('T\\Other'), '');
});

test('files that are no schema', async () => {
  const files = {
    'data.json': { name: 'Ada' },
    'events.yaml': 'asyncapi: 3.0.0\ninfo: { title: E }\n',
    'fix.yaml': 'overlay: 1.0.0\nactions: []\n',
    'crd.yaml': 'apiVersion: apiextensions.k8s.io/v1\nkind: CustomResourceDefinition\n',
    'anything.json': { description: 'Any value.' },
  };
  const diagnostics = await diagnosticsOf(files, { strictness: 'strict' });
  const about = (name) => said(diagnostics.filter(({ file }) => file.endsWith(name)));
  assert.match(about('data.json'), /^warning: .*no schema keyword.*"exclude"/);
  assert.match(about('events.yaml'), /^warning: .*no message.*gives no model/);
  assert.match(about('fix.yaml'), /^warning: .*Overlay.*"exclude"/);
  assert.match(about('crd.yaml'), /^warning: .*CustomResourceDefinition/);
  assert.is(about('anything.json'), '');
  assert.equal(classesIn(await generated(files)), ['Anything', 'Data']);
});

test('under lenient, the last of two equal keys counts', async () => {
  const schemas = {
    a: `{"properties": {"x": ${JSON.stringify(string)},\n"x": ${JSON.stringify(integer)}}}`,
    'b.yaml': 'properties:\n  x: { type: string }\n  x: { type: integer }\n',
  };
  const diagnostics = await diagnosticsOf(schemas, { strictness: 'lenient' });
  assert.equal(
    diagnostics.map(({ severity, line }) => `${severity} ${line}`),
    ['warning 2', 'warning 3'],
  );
  const types = await withModels(schemas, { strictness: 'lenient' }, 'return [getters(A::class), getters(B::class)];');
  assert.equal(types, [{ getX: '?int' }, { getX: '?int' }]);
  assert.match(said(await diagnosticsOf(schemas)), /^error: Duplicate key "x".*"strictness: lenient"/);
});

test("a class of the predecessor's is not overwritten, and the error says what to do", async () => {
  const old =
    '<?php\n/**\n * This is an auto-implemented class implemented by the php-json-schema-model-generator.\n */\n';
  const cwd = projectWith({ a: thing }, {}, { 'out/A.php': old });
  assert.match(
    said((await generate({ cwd })).diagnostics),
    /^error: php-json-schema-model-generator wrote .* Delete all .* in out/,
  );
  assert.is(read(cwd, 'out/A.php'), old);
});

test.run();
