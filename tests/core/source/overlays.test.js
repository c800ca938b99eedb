import { jsonpath } from 'json-p3';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { generate } from '../../../core/library.ts';
import { Budget } from '../../../core/source/overlays/budget.ts';
import { Selector } from '../../../core/source/overlays/selection.ts';
import { cli } from '../../support/cli.js';
import { read, write } from '../../support/folders.js';
import { classesIn, describeAll, object, projectWith, string } from '../../support/project.js';

const nested = (levels, inner, wrap) => (levels === 0 ? inner : wrap(nested(levels - 1, inner, wrap)));
const deepSchema = (levels, inner) => nested(levels, inner, (a) => object({ a }));
const removal = (target) => ({ target, remove: true });

/** The first action is on line 3, and each has one line. */
function project(schemas, ...actions) {
  const lines = actions.map((action) => `  - ${JSON.stringify(action)}\n`);
  const api = { openapi: '3.1.0', components: { schemas } };
  return projectWith(
    { api },
    { overlays: ['fix.yaml'] },
    { 'fix.yaml': `overlay: 1.0.0\nactions:\n${lines.join('')}` },
  );
}

const messagesOf = async (cwd) => describeAll(await generate({ cwd })).join('\n');

test('a search reaches the bottom of the deepest document', async () => {
  const example = nested(630, { format: 'x' }, (item) => [item]);
  const cwd = project(
    { Deep: deepSchema(30, { ...string, format: 'unheard-of' }), Wide: object({ a: string }, { 'x-deep': example }) },
    removal("$..['x-deep'][?@..format]..[?@ == 'x']"),
    removal('$..format'),
  );
  assert.is(await messagesOf(cwd), '');
});

const TOO_COSTLY = {
  'eight searches in a row': removal(`$${'..*'.repeat(8)}`),
  'searches inside filters': removal(`$..[?${nested(6, '@.nothing', (inner) => `$..[?${inner}]`)}]`),
  'a large update of every value': { target: '$..*', update: { enum: Array.from({ length: 9000 }, (_, n) => n) } },
  'a long text in many places': { target: '$..*', update: { description: 'long '.repeat(60_000) } },
  'a large pattern': removal(`$[?match(@, '${'a{999}'.repeat(999)}')]`),
};
for (const [name, action] of Object.entries(TOO_COSTLY)) {
  test(`${name}: refused at the line of the action, and nothing else is said`, async () => {
    const cwd = project({ Deep: deepSchema(40, string) }, removal('$.nowhere'), action);
    assert.match(await messagesOf(cwd), /^error fix\.yaml:4 .* limit of 20,\d{3},\d00 steps in schemas\/api\.json\.$/);
  });
}

test('a long pattern on a long text is refused', async () => {
  const schemas = { A: object({ a: string }, { description: 'ab'.repeat(200_000) }) };
  const cwd = project(schemas, removal("$..[?search(@.description, 'a[ab]{900}[cd]')]"));
  assert.match(await messagesOf(cwd), /^error fix\.yaml:3 .* limit of [\d,]+ steps in \S+$/);
});

test('updates that feed each other are refused', async () => {
  const doubling = { target: '$..[?@.type]', update: { allOf: [object({ a: string }), object({ b: string })] } };
  const cwd = project({ A: object({ a: string }) }, ...Array(30).fill(doubling));
  assert.match(await messagesOf(cwd), /^error fix\.yaml:\d+ .* limit of [\d,]+ steps in \S+$/);
});

test('a larger description has room for more actions', async () => {
  const actions = Array(30).fill({ target: "$..['x-places'].*", update: 'x'.repeat(10_000) });
  const schema = (count) => object({ a: string }, { 'x-places': Array(100).fill(0), 'x-more': Array(count).fill(0) });
  const having = (count) => project({ A: schema(count) }, ...actions);
  assert.match(await messagesOf(having(1)), /^error fix\.yaml:23 The actions up to this one go beyond the limit/);
  assert.not.match(await messagesOf(having(10_000)), 'error');
});

test('updates cannot nest deeper than a file may', async () => {
  const deepen = { target: '$..[?@.last]', update: nested(400, { last: true }, (a) => ({ a })) };
  const cwd = project({ A: object({ a: string }, { 'x-a': { last: true } }) }, deepen, deepen);
  assert.match(await messagesOf(cwd), /^error fix\.yaml:4 This action nests values deeper than the limit/);
});

