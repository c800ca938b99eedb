import { OBJECT } from '../../ir/kinds.ts';
import { ALWAYS, when } from '../../ir/predicates.ts';
import { assertion } from '../../keywords/assertion.ts';
import { spell } from '../../schema/keywords/keywords.ts';
import { satisfies } from '../analysis/validity.ts';
import type { Planner } from '../planner.ts';
import { subschema } from '../subschema.ts';

export const dependentSchemas: Planner = {
  names: ['dependentSchemas'],
  on: OBJECT,
  checks: (keywords) =>
    [...(keywords.dependentSchemas ?? [])].map(([key, node]) => {
      const schema = subschema(node);
      const predicate = when({ is: 'has', key }, satisfies(schema), ALWAYS);
      return assertion(
        predicate,
        'dependentSchema',
        { value: spell(keywords, 'dependentSchemas') },
        { value: key },
        { schema },
      );
    }),
};
