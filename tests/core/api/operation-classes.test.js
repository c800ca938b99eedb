import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { generate } from '../../../core/library.ts';
import { expectPhp } from '../../support/expectations.js';
import { snapshot } from '../../support/folders.js';
import {
  component,
  content,
  description,
  MARINA,
  NO_CONTENT,
  parameter,
  required,
  WITH_OPERATIONS,
} from '../../support/marina-api.js';
import { classesIn, generated, integer, object, projectWith, string, withModels } from '../../support/project.js';

// What a framework's integration does, and a response as PSR-7 has it. The client needs packages, and is tested in tests/http.
const SERVER = String.raw`
  function received(string $class, string $url, string $body = '', array $headers = [], array $routed = [], array $fields = [], array $files = []): object {
    [$path, $query] = explode('?', $url, 2) + [1 => ''];
    $request = new Runtime\Operation\IncomingRequest($path, $routed, $query, $headers, new Runtime\File($body), $fields, $files, []);
    return Runtime\Operation\RequestReader::read($class, $request, [Runtime\Operation\RequestReader::class, 'asItIs']);
  }
  function refusal(string $class, mixed ...$request): array {
    $error = thrown(fn () => received($class, ...$request));
    return [$error?->getStatusCode(), ...violations(fn () => received($class, ...$request))];
  }
  function faults(string $class, int $status, string $body = '', array $headers = ['Content-Type' => ['application/json']]): array {
    return violations(fn () => $class::checkResponse(new class ($status, $headers, $body) {
      public function __construct(private int $status, private array $headers, private string $body) {}
      public function getStatusCode() { return $this->status; }
      public function getHeaders() { return $this->headers; }
      public function getBody() { return $this->body; }
    }));
  }
  function multipart(array ...$parts): array {
    $text = implode('', array_map(fn ($part) => "--b\r\nContent-Disposition: form-data; $part[0]\r\n\r\n$part[1]\r\n", $parts));
    return ["$text--b--\r\n", ['content-type' => 'multipart/form-data; boundary="b"']];
  }
  const JSON = ['Content-Type' => 'application/json; charset=utf-8'];
  const PATCH = ['content-type' => 'application/merge-patch+json'];`;

const onMarina = (expectations, options) =>
  expectPhp({ marina: MARINA }, { ...WITH_OPERATIONS, ...options }, SERVER, expectations);

test('the constructor checks every location, and each argument has a getter', () =>
  onMarina(
    [
      ['(new Operations\\ListBoats())->getLimit()', 20],
      ["dump((new Operations\\ListBoats(state: 'away'))->getState())", 'State::Away'],
      ["(new Operations\\ListBoats(since: new \\DateTime('2024-03-01 10:00')))->getSince()->format('j.n.')", '1.3.'],
      ["(new Operations\\ListBoats(filter: ['seats' => 2]))->getFilter()->getSeats()", 2],
      [
        "violations(fn () => new Operations\\ListBoats(limit: 51, ids: ['x']))",
        ['/query/ids/0 type', '/query/limit maximum'],
      ],
      [
        "violations(fn () => new Operations\\ChangeBoat(name: 'far too long', body: ['name' => '']))",
        ['/path/name maxLength', '/body/name minLength'],
      ],
      ["short(thrown(fn () => new Operations\\GetBoat('far too long')))", 'InvalidArgumentsException'],
      ['getters(Operations\\DropBoat::class)', { getPathName: 'string', getQueryName: '?bool' }],
      ["(new Operations\\GetPhoto(name: 'a', format: 'png'))->getFormat()", 'png'],
      ["(new Operations\\AddBoat('k', new Boat(['id' => 1, 'name' => 'Ida'])))->getBody()->toJSON()", '{"name":"Ida"}'],
      ["unserialize(serialize(new Operations\\AddBoat('k', ['name' => 'Ida'])))->getBody()->getName()", 'Ida'],
      ['[Operations\\OnDocked::METHOD, Operations\\OnDocked::PATH]', ['POST', '']],
    ],
    { enums: true, dateTimes: true },
  ));

