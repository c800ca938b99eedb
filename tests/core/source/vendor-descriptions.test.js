import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { generate } from '../../../core/library.ts';
import { expectEach, expectPhp } from '../../support/expectations.js';
import { folderWith, snapshot } from '../../support/folders.js';
import { description, EDITION_2, HARBOUR, json, to } from '../../support/harbour-api.js';
import { php } from '../../support/php.js';
import {
  classesIn,
  configWith,
  describeAll,
  diagnosticsOf,
  generated,
  integer,
  object,
  projectWith,
  same,
  string,
} from '../../support/project.js';
import { typescriptModels, violations } from '../../support/typescript.js';

test('an edition is a table of defaults, and an option overrides it', async () => {
  const output = async (options, top) => {
    const cwd = folderWith({ 'modelwright.yml': configWith(options, top), 'schemas/api.json': HARBOUR });
    assert.ok((await generate({ cwd })).ok);
    return Object.entries(snapshot(join(cwd, 'out'))).filter(([path]) => path.endsWith('.php'));
  };
  assert.equal(
    await output({}, { edition: 2 }),
    await output({ ...EDITION_2, attributes: false, parameters: ['query'] }),
  );
  assert.equal(
    await output({ parameters: [] }, { edition: 2 }),
    await output({ ...EDITION_2, attributes: false, parameters: [] }),
  );
  assert.equal(await output({}, { edition: 1 }), await output({}));
});

const BROKEN = description({ ...HARBOUR.components.schemas, Wreck: object({ hull: to('Missing') }) }, HARBOUR.paths);

for (const [select, expected] of [
  [{ schemas: ['Por*'] }, ['Port']],
  [{ paths: ['/ports/**'] }, ['Port', 'SendChartRequest']],
  [{ operations: ['addBoat'] }, ['Boat', 'Ferry', 'Port', 'Sailor', 'Tug']],
  [
    { tags: ['fleet'], operations: ['send*'] },
    ['Boat', 'Ferry', 'ListBoatsResponse200', 'Port', 'Sailor', 'SendChartRequest', 'Tug'],
  ],
]) {
  test(`select ${JSON.stringify(select)} compiles what it reaches, whatever else is broken`, async () => {
    const names = classesIn(await generated({ api: BROKEN }, { select }));
    assert.equal(names.filter((name) => !name.includes('_')).sort(), expected);
  });
}

test('an entry of select that matches nothing is an error with a suggestion', async () => {
  const [problem] = await diagnosticsOf({ api: HARBOUR }, { select: { operations: ['addBoat', 'listBoat'] } });
  assert.is(problem.severity, 'error');
  assert.match(`${problem.message} ${problem.hint}`, /listBoat\b.*listBoats/);
});

const overlay = (...actions) => ({ overlay: '1.0.0', info: { title: 'Mend', version: '1' }, actions });

test('overlays apply in order, and one that matches nothing is a warning', async () => {
  const cwd = projectWith(
    { api: BROKEN },
    { overlays: ['first.json', 'second.json'] },
    {
      'first.json': overlay(
        { target: '$.components.schemas.Wreck', remove: true },
        { target: '$..properties.town', update: { maxLength: 1 } },
      ),
      'second.json': overlay(
        { target: '$..[?@.maxLength == 1]', update: { maxLength: 4 } },
        { target: '$.nowhere', remove: true },
      ),
    },
  );
  const result = await generate({ cwd });
  assert.match(describeAll(result).join('\n'), /^warning second\.json:\d+ This action matches nothing\.$/);
  await expectEach((source) => php(cwd, source), '', [
    [`Port::isValid(['town' => 'Kiel'])`, true],
    [`Port::isValid(['town' => 'Emden'])`, false],
  ]);
});

test('a faulty overlay is an error at its place', async () => {
  const problems = await diagnosticsOf(
    { api: HARBOUR },
    { overlays: ['fix.json'] },
    { 'fix.json': overlay({ target: '$[?', remove: true }) },
  );
  assert.match(describeAll({ diagnostics: problems }).join('\n'), /^error fix\.json:\d+ .*JSONPath/);
});

const SENT = {
  id: 1,
  kind: 'Ferry',
  name: 'Ida',
  code: 'x',
  seats: 2,
  crew: [{ id: 2, mate: { id: 3, home: { town: 'Kiel' } } }],
};

