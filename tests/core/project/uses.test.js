import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { openProject } from '../../../core/index.ts';
import { generate } from '../../../core/library.ts';
import { changesAfter } from '../../support/changes.js';
import { coldOutput } from '../../support/edits.js';
import { expectEach } from '../../support/expectations.js';
import { folderWith, snapshot, write } from '../../support/folders.js';
import { description, json, to } from '../../support/harbour-api.js';
import { classesOfAll, configOf, generatedMonorepo } from '../../support/monorepo.js';
import { php } from '../../support/php.js';
import { describeAll, integer, listOf, object, string } from '../../support/project.js';
import { load, thrown, typeErrors } from '../../support/typescript.js';

const uses = ['common'];
const PAIR = { Shop: { uses }, Common: {} };
const TYPESCRIPT = { defaults: { language: 'typescript' } };
const money = { $ref: '../common/money.json' };
const shared = (name) => ({ $ref: `../common/api.json#/components/schemas/${name}` });
const posting = (request, response) => ({
  '/orders': { post: { operationId: 'add', requestBody: json(request), responses: { 200: json(response) } } },
});

const SMALL = { 'common/money.json': object({ cents: integer }), 'shop/order.json': object({ total: money }) };
const RICH = {
  'common/api.json': description({
    Currency: { ...string, enum: ['EUR', 'USD'] },
    Money: object({ cents: { ...integer, minimum: 0 }, currency: to('Currency') }),
    Entity: object({
      secret: { ...string, writeOnly: true },
      made: { ...string, format: 'date-time' },
      meta: object({ version: integer }),
    }),
    Pet: object({ kind: string }, { required: ['kind'], discriminator: { propertyName: 'kind' } }),
    Cat: { allOf: [to('Pet'), object({ lives: integer })] },
  }),
  'shop/api.json': description(
    {
      Order: {
        allOf: [
          shared('Entity'),
          object({
            total: shared('Money'),
            parts: listOf(shared('Money')),
            currency: shared('Currency'),
            pet: shared('Pet'),
            state: { enum: ['open', 'paid'] },
          }),
        ],
      },
      Dog: { allOf: [shared('Pet'), object({ tricks: integer })] },
    },
    posting(to('Order'), shared('Money')),
  ),
};
const ORDER = JSON.stringify({
  secret: 's',
  made: '2020-01-02T03:04:05Z',
  meta: { version: 1 },
  total: { cents: 1, more: 1 },
  parts: [{ cents: 2 }],
  currency: 'EUR',
  pet: { kind: 'Cat' },
  state: 'open',
  more: 1,
});

async function expectOfOrder(common, shop, expectations) {
  const cwd = await generatedMonorepo({ Common: common, Shop: { uses, ...shop } }, RICH);
  await expectEach((source) => php(cwd, source), `$order = Shop\\Order::fromJson('${ORDER}');`, expectations);
}

async function diagnosticsFor(targets, files, top) {
  return describeAll(await generate({ cwd: folderWith({ ...configOf(targets, top), ...files }) })).join('\n');
}

test('classes, nested classes, enums and dates come from the used target, with its options', () =>
  expectOfOrder({ enums: true, dateTimes: true }, {}, [
    ['$order->getTotal()::class', 'T\\Common\\Money'],
    ['$order->getParts()[0]::class', 'T\\Common\\Money'],
    ['$order->getMeta()::class', 'T\\Common\\Entity_Meta'],
    ['$order->getPet()::class', 'T\\Common\\Cat'],
    ['$order->getCurrency() === Common\\Currency::Eur', true],
    ['$order->getMade()::class', 'DateTimeImmutable'],
    ['$order->getState()', 'open'],
    ["$order->withCurrency(Common\\Currency::Usd)->toArray()['currency']", 'USD'],
    ["Shop\\Dog::isValid(['kind' => 'Dog', 'tricks' => 2])", true],
    ["Shop\\Dog::isValid(['tricks' => 2])", false],
    ["is_dir(__DIR__ . '/out/Shop/Runtime')", false],
  ]));

test('the options of the user stop at what it imports', () =>
  expectOfOrder({}, { enums: true, dateTimes: true, tolerant: true, dropUndeclared: true }, [
    ['$order->getCurrency()', 'EUR'],
    ['$order->getMade()', '2020-01-02T03:04:05Z'],
    ['$order->getState() instanceof \\UnitEnum', true],
    ["isset($order->toArray()['more'])", false],
    ["$order->toArray()['total']", { cents: 1, more: 1 }],
    ["Shop\\Order::isValid(['state' => 'new'])", true],
    ["Shop\\Order::isValid(['total' => ['cents' => -1]])", false],
  ]));

