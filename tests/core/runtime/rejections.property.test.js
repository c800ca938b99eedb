import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { documents, oracle, ROUNDS, sample, schemas } from '../../support/random.js';
import { cappedOutcomes, keepsLimits } from '../../support/rejections.js';

const self = { $ref: '#' };
/** Ways to let any schema hold itself, so that a grown document is checked all the way down. */
const RECURSIONS = [
  (leaf) => ({
    anyOf: [{ type: 'array', items: self }, { type: 'object', additionalProperties: self, required: ['in'] }, leaf],
  }),
  (leaf) => ({
    oneOf: [{ type: 'array', items: self }, { type: 'object', properties: { in: self }, required: ['in'] }, leaf],
  }),
  (leaf) => ({ items: self, additionalProperties: self, allOf: [leaf] }),
  (leaf) => ({ if: { type: ['array', 'object'] }, then: { items: self, patternProperties: { '': self } }, else: leaf }),
];

const width = fc.constantFrom(2, 1500, 6000);
const depth = fc.constantFrom(3, 120, 480);
const GROWTHS = [
  width.map((count) => (good, bad) => `[${Array(count).fill(bad)},${good}]`),
  width.map((count) => (good, bad) => `[${Array(count).fill(good)},${bad}]`),
  width.map(
    (count) => (good, bad) => `{"in":${good},${Array.from({ length: count }, (_, key) => `"a${key}":${bad}`)}}`,
  ),
  depth.map((count) => (_, bad) => '['.repeat(count) + bad + ']'.repeat(count)),
  depth.map((count) => (good, bad) => `{"a":${good},"in":`.repeat(count) + bad + '}'.repeat(count)),
  depth.map((count) => (good, bad) => `[${bad},`.repeat(count) + good + ']'.repeat(count)),
  depth.map(
    (count) => (good, bad) =>
      `${`{"${'k'.repeat(300)}":${bad},"in":`.repeat(count)}[${Array(1200).fill(bad)},${good}]${'}'.repeat(count)}`,
  ),
];

/** The value with one part, at any depth, replaced. */
function mutated(value, route, replacement) {
  const keys = typeof value === 'object' && value !== null ? Object.keys(value) : [];
  if (keys.length === 0 || route.length === 0) return replacement;
  const key = keys[route[0] % keys.length];
  return Object.assign(structuredClone(value), { [key]: mutated(value[key], route.slice(1), replacement) });
}

function casesFor(seed) {
  const pool = sample(documents, 60, seed);
  const change = fc.tuple(fc.nat(), fc.array(fc.nat(), { maxLength: 3 }), documents, fc.oneof(...GROWTHS));
  return sample(fc.oneof(schemas(false), schemas(true)), 16, seed).flatMap((drawn, index) => {
    const valid = pool.filter(oracle(drawn));
    if (valid.length === 0) return [];
    const { $schema, definitions, ...leaf } = drawn;
    const texts = sample(change, 7, seed * 100 + index).map(([pick, route, replacement, grow]) => {
      const good = valid[pick % valid.length];
      return grow(JSON.stringify(good), JSON.stringify(mutated(good, route, replacement)));
    });
    return { schema: { $schema, definitions, ...RECURSIONS[index % RECURSIONS.length](leaf) }, texts };
  });
}

test('a grown and mutated document ends in a model or in a bounded rejection, alike in both languages', async () => {
  let rejections = 0;
  for (const seed of ROUNDS) {
    const cases = casesFor(seed);
    const [inPhp, inTypeScript] = [await cappedOutcomes(cases, 'php'), await cappedOutcomes(cases, 'typescript')];
    for (const [index, { schema, texts }] of cases.entries()) {
      for (const [position, text] of texts.entries()) {
        const both = [inPhp[index][position], inTypeScript[index][position]];
        const isRight = both.every(keepsLimits) && (both[0] === null) === (both[1] === null);
        assert.ok(isRight, `seed ${seed}: ${JSON.stringify({ both, schema, text: text.slice(0, 200) })}`);
        if (both[0]) rejections++;
      }
    }
  }
  assert.ok(rejections >= 10 * ROUNDS.length, `only ${rejections} rejections`);
});

test.run();
