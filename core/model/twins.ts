import { isUnderCondition } from '../schema/documents/positions.ts';
import type { SchemaDocument } from '../schema/documents/schema-document.ts';
import { inPlaceChildren, referredBy } from '../schema/graph/edges.ts';
import type { SchemaNode } from '../schema/graph/node.ts';
import { getOrCreate, reachable } from '../support/collections.ts';
import { stringify } from '../support/json.ts';
import { memoized } from '../support/memo.ts';
import { isWithin } from '../support/pointer.ts';
import { parentsOf } from './polymorphism.ts';

/** Under these keywords a schema is all that its parent says about the value. */
const SELF_CONTAINED = new Set(['properties', 'items', 'additionalProperties']);
/** A reference that could lead into the schema itself, or into its twin, where it would mean different things to them. */
const DEEP_REFERENCE =
  /"(?:\$ref|\$dynamicRef|\$recursiveRef)":"[^"]*(?:\/(?:properties|items|additionalProperties)|[%\\])|"discriminator"/;

/** Equal for the schemas of a document whose classes differ only in names and pointers. Nothing if its place matters. */
function shapeOf(node: SchemaNode): string | undefined {
  const { site, document, scope, keywords } = node;
  const { resources, outermost } = document.index;
  const hasIds = resources.size > 2 || site.resource.anchors.size > 0 || site.resource.dynamicAnchors.size > 0;
  // What a request leaves out is known only for the schemas in use, and the original may cease to be one.
  if (scope.view.isRequest) return undefined;
  if (node.derivation !== undefined || !SELF_CONTAINED.has(site.keyword) || isUnderCondition(site)) return undefined;
  if (
    hasIds ||
    (site.resource !== outermost && site.resource.pointer !== '') ||
    document.graph.options.plugins.length > 0
  )
    return undefined;
  const { nullable, isImplicitlyNullable, closed, type } = keywords;
  const text = `${[scope.key, nullable, isImplicitlyNullable, closed, type]} ${stringify(site.value)}`;
  return DEEP_REFERENCE.test(text) ? undefined : text;
}

const firstByShape = new WeakMap<SchemaDocument, Map<string, SchemaNode>>();

/** A reference from elsewhere can make one of two twins a child of a discriminator. */
function haveSameRelatives(left: SchemaNode, right: SchemaNode): boolean {
  const [own, other] = [left, right].map((node) => [
    ...parentsOf(node),
    ...reachable([node], inPlaceChildren).flatMap(referredBy),
  ]);
  return own?.length === other?.length && (own ?? []).every((node, index) => node === other?.[index]);
}

/** The first schema with the same shape that was asked about, which may be this one. */
export const originalOf = memoized((node: SchemaNode): SchemaNode => {
  const shape = shapeOf(node);
  if (shape === undefined) return node;
  const known = getOrCreate(firstByShape, node.document, () => new Map());
  const first = known.get(shape);
  if (!first?.isCurrent) {
    known.set(shape, node);
    return node;
  }
  first.lifetime.track();
  return haveSameRelatives(first, node) ? first : node;
});

/** What is to `twin` as `node` is to `original`; nothing if there is no telling. */
export function counterpartOf(node: SchemaNode, original: SchemaNode, twin: SchemaNode): SchemaNode | undefined {
  if (node === original) return twin;
  if (node.derivation !== undefined) return undefined;
  if (node.document !== original.document || !isWithin(node.pointer, original.pointer)) return node;
  const found = twin.document.nodeAt(twin.pointer + node.pointer.slice(original.pointer.length), node.scope);
  return found?.scope.key === node.scope.key ? found : undefined;
}
