import { deepEqual } from 'node:assert';
import { mock } from 'node:test';
import { isDeepStrictEqual } from 'node:util';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { description, EDITION_2, json, to } from '../../support/harbour-api.js';
import { integer, listOf, object, string } from '../../support/project.js';
import { typescriptModels, violations } from '../../support/typescript.js';

const address = object({ postal_code: string, city: string });
const day = { ...string, format: 'date' };
const user = object({ name: string }, { required: ['name'] });

test('deep equality sees undeclared members, at any depth and after a change', async () => {
  const { Team } = await typescriptModels({ team: object({ n: integer, users: listOf(user) }) }, { immutable: false });
  const team = (role, extra) => new Team({ users: [{ name: 'a', role }], ...extra });
  const changed = team('admin', { x: 1 });
  changed.n = undefined;
  assert.equal(
    [team('admin'), team('user'), team('admin', { x: 1 }), changed].map((other) =>
      isDeepStrictEqual(team('admin'), other),
    ),
    [true, false, false, false],
  );
  const { User } = await typescriptModels({ user });
  const admin = new User({ name: 'a', role: 'admin', x: 1 });
  deepEqual(admin, new User({ x: 1, name: 'a', role: 'admin' }));
  assert.throws(() => deepEqual(admin, new User({ name: 'a', role: 'user', x: 1 })));
  assert.equal([Reflect.ownKeys({ ...admin }), String(new URLSearchParams({ ...admin }))], [['name'], 'name=a']);
  const { Open } = await typescriptModels({ open: user }, { dropUndeclared: true });
  assert.ok(isDeepStrictEqual(new Open({ name: 'a', x: 1 }), new Open({ name: 'a' })));
  assert.ok(isDeepStrictEqual({ ...new Open({ name: 'a' }) }, { name: 'a' }));
});

test('a mock of a getter or setter holds while it is there, for old and new instances', async () => {
  const { User } = await typescriptModels({ user }, { immutable: false });
  const early = mock.getter(User.prototype, 'name', () => 'early');
  const first = new User({ name: 'Ada' });
  const names = [first.name];
  early.mock.restore();
  names.push(first.name);
  const late = mock.getter(User.prototype, 'name', () => 'late');
  names.push(first.name, new User({ name: 'Bo' }).name);
  late.mock.restore();
  const setter = mock.setter(User.prototype, 'name', () => {});
  first.name = 'ignored';
  setter.mock.restore();
  names.push(first.name);
  first.name = 'Cy';
  assert.equal([...names, first.name], ['early', 'Ada', 'late', 'late', 'Ada', 'Cy']);
});

test('Object.assign copies a model onto its prototype, and does not change an immutable one', async () => {
  const { Order } = await typescriptModels(
    { order: object({ ship_to: address, n: integer, day, state: { default: 'new' } }) },
    { dateTimes: true },
  );
  const data = { ship_to: { postal_code: '1' }, n: 1, day: '2024-03-15', extra: true };
  const order = new Order(data);
  const copy = Object.assign(Object.create(Order.prototype), order);
  assert.equal([copy.shipTo.postalCode, copy.toJSON(), copy.with({ n: 2 }).toJSON()], ['1', data, { ...data, n: 2 }]);
  assert.throws(() => Object.assign(order, { n: 2 }), /only a getter/);
  assert.is(Object.create(order).with({ n: 3 }).n, 3);
  const { User } = await typescriptModels({ user }, { immutable: false });
  const ada = Object.seal(new User({ name: 'Ada' }));
  const bo = Object.assign(Object.create(User.prototype), ada, { name: 'Bo' });
  ada.name = 'Ida';
  assert.equal([ada.toJSON(), bo.toJSON()], [{ name: 'Ida' }, { name: 'Bo' }]);
});

