import { kindsOf } from '../checks/analysis/inferred-constraints.ts';
import { NONE } from '../ir/kinds.ts';
import type { Predicate } from '../ir/plan.ts';
import { ALWAYS, all, among, any, matches, not } from '../ir/predicates.ts';
import { keysNamedBy } from '../keywords/readings.ts';
import { directionKey } from '../schema/graph/direction-reach.ts';
import type { Directions } from '../schema/graph/directions.ts';
import { READ_ONLY, WRITE_ONLY } from '../schema/graph/directions.ts';
import { conjunctsOf, inPlaceChildren } from '../schema/graph/edges.ts';
import { targetsOf } from '../schema/graph/inheritance.ts';
import type { SchemaNode } from '../schema/graph/node.ts';
import { isOpaque } from '../schema/keywords/opaque.ts';
import { reachable, unique } from '../support/collections.ts';
import type { Property } from './properties.ts';
import { omittedKeysOf } from './properties.ts';

/** Whether the schema allows, in so many words, members that it neither names nor has a pattern for. */
function coversOtherMembers({ keywords }: SchemaNode): boolean {
  const rest = keywords.additionalProperties ?? keywords.unevaluatedProperties;
  return rest !== undefined && kindsOf(rest) !== NONE;
}

/**
 * Which keys a model keeps under `dropUndeclared`: those that its schema names or has a pattern for. A key that only a
 * rule names stays too, or the data that is left would break that rule. A model without properties is free-form.
 */
function declaredMembers(node: SchemaNode, properties: readonly Property[]): Predicate {
  // A patch may be for any branch or child. The model that it is applied to drops what that does not declare.
  if (properties.length === 0 || node.scope.view.isPatch) return ALWAYS;
  const nodes = reachable([node], (part) => [...inPlaceChildren(part), ...targetsOf(part)]);
  if (nodes.some(isOpaque)) return ALWAYS;
  if (node.options.dropUndeclared === 'uncovered' && nodes.some(coversOtherMembers)) return ALWAYS;
  const parts = nodes.map(({ keywords }) => keywords);
  const keys = unique([...properties.map(({ key }) => key), ...parts.flatMap(keysNamedBy)]);
  const patterns = parts.flatMap(({ patternProperties = [] }) => patternProperties);
  return any([among(keys), ...patterns.map(({ pattern }) => matches(pattern))]);
}

/** Whether a model keeps the member with a given key; nothing if neither it nor a model inside it drops any. */
export function keptMembers(node: SchemaNode, properties: readonly Property[]): Predicate | undefined {
  const { dropUndeclared, directions } = node.options;
  const mayImportDropping = node.optionsInUse.some((used) => used.dropUndeclared || (used.directions && !directions));
  const omitted = omittedKeysOf(node);
  const marks = (part: SchemaNode): Directions => node.document.graph.facts.directionsAt(directionKey(part));
  const mayDropInside =
    directions && conjunctsOf(node).some((part) => marks(part) & (part.scope.view.isRequest ? READ_ONLY : WRITE_ONLY));
  if (!mayImportDropping && !mayDropInside && omitted.length === 0) return undefined;
  return all([not(among(omitted)), dropUndeclared ? declaredMembers(node, properties) : ALWAYS]);
}
