import { join } from 'node:path';
import { jsonpath } from 'json-p3';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { openProject } from '../../../core/index.ts';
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

const propertiesOf = (cwd, name) =>
  [...read(cwd, `out/${name}.php`).matchAll(/function get(\w+)\(/g)].map(([, key]) => key);

test('copy merges the value as it was before the action, also into itself', async () => {
  const cwd = project(
    { A: object({ a: string }), B: object({ b: string }) },
    { target: '$.components.schemas.A.properties', copy: '$.components.schemas.B.properties' },
    { target: '$.components.schemas.A.properties', update: { inner: {} } },
    { target: '$.components.schemas.A.properties.inner', copy: '$.components.schemas.A' },
    removal('$.components.schemas.A.properties.b'),
  );
  assert.is(await messagesOf(cwd), '');
  assert.equal(
    ['A', 'A_Inner', 'B'].map((name) => propertiesOf(cwd, name)),
    [['A', 'Inner'], ['A', 'B', 'Inner'], ['B']],
  );
});

test('an action says what is wrong with it, and may have only a target', async () => {
  const target = '$.components.schemas.A';
  for (const [action, expected] of [
    [{ target, description: 'Later', remove: false, 'x-by': 'us' }, /^$/],
    [{ target, updates: {} }, /^error fix.yaml:3 This action has "updates", but none of/],
    [{ target, remove: 'true' }, /^error fix.yaml:3 This action has "remove", but none of/],
    [{ target, copy: '$.nowhere' }, /^error fix.yaml:3 .* must select one value, and selects 0 in schemas.api.json.$/],
    [{ target, copy: '$.*' }, /^error fix.yaml:3 .* and selects 2 in/],
    [{ target, copy: 'A' }, /^error fix.yaml:3 This is no JSONPath/],
    [{ target, copy: {} }, /^error fix.yaml:3 This action needs a JSONPath as its "copy"/],
    [{ target, copy: '$.nowhere', update: {} }, /^warning fix.yaml:3 "copy" has no effect beside "update".$/],
    [{ target: '$.nowhere', copy: '$.nowhere' }, /^warning fix.yaml:3 This action matches nothing.$/],
  ])
    assert.match(await messagesOf(project({ A: object({ a: string }) }, action)), expected);
});

test('copies that double the document, or nest it too deeply, are refused', async () => {
  const having = (value, actions) => messagesOf(project({ A: object({ a: string }, { 'x-a': value }) }, ...actions));
  const list = "$.components.schemas.A['x-a']";
  const doubling = Array(40).fill({ target: list, copy: list });
  for (const item of [1, 'long '.repeat(10_000)])
    assert.match(await having([item], doubling), /^error fix\.yaml:\d+ .* limit of [\d,]+ steps in \S+$/);
  const deep = nested(400, { last: true }, (a) => ({ a }));
  assert.match(await having(deep, [{ target: '$..[?@.last]', copy: list }]), 'nests values deeper than the limit');
});

test('an overlay applies to the source that it extends, and else to all descriptions', async () => {
  const api = (name) => ({ openapi: '3.1.0', components: { schemas: { [name]: object({ a: string }) } } });
  const adding = (reference) => ({
    'fixes/fix.yaml': {
      overlay: '1.1.0',
      extends: reference,
      actions: [{ target: '$..properties', update: { b: string } }],
    },
  });
  const sources = { 'boats [1]': api('Boat'), ports: api('Port'), plain: object({ a: string }) };
  const cwd = projectWith(sources, { overlays: ['fixes/fix.yaml'] }, adding(undefined));
  const { project: watched } = openProject({ cwd });
  for (const [reference, changed, said] of [
    ['../schemas/boats [1].json', ['Boat'], /^$/],
    ['./../schemas/p%6Frts.json#', ['Port'], /^$/],
    ['../schemas/plain.json', ['Plain'], /^$/],
    ['https://example.com/boats.json', ['Boat', 'Port'], /^warning \S+ "extends" names no source .* to 2 of them.$/],
    [undefined, ['Boat', 'Port'], /^$/],
  ]) {
    write(cwd, adding(reference));
    watched.notice(join(cwd, 'fixes/fix.yaml'));
    assert.match(describeAll(watched.summarize(watched.apply(await watched.plan()))).join('\n'), said);
    assert.equal(
      ['Boat', 'Plain', 'Port'].filter((name) => propertiesOf(cwd, name).includes('B')),
      changed,
    );
  }
  const alone = projectWith({ api: api('Boat') }, { overlays: ['fixes/fix.yaml'] }, adding('https://example.com/a'));
  assert.equal([await messagesOf(alone), propertiesOf(alone, 'Boat')], ['', ['A', 'B']]);
});

test('a filter compares 64-bit integers exactly', () => {
  const value = [9223372036854775807n, 9223372036854775806n, -9223372036854775808n, 5, 1e19, Number.NaN, '5'];
  for (const [filter, expected] of Object.entries({
    '@ > 1000': [0, 1, 4],
    '@ == 9223372036854775807': [0],
    '@ != 9223372036854775806.0': [0, 2, 3, 4, 5, 6],
    '@ <= -9223372036854775808': [2],
    '@ < $[0]': [1, 2, 3],
    '@ == 10000000000000000000': [4],
  })) {
    const found = new Selector(value, new Budget(value)).select(jsonpath.compile(`$[?${filter}]`));
    assert.equal(
      found.map(({ key }) => key),
      expected,
      filter,
    );
  }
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
