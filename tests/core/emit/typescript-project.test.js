import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { changesOf, openProject } from '../../../core/index.ts';
import { generate } from '../../../core/library.ts';
import { folderWith, read, write } from '../../support/folders.js';
import { EVERYTHING, SAMPLE } from '../../support/kitchen-sink.js';
import { petOwner as person } from '../../support/person.js';
import { diagnosticsOf, generated, object, string } from '../../support/project.js';
import { bundle, dump, load, typeErrors } from '../../support/typescript.js';

const TYPESCRIPT = { language: 'typescript', namespace: undefined };

const MONEY = `
export class Money { readonly amount: string; constructor(amount: string) { this.amount = amount; } }
export const parse = (text: string): Money => new Money(text);
export const format = (money: Money, _options: object): string => money.amount;
export const isIban = (text: string): boolean => text.startsWith('DE');`;

const EXTENSIONS = {
  filters: {
    money: {
      call: './money.ts#parse',
      accepts: ['string'],
      returns: './money.ts#Money',
      serialize: './money.ts#format',
    },
  },
  formats: { ...EVERYTHING.options.formats, iban: { call: './money.ts#isIban' } },
};

for (const [resolution, options] of [
  ['nodenext', {}],
  [
    'bundler',
    {
      enums: true,
      dateTimes: true,
      immutable: false,
      implicitNull: true,
      defaultArraysToEmptyArray: true,
      deduplicate: true,
      collectErrors: false,
    },
  ],
  ['nodenext', { unions: 'merge', mapsAsClasses: true, denyAdditionalProperties: true }],
]) {
  test(`every feature compiles and runs with ${resolution} and ${JSON.stringify(options)}`, async () => {
    const cwd = await generated(
      EVERYTHING.schemas,
      { ...TYPESCRIPT, ...EXTENSIONS, ...options },
      { 'money.ts': MONEY },
    );
    assert.is(typeErrors(cwd, resolution), '');
    const [{ Shop, Fleet }] = load(cwd, ['out/index.ts']);
    const shop = new Shop(SAMPLE);
    dump(shop);
    assert.equal(shop.price.amount, '5');
    assert.equal(shop.notes, ['a']);
    assert.equal(shop.slug, 'ab');
    assert.equal(shop.seen, new Date('2020-01-01'));
    assert.equal(shop.address.city, 'Bonn');
    assert.equal(shop.toJSON(), { ...SAMPLE, price: '5', notes: ['a'], seen: '2020-01-01T00:00:00.000Z' });
    assert.equal(shop.since instanceof Date, options.dateTimes === true);
    assert.equal(Shop.isValid({ name: 'a', formats: { iban: 'x' } }), false);
    assert.equal(Shop.isValid({ name: 'a', seen: 'x' }), false);
    assert.is(Fleet.Fleet.fromJson('[{"type":"Bus"}]')[0] instanceof Fleet.Bus, options.unions !== 'merge');
  });
}

test('wrong uses do not compile', async () => {
  const wrong = [
    'new Person({})',
    "new Person({ name: 'a', agee: 1 })",
    "person.with({ role: 'boss' })",
    'person.with({ name: undefined })',
    'person.age.toFixed()',
    'person.id = 1',
    'person.pets?.push()',
    'input.name',
  ];
  const use = `
    import { Person, Person_Role, type PersonData, ValidationError } from './out/index.js';
    declare const input: unknown;
    const person = Person.fromJson('');
    export const right: [string, number | undefined, Person_Role, string | undefined, PersonData] = [person.name, person.age, person.role, person.pets?.[0]?.nickName, person.toJSON()];
    person.role = Person_Role.Admin;
    person.with({ age: undefined, pets: [{ nick_name: 'x' }, ...(person.pets ?? [])] });
    ${wrong.map((line) => `// @ts-expect-error\n${line};`).join('\n')}
    export const guarded = Person.isValid(input) ? input.name : input instanceof ValidationError && input.violations[0]?.pointer;`;
  const cwd = await generated({ person }, { ...TYPESCRIPT, enums: true, immutable: false }, { 'use.ts': use });
  assert.is(typeErrors(cwd), '');
  assert.match(read(cwd, 'out/Person.ts'), /\/\*\* @deprecated \*\/\n +get age/);
});

test('a bundler drops the models that are not used', async () => {
  const other = object({ code: { ...string, pattern: '^UNUSED\\d', format: 'uri' } });
  const cwd = await generated({ person, other, 'sub/person': other }, TYPESCRIPT);
  for (const useDefineForClassFields of [true, false]) {
    write(cwd, { 'tsconfig.json': { compilerOptions: { useDefineForClassFields } } });
    const text = bundle(cwd, "import { Person } from './out/index.ts'; Person.fromJson('');");
    assert.equal(text.includes('nick_name'), true);
    assert.equal(text.includes('UNUSED'), false);
    assert.equal(text.includes('isUri'), false);
  }
});

test('an option for PHP is an error on the target, and passed over from the defaults', async () => {
  const messages = await diagnosticsOf(
    { person },
    { language: 'typescript', builders: true, formats: { a: { call: 'A::b' } } },
  );
  assert.equal(
    messages.map(({ pointer }) => pointer),
    ['/targets/t/namespace', '/targets/t/builders', '/targets/t/formats/a'],
  );
  const config = {
    defaults: { builders: true, ...EVERYTHING.options },
    targets: { t: { source: 'a.json', output: 'out', language: 'typescript' } },
  };
  assert.ok((await generate({ cwd: folderWith({ 'modelwright.yml': config, 'a.json': person }) })).ok);
});

test('stale modules are deleted, and changes are reported, as for any target', async () => {
  const cwd = write(await generated({ person }, TYPESCRIPT), {
    'schemas/person.json': object({ name: string }, { required: ['name'] }),
  });
  const { project } = openProject({ cwd });
  const plan = await project.plan();
  assert.ok(
    project
      .summarize(plan)
      .targets[0].files.some(({ action, path }) => action === 'delete' && path === 'out/Person_PetsItem.ts'),
  );
  assert.ok(changesOf(plan).some(({ impact, text }) => impact === 'breaks-code' && text.join('') === 'age is gone'));
});

test.run();
