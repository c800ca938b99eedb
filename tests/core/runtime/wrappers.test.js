import { test } from 'uvu';
import { expectEach, expectPhp } from '../../support/expectations.js';
import { person, run } from '../../support/person.js';
import { listOf, object, string } from '../../support/project.js';

const WRAPPERS = String.raw`
  class Box implements \JsonSerializable {
    public int $reads = 0;
    public function __construct(public mixed $content = null) {}
    public function jsonSerialize(): mixed { $this->reads++; return $this->content; }
  }
  $pairs = function (array ...$pairs) { foreach ($pairs as [$key, $value]) yield $key => $value; };
  $once = fn (array $members) => new \NoRewindIterator(new \ArrayIterator($members));
  $free = fn ($value) => substr((new Person(['name' => 'A', 'x' => $value]))->toJSON(), 16, -1);
  $refusal = fn ($value) => array_map(fn ($each) => "$each->pointer $each->message", thrown(fn () => $free($value))->getViolations());`;

test('a JsonSerializable and a Traversable are data at any depth', async () => {
  const setup = String.raw`${WRAPPERS}
    $tag = new Person_TagsItem(['id' => 1]);
    $both = new class ([1]) extends \ArrayObject implements \JsonSerializable { public function jsonSerialize(): mixed { return 'own'; } };
    $itself = new class implements \JsonSerializable { public $a = 1; private $b = 2; public function jsonSerialize(): mixed { return $this; } };`;
  await expectEach(run, setup, [
    [
      `Person::fromValue(new Box(['name' => new Box(new Box('A')), 'tags' => $once([new Box(['id' => 1])])]))->toJSON()`,
      '{"name":"A","tags":[{"id":1}]}',
    ],
    [
      `(new Person(['name' => 'A', 'car' => $once([]), 'tags' => $once([$once([])])]))->toJSON()`,
      '{"name":"A","car":{},"tags":[{}]}',
    ],
    [`(new Person(['name' => 'A', 'tags' => $once([$tag])]))->getTags()[0] === $tag`, true],
    [`[Person::isValid(new Box(['name' => 'A'])), Person::isValid(new Box(['name' => 1]))]`, [true, false]],
    [
      `violations(fn () => new Person(['name' => 'A', 'tags' => $once([['id' => new Box('1')]])]))`,
      ['/tags/0/id type'],
    ],
    ['$free([$both, $itself, new Box()])', '["own",{"a":1},null]'],
  ]);
});

test('the keys of a Traversable count as those of an array, and no member is lost', async () => {
  await expectEach(run, WRAPPERS, [
    [`$free($pairs([1, 'a'], ['b', 'c']))`, '{"1":"a","b":"c"}'],
    [`$free($pairs([0, 'a'], [1, 'b'], [0, 'c']))`, '["a","b","c"]'],
    [`$refusal([$pairs(['a', 1], ['a', 2])])`, ['/x/0 Invalid JSON for 0: A key is repeated in this Generator']],
    ['$refusal($pairs([1.5, 1]))', ['/x Invalid JSON for x: JSON has no key for this float']],
    [String.raw`$refusal(new Box(['a' => "\xff"]))`, ['/x/a Invalid JSON for a: Malformed UTF-8']],
  ]);
});

test('a cycle is a violation, and what an object throws is passed on', async () => {
  const setup = String.raw`${WRAPPERS}
    $ring = new Box();
    $ring->content = new Box($ring);
    $tree = new Box();
    $tree->content = [$tree, $tree];
    $broken = function () { yield 1; throw new \DomainException('own'); };`;
  await expectEach(run, setup, [
    ['$refusal($ring)', ['/x Invalid JSON for x: Maximum stack depth exceeded']],
    ['$refusal($tree)', [`/x${'/0'.repeat(511)} Invalid JSON for 0: Maximum stack depth exceeded`]],
    [`short(thrown(fn () => (new Person(['name' => 'A']))->withTags([$ring])))`, 'ErrorRegistryException'],
    ['thrown(fn () => $free($broken()))->getMessage()', 'own'],
    [`Person::isValid(['name' => 'A', 'x' => $broken()])`, false],
  ]);
});

test('each is read once, and a generator can be given again', async () => {
  const setup = `${WRAPPERS}
    $box = new Box([]);
    $tags = $pairs([0, ['id' => 1]]);
    $model = new Person(['name' => 'A', 'car' => $box]);`;
  await expectPhp({ person }, { immutable: false, populate: true, builders: true }, setup, [
    ['$box->reads', 1],
    [`Person::isValid(['name' => 'A', 'tags' => $tags])`, true],
    [`(new PersonBuilder(['name' => 'A', 'tags' => $tags]))->validate()->toJSON()`, '{"name":"A","tags":[{"id":1}]}'],
    [`violations(fn () => $model->populate(['tags' => $once([1])]))`, ['/tags/0 type']],
    [`$model->populate(['tags' => $once([['id' => 2]])])->toJSON()`, '{"name":"A","car":{},"tags":[{"id":2}]}'],
  ]);
});

test('dates, enums, files and the results of filters keep their meaning', async () => {
  const binary = { ...string, format: 'binary' };
  const a = object({
    price: { filter: 'box' },
    scan: binary,
    pages: listOf(binary),
  });
  const filters = {
    box: { call: 'T\\Price::of', accepts: ['integer'], returns: 'T\\Price', serialize: 'T\\Price::cents' },
  };
  const setup = String.raw`${WRAPPERS}
    final class Price extends Box { public static function of(int $cents): self { return new self($cents); }
      public static function cents(self $price): int { return $price->content; } }
    enum Size: string implements \JsonSerializable { case Big = 'big'; public function jsonSerialize(): mixed { return 0; } }
    $day = new class ('2024-05-06') extends \DateTime implements \JsonSerializable { public function jsonSerialize(): mixed { return 0; } };
    $price = new Price(5);
    $model = A::fromValue($once(['price' => $price, 'size' => Size::Big, 'pages' => $once([new Runtime\File('b', 'b.png')])]));`;
  await expectPhp(
    { api: { openapi: '3.1.0', components: { schemas: { A: a, B: object({ day: { ...string, format: 'date' } }) } } } },
    { filters },
    setup,
    [
      [
        `[B::fromValue($once(['day' => $day]))->getDay(), $model->getPrice() === $price, $model->getRawModelDataInput()['size']]`,
        ['2024-05-06', true, 'big'],
      ],
      [
        String.raw`[$model->getPages(), Runtime\Model\FileNames::membersOf($model)['pages'][0]->name]`,
        [['b'], 'b.png'],
      ],
      [String.raw`violations(fn () => new A(['x' => new \SplTempFileObject()]))`, ['/x json']],
    ],
  );
});

test.run();
