import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { write } from '../../support/folders.js';
import { configWith, integer, listOf, object, ref, string } from '../../support/project.js';
import { changesIn, edited } from '../../support/reports.js';

const order = (money, states) => ({
  'schemas/order.json': object(
    { lines: listOf(ref('Line')), state: ref('State') },
    {
      definitions: { Line: object({ total: ref('Money') }), Money: object(money), State: { ...string, enum: states } },
    },
  ),
  'schemas/user.json': object({ amount: integer }),
});

test('call sites are found through the owners of a model, after those in files that name it', async () => {
  const code = {
    'src/Bill.php': '<?php use T\\Order;\n$order->getLines()[0]->getTotal()->getAmount();',
    'src/Mail.php': '<?php use T\\OrderInterface;\n$total->getAmount();',
    'src/Other.php': '<?php use T\\User;\n$user->getAmount();',
    'src/Sum.php': '<?php use T\\Order_Money;\n$money->getAmount();',
  };
  const cwd = await edited(
    { 'modelwright.yml': configWith(), ...order({ amount: integer, unit: string }, ['open']), ...code },
    order({ unit: string }, ['open']),
  );
  const changes = await changesIn(cwd, Object.keys(code));
  assert.equal(
    changes.flatMap(({ callSites = [] }) => callSites),
    ['src/Sum.php:2', 'src/Bill.php:2', 'src/Mail.php:2'],
  );
});

test('the owners of an enum count too', async () => {
  const code = {
    'src/Bill.php': '<?php use T\\Order;\n$order->getState()::Paid;',
    'src/Other.php': '<?php use T\\User;\nOwn::Paid;',
  };
  const cwd = await edited(
    { 'modelwright.yml': configWith({ enums: true }), ...order({ unit: string }, ['open', 'paid', 'sent']), ...code },
    order({ unit: string }, ['open', 'sent']),
  );
  const changes = await changesIn(cwd, Object.keys(code));
  assert.equal(changes.find(({ rule }) => rule === 'case-removed').callSites, ['src/Bill.php:2']);
});

function reordered(options = { role: 'server' }, top = {}) {
  return edited(
    { 'modelwright.yml': configWith(options, top), 'schemas/person.json': object({ a: string, b: string }) },
    { 'schemas/person.json': object({ b: string, a: string }) },
  );
}

async function createOrder(cwd, ...sources) {
  const files = Object.fromEntries(sources.map((source, index) => [`src/${index}.php`, `<?php ${source}\n`]));
  return (await changesIn(write(cwd, files), Object.keys(files))).find(({ rule }) => rule === 'create-order');
}

const SUBCLASS = 'class Boss extends \\T\\Person {}';

test('with a role, moved parameters are safe while no call passes them by position', async () => {
  const cwd = await reordered();
  for (const sources of [
    ["use T\\Person; Person::create(a: 'x', b: f(1, 2)); \\T\\Person::create(); Person::class;"],
    ["use T\\Person; Person::create(\n  // Why not.\n  /* a */ b : 'x',\n); Person::createOther(1);"],
    ["use T\\Person; User::create(['a' => 1]); $x = [1=>\\App\\Personal::create(1)];"],
    ['class Other extends Base { function f() { static::create(1); parent::create(1); } }', SUBCLASS],
    ["$factory->create(1); Route::get('/', [Controller::class, 'create']); static::$cache[1];"],
    ["$class::create(a: 'x'); Boss::create(a: 'x');", SUBCLASS],
  ])
    assert.is((await createOrder(cwd, ...sources)).impact, 'safe', sources[0]);
});

test('whatever may pass them by position keeps the review, and is listed', async () => {
  const cwd = await reordered();
  for (const sources of [
    ["Person::create('x');"],
    ["\\T\\person::CREATE('x', b: 'y');"],
    ['Person::create(Kind::A);'],
    ['Person::create(/* a: */ $a);'],
    ['Person::create(...$arguments);'],
    ['array_map(Person::create(...), $list);'],
    ["array_map([Person::class, 'create'], $list);"],
    ["array_map('T\\Person::create', $list);"],
    ["call_user_func([$class, 'create'], 1);"],
    ['$class::create(1);'],
    ['$this->class::create(1);'],
    ['self::MODEL::create(1);'],
    ['(pick())::create(1);'],
    ['Person /* or Other */ :: create (1);'],
    ['Person::$method(1);'],
    ["Person::{'create'}(1);"],
    ['function f(Person $person) { $person->create(1); }'],
    ['use T\\Person as Human; Human::create(1);'],
    ['use T\\{Order, Person as Human}; Human::create(1);'],
    ["class_alias(Person::class, 'Human');"],
    ['Boss::create(1);', SUBCLASS],
    ['Chief::create(1);', 'use Boss as B; final class Chief extends B {}', SUBCLASS],
    ['class Boss extends Person { function f() { static::create(1); } }'],
    ['new class extends Person { function f() { parent::create(1); } };'],
    ['class Boss extends Person { static function create(?string $a = null, ?string $b = null): static {} }'],
    ['trait Makes { function f() { self::create(1); } }', SUBCLASS],
  ]) {
    const { impact, callSites } = await createOrder(cwd, ...sources);
    assert.equal([impact, callSites], ['needs-review', ['src/0.php:1']], sources[0]);
  }
  write(cwd, { 'bin/seed': '#!/usr/bin/env php\n<?php T\\Person::create(1);' });
  assert.equal((await changesIn(cwd, ['bin/seed']))[0].callSites, ['bin/seed:2']);
});

test('they need review without a role, without a repository, and where a file cannot be read', async () => {
  assert.is((await createOrder(await reordered({}), '')).impact, 'needs-review');
  const cwd = await reordered();
  for (const paths of [undefined, ['src/Missing.php']])
    assert.is((await changesIn(cwd, paths))[0].impact, 'needs-review');
});

test('the config has the last word on them', async () => {
  const judged = async (changes, source) => (await createOrder(await reordered(undefined, { changes }), source)).impact;
  assert.is(await judged({ rules: { 'create-order': 'breaks-code' } }, ''), 'breaks-code');
  const accept = { rule: 'create-order', model: 'Person', reason: 'Mended.' };
  assert.is(await judged({ accept }, 'Person::create(1);'), 'safe');
});

test.run();
