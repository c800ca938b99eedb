import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { RULE_IDS } from '../../../core/config/change-rules.ts';
import { changesOf, LOCK_FILE, markdownReport, openProject } from '../../../core/index.ts';
import { changesBetween } from '../../support/changes.js';
import { ROOT, read, write } from '../../support/folders.js';
import { description, HARBOUR, json, to } from '../../support/harbour-api.js';
import { configWith, integer, listOf, object, projectWith, ref, string } from '../../support/project.js';
import { documents, objects, oracle, ROUNDS, sample, schemas } from '../../support/random.js';
import { descriptionOracle, descriptions, taggedDocuments } from '../../support/random-descriptions.js';

const one = (schema, rest) => object({ x: schema }, rest);
const closed = { additionalProperties: false };
const tagged = (kind, properties) => object({ kind: { const: kind }, ...properties }, { required: ['kind'] });
const short = { ...string, maxLength: 3 };
/** A name, the schema before and after, the worst impact, and what an entry of that impact says. */
const CASES = [
  ['a class gone', one(one(string)), one({ type: 'object' }), 'breaks-code', /class is gone/],
  ['a getter gone', object({ x: string, y: string }), one(string), 'breaks-code', /getY\(\) is gone/],
  ['a type changed', one(string), one(listOf(string)), 'breaks-code', /gives list<string> in place of string/],
  ['now nullable', one(string, { required: ['x'] }), one(string), 'breaks-code', /can be null now/],
  ['newly required', one(string), one(string, { required: ['x'] }), 'breaks-code', /hasX\(\), withoutX\(\) are gone/],
  ['a new required key', one(string), one(string, { required: ['y'] }), 'breaks-code', /y is new and required/],
  [
    'a key respelt',
    object({ a_b: string }),
    object({ aB: string }),
    'breaks-code',
    /a_b seems renamed to aB: getAB\(\) reads the new key/,
  ],
  [
    'a class renamed',
    one(string, { title: 'Old' }),
    one(string, { title: 'New' }),
    'breaks-code',
    /Old is renamed to New/,
  ],
  ['a free value becomes a class', one({}), one({ properties: { y: {} } }), 'breaks-code', /getX\(\) gives S\d+_X/],
  [
    'wider additional properties',
    one(string, { additionalProperties: string }),
    one(string, { additionalProperties: { type: ['string', 'integer'] } }),
    'breaks-code',
    /undeclared member can also give int/,
  ],
  [
    'deep items nullable',
    one(listOf(listOf(listOf(listOf(integer))))),
    one(listOf(listOf(listOf(listOf({ type: ['integer', 'null'] }))))),
    'breaks-code',
    /int\|null>>>>/,
  ],
  [
    'a tuple closed',
    { type: 'array', items: [string] },
    { type: 'array', items: [string], additionalItems: false },
    'rejects-data',
    /no longer takes further items/,
  ],
  ['a free value typed', one({}), one(integer), 'rejects-data', /x must be integer now/],
  ['a constant widened', one({ const: 'a' }), one({ enum: ['a', 'b'] }), 'safe', /also allows "b"/],
  ['branches reordered', one({ anyOf: [string, integer] }), one({ anyOf: [integer, string] })],
  ['oneOf respelt', one({ oneOf: [string, integer] }), one({ anyOf: [string, integer] })],
  ['a bound respelt', one({ ...integer, minimum: 1 }), one({ ...integer, exclusiveMinimum: 0 })],
  ['a rule moved to a definition', one(short), one(ref('short'), { definitions: { short } })],
  [
    'a tighter bound',
    one({ ...integer, maximum: 9 }),
    one({ ...integer, maximum: 5 }),
    'rejects-data',
    /^x has maximum: 5, was 9 \{"x":9\}$/,
  ],
  [
    'an enum value gone',
    one({ enum: ['a', 'b'] }),
    one({ enum: ['a'] }),
    'rejects-data',
    /no longer allows "b" \{"x":"b"\}/,
  ],
  [
    'additional properties closed',
    one(string),
    one(string, closed),
    'rejects-data',
    /no longer takes undeclared properties/,
  ],
  ['a new pattern', one(string), one({ ...string, pattern: 'a' }), 'rejects-data', /new rule pattern: "a"/],
  [
    'another pattern',
    one({ ...string, pattern: '^[A-Z]{2,3}$' }),
    one({ ...string, pattern: '^[A-Z]{2}$' }),
    'rejects-data',
    /"x":"[A-Z]{3}"/,
  ],
  [
    'a pattern respelt',
    one({ ...string, pattern: '^[0-9]$' }),
    one({ ...string, pattern: '^\\d$' }),
    'needs-review',
    /pattern/,
  ],
  ['a new format', one(string), one({ ...string, format: 'uuid' }), 'rejects-data', /format: "uuid"/],
  [
    'a oneOf that overlaps',
    one({ ...string, oneOf: [{ minLength: 3 }] }),
    one({ ...string, oneOf: [{ minLength: 3 }, { maxLength: 4 }] }),
    'rejects-data',
    /several branches/,
  ],
  [
    'a tighter rule in a moved branch',
    { oneOf: [tagged('a', { v: string }), tagged('b', {})] },
    { oneOf: [tagged('b', {}), tagged('a', { v: short })] },
    'rejects-data',
    /v \(where kind: "a"\) has the new rule maxLength: 3/,
  ],
  [
    'a looser schema under not',
    { not: ref('a'), definitions: { a: one({ maximum: 1 }) } },
    { not: ref('a'), definitions: { a: one({ maximum: 2 }) } },
    'rejects-data',
    /stricter not \{"x":2\}/,
  ],
  [
    'a new property of an open object',
    one(string),
    object({ x: string, y: string }),
    'safe',
    /y is a new property, with getY\(\)/,
  ],
  [
    'a new property of a closed object',
    one(string, closed),
    object({ x: string, y: string }, closed),
    'safe',
    /getY\(\)/,
  ],
  ['a new property before another', one(string), object({ w: string, x: string }), 'needs-review', /create\(\)/],
  [
    'another default',
    one({ ...integer, default: 1 }),
    one({ ...integer, default: 2 }),
    'needs-review',
    /default 2, and had 1/,
  ],
  ['a deprecation', one(string), one({ ...string, deprecated: true }), 'safe', /x is deprecated/],
  ['a looser bound', one({ ...integer, minimum: 1 }), one({ ...integer, minimum: 0 }), 'safe', /minimum: 0, was 1/],
];
const GRAVITY = ['breaks-code', 'rejects-data', 'needs-review', 'safe'];

