import { ANY, OBJECT } from '../../ir/kinds.ts';
import type { Rule, Subschema } from '../../ir/plan.ts';
import { ALWAYS, has, tagged, when } from '../../ir/predicates.ts';
import { assertion } from '../../keywords/assertion.ts';
import type { Dispatch } from '../../schema/graph/discriminator.ts';
import { baseOf, dispatchOf } from '../../schema/graph/discriminator.ts';
import type { SchemaNode } from '../../schema/graph/node.ts';
import { choosesTolerantly } from '../../schema/graph/tolerant-choices.ts';
import { sole } from '../../support/collections.ts';
import { objectConstraintsOf, taggedBranches } from '../analysis/object-constraints.ts';
import { satisfies } from '../analysis/validity.ts';
import type { Composition } from '../dispatch/composition-test.ts';
import { chooseAmong } from '../dispatch/composition-test.ts';
import { branchesByTag, dispatchCases, undispatched, unmappedCandidates } from '../dispatch/discriminator-cases.ts';
import type { TolerantChoice } from '../dispatch/tolerant-choice.ts';
import { byDiscriminator, tolerantPredicate } from '../dispatch/tolerant-choice.ts';
import type { Planner } from '../planner.ts';
import { subschema } from '../subschema.ts';

/** The schemas that explain a failure, by tag. With them, a right tag is not blamed for what else is wrong. */
function explainers(node: SchemaNode, keyword: Composition, cases: TolerantChoice['cases']): Map<string, Subschema> {
  const table = new Map<string, Subschema>();
  for (const { tags, branches } of cases) {
    const choice = (): Subschema =>
      subschema(node.implied(`tag ${tags[0]}`, { [keyword]: branches.map((branch) => branch.node) }));
    const schema = sole(branches) ?? choice();
    for (const tag of tags) if (!table.has(String(tag))) table.set(String(tag), schema);
  }
  return table;
}

export function tolerantRule(node: SchemaNode, choice: TolerantChoice): Rule {
  // An implied choice would be tolerant again, so the first candidate explains a tag that has several.
  const byTag = explainers(
    node,
    'anyOf',
    choice.cases.map(({ tags, branches }) => ({ tags, branches: branches.slice(0, 1) })),
  );
  const fallback = choice.unknown && !satisfiesAnyObject(choice.unknown) ? [{ schema: choice.unknown }] : [];
  return {
    ...assertion(tolerantPredicate(choice), 'discriminator', { value: choice.key }, { byTag }, ...fallback),
    on: OBJECT,
  };
}

function satisfiesAnyObject(schema: Subschema): boolean {
  return satisfies(schema, OBJECT) === ALWAYS;
}

function strictRule(node: SchemaNode, dispatch: Dispatch): Rule {
  const { property: key, keyword = 'anyOf' } = dispatch;
  const cases = dispatchCases(dispatch);
  const fallback = dispatch.fallback && subschema(dispatch.fallback, true);
  const candidates = fallback ? [] : unmappedCandidates(node, dispatch);
  const untagged = undispatched(node, dispatch);
  // Where the same branches decide with a tag and without one, there is no need to ask which it is.
  const isAlike = dispatch.keyword !== undefined && candidates.length === untagged.length;
  const mayLack = untagged.filter((branch) => !objectConstraintsOf(branch.node).required.has(key));
  const otherwise = fallback
    ? satisfies(fallback)
    : isAlike
      ? chooseAmong(keyword, candidates)
      : when(has(key), chooseAmong(keyword, candidates), chooseAmong(keyword, mayLack));
  const predicate = tagged(
    key,
    cases.map(({ tags, schema }) => ({ tags, predicate: satisfies(schema) })),
    otherwise,
  );
  const pinned = taggedBranches(
    candidates.map((candidate) => candidate.node),
    key,
  );
  const byTag = explainers(node, keyword, [
    ...cases.map(({ tags, schema }) => ({ tags, branches: [schema] })),
    ...(pinned ? branchesByTag(candidates, pinned) : []),
  ]);
  return {
    ...assertion(predicate, 'discriminator', { value: key }, { byTag }, ...(fallback ? [{ schema: fallback }] : [])),
    on: OBJECT,
  };
}

export const discriminator: Planner = {
  names: ['discriminator', 'allOf'],
  on: ANY,
  checks(_, node) {
    const dispatch = dispatchOf(node);
    if (!dispatch) return [];
    const forObjects = choosesTolerantly(node)
      ? tolerantRule(node, byDiscriminator(node, dispatch))
      : strictRule(node, dispatch);
    return dispatch.keyword
      ? [forObjects]
      : [forObjects, { do: 'apply', schema: subschema(baseOf(node), true), on: ANY & ~OBJECT }];
  },
};
