import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { freshGoldenCode, GOLDEN, generatedCodeIn } from '../../support/golden.js';

const HINT = 'If the change is meant, run "npm run golden" and commit the result.';

test('the generated code is what tests/golden holds', async () => {
  const [fresh, committed] = [await freshGoldenCode(), generatedCodeIn(GOLDEN)];
  assert.equal(Object.keys(fresh), Object.keys(committed), HINT);
  for (const [path, text] of Object.entries(fresh)) assert.fixture(text, committed[path], `${path} differs. ${HINT}`);
});

test.run();
