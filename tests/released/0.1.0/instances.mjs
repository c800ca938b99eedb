import { mock } from 'node:test';
import { isDeepStrictEqual } from 'node:util';
import { Order_LinesItem as Line, Order } from './ts/index.js';

class Sample extends Line {
  constructor() {
    super({ amount: 1 });
  }
}

class Counted extends Line {
  constructor(amount) {
    super({ amount });
  }
}

const line = new Line({ amount: 2, role: 'admin' });
const getter = mock.getter(Line.prototype, 'amount', () => 99);
const mocked = [line.amount, new Line({ amount: 3 }).amount];
getter.mock.restore();
const copy = Object.assign(Object.create(Line.prototype), line);

export const answer = {
  equal: ['admin', 'user'].map((role) => isDeepStrictEqual(line, new Line({ amount: 2, role }))),
  nested: isDeepStrictEqual(new Order({ id: 1, lines: [line] }), new Order({ id: 1, lines: [{ amount: 2 }] })),
  mocked: [...mocked, line.amount],
  subclasses: [Sample, Counted].map((Class) => Class.fromJson('{"amount": 5}').amount),
  copy: [copy.amount, copy.toJSON()],
};
