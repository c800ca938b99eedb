import { ARRAY, type Kinds, OBJECT } from '../../ir/kinds.ts';
import { conjunctsOf, inPlaceChildren, partsOf, referredBy } from '../../schema/graph/edges.ts';
import type { SchemaNode } from '../../schema/graph/node.ts';
import { type Constraints, constraintNames } from '../../schema/keywords/keywords.ts';
import { isDefined, reachable } from '../../support/collections.ts';
import { kindsOf } from './inferred-constraints.ts';

type Names = readonly (keyof Constraints)[];

const ABOUT_WHOLE_VALUE: Names = ['const', 'enum', 'custom', 'filters'];
const ABOUT_ALL_MEMBERS: Names = [
  ...ABOUT_WHOLE_VALUE,
  ...(['patternProperties', 'additionalProperties', 'unevaluatedProperties', 'propertyNames', 'closed'] as const),
  ...(['minProperties', 'maxProperties'] as const),
];
/** These hold for an object or a list whatever is inside, or hand it on to other schemas. */
const NEUTRAL: Names = ['type', 'nullable', 'references', 'allOf', 'anyOf', 'oneOf', 'minItems', 'maxItems', 'items'];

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

function isJudgedOnlyBy(own: readonly SchemaNode[], schema: SchemaNode, kind: Kinds): boolean {
  return conjunctsOf(schema).every((part) => {
    if (kind === OBJECT && own.includes(part)) return true;
    const { keywords } = part;
    const choices = [keywords.anyOf, keywords.oneOf].map((branches = []) =>
      branches.filter((branch) => kindsOf(branch) & kind),
    );
    return (
      constraintNames(keywords).every((name) => NEUTRAL.includes(name)) &&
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
