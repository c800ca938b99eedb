import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { ROUNDS } from '../../support/random.js';
import { randomFamilies } from '../../support/versions/pairs.js';
import { hasOtherCode, isSafe, LANGUAGES, run, trialsOf } from '../../support/versions/trial.js';

const ORIGINALS = 15;
const EDITS_OF_EACH = 4;
/** A pair that is not called safe cannot fail. One in so many is run all the same, to show that the calls find differences. */
const UNSAFE_STRIDE = 7;

function describe({ language, before, after, changes, differences }) {
  return [
    `${language}: ${differences[0]}`,
    `  report: ${changes.map(({ rule }) => rule).join(', ') || 'no change'}`,
    `  before: ${JSON.stringify(before)}`,
    `  after:  ${JSON.stringify(after)}`,
  ].join('\n');
}

const totals = Object.fromEntries(
  LANGUAGES.map((language) => [language, { pairs: 0, safe: 0, calls: 0, differing: 0 }]),
);

function tally(trials, results) {
  for (const { language } of trials) totals[language].pairs++;
  for (const result of results) {
    const total = totals[result.language];
    if (isSafe(result) && result.calls > 0) total.safe++;
    if (!isSafe(result) && result.differences.length > 0) total.differing++;
    total.calls += result.calls;
  }
}

for (const seed of ROUNDS) {
  test(`an edit that is called safe changes the outcome of no call (seed ${seed})`, async () => {
    const trials = await trialsOf(randomFamilies(ORIGINALS, EDITS_OF_EACH, seed));
    const changed = trials.filter(hasOtherCode);
    const controls = changed.filter((trial) => !isSafe(trial)).filter((_, index) => index % UNSAFE_STRIDE === 0);
    const results = await run([...changed.filter(isSafe), ...controls]);
    tally(trials, results);
    const faults = results.filter((result) => isSafe(result) && result.differences.length > 0);
    assert.ok(faults.length === 0, faults.map(describe).join('\n\n'));
  });
}

test('enough pairs with other code are safe, and enough of the rest differ', () => {
  console.log(JSON.stringify(totals));
  for (const [language, { safe, calls, differing }] of Object.entries(totals)) {
    assert.ok(safe >= 10 * ROUNDS.length, `only ${safe} safe pairs were called in ${language}`);
    assert.ok(calls >= 2000 * ROUNDS.length, `only ${calls} calls were answered in ${language}`);
    assert.ok(differing >= 2 * ROUNDS.length, `only ${differing} pairs differ in ${language}`);
  }
});

test.run();
