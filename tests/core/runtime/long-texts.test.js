import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { object, string, withModels } from '../../support/project.js';
import { thrown, typescriptModels, violations } from '../../support/typescript.js';

const BYTES = 3_000_000;
const BASE64 = '^(?:[A-Za-z0-9+/]{4})*(?:[A-Za-z0-9+/]{2}==|[A-Za-z0-9+/]{3}=)?$';

/** The rule, the text as its start, a part that repeats and its end, and whether it is valid. */
const TEXTS = [
  [{ pattern: BASE64 }, '', 'QUJD', 'QQ==', true],
  [{ pattern: BASE64 }, '', 'QUJD', '!', false],
  [{ pattern: '^(.|\\n)*$' }, '', 'é line\n', '', true],
  [{ pattern: '^(.|\\n)*$' }, '', 'line\n', '\r', false],
  [{ pattern: '^(\\w+\\s?)*$' }, '', 'word ', '!', false],
  [{ pattern: '\\s+x\\b' }, '', ' ', 'xy', false],
  [{ pattern: '^[a-z\\d]+x$' }, '', 'ax', '', true],
  [{ pattern: '^#\\s*\\d{2}$' }, '#', ' ', '1', false],
  [{ pattern: '^[^!]+$' }, '', 'é😀', '', true],
  [{ pattern: '^(a|b){1,9}(?!c)' }, '', 'ab', '', true],
  ...[
    ['date-time', '2020-01-01T00:00:00.', '1', 'Z'],
    ['time', '00:00:00.', '1', 'Z'],
    ['duration', 'P', '1', 'D'],
    ['uri', 'https://example.com/', 'a%20/', '?q'],
    ['uri-reference', '?', 'a=b&', ''],
    ['iri', 'https://example.com/', 'é/', ''],
    ['iri-reference', '#', 'é', ''],
    ['uri-template', '', '/a{b,c}', ''],
    ['json-pointer', '', '/a~0', ''],
    ['relative-json-pointer', '1', '/a', ''],
    ['regex', '', 'a|', 'b'],
  ].flatMap(([format, start, part, end]) => [
    [{ format }, start, part, end, true],
    [{ format }, start, part, `${end}~%{\\`, false],
  ]),
  ...['email', 'idn-email', 'hostname', 'idn-hostname', 'ipv4', 'ipv6', 'uuid', 'date'].map((format) => [
    { format },
    '',
    'a.',
    '@',
    false,
  ]),
];
const schemas = { a: object(Object.fromEntries(TEXTS.map(([rule], index) => [`p${index}`, { ...string, ...rule }]))) };
const jobs = TEXTS.map(([, start, part, end]) => [start, part, Math.floor(BYTES / part.length), end]);
const expected = TEXTS.map(([rule, , , , isValid], index) => (isValid ? [] : [`/p${index} ${Object.keys(rule)}`]));

test('patterns and formats are right on texts of several MB in PHP', async () => {
  const source = `
    $jobs = json_decode(file_get_contents(__DIR__ . '/jobs.json'));
    $check = fn ($job, $index) => violations(fn () => new A(["p$index" => $job[0] . str_repeat($job[1], $job[2]) . $job[3]]));
    return array_map($check, $jobs, array_keys($jobs));`;
  assert.equal(await withModels(schemas, {}, source, { 'jobs.json': jobs }), expected);
});

test('patterns and formats are right on texts of several MB in TypeScript', async () => {
  const { A } = await typescriptModels(schemas);
  const check = ([start, part, count, end], index) =>
    violations(() => new A({ [`p${index}`]: start + part.repeat(count) + end }));
  assert.equal(jobs.map(check), expected);
});

test('a pattern that TypeScript leaves to the engine neither overflows nor hangs', async () => {
  const cases = [
    ['^[а-я]+$', 'б'.repeat(2e7), []],
    ['^\\w+$', `${'a'.repeat(2e7)}€`, ['pattern']],
    ['^(\\w{1,20}\\s?){1,20}$', 'a'.repeat(5000), ['pattern']],
    ['^[\\u{61}-z]+$', 'abc', []],
  ];
  const models = await typescriptModels(
    Object.fromEntries(cases.map(([pattern], index) => [`p${index}`, { ...string, pattern }])),
  );
  assert.equal(
    cases.map(([, text], index) => violations(() => models[`P${index}`].fromValue(text))),
    cases.map(([, , expected]) => expected),
  );
});

test('where the engine gives up, the violation has the pointer and says so, under not too', async () => {
  const pattern = '^(?:(a)\\1?|b)*$';
  const undecided = { a: object({ plain: { pattern }, negated: { not: { pattern } } }) };
  const answer = await withModels(
    undecided,
    {},
    `
    $first = fn ($key) => thrown(fn () => new A([$key => str_repeat('ab', 3000000)]))->getViolations()[0];
    return [$first('plain'), $first('negated')];`,
  );
  const { A } = await typescriptModels(undecided);
  const first = (key) => thrown(() => new A({ [key]: 'ab'.repeat(9e6) })).violations[0];
  for (const found of [answer, [first('plain'), first('negated')]]) {
    assert.equal(
      found.map(({ pointer }) => pointer),
      ['/plain', '/negated'],
    );
    for (const { message } of found) assert.match(message, 'could not be matched');
  }
});

test('a text that fails maxLength is not run through the pattern, wherever in the schema the two stand', async () => {
  const pattern = '^(?=a)([a-z]+\\s?)*$';
  const guarded = {
    a: object({
      own: { maxLength: 20, pattern },
      apart: { allOf: [{ pattern }, { maxLength: 20 }] },
      short: { maxLength: 2, pattern },
    }),
  };
  const slow = `${'a'.repeat(60)}!`;
  const data = { own: slow, apart: slow, short: 'aaa!' };
  const wanted = ['/own maxLength', '/apart maxLength', '/short maxLength', '/short pattern'];
  assert.equal(
    await withModels(guarded, {}, `return violations(fn () => A::fromJson('${JSON.stringify(data)}'));`),
    wanted,
  );
  const { A } = await typescriptModels(guarded);
  assert.equal(
    violations(() => new A(data)),
    wanted,
  );
});

test.run();
