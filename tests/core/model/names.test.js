import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { generate } from '../../../core/library.ts';
import { read, snapshot, write } from '../../support/folders.js';
import { php } from '../../support/php.js';
import {
  classesIn,
  describeAll,
  generated,
  listOf,
  object,
  projectWith,
  ref,
  string,
  withModels,
} from '../../support/project.js';

const thing = object({ a: string });

test('a root is named by a short title, else its id, else its file', async () => {
  const cwd = await generated({
    a: { ...thing, title: 'purchase order', $id: 'https://example.com/ignored.json' },
    b: { ...thing, title: 'A title of five words', $id: 'https://example.com/by-id.schema.json' },
    c: { ...thing, $schema: 'http://json-schema.org/draft-04/schema#', id: 'old_id' },
    'by file.schema.json': thing,
    'sub-folder/list': thing,
    'runtime/2fa': thing,
  });
  assert.equal(classesIn(cwd), [
    'ByFile',
    'ById',
    'OldId',
    'PurchaseOrder',
    'RuntimeModel/Model2fa',
    'SubFolder/ListModel',
  ]);
  assert.ok((await php(cwd, 'return loadAll();')) > 6);
});

test('a nested class is named after its place', async () => {
  const schema = object(
    {
      car: object({ engine: thing }),
      tags: listOf(thing),
      x: { ...thing, title: 'Home' },
      byKey: { additionalProperties: thing },
      ref: ref('some_part'),
    },
    { definitions: { some_part: { ...thing, title: 'Ignored' }, unused: thing } },
  );
  const names = [
    'Person',
    'Person_ByKeyValue',
    'Person_Car',
    'Person_Car_Engine',
    'Person_Home',
    'Person_SomePart',
    'Person_TagsItem',
  ];
  assert.equal(classesIn(await generated({ person: schema })), names);
});

test('className and names choose names, and a wrong location is an error', async () => {
  const person = object({ car: object({ engine: thing }) });
  const options = {
    source: 'schemas/person.json',
    className: 'Human',
    names: { 'person.json#/properties/car': 'Vehicle' },
  };
  assert.equal(classesIn(await generated({ person }, options)), ['Human', 'Vehicle', 'Vehicle_Engine']);
  const result = await generate({ cwd: projectWith({ person }, { names: { 'person.json#/properties/cat': 'X' } }) });
  assert.match(describeAll(result).join(), /error modelwright.yml:\d+ There is no schema at/);
});

test('two roots that claim one name fall back on their files, with a warning', async () => {
  const cwd = projectWith({ one: { ...thing, title: 'Same' }, two: { ...thing, title: 'same' } });
  assert.match(
    describeAll(await generate({ cwd })).join(),
    /warning schemas\/two.json.*also claimed by schemas\/one.json/,
  );
  assert.equal(classesIn(cwd), ['One', 'Two']);
});

test('a schema that is referred to is one class, and an unrelated schema renames nothing', async () => {
  const cwd = await generated({
    b: object({ x: { $ref: 'c.json' }, y: { $ref: 'c.json#/definitions/d' } }),
    c: { ...thing, definitions: { d: thing } },
  });
  const before = snapshot(`${cwd}/out`);
  await generate({ cwd: write(cwd, { 'schemas/a.json': object({ z: { $ref: 'c.json#/definitions/d' } }) }) });
  assert.equal(classesIn(cwd), ['A', 'B', 'C', 'C_D']);
  for (const file of ['B.php', 'C.php', 'C_D.php']) assert.is(read(cwd, `out/${file}`), before[file]);
});

test('any key gets accessors of its own', async () => {
  const names = new Map([
    ['underscore_property-minus', 'UnderscorePropertyMinus'],
    ['CAPS and space 100', 'CapsAndSpace100'],
    ['@type', 'Type2'],
    ['type', 'Type'],
    ['$ref', 'Ref'],
    ['', 'Empty'],
    ['100', '100'],
    ['1e2', '1e2'],
    ['größe', 'Größe'],
    ['名前', '名前'],
    ['__proto__', 'Proto'],
    ['foo', 'Foo'],
    ['FOO', 'Foo2'],
    ['this', 'This2'],
    ['rawModelDataInput', 'RawModelDataInput2'],
    ['modelData', 'ModelData2'],
    ['x', 'X'],
    ['outX', 'OutX2'],
    ['+1', 'Plus1'],
    ['-1', 'Minus1'],
    ['*', 'Asterisk'],
  ]);
  const text = (value) => `{${[...names.keys()].map((key) => `${JSON.stringify(key)}:${JSON.stringify(value(key))}`)}}`;
  const schema = `{"type":"object","properties":${text((key) => ({ const: key }))}}`;
  const answer = await withModels(
    { a: schema },
    { immutable: false, builders: true },
    `
    loadAll();
    $model = A::fromJson(file_get_contents(__DIR__ . '/data.json'));
    return array_map(fn ($name) => $model->{"get$name"}(), json_decode(file_get_contents(__DIR__ . '/names.json')));`,
    { 'data.json': text((key) => key), 'names.json': [...names.values()] },
  );
  assert.equal(answer, [...names.keys()]);
});

test('classes that differ only in case, share a name with the runtime, or have long names all load', async () => {
  const long = 'x'.repeat(300);
  const schemas = {
    a: object({ fooBar: thing, foobar: thing, [long]: thing, r: { $ref: 'report.json' }, m: { $ref: 'sub/a.json' } }),
    report: thing,
    model: thing,
    'sub/a': thing,
  };
  const cwd = await generated(schemas);
  assert.equal(
    classesIn(cwd).filter((name) => name.length < 99),
    ['A', 'A_FooBar', 'A_Foobar2', 'Model', 'Report', 'Sub/A'],
  );
  assert.equal(await php(cwd, `loadAll(); return A::fromJson('{"r":{},"m":{}}')->getM()::class;`), 'T\\Sub\\A');
});

test('a key or a title that is written like a class name stays as it is', async () => {
  const api = {
    openapi: '3.1.0',
    components: { schemas: { UserDTO: object({ a: string }), SKU: string, api_key: string } },
  };
  assert.equal(classesIn(await generated({ api, b: { title: 'OrderDTO' } })), ['ApiKey', 'OrderDTO', 'SKU', 'UserDTO']);
});

test.run();
