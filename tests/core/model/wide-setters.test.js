import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { expectAlarms } from '../../support/changes.js';
import { expectPhp } from '../../support/expectations.js';
import { FILTER_RESULTS } from '../../support/filter-results.js';
import { write } from '../../support/folders.js';
import { description } from '../../support/harbour-api.js';
import { integer, listOf, object, string } from '../../support/project.js';
import { typeErrors, typescriptModels } from '../../support/typescript.js';

const WIDE = { wideSetters: true, immutable: false, builders: true, enums: true, dateTimes: true };
const mapOf = (schema) => ({ type: 'object', additionalProperties: schema });
const state = { enum: ['draft', 'sent'] };
const day = { ...string, format: 'date' };
const line = object({ amount: { ...integer, minimum: 1 } });
const NULL_AS_EMPTY = { implicitNull: true, defaultArraysToEmptyArray: true };

test('every way in takes the value of an enum, and a wrong one is a violation', () => {
  const properties = { state, rank: { enum: [1, 2, null] }, states: listOf(state), byName: mapOf(state) };
  const a = object(properties, { required: ['state'], additionalProperties: state });
  return expectPhp({ a }, WIDE, "$a = new A(['state' => 'draft']);", [
    ["A::create('sent', rank: 2)->getRank()->value", 2],
    ["A::create('sent', rank: null)", { state: 'sent', rank: null }],
    ['A::create(A_State::Sent)', { state: 'sent' }],
    ["$a->withState('sent')->getState()->name", 'Sent'],
    ["$a->withStates(['sent', A_StatesItem::Draft])->toArray()['states']", ['sent', 'draft']],
    ["$a->withByName(['sent'])->toJSON()", '{"state":"draft","byName":{"0":"sent"}}'],
    ["(clone $a)->setAdditionalProperty('x', 'sent')->getAdditionalProperty('x')->name", 'Sent'],
    ["violations(fn () => $a->setState('lost'))", ['/state enum']],
    ["violations(fn () => A::create('sent', states: ['lost']))", ['/states/0 enum']],
    ['getters(A::class)->getState', 'A_State'],
  ]);
});

test('a nested model may be given as its data or its builder', () =>
  expectPhp({ a: object({ first: line, lines: listOf(line) }) }, WIDE, '$a = new A();', [
    ["$a->withFirst(['amount' => 2])->getFirst()->getAmount()", 2],
    ['$a->withFirst([])->toJSON()', '{"first":{}}'],
    ["A::create(first: (object) ['amount' => 2])", { first: { amount: 2 } }],
    ['$a->withFirst((new A_FirstBuilder())->setAmount(2))', { first: { amount: 2 } }],
    ["$a->withLines([['amount' => 2], new A_LinesItem()])->toJSON()", '{"lines":[{"amount":2},{}]}'],
    ['$a->withFirst($first = new A_First())->getFirst() === $first', true],
    ["violations(fn () => $a->setFirst(['amount' => 0]))", ['/first/amount minimum']],
  ]));

test('a date may have any class, also beside filters, or be a text', () => {
  const due = { ...string, filter: { filter: 'dateTime', createFromFormat: '!d.m.Y' } };
  const schemas = { a: object({ day }), b: object({ day, days: listOf(day), due, dues: mapOf(due) }) };
  const setup = `
    final class Moment extends \\DateTime {}
    $mutable = new Moment('2024-03-01');
    $immutable = new \\DateTimeImmutable('2024-03-01');`;
  return expectPhp(schemas, WIDE, setup, [
    ['(new A())->withDay($mutable)', { day: '2024-03-01' }],
    ["A::create(day: '2024-03-01')->getDay()::class", 'DateTimeImmutable'],
    [
      "new B(['day' => $mutable, 'days' => [$mutable], 'due' => $mutable])",
      { day: '2024-03-01', days: ['2024-03-01'], due: '01.03.2024' },
    ],
    ["(new B(['day' => $mutable, 'due' => $mutable]))->getDue() === $mutable", true],
    ['B::create(day: $mutable, due: $immutable)', { day: '2024-03-01', due: '01.03.2024' }],
    ["(new B())->setDays([$mutable, $immutable, '2024-03-01'])", { days: Array(3).fill('2024-03-01') }],
    ["(new B())->setDues([$immutable, '02.03.2024'])->toJSON()", '{"dues":{"0":"01.03.2024","1":"02.03.2024"}}'],
    ['(new BBuilder())->setDay($mutable)->setDue($immutable)->validate()', { day: '2024-03-01', due: '01.03.2024' }],
    ["violations(fn () => (new B())->setDay('soon'))", ['/day format']],
    ["violations(fn () => (new B())->setDue('soon'))", ['/due filter']],
  ]);
});

