import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { expectEach } from '../../support/expectations.js';
import { person, run } from '../../support/person.js';
import { withModels } from '../../support/project.js';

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
