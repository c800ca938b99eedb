import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { toPcre } from '../../../core/emit/php/regex/pcre.ts';
import { parsePattern } from '../../../core/ir/pattern.ts';
import { translatePcre } from '../../../core/ir/pcre/translate.ts';
import { folderWith, write } from '../../support/folders.js';
import { php } from '../../support/php.js';
import { generated, object } from '../../support/project.js';
import { ROUNDS, sample } from '../../support/random.js';
import { typescriptModels } from '../../support/typescript.js';

const words = (strings) => strings.raw[0].trim().split(/\s+/);
const PCRE = { patterns: 'pcre' };

/** The verdicts of `preg_match` on the patterns as they are written, without its short cuts. Null where it refuses one. */
function verdictsOfPhp(texts, subjects) {
  return php(
    folderWith({ 'jobs.json': [texts, subjects] }),
    `[$texts, $subjects] = json_decode(file_get_contents(__DIR__ . '/jobs.json'));
    set_error_handler(fn () => true);
    return array_map(function ($text) use ($subjects) {
        $regex = "~(*UTF)(*NO_JIT)(*NO_AUTO_POSSESS)(*NO_START_OPT)$text~";
        return preg_match($regex, '') === false ? null : array_map(fn ($each) => preg_match($regex, $each) === 1, $subjects);
    }, $texts);`,
  );
}

async function verdictsOfModels(texts, subjects) {
  const schemas = { a: object(Object.fromEntries(texts.map((pattern, index) => [`p${index}`, { pattern }]))) };
  const cwd = await generated(schemas, PCRE);
  write(cwd, { 'subjects.json': subjects });
  const { A } = await typescriptModels(schemas, PCRE);
  return {
    typescript: texts.map((_, index) => subjects.map((each) => A.isValid({ [`p${index}`]: each }))),
    php: await php(
      cwd,
      `$subjects = json_decode(file_get_contents(__DIR__ . '/subjects.json'));
      return array_map(fn ($index) => array_map(fn ($each) => A::isValid(["p$index" => $each]), $subjects), range(0, ${texts.length - 1}));`,
    ),
  };
}

/** V8 also seeks a match inside a surrogate pair, where an assertion alone can hold. */
const isInsidePair = (text, subject) =>
  /[\ud800-\udbff]/.test(subject[new RegExp(translatePcre(text), 'u').exec(subject)?.index - 1] ?? '');

/** Where the generated classes differ from `preg_match`, shortest first. It must take each pattern. */
async function disagreements(texts, subjects) {
  const expected = await verdictsOfPhp(texts, subjects);
  const wrong = Object.entries(await verdictsOfModels(texts, subjects)).flatMap(([language, verdicts]) =>
    texts.flatMap((text, index) =>
      subjects
        .filter((_, at) => verdicts[index][at] !== expected[index]?.[at])
        .filter((subject) => language === 'php' || !isInsidePair(text, subject))
        .map((subject) => ({ language, text, subject, pcre: toPcre(parsePattern(text, 'pcre')) }))
        .slice(0, 1),
    ),
  );
  return wrong.sort((left, right) => left.text.length - right.text.length).slice(0, 4);
}

test('each set has the characters that it has in PCRE', async () => {
  const posix = words`alnum alpha ascii blank cntrl digit graph lower print punct space upper word xdigit`;
  const sets = [
    ...posix.flatMap((name) => [`[[:${name}:]]`, `[[:^${name}:]]`, `(?i)[^[:${name}:]]`]),
    ...words`\d \D \w \W \s \S \h \H \v \V \N \R . (?s). [^\H] [\V] \pL \PL \pN \p{Lu} \p{^Lu} \P{^Ll} \p{L&} \p{Any} [^\PL\d]
      \p{Cyrillic} \p{Common} \p{Arabic} \a \e \cA \c? \ca \0 \07 \101 \o{101} \x9 \x{3a9} \N{U+41} [\b] [\8] [\1] \_ []] [^]] []-a]
      [\Qa-c\E] [\Qa\E-c] [a-c-e] [\d-] [--/] [[] [[:] (?i)[à-ÿ] (?i)Ω (?i)[^É] (?i)[X-b] (?i)\x{1c5} (?i)ß`,
    '(?xx)[a b]',
    '(?x)[a b]',
  ];
  const beyond = [
    0x1c4, 0x1c6, 0x178, 0x3a9, 0x3c9, 0x416, 0x663, 0x1680, 0x180e, 0x1e9e, 0x2000, 0x200a, 0x200b, 0x2028,
  ];
  const points = [...Array(256).keys(), ...beyond, 0x2029, 0x202f, 0x205f, 0x2126, 0x3000, 0x4e00, 0xfeff, 0x1f600];
  const texts = sets.map((set) => `\\A${set}\\z`);
  assert.equal(
    await disagreements(
      texts,
      points.map((point) => String.fromCodePoint(point)),
    ),
    [],
  );
});

