import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { expectEach, expectPhp } from '../../support/expectations.js';
import { write } from '../../support/folders.js';
import { php } from '../../support/php.js';
import { integer, listOf, object, string, withModels } from '../../support/project.js';
import { documents, objects, oracle, ROUNDS, sample, schemas } from '../../support/random.js';
import { generateCases } from '../../support/verdicts.js';

const order = object(
  {
    id: { ...integer, readOnly: true },
    card: string,
    address: string,
    note: string,
    items: listOf(object({ n: integer }), { uniqueItems: true }),
    next: { $ref: '#' },
  },
  { dependencies: { card: ['address'] }, maxProperties: 3 },
);
const run = (source, options = { immutable: false }) => withModels({ order }, options, source);

test("a setter checks the whole object's rules, and a failed one changes nothing", async () => {
  await expectEach(
    run,
    `
    $model = new Order(['id' => 1]);`,
    [
      ["violations(fn () => $model->setCard('x'))", ['/card dependencies']],
      ['$model->getCard()', null],
      ["$model->setAddress('a')->setCard('x') === $model", true],
      ["violations(fn () => $model->setNote('n'))", ['maxProperties']],
      ['violations(fn () => $model->withoutAddress())', ['/card dependencies']],
      ['$model->getRawModelDataInput()', { id: 1, address: 'a', card: 'x' }],
      ["method_exists($model, 'setId')", false],
    ],
  );
});

test("a change to a nested model shows in its parent, and is refused if it breaks the parent's rules", async () => {
  await expectEach(
    run,
    `
    $model = Order::fromJson('{"next":{"items":[{"n":1},{"n":2}]}}');
    $item = $model->getNext()->getItems()[1];
    $model->setNote('x');
    $item->setN(3);`,
    [
      ['violations(fn () => $item->setN(1))', ['/items uniqueItems']],
      ['$item->getN()', 3],
      ['$model->toJSON()', '{"next":{"items":[{"n":1},{"n":3}]},"note":"x"}'],
      ["$model->getRawModelDataInput()['next']", { items: [{ n: 1 }, { n: 3 }] }],
    ],
  );
});

test('copies share nothing, a replaced model is free, and none comes to hold itself', async () => {
  await expectEach(
    run,
    `
    $item = new Order_ItemsItem(['n' => 1]);
    $model = new Order(['items' => [$item, ['n' => 2]]]);
    $copies = [clone $model, $model->withNote('x'), unserialize(serialize($model))];
    $item->setN(5);
    $copies[2]->getItems()[0]->setN(7);
    $shown = $model->toJSON();
    $model->setItems([])->setNext($model);
    $item->setN(2);`,
    [
      ['$shown', '{"items":[{"n":5},{"n":2}]}'],
      ["array_map(fn ($copy) => $copy->toArray()['items'][0]['n'], $copies)", [1, 1, 7]],
      ['$model->toJSON()', '{"items":[],"next":{"items":[]}}'],
    ],
  );
});

test('populate is all or nothing, also on an immutable model', async () => {
  await expectEach(
    (source) => run(source, { populate: true }),
    `
    $model = new Order();
    $model->populate(['card' => 'x', 'address' => 'a']);`,
    [
      ["violations(fn () => $model->populate(['card' => 'y', 'note' => 1]))", ['/note type']],
      ['$model->toJSON()', '{"card":"x","address":"a"}'],
      ["method_exists($model, 'setCard')", false],
    ],
  );
});

test('a builder collects unchecked values: arrays, builders and models', async () => {
  const answer = await run(
    `
    $builder = (new OrderBuilder())->setCard('x')->setNext(new OrderBuilder());
    $before = [$builder->getCard(), $builder->getAddress(), violations($builder->validate(...)), $builder instanceof Runtime\\Interfaces\\BuilderInterface];
    $items = (new OrderBuilder())->setItems([['n' => 1], (new Order_ItemsItemBuilder())->setN(2), new Order_ItemsItem()]);
    return [$before, $builder->setAddress('a')->setNext($items)->validate()->toJSON()];`,
    { builders: true },
  );
  assert.equal(answer, [
    ['x', null, ['/card dependencies'], true],
    '{"card":"x","next":{"items":[{"n":1},{"n":2},{}]},"address":"a"}',
  ]);
});

const APPLY_CHANGES = String.raw`
function modelsIn(mixed $value): array {
  if (!$value instanceof Runtime\Interfaces\JSONModelInterface) { return is_array($value) ? array_merge([], ...array_map(modelsIn(...), array_values($value))) : []; }
  $getters = array_filter(array_keys((array) getters($value::class)), fn ($name) => !preg_match('/Property$|^getPattern/', $name));
  return [$value, ...modelsIn(array_map(fn ($name) => $value->$name(), $getters))];
}
$steps = [];
foreach (json_decode(file_get_contents(__DIR__ . '/jobs.json')) as $index => [$text, $changes]) {
  $root = ("T\\C$index\\Root")::fromJson($text);
  foreach (is_object($root) && short($root) === 'Root' ? $changes : [] as [$which, $key, $value]) {
    $models = modelsIn($root);
    $model = $models[$which % count($models)];
    $before = [$root->toJSON(), dump($root)];
    $setter = method_exists($model, "set$key") ? fn () => $model->{"set$key"}($value) : fn () => $model->populate([$key => $value]);
    try {
      $error = thrown($which % 2 ? $setter : fn () => $model->populate([$key => $value]));
    } catch (\TypeError $error) {
      str_contains($error->getMessage(), "::set") || throw $error;
    }
    $isConsistent = $error ? $before === [$root->toJSON(), dump($root)] : json_encode($root) === $root->toJSON() && dump($root) == dump($root::fromJson($root->toJSON()));
    $steps[] = [$index, $error === null, $root->toJSON(), $isConsistent];
  }
}
return $steps;`;

