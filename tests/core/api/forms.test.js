import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { expectPhp } from '../../support/expectations.js';
import { EDITION_2, HARBOUR } from '../../support/harbour-api.js';
import { boolean, integer, listOf, number, object, ref, same, string, withModels } from '../../support/project.js';
import { typescriptModels, violations } from '../../support/typescript.js';

const tagged = (kind, value) => object({ kind: { const: kind }, value }, { required: ['kind'] });
const doc = object(
  {
    count: integer,
    price: number,
    on: boolean,
    zip: string,
    level: { enum: [1, 2, 'top'] },
    either: { anyOf: [listOf(integer), integer, boolean] },
    ids: listOf(integer),
    lines: listOf(object({ n: integer })),
    stock: { type: 'object', additionalProperties: integer },
    rule: { oneOf: [tagged('text', string), tagged('size', integer)] },
    mode: object(
      { exact: boolean },
      {
        if: { properties: { exact: { const: true } } },
        then: { properties: { v: integer } },
        else: { properties: { v: boolean } },
      },
    ),
    both: { allOf: [object({ a: integer }), object({ b: boolean })] },
    tree: ref('tree'),
  },
  {
    definitions: {
      tree: { anyOf: ['a', 'b', 'c'].map((key) => object({ [key]: integer, next: ref('tree') }, { required: [key] })) },
    },
  },
);

const chain = (depth, leaf) =>
  Array.from(
    { length: depth },
    (_, index) => `tree${'[next]'.repeat(index)}[c]=${index === depth - 1 ? leaf : 1}`,
  ).join('&');
const nested = (depth) => ({ c: 1, ...(depth > 1 && { next: nested(depth - 1) }) });

/** Each query with its data, or with its first violation. */
const FORMS = [
  ['count=007&price=1e2&on=ON&zip=01234', { count: 7, price: 100, on: true, zip: '01234' }],
  ['count=&on=&zip=&ids=', { zip: '' }],
  ['on=0&on=1', { on: true }],
  ['count=1&count=2', '/count type'],
  ['count=12abc', '/count type'],
  ['count=1.5', '/count type'],
  ['price=1e999', '/price type'],
  ['on=yes', '/on type'],
  ['level=2', { level: 2 }],
  ['level=top', { level: 'top' }],
  ['either=5', { either: 5 }],
  ['either=true', { either: true }],
  ['either=5&either=6', { either: [5, 6] }],
  ['ids=1', { ids: [1] }],
  ['ids[]=1&ids[]=&ids[]=3', { ids: [1, 3] }],
  ['lines[7][n]=2&lines[3][n]=1', { lines: [{ n: 1 }, { n: 2 }] }],
  ['lines={"n":1}', { lines: [{ n: 1 }] }],
  ['ids[10000]=1', '/ids type'],
  ['stock[0]=1&stock[123456]=2', { stock: { 0: 1, 123456: 2 } }],
  ['rule[kind]=text&rule[value]=5', { rule: { kind: 'text', value: '5' } }],
  ['rule[kind]=size&rule[value]=5', { rule: { kind: 'size', value: 5 } }],
  ['mode[exact]=1&mode[v]=1', { mode: { exact: true, v: 1 } }],
  ['mode[exact]=0&mode[v]=1', { mode: { exact: false, v: true } }],
  ['both[a]=1&both[b]=1', { both: { a: 1, b: true } }],
  ['a.b=c+d%26&__proto__[x]=1', JSON.parse('{"a.b":"c d&","__proto__":{"x":"1"}}')],
  [chain(15, 1), { tree: nested(15) }],
  [chain(15, 'x'), '/tree anyOf'],
  [chain(17, 1), 'form'],
  ['a&'.repeat(10_001), 'form'],
];

const PHP_OUTCOME = `$outcome = function (callable $make) {
  try { return json_decode($make()->toJSON()); }
  catch (Runtime\\Exception\\JSONModelValidationException $error) { $first = $error->getViolations()[0]; return trim("$first->pointer $first->keyword"); }
};`;
const phpText = (value) => `json_decode(<<<'JSON'\n${JSON.stringify(value)}\nJSON)`;

test('PHP converts a form by its schema', async () => {
  const source = `${PHP_OUTCOME} return array_map(fn ($query) => $outcome(fn () => Doc::fromForm($query)), ${phpText(FORMS.map(([query]) => query))});`;
  const answers = await withModels({ doc }, {}, source);
  for (const [index, [query, expected]] of FORMS.entries()) same(answers[index], expected, query.slice(0, 80));
});

test('TypeScript converts a form by its schema', async () => {
  const { Doc } = await typescriptModels({ doc });
  for (const [query, expected] of FORMS) {
    for (const form of [query, new URLSearchParams(query)]) {
      same(violations(() => Doc.fromForm(form))[0] ?? Doc.fromForm(form), expected, query.slice(0, 80));
    }
  }
});

const QUERY = {
  limit: 5,
  docked: false,
  tag: ['a', 'b'],
  names: ['x,y', 'z'],
  ids: [1, 2],
  depths: [1.5, 2],
  filter: { min: 1, flags: [true] },
  near: { lat: 1.5 },
  size: { w: 2, unit: 'm' },
  'page[size]': 3,
  where: { town: '7' },
};
const WRITTEN =
  'limit=5&docked=false&tag=a&tag=b&names=x%2Cy,z&ids=1%7C2&depths=1.5%202&filter%5Bmin%5D=1&filter%5Bflags%5D%5B0%5D=true&lat=1.5&size=w,2,unit,m&page%5Bsize%5D=3&where=%7B%22town%22%3A%227%22%7D';
const PATH = { id: 'a/b', berths: [1, 2], at: { x: 1, y: 2 } };
const PATH_TEXTS = { id: 'a%2Fb', berths: '.1.2', at: ';x=1;y=2' };

