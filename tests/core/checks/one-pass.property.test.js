import { cpSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { folderWith, read, write } from '../../support/folders.js';
import { php } from '../../support/php.js';
import { documents, objects, ROUNDS, sample, schemas } from '../../support/random.js';
import { descriptions, taggedDocuments } from '../../support/random-descriptions.js';
import { modelSchemas, mutated } from '../../support/random-models.js';
import { generateWithRelease, hasRelease } from '../../support/released.js';
import { testIf } from '../../support/skipping.js';
import { generateCases } from '../../support/verdicts.js';

const VARIANTS = [
  {},
  { unions: 'polymorphic', enums: true, dateTimes: true },
  { unions: 'merge', mapsAsClasses: true, immutable: false },
  { implicitNull: true, defaultArraysToEmptyArray: true },
  { tolerant: true, enums: true },
  { denyAdditionalProperties: true, deduplicate: true, collectErrors: false },
  { dropUndeclared: true },
];

const textsOf = (values) => values.map((value) => JSON.stringify(value));

function casesFor(seed) {
  const edits = sample(fc.tuple(fc.nat(), fc.nat()), 1000, seed);
  const ofModels = sample(modelSchemas, 42, seed).map(({ schema, values }, index) => {
    const valid = sample(values, 16, seed);
    const changed = edits
      .slice(index * 20, index * 20 + 128)
      .map((edit, at) => mutated(valid[at % valid.length], edit));
    return { schema, texts: [...textsOf(valid), ...changed] };
  });
  const anything = textsOf(sample(fc.oneof(documents, objects, objects), 80, seed));
  const ofKeywords = sample(schemas(seed % 2 === 0), 28, seed).map((schema) => ({ schema, texts: anything }));
  const tagged = textsOf(sample(taggedDocuments, 80, seed));
  const options = { className: undefined, inferTypes: false };
  const ofTags = sample(descriptions, 7, seed).map((schema) => ({ schema, texts: tagged, options }));
  return [...ofModels, ...ofKeywords, ...ofTags].map((own, index) => ({
    ...own,
    options: { ...VARIANTS[index % VARIANTS.length], ...own.options },
  }));
}

const forEachText = (answer) => String.raw`
  $answers = [];
  foreach (json_decode(file_get_contents(__DIR__ . '/texts.json')) as $index => $texts) {
      $class = "T\\C$index\\Root";
      $answers[] = array_map(static function (string $text) use ($class) { ${answer} }, $texts);
  }
  return $answers;`;

/** The pass alone, without the way back to the checks. */
const PASS = forEachText(String.raw`
  $data = json_decode($text);
  $isModel = $data instanceof \stdClass && is_subclass_of($class, Runtime\Model::class);
  if (!$isModel || (new \ReflectionClassConstant($class, 'ONE_PASS_CLASS'))->getValue() !== $class) return 'untried';
  $isValid = $class::checkValue($data);
  try {
      $model = $class::hydrateInOnePass($data, false);
  } catch (\TypeError | \ValueError) {
      return !$isValid ? 'refused' : (preg_match('/\.0|e\+?\d|\d{19}/', $text) ? 'left to the checks' : 'gave up needlessly');
  }
  if (!$isValid) return 'accepted wrongly';
  return str_contains($text, 'e999') || $model == $class::hydrate($data) ? 'accepted' : 'filled wrongly';`);

const OUTCOME = forEachText(String.raw`
  try {
      return json_encode(dump($class::fromJson($text)), JSON_THROW_ON_ERROR);
  } catch (Runtime\Exception\JSONModelValidationException $error) {
      return json_encode([$error->getMessage(), $error->getViolations()], JSON_THROW_ON_ERROR);
  } catch (\ErrorException $notice) {
      return "notice {$notice->getMessage()}";
  }`);

async function generateFor(seed) {
  const cases = casesFor(seed);
  const { cwd, result } = await generateCases(cases);
  assert.ok(result.ok, JSON.stringify(result.diagnostics.filter(({ severity }) => severity === 'error')));
  return { cases, cwd: write(cwd, { 'texts.json': cases.map(({ texts }) => texts) }) };
}

const describe = (seed, { schema, options, texts }, at) =>
  `seed ${seed}: ${texts[at]} with ${JSON.stringify(options)} in ${JSON.stringify(schema)}`;

test('the pass accepts what checkValue does and nothing else, and fills the model alike', async () => {
  for (const seed of ROUNDS) {
    const { cases, cwd } = await generateFor(seed);
    const answers = await php(cwd, PASS);
    for (const [index, own] of answers.entries()) {
      const at = own.findIndex((answer) => /wrongly|needlessly/.test(answer));
      if (at >= 0) assert.unreachable(`It ${own[at]}, ${describe(seed, cases[index], at)}`);
    }
    for (const kind of ['accepted', 'refused'])
      assert.ok(answers.flat().filter((answer) => answer === kind).length > 200, `seed ${seed}: few were ${kind}`);
  }
});

testIf(hasRelease('0.2.0'), 'release 0.2.0 in the history')(
  'fromJson gives the models, messages and violations of the release that checked first and then filled',
  async () => {
    for (const seed of ROUNDS) {
      const { cases, cwd } = await generateFor(seed);
      const earlier = folderWith();
      for (const path of ['schemas', 'texts.json']) cpSync(join(cwd, path), join(earlier, path), { recursive: true });
      // The mutable models of that release can crash PHP 8.1. Their getters are those of the immutable ones.
      write(earlier, {
        'modelwright.yml': read(cwd, 'modelwright.yml').replaceAll('"immutable": false', '"immutable": true'),
      });
      generateWithRelease('0.2.0', earlier);
      const expected = await php(earlier, OUTCOME);
      for (const [index, own] of (await php(cwd, OUTCOME)).entries()) {
        // That release made floats of the integers that a schema with `not` takes without naming a type.
        const hasNot = JSON.stringify(cases[index].schema).includes('"not"');
        const comparable = (outcome) => (hasNot ? outcome.replace(/"float (-?\d+)"/g, '$1') : outcome);
        // On PHP 8.5 it also warned when it cast a large float for an open enum.
        const differs = (outcome, wanted) =>
          outcome.startsWith('notice') ||
          (!wanted.startsWith('notice The float') && comparable(outcome) !== comparable(wanted));
        const at = own.findIndex((outcome, position) => differs(outcome, expected[index][position]));
        if (at >= 0) assert.unreachable(`${describe(seed, cases[index], at)}\n${own[at]}\nnot\n${expected[index][at]}`);
      }
    }
  },
);

test.run();
