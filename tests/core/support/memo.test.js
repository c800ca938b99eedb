import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import {
  computedOnce,
  JointLifetime,
  Memo,
  memoized,
  reporting,
  Signal,
  Variable,
  VariableMap,
} from '../../../core/support/memo.ts';
import { ROUNDS } from '../../support/random.js';

/** A memo that counts its runs. */
function counted(compute, owner) {
  const memo = new Memo(() => {
    memo.runs++;
    return compute();
  }, owner);
  return Object.assign(memo, { runs: 0 });
}

test('a memo runs when it is asked, and again only after something that it read has changed', () => {
  const [width, unread] = [new Variable(2), new Variable(0)];
  const area = counted(() => width.get() ** 2);
  const doubled = counted(() => 2 * area.get());
  assert.is(doubled.get(), 8);
  unread.set(1);
  width.set(2);
  assert.ok(doubled.isFresh);
  width.set(3);
  assert.is(area.runs, 1);
  assert.is(doubled.get(), 18);
  assert.is(area.runs, 2);
});

test('only the reads of the last run count', () => {
  const [usesLeft, left, right] = [new Variable(true), new Variable('l'), new Variable('r')];
  const chosen = new Memo(() => (usesLeft.get() ? left : right).get());
  chosen.get();
  usesLeft.set(false);
  assert.is(chosen.get(), 'r');
  left.set('changed');
  assert.ok(chosen.isFresh);
});

test("a map's reader goes stale only with the entry that it asked for, a missing one too", () => {
  const map = new VariableMap();
  const reader = new Memo(() => map.get('a'));
  reader.get();
  map.replace(new Map([['b', 1]]));
  assert.ok(reader.isFresh);
  map.replace(new Map([['a', 2]]));
  assert.is(reader.get(), 2);
});

test('an error is not cached, and a memo that needs itself is one', () => {
  let isBroken = true;
  const flaky = new Memo(() => (isBroken ? JSON.parse('{') : 'fine'));
  assert.throws(() => flaky.get(), SyntaxError);
  isBroken = false;
  assert.is(flaky.get(), 'fine');
  for (const length of [1, 500]) {
    const circle = Array.from({ length }, (_, index) => new Memo(() => circle[(index + 1) % length].get()));
    assert.throws(() => circle[0].get(), /depends on its own result/);
  }
});

test('a chain far longer than the stack is computed and expired', () => {
  const start = new Variable(0);
  const end = Array.from({ length: 50_000 }).reduce((before) => new Memo(() => before.get() + 1), start);
  assert.is(end.get(), 50_000);
  start.set(1);
  assert.is(end.get(), 50_001);
});

test("a host's results end with its lifetime, and a reporting function says so", () => {
  const [input, stale] = [new Variable(1), []];
  const host = { memos: [], lifetime: new Signal() };
  const read = memoized(() => ({ value: input.get() }));
  const constant = reporting(
    () => 'constant',
    (own) => stale.push(own),
  );
  const first = read(host);
  constant(host);
  assert.is(read(host), first);
  host.lifetime.fire();
  assert.is.not(read(host), first);
  assert.is(stale[0], host);
});

test('a joint lifetime ends once, with the first of its sources, and computedOnce tells when it is stale', () => {
  const sources = [new Signal(), new Signal()];
  let endings = 0;
  const joint = new JointLifetime(sources, () => endings++);
  const result = computedOnce(() => joint.track(), new Signal());
  assert.ok(result.isFresh);
  for (const source of sources) source.fire();
  assert.is(endings, 1);
  assert.not(result.isFresh);
});

test('after any changes, any graph of memos gives what computing afresh does', () => {
  const reads = fc.array(fc.tuple(fc.nat(), fc.nat(), fc.nat()), { minLength: 1, maxLength: 30 });
  const steps = fc.array(fc.tuple(fc.nat(3), fc.nat(3), fc.nat()), { minLength: 5, maxLength: 30 });
  const property = fc.property(reads, steps, (graph, changes) => {
    const variables = [0, 1, 2, 3].map((value) => new Variable(value));
    const build = (wrap) => {
      const cells = [...variables];
      for (const picks of graph) {
        const [condition, even, odd] = picks.map((pick) => cells[pick % cells.length]);
        cells.push(wrap(() => (condition.get() % 2 === 0 ? even : odd).get() + 1));
      }
      return cells;
    };
    const [cached, plain] = [build((compute) => new Memo(compute)), build((get) => ({ get }))];
    return changes.every(([variable, value, asked]) => {
      variables[variable].set(value);
      return cached[asked % cached.length].get() === plain[asked % plain.length].get();
    });
  });
  for (const seed of ROUNDS) fc.assert(property, { seed });
});

test.run();