test('a spread whose getters are not the keys is refused wherever a caller passes it, and data is not', async () => {
  const to = { $ref: 'address.json' };
  const M = await typescriptModels(
    {
      address: object({ ...address.properties, floor: integer }),
      labels: object({ a: string }, { additionalProperties: true }),
      camel: object({ postalCode: string, city: string }),
      order: object({ ship_to: to, all: listOf(to), free: {} }, { additionalProperties: to }),
    },
    { immutable: false },
  );
  const given = new M.Address({ postal_code: '1', city: 'A' });
  const moved = { ...given, city: 'B' };
  const { city: _, ...rest } = given;
  const order = new M.Order({});
  for (const [pointer, action] of [
    ['/postalCode', () => new M.Address(moved)],
    ['/postalCode', () => new M.Address(rest)],
    ['/postalCode', () => given.with(moved)],
    ['/ship_to/postalCode', () => Object.assign(order, { shipTo: moved })],
    ['/all/1/postalCode', () => new M.Order({ all: [given, moved] })],
    ['/other/postalCode', () => order.with({ other: moved })],
    ['/additionalProperties', () => new M.Labels({ ...new M.Labels({ b: 1 }) })],
  ])
    assert.equal(violations(action), [`${pointer} json`]);
  const data = { postalCode: 'undeclared', city: 'A', floor: 1 };
  const read = M.Address.fromValue(data);
  assert.equal([read.toJSON(), new M.Order({ all: [read] }).toJSON(), order.toJSON()], [data, { all: [data] }, {}]);
  assert.equal(new M.Address({ postalCode: 'data' }).toJSON(), { postalCode: 'data' });
  assert.equal(new M.Address({ postal_code: '2', ...new M.Address({ city: 'A' }) }).toJSON(), {
    postal_code: '2',
    city: 'A',
  });
  assert.equal([new M.Camel({ ...given }).postalCode, order.with({ free: moved }).free.postalCode], ['1', '1']);
  assert.equal(structuredClone(given), { postalCode: '1', city: 'A', floor: undefined });
});

test('a spread gets no read-only member into a request', async () => {
  const api = description(
    { Boat: object({ built_at: { ...string, readOnly: true }, name: string }) },
    { '/boats': { post: { requestBody: json(to('Boat')), responses: { 200: json(to('Boat')) } } } },
  );
  const { Boat, BoatWritable } = await typescriptModels({ api }, EDITION_2);
  const boat = new Boat({ built_at: '1900', name: 'Ida' });
  assert.equal(
    violations(() => new BoatWritable({ ...boat })),
    ['/builtAt json'],
  );
  assert.equal(new BoatWritable(boat).toJSON(), { name: 'Ida' });
});

test('a subclass whose constructor takes something else loses no data, and one that takes data may refuse it', async () => {
  const { User } = await typescriptModels({ user: object({ name: {}, age: integer }) });
  const subclass = (toData) =>
    class extends User {
      constructor(given) {
        super(toData(given));
      }
    };
  const data = { name: 'Ada', age: 36 };
  for (const toData of [
    () => ({ name: 'guest' }),
    (name) => ({ name }),
    (age) => ({ age }),
    (age) => ({ age: 2 * age }),
    (name) => ({ name: name.trim() }),
    (name) => ({ name: `Dr ${name}` }),
    (json) => JSON.parse(json),
  ])
    assert.equal(subclass(toData).fromValue(data).toJSON(), data, String(toData));
  assert.equal(new (subclass((name) => ({ name })))('Ada').with({ age: 36 }).toJSON(), data);
  const Guest = subclass(() => ({ name: 'guest' }));
  assert.equal(Guest.fromJson('{}').toJSON(), {});
  assert.instance(new Guest().with({ age: 1 }), Guest);
  const Filled = subclass((given) => ({ age: 1, ...structuredClone(given) }));
  assert.instance(Filled.fromJson('{}'), Filled);
  assert.equal(Filled.fromJson('{}').with({ name: 'a' }).toJSON(), { age: 1, name: 'a' });
  const Adult = subclass((given) => {
    if (!(given.age >= 18)) throw new RangeError('too young');
    return given;
  });
  for (const text of ['{"age":3}', '{"name":"a"}']) assert.throws(() => Adult.fromJson(text), /too young/);
  assert.equal(
    violations(() => subclass((given) => ({ ...given, age: 'x' })).fromValue(data)),
    ['/age type'],
  );
});

test.run();
