import { ANY, OBJECT } from '../../ir/kinds.ts';
import { explainedBy } from '../../ir/predicates.ts';
import { assertion } from '../../keywords/assertion.ts';
import { dispatchOf } from '../../schema/graph/discriminator.ts';
import { choosesTolerantly } from '../../schema/graph/tolerant-choices.ts';
import type { Composition } from '../dispatch/composition-test.ts';
import { chooseAmong } from '../dispatch/composition-test.ts';
import { byOwnTags } from '../dispatch/tolerant-choice.ts';
import type { Planner } from '../planner.ts';
import { subschema } from '../subschema.ts';
import { tolerantRule } from './discriminator.ts';

function composition(name: Composition): Planner {
  return {
    names: [name],
    on: ANY,
    checks({ [name]: nodes = [] }, node) {
      const branches = nodes.map((branch) => subschema(branch));
      const tolerant = choosesTolerantly(node);
      const isDispatched = dispatchOf(node)?.keyword === name;
      const choice = tolerant && !isDispatched ? byOwnTags(branches) : undefined;
      const on = isDispatched || choice ? ANY & ~OBJECT : ANY;
      const rule = {
        ...assertion(chooseAmong(tolerant ? 'anyOf' : name, branches), name, ...explainedBy(branches)),
        on,
      };
      return choice ? [tolerantRule(node, choice), rule] : [rule];
    },
  };
}

export const anyOf = composition('anyOf');
export const oneOf = composition('oneOf');