test('after any change a model is valid by ajv, or the change threw and it is as before', async () => {
  const change = fc.tuple(fc.nat(7), fc.constantFrom('a', 'b', 'c', 'ab', '1'), documents);
  for (const seed of ROUNDS) {
    const starts = sample(objects, 150, seed);
    const cases = sample(schemas(false), 150, seed)
      .map((schema) => ({ schema, validate: oracle(schema) }))
      .map((entry) => ({
        ...entry,
        start: starts
          .filter((value) => entry.validate(value))
          .sort((a, b) => JSON.stringify(b).length - JSON.stringify(a).length)[0],
      }))
      .filter(({ start }) => start);
    const { cwd } = await generateCases(cases, { immutable: false, populate: true });
    write(cwd, {
      'jobs.json': cases.map(({ start }, index) => [JSON.stringify(start), sample(change, 20, seed + index)]),
    });
    const steps = await php(cwd, APPLY_CHANGES);
    assert.ok(steps.some(([, passed]) => passed) && steps.some(([, passed]) => !passed));
    const wrong = steps.filter(
      ([index, , json, isConsistent]) => !isConsistent || !cases[index].validate(JSON.parse(json)),
    );
    assert.equal(
      wrong.slice(0, 1).map(([index, ...step]) => [JSON.stringify(cases[index].schema), ...step]),
      [],
      `seed ${seed}`,
    );
  }
});

test('a change to a default model, or to one behind dropped items, shows in the output', async () => {
  const part = object({ n: integer });
  const a = object({ meta: { ...part, default: {} }, kept: listOf(part, { filter: 'notEmpty' }), name: string });
  await expectPhp(
    { a },
    { immutable: false },
    `
    $model = A::fromJson('{"kept": [{}, {"n": 1}]}');
    $meta = $model->getMeta();
    $untouched = $model->setName('x')->toJSON();
    $meta->setN(5);
    $model->getKept()[0]->setN(2);`,
    [
      ['$untouched', '{"kept":[{"n":1}],"name":"x"}'],
      ['$model->toJSON()', '{"kept":[{"n":2}],"name":"x","meta":{"n":5}}'],
      ['$model->getMeta() === $meta', true],
      ['$model->withoutMeta()->getMeta()->getN()', null],
    ],
  );
});

test('a change keeps what the filters of other properties gave', async () => {
  const a = object({
    at: { type: ['string', 'null'], filter: { filter: 'dateTime', convertNullToNow: true } },
    name: string,
  });
  await expectPhp(
    { a },
    { immutable: false },
    `
    $model = new A(['at' => null]);
    $at = $model->getAt();
    usleep(2000);`,
    [
      ["$model->setName('x')->getAt() == $at", true],
      ["$model->withName('y')->getAt() == $at", true],
      [`$model->setAt(new \\DateTime())->getAt() == $at`, false],
    ],
  );
});

test("a subclass's constructor runs however the model is made", async () => {
  await expectEach(
    run,
    `
    $class = get_class(new class () extends Order {
        public bool $ran = false;

        public function __construct(array $data = [])
        {
            parent::__construct($data);
            $this->ran = true;
        }
    });
    $model = $class::fromJson('{"more": {}, "items": []}');`,
    [
      ['$model->ran', true],
      ['$model->toJSON()', '{"more":{},"items":[]}'],
      ['$class::create(id: 1)->ran', true],
    ],
  );
});

test('a model can end while it holds undeclared models, and its id can pass to another', async () => {
  const inner = { type: 'object', properties: { x: { type: 'integer' } }, additionalProperties: { $ref: '#' } };
  await expectPhp(
    { doc: { type: 'object', properties: { n: { type: 'integer' } }, additionalProperties: inner } },
    { immutable: false },
    `$make = fn () => Doc::fromJson('{"k":{"x":1,"l":{"m":{"x":2}}}}');
    for ($round = 0; $round < 200; $round++) {
        $model = $make();
        $model->getAdditionalProperties()['k']->getAdditionalProperties()['l']->getAdditionalProperties();
        unset($model);
    }
    $orphan = $make()->getAdditionalProperties()['k'];
    $other = $make();
    $other->getAdditionalProperties()['k']->setX(3);
    $orphan->setX(4);`,
    [["[$orphan->getX(), $other->toArray()['k']['x']]", [4, 3]]],
  );
});

test.run();
