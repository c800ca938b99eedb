import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { snapshot } from '../../support/folders.js';
import { generated, listOf, object, ref, string } from '../../support/project.js';
import { ROUNDS, sample, schemas } from '../../support/random.js';

/** A plugin may tell twins apart, so with any plugin each class is drafted by itself. */
async function assertAsIfApart(files, options) {
  const output = async (more) => {
    const cwd = await generated(
      files,
      // A plugin also turns off the one pass, and so does a format of the user's.
      { strictness: 'lenient', formats: { idle: { call: 'Idle::isValid' } }, ...options, ...more },
      { 'idle.mjs': "export default { name: 'idle' };" },
    );
    const texts = Object.entries(snapshot(`${cwd}/out`));
    return Object.fromEntries(
      texts.map(([path, text]) => [path, text.replace(/\n {4}protected const SPANNED_KEYS = [^;]*;/, '')]),
    );
  };
  const [shared, apart] = [await output({}), await output({ plugins: ['idle.mjs'] })];
  assert.equal(Object.keys(shared), Object.keys(apart));
  for (const [path, text] of Object.entries(apart)) assert.fixture(shared[path], text, path);
}

test('twins that their references lead back to keep their own classes', async () => {
  const branch = object({ children: ref('list') });
  const child = { allOf: [ref('parent')], properties: { own: string } };
  const deep = object({ inner: object({ x: string }), again: ref('pointer') });
  const definitions = {
    list: listOf(branch),
    parent: object({ left: child, right: child }),
    pointer: listOf({ $ref: '#/properties/one/properties/inner' }),
  };
  const a = object(
    { list: ref('list'), other: listOf(branch), parent: ref('parent'), one: deep, two: deep },
    { definitions },
  );
  await assertAsIfApart({ a });
  await assertAsIfApart({ a }, { denyAdditionalProperties: true, naming: 'properties' });
});

test('twins of random schemas get the code that each would get by itself', async () => {
  for (const seed of ROUNDS) {
    const drawn = [...sample(schemas(false), 40, seed), ...sample(schemas(true), 40, seed)];
    const files = drawn.map(({ $schema, definitions, ...own }, index) => {
      const twin = object({ value: own, "it's": string });
      const top = object({ a: twin, 'b/~\n': twin, c: listOf(twin) }, { required: ['a'] });
      return [`s${index}`, { ...top, $schema, definitions }];
    });
    await assertAsIfApart(Object.fromEntries(files), { implicitNull: true });
    await assertAsIfApart(Object.fromEntries(files), { unions: 'polymorphic', enums: true });
  }
});

test.run();
