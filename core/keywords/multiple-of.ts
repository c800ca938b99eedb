import { NUMBER } from '../ir/kinds.ts';
import { isMultipleOf } from '../support/decimal.ts';
import type { JsonNumber } from '../support/json.ts';
import { isNumber } from '../support/json.ts';
import { assertion } from './assertion.ts';
import { expression } from './expression.ts';
import type { ValueKeyword } from './keyword.ts';

export const multipleOf: ValueKeyword<JsonNumber> = {
  on: NUMBER,
  reads: 'contents',
  read: (value) => value.number('a number above 0', (divisor) => divisor > 0),
  rules(divisor) {
    const isMultiple = expression((value) => isMultipleOf(value as JsonNumber, divisor), {
      php: ({ code, value, literal, runtime }) =>
        code`${runtime('Data\\Number::isMultiple')}(${value}, ${literal(divisor)})`,
      typescript: ({ code, value, literal, runtime }) => code`${runtime('isMultiple')}(${value}, ${literal(divisor)})`,
    });
    return [assertion(isMultiple, 'multipleOf', { value: divisor })];
  },
  facts: (divisor) => [['multipleOf', divisor]],
  compare: (before, after) => isNumber(before) && isNumber(after) && after > 0 && isMultipleOf(before, after),
};
