import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { openProject } from '../../../core/index.ts';
import { write } from '../../support/folders.js';
import { description } from '../../support/harbour-api.js';
import { generatedMonorepo } from '../../support/monorepo.js';
import { php } from '../../support/php.js';
import { diagnosticsOf, integer, object, projectWith, string, withModels } from '../../support/project.js';

const MEMBER = { $id: 'shared/member.json', ...object({ name: string }), definitions: { Age: integer } };
const loan = ($ref, rest) => object({ by: { $ref } }, rest);
const NAME = `fromJson('{"by":{"name":"Ida"}}')->getBy()->getName()`;
const describedAs = ($self, schemas) => ({ ...description(schemas, {}, '3.2.0'), $self });

test('a reference finds a source by its relative id, and a pointer in it', async () => {
  const opened = object({ by: { $ref: 'shared/member.json' }, age: { $ref: 'shared/member.json#/definitions/Age' } });
  const source = `return [Loan\\Opened::${NAME}, Loan\\Opened::isValid(['age' => 'old'])];`;
  assert.equal(await withModels({ 'people/one': MEMBER, 'loan/opened': opened }, {}, source), ['Ida', false]);
});

test('a file at the place that a reference names comes before a relative id', async () => {
  const schemas = {
    'people/one': MEMBER,
    'loan/shared/member': object({ name: integer }),
    'loan/opened': loan('shared/member.json'),
  };
  assert.is(await withModels(schemas, {}, "return Loan\\Opened::isValid(['by' => ['name' => 1]]);"), true);
});

test('a relative id that two sources have is not guessed', async () => {
  const diagnostics = await diagnosticsOf({ 'a/one': MEMBER, 'b/two': MEMBER, 'c/loan': loan('shared/member.json') });
  assert.ok(diagnostics.some(({ severity, file }) => severity === 'error' && file === 'schemas/c/loan.json'));
});

test('a long-lived project follows a relative id as it comes and goes', async () => {
  const cwd = projectWith({ 'people/one': MEMBER, 'loan/opened': loan('shared/member.json') });
  const { project } = openProject({ cwd });
  const verdicts = [];
  for (const $id of ['shared/member.json', 'shared/other.json', 'shared/member.json']) {
    write(cwd, { 'schemas/people/one.json': { ...MEMBER, $id } });
    project.notice(join(cwd, 'schemas/people/one.json'));
    verdicts.push((await project.plan()).every(({ output }) => output !== undefined));
  }
  assert.equal(verdicts, [true, false, true]);
});

test('a reference counts from "$self"', async () => {
  const schemas = {
    first: describedAs('https://example.com/apis/loans', { Loan: loan('people#/components/schemas/Member') }),
    second: describedAs('https://example.com/apis/people', { Member: object({ name: string }) }),
  };
  assert.is(await withModels(schemas, {}, `return Loan::${NAME};`), 'Ida');
});

test('the file beside a description with "$self" is still found', async () => {
  const schemas = { api: describedAs('https://example.com/apis/loans', { Loan: loan('../member.json') }) };
  const files = { 'member.json': object({ name: string }) };
  assert.is(await withModels(schemas, {}, `return Loan::${NAME};`, files), 'Ida');
});

test('the ids and the "$self" of a used target are found', async () => {
  const cwd = await generatedMonorepo(
    { Common: {}, Shop: { uses: ['common'] } },
    {
      'common/one.json': MEMBER,
      'common/api.json': describedAs('urn:library:people', { Clerk: object({ name: string }) }),
      'shop/loan.json': loan('shared/member.json'),
      'shop/sale.json': loan('urn:library:people#/components/schemas/Clerk'),
    },
  );
  assert.equal(await php(cwd, `return [Shop\\Loan::${NAME}, Shop\\Sale::${NAME}];`), ['Ida', 'Ida']);
});

test.run();