test('each change is sorted by its impact', async () => {
  const all = await changesBetween(CASES.map(([, before, after]) => [before, after]));
  for (const [index, [name, , , impact, text]] of CASES.entries()) {
    assert.is(
      GRAVITY.find((candidate) => all[index].some((change) => change.impact === candidate)),
      impact,
      name,
    );
    if (!text) continue;
    assert.match(
      all[index]
        .filter((change) => change.impact === impact)
        .map((change) => `${change.text.join('')} ${change.witness ?? ''}`.trim())
        .join('\n'),
      text,
      `${name}: ${JSON.stringify(all[index])}`,
    );
  }
});

test('a description changes nothing, and an enum case that is gone breaks code', async () => {
  const [described, shrunk] = await changesBetween(
    [
      [one(string), one({ ...string, description: 'x' })],
      [one({ enum: ['a', 'b'] }), one({ enum: ['a'] })],
    ],
    { enums: true },
  );
  assert.equal(
    [described, shrunk.filter(({ impact }) => impact === 'breaks-code').map(({ text }) => text.join(''))],
    [[], ['B is gone']],
  );
});

test('an enum case with another value, other exceptions and a moved runtime break code', async () => {
  const named = (...names) => one({ enum: [1, 2], 'x-enum-varnames': names });
  const [swapped] = await changesBetween([[named('Low', 'High'), named('High', 'Low')]], { enums: true });
  const cwd = projectWith({ a: one(string) });
  const { project } = openProject({ cwd });
  project.apply(await project.plan());
  const runtime = { output: 'runtime', namespace: 'Shared' };
  write(cwd, { 'modelwright.yml': { ...configWith({ collectErrors: false }), runtime } });
  assert.equal(
    [...swapped, ...changesOf(await openProject({ cwd }).project.plan())].map(
      ({ impact, text }) => `${impact} ${text.join('')}`,
    ),
    [
      'High stands for 1, was 2',
      'Low stands for 2, was 1',
      'runtime: Shared, was own',
      'errors: first, was collected',
    ].map((text) => `breaks-code ${text}`),
  );
});

