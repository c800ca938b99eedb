import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { inspect, isDeepStrictEqual } from 'node:util';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { generate } from '../../../core/library.ts';
import { folderWith, ROOT, read, snapshot, write } from '../../support/folders.js';
import { EVERYTHING, SAMPLE } from '../../support/kitchen-sink.js';
import { generated, integer, object, string } from '../../support/project.js';
import { testIf } from '../../support/skipping.js';
import { bundle, load, typeErrors, typescriptModels, WITH_PACKAGES, withPackages } from '../../support/typescript.js';

const TYPESCRIPT = { language: 'typescript', namespace: undefined };

const person = object(
  {
    name: { ...string, minLength: 1 },
    age: { ...integer, minimum: 0 },
    role: { enum: ['admin', 'guest'] },
    born: { ...string, format: 'date' },
    home_address: object({ zip: { ...string, pattern: '^\\d{5}$' } }),
    tags: { type: 'array', items: string },
  },
  { required: ['name'] },
);

test('every kind of root is a Standard Schema, with its types', async () => {
  const schemas = {
    person,
    alias: { $ref: 'person.json' },
    people: { type: 'array', items: { $ref: 'person.json' } },
    color: { enum: ['red'] },
    counts: { type: 'object', additionalProperties: { type: 'array', items: integer } },
    either: { oneOf: [{ $ref: 'person.json' }, integer] },
  };
  const use = `
    import type { StandardSchemaV1 as S } from '@standard-schema/spec';
    import { Alias, Color, Counts, Either, People, Person, type PersonData } from './out/index.js';
    type Same<A, B> = [A, B] extends [B, A] ? true : false;
    export const all: S[] = [Alias, Color, Counts, Either, People, Person];
    export const types: true[] = [] as [
      Same<S.InferInput<typeof Person>, PersonData>, Same<S.InferOutput<typeof Person>, Person>,
      Same<S.InferInput<typeof People>, readonly PersonData[]>, Same<S.InferOutput<typeof Either>, Person | number>,
      Same<S.InferOutput<typeof Color>, 'red'>,
    ][number][];`;
  const { cwd, ...roots } = await typescriptModels(schemas, { enums: true }, { 'use.ts': use });
  assert.is(typeErrors(withPackages(cwd), 'nodenext', WITH_PACKAGES), '');
  const check = (name, value) => roots[name]['~standard'].validate(value);
  const paths = (name, value) => check(name, value).issues.map(({ path }) => path);
  assert.instance(check('Person', { name: 'Ada', age: undefined }).value, roots.Person);
  assert.instance(check('Alias', { name: 'Ada' }).value, roots.Person);
  assert.equal([check('Color', 'red'), check('Either', 1)], [{ value: 'red' }, { value: 1 }]);
  assert.equal(check('Person', {}), { issues: [{ message: 'Missing required value for name', path: ['name'] }] });
  assert.equal(paths('People', [{ name: 'a', tags: ['a', 1] }]), [[0, 'tags', 1]]);
  assert.equal(paths('Counts', { 0: [1.5], 'a/~b': 1 }), [['0', 0], ['a/~b']]);
  assert.equal([paths('Person', undefined), paths('Color', 'blue')], [[[]], [[]]]);
});