test('a target that is too much for the stack, or for the matcher, is an error at its line', async () => {
  for (const target of [
    `$[?${'('.repeat(30_000)}@${')'.repeat(30_000)}]`,
    `$[?@${' && @'.repeat(30_000)}]`,
    `$[?match(@, '${'('.repeat(9000)}a${')'.repeat(9000)}')]`,
    "$[?match(@, 'a{1001}')]",
  ])
    assert.match(await messagesOf(project({ A: object({ a: string }) }, removal(target))), /^error fix\.yaml:3 .*$/);
});

test('the built command matches without backtracking', async () => {
  const titled = (description) => object({ a: string }, { description });
  const cwd = project(
    { Kept: titled(`${'a'.repeat(5000)}!`), Matched: titled('aaa'), Searched: titled('xaab') },
    removal("$.components.schemas[?match(@.description, '(a+)+')]"),
    removal("$.components.schemas[?search(@.description, '(a|a)+b')]"),
  );
  const { status, stderr } = await cli(cwd, 'generate');
  assert.equal([status, stderr, classesIn(cwd)], [0, '', ['Kept']]);
});

test('a fault is shown where it was written, after items before it are removed', async () => {
  const faulty = { $ref: '#/nowhere' };
  const cwd = project(
    {},
    { target: '$..allOf', update: [{ title: 'x' }, { $ref: '#/neither' }] },
    removal('$..allOf[0]'),
    removal('$..allOf[?@.title]'),
  );
  const api = { openapi: '3.1.0', components: { schemas: { A: { allOf: [{}, { title: 'x' }, faulty] } } } };
  write(cwd, { 'schemas/api.json': JSON.stringify(api, null, 1) });
  const line =
    read(cwd, 'schemas/api.json')
      .split('\n')
      .findIndex((text) => text.includes('nowhere')) + 1;
  const places = (await generate({ cwd })).diagnostics.map(({ file, line }) => `${file}:${line}`);
  assert.equal(places.sort(), ['fix.yaml:3', `schemas/api.json:${line}`]);
});

const SAMPLE = {
  list: [1, 'ab', null, false, [2, [3]], { a: 1 }, { a: 'a\rb', b: [1] }, 404, ['pets'], '', 'a.b', 'Ünï', '😀'],
  map: { a: { a: { a: 1, b: 1 } }, b: { a: [1], b: [1], pattern: 'a.*' }, c: { toString: 1 } },
};
const PATHS = `$ $.* $..* $..a $..a..a $..['a','b','a'] $.list[-1,0,99] $.list[1:9:2] $.list[::-1] $..[0] $.list.length`;
const PATTERNS = String.raw`a a.b a\\.b a[.]b ^a b$ ^a|b$ a|ab . .* 4.. pets \\p{Lu}.+ [^a]+ a{01} \\d+ (?:a) ( a\\-?b`;
const FILTERS = [
  ...'@.a !@.a @ @..b @==null @==false @.a==1 @.a!=1 @.a==@.b @.a<=@.b @>1 @<"b" @.x==$.y @==$.map.b.a'.split(' '),
  ...'@.a&&@.b @.a||@[0] !(@.a&&!@.b) @[?@.a] count(@.*)>1 count(@..*..*)==1 length(@)==2 length(@.a)==@.x'.split(' '),
  ...'value(@..a)==1 value(@.*)==@.x match(@,$.map.b.pattern) match(@,1) !search(@.a,"b")'.split(' '),
  ...PATTERNS.split(' ').flatMap((pattern) => [`match(@, '${pattern}')`, `search(@, '${pattern}')`]),
];

test('a target selects what json-p3 selects, in its order', () => {
  for (const path of [...PATHS.split(' '), ...FILTERS.map((filter) => `$..[?${filter}]`)]) {
    const query = jsonpath.compile(path);
    const distinct = new Map(query.query(SAMPLE).nodes.map((node) => [node.getPath(), node]));
    assert.equal(
      new Selector(SAMPLE, new Budget(SAMPLE)).select(query).map(({ key, depth, value }) => [key, depth, value]),
      [...distinct.values()].map(({ location, value }) => [location.at(-1) ?? '', location.length, value]),
      path,
    );
  }
});

test('inside a filter of a filter, $ is still the document', () => {
  const value = { wanted: 2, lists: [[1], [2]] };
  const found = new Selector(value, new Budget(value)).select(jsonpath.compile('$.lists[?@[?@ == $.wanted]]'));
  assert.equal(
    found.map(({ key }) => key),
    [1],
  );
});

test.run();
