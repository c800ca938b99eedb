import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { toPcre } from '../../../core/emit/php/regex/pcre.ts';
import { parsePattern } from '../../../core/ir/pattern.ts';
import { toAutomaton } from '../../../core/runtime/typescript/text/automaton.ts';
import { matchesLinearly } from '../../../core/runtime/typescript/text/patterns.ts';
import { folderWith, write } from '../../support/folders.js';
import { php } from '../../support/php.js';
import { generated } from '../../support/project.js';
import { ROUNDS, sample } from '../../support/random.js';

async function disagreements(cases) {
  const jobs = cases.map(([text, subjects]) => [toPcre(parsePattern(text)), subjects]);
  const source = `return array_map(
    fn ($job) => array_map(fn ($text) => @preg_match($job[0], $text) === 1, $job[1]),
    json_decode(file_get_contents(__DIR__ . '/jobs.json')),
  );`;
  const answers = await php(folderWith({ 'jobs.json': jobs }), source);
  return cases.flatMap(([text, subjects, flags = 'u'], index) =>
    subjects.flatMap((subject, at) =>
      matchesInJavaScript(text, flags, subject) === answers[index][at] ? [] : [{ text, pcre: jobs[index][0], subject }],
    ),
  );
}

/** Tried at each code point: V8's own search also starts inside a surrogate pair. */
function matchesInJavaScript(text, flags, subject) {
  const regex = new RegExp(text, `${flags}y`);
  return [...subject.matchAll(/(?:)/gu)].some(({ index }) => Object.assign(regex, { lastIndex: index }).test(subject));
}

test('the corners in which PCRE and ECMA-262 differ', async () => {
  const subjects = [
    '',
    'a',
    'a\n',
    '٣',
    'é',
    '3',
    '\u00a0',
    '\ufeff',
    '\u0085',
    '\u2028',
    '😀',
    'a/b',
    'aab',
    'ab',
    '-',
    '&',
    '{',
    ']',
    'Ω',
    ':',
    '\0',
  ];
  const strict = [
    '^a$',
    '\\d',
    '^\\w$',
    '\\s',
    '^\\S$',
    '^.$',
    '[^]',
    '[]',
    '\\bé',
    'a\\B',
    '^\\p{Letter}$',
    '\\P{Lu}',
    '\\p{Script=Greek}',
    'a/b',
    '(?<=a+)b',
    '(?<!^a*)b',
    '^(a)?\\1b',
    '\\1(a)',
    '\\u{1F600}',
    '\\ud83d\\ude00',
    '[\\0-\\ud900]',
    '[:a:]',
    '^[\\D\\s]$',
    '\\cJ',
    '\\0',
  ];
  const sloppy = ['\\&', '^[\\w-.]$', '{', ']', '\\_|\\-', 'a{,2}', '[\\&\\-]', '\\01|\\8'];
  assert.equal(
    await disagreements([...strict.map((text) => [text, subjects]), ...sloppy.map((text) => [text, subjects, ''])]),
    [],
  );
});

test('counts beyond what PCRE compiles', async () => {
  const lengths = [0, 2, 3, 63, 64, 999, 1000, 1001];
  const cases = [
    ['^(?:[a-z0-9]|[^\\s\\S]x){3,1000}$', lengths.map((length) => 'a'.repeat(length))],
    ['^a{1,70000}$', [0, 1, 1000].map((length) => 'a'.repeat(length))],
  ];
  assert.equal(await disagreements(cases), []);
});

test('what is no pattern is named', () => {
  assert.equal(
    ['(', '[b-a]', '(?i)a', 'a**'].map((text) => typeof parsePattern(text)),
    Array(4).fill('string'),
  );
});

