import { ANY, type Kinds, kindOf, NONE, NULL, unionOf } from '../../ir/kinds.ts';
import { branchListsOf, isUncomposed, partsOf, unwrap } from '../../schema/graph/edges.ts';
import type { SchemaNode } from '../../schema/graph/node.ts';
import { resultKinds } from '../../schema/keywords/filters.ts';
import { constraintNames } from '../../schema/keywords/keywords.ts';
import { isDefined, sole, uniqueBy } from '../../support/collections.ts';
import { canonical, type Json } from '../../support/json.ts';
import { memoized } from '../../support/memo.ts';

/** What holds for every value that a schema accepts. It may promise less than is true, never more. */
export interface InferredConstraints {
  readonly kinds: Kinds;
  /** Every valid value is one of these. */
  readonly values: readonly Json[] | undefined;
}

const OPEN: InferredConstraints = { kinds: ANY, values: undefined };

function common(left: readonly Json[] | undefined, right: readonly Json[] | undefined): readonly Json[] | undefined {
  if (!left || !right) return left ?? right;
  const texts = new Set(right.map(canonical));
  return left.filter((value) => texts.has(canonical(value)));
}

function both(left: InferredConstraints, right: InferredConstraints): InferredConstraints {
  const kinds = left.kinds & right.kinds;
  const values = common(left.values, right.values)?.filter((value) => kindOf(value) & kinds);
  return { kinds: values ? unionOf(values.map(kindOf)) : kinds, values };
}

export function either(options: readonly InferredConstraints[]): InferredConstraints {
  const lists = options.map(({ kinds, values }) => (kinds === NULL ? [null] : kinds === NONE ? [] : values));
  return {
    kinds: unionOf(options.map(({ kinds }) => kinds)),
    values: lists.every(isDefined) ? uniqueBy(lists.flat(), canonical) : undefined,
  };
}

function ownConstraints({ keywords }: SchemaNode): InferredConstraints {
  const negated = keywords.not && unwrap(keywords.not).keywords;
  const negatedNames = negated ? constraintNames(negated) : undefined;
  const excluded = negatedNames?.length === 0 ? ANY : sole(negatedNames ?? []) === 'type' ? negated?.type : undefined;
  const kinds = keywords.never ? NONE : (keywords.type ?? ANY) & ~(excluded ?? NONE);
  const values = common(keywords.enum, keywords.const === undefined ? undefined : [keywords.const]);
  return both({ kinds, values }, OPEN);
}

export function inferredWithoutNullable(node: SchemaNode): InferredConstraints {
  if (isUncomposed(node) && !node.keywords.filters) return ownConstraints(node);
  const choices = branchListsOf(node).map((list) =>
    either(list.map((option) => (option ? inferredFrom(option) : OPEN))),
  );
  const constraints = [...partsOf(node).map(inferredFrom), ...choices].reduce(both, ownConstraints(node));
  const { filters } = node.keywords;
  // The rules hold for what the filters give, which need not be what came in.
  return filters ? { kinds: constraints.kinds | resultKinds(filters), values: undefined } : constraints;
}

function derive(node: SchemaNode): InferredConstraints {
  const constraints = inferredWithoutNullable(node);
  return node.keywords.nullable ? either([constraints, { kinds: NULL, values: [null] }]) : constraints;
}

export const inferredFrom: (node: SchemaNode) => InferredConstraints = memoized(derive);

export function kindsOf(node: SchemaNode): Kinds {
  return inferredFrom(node).kinds;
}
