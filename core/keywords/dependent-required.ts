import { OBJECT } from '../ir/kinds.ts';
import { ALWAYS, all, has, when } from '../ir/predicates.ts';
import { groupBy, mergedMaps } from '../support/collections.ts';
import { isList } from '../support/json.ts';
import { assertion } from './assertion.ts';
import type { ValueKeyword } from './keyword.ts';

export const dependentRequired: ValueKeyword<ReadonlyMap<string, readonly string[]>> = {
  on: OBJECT,
  reads: 'keys',
  keys: (dependencies) => [...dependencies].flat(2),
  since: '2019-09',
  after: 'properties',
  // `dependencies`, its older spelling, may stand beside it.
  read: (value, { keywords }) =>
    mergedMaps(
      keywords.dependentRequired,
      value.map((entry) => entry.names()),
    ),
  rules: (dependencies, { keywords }) =>
    [...dependencies].map(([key, others]) =>
      assertion(
        when(has(key), all(others.filter((other) => other !== key).map(has)), ALWAYS),
        'dependentRequired',
        ...[keywords.spelling?.dependentRequired ?? 'dependentRequired', key, others].map((value) => ({ value })),
      ),
    ),
  facts: (dependencies) =>
    [...dependencies].flatMap(([key, others]) => others.map((other) => ['dependentRequired', [key, other]] as const)),
  fromFacts: (pairs) =>
    Object.fromEntries(
      [...groupBy(pairs.filter(isList), ([key]) => String(key))].map(([key, own]) => [
        key,
        own.flatMap((pair) => pair.slice(1)),
      ]),
    ),
  compare: 'requires',
};
