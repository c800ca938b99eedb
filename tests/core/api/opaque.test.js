import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { generate } from '../../../core/library.ts';
import { expectPhp } from '../../support/expectations.js';
import { description, json, to } from '../../support/harbour-api.js';
import {
  classesIn,
  describeAll,
  diagnosticsOf,
  generated,
  listOf,
  object,
  projectWith,
  string,
} from '../../support/project.js';
import { typescriptModels } from '../../support/typescript.js';

const select = { opaque: ['Account'] };
const Account = object({ id: string }, { required: ['id'] });
const withAccount = (schemas) => ({ api: description({ Account, ...schemas }, {}, '3.1.0') });
const child = (rest) => ({ Child: { allOf: [to('Account'), object({ name: string })], ...rest } });

test('an opaque schema is plain data of its type, in both languages', async () => {
  const schemas = withAccount({ Order: object({ account: to('Account'), others: listOf(to('Account')) }) });
  await expectPhp(schemas, { select }, '', [
    ['class_exists(Account::class)', false],
    [`Order::fromJson('{"others":[{"id":1}]}')->getOthers()`, [{ id: 1 }]],
    ["Order::isValid(['account' => 5])", false],
  ]);
  const { Order } = await typescriptModels(schemas, { select });
  assert.equal(Order.fromJson('{"account":{"id":1}}').account, { id: 1 });
});

test('a choice and a negation reject nothing more for an opaque schema', () => {
  const Order = object({
    payer: { oneOf: [to('Account'), object({ card: string }, { required: ['card'] })] },
    guest: { not: to('Account') },
  });
  return expectPhp(withAccount({ Order }), { select }, '', [
    ["Order::isValid(['payer' => ['card' => 'a']])", true],
    ["Order::isValid(['guest' => ['name' => 'a']])", true],
    ["Order::isValid(['guest' => ['id' => 'a']])", false],
  ]);
});

test('a closed child takes the properties of its opaque parent', async () => {
  const expectations = [["Child::isValid(['id' => 'a', 'name' => 'b'])", true]];
  await expectPhp(withAccount(child({ unevaluatedProperties: false })), { select }, '', expectations);
  await expectPhp(withAccount(child()), { select, denyAdditionalProperties: true }, '', expectations);
});

test('"dropUndeclared" keeps the properties of an opaque parent', () =>
  expectPhp(withAccount(child()), { select, dropUndeclared: true }, '', [
    [`Child::fromJson('{"id":"a","name":"b"}')`, { id: 'a', name: 'b' }],
  ]));

test('a name that matches no schema is an error', async () => {
  const [{ severity, message }] = await diagnosticsOf(withAccount({}), { select: { opaque: ['Acount'] } });
  assert.is(`${severity} ${message}`, 'error "Acount" matches none of the schemas.');
});

/** The response is a choice, and one of its branches leads to 510 more components. */
function largeApi() {
  const names = Array.from({ length: 510 }, (_, index) => `Part${index}`);
  const schemas = {
    Customer: object({ name: string, hub: to('Hub') }),
    Deleted: object({ id: string }),
    Hub: object(Object.fromEntries(names.map((name) => [name, to(name)]))),
    ...Object.fromEntries(names.map((name) => [name, object({ id: string })])),
  };
  const responses = { 200: json({ anyOf: [to('Customer'), to('Deleted')] }) };
  return { api: description(schemas, { '/customer': { get: { operationId: 'read', responses } } }) };
}

test('a large selection draws names that cut it, and that leave the classes of its bodies', async () => {
  const operations = ['read'];
  const result = await generate({ cwd: projectWith(largeApi(), { select: { operations } }) });
  const opaque = /"opaque: \[(.+)\]"/.exec(describeAll(result).join('\n'))?.[1].split(', ');
  assert.equal(opaque, ['Hub']);
  const classes = classesIn(await generated(largeApi(), { select: { operations, opaque } }));
  assert.equal(classes, ['Customer', 'Deleted', 'ReadResponse200']);
});

test.run();