test('a filter takes its input as well as its result', () =>
  expectPhp(
    { a: FILTER_RESULTS.schema },
    { ...WIDE, filters: FILTER_RESULTS.filters },
    "require __DIR__ . '/convert.php'; $a = new A();",
    [
      ["[$a->withList('a,b')->getList(), $a->withList(['a', 'b'])->getList()]", Array(2).fill(['a', 'b'])],
      ["$a->withLists(['a,b', ['c']])->getLists()", [['a', 'b'], ['c']]],
      ["A::create(list: 'a', count: '3', lists: ['b'])", { list: 'a', count: '3', lists: ['b'] }],
      ['$a->withCount(null)', { count: 'none' }],
    ],
    { 'convert.php': FILTER_RESULTS.php },
  ));

test('a file gives its bytes, and not its path', () => {
  const binary = { ...string, format: 'binary' };
  const api = description({
    Scan: object({ file: binary, pages: listOf(binary), cover: { ...binary, nullable: true } }),
  });
  return expectPhp(
    { api },
    WIDE,
    "$file = new \\SplFileInfo(__DIR__ . '/scan.txt');",
    [
      // A callback of PHP's own converts arguments, as a caller without strict_types does.
      ['array_map((new Scan())->withFile(...), [$file])[0]->getFile()', 'bytes'],
      [
        "(new Scan())->setPages([$file, fopen($file->getPathname(), 'rb'), 'text'])->getPages()",
        ['bytes', 'bytes', 'text'],
      ],
      ['Scan::create(file: $file, cover: $file)', { file: 'bytes', cover: 'bytes' }],
      ['Scan::create(cover: null)', { cover: null }],
      ['(new ScanBuilder())->setFile($file)->validate()->getFile()', 'bytes'],
      ['violations(fn () => (new Scan())->withFile(1))', ['/file type']],
    ],
    { 'scan.txt': 'bytes' },
  );
});

test('null for a list that reads as empty is taken in both languages', async () => {
  const schemas = { a: object({ tags: listOf(string) }) };
  await expectPhp(schemas, { ...WIDE, ...NULL_AS_EMPTY }, '', [
    ["(new A(['tags' => ['x']]))->setTags(null)->getTags()", []],
  ]);
  for (const wideSetters of [true, false]) {
    const { cwd } = await typescriptModels(schemas, { wideSetters, immutable: false, ...NULL_AS_EMPTY });
    write(cwd, { 'use.ts': "import { A } from './out/index.js';\nnew A({ tags: null }).tags = null;" });
    assert.is(typeErrors(cwd) === '', wideSetters);
  }
});

test('the report tells what switching the option does', () => {
  const nested = object({ line });
  const plain = object({ name: string });
  const open = object({ name: string }, { additionalProperties: line });
  const list = object({ tags: listOf(string) });
  const typescript = { language: 'typescript', namespace: undefined, immutable: false, ...NULL_AS_EMPTY };
  const on = { wideSetters: true };
  const off = { wideSetters: false };
  return expectAlarms([
    ['on', [nested, nested, off, on], /^breaks-code parameter-type: .*subclass/],
    ['off', [nested, nested, on, off], /^breaks-code parameter-type: .*no longer take/],
    ['on, for undeclared members', [open, open, { immutable: false }, on], /^breaks-code parameter-type: .*subclass/],
    ['on, with no parameter to widen', [plain, plain, off, on]],
    ['a new property', [plain, object({ name: string, line }), on]],
    ['on in TypeScript', [list, list, typescript, on]],
    ['off in TypeScript', [list, list, { ...typescript, ...on }, off], /^breaks-code parameter-type/],
  ]);
});

test.run();
