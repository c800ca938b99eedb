import { reachable } from '../../support/collections.ts';
import type { DeclarationId } from '../declarations/ids.ts';
import { schemaBehind } from '../declarations/ids.ts';
import type { ClassNamer } from './class-names.ts';
import type { RootModel } from './root-models.ts';
import { isInlineObject, isPartOfApi } from './root-models.ts';

/** Whether release 0.1.0 had no class for the root. Such a class must leave the names of that release's classes alone. */
function isLater({ role, node, subject, isIndirect }: RootModel): boolean {
  if (role !== 'body') return role === 'parameters';
  return isIndirect === true || !(subject === node ? isInlineObject(node) : isPartOfApi(subject, node));
}

/** Names what release 0.1.0 had, and then the rest with the names that are left. `references` has every declaration. */
export function nameInReleaseOrder(
  namer: ClassNamer,
  roots: readonly RootModel[],
  references: ReadonlyMap<DeclarationId, readonly DeclarationId[]>,
): void {
  const earlier = roots.filter((root) => !isLater(root));
  const all = [...references.keys()];
  // An interface names the class that reads it, which may be one of the later.
  const followers = (id: DeclarationId): DeclarationId[] =>
    (references.get(id) ?? []).filter((other) => other !== schemaBehind(id));
  const subjects = earlier.map(({ subject }): DeclarationId => subject);
  namer.name(earlier, earlier.length === roots.length ? all : reachable(subjects, followers), 'files');
  if (earlier.length < roots.length) namer.name(roots, all, 'numbers');
}
