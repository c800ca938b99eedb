import { cpSync } from 'node:fs';
import fc from 'fast-check';
import { generate } from '../../core/library.ts';
import { folderWith, snapshot } from './folders.js';
import { integer, listOf, object, string } from './project.js';

export const CONFIG = {
  defaults: { enums: true },
  targets: {
    a: { source: 'a', output: 'out/A', namespace: 'T\\A' },
    b: { source: 'b', output: 'out/B', namespace: 'T\\B', deduplicate: true },
  },
};

const LINKED = ['a/one.json', 'a/sub/two.json', 'b/three.json', 'parts/four.json'];
const path = fc.constantFrom(...LINKED, 'a/extra.json', 'a/sub/more.yaml', 'b/deep/er/five.json');
const up = (from) => '../'.repeat(from.split('/').length - 1);
const definition = fc.constantFrom(
  string,
  { enum: ['x', 'y'] },
  object({ n: integer }),
  listOf(object({ n: string })),
  { ...string, filter: 'trim' },
);

const schemaAt = (from) => {
  const link = fc
    .tuple(fc.constantFrom(...LINKED), fc.constantFrom('', '#/definitions/d', '#/definitions/e'))
    .map(([file, pointer]) => ({ $ref: up(from) + file + pointer }));
  const property = fc.oneof(
    definition,
    link,
    fc.constant({ $ref: '#/definitions/e' }),
    fc.tuple(link, link).map((anyOf) => ({ anyOf })),
  );
  return fc
    .record(
      {
        title: fc.constantFrom('Same', 'Other'),
        properties: fc.dictionary(fc.constantFrom('p', 'q'), property),
        definitions: fc.record({ d: definition, e: fc.oneof(definition, link.map(listOf)) }),
      },
      { requiredKeys: ['properties', 'definitions'] },
    )
    .map((schema) => JSON.stringify({ type: 'object', ...schema }));
};

const plain = JSON.stringify({ ...object({}), definitions: { d: string, e: string } });
export const START = { 'modelwright.yml': CONFIG, ...Object.fromEntries(LINKED.map((file) => [file, plain])) };

const rewritten = (files) =>
  fc.tuple(...files.map(schemaAt)).map((texts) => Object.fromEntries(files.map((file, index) => [file, texts[index]])));

const component = fc.oneof(
  definition,
  fc.constantFrom('P', 'Q', 'R/properties/n').map((name) => object({ n: { $ref: `#/components/schemas/${name}` } })),
  fc.constant({ allOf: [{ $ref: '#/components/schemas/R' }, object({ n: { minimum: 1 } })] }),
);
const description = fc
  .tuple(component, component, fc.constantFrom(object({ n: integer }), object({ m: string, n: object({ k: string }) })))
  .map(([P, Q, R]) => ({ 'b/api.json': { openapi: '3.1.0', components: { schemas: { P, Q, R } } } }));

/** Files to write or, with null, to remove: edits, additions, deletions, moves, breakages and repairs. */
export const edits = fc.oneof(
  { weight: 6, arbitrary: path.chain((file) => rewritten([file])) },
  { weight: 2, arbitrary: rewritten(LINKED) },
  { weight: 4, arbitrary: description },
  path.map((file) => ({ [file]: null })),
  path.map((file) => ({ [file]: '{"half' })),
  fc.constantFrom(
    { 'a/sub': null },
    { 'b/deep': null },
    { 'a/extra.json': null, 'a/moved.json': plain },
    { 'a/moved.json': null },
  ),
  fc.constantFrom({ 'out/A/modelwright.lock': null }, { 'out/B': null }, { 'out/A/Runtime/Json.php': null }),
);

export const REPAIR = {
  ...Object.fromEntries(LINKED.map((file) => [file, plain])),
  'a/extra.json': null,
  'a/sub/more.yaml': null,
  'b/deep': null,
};

const detail = fc.constantFrom(
  { description: 'one' },
  { description: 'two', title: 'Same' },
  { title: 'Other' },
  { title: undefined, filter: undefined, $id: undefined },
  { minLength: 1, minProperties: 1 },
  { default: 3 },
  { filter: 'trim' },
  { format: 'date' },
  { required: ['n'] },
  { type: ['object', 'string', 'null'] },
  { $id: 'https://example.com/named' },
);
const member = fc.constantFrom(string, integer, { $ref: '#' }, { $ref: '/ROOT/a/one.json' }, undefined);

/** A small edit to one schema inside a file: a function from the file's text to its new text. */
export const touchUps = fc
  .tuple(
    fc.constantFrom(...LINKED),
    fc.nat(),
    fc.oneof(
      detail,
      member.map((r) => ({ properties: { r } })),
    ),
  )
  .map(([file, choice, change]) => [
    file,
    (text) => {
      const root = JSON.parse(text);
      const schemas = [root, ...Object.values(root.properties), ...Object.values(root.definitions)];
      const schema = schemas[choice % schemas.length];
      Object.assign(
        schema,
        change.properties ? { properties: { ...schema.properties, ...change.properties } } : change,
      );
      return JSON.stringify(root).replaceAll('/ROOT/', up(file));
    },
  ]);

export const linkedProjects = rewritten(LINKED);

/** What a cold run makes of the sources, unless they have an error. */
export async function coldOutput(cwd, run = (copy) => generate({ cwd: copy })) {
  const copy = folderWith();
  cpSync(cwd, copy, { recursive: true, filter: (path) => path !== `${cwd}/out` });
  return (await run(copy)).ok ? snapshot(`${copy}/out`) : undefined;
}
