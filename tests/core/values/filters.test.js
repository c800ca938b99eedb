import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { expectPhp } from '../../support/expectations.js';
import { diagnosticsOf, integer, listOf, object, string, withModels } from '../../support/project.js';

const filtered = (filter, rest = string) => ({ ...rest, filter });

test('a filter runs after the type check and before the others, on defaults too, wherever the property stands', async () => {
  const schema = {
    ...object({
      name: { ...filtered('trim'), minLength: 2 },
      byDefault: { ...filtered('trim'), default: ' x ' },
      list: listOf(filtered('trim'), { filter: 'notEmpty', maxItems: 2 }),
      some: filtered('trim', { type: ['string', 'integer'] }),
      orNull: { anyOf: [filtered('trim'), { type: 'null' }] },
    }),
    allOf: [object({ inherited: filtered('trim') })],
  };
  await expectPhp(
    { a: schema, outer: object({ a: { $ref: 'a.json' } }) },
    {},
    `
    $data = ['name' => ' ab ', 'list' => ['', ' a', '', ' '], 'some' => 1, 'orNull' => ' o', 'inherited' => 'i '];
    $model = new A($data);`,
    [
      ['$model->getByDefault()', 'x'],
      [
        "(new Outer(['a' => $data]))->toArray()['a']",
        { name: 'ab', list: ['a', ''], some: 1, orNull: 'o', inherited: 'i' },
      ],
      ['$model->getRawModelDataInput() === $data', true],
      ["violations(fn () => new A(['name' => ' a ', 'list' => 1]))", ['/name minLength', '/list type']],
    ],
  );
});

test('dateTime, with each of its options', async () => {
  const date = (options, type = 'string') => filtered({ filter: 'dateTime', ...options }, { type });
  const schema = object(
    {
      plain: date({}, ['string', 'integer']),
      now: date({ convertNullToNow: true }, ['string', 'null']),
      empty: date({ convertEmptyValueToNull: true }),
      denied: date({ denyEmptyValue: true }),
      german: date({ createFromFormat: '!d.m.Y' }),
      atom: date({ outputFormat: 'ATOM' }),
    },
    { required: ['plain'] },
  );
  const answer = await withModels(
    { a: schema },
    {},
    `
    $model = new A(['plain' => 86400, 'now' => null, 'empty' => '', 'german' => '03.02.2020', 'atom' => new \\DateTime('2020-01-01Z')]);
    [$error] = thrown(fn () => new A(['plain' => 1, 'denied' => '']))->getErrors();
    return [getters(A::class)->getPlain, abs($model->getNow()->getTimestamp() - time()) < 60, $model->toArray(['now']), short($error), short($error->getFilterException())];`,
  );
  const output = {
    plain: '1970-01-02T00:00:00+0000',
    empty: null,
    german: '03.02.2020',
    atom: '2020-01-01T00:00:00+00:00',
  };
  assert.equal(answer, ['DateTime', true, output, 'InvalidFilterValueException', 'InvalidArgumentException']);
});

const filters = {
  money: {
    call: 'T\\Money::parse',
    accepts: ['string'],
    returns: 'T\\Money',
    serialize: 'T\\Money::format',
    options: object({ currency: string }, { required: ['currency'] }),
  },
  length: { call: 'T\\Money::length', accepts: ['string'], returns: 'int', serialize: 'T\\Money::dots' },
  trim: { call: 'T\\Money::shout', accepts: ['string'] },
};
const MONEY = `
  class Money {
    public static array $calls = [];
    public function __construct(public string $text) {}
    public static function parse(string $value, array $options): self { self::$calls[] = $value; return new self("$value {$options['currency']}"); }
    public static function format(self $money, array $options): string { return strtok($money->text, ' '); }
    public static function shout(string $value): string { self::$calls[] = $value; return strtoupper($value); }
    public static function length(string $value): int { return strlen($value); }
    public static function dots(int $count): string { return str_repeat('.', $count); }
    public static function isEven(string $value): bool { return strlen($value) % 2 === 0; }
  }`;

test('your own filters run in order, once for each value, and a transformed value skips them', async () => {
  const schema = object({ price: { ...filtered(['trim', { filter: 'money', currency: 'EUR' }]), pattern: '^[A-Z]' } });
  await expectPhp(
    { a: schema },
    { filters },
    `${MONEY}
    $model = new A(['price' => 'five']);
    $ready = $model->withPrice(new Money('SIX USD'));`,
    [
      ['Money::$calls', ['five', 'FIVE']],
      ['getters(A::class)', { getPrice: '?Money' }],
      ['$model->getPrice()->text', 'FIVE EUR'],
      ['$model->toJSON()', '{"price":"FIVE"}'],
      ['$ready->getPrice()->text', 'SIX USD'],
      ['$ready->toJSON()', '{"price":"SIX"}'],
    ],
  );
});

test('checks on the input type run before a transforming filter, and those on the output type after', async () => {
  const schema = object({ word: { ...filtered('length'), pattern: '^a', maximum: 3 } }, { required: ['word'] });
  await expectPhp(
    { a: schema },
    { filters },
    `${MONEY}
    $verdicts = array_map(fn ($word) => violations(fn () => new A(['word' => $word])), ['b', 'abcd', 2, 4]);`,
    [
      ['$verdicts', [['/word pattern'], ['/word maximum'], [], ['/word maximum']]],
      ['getters(A::class)', { getWord: 'int' }],
      ["(new A(['word' => 'ab']))->toJSON()", '{"word":".."}'],
    ],
  );
});

test('a filter that cannot work is an error at generation time', async () => {
  const faults = [
    [filtered('trm'), /no filter "trm"/],
    [filtered('trim', integer), /takes string, which this value never is/],
    [filtered('money'), /does not take the options/],
    [filtered({ filter: 'dateTime', denyEmpty: true }), /does not take the options/],
    [filtered(['dateTime', 'length']), /only one transforming filter/],
    [filtered('list', { type: 'array' }), /the filter of an array cannot/],
  ];
  const list = { call: 'T\\A::b', returns: 'T\\A', serialize: 'T\\A::c' };
  for (const [schema, message] of faults) {
    const [diagnostic] = await diagnosticsOf({ a: object({ x: schema }) }, { filters: { ...filters, list } });
    assert.match(diagnostic.message, message);
    assert.equal([diagnostic.severity, diagnostic.pointer], ['error', '/properties/x/filter']);
  }
});

test('your own formats', async () => {
  const formats = { sku: { pattern: '^[A-Z]{3}-\\d+$' }, even: { call: 'T\\Money::isEven' } };
  const schema = object({ a: { format: 'sku' }, b: { format: 'even' }, c: { format: 'unknown' } });
  const answer = await withModels(
    { a: schema },
    { formats },
    `${MONEY}
    return [violations(fn () => new A(['a' => 'ABC-1', 'b' => 'xx', 'c' => ''])), violations(fn () => new A(['a' => 'abc', 'b' => 'x']))];`,
  );
  assert.equal(answer, [[], ['/a format', '/b format']]);
  assert.match(
    (await diagnosticsOf({ a: schema }, { formats: { sku: { pattern: '(' } } }))[0].message,
    'not an ECMA-262 pattern',
  );
});

test.run();
