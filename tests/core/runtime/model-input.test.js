import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { expectEach, expectPhp } from '../../support/expectations.js';
import { run } from '../../support/person.js';
import { integer, listOf, object, ref, string, withModels } from '../../support/project.js';

test('fromJson is exact, and what is no JSON is a validation error', async () => {
  await expectEach(run, `$outcome = fn ($text) => violations(fn () => Person::fromJson($text));`, [
    [`$outcome('{"name":"A","car":[]}')`, ['/car type']],
    [`$outcome('{"name":"A","tags":{}}')`, ['/tags type']],
    [`$outcome('{"name":"A","tags":{"0":{}}}')`, ['/tags type']],
    [`$outcome('{"name":"A","age":1.0}')`, []],
    [`$outcome('{"name":')`, ['json']],
    [`$outcome('{"name":"A","x":' . str_repeat('[', 512) . str_repeat(']', 512) . '}')`, ['json']],
    [`$outcome("{\\"name\\":\\"\\xff\\"}")`, ['json']],
  ]);
});

test('the constructor takes arrays, objects and ready models at any depth', async () => {
  await expectEach(
    run,
    `
    $tag = new Person_TagsItem(['id' => 1]);
    $model = new Person(['name' => 'A', 'car' => ['extras' => []], 'prices' => [], 'tags' => [$tag, (object) ['id' => 2], []]]);`,
    [
      ['$model->toJSON()', '{"name":"A","car":{"extras":{}},"prices":{},"tags":[{"id":1},{"id":2},{}]}'],
      ['$model->getTags()[0] === $tag', true],
      ["(new Person(['name' => 'A', 'tags' => []]))->toJSON()", '{"name":"A","tags":[]}'],
    ],
  );
});

test('a value that JSON does not have is rejected, and isValid never throws', async () => {
  const answer = await run(
    `
    $loop = new \\stdClass();
    $loop->self = $loop;
    $odd = ["\\xff", NAN, STDIN_STAND_IN, $loop];
    return [
      array_map(fn ($value) => violations(fn () => new Person(['name' => 'A', 'x' => $value]))[0] !== '', $odd),
      array_map(Person::isValid(...), [...$odd, ['name' => 'A'], (object) ['name' => 'A', 'car' => []], [], null]),
    ];`.replace('STDIN_STAND_IN', 'fn () => 1'),
  );
  assert.equal(answer, [
    [true, true, true, true],
    [false, false, false, false, true, true, false, false],
  ]);
});

test('create takes named arguments: omitted is absent, and null is null where that is a value', async () => {
  await expectEach(run, '', [
    ["Person::create(name: 'A', prices: [1.5])->toJSON()", '{"name":"A","prices":{"0":1.5}}'],
    ["Person::create('A', age: null, nickname: null)->toJSON()", '{"name":"A","nickname":null}'],
    ["violations(fn () => Person::create('A', -1))", ['/age minimum']],
  ]);
});

test('a root that is not only an object gives what a getter would', async () => {
  const definitions = {
    cat: object({ lives: integer }, { required: ['lives'] }),
    dog: object({ bark: string }, { required: ['bark'] }),
  };
  const schemas = {
    cats: listOf(ref('cat'), { definitions }),
    word: string,
    pet: { oneOf: [ref('cat'), ref('dog'), integer], definitions },
    bag: { type: 'object' },
  };
  const answer = await withModels(
    schemas,
    {},
    `return dump([
    Cats::fromJson('[{"lives":9}]'), Word::fromJson('"a"'), Pet::fromJson('{"bark":"x"}'), Pet::fromJson('1.0'), Bag::fromJson('{"a":1}'),
    Word::isValid(1),
  ]);`,
  );
  assert.equal(answer, [
    [{ class: 'Cats_Cat', lives: 9 }],
    'a',
    { class: 'Pet_Dog', bark: 'x' },
    1,
    { class: 'Bag', additionalProperties: { a: 1 } },
    false,
  ]);
});

test('numbers are exact to 64 bits, and multipleOf is decimal', async () => {
  const text = `{"properties": {
    "max": {"maximum": 9007199254740993}, "min": {"minimum": -9223372036854775808}, "is": {"const": 9007199254740993},
    "cents": {"multipleOf": 0.01}, "huge": {"type": "integer"}, "wide": {"type": "integer", "maximum": 18446744073709551615}}}`;
  await expectPhp(
    { a: text },
    {},
    `
    $valid = fn ($text) => violations(fn () => A::fromJson("{{$text}}")) === [];
    $model = A::fromJson('{"huge": 1e30, "wide": 1e19}');`,
    [
      [
        `array_map($valid, [
      '"max":9007199254740993', '"max":9007199254740994', '"min":-9223372036854775808', '"min":-9223372036854775809',
      '"is":9007199254740993', '"is":9007199254740992', '"cents":19.99', '"cents":19.995', '"cents":1e300', '"cents":1e-300',
    ])`,
        [true, false, true, false, true, false, true, false, true, false],
      ],
      ['$model->getHuge() === PHP_INT_MAX', true],
      ['$model->getWide() === 1e19', true],
    ],
  );
});

test.run();
