import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { generate } from '../../../core/library.ts';
import { changesAfter } from '../../support/changes.js';
import { expectPhp } from '../../support/expectations.js';
import { description, to } from '../../support/harbour-api.js';
import { classesIn, describeAll, generated, integer, object, projectWith, ref, string } from '../../support/project.js';
import { typeErrors, typescriptModels } from '../../support/typescript.js';

const MONEY = {
  $schema: 'http://json-schema.org/draft-07/schema#',
  ...object({ cents: integer, unit: { enum: ['eur'] }, note: object({ text: string }) }),
};
const moneyRef = { $ref: '../common/money.json' };
const REFERRED = { 'common/money': MONEY, 'api/shop': description({ Order: object({ total: moneyRef }) }) };
const DEFINITIONS = {
  protocol: { definitions: { Ask: object({ topic: object({ text: string }) }), Reply: object({ to: ref('Ask') }) } },
  log: object({ id: string, ask: { $ref: 'protocol.json#/definitions/Ask' } }),
};

test('a schema file that a description refers to has its own name and the released one', () =>
  expectPhp(
    REFERRED,
    { enums: true, builders: true },
    `$total = Api\\Order::fromJson('{"total":{"unit":"eur","note":{}}}')->getTotal();`,
    [
      ['(fn (Money $old, Common\\Money $new) => true)($total, $total)', true],
      ['(fn (Money_Note $old, Common\\Money_Note $new) => true)($total->getNote(), $total->getNote())', true],
      ["Money_Unit::from('eur') === $total->getUnit()", true],
      ['Api\\Order::create(total: Money::create(cents: 1))->toJSON()', '{"total":{"cents":1}}'],
      ['Api\\Order::create(total: Common\\Money::create(cents: 1))->toJSON()', '{"total":{"cents":1}}'],
      ['Api\\Order::create(total: new class ([]) extends Money {})->hasTotal()', true],
      ['class_exists(MoneyBuilder::class)', true],
    ],
  ));

test('the name that a component lent to a schema file still works', () =>
  expectPhp(
    { 'common/money': MONEY, 'api/shop': description({ Price: moneyRef, Order: object({ price: to('Price') }) }) },
    {},
    `$price = Api\\Order::fromJson('{"price":{}}')->getPrice();`,
    [['[$price instanceof Api\\Price, $price instanceof Common\\Money]', [true, true]]],
  ));

test('each definition of a file of definitions has a short name, and the released one', () =>
  expectPhp(DEFINITIONS, {}, `$ask = Log::fromJson('{"ask":{"topic":{"text":"a"}}}')->getAsk();`, [
    ['[$ask instanceof Ask, $ask instanceof Protocol_Ask]', [true, true]],
    ['[$ask->getTopic() instanceof Ask_Topic, $ask->getTopic() instanceof Protocol_Ask_Topic]', [true, true]],
    ['Reply::create(to: $ask)->toJSON()', '{"to":{"topic":{"text":"a"}}}'],
    ['Protocol::isValid([])', true],
  ]));

test('TypeScript exports both names, as values and as types', async () => {
  const caller = `import { Ask, Log, Protocol_Ask } from './out/index.js';
    export const old: Protocol_Ask | undefined = Log.fromJson('{}').ask;
    export const both: [Ask, Protocol_Ask] = [Protocol_Ask.fromJson('{}'), Ask.fromJson('{}')];`;
  const models = await typescriptModels(DEFINITIONS, {}, { 'caller.ts': caller });
  assert.instance(models.Log.fromJson('{"ask":{}}').ask, models.Protocol_Ask);
  assert.is(models.Ask, models.Protocol_Ask);
  assert.is(typeErrors(models.cwd), '');
});

test('a definition takes no name from a file, from "className" or from "names"', async () => {
  const user = { definitions: { User: object({ inner: string }) } };
  await expectPhp({ all: user, user: object({ outer: string }) }, {}, '', [
    ["[method_exists(User::class, 'getOuter'), method_exists(All_User::class, 'getInner')]", [true, true]],
  ]);
  assert.equal(classesIn(await generated({ all: user }, { className: 'User' })), ['User', 'User_User']);
  const named = await generated({ all: user }, { names: { 'all.json#/definitions/User': 'Member' } });
  assert.equal(classesIn(named), ['All', 'Member']);
});

test('"select.schemas" reaches a definition', async () => {
  const definitions = { ...DEFINITIONS.protocol.definitions, Other: object({ id: string }) };
  const cwd = await generated({ protocol: { definitions } }, { select: { schemas: ['Reply'] } });
  assert.equal(classesIn(cwd), ['Ask', 'Ask_Topic', 'Reply']);
});

test('a faulty definition that nothing needs fails no run', async () => {
  const definitions = { Lost: { $ref: 'nowhere.json' }, Loop: ref('Loop'), Sound: object({ id: string }) };
  const cwd = projectWith({ all: { definitions } });
  const result = await generate({ cwd });
  assert.ok(result.ok);
  assert.match(describeAll(result).join('\n'), /^warning .*gets no class of its own.*nowhere\.json/m);
  assert.equal(classesIn(cwd), ['All', 'Sound']);
});

test('the report calls a second name safe, and the loss of one breaking', async () => {
  const alarms = (changes) => changes.filter(({ impact }) => impact !== 'safe').map(({ impact }) => impact);
  const cwd = projectWith({ ...DEFINITIONS, log: object({ id: string }) });
  assert.equal(alarms(await changesAfter(cwd, { 'schemas/log.json': DEFINITIONS.log })), []);
  const lost = await changesAfter(projectWith(DEFINITIONS), { 'schemas/log.json': null });
  assert.ok(lost.some(({ impact, model }) => impact === 'breaks-code' && model === 'Protocol_Ask'));
});

test.run();
