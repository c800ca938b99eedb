import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { expectPhp } from '../../support/expectations.js';
import { integer, listOf, number, object, string, withModels } from '../../support/project.js';
import { typeErrors, typescriptModels, violations } from '../../support/typescript.js';

const to = (name) => ({ $ref: `${name}.json` });
const ROOTS = {
  box: object({ size: integer }, { required: ['size'] }),
  bag: object({ colour: string }, { required: ['colour'] }),
  alias: to('box'),
  further: to('alias'),
  choice: { oneOf: [to('box'), to('bag')] },
  boxes: listOf(to('box')),
  code: { ...string, minLength: 2 },
};

test('a root that only refers to a model extends it', async () => {
  await expectPhp(
    ROOTS,
    {},
    `
    $models = [new Further(['size' => 1]), Further::fromJson('{"size": 1}'), Further::fromValue(['size' => 1]), Further::create(size: 2)->withSize(1)];`,
    [
      ['array_map(fn ($model) => $model instanceof Box ? $model->getSize() : null, $models)', [1, 1, 1, 1]],
      ["violations(fn () => new Alias(['size' => 'x']))", ['/size type']],
      ['violations(fn () => new Further([]))', ['/size required']],
    ],
  );
});

test('a root that is no model cannot be constructed, and takes decoded data by fromValue', async () => {
  await expectPhp(ROOTS, {}, '', [
    [
      `array_map(fn ($class) => (new \\ReflectionClass($class))->isInstantiable(), [Choice::class, Boxes::class, Code::class])`,
      [false, false, false],
    ],
    [
      "dump([Choice::fromValue(['colour' => 'red']), Boxes::fromValue([(object) ['size' => 1]]), Code::fromValue('ab')])",
      [{ class: 'Bag', colour: 'red' }, [{ class: 'Box', size: 1 }], 'ab'],
    ],
    [
      "array_map(violations(...), [fn () => Boxes::fromValue([[]]), fn () => Code::fromValue('a'), fn () => Box::fromValue(1)])",
      [['/0/size required'], ['minLength'], ['type']],
    ],
  ]);
});

test('the same roots in TypeScript', async () => {
  const { Box, Bag, Further, Choice, Boxes, cwd } = await typescriptModels(ROOTS);
  assert.instance(new Further({ size: 1 }), Box);
  assert.instance(Choice.fromValue({ colour: 'red' }), Bag);
  assert.instance(Boxes.fromValue([{ size: 1 }])[0], Box);
  assert.equal([violations(() => new Further({})), violations(() => Box.fromValue(1))], [['/size required'], ['type']]);
  assert.throws(() => new Choice({}), TypeError);
  assert.is(typeErrors(cwd), '');
});

const NUMBERS = { a: object({ id: { ...integer, format: 'int64' }, big: integer, x: number, text: string }) };
const TEXTS = {
  '{"id": 99999999999999999999}': ['/id format'],
  '{"id": -99999999999999999999}': ['/id format'],
  '{"id": 9223372036854775807}': [],
  '{"big": 99999999999999999999}': [],
  '{"x": 1e308, "text": "1e999 "}': [],
  '{"x": 1e999}': ['/x json'],
  '{"other": [0, -1.5E+400]}': ['/other/1 json'],
  [`{"x": 1${'0'.repeat(400)}}`]: ['/x json'],
};

test('a number that cannot be held is a violation', async () => {
  const source = `return array_map(fn ($text) => violations(fn () => A::fromJson($text)->toJSON()), json_decode(file_get_contents(__DIR__ . '/texts.json')));`;
  assert.equal(await withModels(NUMBERS, {}, source, { 'texts.json': Object.keys(TEXTS) }), Object.values(TEXTS));
  const { A } = await typescriptModels(NUMBERS);
  assert.equal(
    Object.keys(TEXTS).map((text) => violations(() => A.fromJson(text))),
    Object.values(TEXTS),
  );
});

test('a builder starts from the data given to its constructor', async () => {
  const source = `return [(new BoxBuilder(['size' => 3]))->validate(), violations(fn () => (new BoxBuilder(['size' => 'x']))->validate())];`;
  assert.equal(await withModels(ROOTS, { builders: true }, source), [{ size: 3 }, ['/size type']]);
});

test('a mutable model equals its twin wherever each stands, and whatever has been read of it', async () => {
  const part = object({ n: integer }, { additionalProperties: integer });
  await expectPhp(
    { a: object({ part }) },
    { immutable: false },
    `
    $a = new A(['part' => ['n' => 1, 'm' => 2]]);
    $a->getPart()->getAdditionalProperties();`,
    [
      ["$a->getPart() == new A_Part(['n' => 1, 'm' => 2])", true],
      ["$a->getPart() == new A_Part(['n' => 1])", false],
      ['$a == clone $a', true],
    ],
  );
});

test('a date whose offset has seconds keeps its instant', async () => {
  const answer = await withModels(
    { a: object({ at: { ...string, format: 'date-time' } }) },
    { dateTimes: true },
    `
    $date = new \\DateTimeImmutable('1880-01-01 12:00:00', new \\DateTimeZone('Europe/Berlin'));
    return [$date->getOffset(), A::fromJson((new A(['at' => $date]))->toJSON())->getAt() == $date];`,
  );
  assert.equal(answer, [3208, true]);
});

test("an exception's toArray and toJSON take $except first, or the depth and the flags", async () => {
  await expectPhp(
    ROOTS,
    { collectErrors: false },
    `
    $error = thrown(fn () => Boxes::fromJson('[{"size": "x"}]'));`,
    [
      [
        "array_map(fn ($json) => str_contains($json, 'providedValue'), [$error->toJSON(), $error->toJSON(['providedValue']), json_encode($error->toArray(['providedValue']))])",
        [true, false, false],
      ],
      [
        '[$error->toArray(0) === $error->toArray([], 0), $error->toArray(0) === $error->toArray(depth: 0), $error->toArray(0) === $error->toArray()]',
        [true, true, false],
      ],
      [
        'array_map(fn ($json) => $json[1], [$error->toJSON(JSON_PRETTY_PRINT), $error->toJSON([], JSON_PRETTY_PRINT), $error->toJSON(options: JSON_PRETTY_PRINT)])',
        ['\n', '\n', '\n'],
      ],
    ],
  );
});

test.run();
