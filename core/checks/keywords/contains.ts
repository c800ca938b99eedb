import { ARRAY } from '../../ir/kinds.ts';
import { assertion } from '../../keywords/assertion.ts';
import type { Planner } from '../planner.ts';
import { subschema } from '../subschema.ts';

export const contains: Planner = {
  names: ['contains'],
  on: ARRAY,
  checks({ contains, minContains: min = 1, maxContains: max }) {
    if (!contains || (min === 0 && max === undefined)) return [];
    const schema = subschema(contains);
    const limits = min === 1 && max === undefined ? [] : [{ value: min }, { value: max ?? null }];
    return [assertion({ is: 'contains', schema, min, max }, 'contains', { schema }, ...limits)];
  },
};
