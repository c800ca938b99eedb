import { isMergePatch } from '../../api/media-types.ts';
import { dispatchOf, isBase } from '../../schema/graph/discriminator.ts';
import { branchListsOf, conjunctsOf, isNamed, unwrap } from '../../schema/graph/edges.ts';
import type { SchemaNode } from '../../schema/graph/node.ts';
import { DEFAULT_VIEW } from '../../schema/graph/view.ts';
import { unique } from '../../support/collections.ts';
import { readsInterface } from '../polymorphism.ts';
import { hasOwnClass } from '../types/objects.ts';
import type { Media } from './media.ts';

/** A component has a root class. Another schema may have only its checks, and only PHP reads an interface. */
function hasReader(node: SchemaNode): boolean {
  const isComponent = [...node.document.components.values()].includes(node.pointer);
  return isComponent || hasOwnClass(node) || (node.options.language === 'php' && readsInterface(node));
}

function isUnionInUse(node: SchemaNode): boolean {
  const isUnion = dispatchOf(node) !== undefined || branchListsOf(node).length > 0;
  return isUnion && isNamed(node) && node.document.graph.facts.isInUse(node) && hasReader(node);
}

/** The unions and parents that a merge patch is for. The class of one kind does not know when a patch has made it another. */
export function patchedUnionsOf(bodies: readonly Media[]): SchemaNode[] {
  const patched = bodies.flatMap(({ mediaType, reader }) =>
    reader && isMergePatch(mediaType) ? unwrap(reader).inView(DEFAULT_VIEW) : [],
  );
  const withParents = patched.flatMap(conjunctsOf).map((part) => (isBase(part) ? part.inView({}) : part));
  return unique(withParents).filter(isUnionInUse);
}
