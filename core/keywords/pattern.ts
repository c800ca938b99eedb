import { STRING } from '../ir/kinds.ts';
import type { Pattern } from '../ir/pattern.ts';
import { matches } from '../ir/predicates.ts';
import { assertion } from './assertion.ts';
import type { ValueKeyword } from './keyword.ts';
import { unlessTooLong } from './too-long.ts';

export const pattern: ValueKeyword<Pattern> = {
  on: STRING,
  reads: 'contents',
  read: (value) => value.pattern(),
  rules: (own, { keywords }) => [assertion(unlessTooLong(matches(own), keywords), 'pattern', { value: own.text })],
  facts: ({ key }) => [['pattern', key]],
  compare: () => undefined,
};
