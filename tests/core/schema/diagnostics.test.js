import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { generate } from '../../../core/library.ts';
import { expectPhp } from '../../support/expectations.js';
import { folderWith } from '../../support/folders.js';
import { configWith, diagnosticsOf, integer, object, string } from '../../support/project.js';

const [E, W] = ['error', 'warning'];
const FAULTS = [
  ['an unresolved reference', { $ref: 'none.json' }, [E, E, E], /Cannot resolve/],
  ['a cycle', { allOf: [{ $ref: '#/properties/x' }] }, [E, E, E], /consumes no input/],
  ['a malformed keyword', { minLength: '3' }, [W, E, E], /"minLength" must be a whole number/],
  ['a broken pattern', { pattern: '(' }, [W, E, E], /not an ECMA-262 pattern/],
  ['an unknown filter', { filter: 'none' }, [W, E, E], /no filter/],
  [
    'types that exclude each other',
    { allOf: [string, integer] },
    [W, E, E],
    /type integer conflicts with the type string at schemas\/a.json:\d+:\d+/,
  ],
  [
    'crossed bounds',
    { ...integer, minimum: 1.2, maximum: 1.8 },
    [W, E, E],
    /"minimum": 1.2 conflicts with "maximum": 1.8/,
  ],
  [
    'a property added to a closed schema',
    { allOf: [{ $ref: 'closed.json' }, object({ more: string })] },
    [W, E, E],
    /property "more": its declaration conflicts with "additionalProperties": false at schemas\/closed.json/,
  ],
  ['an enum of another type', { ...string, enum: [1] }, [W, E, E], /conflicts with the type string/],
  ['a default that its schema rejects', { ...string, default: 1 }, [W, W, E], /default 1 does not satisfy/],
  ['a misspelt keyword', { minLenght: 1 }, [W, W, E], /"minLenght" is not a keyword/],
];

for (const [name, schema, severities, message] of FAULTS) {
  test(`${name}, at each strictness`, async () => {
    for (const [index, strictness] of ['lenient', 'normal', 'strict'].entries()) {
      const diagnostics = await diagnosticsOf(
        { a: object({ x: schema }), closed: object({ a: string }, { additionalProperties: false }) },
        { strictness },
      );
      assert.equal(
        diagnostics.map(({ severity }) => severity),
        [severities[index]],
      );
      const [{ message: text, file, line, pointer, excerpt, hint = '' }] = diagnostics;
      assert.match(text, message);
      assert.ok(file === 'schemas/a.json' && line > 3 && pointer.startsWith('/properties/x') && excerpt);
      assert.is(severities[index] === E && hint.includes('lenient'), severities[index] === E && severities[0] === W);
    }
  });
}

test('what is deliberate, or dead in a branch, is no contradiction', async () => {
  const schema = object({
    a: false,
    b: { not: {} },
    c: { oneOf: [{ allOf: [string, integer] }, string] },
    d: { minimum: 2, maximum: 1 },
    e: { 'x-tpye': 1 },
  });
  assert.equal(await diagnosticsOf({ a: schema }, { strictness: 'strict' }), []);
});

test('under lenient a malformed keyword is ignored, a contradiction rejects, and a bad default is dropped', async () => {
  const schema = object({ a: { minLength: '3' }, b: { allOf: [string, integer] }, c: { ...string, default: 1 } });
  await expectPhp({ a: schema }, { strictness: 'lenient' }, '', [
    ["A::isValid(['a' => ''])", true],
    ["A::isValid(['b' => 1])", false],
    ['(new A())->getC()', null],
  ]);
});

test('all problems come in one run', async () => {
  const diagnostics = await diagnosticsOf({
    a: object({ x: { $ref: '#/none' }, y: { type: 'text' }, z: { allOf: [string, integer] } }),
    b: '{',
  });
  assert.equal(
    diagnostics.map(({ file, pointer }) => pointer ?? file),
    ['/properties/x/$ref', '/properties/y/type', '/properties/z/allOf/1/type', 'schemas/b.json'],
  );
});

test('common slips get a hint that leads the right way', async () => {
  const hintsOf = async (files) => (await generate({ cwd: folderWith(files) })).diagnostics.map(({ hint }) => hint);
  const config = configWith({ draft: 'draft-07', language: 'ts', output: '~/out' }, { output: 'x', enums: true });
  assert.equal((await hintsOf({ 'modelwright.yml': config })).sort(), [
    'Did you mean "7"?',
    'It belongs in a target, under "targets".',
    'It belongs under "defaults" or in a target.',
    'Write the path out.',
    undefined,
  ]);
  const schemas = {
    'schemas/a.yaml': '$ref: #/definitions/x',
    'schemas/b.json': "{'a': 1}",
    'schemas/c.yaml': 'openapi: 3.1.0',
  };
  const [yaml, json, ...others] = await hintsOf({ 'modelwright.yml': configWith(), ...schemas });
  assert.match(yaml, 'needs quotes');
  assert.equal([json, others.length], ['Keys and strings take double quotes.', 1]);
});

test.run();
