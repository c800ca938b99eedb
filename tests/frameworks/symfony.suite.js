import assert from 'node:assert/strict';
import { parse } from 'yaml';
import { read, write } from '../support/folders.js';
import { exampleApp, runPhp, serve, testApp, withModels } from './support/apps.js';
import { checksOf } from './support/checks.js';
import {
  assertProblem,
  checkExampleOperation,
  checkOperations,
  checkProblemOptIn,
  checkTestClient,
  checkTranslations,
  checkUnparsedForm,
} from './support/operation-checks.js';
import { SYMFONY_EXTRAS } from './support/packages.js';
import { isAtLeast } from './support/releases.js';
import { assertAnswer, assertStatus, form, json, nothing } from './support/requests.js';
import { checkReading } from './support/shared-checks.js';
import { addSymfony8Controllers, checkSymfony8 } from './support/symfony-8-checks.js';

const PSR_PACKAGES = ['psr/http-client', 'psr/http-factory', 'psr/http-message', 'nyholm'];
const CONSOLE = { 'bin/console': read(import.meta.dirname, 'fixtures/symfony/bin/console') };
const EXTRAS = [...SYMFONY_EXTRAS, 'property-info', 'translation-contracts']
  .map((name) => `symfony/${name}`)
  .concat(PSR_PACKAGES);
const INVALID = '{"lines":[{"amount":0}]}';

const violation = (propertyPath, title) => ({ propertyPath, title, template: title, parameters: [] });
const PROBLEM = {
  type: 'https://symfony.com/errors/validation',
  title: 'Validation Failed',
  status: 422,
  detail: 'customer: Missing required value for customer\nlines[0].amount: Value for amount must not be smaller than 1',
  violations: [
    violation('customer', 'Missing required value for customer'),
    violation('lines[0].amount', 'Value for amount must not be smaller than 1'),
  ],
};

const PLACES = {
  placesOf: ({ violations }) => violations.map(({ propertyPath }) => propertyPath),
  place: (keys) =>
    keys.map((key, index) => (typeof key === 'number' ? `[${key}]` : index > 0 ? `.${key}` : key)).join(''),
};

async function lint(cwd) {
  for (const APP_ENV of ['dev', 'prod']) await runPhp(cwd, ['bin/console', 'lint:container'], { APP_ENV });
}

async function checkExample(cwd) {
  await lint(write(await withModels(cwd), CONSOLE));
  const send = await serve(cwd);
  assertAnswer(await send('/orders', json('{"customer":"Ada"}')), '{"customer":"Ada"}', 201);
  assert.deepEqual((await send('/orders', json(INVALID))).body, PROBLEM);
  await checkExampleOperation(send);
}

async function checkSetUps(check, release) {
  await check('the example, without the Validator and other optional packages', async () => {
    await checkExample(await exampleApp(release, EXTRAS));
  });

  await check('a shared runtime, with the files of frameworks that are not installed', async () => {
    const cwd = await exampleApp(release);
    const config = parse(read(cwd, 'modelwright.yml'));
    config.targets.shop.integrations.push('laravel', 'psr15');
    config.runtime = { output: 'src/Shared', namespace: 'App\\Shared' };
    await checkExample(write(cwd, { 'modelwright.yml': config }));
  });

  await check('without the Serializer the container compiles, and Symfony asks for it', async () => {
    const cwd = write(await withModels(await exampleApp(release, [...EXTRAS, 'symfony/serializer'])), CONSOLE);
    await lint(cwd);
    const send = await serve(cwd, { APP_ENV: 'dev' });
    assertStatus(await send('/orders', json('{}')), 500, /Serializer component is not installed/);
  });
}

