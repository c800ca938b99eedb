import { satisfies } from '../../checks/analysis/validity.ts';
import { subschema } from '../../checks/subschema.ts';
import { ARRAY, covers, OBJECT, unionOf } from '../../ir/kinds.ts';
import type { Predicate } from '../../ir/plan.ts';
import { ALWAYS, all, not } from '../../ir/predicates.ts';
import { conjunctsOf } from '../../schema/graph/edges.ts';
import type { SchemaNode } from '../../schema/graph/node.ts';
import { isDefined } from '../../support/collections.ts';
import { eitherConversions, enumsOf, filtersOf, UNCONVERTED } from './codecs.ts';
import type { Case } from './shapes.ts';
import type { FilterCases, TypeCase, ValueType } from './value-type.ts';

function isFiltered({ conversions, byCase }: ValueType): boolean {
  return byCase !== undefined || filtersOf(conversions).length > 0;
}

/** The union as it is if the kind of a value tells its filters, and else with the cases that do. */
export function withFilterCases(union: ValueType, byCase: FilterCases): ValueType {
  const [shared] = filtersOf(union.conversions);
  const losesFilter = ({ type }: TypeCase): boolean => {
    const [own] = filtersOf(type.conversions);
    const isKept = !own || (shared?.options === own.options && covers(shared.accepts, own.accepts & type.kinds));
    return !isKept || type.byCase !== undefined;
  };
  return byCase.cases.some(losesFilter) ? { ...union, conversions: UNCONVERTED, byCase } : union;
}

/** Each way through one choice of the schema. A gap stands for "anything". */
function choicesIn({ keywords }: SchemaNode): Case[][] {
  const holds = (schema: SchemaNode): Predicate => satisfies(subschema(schema));
  const choices = [keywords.oneOf, keywords.anyOf]
    .filter(isDefined)
    .map((branches) => branches.map((schema): Case => ({ when: holds(schema), schema })));
  if (!keywords.if) return choices;
  const when = holds(keywords.if);
  return [
    ...choices,
    [
      { when, schema: keywords.then },
      { when: not(when), schema: keywords.else },
    ],
  ];
}

/** Gives each value the filters of the first branch that it satisfies and that has any. The branches add no classes. */
export function withBranchFilters(
  whole: ValueType,
  node: SchemaNode,
  typeOf: (schema: SchemaNode | undefined) => ValueType,
): ValueType {
  const parts = conjunctsOf(node);
  if (parts.some(({ keywords }) => keywords.filters) || enumsOf(whole.conversions).includes(node)) return whole;
  const within = ({
    kinds: own,
    conversions,
    byCase,
  }: Pick<ValueType, 'kinds' | 'conversions' | 'byCase'>): ValueType => {
    const kinds = own & whole.kinds;
    return {
      ...whole,
      kinds,
      values: undefined,
      lists: kinds & ARRAY ? whole.lists : [],
      objects: kinds & OBJECT ? whole.objects : [],
      conversions,
      node: undefined,
      ...(byCase && { byCase: mapCases(byCase, within) }),
    };
  };
  for (const choice of parts.flatMap(choicesIn)) {
    const all = choice
      .map(({ when, schema }) => ({ when, type: within(typeOf(schema)) }))
      .filter(({ type }) => type.kinds);
    const plain = all.map(({ type }) => type).filter((type) => !isFiltered(type));
    const rest = within({ kinds: unionOf(plain.map(({ kinds }) => kinds)), conversions: eitherConversions(plain) });
    const cases = [
      ...all.filter(({ type }) => isFiltered(type)),
      ...(rest.kinds ? [{ when: ALWAYS, type: rest }] : []),
    ];
    const type = withFilterCases(whole, { asks: 'value', cases });
    if (type !== whole) return type;
  }
  return whole;
}

export function mapCases({ asks, cases }: FilterCases, change: (type: ValueType) => ValueType): FilterCases {
  return {
    asks,
    cases: cases.map(({ when, type }) => ({ when, type: change(type) })).filter(({ type }) => type.kinds),
  };
}

export interface CaseCondition {
  readonly asks: FilterCases['asks'];
  readonly holds: Predicate;
}

/** The types without cases that read the values of a type, each with all that holds where it does. */
export function filterCasesOf(
  type: ValueType,
): { readonly conditions: readonly CaseCondition[]; readonly type: ValueType }[] {
  if (!type.byCase) return [{ conditions: [], type }];
  const { asks, cases } = type.byCase;
  return cases.flatMap(({ when, type: own }, index) => {
    const holds = all([...cases.slice(0, index).map((earlier) => not(earlier.when)), when]);
    return filterCasesOf(own).map((inner) => ({ ...inner, conditions: [{ asks, holds }, ...inner.conditions] }));
  });
}
