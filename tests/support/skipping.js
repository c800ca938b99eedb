import { test } from 'uvu';

/** Gives the `test` for what needs something that a machine may lack. Without it, a test says so and counts as skipped. */
export function testIf(isPresent, need) {
  if (isPresent) return test;
  return (name) => {
    console.log(`SKIPPED: "${name}", which needs ${need}.`);
    test.skip(name);
  };
}