export default async function (release) {
  const check = checksOf(release.name);
  const cwd = await testApp(release, 'symfony', 'src');
  const hasNewOptions = isAtLeast(release.version, '8.1');
  if (hasNewOptions) addSymfony8Controllers(cwd);
  await check('the container compiles in dev and prod', () => lint(cwd));
  const [send, sendInDev] = [await serve(cwd), await serve(cwd, { APP_ENV: 'dev' })];
  const { answers, rejects } = await checkReading(check, send, PLACES);
  await checkOperations(check, send, PLACES);
  await checkUnparsedForm(check, cwd);
  await checkProblemOptIn(check, send);
  const titlesOf = ({ violations }) => violations.map(({ title }) => title);
  const inGerman = await checkTranslations(check, send, titlesOf);

  await check("translations reach lists, the Serializer and the app's listeners, and know plurals", async () => {
    assert.deepEqual(titlesOf(await inGerman('/list', json('[{"text":1}]'))), ['text muss string sein']);
    assert.deepEqual(titlesOf(await inGerman('/order', json('{"customer":""}'))), ['customer braucht ein Zeichen']);
    const { violations } = await inGerman('/envelope', json('{"id":1,"order":{}}'));
    assert.equal(violations[0].parameters.hint, 'customer fehlt');
    assert.deepEqual(await inGerman('/order?listener=1', json('{}')), ['customer fehlt']);
  });

  await check("the 422 has Symfony's form, with the names of the schema", async () => {
    assert.deepEqual((await send('/order', json(INVALID))).body, PROBLEM);
    assert.deepEqual((await sendInDev('/order', json(INVALID))).body.violations, PROBLEM.violations);
    await rejects('/note', json('{"a.b":"","dueDate":1}'), ['[a.b]'], ['dueDate']);
    await answers('/cause?customer=a&lines[0][amount]=0', {}, '["lines[0].amount"]');
  });

  await check('an optional argument may be absent, but not invalid', async () => {
    await answers('/optional', nothing, '[null,null]');
    await answers('/optional?text=a', json(''), '[null,{"text":"a"}]');
    await rejects('/optional', json('{}'), ['customer']);
  });

  await check('the options of the attributes count', async () => {
    assertStatus(await send('/options', form('customer=a')), 415);
    assertStatus(await send('/options', json('{}')), 409, /customer/);
    assertStatus(await send('/hidden'), 404, /customer/);
    await answers(
      '/filter?text=no&filter[tags]=a&filter[tags]=b&filter[extra][c]=d',
      {},
      '{"tags":["a","b"],"extra":{"c":"d"}}',
    );
    await answers('/forwarded?tag=outer', {}, '{"tag":["inner"]}');
  });

  await check('`type` reads a list', async () => {
    await answers('/list', json('[{},{"text":"a"}]'), '[{},{"text":"a"}]');
    await answers('/list', form('1[a.b]=2&0[a.b]=1'), '[{"a.b":1},{"a.b":2}]');
    await rejects('/list', json('[[],{"tags":{}}]'), [0], [1, 'tags']);
    await answers('/pets', json('[{"kind":"Dog"},{"kind":"Cat"}]'), '["Dog","Cat"]');
    await rejects('/list', json('{}'), []);
    await rejects('/list', form('text=a'), []);
    assertStatus(await send('/list', json('[')), 400);
    assertStatus(await send('/list', json(JSON.stringify(Array(1500).fill(0)))), 422, /The report stops here/);
  });

  await check('access is checked first', async () => {
    for (const text of ['{', '{}', '{"customer":"a"}']) assertStatus(await send('/guarded', json(text)), 401);
    assertStatus(await send('/v1/guarded', json('{')), 401);
  });

  await check('forward() may pass an operation', () => answers('/v1/forwarded', {}, '{"name":"given"}'));

  await check('a problem has the status that the attribute chose', async () => {
    const conflict = await send('/v1/problems/options', json('{}'));
    assertProblem(conflict, 409, '/customer');
    assert.equal(conflict.body.title, 'Conflict');
    assertProblem(await send('/v1/problems/options', form('customer=a')), 415, '');
  });

  const tested = JSON.parse(await runPhp(cwd, ['test-client.php'], { MARINA_URL: `${send.origin}/v1` }));
  await checkTestClient(check, tested);
  await check('the generated client is a service', () => assert.deepEqual(tested.service, { name: 'Ida' }));

  if (hasNewOptions) await checkSymfony8(check, { answers, rejects, sendInDev });

  await check("a model within the app's own class", async () => {
    const valid = '{"note":{},"pet":{"kind":"Dog"},"id":1,"order":{"customer":"a"}}';
    assert.deepEqual((await send('/envelope', json(valid))).body, JSON.parse(valid));
    assertStatus(await send('/envelope', form('id=1&order[customer]=a&order[lines][0][amount]=1')), 200);
    const { body } = await rejects(
      '/envelope',
      json(`{"id":1,"order":${INVALID},"note":{"text":1}}`),
      ['order', 'customer'],
      ['order', 'lines', 0, 'amount'],
      ['note', 'text'],
    );
    assert.equal(body.violations[0].parameters.hint, 'Missing required value for customer');
  });

  await check('a subclass is read, and its constraints count', async () => {
    await answers('/subclass', json('{"text":"abc"}'), '["ShortNote"]');
    await rejects('/subclass', json('{"text":"abcd"}'), ['text']);
    await rejects('/groups', json('{"text":"ab"}'), ['text']);
  });

  await check('the Serializer reads and writes models and lists', async () => {
    const all = 'context[collect_denormalization_errors]=1';
    for (const [query, text, expected = text] of [
      ['type=Model\\Note', '{"extra":{"a":{},"b":[]}}'],
      ['type=Model\\Note', '{"tags":{}}', '{"first":"tags"}'],
      ['type=Model\\Note[]', '[{},{"extra":{"0":1}}]'],
      ['type=Model\\Note[]', '{"a":{"text":"b"}}'],
      ['type=Model\\Notes', '[{}]'],
      ['type=Model\\PetInterface', '{"kind":"Cat","lives":""}', '{"first":"lives"}'],
      ['type=Model\\PetInterface[]', '[{"kind":"Cat","lives":9},{"kind":"Dog"}]'],
      [`type=Model\\Note[]&${all}`, '[[],{"text":1}]', '{"all":["[0]","[1].text"]}'],
      [`type=First\\Order&${all}`, INVALID, '{"all":["customer"]}'],
      ['type=Model\\Note&context[unwrap_path]=[data]', '{"data":{"text":"a"}}', '{"text":"a"}'],
      ['type=Model\\Note&format=xml', '<note><a.b>1</a.b></note>', '{"a.b":1}'],
    ]) {
      await answers(`/deserialize?${query}`, json(text), expected);
    }
    assertAnswer(await sendInDev('/deserialize?type=Model\\Note', json('{"tags":{}}')), '{"first":"tags"}');
    await answers('/named', {}, '{"dueDate":"a"}');
    await answers('/account', json('{"password":"a"}'), '{}');
    assertStatus(await sendInDev('/bare', json('{"customer":"a"}')), 500, /serialization: false/);
  });

  await check('an argument that cannot be read is an error that says why', async () => {
    for (const path of ['/unmarked', '/unmarkedSubclass']) {
      assertStatus(await sendInDev(path, json('{}')), 500, /it is a model.*MapRequestPayload/);
      assertStatus(await send(path, json('{}')), 500);
    }
    await answers('/unmarkedNullable', json('{}'), '[null]');
    assertStatus(await sendInDev('/builder', json('{}')), 500, /builder of a model/);
    assertStatus(await sendInDev('/root', json('[]')), 500, /has no instances/);
    assertStatus(await sendInDev('/parent', json('{"kind":"Ferry"}')), 500, /does not extend/);
  });

  await check('a model in a constructor does not compile', async () => {
    const controller = String.raw`<?php namespace App\Controller;
      #[\Symfony\Component\HttpKernel\Attribute\AsController]
      final class Needy { public function __construct(\App\Model\Note $note) {} }`;
    await assert.rejects(lint(write(cwd, { 'src/Controller/Needy.php': controller })), /it\s+is\s+a\s+model/);
  });

  await checkSetUps(check, release);
}
