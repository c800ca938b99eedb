import { ANY, OBJECT } from '../../ir/kinds.ts';
import type { Predicate, Subschema } from '../../ir/plan.ts';
import { all, any, explainedBy, isKind, not } from '../../ir/predicates.ts';
import { assertion } from '../../keywords/assertion.ts';
import { constraintNames } from '../../schema/keywords/keywords.ts';
import { sole } from '../../support/collections.ts';
import { acceptsEverything, satisfies } from '../analysis/validity.ts';
import type { Planner } from '../planner.ts';
import { subschema } from '../subschema.ts';

/** Up to this many calls are not worth a test that may spare one. */
const MAX_PLAIN_BRANCHES = 3;

/** A branch that is about one optional property needs no call for an object without it. */
function satisfiesPart(branch: Subschema): Predicate {
  const { keywords } = branch.node;
  const predicate = satisfies(branch);
  const key = sole([...(keywords.properties?.keys() ?? [])]);
  const asksMore = constraintNames(keywords).some((name) => name !== 'properties' && name !== 'type');
  if (predicate.is !== 'valid' || key === undefined || asksMore || !((keywords.type ?? ANY) & OBJECT)) return predicate;
  return any([all([isKind(OBJECT), not({ is: 'has', key })]), predicate]);
}

export const allOf: Planner = {
  names: ['allOf'],
  on: ANY,
  checks({ allOf = [] }) {
    const branches = allOf.map((branch) => subschema(branch));
    // Older drafts need `allOf` to put anything beside a `$ref`; that is a reference, not a composition.
    const only = sole(branches.filter((branch) => !acceptsEverything(branch)));
    if (only?.isReferenced) return [{ do: 'apply', schema: only }];
    return [
      assertion(
        all(
          branches.map((branch) => (branches.length > MAX_PLAIN_BRANCHES ? satisfiesPart(branch) : satisfies(branch))),
        ),
        'allOf',
        ...explainedBy(branches),
      ),
    ];
  },
};
