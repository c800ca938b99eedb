import { reachable } from '../../support/collections.ts';
import { inPlaceChildren, referredBy } from './edges.ts';
import type { SchemaNode } from './node.ts';

/** Whether the branches of a schema's choices may overlap, as it is tolerant or imports a branch that is. */
export function choosesTolerantly(node: SchemaNode): boolean {
  if (node.options.tolerant) return true;
  if (!node.optionsInUse.some(({ tolerant }) => tolerant)) return false;
  const parts = reachable([node], (part) => [...inPlaceChildren(part), ...referredBy(part)]);
  return parts.some(({ options }) => options.tolerant);
}