test('the Hono example answers, and its handlers are typed', async () => {
  const cwd = withPackages(folderWith(snapshot(join(ROOT, 'examples/hono'))));
  assert.ok((await generate({ cwd })).ok);
  write(cwd, {
    'client.ts': `
      import { hc } from 'hono/client';
      import type { app } from './src/app.ts';
      const { people } = hc<typeof app>('/');
      people.$post({ json: { name: 'Ada' } });
      // @ts-expect-error
      people.$post({ json: { name: 1 } });`,
  });
  assert.is(typeErrors(cwd, 'nodenext', WITH_PACKAGES), '');
  const [{ app }] = load(cwd, ['src/app.ts']);
  const post = async (path, body, headers) => {
    const response = await app.request(path, { method: 'POST', body, headers });
    return [response.status, await response.text()];
  };
  const send = (text) => post('/people', text, { 'content-type': 'application/json' });
  assert.equal(await send('{"name":"Ada","x":{}}'), [201, '{"name":"Ada","x":{}}']);
  assert.equal(await send('{"name":"Ada","age":-1}'), [
    422,
    '{"issues":[{"message":"Value for age must not be smaller than 0","path":["age"]}]}',
  ]);
  assert.equal([(await send('{'))[0], (await send(''))[0]], [400, 400]);
  assert.equal(await post('/signup', new URLSearchParams('name=Ada&age=36')), [200, 'Welcome, Ada']);
  assert.match((await post('/signup', new URLSearchParams('name=Ada&age=x'))).join(), /^422,.*"pointer":"\/age"/);
});

test('tRPC takes a model as input and output, with types', async () => {
  const router = `
    import { initTRPC, type inferRouterInputs } from '@trpc/server';
    import { Person, type PersonData } from './out/index.js';
    const t = initTRPC.create();
    const router = t.router({
      age: t.procedure.input(Person).output(Person).mutation(({ input }) => input.with({ age: (input.age ?? 0) + 1 }).toJSON()),
    });
    export const caller = t.createCallerFactory(router)({});
    export const data: PersonData = { name: 'a' } satisfies inferRouterInputs<typeof router>['age'];
    // @ts-expect-error
    export const wrong = () => caller.age({ name: 1 });`;
  const cwd = withPackages(await generated({ person }, TYPESCRIPT, { 'router.ts': router }));
  assert.is(typeErrors(cwd, 'nodenext', WITH_PACKAGES), '');
  const [{ caller }] = load(cwd, ['router.ts']);
  assert.is((await caller.age({ name: 'Ada', age: 36 })).age, 37);
  const error = await caller.age({ name: 'Ada', tags: [1] }).catch((thrown) => thrown);
  assert.equal([error.code, error.cause.issues[0].path], ['BAD_REQUEST', ['tags', 0]]);
});

test('a model lists its getters and no internals, and prints its data', async () => {
  const { Person } = await typescriptModels({ person }, { immutable: false });
  const make = (zip) => new Person({ name: 'Ada', home_address: { zip } });
  const model = make('12345');
  assert.equal(Object.keys({ ...model }), ['name', 'age', 'role', 'born', 'homeAddress', 'tags']);
  assert.equal(structuredClone(model).homeAddress, { zip: '12345' });
  assert.equal([isDeepStrictEqual(model, make('12345')), isDeepStrictEqual(model, make('54321'))], [true, false]);
  model.age = 36;
  assert.is(
    inspect([model]),
    "[ Person { name: 'Ada', home_address: { zip: '12345' }, age: 36 } ]".replace('Person', Person.name),
  );
  assert.equal([Object.keys(model).length, { ...model }.age], [6, 36]);
});

test('the static methods of a subclass give the subclass', async () => {
  const use = `
    import { Alias, Loose, Person, type PersonInput } from './out/index.js';
    export class Loud extends Person {
      constructor(data: PersonInput) { super({ age: 1, ...data }); }
      override get name(): string { return super.name.toUpperCase(); }
      get greeting(): string { return \`Hi \${this.name}\`; }
    }
    class Own extends Person {
      static override fromJson(text: string): Own { return new Own(Person.fromJson(text).toJSON()); }
    }
    class Looser extends Loose {}
    const text = '{"name":"Ada"}';
    const all: Loud[] = [Loud.fromJson(text), Loud.fromValue({ name: 'Ada' }), Loud.fromForm('name=Ada')];
    const detached: Person[] = [...[text].map(Person.fromJson), { parse: Person.fromJson }.parse(text)];
    export const results = [
      all.map(({ greeting, age }) => \`\${greeting} \${age}\`),
      detached.map((model) => model.constructor === Person),
      [Own.fromJson(text) instanceof Own, Alias.fromJson(text) instanceof Alias, Looser.fromJson('{}') instanceof Looser],
      [Looser.fromJson('1'), Object.keys(Loud.fromJson(text)).includes('greeting')],
    ];`;
  const schemas = { person, alias: { $ref: 'person.json' }, loose: { properties: { a: string } } };
  const cwd = await generated(schemas, TYPESCRIPT, { 'use.ts': use });
  assert.is(typeErrors(cwd), '');
  const [{ results, Loud }] = load(cwd, ['use.ts']);
  assert.equal(results, [Array(3).fill('Hi ADA 1'), [true, true], [true, true, true], [1, false]]);
  assert.instance(Loud['~standard'].validate({ name: 'a' }).value, Loud);
});

