import { isUnderCondition } from '../schema/documents/positions.ts';
import type { SchemaDocument } from '../schema/documents/schema-document.ts';
import type { SchemaNode } from '../schema/graph/node.ts';
import { targetsBelow } from '../schema/references/reference-audit.ts';
import { getOrCreate } from '../support/collections.ts';
import { stringify } from '../support/json.ts';
import { memoized } from '../support/memo.ts';
import { isWithin } from '../support/pointer.ts';
import { parentsOf } from './polymorphism.ts';

/** Under these keywords a schema is all that its parent says about the value. */
const SELF_CONTAINED = new Set(['properties', 'items', 'additionalProperties']);
const MAY_REFER = /"(?:\$ref|\$dynamicRef|\$recursiveRef|discriminator)":/;
/** Past this many referenced schemas, the search for a way back assumes that there is one. */
const MAX_SEARCHED = 300;

/** Equal for the schemas of a document that are written alike and read alike. Nothing if its place matters. */
function shapeOf({ site, scope, keywords, derivation, options }: SchemaNode): string | undefined {
  const isSelfContained = derivation === undefined && SELF_CONTAINED.has(site.keyword) && !isUnderCondition(site);
  // What a request leaves out is known only for the schemas in use, and the original may cease to be one.
  if (!isSelfContained || scope.view.isRequest || options.plugins.length > 0) return undefined;
  // Whether such a string is a file depends on the body that it is in.
  const text = stringify(site.value);
  if (/"content(?:MediaType|Encoding)":/.test(text)) return undefined;
  const { nullable, isImplicitlyNullable, closed, type } = keywords;
  const context = [site.resource.pointer, scope.key, nullable, isImplicitlyNullable, closed, type];
  return `${JSON.stringify(context)} ${text}`;
}

function overlap(left: SchemaNode, right: SchemaNode): boolean {
  return (
    left.document === right.document && (isWithin(left.pointer, right.pointer) || isWithin(right.pointer, left.pointer))
  );
}

/** References must lead both to the same schemas, and from there back to neither: one would meet itself, and the other not. */
function referAlike(left: SchemaNode, right: SchemaNode): boolean {
  const own = targetsBelow(left);
  const other = targetsBelow(right);
  if (own.length !== other.length || own.some((target, index) => target !== other[index])) return false;
  const reached = new Set(own);
  for (const target of reached) {
    if (reached.size > MAX_SEARCHED || overlap(target, left) || overlap(target, right)) return false;
    for (const next of targetsBelow(target)) reached.add(next);
  }
  return true;
}

const firstByShape = new WeakMap<SchemaDocument, Map<string, SchemaNode>>();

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
  // A reference from elsewhere can make one of two twins a child of a discriminator.
  const isChild = parentsOf(first).length + parentsOf(node).length > 0;
  return !isChild && (!MAY_REFER.test(shape) || referAlike(first, node)) ? first : node;
});

/** What is to `twin` as `node` is to `original`; nothing if there is no telling. */
export function counterpartOf(node: SchemaNode, original: SchemaNode, twin: SchemaNode): SchemaNode | undefined {
  if (node === original) return twin;
  if (node.derivation !== undefined) return undefined;
  if (node.document !== original.document || !isWithin(node.pointer, original.pointer)) return node;
  const found = twin.document.nodeAt(twin.pointer + node.pointer.slice(original.pointer.length), node.scope);
  return found?.scope.key === node.scope.key ? found : undefined;
}