test('a body gets the media type that suits it', () =>
  onMarina([
    ["(new Operations\\AddPlan(['url' => 'x']))->getContentType()", 'application/json'],
    [
      "(new Operations\\AddPlan(['sheet' => new Runtime\\File('%PDF', 'a.pdf')]))->getContentType()",
      'multipart/form-data',
    ],
    ["(new Operations\\AddPlan(Plan::create(tags: ['a'])))->getContentType()", 'multipart/form-data'],
    ["(new Operations\\AddPlan(['sheet' => new Runtime\\File('%PDF', 'a.pdf')]))->getBody()->getSheet()", '%PDF'],
    [
      "violations(fn () => new Operations\\AddPlan(['sheet' => new Runtime\\File('x', 'a.txt')]))",
      ['/body/sheet contentType'],
    ],
    [
      "violations(fn () => new Operations\\AddPlan(Plan::create(sheet: new Runtime\\File('x', 'a.png'))->withTags(['a'])))",
      [],
    ],
    [
      "violations(fn () => new Operations\\AddPlan(['sheet' => new Runtime\\File(str_repeat('x', 101), 'a.png')]))",
      ['/body/sheet maxLength'],
    ],
    [
      "violations(fn () => new Operations\\AddPlan(['sheet' => new \\SplFileInfo('/none.png')]))",
      ['/body/sheet upload'],
    ],
    ["violations(fn () => new Operations\\AddPlan([], contentType: 'text/csv'))", ['/body contentType']],
    ["(new Operations\\SetPhoto('a', 'png', new Runtime\\File('x', 'a.png')))->getContentType()", 'image/png'],
    ["violations(fn () => new Operations\\SetPhoto('a', 'png', 'x'))", ['/body contentType']],
  ]));

test('a server reads the path, the query, the headers, the cookies and the body', () =>
  onMarina([
    ["received(Operations\\GetBoat::class, '/any/prefix/boats/a%2Fb+c/')->getName()", 'a/b+c'],
    ["received(Operations\\GetBoat::class, '/ships/Ida.json', routed: ['name' => 'Ida'])->getName()", 'Ida'],
    ["received(Operations\\GetPhoto::class, '/boats/Ida/photo.tar.gz')->getFormat()", 'tar.gz'],
    ["refusal(Operations\\GetBoat::class, '/ships/Ida')", [422, '/path/name required']],
    [
      "received(Operations\\ListBoats::class, '/boats', headers: ['Cookie' => 'x=%ff; theme=a+b%3B'])->getTheme()",
      'a+b;',
    ],
    ["refusal(Operations\\ListBoats::class, '/boats?limit=x')", [422, '/query/limit type']],
    [
      "refusal(Operations\\AddBoat::class, '/boats', '{}', JSON)",
      [422, '/header/Idempotency-Key required', '/body/name required'],
    ],
    ["refusal(Operations\\OnDocked::class, '/', '{', JSON)", [400, '/body json']],
    ["refusal(Operations\\OnDocked::class, '/', '', JSON)", [422, '/body required']],
    ['refusal(Operations\\OnDocked::class, \'/\', \'{"name":"a"}\')', [415, '/body contentType']],
    ["refusal(Operations\\GetBoat::class, '/boats/a', '{\"a\":1}', JSON)", [415, '/body contentType']],
    ["received(Operations\\SellTicket::class, '/tickets')->getBody()", null],
    [
      "received(Operations\\SellTicket::class, '/', 'seats=1,2&buyer[name]=A&_token=t', ['content-type' => 'application/x-www-form-urlencoded'])->getBody()",
      { seats: [1, 2], buyer: { name: 'A' } },
    ],
    [
      `received(Operations\\AddPlan::class, '/', ...multipart(['name="tags"', 'a'], ['name="tags"', 'b'], ['name="size"', '{"decks":2}'],
        ['name="pages"; filename="1"', 'one'], ["name=\\"sheet\\"; filename=\\"a\\"\\r\\nContent-Type: image/png", 'PNG']))->getBody()->toArray()
        == ['tags' => ['a', 'b'], 'size' => ['decks' => 2], 'pages' => ['one'], 'sheet' => 'PNG']`,
      true,
    ],
    [
      `refusal(Operations\\AddPlan::class, '/', ...multipart(["name=\\"sheet\\"; filename=\\"a.png\\"\\r\\nContent-Type: text/html", 'x']))`,
      [422, '/body/sheet contentType'],
    ],
    [`refusal(Operations\\AddPlan::class, '/', ...multipart(['name="sheet"', 'x']))`, [422, '/body/sheet contentType']],
    ["refusal(Operations\\AddPlan::class, '/', '--b', multipart()[1])", [400, '/body form']],
    [
      "refusal(Operations\\SetPhoto::class, '/boats/a/photo.b', str_repeat('x', 21), ['content-type' => 'image/gif'])",
      [422, '/body maxLength'],
    ],
  ]));

