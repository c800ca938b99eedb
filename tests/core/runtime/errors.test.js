import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { expectPhp } from '../../support/expectations.js';
import { integer, listOf, object, string, withModels } from '../../support/project.js';

const person = object({ name: { ...string, minLength: 2 }, age: { ...integer, minimum: 0 } }, { required: ['name'] });

test('the messages that users match on', async () => {
  const animal = {
    allOf: [object({ age: { minimum: 0 } }), object({ name: string }), object({ legs: { minimum: 2, multipleOf: 2 } })],
  };
  await expectPhp({ person, animal }, {}, `$outcome = fn ($action) => thrown($action)->getMessage();`, [
    [
      "$outcome(fn () => new Person(['age' => -1]))",
      'Missing required value for name\nValue for age must not be smaller than 0',
    ],
    ["$outcome(fn () => new Person(['name' => 1]))", 'Invalid type for name. Requires string, got int'],
    ["$outcome(fn () => new Person(['name' => 'a']))", 'Value for name must not be shorter than 2'],
    [
      "$outcome(fn () => new Animal(['age' => -1, 'legs' => 1]))",
      `Invalid value for Animal declined by composition constraint.
  Requires to match 3 composition elements but matched 1 elements.
  - Composition element #1: Failed
    * Value for age must not be smaller than 0
  - Composition element #2: Valid
  - Composition element #3: Failed
    * Value for legs must not be smaller than 2
    * Value for legs must be a multiple of 2`,
    ],
  ]);
});

test('violations are flat, point into the data and the schema, and never hold the value', async () => {
  const schema = object(
    { 'a/b': listOf({ $ref: '#/definitions/code' }), pet: { anyOf: [{ type: 'null' }, object({ x: integer })] } },
    { additionalProperties: false, definitions: { code: { pattern: '^x' } } },
  );
  const answer = await withModels(
    { a: schema },
    {},
    `return thrown(fn () => new A(['a/b' => ['x', 'SECRET'], 'pet' => ['x' => 'SECRET'], 'more' => 'SECRET']))->getViolations();`,
  );
  assert.equal(
    answer.map(({ pointer, keyword, schemaPointer }) => [pointer, keyword, schemaPointer]),
    [
      ['/a~1b/1', 'pattern', '/definitions/code/pattern'],
      ['/pet', 'anyOf', '/properties/pet/anyOf'],
      ['/pet/x', 'type', '/properties/pet/anyOf/1/properties/x/type'],
      ['/more', 'additionalProperties', '/additionalProperties'],
    ],
  );
  assert.equal(Object.keys(answer[0]), ['pointer', 'keyword', 'schemaPointer', 'message']);
  assert.not.match(JSON.stringify(answer), 'SECRET');
});

test('without collectErrors the first error is thrown by itself', async () => {
  const answer = await withModels(
    { person },
    { collectErrors: false },
    `
    $error = thrown(fn () => new Person(['name' => 'a', 'age' => -1]));
    return [short($error), $error->getPropertyName(), $error->getProvidedValue(), count($error->getViolations()), json_decode($error->toJSON())];`,
  );
  const fields = {
    propertyName: 'name',
    providedValue: 'a',
    message: 'Value for name must not be shorter than 2',
    keyword: 'minLength',
    minimumLength: 2,
  };
  assert.equal(answer, ['MinLengthException', 'name', 'a', 1, fields]);
});

test('your own classes take the collected errors and the first error', async () => {
  const collected = await withModels(
    { person },
    { errorRegistryClass: 'T\\Own' },
    `
    class Own extends Runtime\\Exception\\ErrorRegistryException {}
    $error = thrown(fn () => new Person(['age' => -1]));
    return [short($error), count($error->getErrors())];`,
  );
  const first = await withModels(
    { person },
    { collectErrors: false, exceptionClass: 'DomainException' },
    `
    $error = thrown(fn () => Person::fromJson('{}'));
    return [short($error), $error->getMessage(), short($error->getPrevious()), Person::isValid([])];`,
  );
  assert.equal(
    [collected, first],
    [
      ['Own', 2],
      ['DomainException', 'Missing required value for name', 'RequiredValueException', false],
    ],
  );
});