test('the static methods keep their types, however they are called or overridden', async () => {
  const use = `
    import { Alias, Person, Pet } from './out/index.js';
    import type { Subclass } from './out/runtime/subclass.js';
    type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
    const exactly = <Wanted>() => <Given>(given: Given, ..._: Same<Given, Wanted> extends true ? [] : [never]) => given;
    const text = '{"name":"Ada"}';
    class Child extends Person { readonly isChild = true; }
    class Trimming extends Person {
      static override fromJson(text: string): Person { return super.fromJson(text.trim()); }
      static override fromValue(value: { name: string }): Person { return super.fromValue(value); }
      static override fromForm = (form: string): Person => Person.fromForm(form);
    }
    class Generic extends Person {
      static override fromJson<This extends Person>(this: Subclass<This>, text: string): This;
      static override fromJson(text: string): Person;
      static override fromJson(text: string): Person { return super.fromJson(text); }
    }
    export const classes = [
      exactly<Child>()(Child.fromJson(text)),
      exactly<Child>()(Child.fromValue<Child>({ name: 'Ada' })),
      exactly<Person>()(Person.fromForm.call(undefined, 'name=Ada')),
      exactly<Person>()(Alias.fromValue({ name: 'Ada' }) satisfies ReturnType<typeof Person.fromJson>),
      ...[Person, Pet].map((Class) => exactly<Person | Pet>()(Class.fromJson(text))),
      Trimming.fromJson(text),
      Trimming.fromForm('name=Ada'),
      Generic.fromJson(text),
    ].map((model) => model.constructor);
    export const expected = [Child, Child, Person, Alias, Person, Pet, Trimming, Person, Generic];
    // @ts-expect-error
    export const wrong = (): Child => Person.fromJson(text);`;
  // A model may be named like the base of another's class.
  const pet = object({ base: { $ref: 'pet-base.json' } });
  const schemas = { person, alias: { $ref: 'person.json' }, pet, 'pet-base': object({ legs: integer }) };
  const cwd = await generated(schemas, TYPESCRIPT, { 'use.ts': use });
  assert.is(typeErrors(cwd), '');
  const [{ classes, expected }] = load(cwd, ['use.ts']);
  assert.equal(classes, expected);
});

test('a subclass is made from the data as it came, unless its constructor wants more', async () => {
  const a = object({ rows: { type: 'array', uniqueItems: true, items: object({ x: integer }) } });
  const { A, B } = await typescriptModels({ a, b: { $ref: 'a.json' } }, { dropUndeclared: true });
  assert.equal(B.fromJson('{"rows":[{"x":1,"z":1},{"x":1,"z":2}]}').toJSON(), { rows: [{ x: 1 }, { x: 1 }] });
  class Stored extends A {
    constructor(id, data) {
      super(data);
      this.id = id;
    }
  }
  assert.is(Stored.fromJson('{}').constructor, A);
});

