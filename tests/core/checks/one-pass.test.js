import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { generate } from '../../../core/library.ts';
import { folderWith } from '../../support/folders.js';
import { php } from '../../support/php.js';
import { integer, listOf, number, object, ref, withModels } from '../../support/project.js';
import { generateWithRelease, hasRelease } from '../../support/released.js';
import { testIf } from '../../support/skipping.js';

const mapOf = (values) => ({ type: 'object', additionalProperties: values });

test('too large a number is found in a value that the file of another schema reads', async () => {
  // With this many values, a schema is not copied into the classes that refer to it.
  const letter = { enum: [...'abcdefghijklmnop'] };
  const definitions = {
    amount: { anyOf: [number, mapOf(letter)] },
    count: { anyOf: [integer, mapOf(letter)] },
    list: { anyOf: [{ type: 'array' }, mapOf(letter)] },
    map: { anyOf: [mapOf(letter), { type: 'object' }] },
  };
  const a = object(Object.fromEntries(Object.keys(definitions).map((key) => [key, ref(key)])), { definitions });
  const source = `return array_map(
    fn ($text) => violations(fn () => A::fromJson($text)),
    ['{"amount": 1e999}', '{"count": -1e999}', '{"list": [1e999]}', '{"map": {"x": 1e999}}', '{"amount": 1.5}'],
  );`;
  const expected = [['/amount json'], ['/count json'], ['/list/0 json'], ['/map/x json'], []];
  assert.equal(await withModels({ a }, {}, source), expected);
});

test('an integer beyond 64 bits is no case of an open enum', async () => {
  const a = object({ level: { anyOf: [{ enum: [0, 1] }, integer] } });
  const source = `return [
    A::fromJson('{"level": 18446744073709551616}')->getLevel() === PHP_INT_MAX,
    A::fromJson('{"level": 1.0}')->getLevel()->value,
    violations(fn () => A::fromJson('{"level": 1e999}')),
  ];`;
  assert.equal(await withModels({ a }, { enums: true }, source), [true, 1, ['/level json']]);
});

test('a default that holds an infinite number has the nearest that JSON can hold', async () => {
  const range = object({ min: number, max: number, steps: listOf(number) });
  const a = JSON.stringify(object({ range: { ...range, default: 'DEFAULT' } }));
  const schemas = { 'a.yaml': a.replace('"DEFAULT"', '{ min: -.inf, max: .inf, steps: [1, .inf] }') };
  const source = `$range = A::fromJson('{}')->getRange();
    return [$range->getMin(), $range->getMax(), $range->getSteps()];`;
  const { MAX_VALUE } = Number;
  assert.equal(await withModels(schemas, {}, source), [-MAX_VALUE, MAX_VALUE, [1, MAX_VALUE]]);
});

testIf(hasRelease('0.2.0'), 'release 0.2.0 in the history')(
  'classes of release 0.2.0 still check their data beside a newer shared runtime',
  async () => {
    const target = (name) => ({ source: 'schemas', output: `out/${name}`, namespace: `T\\${name}` });
    const config = {
      targets: { old: target('Old'), fresh: target('Fresh') },
      runtime: { output: 'out/Runtime', namespace: 'T\\Runtime' },
    };
    const cwd = folderWith({ 'modelwright.yml': config, 'schemas/a.json': object({ n: { ...integer, minimum: 1 } }) });
    generateWithRelease('0.2.0', cwd);
    assert.ok((await generate({ cwd, only: ['fresh'] })).ok);
    const source = `return array_map(
    fn ($class) => [$class::fromJson('{"n": 1}')->getN(), violations(fn () => $class::fromJson('{"n": 0}'))],
    [Old\\A::class, Fresh\\A::class],
  );`;
    assert.equal(await php(cwd, source), Array(2).fill([1, ['/n minimum']]));
  },
);

test('a class without a pass is filled from trusted data, and gives up on any other', async () => {
  const a = object({ s: { type: 'string', filter: 'trim' } });
  const source = `$data = (object) ['s' => 'x'];
    try {
        A::hydrateInOnePass($data, false);
    } catch (\\ValueError) {
        return A::hydrateInOnePass($data)->getS();
    }
    return 'accepted without a check';`;
  assert.equal(await withModels({ a }, {}, source), 'x');
});

test('a subclass that overrides hydrate as the releases declared it still loads, and is asked', async () => {
  const source = String.raw`
    class Own extends A {
        public static int $calls = 0;
        public static function hydrate(\stdClass $data): A { self::$calls++; return parent::hydrate($data); }
    }
    return [Own::fromJson('{"n": 2}')->getN(), Own::$calls, A::hydrate((object) ['n' => 3])->getN()];`;
  assert.equal(await withModels({ a: object({ n: integer }) }, {}, source), [2, 1, 3]);
});

test.run();
