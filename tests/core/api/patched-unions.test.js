import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { expectPhp } from '../../support/expectations.js';
import { component, content, description, NO_CONTENT, required, WITH_OPERATIONS } from '../../support/marina-api.js';
import { integer, object, string } from '../../support/project.js';
import { typeErrors, typescriptModels, violations } from '../../support/typescript.js';

const discriminator = { propertyName: 'kind' };
const tagged = (properties, needs = []) => object({ kind: string, ...properties }, { required: ['kind', ...needs] });
const child = (schema) => ({ allOf: [component('Pet'), schema] });
const cat = tagged({ lives: integer });
const dog = tagged({ bark: string }, ['bark']);
const PARENT = { Pet: { ...tagged({}), discriminator }, Cat: child(cat), Dog: child(dog) };
const UNION = { Pet: { oneOf: [component('Cat'), component('Dog')], discriminator }, Cat: cat, Dog: dog };

function patching(name, schemas) {
  const patch = {
    operationId: 'change',
    requestBody: required(content(component(name), 'application/merge-patch+json')),
    responses: NO_CONTENT,
  };
  const get = { operationId: 'show', responses: { 200: content(object({ pet: component('Pet') })) } };
  return { api: description({ '/pet': { patch, get } }, schemas) };
}

const APIS = {
  'a parent': patching('Pet', PARENT),
  'a child': patching('Cat', PARENT),
  'a union': patching('Pet', UNION),
};
const SELECTED = { select: { operations: ['change', 'show'] }, unions: 'classes' };

for (const [title, api] of Object.entries(APIS))
  for (const more of [{}, SELECTED, { tolerant: 'responses' }, { unions: 'classes', directions: false }]) {
    const options = { ...WITH_OPERATIONS, ...more };
    const name = `a patch of ${title} leaves a cat a cat, with ${JSON.stringify(more)}`;

    test(`${name}, in PHP`, () =>
      expectPhp(
        api,
        options,
        `$apply = fn (array $body) => (new Operations\\Change($body))->applyTo(new Cat(['kind' => 'Cat', 'lives' => 1]));`,
        [
          ["$apply(['lives' => 2])->getLives()", 2],
          ["violations(fn () => $apply(['kind' => 'Dog']))", ['/body/bark required']],
          ["violations(fn () => $apply(['kind' => 'Dog', 'bark' => 'loud']))", ['/body type']],
        ],
      ));

    test(`${name}, in TypeScript`, async () => {
      const { cwd, Cat, operations } = await typescriptModels(api, { ...options, attributes: undefined });
      const apply = (body) => new operations.Change({ body }).applyTo(new Cat({ kind: 'Cat', lives: 1 }));
      assert.is(apply({ lives: 2 }).lives, 2);
      assert.equal(
        [{ kind: 'Dog' }, { kind: 'Dog', bark: 'loud' }].map((body) => violations(() => apply(body))),
        [['/body/bark required'], ['/body type']],
      );
      if (more === SELECTED) assert.is(typeErrors(cwd, 'nodenext', { lib: ['es2022', 'dom'] }), '');
    });
  }

for (const unions of ['classes', 'polymorphic', 'merge'])
  test(`a patch applies to a union in a file that the description is split into, with unions: ${unions}`, async () => {
    const definition = (name) => ({ $ref: `pets.json#/$defs/${name}` });
    const patch = {
      operationId: 'change',
      requestBody: content(definition('Pet'), 'application/merge-patch+json'),
      responses: { 200: content(component('Home')) },
    };
    const Pet = { oneOf: ['Cat', 'Dog'].map(definition), discriminator };
    const api = description({ '/pet': { patch } }, { Home: object({ pet: definition('Pet') }) });
    const files = { pets: { $defs: { Pet, Cat: cat, Dog: dog } }, api };
    const options = { ...WITH_OPERATIONS, unions };
    await expectPhp(files, options, `$cat = Home::fromJson('{"pet":{"kind":"Cat"}}')->getPet();`, [
      ["(new Operations\\Change(['lives' => 2]))->applyTo($cat)->getLives()", 2],
    ]);
    const { cwd } = await typescriptModels(files, { ...options, attributes: undefined });
    assert.is(typeErrors(cwd, 'nodenext', { lib: ['es2022', 'dom'] }), '');
  });

test.run();
