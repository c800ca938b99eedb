import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { expectPhp } from '../../support/expectations.js';
import { write } from '../../support/folders.js';
import { component, content, description, NO_CONTENT, required, WITH_OPERATIONS } from '../../support/marina-api.js';
import { generated, integer, object, string } from '../../support/project.js';
import { load, typeErrors, WITH_PACKAGES } from '../../support/typescript.js';

const closed = (tag, key) =>
  object({ t: { const: tag }, [key]: integer }, { required: ['t', key], additionalProperties: false });
const SCHEMAS = {
  Pet: object({ kind: string }, { required: ['kind'], discriminator: { propertyName: 'kind' } }),
  Cat: { allOf: [component('Pet'), object({ lives: integer })] },
  Home: object({
    pet: component('Pet'),
    open: { oneOf: ['a', 'b'].map((key) => object({ [key]: integer }, { required: [key] })) },
    shut: { oneOf: [closed('a', 'a'), closed('b', 'b')] },
  }),
};
const patch = {
  operationId: 'change',
  requestBody: required(content(component('Home'), 'application/merge-patch+json')),
  responses: NO_CONTENT,
};
const API = { api: description({ '/home': { patch } }, SCHEMAS) };
const PATCHES = ['{"pet":{"lives":2}}', '{"open":{"b":2}}', '{"shut":{"t":"b","a":null,"b":1}}'];

for (const option of ['dropUndeclared', 'denyAdditionalProperties']) {
  test(`under ${option}, a patch keeps the members of any child or branch, and may remove those of another`, () =>
    expectPhp(API, { ...WITH_OPERATIONS, [option]: true }, '', [
      ...PATCHES.map((text) => [
        `json_decode(HomePatch::fromJson('${text}')->toJSON()) == json_decode('${text}')`,
        true,
      ]),
      [`HomePatch::isValid(['shut' => ['t' => 'b', 'c' => 1]])`, false],
    ]));
}

test("TypeScript takes a child's member in the patch of its parent", async () => {
  const options = {
    ...WITH_OPERATIONS,
    language: 'typescript',
    namespace: undefined,
    attributes: undefined,
    dropUndeclared: true,
  };
  const cwd = await generated(API, options);
  const [{ HomePatch }] = load(cwd, ['out/HomePatch.ts']);
  for (const text of PATCHES) assert.equal(HomePatch.fromJson(text).toJSON(), JSON.parse(text));
  write(cwd, { 'out/use.ts': "import { HomePatch } from './index.js';\nnew HomePatch({ pet: { lives: 2 } });\n" });
  assert.is(typeErrors(cwd, 'nodenext', WITH_PACKAGES), '');
});

test('a string with a media type counts characters in JSON, and bytes as a part of a form', () => {
  const image = { ...string, contentMediaType: 'image/png', maxLength: 2 };
  const post = (operationId, type) => ({
    post: { operationId, requestBody: content(object({ image }), type), responses: NO_CONTENT },
  });
  const paths = { '/json': post('json', 'application/json'), '/form': post('form', 'multipart/form-data') };
  return expectPhp({ api: description(paths) }, {}, '', [
    ["JsonRequest::isValid(['image' => 'éé'])", true],
    ["FormRequest::isValid(['image' => 'éé'])", false],
  ]);
});

test.run();
