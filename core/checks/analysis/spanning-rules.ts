import { ARRAY } from '../../ir/kinds.ts';
import { conjunctsOf, inPlaceChildren, partsOf, referredBy } from '../../schema/graph/edges.ts';
import type { SchemaNode } from '../../schema/graph/node.ts';
import type { Constraints } from '../../schema/keywords/keywords.ts';
import { isDefined, reachable } from '../../support/collections.ts';
import { kindsOf } from './inferred-constraints.ts';

type Names = readonly (keyof Constraints)[];

const ABOUT_WHOLE_VALUE: Names = ['const', 'enum', 'custom', 'filters'];
const ABOUT_ALL_MEMBERS: Names = [
  ...ABOUT_WHOLE_VALUE,
  ...(['patternProperties', 'additionalProperties', 'unevaluatedProperties', 'propertyNames', 'closed'] as const),
  ...(['minProperties', 'maxProperties'] as const),
];
const ABOUT_ALL_ITEMS: Names = [...ABOUT_WHOLE_VALUE, 'uniqueItems', 'contains', 'prefixItems', 'unevaluatedItems'];

function hasAny(names: Names): (node: SchemaNode) => boolean {
  return ({ keywords }) => names.some((name) => keywords[name] !== undefined);
}

function appliedInPlace(node: SchemaNode): SchemaNode[] {
  return [...inPlaceChildren(node), ...referredBy(node)];
}

/** The schemas that apply to the same value without having to hold: branches, conditions and negations. */
function conditionalParts(node: SchemaNode): SchemaNode[] {
  const binding = partsOf(node);
  return appliedInPlace(node).filter((part) => !binding.includes(part));
}

/**
 * The keys of an object that a choice or a condition looks at; nothing if that may be any. When any other member changes,
 * those rules stay as they were, and what remains to check is that member and the set of keys.
 */
export function spannedKeysOf(node: SchemaNode): ReadonlySet<string> | undefined {
  const conjuncts = conjunctsOf(node);
  const conditional = reachable(conjuncts.flatMap(conditionalParts), appliedInPlace);
  if (conjuncts.some(hasAny(ABOUT_WHOLE_VALUE)) || conditional.some(hasAny(ABOUT_ALL_MEMBERS))) return undefined;
  const deciding = [...conjuncts, ...conditional].flatMap(({ keywords: { dependentSchemas, discriminator } }) => [
    ...(dependentSchemas?.keys() ?? []),
    discriminator?.property,
  ]);
  const named = conditional.flatMap(({ keywords: { properties, required = [], dependentRequired, omitted = [] } }) => [
    ...(properties?.keys() ?? []),
    ...required,
    ...omitted,
    ...[...(dependentRequired ?? [])].flat(2),
  ]);
  return new Set([...deciding, ...named].filter(isDefined));
}

function judgesItemsApart(node: SchemaNode): boolean {
  return conjunctsOf(node).every((part) => {
    const { anyOf, oneOf } = part.keywords;
    const conditional = conditionalParts(part);
    const forLists = conditional.filter((branch) => kindsOf(branch) & ARRAY);
    const isOneChoice = conditional.length === ((anyOf ?? oneOf)?.length ?? 0);
    return !hasAny(ABOUT_ALL_ITEMS)(part) && isOneChoice && forLists.length < 2 && forLists.every(judgesItemsApart);
  });
}

/** Whether each item of the list under a key is judged by itself, so that a change to one needs no look at the others. */
export function hasIndependentItems(node: SchemaNode, key: string): boolean {
  return conjunctsOf(node)
    .flatMap(({ keywords: { properties, patternProperties = [], additionalProperties, unevaluatedProperties } }) => [
      properties?.get(key) ?? additionalProperties ?? unevaluatedProperties,
      ...patternProperties.map(({ schema }) => schema),
    ])
    .filter(isDefined)
    .every(judgesItemsApart);
}