test('each direction leaves out what travels the other way, at any depth', async () => {
  const { id: _, ...written } = { ...SENT, crew: [{ mate: { home: { town: 'Kiel' } } }] };
  const { code: __, ...read } = SENT;
  await expectPhp({ api: HARBOUR }, EDITION_2, `$json = '${JSON.stringify(SENT)}';`, [
    ['BoatWritable::fromJson($json)', written],
    ['Boat::fromJson($json)', read],
    ['BoatWritable::fromJson($json)->getCrew()[0]->getMate()->getHome() instanceof Port', true],
    [`Sailor::isValid(['mate' => ['id' => 1]])`, false],
  ]);
  const { Boat, BoatWritable, PortWritable } = await typescriptModels({ api: HARBOUR }, EDITION_2);
  same(BoatWritable.fromValue(SENT), written);
  same(Boat.fromValue(SENT), read);
  assert.is(PortWritable, undefined);
});

test('tolerant keeps what a vendor adds, and holds to types', async () => {
  const options = { tolerant: true, enums: true, dateTimes: true, unions: 'polymorphic' };
  const data = { id: 1, kind: 'Raft', name: 'A name that is too long', state: 'sunk', built: 'long ago', crew: null };
  await expectPhp({ api: HARBOUR }, options, `$boat = Boat::fromJson('${JSON.stringify(data)}');`, [
    ['$boat', data],
    ['[$boat instanceof Boat, $boat->getState(), $boat->getBuilt()]', [true, 'sunk', 'long ago']],
    [`$boat->withBuilt('2020-02-03')->getBuilt()->format('j')`, '3'],
    [`$boat->withState('away')->getState()->name`, 'Away'],
    [`Port::fromJson('{"new":1,"fee":{"type":"free"}}')->getFee()`, { type: 'free' }],
    [`Port::isValid(['fee' => ['type' => 'flat']])`, false],
  ]);
  const { Boat } = await typescriptModels({ api: HARBOUR }, options);
  same(Boat.fromValue(data), data);
  assert.is(Boat.fromValue(data).built, 'long ago');
  assert.instance(Boat.fromValue({ ...data, built: '2020-02-03' }).built, Date);
  assert.equal(violations(() => Boat.fromValue({ kind: 'Raft', name: 1 })).sort(), ['/id required', '/name type']);
});

test('operations and path items in other files give their models', async () => {
  const operation = (operationId) => ({
    operationId,
    responses: { 200: json(object({ n: integer })), 404: { $ref: 'gone.json' } },
  });
  const files = {
    'schemas/item.json': { get: operation('getItem') },
    'schemas/list.json': operation('getList'),
    'schemas/gone.json': json(object({ why: string })),
  };
  const api = description({}, { '/item': { $ref: 'item.json' }, '/list': { get: { $ref: 'list.json' } } });
  const names = classesIn(await generated({ api }, { source: 'schemas/api.json' }, files));
  assert.is(names.length, 3, names.join());
  for (const name of ['GetItemResponse200', 'GetListResponse200']) assert.ok(names.includes(name), names.join());
});

test("Swagger's formData gives a request model", () => {
  const parameters = [
    { name: 'ids', in: 'formData', type: 'array', items: integer, collectionFormat: 'pipes' },
    { name: 'scan', in: 'formData', type: 'file', required: true },
  ];
  const api = { swagger: '2.0', paths: { '/scans': { post: { operationId: 'send', parameters, responses: {} } } } };
  return expectPhp({ api }, {}, '', [[`SendRequest::fromForm(['ids' => '1|2', 'scan' => "\\xff"])->getIds()`, [1, 2]]]);
});

test('lenient reads a quoted YAML scalar that is indented too little', async () => {
  const schemas = { 'doc.yaml': 'properties:\n  a:\n    const: "one\ntwo"\n' };
  assert.is((await diagnosticsOf(schemas))[0].severity, 'error');
  assert.equal(
    (await diagnosticsOf(schemas, { strictness: 'lenient' })).map(({ severity }) => severity),
    ['warning'],
  );
  await expectPhp(schemas, { strictness: 'lenient' }, '', [[`Doc::isValid(['a' => 'one two'])`, true]]);
});

test.run();