test('PHP reads and writes parameters in their styles', () =>
  expectPhp({ api: HARBOUR }, EDITION_2, '', [
    [`ListBoatsQuery::fromValue(${phpText(QUERY)})->toQueryString()`, WRITTEN],
    [`ListBoatsQuery::fromForm(['page' => ['size' => '3'], 'ids' => '1|2'])`, { ids: [1, 2], 'page[size]': 3 }],
    [`SendChartPath::fromValue(${phpText(PATH)})->toParameters()`, PATH_TEXTS],
    [`SendChartPath::fromForm(['id' => 'a/b', 'berths' => '.1.2', 'at' => ';x=1;y=2'])`, PATH],
    [`SendChartHeaders::fromForm(['x-limits' => ['1', '2'], 'cookie' => ['secret']])`, { 'X-Limits': [1, 2] }],
    ['SendChartHeaders::create([1, 2])->toParameters()', { 'X-Limits': '1,2' }],
  ]));

test('TypeScript reads and writes parameters in their styles', async () => {
  const { ListBoatsQuery, SendChartPath, SendChartHeaders } = await typescriptModels({ api: HARBOUR }, EDITION_2);
  assert.is(new ListBoatsQuery(QUERY).toQueryString(), WRITTEN);
  assert.equal(new SendChartPath(PATH).toParameters(), PATH_TEXTS);
  same(SendChartPath.fromForm({ ...PATH_TEXTS, id: 'a/b' }), PATH);
  same(SendChartHeaders.fromForm(new Headers({ 'x-limits': '1, 2', cookie: 'secret' })), { 'X-Limits': [1, 2] });
});

test('a query string gives its model back, and is the same in both languages', async () => {
  const text = fc.oneof(
    fc.string({ unit: 'grapheme-ascii' }),
    fc.constantFrom('1', 'true', 'a,b', 'ä €', '%2C', '[0]'),
  );
  const some = (items) => fc.array(items, { minLength: 1, maxLength: 3 });
  const decimal = fc.integer({ min: -9999, max: 9999 }).map((value) => value / 8);
  const members = (record, first) => fc.record(record, { requiredKeys: [first], noNullPrototype: true });
  const queries = fc.sample(
    members(
      {
        limit: fc.integer({ max: 50 }),
        docked: fc.boolean(),
        q: text,
        tag: some(text),
        names: some(text.filter(Boolean)),
        ids: some(fc.integer()),
        depths: some(decimal),
        filter: members({ min: fc.integer(), flags: some(fc.boolean()) }, 'min'),
        near: members({ lat: decimal, lon: decimal }, 'lat'),
        size: members({ w: fc.integer(), unit: text }, 'w'),
        'page[size]': fc.integer(),
        where: members({ town: fc.string(), n: fc.integer() }, 'n'),
      },
      'limit',
    ),
    { numRuns: 300, seed: 15 },
  );
  const { ListBoatsQuery } = await typescriptModels({ api: HARBOUR }, EDITION_2);
  const inPhp = await withModels(
    { api: HARBOUR },
    EDITION_2,
    `return array_map(function ($data) {
    $text = ListBoatsQuery::fromValue($data)->toQueryString();
    return [$text, ListBoatsQuery::fromForm($text)];
  }, ${phpText(queries)});`,
  );
  for (const [index, query] of queries.entries()) {
    const written = new ListBoatsQuery(query).toQueryString();
    assert.equal(ListBoatsQuery.fromForm(written).toJSON(), query, written);
    assert.equal(inPhp[index], [written, query], written);
  }
});

test('PHP takes bytes, streams and files for a binary property', () =>
  expectPhp(
    { api: HARBOUR },
    EDITION_2,
    `${PHP_OUTCOME}
    file_put_contents(__DIR__ . '/chart.bin', "\\xff\\x00");
    $stream = fopen('php://memory', 'w+');
    fwrite($stream, "\\xfe");`,
    [
      [`bin2hex(SendChartRequest::create(new \\SplFileInfo(__DIR__ . '/chart.bin'))->getChart())`, 'ff00'],
      ['bin2hex(SendChartRequest::create($stream)->withScale(2)->getChart())', 'fe'],
      [
        `array_map('bin2hex', SendChartRequest::fromForm(['chart' => '', 'pages' => new \\SplFileObject(__DIR__ . '/chart.bin'), 'scale' => '1'])->getPages())`,
        ['ff00'],
      ],
      [`$outcome(fn () => SendChartRequest::create(new \\SplFileInfo('missing')))`, '/chart json'],
      [
        `$outcome(fn () => SendChartRequest::fromForm(['chart' => ['tmp_name' => __DIR__ . '/chart.bin']]))`,
        '/chart type',
      ],
      [`SendChartRequest::isValid(['chart' => 'x', 'port' => ['town' => "\\xff"]])`, false],
    ],
  ));

test('TypeScript keeps the files of a FormData', async () => {
  const { SendChartRequest } = await typescriptModels({ api: HARBOUR }, EDITION_2);
  const form = new FormData();
  for (const [name, value] of Object.entries({
    chart: new File(['x'], 'c.png'),
    pages: new Blob(['y']),
    scale: '2',
    port: '{"town":"Kiel"}',
  }))
    form.append(name, value);
  const request = SendChartRequest.fromForm(form).with({ scale: 3 });
  assert.equal([request.chart.name, await request.pages[0].text(), request.port.town], ['c.png', 'y', 'Kiel']);
  assert.is(request.toJSON().chart, form.get('chart'));
  assert.equal(
    violations(() => new SendChartRequest({ chart: new Uint8Array(1), scale: new Blob([]) })),
    ['/scale json'],
  );
});

test.run();
