import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { expectEach } from '../../support/expectations.js';
import { person, run } from '../../support/person.js';
import { php } from '../../support/php.js';
import { generated, withModels } from '../../support/project.js';

test('what went in comes out', async () => {
  const texts = [
    '{"name":"A"}',
    '{"x":{"0":1},"name":"A","nickname":null,"car":{"extras":{},"more":[]},"prices":{"0":1}}',
    '{"name":"A","\\u0000a":{"\\u0000":{}},"":9223372036854775807}',
  ];
  const answer = await withModels(
    { person },
    {},
    `return array_map(
    fn ($text) => [Person::fromJson($text)->toJSON(), json_encode(Person::fromJson($text))],
    json_decode(file_get_contents(__DIR__ . '/texts.json')),
  );`,
    { 'texts.json': texts },
  );
  assert.equal(
    answer,
    texts.map((text) => [text, text]),
  );
});

test('a key that starts with NUL is written, whichever way it came first into a process', async () => {
  const cwd = await generated({ person });
  const data = String.raw`['name' => 'A', 'prices' => ["\0a" => 1]]`;
  const stored = await php(cwd, `return base64_encode(serialize(new Person(${data})));`);
  for (const model of [
    `new Person(${data})`,
    `Person::fromValue(${data})`,
    String.raw`Person::fromValue((object) ['name' => 'A', 'prices' => (object) ["\0a" => 1]])`,
    String.raw`Person::fromJson('{"name":"A"}')->withPrices(["\0a" => 1])`,
    `Person::fromForm('name=A&prices[%00a]=1')`,
    `unserialize(base64_decode('${stored}'))`,
  ]) {
    assert.is(await php(cwd, `return (${model})->toJSON();`), '{"name":"A","prices":{"\\u0000a":1}}', model);
  }
});

test('$except takes schema names, $depth cuts, and a subclass can replace output', async () => {
  await expectEach(
    run,
    `
    class Shouting extends Person_Car { protected function serializeModel(): string { return strtoupper($this->model ?? ''); } }
    class Own extends Person {}
    $model = new Own(['name' => 'A', 'car' => Shouting::fromJson('{"model":"x"}'), 'tags' => [['id' => 1]]]);`,
    [
      ['$model->toArray()', { name: 'A', car: { model: 'X' }, tags: [{ id: 1 }] }],
      ["$model->toArray(['id', 'name'])", { car: { model: 'X' }, tags: [[]] }],
      ['$model->toArray([], 1)', { name: 'A', car: null, tags: null }],
      ["$model->toJSON(['car', 'tags'], JSON_PRETTY_PRINT)", '{\n    "name": "A"\n}'],
      ["$model->getRawModelDataInput()['car']", { model: 'x' }],
      [`short(Own::fromJson('{"name":"A"}'))`, 'Own'],
      ["short(Own::create('A')->withAge(1))", 'Own'],
    ],
  );
});

test.run();
