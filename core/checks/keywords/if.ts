import { ANY } from '../../ir/kinds.ts';
import { explainedBy, when } from '../../ir/predicates.ts';
import { assertion } from '../../keywords/assertion.ts';
import { effective, satisfiesOptional } from '../analysis/validity.ts';
import type { Planner } from '../planner.ts';

export const conditional: Planner = {
  names: ['if'],
  on: ANY,
  checks(keywords) {
    const [condition, then, otherwise] = [keywords.if, keywords.then, keywords.else].map(effective);
    const predicate = when(satisfiesOptional(condition), satisfiesOptional(then), satisfiesOptional(otherwise));
    return [
      assertion(predicate, 'conditional', ...explainedBy(otherwise ? [condition, then, otherwise] : [condition, then])),
    ];
  },
};
