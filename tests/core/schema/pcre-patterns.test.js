import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { changesBetween } from '../../support/changes.js';
import { diagnosticsOf, integer, object, string, withModels } from '../../support/project.js';

const PCRE = { patterns: 'pcre' };
const withPattern = (pattern) => object({ a: { ...string, pattern } }, { required: ['a'] });

/** What is said of each pattern, or an empty text. */
async function saidOf(patterns, options) {
  const properties = Object.fromEntries(patterns.map((pattern, index) => [`p${index}`, { pattern }]));
  const diagnostics = await diagnosticsOf({ a: object(properties) }, options);
  return patterns.map((_, index) =>
    diagnostics
      .filter(({ pointer }) => pointer === `/properties/p${index}/pattern`)
      .map(({ severity, message, hint }) => `${severity}: ${message} ${hint}`)
      .join('\n'),
  );
}

test('what cannot be translated is an error under lenient too, and is named', async () => {
  const cases = [
    ['(a|b(?1))', 'subroutine call (?1)'],
    ['(a)?(?(1)b)', 'conditional group'],
    ['(?|(a)|(b))', 'branch reset'],
    ['a(*SKIP)b', 'verb (*SKIP)'],
    ['(*UCP)\\w', 'verb (*UCP)'],
    ['\\X', 'grapheme cluster'],
    ['a{,2}', '{,2}'],
    ['\\p{Xan}', 'property \\p{Xan}'],
    ['(?i)\\p{Lu}', '\\p{Lu} under (?i)'],
    ['(?i)(a)\\1', '\\1 under (?i)'],
    ['(a)?\\1', 'back reference \\1'],
    ['(?:(a)|b)+\\1', 'back reference \\1'],
    ['(?:|a)*+', 'can match nothing'],
    ['(?:ab){1,900}+', 'count above'],
    ['(?<=a{1,2}+)', 'in a look-behind'],
  ];
  const said = await saidOf(
    cases.map(([pattern]) => pattern),
    { ...PCRE, strictness: 'lenient' },
  );
  assert.equal(
    said.filter((text, index) => !text.startsWith('error: ') || !text.includes(cases[index][1])),
    [],
  );
});

test('what PCRE refuses is malformed', async () => {
  const patterns = ['[\\w-.]', '\\u0041', '[:alpha:]', '(a', '\\2(a)', '('.repeat(10_000)];
  for (const text of await saidOf(patterns, PCRE)) assert.match(text, /^error: .* is not a PCRE pattern: .*lenient/);
});

test('an escape that may mean a byte gets a warning', async () => {
  const [byte, ...others] = await saidOf(['[a-z\\x80-\\xff]', '[^\\x00-\\x7f]', '\\x{e4}', '\\\\xe4'], PCRE);
  assert.match(byte, /^warning: .*U\+0080 and not a byte/);
  assert.equal(others, ['', '', '']);
});

test('by default, the forms of PCRE get a warning or a hint, and ordinary patterns none', async () => {
  const misread = String.raw`[[:alpha:]] [^[:^space:]_] \pL \p{^L} \p{L&} \Aa a\Z a\z \h [\h] \R \Qa\E \x{41} (a)\g1 []a] [^]a]`;
  for (const text of await saidOf(misread.split(' '), { strictness: 'strict' }))
    assert.match(text, /^warning: .*ECMA-262.*"patterns: pcre"/);
  for (const text of await saidOf(['(?i)a', 'a++', '(?P<n>a)', '\\p{Greek}']))
    assert.match(text, /^error: .*set "patterns: pcre"/);
  assert.not.match((await saidOf(['(a']))[0], /pcre/);
  const ordinary = String.raw`^\p{L}+$ \p{Script=Greek} C:\\Apps\\zip [^]* [^]\] [[:] [a-z:] [\t\v] \-\_ \x41{2} (?<n>a)\k<n> \[[^\]]*]`;
  assert.equal((await saidOf(ordinary.split(' '))).filter(Boolean), []);
});

test('keys and formats are read as PCRE too, and callers see the text of the schema', async () => {
  const schema = object(
    { code: { ...string, format: 'code' }, name: { pattern: '\\A\\pL' } },
    { patternProperties: { '(?i)\\Ax_': integer } },
  );
  const formats = { code: { pattern: '^[[:upper:]]++$' } };
  const [members, verdicts, message] = await withModels(
    { a: schema },
    { ...PCRE, formats },
    String.raw`try { new A(['name' => '1']); } catch (\Exception $error) {}
    return [
      (new A(['X_a' => 1, 'y' => 2]))->getPatternProperties('(?i)\Ax_'),
      [A::isValid(['code' => 'AB']), A::isValid(['code' => 'ab']), A::isValid(['X_a' => 'no'])],
      $error->getMessage(),
    ];`,
  );
  assert.equal([members, verdicts], [{ X_a: 1 }, [true, false, false]]);
  assert.ok(message.includes('\\A\\pL'), message);
  const [refusal] = await diagnosticsOf({ a: schema }, { formats, strictness: 'lenient' });
  assert.match(`${refusal.severity} ${refusal.file} ${refusal.hint}`, /^error modelwright.yml .*"patterns: pcre"/);
});

test('the change report reads each side in its own syntax', async () => {
  const keyed = (schema) => object({}, { patternProperties: { '\\Ax': schema } });
  const formatted = object({ a: { ...string, format: 'f' } });
  const switched = (schema, options) => [schema, schema, options, PCRE];
  const reports = await changesBetween([
    switched(withPattern('^[[:digit:]]')),
    switched(keyed(integer)),
    switched(formatted, { formats: { f: { pattern: '\\Aa' } } }),
    switched(withPattern('^x_[a-z]+')),
    [withPattern('(?i)\\Aa'), withPattern('(?i)\\Aab'), PCRE],
    [keyed(integer), keyed({ ...integer, minimum: 1 }), PCRE],
  ]);
  const [posix, keys, format, same, longer, bounded] = reports.map((changes) =>
    changes.filter(({ impact }) => impact !== 'safe'),
  );
  const witnessOf = (changes) => JSON.parse(changes.find(({ witness }) => witness).witness);
  assert.match(witnessOf(posix).a, /^[[:digt]\]/);
  assert.match(Object.keys(witnessOf(keys))[0], /^x/);
  assert.is(format.length, 1);
  assert.equal(same, []);
  assert.match(witnessOf(longer).a, /^a(?!b)/i);
  assert.match(Object.keys(witnessOf(bounded))[0], /^x/);
});

test.run();
