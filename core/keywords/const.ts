import { ANY } from '../ir/kinds.ts';
import { among } from '../ir/predicates.ts';
import type { Json } from '../support/json.ts';
import { assertion } from './assertion.ts';
import type { ValueKeyword } from './keyword.ts';

export const constValue: ValueKeyword<Json> = {
  on: ANY,
  reads: 'contents',
  since: '6',
  read: ({ value }) => value,
  rules: (value) => [assertion(among([value]), 'const', { value })],
  // Alone it counts as an enum of one, so that the other spelling is no change.
  facts: (value, { keywords }) => [[keywords.enum ? 'const' : 'enum', value]],
  compare: () => false,
};
