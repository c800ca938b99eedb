import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { openProject } from '../../../core/index.ts';
import { write } from '../../support/folders.js';
import { diagnosticsOf, integer, object, projectWith, ref, string, withModels } from '../../support/project.js';

const said = (diagnostics) =>
  diagnostics.map(({ severity, message, hint }) => `${severity}: ${message} ${hint}`).join('\n');

async function severities(schema, strictness) {
  return (await diagnosticsOf({ a: schema }, { strictness })).map(({ severity }) => severity);
}

test('lossless stops where lenient would drop a check or a filter', async () => {
  const faults = [
    { maxLength: '2' },
    { filter: 'unknown' },
    { filter: ['dateTime', 'dateTime'] },
    { pattern: '(?i)a' },
    { patternProperties: { '(': string } },
    { type: 'text' },
    { required: true },
    { not: [] },
    { properties: [string] },
    { $ref: 1 },
    { ...ref('b'), maxLength: 2 },
    'string',
  ];
  for (const fault of faults) {
    const schema = object({ x: fault }, { definitions: { b: string } });
    const found = [await severities(schema, 'lenient'), await severities(schema, 'lossless')];
    assert.equal(found, [['warning'], ['error']], JSON.stringify(fault));
  }
});

test('lossless lets the other faults pass', async () => {
  const faults = [{ required: false }, { properties: [] }, [], { ...integer, minimum: 2, maximum: 1 }];
  for (const schema of [...faults.map((x) => object({ x })), '{"type": "string", "type": "object"}']) {
    const found = [await severities(schema, 'lossless'), await severities(schema, 'normal')];
    assert.equal(found, [['warning'], ['error']], JSON.stringify(schema));
  }
  assert.equal(await severities(object({ x: { title: 1, description: [], examples: 'a' } }), 'lossless'), []);
});

const address = (id) => object({ city: string }, id);
const person = (definitions, rest) => object({ home: { $ref: '#address' } }, { definitions, ...rest });

test('a fragment finds an id that lacks its hash sign', async () => {
  const schemas = {
    a: person({ place: address({ $id: 'address' }) }),
    b: object({ home: { $ref: 'a.json#address' } }),
    c: person({ place: address({ id: 'address' }) }, { $schema: 'http://json-schema.org/draft-04/schema#' }),
  };
  const source = `return array_map(
    fn ($class) => [(new $class(['home' => ['city' => 'Bonn']]))->getHome()->getCity(), $class::isValid(['home' => ['city' => 1]])],
    [A::class, B::class, C::class],
  );`;
  for (const strictness of ['lenient', 'lossless']) {
    assert.equal(await withModels(schemas, { strictness }, source), Array(3).fill(['Bonn', false]));
    assert.match(said(await diagnosticsOf(schemas, { strictness })), /^(warning: .*names no anchor.*\n?){3}$/);
  }
  assert.match(said(await diagnosticsOf({ a: schemas.a })), /^error: .*Write "\$id": "#address" .*lenient/);
  assert.match(said(await diagnosticsOf({ c: schemas.c })), /^error: .*Write "id": "#address"/);
  assert.match(said(await diagnosticsOf({ a: schemas.a }, { draft: '2020-12' })), /Write "\$anchor": "address"/);
});

test('an anchor comes before an id, and two such ids are no answer', async () => {
  const id = address({ $id: 'address' });
  assert.equal(await diagnosticsOf({ a: person({ id, anchor: address({ $id: '#address' }) }) }), []);
  assert.match(
    said(await diagnosticsOf({ a: person({ id, again: id }) }, { strictness: 'lenient' })),
    /^error: .*no such anchor/,
  );
});

test('a long-lived project follows such an id as it comes, moves and goes', async () => {
  const openApi = (schemas) => ({ openapi: '3.1.0', info: { title: 'B', version: '1' }, components: { schemas } });
  const id = { $id: 'address' };
  const versions = [
    { One: address(), Two: object({ zip: integer }) },
    { One: address(id), Two: object({ zip: integer }) },
    { One: object({ street: string }, id), Two: object({ zip: integer }) },
    { One: address(), Two: object({ zip: integer }, id) },
    { One: address(), Two: object({ zip: integer }) },
  ];
  const essence = ({ files, diagnostics }) => [files && Object.fromEntries(files), diagnostics];
  for (const wrap of [openApi, (definitions) => ({ definitions })]) {
    const a = object({ home: { $ref: 'b.json#address' } });
    const cwd = projectWith({ a, b: wrap(versions[0]) }, { strictness: 'lenient' });
    const { project } = openProject({ cwd });
    const resolved = [];
    for (const version of versions) {
      write(cwd, { 'schemas/b.json': wrap(version) });
      project.notice(join(cwd, 'schemas/b.json'));
      const plan = await project.plan();
      assert.equal(plan.map(essence), (await openProject({ cwd }).project.plan()).map(essence));
      resolved.push(said(plan[0].diagnostics).startsWith('warning'));
    }
    assert.equal(resolved, [false, true, true, true, false]);
  }
});

test.run();
