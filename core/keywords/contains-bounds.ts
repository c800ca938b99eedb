import { ARRAY } from '../ir/kinds.ts';
import type { JsonNumber } from '../support/json.ts';
import { comparedAsBound } from './bounds.ts';
import type { ValueKeyword } from './keyword.ts';

/** These only qualify `contains`, whose rule takes them in. */
function containsBound(name: string, isLower: boolean): ValueKeyword<JsonNumber> {
  return {
    on: ARRAY,
    reads: 'contents',
    since: '2019-09',
    read: (value) => value.count(),
    rules: () => [],
    facts: (limit) => [[name, limit]],
    compare: comparedAsBound(isLower),
  };
}

export const minContains: ValueKeyword<JsonNumber> = containsBound('minContains', true);
export const maxContains: ValueKeyword<JsonNumber> = containsBound('maxContains', false);