test('an immutable model shows the change to a mutable one that it imports', () =>
  expectOfOrder({ immutable: false, dropUndeclared: true }, {}, [
    ["[$order->getTotal()->setCents(9), $order->toArray()['total']][1]", { cents: 9 }],
    ["$order->toArray()['more']", 1],
  ]));

test('a child hides what its imported parent hides', () =>
  expectOfOrder({ hideWriteOnly: true }, {}, [["isset($order->toArray()['secret'])", false]]));

test('the runtime of the used target has what a merge patch of its user needs', async () => {
  const requestBody = { content: { 'application/merge-patch+json': { schema: money } } };
  const paths = { '/total': { patch: { operationId: 'adjust', requestBody, responses: { 200: json(money) } } } };
  const files = { ...SMALL, 'shop/api.json': description({}, paths) };
  for (const top of [{}, { runtime: { output: 'out/Runtime', namespace: 'T\\Runtime' } }]) {
    const cwd = await generatedMonorepo({ Common: {}, Shop: { uses, operations: true } }, files, top);
    assert.is(await php(cwd, 'return class_exists(Shop\\Operations\\Adjust::class);'), true);
  }
});

test('a target keeps the class of its own source when a used description refers to that', async () => {
  const cwd = await generatedMonorepo(PAIR, {
    'common/api.json': description({ Money: object({ order: { $ref: '../shop/order.json' } }) }),
    'shop/order.json': object({ id: string }),
  });
  assert.ok(classesOfAll(cwd).includes('Shop/Order'));
});

const DIAMOND = {
  App: { uses: ['shop', 'billing'] },
  Shop: { uses },
  Billing: { uses },
  Common: {},
};
const DIAMOND_FILES = {
  'common/units/money.json': object({ cents: { ...integer, minimum: 0 } }),
  'shop/order.json': object({ total: { $ref: '../common/units/money.json' } }),
  'billing/due/invoice.json': object({ sum: { $ref: '../../common/units/money.json' } }),
  'app/sale.json': object({
    order: { $ref: '../shop/order.json' },
    invoice: { $ref: '../billing/due/invoice.json' },
    tip: { $ref: '../common/units/money.json' },
  }),
};

test('a diamond of PHP targets has one class for each schema', async () => {
  const cwd = await generatedMonorepo(DIAMOND, DIAMOND_FILES);
  assert.equal(classesOfAll(cwd), ['App/Sale', 'Billing/Due/Invoice', 'Common/Units/Money', 'Shop/Order']);
  const source = `$total = App\\Sale::fromJson('{"order":{"total":{"cents":3}}}')->getOrder()->getTotal();
    return App\\Sale::create(invoice: Billing\\Due\\Invoice::create(sum: $total), tip: $total);`;
  assert.equal(await php(cwd, source), { invoice: { sum: { cents: 3 } }, tip: { cents: 3 } });
});

test('a diamond of TypeScript targets has one class for each schema, and one ValidationError', async () => {
  const cwd = await generatedMonorepo(DIAMOND, DIAMOND_FILES, TYPESCRIPT);
  const [app, common] = load(cwd, ['out/App/index.ts', 'out/Common/index.ts']);
  const sale = app.Sale.fromJson('{"invoice":{"sum":{"cents":1}},"order":{"total":{"cents":2}}}');
  assert.is(sale.invoice.sum.constructor, sale.order.total.constructor);
  assert.is(app.ValidationError, common.ValidationError);
  assert.instance(
    thrown(() => app.Sale.fromJson('{"tip":{"cents":-1}}')),
    common.ValidationError,
  );
});

test('TypeScript targets with differing options pass tsc', async () => {
  const targets = {
    Common: { enums: true, dateTimes: true, immutable: false, unions: 'polymorphic' },
    Shop: { uses, operations: true, directions: true, tolerant: 'responses' },
  };
  const cwd = await generatedMonorepo(targets, RICH, TYPESCRIPT);
  assert.is(typeErrors(cwd, 'nodenext', { lib: ['es2023', 'dom'], skipLibCheck: true }), '');
});

test('a circle, an unknown name, another language and two runtimes are errors', async () => {
  const files = { ...SMALL, 'other/note.json': object({ text: string }) };
  const twoOwners = { Shop: { uses: ['common', 'other'] }, Common: {}, Other: {} };
  for (const [targets, pattern] of [
    [{ Shop: { uses }, Common: { uses: ['shop'] } }, /^error .*circle: shop -> common -> shop/],
    [{ Shop: { uses: ['comon'] }, Common: {} }, /^error .*no target "comon"/],
    [{ Shop: { uses }, Common: { language: 'typescript' } }, /^error .*another language/],
    [twoOwners, /^error .*have a runtime each/],
  ])
    assert.match(await diagnosticsFor(targets, files), pattern);
  assert.is(await diagnosticsFor(twoOwners, files, { runtime: { output: 'runtime', namespace: 'R' } }), '');
});