test('the constructs of PCRE', async () => {
  const texts = [
    ...words`^a$ ^a\Z \Aa\z \Ga a$\n (a$|b)\n (?m)^b$ (?m)\n^ ^a\Kb ^a\Rb ^\R\n ^\R{2}\z [[:<:]]b a[[:>:]] ^\Qa.\E+$ \Qa|b ^a\E+$
      (?i)ab a(?i)b (?i:a)b (a(?i)b|b) (?i)a(?-i)b (?i)a(?^)b (?s)a.b ^a++a ^a*+b ^a?+a ^a{1,2}+a ^(?>a|ab)$ ^(?>a+?)b (?U)^(?>a+)b
      (?U)^(?>a+?)b ^(?:a++b)+$ (?<=(?>a|b))b (?<=a(?=a++))a ^(a|b)\1 (?<n>.)\k<n> (?'n'.)\k'n' (?P<n>.)(?P=n) (?<n>.)\k{n} (?<n>.)\g{n}
      (.)\g1 (.)(.)\g{-2} (.)\g-1 (.)\g{1}1 ^a++(.)\1 (?n)(a)(?<n>.)\1 (?J)(?<n>a)|(?<n>b) ^(?:(.)\1)+$ ^(?=(a+))\1b a(?#c)+b a{b a{,} a/b a\/b
      (.)\11 ^(?=a)*b`,
    '(?x) ^ a + # first\n b \\ ? $',
    '(?x: a ) b',
  ];
  const subjects = [
    '',
    'a',
    'a\n',
    'a\n\n',
    'b',
    'B',
    'aa',
    'aaa',
    'ab',
    'aB',
    'Ab',
    'AB',
    'aab',
    'aba',
    'abb',
    'aabb',
    'aa1',
  ];
  const more = ['a\nb', 'a\r\nb', 'a\rb', '\r\n', '\n\r', 'a b', 'a..', 'a|b', 'a{b', 'a{,}', 'a/b', 'a\t', 'b\n'];
  assert.equal(await disagreements(texts, [...subjects, ...more]), []);
});

test('a letter of ASCII has no other case beyond it', async () => {
  const verdicts = [
    [true, false, false],
    [false, true, false],
  ];
  assert.equal(await verdictsOfModels(['(?i)[a-z]', '(?i)\\x{212a}'], ['K', '\u212a', 'ſ']), {
    typescript: verdicts,
    php: verdicts,
  });
});

test('a long text is matched in linear time though the pattern ends with $', async () => {
  const verdicts = [[true, false]];
  const subjects = [`${'a'.repeat(50_000)}\n`, `${'a'.repeat(50_000)}!`];
  assert.equal(await verdictsOfModels(['^([[:alpha:]]+)*$'], subjects), { typescript: verdicts, php: verdicts });
});

const joined = (...parts) => fc.tuple(...parts).map((texts) => texts.join(''));
const oneOf = (list) => fc.constantFrom(...list);
const sequenceOf = (part, minLength, maxLength, glue = '') =>
  fc.array(part, { minLength, maxLength, size: 'max' }).map((texts) => texts.join(glue));

const QUANTIFIERS = [...Array(12).fill(''), ...words`* + ? {2} {1,2} {0,} *? +? ?? *+ ++ ?+ {1,2}+`];
const { pattern } = fc.letrec((tie) => ({
  atom: fc.oneof(
    { maxDepth: 2, depthIdentifier: 'pattern' },
    {
      weight: 3,
      arbitrary: oneOf([...'aaabbAé. ', ...words`\n \w \W \s \h \V \R \N \pL [^a] []a] [[:upper:]b] \Qa.\E`]),
    },
    joined(oneOf(words`( ( (?: (?> (?> (?i: (?s-i: (?= (?!`), tie('pattern'), oneOf([')'])),
  ),
  term: fc.oneof(
    { weight: 12, arbitrary: joined(tie('atom'), oneOf(QUANTIFIERS)) },
    { weight: 2, arbitrary: oneOf(words`^ $ $ \A \Z \z \b \B (?i) (?-i) (?m) (?s) (?x) (?U) (?#c)`) },
    joined(oneOf(words`\1 \2 \g{-1}`), oneOf(QUANTIFIERS)),
    joined(oneOf(['(?<=', '(?<!']), sequenceOf(oneOf(words`a . \n ^ $ (?>a|b) (?=a*+b) |b`), 1, 2), oneOf([')'])),
  ),
  pattern: sequenceOf(sequenceOf(tie('term'), 0, 3), 1, 2, '|'),
}));
const subject = sequenceOf(oneOf([...'aaaabbbAÉé \n\n\r😀']), 0, 5);
const isTranslated = (text) => typeof translatePcre(text) === 'string';

test('random patterns give the verdicts of preg_match, in both languages', async () => {
  const framed = fc.oneof(
    pattern,
    joined(oneOf(words`^( (?m)^( ^(?>`), pattern, oneOf([')']), pattern, oneOf(words`$ \z \1$`)),
  );
  for (const seed of ROUNDS) {
    const texts = sample(framed, 900, seed).filter(isTranslated);
    assert.ok(texts.length > 250, `only ${texts.length} patterns`);
    assert.equal(await disagreements(texts, sample(subject, 40, seed)), [], `seed ${seed}`);
  }
});

test('random pieces of syntax are refused where preg_match refuses them, and else read alike', async () => {
  const pieces = [
    ...'aab1-^$.|*+?()[[]]]{},:# \n',
    ...words`\Q \E \\ \d \1 \12 \b \x4 \c [: :] alpha [^ (? (?x) (?xx) (?i) (?# {1} <n> \N`,
  ];
  for (const seed of ROUNDS) {
    const all = sample(sequenceOf(oneOf(pieces), 1, 7), 2500, seed).filter((text) => !text.endsWith('\\'));
    const taken = await verdictsOfPhp(all, []);
    const misjudged = all.filter(
      (text, index) => !translatePcre(text).isUntranslatable && isTranslated(text) !== (taken[index] !== null),
    );
    assert.equal(misjudged, [], `seed ${seed}`);
    const subjects = sample(sequenceOf(oneOf([...'aabA1-^]:[ \n#\\']), 0, 3), 60, seed);
    assert.equal(await disagreements(all.filter(isTranslated).slice(0, 400), subjects), [], `seed ${seed}`);
  }
});

test.run();
