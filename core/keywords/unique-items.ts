import { ARRAY } from '../ir/kinds.ts';
import { canonical, isList } from '../support/json.ts';
import { assertion } from './assertion.ts';
import { expression } from './expression.ts';
import type { ValueKeyword } from './keyword.ts';

const isUnique = expression((items) => isList(items) && new Set(items.map(canonical)).size === items.length, {
  php: ({ code, value, runtime }) => code`${runtime('Data\\Equality::isUnique')}(${value})`,
  typescript: ({ code, value, runtime }) => code`${runtime('isUnique')}(${value})`,
});

export const uniqueItems: ValueKeyword<true> = {
  on: ARRAY,
  reads: 'contents',
  after: 'items',
  read: (value) => value.flag() || undefined,
  rules: () => [assertion(isUnique, 'uniqueItems')],
  facts: () => [['uniqueItems', true]],
  compare: () => false,
};