const { pattern } = fc.letrec((tie) => ({
  atom: fc.oneof(
    { maxDepth: 3 },
    {
      weight: 4,
      arbitrary: fc.constantFrom(
        ...'abé😀-. 1'.match(/./gu),
        '\\d',
        '\\D',
        '\\w',
        '\\W',
        '\\s',
        '\\S',
        '\\n',
        '\\/',
        '\\p{L}',
        '\\P{Nd}',
      ),
    },
    fc
      .tuple(
        fc.constantFrom('', '^'),
        fc.array(fc.constantFrom('a', 'b-é', '\\d', '\\W', '\\S', '\\s', '\\-', '😀', '\\n', '\\]', ':', '\\p{Lu}'), {
          maxLength: 3,
        }),
      )
      .map(([sign, parts]) => `[${sign}${parts.join('')}]`),
    fc.tuple(fc.constantFrom('(', '(?:'), tie('pattern')).map(([open, inner]) => `${open}${inner})`),
  ),
  term: fc.oneof(
    { maxDepth: 3 },
    {
      weight: 6,
      arbitrary: fc
        .tuple(tie('atom'), fc.constantFrom('', '', '', '*', '+', '?', '{2}', '{1,2}', '{2,}', '*?', '+?'))
        .map((parts) => parts.join('')),
    },
    fc.constantFrom('^', '$', '\\b', '\\B'),
    fc.tuple(fc.constantFrom('(?=', '(?!', '(?<=', '(?<!'), tie('pattern')).map(([open, inner]) => `${open}${inner})`),
  ),
  pattern: fc
    .array(
      fc.array(tie('term'), { maxLength: 3 }).map((terms) => terms.join('')),
      { minLength: 1, maxLength: 2 },
    )
    .map((parts) => parts.join('|')),
}));

const subject = fc
  .array(fc.constantFrom('a', 'b', 'A', 'é', '😀', '-', ' ', '1', '٣', '\n', '\u00a0', '/', '_', ':'), {
    maxLength: 5,
  })
  .map((chars) => chars.join(''));

test("random patterns match what JavaScript's RegExp does", async () => {
  for (const seed of ROUNDS) {
    const subjects = sample(subject, 30, seed);
    const cases = sample(pattern, 400, seed).map((text, index) => [index % 2 ? `^(?:${text})$` : text, subjects]);
    const wrong = (await disagreements(cases)).sort((left, right) => left.text.length - right.text.length);
    assert.equal(wrong.slice(0, 3), [], `seed ${seed}`);
  }
});

test("the linear matchers agree with JavaScript's RegExp, and take every pattern without look-around", async () => {
  const cwd = await generated({ a: { pattern: '^a+b' } });
  for (const seed of ROUNDS) {
    const subjects = sample(subject, 30, seed);
    const texts = sample(pattern, 600, seed)
      .filter((text) => !/\(\?[=!<]/.test(text))
      .map((text, index) => (index % 2 ? `^(?:${text})$` : text));
    write(cwd, { 'jobs.json': [texts.map((text) => toPcre(parsePattern(text))), subjects] });
    const inPhp = await php(
      cwd,
      `[$regexes, $subjects] = json_decode(file_get_contents(__DIR__ . '/jobs.json'));
      $matcher = fn ($regex) => new Runtime\\Pattern\\LinearMatcher(Runtime\\Pattern\\Automaton::of($regex));
      return array_map(fn ($regex) => array_map($matcher($regex)->matches(...), $subjects), $regexes);`,
    );
    for (const [index, text] of texts.entries()) {
      const expected = subjects.map((each) => matchesInJavaScript(text, 'u', each));
      const automaton = toAutomaton(new RegExp(text, 'u').source);
      const inTypeScript = subjects.map((each) => matchesLinearly(automaton, each));
      assert.equal([inPhp[index], inTypeScript], [expected, expected], `seed ${seed}: ${text}`);
    }
  }
});

test('classes of many wide ranges, some of which PCRE 10.45 to 10.47 compile wrongly', async () => {
  const low = [0x20, 0x5d, 0xa0, 0xff, 0x100, 0x192, 0x2028, 0x7fff];
  const high = [0x8000, 0x8002, 0xd7ff, 0xe000, 0xf900, 0xfdcf, 0xfeff, 0xffff, 0x10000, 0x1f600, 0xf0000, 0x10ffff];
  const written = (point) => `\\u{${point.toString(16)}}`;
  const range = (points) =>
    fc.subarray(points, { minLength: 1, maxLength: 2 }).map((ends) => ends.map(written).join('-'));
  const wideClass = fc
    .tuple(
      fc.constantFrom('', '^'),
      fc.constantFrom('', '', '\\s', '\\S', '\\d', '\\p{Lu}'),
      fc.array(range([...low, 0x8000, 0xd900]), { maxLength: 2 }),
      fc.subarray(high).map((points) => points.map(written)),
      fc.array(range(high), { maxLength: 2 }),
    )
    .map((parts) => `^[${parts.flat().join('')}]+$`);
  const subjects = [...low, ...high].map((point) => String.fromCodePoint(point));
  for (const seed of ROUNDS) {
    const wrong = await disagreements(sample(wideClass, 600, seed).map((text) => [text, subjects]));
    assert.equal(wrong.slice(0, 3), [], `seed ${seed}`);
  }
});

test.run();
