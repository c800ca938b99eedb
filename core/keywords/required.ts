import { OBJECT } from '../ir/kinds.ts';
import { has } from '../ir/predicates.ts';
import { assertion } from './assertion.ts';
import type { ValueKeyword } from './keyword.ts';

export const required: ValueKeyword<readonly string[]> = {
  on: OBJECT,
  reads: 'keys',
  keys: (keys) => keys,
  read: (value) => value.names(),
  rules: (keys) => keys.map((key) => assertion(has(key), 'required', { value: key })),
  facts: (keys) => keys.map((key) => ['required', key]),
  compare: 'requires',
};