test('a day stays the same day in every time zone', async () => {
  const day = { ...string, format: 'date' };
  const use = `
    import { Event } from './out/index.js';
    const days = [[2024, 3, 15], [2018, 11, 4], [1850, 1, 1], [2024, 12, 31]] as const;
    export const results = days.map(([year, month, date]) => {
      const picked = new Event({ day: new Date(year, month - 1, date) });
      const text: string = picked.toJSON().day ?? '';
      const copy = new Event({ day: text, days: [text] });
      copy.day = text;
      copy.day = copy.day;
      return [...new Set([text, copy.toJSON().day, ...copy.with({ days: copy.days ?? [] }).toJSON().days ?? []])].join();
    });`;
  const event = object({ day, days: { type: 'array', items: day } });
  const cwd = await generated({ event }, { ...TYPESCRIPT, dateTimes: true, immutable: false }, { 'use.ts': use });
  assert.is(typeErrors(cwd), '');
  write(cwd, { 'run.cjs': bundle(cwd, "import { results } from './use.ts'; console.log(results.join(' '));") });
  // São Paulo had no midnight on 4 November 2018.
  for (const TZ of [
    'UTC',
    'Europe/Berlin',
    'Pacific/Kiritimati',
    'Asia/Kathmandu',
    'America/Sao_Paulo',
    'Pacific/Pago_Pago',
  ]) {
    const { stdout } = spawnSync(process.execPath, ['run.cjs'], { cwd, env: { TZ }, encoding: 'utf8' });
    assert.is(stdout, '2024-03-15 2018-11-04 1850-01-01 2024-12-31\n', TZ);
  }
});

function generatedWithExtension(importExtension) {
  const formats = { ...EVERYTHING.options.formats, iban: { call: './own.ts#isIban' } };
  const filters = { money: { call: './own.ts#same' } };
  const files = {
    'own.ts': 'export const isIban = (_: string) => true;\nexport const same = (value: unknown) => value;',
  };
  return generated(EVERYTHING.schemas, { ...TYPESCRIPT, formats, filters, enums: true, importExtension }, files);
}

test('imports end as importExtension says', async () => {
  const generatedWith = async (importExtension, ending) => {
    const cwd = await generatedWithExtension(importExtension);
    const imports = Object.values(snapshot(join(cwd, 'out')))
      .join()
      .matchAll(/ from '\.[^']*?(\.[jt]s)?';/g);
    assert.equal([...new Set([...imports].map(([, found]) => found))], [ending]);
    return cwd;
  };
  assert.is(typeErrors(await generatedWith('none', undefined), 'bundler'), '');
  await generatedWith(undefined, '.js');
  assert.is(typeErrors(await generatedWith('ts', '.ts'), 'nodenext', { allowImportingTsExtensions: true }), '');
});

const testWithTypeStripping = testIf(process.features.typescript, 'a Node that runs TypeScript');

testWithTypeStripping('Node runs the models without a build', async () => {
  const cwd = await generatedWithExtension('ts');
  write(cwd, {
    'package.json': { type: 'module' },
    'run.ts': `import { Shop } from './out/index.ts'; console.log(new Shop(${JSON.stringify(SAMPLE)}).address?.city);`,
  });
  assert.is(spawnSync(process.execPath, ['run.ts'], { cwd, encoding: 'utf8' }).stdout, 'Bonn\n');
});

test('a small model bundles to under 7.7 kB, without what other models need', async () => {
  const other = { oneOf: [object({ mail: { ...string, format: 'email' } }), { pattern: '(a+)+$', maxLength: 9 }] };
  const cwd = await generated({ person, other }, TYPESCRIPT);
  const contents = "import { Person } from './out/index.ts'; console.log(Person.fromJson(process.argv[2]).name);";
  const [{ text }] = buildSync({
    stdin: { contents, resolveDir: cwd },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  }).outputFiles;
  assert.not.match(text, /xn--|mayBacktrackFar|composition|must not be longer/);
  const size = gzipSync(text, { level: 9 }).length;
  assert.ok(size <= 7700, `${size} bytes`);
  assert.match(read(cwd, 'out/Other.ts'), 'matches(');
});

test.run();
