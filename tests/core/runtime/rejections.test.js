import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { integer, listOf, object, ref, string } from '../../support/project.js';
import { cappedOutcomes, keepsLimits } from '../../support/rejections.js';

const nested = (open, leaf, close, depth) => open.repeat(depth) + leaf + close.repeat(depth);
const many = (item, count) => `[${Array(count).fill(item)}]`;
const operation = (name) => object({ arg: ref('e'), op: { const: name } }, { required: ['op'] });
const self = { $ref: '#' };
const longKey = 'k'.repeat(400);

/** Each has a schema, a text, and what the rejection must show. */
const CASES = {
  'one wrong value 500 levels deep': [
    object({ n: integer, next: self }),
    nested('{"next":', '{"n":"x"}', '}', 500),
    { count: 1, isTruncated: false },
  ],
  'a wrong value on each of 500 levels': [
    object({ n: integer, next: self }),
    nested('{"n":"x","next":', '{}', '}', 500),
    { count: 500, isTruncated: false },
  ],
  'a recursive choice with one bad leaf': [
    object(
      { e: ref('e') },
      { definitions: { e: { oneOf: [ref('a'), ref('b'), integer] }, a: operation('a'), b: operation('b') } },
    ),
    `{"e":${nested('{"arg":', '"x"', ',"op":"b"}', 450)}}`,
    { first: ['/e oneOf', '/e/arg oneOf'] },
  ],
  'overlapping branches on nested lists': [
    { anyOf: [listOf(self, { minItems: 1 }), listOf(self, { maxItems: 9 }), integer] },
    nested('[', '"x"', ']', 400),
    { first: [' anyOf'] },
  ],
  'a thousand wrong items': [listOf(string), many(1, 1000), { count: 1000, isTruncated: false }],
  'very many wrong items': [listOf(string), many(1, 300_000), { count: 1000, isTruncated: true }],
  'very many wrong items inside a branch': [
    { anyOf: [listOf(object({ a: string })), listOf(object({ a: integer }))] },
    many('{"a":null}', 50_000),
    { first: [' anyOf'] },
  ],
  'very many unknown keys': [
    object({}, { additionalProperties: false }),
    JSON.stringify(Object.fromEntries(Array.from({ length: 100_000 }, (_, index) => [`k${index}`, 1]))),
    { count: 1000, isTruncated: true },
  ],
  'a huge key': [object({}, { additionalProperties: false }), `{"${'k'.repeat(1e6)}":1}`, { count: 1 }],
  'many faults below a long pointer': [
    { type: ['object', 'array'], additionalProperties: self, items: string },
    nested(`{"${longKey}":`, many(1, 2000), '}', 400),
    { isTruncated: true },
  ],
  'a document deeper than JSON may be': [listOf(self), nested('[', '', ']', 50_000), { first: [' json'] }],
  'a long text that is no regular expression': [
    { format: 'regex' },
    `"${'(a)'.repeat(333_333)}("`,
    { first: [' format'] },
  ],
};

for (const language of ['php', 'typescript']) {
  test(`a rejection fits the memory and keeps its limits in ${language}`, async () => {
    const entries = Object.entries(CASES);
    const outcomes = await cappedOutcomes(
      entries.map(([, [schema, text]]) => ({ schema, texts: [text] })),
      language,
    );
    for (const [index, [name, [, , expected]]] of entries.entries()) {
      const [outcome] = outcomes[index];
      assert.equal({ ...outcome, ...expected }, outcome, name);
      assert.ok(keepsLimits(outcome), `${name}: ${JSON.stringify(outcome)}`);
      if (name === 'a huge key') assert.ok(outcome.messageBytes < 1000);
    }
  });
}

test.run();
