import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { expectAlarms } from '../../support/changes.js';
import { expectPhp } from '../../support/expectations.js';
import { FILTER_CASES } from '../../support/filter-cases.js';
import { diagnosticsOf, object, string } from '../../support/project.js';
import { typeErrors, typescriptModels } from '../../support/typescript.js';

const { schemas, php, typescript, files } = FILTER_CASES;
const EVENT = { label: ' a ', at: '2024-03-01', count: '07', tags: [' t '], note: ' n ', x_city: ' Bonn ' };
const VALUES = { due: '2024-03-01', dues: ['soon', '12'], port: '80', listed: '443', code: '1', size: '2.5' };
const FEE = { sum: '1.50', parts: ['0.25'], both: '2.00', ratio: 0.5 };
const asJson = (value) => `'${JSON.stringify(value)}'`;
const inPhp = (setup, expectations) => expectPhp(schemas, { ...php, immutable: false }, setup, expectations, files);

test('the filters of a branch reach the getters and the output only where it holds', () =>
  inPhp(
    `$timed = Event::fromJson(${asJson({ kind: 'timed', ...EVENT })}); $plain = Event::fromJson(${asJson(EVENT)});`,
    [
      ['getters(Event::class)->getAt', 'DateTime|string|null'],
      [
        "[$timed->getLabel(), $timed->getAt()->format('j.n.'), $timed->getCount(), $timed->getTags(), $timed->getNote()]",
        ['a', '1.3.', 7, ['t'], 'n'],
      ],
      [
        '$timed->toArray()',
        {
          kind: 'timed',
          label: 'a',
          at: '2024-03-01T00:00:00+0000',
          count: '7',
          tags: ['t'],
          note: 'n',
          x_city: 'Bonn',
        },
      ],
      ['$plain->toArray()', { ...EVENT, x_city: 'Bonn' }],
      ["[(new Event(['kind' => 'timed']))->getLabel(), (new Event())->getLabel()]", ['d', ' d ']],
      [
        "[$timed->withKind('plain')->getLabel(), $plain->withKind('timed')->getLabel(), $plain->withKind('timed')->getTags()]",
        [' a ', 'a', ['t']],
      ],
      ["$timed->setAt(new \\DateTime('2025-01-02'))->setCount(3)->toArray()['at']", '2025-01-02T00:00:00+0000'],
      ['$timed->getCount()', 3],
    ],
  ));

for (const wideSetters of [false, true]) {
  test(`a setter takes what the getter of a branch gives, with wideSetters: ${wideSetters}`, () => {
    const shift = { kind: 'timed', days: ['2024-03-01T08:00:00+01:00'], counts: { a: '1' }, words: 'a b', size: '' };
    const output = { ...shift, days: ['2024-03-01T08:00:00+0100'] };
    const fill = (start) =>
      `${start}->setDays($old->getDays())->setCounts($old->getCounts())->setWords($old->getWords())->setSize($old->getSize())`;
    return expectPhp(
      schemas,
      { ...php, immutable: false, builders: true, wideSetters },
      `$old = Shift::fromJson(${asJson(shift)});`,
      [
        [fill("(new Shift(['kind' => 'timed']))"), output],
        [`${fill("(new ShiftBuilder())->setKind('timed')")}->validate()`, output],
        ["Shift::create(kind: 'timed')", { kind: 'timed' }],
      ],
      files,
    );
  });
}

test('a date that is set keeps its day, whichever formats its branches have', () => {
  const dated = (options) => ({ properties: { at: { ...string, filter: { filter: 'dateTime', ...options } } } });
  const choice = (then, otherwise) => ({
    if: { required: ['us'] },
    then: dated(then),
    ...(otherwise && { else: dated(otherwise) }),
  });
  const a = object({ at: string }, choice({ createFromFormat: '!m/d/Y', outputFormat: 'Y-m-d' }));
  const b = object({}, choice({ createFromFormat: '!m/d/Y' }, { createFromFormat: '!d/m/Y' }));
  return expectPhp({ a, b }, {}, "$day = new \\DateTime('2024-03-01');", [
    ["(new A(['us' => 1]))->withAt($day)", { us: 1, at: '2024-03-01' }],
    ["(new B(['us' => 1]))->withAt($day)", { us: 1, at: '03/01/2024' }],
    ['(new B())->withAt($day)', { at: '01/03/2024' }],
  ]);
});