const TYPE = ['InvalidTypeException'];
const CLASSES = [
  ['Generic\\InvalidType', string, 1, { getExpectedType: 'string' }],
  ['Generic\\Enum', { enum: [1, 'a'] }, 2, { getAllowedValues: [1, 'a'] }],
  ['Generic\\InvalidConst', { const: 'a' }, 2, { getExpectedValue: 'a' }],
  ['Generic\\DeniedProperty', { properties: { a: false } }, { a: 1 }, { getPropertyName: 'a' }],
  ['String\\MinLength', { minLength: 2 }, 'é', { getMinimumLength: 2 }],
  ['String\\MaxLength', { maxLength: 1 }, 'ab', { getMaximumLength: 1 }],
  ['String\\Pattern', { pattern: '^\\d' }, 'a', { getExpectedPattern: '^\\d' }],
  ['String\\Format', { format: 'uuid' }, 'a', { getExpectedFormat: 'uuid' }],
  ['Number\\Minimum', { minimum: 1.5 }, 1, { getMinimum: 1.5 }],
  ['Number\\Maximum', { maximum: 0 }, 1, { getMaximum: 0 }],
  ['Number\\ExclusiveMinimum', { exclusiveMinimum: 1 }, 1, { getExclusiveMinimum: 1 }],
  ['Number\\ExclusiveMaximum', { exclusiveMaximum: 1 }, 1, { getExclusiveMaximum: 1 }],
  ['Number\\MultipleOf', { multipleOf: 2 }, 1, { getMultipleOf: 2 }],
  ['Arrays\\MinItems', { minItems: 1 }, [], { getMinItems: 1 }],
  ['Arrays\\MaxItems', { maxItems: 0 }, [1], { getMaxItems: 0 }],
  ['Arrays\\UniqueItems', { uniqueItems: true }, [1, 1], {}],
  ['Arrays\\Contains', { contains: string }, [1], {}],
  ['Arrays\\InvalidItem', { items: string }, ['a', 1], { getInvalidItems: { 1: TYPE } }],
  ['Arrays\\InvalidTuple', { items: [string, string] }, ['a', 1], { getInvalidTuples: { 1: TYPE } }],
  [
    'Arrays\\AdditionalTupleItems',
    { items: [true], additionalItems: false },
    [1, 2, 3],
    { getExpectedAmount: 1, getAmount: 3 },
  ],
  [
    'Arrays\\InvalidAdditionalTupleItems',
    { items: [true], additionalItems: string },
    [1, 2],
    { getNestedExceptions: { 1: TYPE } },
  ],
  ['Object\\RequiredValue', { required: ['a'] }, {}, { getPropertyName: 'a' }],
  ['Object\\MinProperties', { minProperties: 1 }, {}, { getMinProperties: 1 }],
  ['Object\\MaxProperties', { maxProperties: 0 }, { a: 1 }, { getMaxProperties: 0 }],
  [
    'Object\\AdditionalProperties',
    { additionalProperties: false },
    { a: 1, 2: 1 },
    { getAdditionalProperties: ['2', 'a'] },
  ],
  [
    'Object\\InvalidAdditionalProperties',
    { additionalProperties: string },
    { a: 1 },
    { getNestedExceptions: { a: TYPE } },
  ],
  [
    'Object\\InvalidPropertyNames',
    { propertyNames: { maxLength: 1 } },
    { ab: 1 },
    { getNestedExceptions: { ab: ['MaxLengthException'] } },
  ],
  [
    'Object\\InvalidPatternProperties',
    { patternProperties: { '^a': string } },
    { a: 1 },
    { getNestedExceptions: { a: TYPE } },
  ],
  ['Object\\NestedObject', { properties: { a: object({ b: string }) } }, { a: { b: 1 } }, { getNestedException: TYPE }],
  [
    'ComposedValue\\AllOf',
    { allOf: [string, integer] },
    1,
    { getSucceededCompositionElements: 1, getCompositionErrorCollection: [TYPE, []] },
  ],
  ['ComposedValue\\AnyOf', { anyOf: [string] }, 1, { getSucceededCompositionElements: 0 }],
  ['ComposedValue\\OneOf', { oneOf: [integer, { minimum: 0 }] }, 1, { getSucceededCompositionElements: 2 }],
  ['ComposedValue\\Not', { not: integer }, 1, { getSucceededCompositionElements: 1 }],
  [
    'ComposedValue\\Conditional',
    { if: string, else: string },
    1,
    { getIfException: TYPE, getThenException: null, getElseException: TYPE },
  ],
  [
    'Dependency\\InvalidPropertyDependency',
    { dependencies: { a: ['b', 'c'] } },
    { a: 1, c: 1 },
    { getMissingAttributes: ['b'] },
  ],
  [
    'Dependency\\InvalidSchemaDependency',
    { dependencies: { a: { required: ['b'] } } },
    { a: 1 },
    { getDependencyException: ['RequiredValueException'] },
  ],
  ['Filter\\InvalidFilterValue', { filter: 'dateTime' }, 'no date', { getFilterToken: 'dateTime' }],
];

test('each rule has its exception class, with its details', async () => {
  const schemas = Object.fromEntries(CLASSES.map(([, schema], index) => [`s${index}`, schema]));
  const jobs = CLASSES.map(([, , data, getters]) => [JSON.stringify(data), Object.keys(getters)]);
  const answer = await withModels(
    schemas,
    { strictness: 'lenient' },
    `
    function plain(mixed $value): mixed {
      if ($value instanceof Runtime\\Exception\\ErrorRegistryException) { $value = $value->getErrors(); }
      return is_array($value) ? array_map(plain(...), $value) : (is_object($value) ? short($value) : $value);
    }
    $answers = [];
    foreach (json_decode(file_get_contents(__DIR__ . '/jobs.json')) as $index => [$text, $getters]) {
      [$error] = thrown(fn () => ("T\\\\S$index")::fromJson($text))->getErrors();
      $error->toJSON();
      $answers[] = [$error::class, array_map(fn ($getter) => plain($error->$getter()), $getters)];
    }
    return $answers;`,
    { 'jobs.json': jobs },
  );
  assert.equal(
    answer,
    CLASSES.map(([name, , , getters]) => [`T\\Runtime\\Exception\\${name}Exception`, Object.values(getters)]),
  );
});

test.run();
