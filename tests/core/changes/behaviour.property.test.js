import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { ROUNDS } from '../../support/random.js';
import { randomFamilies } from '../../support/versions/pairs.js';
import { hasOtherCode, isSafe, LANGUAGES, run, trialsOf } from '../../support/versions/trial.js';

const ORIGINALS = 15;
const EDITS_OF_EACH = 4;
/** A pair that is not called safe cannot fail. Some are run all the same, to show that the calls find differences. */
const UNSAFE_TRIALS = 30;

function describe({ language, before, after, changes, differences }) {
  return [
    `${language}: ${differences[0]}`,
    `  report: ${changes.map(({ rule }) => rule).join(', ') || 'no change'}`,
    `  before: ${JSON.stringify(before)}`,
    `  after:  ${JSON.stringify(after)}`,
  ].join('\n');
}

for (const seed of ROUNDS) {
  test(`an edit that is called safe changes the outcome of no call (seed ${seed})`, async () => {
    const trials = (await trialsOf(randomFamilies(ORIGINALS, EDITS_OF_EACH, seed))).filter(hasOtherCode);
    const unsafe = trials.filter((trial) => !isSafe(trial));
    const results = await run([...trials.filter(isSafe), ...unsafe.slice(0, UNSAFE_TRIALS)]);

    const faults = results.filter((result) => isSafe(result) && result.differences.length > 0);
    assert.is(faults.length, 0, faults.map(describe).join('\n\n'));
    for (const language of LANGUAGES) {
      const own = results.filter((result) => result.language === language);
      const safe = own.filter((result) => isSafe(result) && result.calls >= 20).length;
      const differing = own.filter(({ differences }) => differences.length > 0).length;
      assert.ok(safe >= 5, `only ${safe} safe pairs were tried in ${language}`);
      assert.ok(differing >= 3, `only ${differing} pairs differ in ${language}`);
    }
  });
}

test.run();
