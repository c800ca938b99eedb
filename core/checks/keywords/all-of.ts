import { constraintNames } from '../../schema/keywords.ts';
import { ANY, OBJECT } from '../../schema/kinds.ts';
import { sole } from '../../support/collections.ts';
import { type Subschema, subschema, type Test } from '../plan.ts';
import { all, any, assertion, explainedBy, isKind, not } from '../tests.ts';
import { acceptsEverything, satisfies } from '../validity.ts';
import type { Keyword } from './keyword.ts';

/** A branch that is about one optional property needs no call for an object without it. */
function satisfiesPart(branch: Subschema): Test {
  const { keywords } = branch.node;
  const test = satisfies(branch);
  const key = sole([...(keywords.properties?.keys() ?? [])]);
  const asksMore = constraintNames(keywords).some((name) => name !== 'properties' && name !== 'type');
  if (test.is !== 'valid' || key === undefined || asksMore || !((keywords.type ?? ANY) & OBJECT)) return test;
  return any([all([isKind(OBJECT), not({ is: 'has', key })]), test]);
}

export const allOf: Keyword = {
  names: ['allOf'],
  on: ANY,
  steps({ allOf = [] }) {
    const branches = allOf.map((branch) => subschema(branch));
    // Older drafts need `allOf` to put anything beside a `$ref`; that is a reference, not a composition.
    const only = sole(branches.filter((branch) => !acceptsEverything(branch)));
    if (only?.isReferenced) return [{ do: 'apply', schema: only }];
    return [assertion(all(branches.map(satisfiesPart)), 'allOf', ...explainedBy(branches))];
  },
};
