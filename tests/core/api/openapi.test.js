import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { expectPhp } from '../../support/expectations.js';
import { php } from '../../support/php.js';
import {
  classesIn,
  diagnosticsOf,
  generated,
  integer,
  listOf,
  object,
  string,
  withModels,
} from '../../support/project.js';

const to = (name) => ({ $ref: `#/components/schemas/${name}` });
const api = (schemas, rest = {}) => ({ openapi: '3.0.3', components: { schemas }, ...rest });
const verdicts = (name, values) =>
  `return array_map(fn ($text) => violations(fn () => ${name}::fromJson($text)) === [], ${JSON.stringify(values.map((value) => JSON.stringify(value))).replaceAll('$', '\\$')});`;

test('nullable works in each way that people write it', async () => {
  const spellings = {
    plain: { ...string, nullable: true },
    listed: { ...string, enum: ['a'], nullable: true },
    beside: { ...to('Part'), nullable: true },
    wrapped: { allOf: [to('Part')], nullable: true },
    marker: { allOf: [to('Part'), { nullable: true }] },
    choice: { oneOf: [to('Part'), string], nullable: true },
  };
  const keys = Object.keys(spellings);
  const schemas = { A: object({ ...spellings, strict: to('Part') }, { required: keys }), Part: object({ a: string }) };
  const nulls = Object.fromEntries(keys.map((key) => [key, null]));
  const cwd = await generated({ api: api(schemas) });
  assert.equal(await php(cwd, verdicts('A', [nulls, { ...nulls, strict: null }])), [true, false]);
  assert.equal(Object.values(await php(cwd, 'return getters(A::class);')), [
    '?string',
    '?string',
    '?Part',
    '?Part',
    '?Part',
    'Part|string|null',
    '?Part',
  ]);
});

test('since 3.1 nullable means nothing, and says so', async () => {
  const [warning] = await diagnosticsOf({ api: api({ A: { ...string, nullable: true } }, { openapi: '3.1.0' }) });
  assert.match(warning.message, '"nullable" has no effect');
});

test('a description without a version is not taken for a schema in silence', async () => {
  const [warning] = await diagnosticsOf({ api: { info: {}, components: { schemas: { A: string } } } });
  assert.match(warning.message, 'has no version');
});

test('exclusive flags, int32, int64 and inferred types', async () => {
  const A = {
    properties: {
      n: { minimum: 1, exclusiveMinimum: true },
      small: { ...integer, format: 'int32' },
      big: { ...integer, format: 'int64' },
    },
  };
  const values = [{ n: 2, small: 2 ** 31 - 1, big: 2 ** 62 }, { n: 1 }, { small: 2 ** 31 }, { big: 2 ** 63 }, 'text'];
  assert.equal(await withModels({ api: api({ A }) }, {}, verdicts('A', values)), [true, false, false, false, false]);
});

const pet = object({ kind: string }, { required: ['kind'] });
const heir = (key) => ({ allOf: [to('Pet'), object({ [key]: integer })] });
const discriminator = { propertyName: 'kind', mapping: { dog: '#/components/schemas/Dog' } };
const PARENTS = {
  'its heirs': { ...pet, discriminator },
  'a oneOf of its heirs': { ...pet, discriminator, oneOf: [to('Cat'), to('Dog')] },
};

for (const [name, Pet] of Object.entries(PARENTS)) {
  test(`a discriminator selects among ${name}`, async () => {
    const schemas = { Pet, Cat: heir('lives'), Dog: heir('tricks'), Home: object({ pets: listOf(to('Pet')) }) };
    await expectPhp({ api: api(schemas) }, {}, '', [
      [
        `dump(Home::fromJson('{"pets":[{"kind":"Cat","lives":9},{"kind":"dog"}]}')->getPets())`,
        [
          { class: 'Cat', kind: 'Cat', lives: 9 },
          { class: 'Dog', kind: 'dog', tricks: null },
        ],
      ],
      [`short(Pet::fromJson('{"kind":"Cat"}'))`, 'Cat'],
      [`violations(fn () => Pet::fromJson('{"kind":"Cat","lives":"x"}'))`, ['/lives type']],
      [`violations(fn () => Pet::fromJson('{"kind":"fish"}'))`, ['/kind discriminator']],
      ['Cat::isValid([])', false],
    ]);
  });
}

test('3.2 has a default mapping', async () => {
  const Pet = { oneOf: [to('Cat'), to('Other')], discriminator: { propertyName: 'kind', defaultMapping: 'Other' } };
  const description = api({ Pet, Cat: object({ a: string }), Other: object({ b: string }) }, { openapi: '3.2.0' });
  await expectPhp({ api: description }, {}, `$outcome = fn ($text) => short(Pet::fromJson($text));`, [
    [`$outcome('{"kind":"Cat"}')`, 'Cat'],
    [`$outcome('{"kind":"x"}')`, 'Other'],
    ["$outcome('{}')", 'Other'],
  ]);
});

test('inline bodies are named after their operation, in a description that is split over YAML files', async () => {
  const cwd = await generated({
    'openapi.yaml': `openapi: 3.0.0\npaths:\n  /pets:\n    $ref: paths/pets.yaml\ncomponents:\n  schemas:\n    Pet:\n      $ref: parts/animal.yaml\n`,
    'parts/animal.yaml': 'properties:\n  name: {type: string, nullable: true}\n',
    'paths/pets.yaml': `post:
  operationId: addPet
  requestBody: {content: {application/json: {schema: {properties: {pet: {$ref: ../parts/animal.yaml}}}}}}
  responses:
    201: {content: {application/json: {schema: {$ref: ../parts/animal.yaml}}}}
get:
  responses:
    200: {content: {application/json: {schema: {properties: {count: {type: integer}}}}}}
    404: {content: {text/plain: {schema: {type: string}}}}
`,
  });
  assert.equal(classesIn(cwd), ['AddPetRequest', 'GetPetsResponse200', 'Pet']);
  assert.equal(await php(cwd, `return dump(AddPetRequest::fromJson('{"pet":{"name":null}}')->getPet());`), {
    class: 'Pet',
    name: null,
  });
});

test('Swagger 2.0', async () => {
  const description = {
    swagger: '2.0',
    paths: {
      '/a': {
        put: { operationId: 'save', parameters: [{ in: 'body', schema: object({ a: string }) }], responses: {} },
      },
    },
    definitions: {
      Pet: { ...pet, discriminator: 'kind' },
      Cat: { allOf: [{ $ref: '#/definitions/Pet' }, object({ n: { ...integer, 'x-nullable': true } })] },
    },
  };
  const cwd = await generated({ api: description });
  assert.equal(classesIn(cwd), ['Cat', 'Pet', 'SaveRequest']);
  assert.equal(
    await php(cwd, `return [short(Pet::fromJson('{"kind":"Cat","n":null}')), short(Pet::fromJson('{"kind":"Pet"}'))];`),
    ['Cat', 'Pet'],
  );
});

test.run();