test('a merge patch requires nothing, and what it gives is validated', async () => {
  const setup = String.raw`${SERVER}
    $boat = Boat::fromJson('{"id":1,"name":"Ida","state":"away","owner":{"name":"Max"},"crew":[{"name":"A"}]}');
    $patch = fn (string $json) => received(Operations\ChangeBoat::class, '/boats/Ida', $json, PATCH);`;
  for (const options of [{}, { directions: false }, { tolerant: 'responses', enums: true }])
    await expectPhp({ marina: MARINA }, { ...WITH_OPERATIONS, ...options }, setup, [
      ["$patch('{}')->applyTo($boat) == $boat", true],
      [
        `$patch('{"state":null,"owner":{"age":3},"crew":[]}')->applyTo($boat)`,
        { id: 1, name: 'Ida', owner: { name: 'Max', age: 3 }, crew: [] },
      ],
      [`[($body = $patch('{"state":null}')->getBody())->hasState(), $body->hasName()]`, [true, false]],
      [
        `violations(fn () => $patch('{"name":"","crew":[{}]}'))`,
        ['/body/name minLength', '/body/crew/0/name required'],
      ],
      [`violations(fn () => $patch('{"owner":{"name":null}}')->applyTo($boat))`, ['/body/owner/name required']],
      [`thrown(fn () => $patch('{"name":null}')->applyTo($boat))->getStatusCode()`, 422],
    ]);
});

test('a patch cannot change what is read-only', () =>
  onMarina([
    [
      `received(Operations\\ChangeBoat::class, '/boats/a', '{"id":2}', PATCH)->applyTo(new Boat(['id' => 1, 'name' => 'a']))->getId()`,
      1,
    ],
  ]));

test('one call checks a response', async () => {
  for (const directions of [true, false])
    await onMarina(
      [
        [`faults(Operations\\GetBoat::class, 200, '{"name":"Ida"}')`, []],
        ['faults(Operations\\GetBoat::class, 500)', ['/status status']],
        [`faults(Operations\\GetBoat::class, 404, '{"title":"No"}')`, ['/body contentType']],
        [`faults(Operations\\GetBoat::class, 200, '{}')`, ['/body/name required']],
        [`faults(Operations\\DropBoat::class, 204, 'x')`, ['/body contentType']],
        [
          `faults(Operations\\ListBoats::class, 200, '[{"name":"a","crew":[{"name":"b","pin":"1"}]}]')`,
          ['/header/X-Total required', '/body/0/crew/0/pin writeOnly'],
        ],
        [`faults(Operations\\CountBoats::class, 200, '-1')`, ['/body minimum']],
      ],
      { directions },
    );
});

