import { Order, Order_State, type OrderData, Payment, ValidationError, type Violation } from './ts/index.js';

class Invoice extends Order {
  get total(): number {
    return (this.lines ?? []).reduce((sum, line) => sum + line.amount, 0);
  }
}

function violationsOf(text: string): readonly Violation[] {
  try {
    Order.fromJson(text);
    return [];
  } catch (error) {
    if (error instanceof ValidationError) return error.violations;
    throw error;
  }
}

const data: OrderData = { id: 2, lines: [{ amount: 2 }, { amount: 3 }], shop: 'Ulm' };
const invoice = new Invoice(data);
invoice.note = ' rush ';

export const answer = {
  subclass: [invoice.total, invoice.note, invoice.state, invoice.additionalProperties],
  copied: invoice.with({ state: Order_State.Paid, lines: undefined }),
  choice: [Payment.fromJson('{"kind": "cash"}').kind, Payment.isValid({ kind: 'card' })],
  violations: violationsOf('{"id": 0, "lines": [{"amount": 0}], "payment": {"kind": "card"}, "shop": 1}'),
};
