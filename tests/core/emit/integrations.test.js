// What needs no framework. tests/frameworks/ runs the integrations in the real ones.
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { generate } from '../../../core/library.ts';
import { folderWith, snapshot } from '../../support/folders.js';
import { classesIn, generated, integer, listOf, object, withModels } from '../../support/project.js';

const SCHEMAS = { a: object({ 'a/b': listOf(integer) }, { required: ['id'] }) };
const FOLDERS = { symfony: 'Symfony', laravel: 'Laravel', psr15: 'Psr15' };

const outputWith = async (integrations) =>
  snapshot(`${await generated(SCHEMAS, { integrations, builders: true })}/out`);
const foldersIn = (files) =>
  Object.values(FOLDERS).filter((folder) => Object.keys(files).some((path) => path.split('/').includes(folder)));
const httpFilesIn = (files) => Object.keys(files).filter((path) => /\bHttp\//.test(path));

test('without an integration no file names a framework', async () => {
  const files = await outputWith(undefined);
  assert.equal(httpFilesIn(files), ['Runtime/Http/Problem.php']);
  assert.equal(
    Object.keys(files).filter((path) => /Symfony\\|Illuminate\\|^use Psr\\/m.test(files[path])),
    [],
  );
});

for (const [integration, folder] of Object.entries(FOLDERS)) {
  test(`${integration} adds its folder with all that it imports, and changes no model`, async () => {
    const [plain, files] = [await outputWith([]), await outputWith([integration])];
    assert.equal(foldersIn(files), [folder]);
    const imports = Object.keys(files)
      .filter((path) => !plain[path])
      .flatMap((path) => [...files[path].matchAll(/^use T\\(.*);/gm)]);
    assert.equal(
      imports.map(([, name]) => `${name.replaceAll('\\', '/')}.php`).filter((path) => !files[path]),
      [],
    );
    const marked = ['Runtime/Interfaces/BuilderInterface.php', 'Runtime/Interfaces/JSONModelInterface.php'];
    assert.equal(
      Object.keys(plain).filter((path) => path.endsWith('.php') && plain[path] !== files[path]),
      integration === 'symfony' ? marked : [],
    );
  });
}

test('models with every integration run where no framework is installed', async () => {
  const source = 'return A::fromJson(\'{"id":1}\')->toJSON();';
  assert.is(await withModels(SCHEMAS, { integrations: Object.keys(FOLDERS) }, source), '{"id":1}');
});

test('a shared runtime has the integrations of all its targets', async () => {
  const runtimeWith = async (...lists) => {
    const targets = lists.map((integrations, index) => [
      `t${index}`,
      { source: 'a.json', output: `t${index}`, namespace: `T${index}`, integrations },
    ]);
    const config = { targets: Object.fromEntries(targets), runtime: { output: 'shared', namespace: 'Shared' } };
    const cwd = folderWith({ 'modelwright.yml': config, 'a.json': SCHEMAS.a });
    assert.ok((await generate({ cwd })).ok);
    return snapshot(`${cwd}/shared`);
  };
  const files = await runtimeWith(['symfony'], [], ['psr15']);
  assert.equal(foldersIn(files), ['Symfony', 'Psr15']);
  assert.match(files['Interfaces/JSONModelInterface.php'], /^#\[.*container\.excluded/m);
  assert.equal(httpFilesIn(await runtimeWith([])), ['Http/Problem.php']);
});

const component = (name) => ({ $ref: `#/components/schemas/${name}` });
const choiceOf = (...oneOf) => ({ oneOf, discriminator: { propertyName: 'kind' } });
const tagged = (properties = {}) => object({ kind: { type: 'string' }, ...properties }, { required: ['kind'] });
const posting = (operationId, schema) => ({
  post: { operationId, tags: [operationId], requestBody: { content: { 'application/json': { schema } } } },
});
const PETS = {
  openapi: '3.1.0',
  paths: {
    '/pets': posting('addPet', component('Pet')),
    '/guests': posting('addGuest', choiceOf(component('Cat'), component('Dog'))),
    '/ferries': posting('addFerry', component('Ferry')),
  },
  components: {
    schemas: {
      Pet: choiceOf(component('Cat'), component('Dog')),
      PetInterface: object({ taken: integer }),
      Cat: tagged({ id: { ...integer, readOnly: true } }),
      Dog: tagged(),
      Boat: { ...tagged(), discriminator: { propertyName: 'kind' } },
      Ferry: { allOf: [component('Boat'), object({ seats: integer })] },
      Home: object({ vehicle: { $ref: '../vehicles.json#/Vehicle' } }),
    },
  },
};
const VEHICLES = { Vehicle: choiceOf({ $ref: '#/Car' }, { $ref: '#/Bus' }), Car: tagged(), Bus: tagged() };
const POLYMORPHIC = { integrations: ['psr15'], unions: 'polymorphic', directions: true, attributes: false };

/** The class that each interface gives for a tag, or the error. */
function readByInterface(options, cases) {
  const source = String.raw`
    return array_map(function (array $case) {
        try {
            $payload = new Runtime\Http\JsonPayload(json_encode(['kind' => $case[1]]));

            return $payload->read(new Runtime\Http\ModelClass("T\\$case[0]"))::class;
        } catch (Runtime\Http\InvalidRequestException $error) {
            return $error->getStatusCode() . ' ' . $error->getMessage();
        } catch (\LogicException $error) {
            return $error->getMessage();
        }
    }, ${JSON.stringify(cases)});`;
  return withModels({ api: PETS }, { ...POLYMORPHIC, ...options }, source, { 'vehicles.json': VEHICLES });
}

test('an interface is read by the class of its schema, whatever the two are named', async () => {
  const cases = [
    ['PetInterface2', 'Cat'],
    ['PetWritableInterface', 'Cat'],
    ['AddGuestRequestInterface', 'Dog'],
    ['Vehicles_VehicleInterface', 'Bus'],
    ['BoatInterface', 'Ferry'],
  ];
  assert.equal(await readByInterface({}, cases), ['T\\Cat', 'T\\CatWritable', 'T\\Dog', 'T\\Vehicles_Bus', 'T\\Ferry']);
});

test('under tolerant, a tag without a class is a violation for an interface', async () => {
  assert.equal(await readByInterface({ tolerant: true }, [['PetInterface2', 'Fish']]), [
    '422 The value must be an object of a known kind',
  ]);
});

test('the interface of a parent that is only extended adds no class, and says why it is not read', async () => {
  const select = { tags: ['addFerry'] };
  const cwd = await generated({ api: PETS }, { ...POLYMORPHIC, select }, { 'vehicles.json': VEHICLES });
  assert.equal(classesIn(cwd), ['BoatInterface', 'Ferry']);
  const [message] = await readByInterface({ select }, [['BoatInterface', 'Ferry']]);
  assert.match(message, 'the target uses only the children of its schema');
});

for (const collectErrors of [true, false]) {
  test(`a rejection gives a problem document, with collectErrors: ${collectErrors}`, async () => {
    const source = String.raw`
      $problem = function (string $json) {
          try {
              A::fromJson($json);
          } catch (Runtime\Exception\JSONModelValidationException $error) {
              return $error->toProblem();
          }
      };
      return array_map($problem, ['{"a/b":["x"]}', '{', json_encode(['a/b' => array_fill(0, 1500, 'x')])]);`;
    const [invalid, broken, long] = await withModels(SCHEMAS, { collectErrors }, source);
    assert.equal(invalid, {
      type: 'about:blank',
      title: 'Unprocessable Content',
      status: 422,
      detail: 'The data does not match its schema.',
      errors: [
        { pointer: '/id', keyword: 'required', detail: 'Missing required value for id' },
        ...(collectErrors ? [{ pointer: '/a~1b/0', keyword: 'type', detail: invalid.errors[1].detail }] : []),
      ],
    });
    assert.equal([broken.status, broken.title, broken.errors[0].keyword], [400, 'Bad Request', 'json']);
    assert.equal([long.errors.length, long.truncated], collectErrors ? [1000, true] : [1, undefined]);
  });
}

test.run();