test('under tolerant: responses, what is sent is strict and shares its enums with what is read', () =>
  onMarina(
    [
      [`Boat::fromJson('{"name":"","state":"sunk"}')->getState()`, 'sunk'],
      [
        `violations(fn () => new Operations\\AddBoat('k', Boat::fromJson('{"name":"a","state":"sunk"}')))`,
        ['/body/state enum'],
      ],
      ["BoatWritable::create(name: 'a', state: State::Away)->toJSON()", '{"name":"a","state":"away"}'],
      ["violations(fn () => new ListBoatsQuery(['limit' => 51]))", ['/limit maximum']],
      [
        `received(Operations\\OnDocked::class, '/', '{"name":"a","state":"sunk"}', JSON)->getBody()->getState()`,
        'sunk',
      ],
    ],
    { tolerant: 'responses', enums: true },
  ));

test("Swagger's formData is the body", () => {
  const post = {
    operationId: 'upload',
    parameters: [
      { name: 'scan', in: 'formData', type: 'file', required: true },
      { name: 'ids', in: 'formData', type: 'array', items: integer },
    ],
  };
  return expectPhp(
    { api: { swagger: '2.0', host: 'a.test', basePath: '/v2', paths: { '/scans': { post } } } },
    WITH_OPERATIONS,
    SERVER,
    [
      ["Operations\\Upload::contract()['server']", 'https://a.test/v2'],
      ['violations(fn () => new Operations\\Upload([]))', ['/body/scan required']],
      [
        `received(Operations\\Upload::class, '/', ...multipart(['name="scan"; filename="a"', 'x'], ['name="ids"', '1,2']))->getBody()`,
        { scan: 'x', ids: [1, 2] },
      ],
    ],
  );
});

const named = (...ids) =>
  description(
    Object.fromEntries(ids.map((operationId, index) => [`/${index}`, { get: { operationId, responses: NO_CONTENT } }])),
  );
const operationsIn = (cwd) => classesIn(cwd).filter((path) => path.includes('Operations'));

test('operations and clients get names that PHP takes and that stay apart', async () => {
  const cwd = await generated(
    {
      'a/one': named('list', 'client', 'get-x', 'getX', '2fa', undefined),
      'a/two': named('send'),
      'operations/z': object({ a: string }),
    },
    WITH_OPERATIONS,
  );
  const own = [
    'ClientOperation',
    'Get5',
    'GetX',
    'GetX2',
    'ListOperation',
    'OneClient',
    'Operation2fa',
    'Send',
    'TwoClient',
  ];
  assert.equal(operationsIn(cwd).sort(), [...own.map((name) => `A/Operations/${name}`), 'OperationsModel/Z']);
  assert.match(snapshot(cwd)['out/A/Operations/TwoClient.php'], 'function sendOperation(');
});

test('a server gets no client, and no file that needs a package', async () => {
  const cwd = await generated({ marina: MARINA }, { ...WITH_OPERATIONS, role: 'server' });
  assert.equal(
    Object.keys(snapshot(cwd)).filter((path) => /Client|Reply/.test(path)),
    [],
  );
  assert.ok(await withModels({ marina: MARINA }, { ...WITH_OPERATIONS, role: 'server' }, 'return loadAll();'));
});

test('the option renames no class', async () => {
  const schemas = { GetPath: object({ a: string }), GetResponse200: object({ b: string }) };
  const get = {
    operationId: 'get',
    parameters: [parameter('path', 'id', integer)],
    responses: { 200: content(integer) },
  };
  const post = { operationId: 'add', requestBody: required(content(component('GetPath'))) };
  const api = description({ '/{id}': { get, post } }, schemas);
  const [before, after] = await Promise.all(
    [false, true].map(async (operations) => snapshot(await generated({ api }, { operations }))),
  );
  for (const name of Object.keys(schemas)) assert.is(after[`out/${name}.php`], before[`out/${name}.php`]);
  assert.ok(after['out/GetPath2.php'] && after['out/GetResponse200No2.php']);
});

test('a description with nothing but operations generates without a warning', async () => {
  const result = await generate({ cwd: projectWith({ api: named('ping') }, WITH_OPERATIONS) });
  assert.equal([result.ok, result.diagnostics], [true, []]);
});

test.run();
