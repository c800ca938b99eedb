import { ANY } from '../../ir/kinds.ts';
import { not } from '../../ir/predicates.ts';
import { assertion } from '../../keywords/assertion.ts';
import { satisfies } from '../analysis/validity.ts';
import type { Planner } from '../planner.ts';
import { subschema } from '../subschema.ts';

export const negation: Planner = {
  names: ['not'],
  on: ANY,
  checks: ({ not: node }) => (node ? [assertion(not(satisfies(subschema(node))), 'not')] : []),
};
