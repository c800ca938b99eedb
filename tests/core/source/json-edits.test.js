import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { parseJson } from '../../../core/source/formats/json.ts';
import { stringify } from '../../../core/support/json.ts';
import { ROUNDS, sample } from '../../support/random.js';

function outcome(text, before) {
  try {
    const { value, duplicates } = parseJson(text, before);
    return [stringify(value), duplicates.length];
  } catch (error) {
    return [error.message, error.position];
  }
}

test('an edited text reads the same with and without the version before it', () => {
  const keyed = (inner) => fc.dictionary(fc.constantFrom('a', 'b"', '1', '}'), inner, { minKeys: 1, maxKeys: 2 });
  const inserted = fc.constantFrom(
    '',
    '1',
    '"x":1,',
    '},"n":{',
    '"a":2,',
    '//\n',
    '}',
    '[',
    '"',
    '9223372036854775807',
  );
  const edits = fc.tuple(
    keyed(keyed(keyed(fc.constantFrom({}, [1], { a: { b: '}' } }, 2)))),
    fc.nat(),
    fc.nat(12),
    inserted,
  );
  let shared = 0;
  for (const [value, place, length, text] of ROUNDS.flatMap((seed) => sample(edits, 3000, seed))) {
    const old = JSON.stringify(value);
    const before = parseJson(old).plain;
    const at = place % old.length;
    const edited = old.slice(0, at) + text + old.slice(at + (length > 6 ? 0 : length));
    const expected = outcome(edited);
    assert.equal(outcome(edited, before), expected, `${old} to ${edited}`);
    if (expected[1] === 0 && before.value.a && parseJson(edited, before).value.a === before.value.a) shared++;
  }
  assert.ok(shared > 10, `${shared} edits shared a part`);
});

test('long integers stay exact, in plain JSON as with comments', () => {
  const text =
    '{"__proto__":-9223372036854775808,"a":[18446744073709551615.0,0.12345678901234567,1234567890123456e2,1000000000000000]}';
  assert.equal(parseJson(text).value.a, [
    18446744073709551615n,
    Number('0.12345678901234567'),
    1234567890123456e2,
    1e15,
  ]);
  assert.equal([outcome(text), parseJson(text).plain.text], [outcome(`${text} // slow`), text]);
  for (const broken of ['{12345678901234567890: 1}', '[012345678901234567890]'])
    assert.match(outcome(broken)[0], 'Invalid JSON');
});

test.run();
