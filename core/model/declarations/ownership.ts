import { inlinePlan } from '../../checks/analysis/validity.ts';
import type { Subschema } from '../../ir/plan.ts';
import { baseOf, dispatchOf, isBase } from '../../schema/graph/discriminator.ts';
import { innerChildren, inPlaceChildren, isNamed, referredBy, unwrap } from '../../schema/graph/edges.ts';
import { targetsOf } from '../../schema/graph/inheritance.ts';
import type { SchemaNode } from '../../schema/graph/node.ts';
import { reachable } from '../../support/collections.ts';
import { memoized } from '../../support/memo.ts';
import { hasOwnClass } from '../types/objects.ts';
import type { Declaration } from './declaration.ts';

const MAX_COPIED_SCHEMAS = 8;
const MAX_COPIED_VALUES = 12;

/** Whether a schema is so small that each class which refers to it may as well have a copy of its code. */
const isSmall = memoized((start: SchemaNode): boolean => {
  const nodes = reachable([start], (node) => [...inPlaceChildren(node), ...innerChildren(node)]);
  const isPlain = (node: SchemaNode): boolean =>
    !node.keywords.properties?.size &&
    (node.keywords.enum?.length ?? 0) <= MAX_COPIED_VALUES &&
    referredBy(node).every((target) => inlinePlan({ node: unwrap(target), isReferenced: true }));
  return nodes.length <= MAX_COPIED_SCHEMAS && nodes.every(isPlain) && !hasOwnClass(start);
});

/** Whether the code for a schema is in a declaration of its own, which may be `user` itself, and is not copied into `user`. */
export function hasOwnDeclaration({ node, isReferenced }: Subschema, user: Declaration): boolean {
  const isHeld = 'classes' in user && user.classes.has(node);
  return node === user.id || isHeld || (isReferenced && !isBase(node) && !isSmall(node));
}

/** Whether the declaration of a discriminator's parent offers the check of what its subtypes inherit. It is one that always exists. */
export function sharesBase(node: SchemaNode): boolean {
  const { document, scope, options } = node;
  const isComponent =
    isNamed(node) && scope.key === '' && !options.select && document.graph.descriptions.includes(document);
  const dispatch = isComponent ? dispatchOf(node) : undefined;
  if (!dispatch || dispatch.keyword !== undefined || inlinePlan({ node: baseOf(node), isReferenced: true }))
    return false;
  // A report knows a schema by its function. With a copy in the parent and one in the subtype, it would list a fault twice.
  const isCopied = (target: SchemaNode): boolean =>
    !isBase(target) && !inlinePlan({ node: target, isReferenced: true }) && isSmall(target);
  const sameValue = reachable([baseOf(node)], (part) => [...inPlaceChildren(part), ...targetsOf(part)]);
  return !sameValue.flatMap(targetsOf).map(unwrap).some(isCopied);
}

/** The parent whose declaration has the check of this base. */
export function parentSharing(node: SchemaNode): SchemaNode | undefined {
  const parent = isBase(node) ? node.inView({}) : undefined;
  return parent && sharesBase(parent) && baseOf(parent) === node ? parent : undefined;
}