test('a second class for the file of another target draws advice, unless "uses" is empty', async () => {
  assert.match(await diagnosticsFor({ Shop: {}, Common: {} }, SMALL), /common\/money.json again, which "common" has/);
  assert.is(await diagnosticsFor({ Shop: { uses: [] }, Common: {} }, SMALL), '');
});

test('a file in no source that both targets reach gets one class, or advice', async () => {
  const currency = { $ref: '../lib/currency.json' };
  const cwd = folderWith({
    ...configOf(PAIR),
    'lib/currency.json': object({ code: string }),
    'common/money.json': object({ currency }),
    'shop/order.json': object({ total: money, currency }),
  });
  const advice = describeAll(await generate({ cwd })).join('\n');
  assert.ok(!classesOfAll(cwd).includes('Shop/Currency') || advice.includes('lib/currency.json'));
});

test('"only" takes the used targets along', async () => {
  const cwd = folderWith({ ...configOf(DIAMOND), ...DIAMOND_FILES });
  assert.ok((await generate({ cwd, only: ['shop'] })).ok);
  assert.equal(classesOfAll(cwd), ['Common/Units/Money', 'Shop/Order']);
});

test('an error in the used target leaves its user unwritten', async () => {
  const cwd = folderWith({ ...configOf(PAIR), ...SMALL, 'common/broken.json': '{' });
  assert.match(describeAll(await generate({ cwd })).join('\n'), /"shop" is left as it is, since "common" has an error/);
  assert.not(existsSync(join(cwd, 'out/Shop')));
});

const EDITS = [
  { 'common/money.json': object({ cents: { ...integer, minimum: 1 }, unit: { enum: ['a'] } }) },
  { 'common/money.json': object({ cents: integer }, { title: 'Cash' }) },
  { 'common/cash.json': object({ coins: integer }) },
  { 'common/money.json': string },
  { 'common/money.json': '{' },
  { 'shop/order.json': { allOf: [money, object({ total: money })] } },
  { 'common/money.json': object({ id: { ...string, readOnly: true }, at: { ...string, filter: 'trim' } }) },
  { 'shop/api.json': description({ Cart: object({ sum: money }) }, posting(to('Cart'), money)) },
  { 'common/api.json': description({ Price: object({ net: { $ref: 'money.json' } }) }) },
  { 'common/money.json': object({ cents: integer }, { definitions: { Rate: object({ per: integer }) } }) },
  { 'shop/rate.json': object({ rate: { $ref: '../common/money.json#/definitions/Rate' } }) },
  { 'common/api.json': null, 'shop/rate.json': null },
  { 'shop/api.json': null, 'common/cash.json': null },
  SMALL,
];

for (const language of ['php', 'typescript'])
  test(`after edits to either target, a long-lived ${language} project has written what a cold run would`, async () => {
    const cwd = folderWith({ ...configOf(PAIR, { edition: 2, defaults: { language, enums: true } }), ...SMALL });
    const { project } = openProject({ cwd });
    project.apply(await project.plan());
    let compared = 0;
    for (const [step, files] of EDITS.entries()) {
      write(cwd, files);
      for (const path of Object.keys(files)) project.notice(join(cwd, path));
      project.apply(await project.plan());
      const cold = await coldOutput(cwd);
      if (!cold) continue;
      assert.equal(snapshot(`${cwd}/out`), cold, `step ${step}`);
      compared++;
    }
    assert.is(compared, EDITS.length - 2);
  });

test('the report tells the user what a change to an imported schema does there', async () => {
  const cwd = folderWith({ ...configOf(PAIR), ...SMALL });
  const changes = await changesAfter(cwd, { 'common/money.json': object({ cents: { ...integer, minimum: 0 } }) });
  assert.equal(changes.map(({ target, rule, witness }) => `${target} ${rule} ${witness}`).sort(), [
    'common rule-tightened {"cents":-1}',
    'shop rule-tightened {"total":{"cents":-1}}',
  ]);
});

test('another key for the used target is no change to its user', async () => {
  const cwd = folderWith({ ...configOf(PAIR), ...SMALL });
  const base = { source: 'common', output: 'out/Common', namespace: 'T\\Common' };
  const changes = await changesAfter(cwd, configOf({ Shop: { uses: ['base'] }, Base: base }));
  assert.equal(
    changes.filter(({ target }) => target === 'shop').map(({ rule }) => rule),
    [],
  );
});

test.run();
