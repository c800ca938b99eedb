import { ARRAY, type Kinds, OBJECT } from '../../ir/kinds.ts';
import { VALUE_KEYWORDS } from '../../keywords/index.ts';
import type { ObjectReading } from '../../keywords/readings.ts';
import { keysNamedBy, objectReadingOf } from '../../keywords/readings.ts';
import { conjunctsOf, inPlaceChildren, partsOf, referredBy } from '../../schema/graph/edges.ts';
import type { SchemaNode } from '../../schema/graph/node.ts';
import { type Constraints, constraintNames } from '../../schema/keywords/keywords.ts';
import { isDefined, reachable } from '../../support/collections.ts';
import { kindsOf } from './inferred-constraints.ts';

/** These hold for an object or a list whatever is inside, or hand it on to other schemas. */
const HANDING_ON: readonly (keyof Constraints)[] = [
  'type',
  'nullable',
  'references',
  'allOf',
  'anyOf',
  'oneOf',
  'items',
];

function isNeutral(name: keyof Constraints): boolean {
  const keyword = VALUE_KEYWORDS.get(name);
  return keyword ? keyword.reads === 'size' && keyword.on === ARRAY : HANDING_ON.includes(name);
}

function readsAny(...readings: ObjectReading[]): (node: SchemaNode) => boolean {
  return ({ keywords }) => constraintNames(keywords).some((name) => readings.includes(objectReadingOf(name)));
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
  if (conjuncts.some(readsAny('whole')) || conditional.some(readsAny('whole', 'members'))) return undefined;
  const deciding = conjuncts.flatMap(({ keywords: { dependentSchemas, discriminator } }) => [
    ...(dependentSchemas?.keys() ?? []),
    discriminator?.property,
  ]);
  const named = conditional.flatMap(({ keywords }) => [...keysNamedBy(keywords), ...(keywords.omitted ?? [])]);
  return new Set([...deciding, ...named].filter(isDefined));
}

function isJudgedOnlyBy(own: readonly SchemaNode[], schema: SchemaNode, kind: Kinds): boolean {
  return conjunctsOf(schema).every((part) => {
    if (kind === OBJECT && own.includes(part)) return true;
    const { keywords } = part;
    const choices = [keywords.anyOf, keywords.oneOf].map((branches = []) =>
      branches.filter((branch) => kindsOf(branch) & kind),
    );
    return (
      constraintNames(keywords).every(isNeutral) &&
      choices.every(
        (branches) => branches.length < 2 && branches.every((branch) => isJudgedOnlyBy(own, branch, kind)),
      ) &&
      (kind !== ARRAY || !keywords.items || isJudgedOnlyBy(own, keywords.items, OBJECT))
    );
  });
}

/**
 * Whether the object under a key, or each item of the list there, has no rules but those of `inner`. A change to it that
 * `inner` accepts then needs no check of what holds it.
 */
export function isDelegated(node: SchemaNode, key: string, kind: Kinds, inner: SchemaNode): boolean {
  return conjunctsOf(node)
    .flatMap(({ keywords: { properties, patternProperties = [], additionalProperties, unevaluatedProperties } }) => [
      properties?.get(key) ?? additionalProperties ?? unevaluatedProperties,
      ...patternProperties.map(({ schema }) => schema),
    ])
    .every((schema) => !schema || isJudgedOnlyBy(conjunctsOf(inner), schema, kind));
}
