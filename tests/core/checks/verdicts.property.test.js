import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { documents, objects, oracle, ROUNDS, sample, schemas } from '../../support/random.js';
import { descriptionOracle, descriptions, namesChild, taggedDocuments } from '../../support/random-descriptions.js';
import { answersTo, faultsIn } from '../../support/verdicts.js';

const VARIANTS = [
  {},
  { collectErrors: false, unions: 'merge' },
  { enums: true, mapsAsClasses: true, deduplicate: true, immutable: false, builders: true },
];

const ofDraft = (isModern) => ({
  arbitrary: schemas(isModern),
  data: fc.oneof(documents, objects),
  oracleFor: oracle,
});
const DISCRIMINATED = {
  arbitrary: descriptions,
  data: taggedDocuments,
  oracleFor: descriptionOracle,
  options: { className: undefined, inferTypes: false },
};

for (const [kind, count, { arbitrary, data, oracleFor, options }] of [
  ['of draft 7', 90, ofDraft(false)],
  ['of draft 2020-12', 90, ofDraft(true)],
  ['with a discriminator', 30, DISCRIMINATED],
]) {
  test(`random schemas ${kind} agree with ajv in both languages, lose nothing, and have the same violations`, async () => {
    for (const seed of ROUNDS) {
      const values = sample(data, 600, seed);
      const cases = sample(arbitrary, count, seed).map((schema, index) => {
        const validate = oracleFor(schema);
        const judged = values.map((value) => ({ text: JSON.stringify(value), valid: validate(value) }));
        const some = (valid) => judged.filter((document) => document.valid === valid).slice(index, index + 30);
        return {
          schema,
          options: { ...VARIANTS[index % VARIANTS.length], ...options },
          documents: [...some(true), ...some(false), ...judged.slice(0, 10)],
        };
      });
      assert.ok(cases.flatMap((entry) => entry.documents).filter(({ valid }) => valid).length > count * 11);
      const answers = [await answersTo(cases), await answersTo(cases, { language: 'typescript' })];
      const wrong = answers
        .flatMap((own) => faultsIn(cases, own))
        .sort((left, right) => left.name.length - right.name.length);
      assert.equal(wrong.slice(0, 2), [], `seed ${seed}`);
      for (const [index, { schema, documents: own }] of cases.entries()) {
        // Which violation comes first depends on the order of the keys, and JavaScript puts numbers first.
        if (cases[index].options.collectErrors === false) continue;
        const [inPhp, inTypeScript] = answers.map((all) =>
          all[index].map(({ violations = [] }, at) => [
            own[at].text,
            ...violations.map((entry) => JSON.stringify(entry)).sort(),
          ]),
        );
        assert.equal(inTypeScript, inPhp, `seed ${seed}: ${JSON.stringify(schema)}`);
      }
    }
  });
}

const EXTRAS = [{ filter: 'trim' }, { format: 'date' }, { filter: 'trim', default: ' a' }];
const CHANGING = [
  'implicitNull',
  'denyAdditionalProperties',
  'defaultArraysToEmptyArray',
  'dateTimes',
  'inferTypes',
  'enums',
  'mapsAsClasses',
];

test('with filters and the options that change verdicts, both languages agree and no getter throws', async () => {
  for (const seed of ROUNDS) {
    const texts = sample(fc.oneof(documents, objects), 60, seed).map((value) =>
      JSON.stringify(value).replaceAll('"abc"', '"2020-01-01"'),
    );
    const switches = sample(fc.record(Object.fromEntries(CHANGING.map((name) => [name, fc.boolean()]))), 80, seed);
    let count = 0;
    const garnish = (_, value) =>
      value?.type?.includes?.('string') && Object.keys(value).length === 1
        ? { ...value, ...EXTRAS[count++ % 3] }
        : value;
    const cases = sample(schemas(seed % 2 === 0), 80, seed).map((schema, index) => ({
      schema: JSON.stringify(schema, garnish),
      options: switches[index],
      documents: texts.map((text) => ({ text })),
    }));
    const inPhp = await answersTo(cases);
    const inTypeScript = await answersTo(cases, { language: 'typescript' });
    for (const [index, { schema, options }] of cases.entries()) {
      const at = texts.findIndex(
        (_, text) => inPhp[index][text].crash || inPhp[index][text].valid !== inTypeScript[index][text].valid,
      );
      assert.is(
        at,
        -1,
        `seed ${seed}: ${JSON.stringify([options, texts[at], inPhp[index][at], inTypeScript[index][at]])} ${schema}`,
      );
    }
  }
});

function strictlyValidCases({ arbitrary, data, oracleFor, options }, count, seed) {
  const values = sample(data, 400, seed);
  return sample(arbitrary, count, seed).map((schema, index) => ({
    schema,
    options: { unions: index % 2 === 0 ? 'polymorphic' : 'classes', ...options },
    documents: values
      .filter(oracleFor(schema))
      .slice(index % 20, (index % 20) + 30)
      .map((value) => ({ text: JSON.stringify(value), valid: true })),
  }));
}

/**
 * Whether the tolerant reading has the same outermost class, and all the others in their order. It may have more: a
 * default or an inline branch that only the tolerant schema takes makes a model of what was null or plain data.
 * A branch `Cat` is `Root_Cat` where its class has the choice's own properties too.
 */
function keepsClasses(strict, tolerant) {
  const [wanted, found] = [strict, tolerant].map(({ classes }) => classes.map((name) => name.replace(/^Root_/, '')));
  const matched = found.reduce((count, name) => count + Number(name === wanted[count]), 0);
  return found[0] === wanted[0] && matched === wanted.length;
}

test('a strictly valid document is valid under tolerant, and each of its models keeps its class', async () => {
  for (const seed of ROUNDS) {
    const cases = [
      ...strictlyValidCases(ofDraft(seed % 2 === 0), 120, seed),
      ...strictlyValidCases(DISCRIMINATED, 15, seed),
    ];
    assert.ok(cases.flatMap((entry) => entry.documents).length > 1000);
    for (const language of ['php', 'typescript']) {
      const strict = await answersTo(cases, { language });
      const tolerant = await answersTo(cases, { language, tolerant: true });
      assert.equal(faultsIn(cases, tolerant).slice(0, 2), [], `seed ${seed}`);
      for (const [index, { schema, documents: own }] of cases.entries()) {
        for (const [at, { text }] of own.entries()) {
          // An object whose tag names no child is strictly the first branch that matches, and may now be the parent.
          if (schema.openapi && !namesChild(schema, JSON.parse(text))) continue;
          const readings = [strict[index][at], tolerant[index][at]];
          if (!keepsClasses(...readings)) assert.unreachable(`seed ${seed}: ${JSON.stringify([readings, schema])}`);
        }
      }
    }
  }
});

test.run();