test('Markdown leads with the verdict, keeps schema text as text, and drops the least important first', async () => {
  const hostile = '@everyone fixes #1 <img src=x> `|\n# x';
  const many = Object.fromEntries(Array.from({ length: 3000 }, (_, index) => [`p${index}`, string]));
  const [changes] = await changesBetween([
    [one({ enum: [hostile, 'a'] }, closed), object({ x: { enum: ['a'] }, ...many }, closed)],
  ]);
  const body = markdownReport(changes, 60_000);
  assert.match(body, /^\*\*Breaking: 1 change rejects data that was valid, 3000 are safe\.\*\*\n/);
  assert.ok(body.length <= 60_000 && body.length > 59_000);
  assert.match(body, /Rejects data.*``.*everyone.*``.*\n[\s\S]*<details>[\s\S]*more changes did not fit/);
  assert.not.match(body, /@everyone|#1|<img|\n# x/);
});

const returning = (schemas, body, more) =>
  description(schemas, {
    '/it': { get: { responses: { 200: json(to(body)) } }, post: { requestBody: json(to('Sent')) }, ...more },
  });
const states = (...values) => one({ ...string, enum: values });
const brief = (changes) =>
  changes.map(({ impact, rule, models, operations }) => [impact, rule, ...models, ...operations].join(' '));

test('a looser schema needs review only where the server sends it, and operations are compared', async () => {
  const schemas = { Got: one(to('Inner')), Inner: states('a'), Sent: states('b'), Other: one(integer) };
  const before = returning(schemas, 'Got', { delete: {} });
  const all = await changesBetween([
    [before, returning({ ...schemas, Inner: states('a', 'c'), Sent: states('b', 'd') }, 'Got', { delete: {} })],
    [before, returning(schemas, 'Other')],
  ]);
  assert.equal(all.map(brief), [
    ['needs-review value-added Inner GET /it', 'safe value-added Sent POST /it'],
    ['breaks-code operation-removed DELETE /it', 'breaks-code operation-model GET /it'],
  ]);
});

test("an enum's new case is told once, and does not hide the same value in a plain schema", async () => {
  const listing = (...more) => {
    const state = { enum: ['a', 'b', ...more] };
    const overlapping = { oneOf: [ref('holder'), ref('other')] };
    return object(
      { own: ref('state'), list: listOf(ref('state')), overlapping, plain: { enum: ['a', 1, ...more] } },
      {
        additionalProperties: ref('state'),
        definitions: { state, holder: one(ref('state')), other: object({ y: string }) },
      },
    );
  };
  const [changes] = await changesBetween([[listing(), listing('c')]], { enums: true });
  assert.equal(
    changes.filter(({ rule }) => rule.endsWith('-added')).map(({ model, text }) => `${model} ${text.join('')}`),
    [
      'S0 plain now also allows "c"',
      'S0_State the enum has a new case, C, which a match without a default does not handle',
    ],
  );
});

test('one cause is one entry, under a discriminator too, and a renamed class is compared inside', async () => {
  const shortened = structuredClone(HARBOUR);
  shortened.components.schemas.Boat.properties.name.maxLength = 5;
  const [inherited, renamed] = await changesBetween([
    [HARBOUR, shortened],
    [one(one(string), { title: 'Old' }), one(one(short), { title: 'Fresh' })],
  ]);
  assert.equal(brief(inherited), ['rejects-data rule-tightened Boat Ferry Tug GET /boats POST /boats']);
  assert.equal(
    renamed.map(({ rule, formerModel, models }) => [rule, formerModel, models]),
    [
      ['class-renamed', 'Old', ['Fresh', 'Fresh_X']],
      ['rule-tightened', 'Old_X', ['Fresh_X']],
    ],
  );
});

test('a shared definition gives one entry for each of its changes, by whatever key it is reached', async () => {
  const sharing = (item) => {
    const pair = { type: 'array', items: [item, item], additionalItems: ref('pair') };
    return object({ a: object({ left: ref('pair') }), b: object({ right: ref('pair') }) }, { definitions: { pair } });
  };
  const [changes] = await changesBetween([[sharing(string), sharing(short)]]);
  assert.equal(
    changes.map(({ models, text }) => `${models} ${text.join('')}`),
    [0, 1].map((index) => `S0_A,S0_B left[${index}] has the new rule maxLength: 3`),
  );
});

test('the config overrides the impact of a rule', async () => {
  const rules = { 'property-added': 'needs-review', deprecated: 'ignore' };
  const [changes] = await changesBetween(
    [[one(string), object({ x: { ...string, deprecated: true }, y: string })]],
    {},
    { changes: { rules } },
  );
  assert.equal(brief(changes), ['needs-review property-added S0']);
});

test('the README shows a real report, and the docs list every rule', async () => {
  const person = (age, more) =>
    object({ name: string, age: { ...integer, minimum: age }, ...more }, { title: 'Person', required: ['name'] });
  const [changes] = await changesBetween([
    [person(0, { nickname: string }), person(18, { admin: { type: 'boolean' } })],
  ]);
  const report = markdownReport(changes.map((change) => ({ ...change, source: 'schemas/person.json' })));
  assert.ok(read(ROOT, 'README.md').includes(report.replace(/^/gm, '> ').replace(/ $/gm, '')), report);
  assert.equal(
    RULE_IDS.filter((id) => !read(ROOT, 'docs/changes.md').includes(`\`${id}\``)),
    [],
  );
});

function places(value, path = []) {
  return value && typeof value === 'object'
    ? Object.keys(value).flatMap((key) => [[...path, key], ...places(value[key], [...path, key])])
    : [];
}

/** Removes, nudges or adds one thing somewhere in a schema. */
function mutate(schema, donor, [where, how]) {
  const copy = structuredClone(schema);
  const all = places(copy).filter((path) => path[0] !== '$schema' && !(path[0] === 'definitions' && path.length < 3));
  const path = all[where % all.length];
  const [parent, key] = [path.slice(0, -1).reduce((value, step) => value[step], copy), path.at(-1)];
  const value = parent[key];
  if (how === 0 && typeof value === 'number') parent[key] = value + 1;
  else if (how === 1 && typeof value === 'boolean') parent[key] = !value;
  else if (how === 1 && typeof value === 'number' && value > 1) parent[key] = value - 1;
  else if (how === 2 && Array.isArray(value)) value.push(typeof value[0] === 'string' ? 'null' : donor);
  else if (how === 2 && key === 'properties') value.c = donor;
  else if (how === 3 && value?.constructor === Object && !value.$ref && !/properties$|^dep/i.test(key))
    Object.assign(value, donor);
  else if (Array.isArray(parent) && parent.length > 1) parent.splice(Number(key), 1);
  else if (!Array.isArray(parent)) delete parent[key];
  return copy;
}

test('against ajv, every witness is real, no safe edit loses a document, and most losses have a witness', async () => {
  for (const seed of ROUNDS) {
    const values = sample(fc.oneof(documents, objects), 500, seed);
    const edits = sample(fc.tuple(fc.nat(999), fc.nat(4)), 300, seed);
    const drawn = [...sample(schemas(false), 150, seed), ...sample(schemas(true), 150, seed)];
    const pairs = drawn.map((schema, index) => [
      schema,
      mutate(schema, withoutRefs(drawn[index ^ 1].definitions.y), edits[index]),
    ]);
    pairs.push(...pairs.map((pair) => pair.toReversed()));
    const all = await changesBetween(pairs);
    const judged = pairs.map((pair, index) => {
      const [before, after] = pair.map(oracle);
      const isLost = (value) => before(value) && !after(value);
      return { pair, changes: all[index], isLost, lost: values.find(isLost) };
    });
    const brief = (found) =>
      found
        .map(({ pair, lost }) => JSON.stringify([...pair, lost]))
        .sort((left, right) => left.length - right.length)
        .slice(0, 2);
    const rejecting = ({ changes }) => changes.filter(({ impact }) => impact === 'rejects-data');
    const isCalledSafe = ({ changes }) =>
      changes.every(
        ({ impact, rule }) =>
          (impact === 'safe' || impact === 'breaks-code') && !/^(property-|class-removed)/.test(rule),
      );
    const losses = judged.filter(({ lost }) => lost !== undefined);
    // A witness of a nested class, or of the definitions x and y, is a document for that class, which ajv does not know.
    const isFalse = (entry) =>
      rejecting(entry).some(({ model, witness }) => !/_|^[XY]$/.test(model) && !entry.isLost(JSON.parse(witness)));
    assert.equal(brief(judged.filter(isFalse)), [], `seed ${seed}: a false witness`);
    assert.equal(brief(losses.filter(isCalledSafe)), [], `seed ${seed}: a loss is called safe`);
    const real = losses.filter(({ changes }) => changes.every(({ rule }) => rule !== 'property-added'));
    const missed = real.filter((entry) => rejecting(entry).length === 0);
    if (process.env.VERBOSE)
      console.log(`seed ${seed}: ${real.length - missed.length} of ${real.length} losses have a witness`);
    assert.ok(
      real.length > 5 && missed.length <= Math.ceil(real.length / 10),
      `seed ${seed}: ${missed.length} of ${real.length} lack a witness: ${brief(missed)}`,
    );
  }
});

/** Each changes what the discriminator of a description's `Root` decides. */
const DISCRIMINATOR_EDITS = [
  ({ discriminator: _, ...rest }) => rest,
  (root) => ({ ...root, discriminator: { ...root.discriminator, mapping: {} } }),
  (root) => ({
    ...root,
    discriminator: {
      ...root.discriminator,
      mapping: { ...root.discriminator.mapping, ant: '#/components/schemas/Bee' },
    },
  }),
  ({ oneOf, anyOf, ...rest }) => ({ ...rest, oneOf: anyOf, anyOf: oneOf }),
  (root) => ({ ...root, oneOf: root.oneOf?.slice(0, 3), anyOf: root.anyOf?.slice(0, 3) }),
];

test('against ajv, an edit to a discriminator has only real witnesses, and is not safe if it loses a document', async () => {
  for (const seed of ROUNDS) {
    const values = sample(taggedDocuments, 500, seed);
    const pairs = sample(descriptions, 25, seed).map((before, index) => {
      const { schemas: all } = before.components;
      const Root = DISCRIMINATOR_EDITS[index % DISCRIMINATOR_EDITS.length](all.Root);
      return [before, { ...before, components: { schemas: { ...all, Root } } }];
    });
    pairs.push(...pairs.map((pair) => pair.toReversed()));
    const all = await changesBetween(pairs, { inferTypes: false });
    let losses = 0;
    for (const [index, pair] of pairs.entries()) {
      const [before, after] = pair.map(descriptionOracle);
      const isLost = (value) => before(value) && !after(value);
      const place = `seed ${seed}: ${JSON.stringify(pair)}`;
      for (const { impact, model, witness } of all[index]) {
        if (impact === 'rejects-data' && model === 'Root')
          assert.ok(isLost(JSON.parse(witness)), `${witness} is a false witness, ${place}`);
      }
      const lost = values.find(isLost);
      if (lost === undefined) continue;
      losses++;
      const isCalledSafe = all[index].every(({ impact }) => impact === 'safe');
      assert.not.ok(isCalledSafe, `the loss of ${JSON.stringify(lost)} is called safe, ${place}`);
    }
    assert.ok(losses > 0, `seed ${seed}`);
  }
});

const reversed = (value) => (Array.isArray(value) ? value.toReversed() : value);
/** Each gives another spelling of a schema's own keywords. */
const REWRITES = [
  (schema) => ({
    ...schema,
    ...Object.fromEntries(
      ['anyOf', 'oneOf', 'allOf', 'enum', 'required']
        .filter((key) => key in schema)
        .map((key) => [key, reversed(schema[key])]),
    ),
  }),
  ({ type, ...rest }) =>
    type === undefined
      ? rest
      : { ...rest, allOf: [...(rest.allOf ?? []), { anyOf: [type].flat().map((one) => ({ type: one })) }] },
  ({ const: value, ...rest }) =>
    value === undefined ? rest : { ...rest, allOf: [...(rest.allOf ?? []), { enum: [value] }] },
  (schema) => ({ allOf: [schema] }),
];

function rewritten(schema, rewrite) {
  if (typeof schema !== 'object' || Array.isArray(schema) || schema.$ref) return schema;
  const inner = (part) => rewritten(part, rewrite);
  const { $schema, definitions, ...own } = schema;
  for (const key of ['anyOf', 'oneOf', 'allOf']) if (own[key]) own[key] = own[key].map(inner);
  if (own.properties)
    own.properties = Object.fromEntries(Object.entries(own.properties).map(([key, part]) => [key, inner(part)]));
  return { ...($schema && { $schema, definitions }), ...rewrite(own) };
}

test('twins share their lines in the lock file, and a change to one is reported of it alone', async () => {
  const user = (minimum) => object({ login: string, email: string, site: string, age: { ...integer, minimum } });
  const pair = (first, second) => object({ author: user(first), editor: user(second) });
  const [plan] = await openProject({ cwd: projectWith({ a: pair(0, 0) }) }).project.plan();
  assert.match(plan.files.get(LOCK_FILE), '\nA_Editor # class "public"\n # reads "A_Editor"\n # like "A_Author"\n');
  const all = await changesBetween([
    [pair(0, 0), pair(1, 0)],
    [pair(0, 0), pair(0, 1)],
    [pair(1, 0), pair(0, 0)],
  ]);
  assert.equal(
    all.map((changes) => changes.map(({ model, impact }) => `${model} ${impact}`)),
    [['S0_Author rejects-data'], ['S1_Editor rejects-data'], ['S2_Author safe']],
  );
});

test('rewrites that keep the meaning raise no alarm about data', async () => {
  for (const seed of ROUNDS) {
    const drawn = [...sample(schemas(false), 100, seed), ...sample(schemas(true), 100, seed)];
    const pairs = drawn.map((schema, index) => [schema, rewritten(schema, REWRITES[index % REWRITES.length])]);
    const all = await changesBetween(pairs);
    const isAlarm = ({ impact, rule }) =>
      impact === 'rejects-data' || (impact === 'needs-review' && !/^(create-order|default-changed)$/.test(rule));
    const alarms = pairs.flatMap((pair, index) =>
      all[index]
        .filter(isAlarm)
        .map(({ model, text }) => JSON.stringify([model, text.join(''), pair[0], index % REWRITES.length])),
    );
    assert.equal(
      alarms.sort((left, right) => left.length - right.length).slice(0, 3),
      [],
      `seed ${seed}: ${alarms.length}`,
    );
  }
});

function withoutRefs(schema) {
  return JSON.parse(JSON.stringify(schema, (key, value) => (key === '$ref' ? undefined : value)));
}

test.run();
