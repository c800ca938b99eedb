import { test } from 'uvu';
import { expectPhp } from '../../support/expectations.js';
import { integer, listOf, object, ref, string } from '../../support/project.js';

const row = object({ id: { ...integer, minimum: 0 }, label: { ...string, format: 'counted' } });
const COUNTING = { formats: { counted: { call: 'T\\Count::one' } } };
const setupFor = (members) => `
  class Count { public static int $calls = 0; public static function one(string $text): bool { return ++self::$calls > 0; } }
  function looks(\\Closure $change): string { Count::$calls = 0; $change(); return Count::$calls < 20 ? 'few' : 'all'; }
  $a = new A([${members}, 'rows' => array_map(fn ($id) => ['id' => $id, 'label' => 'x'], range(0, 99))]);`;
const isCurrent = ['$a == A::fromJson($a->toJSON())', true];

test('a change leaves a long list alone, unless a rule spans the member', async () => {
  const a = object(
    { name: { ...string, minLength: 1 }, kind: string, note: string, rows: listOf(row, { uniqueItems: true }) },
    {
      required: ['rows'],
      maxProperties: 3,
      if: { required: ['kind'] },
      then: { properties: { rows: { maxItems: 50 } } },
    },
  );
  await expectPhp({ a }, COUNTING, setupFor("'name' => 'a'"), [
    ["looks(fn () => $a->withName('b'))", 'few'],
    ['looks(fn () => $a->withoutName())', 'few'],
    ["$a->withName('b')->getRows() === $a->getRows()", true],
    ["$a->withNote('n')->withName('b') == A::fromValue(['name' => 'b', 'note' => 'n'] + $a->toArray())", true],
    ["array_keys($a->withoutName()->withNote('n')->toArray())", ['rows', 'note']],
    ["violations(fn () => $a->withName(''))", ['/name minLength']],
    ["violations(fn () => $a->withKind('k'))", ['/rows maxItems']],
    ["violations(fn () => $a->withRows([$a->getRows()[0]])->withKind('k')->withNote('n'))", ['maxProperties']],
  ]);
});

test("a user's filter never gets a sample, and a copy has dates of its own", async () => {
  const a = object(
    { name: string, parts: { ...listOf(integer), filter: 'fourth' } },
    { additionalProperties: { ...string, filter: 'dateTime' } },
  );
  const setup = `
    class Own { public static function fourth(array $parts): array { return $parts[3] > 0 ? $parts : []; } }
    $a = new A(['parts' => [1, 1, 1, 1], 'day' => '2024-01-01']);
    $day = $a->getAdditionalProperty('day');
    $a->withName('b')->getAdditionalProperty('day')->modify('+1 day');`;
  await expectPhp({ a }, { filters: { fourth: { call: 'T\\Own::fourth' } } }, setup, [["$day->format('d')", '01']]);
});

test('a map with numeric keys stays an object when one of its models changes', async () => {
  const definitions = {
    map: { type: ['object', 'integer'], additionalProperties: ref('node') },
    node: { allOf: [ref('map')], properties: { x: integer } },
  };
  const setup = `$a = A::fromJson('{"kids":{"0":{"x":1}}}'); $a->getKids()[0]->setX(2);`;
  await expectPhp({ a: object({ kids: ref('map') }, { definitions }) }, { immutable: false }, setup, [
    ['$a->toJSON()', '{"kids":{"0":{"x":2}}}'],
  ]);
});

test('a list that no short sample satisfies is checked as a whole', async () => {
  const a = object({ name: string, rows: listOf(row, { minItems: 100 }) });
  await expectPhp({ a }, COUNTING, setupFor("'name' => 'a'"), [["$a->withName('b')->toArray()['name']", 'b']]);
});

test("a row's setter leaves the other rows alone, and reaches the models around it", async () => {
  const a = object({ home: object({ city: string }), spare: { $ref: '#/allOf/0/properties/home' }, rows: listOf(row) });
  const strict = { allOf: [a, object({ rows: listOf(object({ id: { maximum: 500 } })) })] };
  const setup = `${setupFor("'home' => ['city' => 'Bonn']")} $home = $a->getHome();`;
  await expectPhp({ a: strict, outer: object({ a: { $ref: 'a.json' } }) }, { ...COUNTING, immutable: false }, setup, [
    ["[$outer = new Outer(['a' => $a]), looks(fn () => $a->getRows()[70]->setId(7))][1]", 'few'],
    ["$outer->toArray()['a']['rows'][70]['id']", 7],
    ['violations(fn () => $a->getRows()[70]->setId(501))', ['/id maximum']],
    ["looks(fn () => $home->setCity('Ulm'))", 'few'],
    ["$a->setSpare($home)->getHome()->setCity('Rom') ? $outer->toArray()['a']['spare'] : null", { city: 'Rom' }],
    [
      "$a->setHome(new ($home::class)()) && $home->setCity('Linz') ? $a->toArray(['rows']) : null",
      { home: [], spare: { city: 'Linz' } },
    ],
    isCurrent,
  ]);
});

test("a rule that compares rows still sees a row's change", async () => {
  for (const [rules, violation] of [
    [{ uniqueItems: true }, '/rows uniqueItems'],
    [{ contains: object({ id: { const: 70 } }) }, '/rows contains'],
    [
      { anyOf: [{ items: object({ id: { maximum: 0 } }) }, { contains: object({ id: { const: 70 } }) }] },
      '/rows anyOf',
    ],
    [{ not: { items: object({ id: { not: { const: 70 } } }) } }, '/rows not'],
  ]) {
    const a = object({ name: string, rows: listOf(row, rules) });
    await expectPhp({ a }, { ...COUNTING, immutable: false }, setupFor("'name' => 'a'"), [
      ['violations(fn () => $a->getRows()[70]->setId(80))', [violation]],
      isCurrent,
    ]);
  }
});

test.run();