test('a value takes the filter of the branch that it satisfies, and rules look at the side that they are about', () =>
  inPhp(`$values = Values::fromJson(${asJson(VALUES)}); $size = fn ($text) => (new Values(['size' => $text]));`, [
    [
      "[$values->getDue()->format('j.n.'), $values->withDue('never')->getDue(), $values->getDues()]",
      ['1.3.', 'never', ['soon', 12]],
    ],
    ['$values->toArray()', { ...VALUES, due: '2024-03-01T00:00:00+0000' }],
    [
      "array_map(fn ($port) => Values::isValid(['port' => $port]), ['80', '8080', 80, 8080])",
      [true, false, true, false],
    ],
    ["array_map(fn ($port) => Values::isValid(['listed' => $port]), ['80', '22', 22])", [true, false, false]],
    ["array_map(fn ($code) => Values::isValid(['code' => $code]), ['1', '12', '123'])", [true, false, true]],
    [
      "array_map(fn ($text) => get_debug_type($size($text)->getSize()), ['2', '2.5', 'big', ''])",
      ['int', 'float', 'T\\Own', 'null'],
    ],
    ["array_map(fn ($text) => $size($text)->toArray()['size'], ['2', '2.5', 'big', ''])", ['2', '2.5', 'big', '']],
    ["(new Values(['day' => '2024-03-01 08:15']))->getDay()->format('H:i')", '12:00'],
  ]));

test('the filter of a format applies wherever the format stands, to the kinds that it takes', () =>
  inPhp(`$fee = Fee::fromJson(${asJson(FEE)});`, [
    [
      '[$fee->getSum()->text, $fee->getParts()[0]->text, $fee->getBoth()->text, $fee->getRatio()]',
      ['1.50', '0.25', '2.00', 0.5],
    ],
    ["$fee->withSum(null)->withBoth(new Own('3.00'))->toArray()", { ...FEE, sum: null, both: '3.00' }],
    ["(new Fee(['both' => new Own('3.00')]))->toArray()", { both: '3.00' }],
    ["violations(fn () => new Fee(['sum' => '1']))", ['/sum format']],
  ]));

test('the same in TypeScript', async () => {
  const { Event, Values, Fee, cwd } = await typescriptModels(
    schemas,
    { ...typescript, immutable: false },
    { 'own.ts': files['own.ts'] },
  );
  const output = (model) => JSON.parse(JSON.stringify(model));
  const at = '2024-03-01T00:00:00.000Z';
  const event = new Event(EVENT);
  assert.equal(output(event), { ...EVENT, x_city: 'Bonn' });
  event.kind = 'timed';
  assert.equal([event.label, event.at, event.count, event.tags, event.note], ['a', new Date(at), 7, ['t'], 'n']);
  assert.equal(output(event), { kind: 'timed', label: 'a', at, count: '7', tags: ['t'], note: 'n', x_city: 'Bonn' });
  const values = new Values({ ...VALUES, day: '2024-03-01T08:15:00Z' });
  assert.equal([values.due, values.dues, values.port, values.size], [new Date(at), ['soon', 12], 80, 2.5]);
  assert.equal(output(values), { ...VALUES, due: at, day: '2024-03-01T12:00:00.000Z' });
  assert.not.ok(Values.isValid({ port: '8080' }));
  assert.is(new Fee(FEE).parts[0].text, '0.25');
  assert.equal(output(new Fee(FEE)), FEE);
  assert.is(typeErrors(cwd), '');
});

test('a filter whose result is dropped, or that a format lacks, is named', async () => {
  const beside = object({
    a: { ...string, filter: 'trim', anyOf: [{ filter: 'dateTime' }], not: { filter: 'trim', const: '' } },
  });
  const [warning, ...others] = await diagnosticsOf({ a: beside });
  assert.equal([warning.severity, warning.pointer], ['warning', '/properties/a/anyOf/0/filter']);
  assert.equal(others, []);
  const [error] = await diagnosticsOf(
    { a: object({ a: { ...string, format: 'uuid' } }) },
    { formats: { uuid: { filter: 'trimm' } } },
  );
  assert.match(error.message, /the format "uuid" the filter "trimm"/);
});

test('a change to the branch that picks a filter is not safe', () => {
  const trimmed = (kind) =>
    object(
      { kind: string, x: string },
      { if: { properties: { kind: { const: kind } } }, then: { properties: { x: { filter: 'trim' } } } },
    );
  const dated = (maxLength) => object({ x: { anyOf: [string, { ...string, maxLength, filter: 'dateTime' }] } });
  const inParts = (type, keyword, required) =>
    object(
      { x: { type, [keyword]: string } },
      { if: { required }, then: { properties: { x: { [keyword]: { filter: 'trim' } } } } },
    );
  const narrowed = (type, keyword) => [inParts(type, keyword, ['a']), inParts(type, keyword, ['a', 'b'])];
  return expectAlarms([
    ['for items', narrowed('array', 'items'), /filters of x are others in some branch/],
    ['for members', narrowed('object', 'additionalProperties'), /filters of x are others in some branch/],
    ['another condition', [trimmed('a'), trimmed('b')], /filters of x are others in some branch/, /rule-tightened/],
    ['another limit', [dated(10), dated(30)], /filters of x are others for some values/, /rule-tightened/],
    ['nothing', [trimmed('a'), { ...trimmed('a'), description: 'An event.' }]],
  ]);
});

test.run();
