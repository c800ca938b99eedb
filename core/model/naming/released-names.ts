import { reachable } from '../../support/collections.ts';
import type { SchemaId } from '../declarations/ids.ts';
import { schemaBehind } from '../declarations/ids.ts';
import type { ClassNamer } from './class-names.ts';
import type { RootModel } from './root-models.ts';
import { isInlineObject, isPartOfApi } from './root-models.ts';

/** Whether release 0.1.0 had no class for the root. Such a class must leave the names of that release's classes alone. */
function isLater({ role, node, subject, isIndirect }: RootModel): boolean {
  if (role !== 'body') return role === 'parameters';
  return isIndirect === true || !(subject === node ? isInlineObject(node) : isPartOfApi(subject, node));
}

/**
 * Names what release 0.1.0 had, then the other models, then what `operations` adds, and last the `added` roots, each with the names that are left.
 * `references` has every declaration.
 */
export function nameInReleaseOrder(
  namer: ClassNamer,
  roots: readonly RootModel[],
  references: ReadonlyMap<SchemaId, readonly SchemaId[]>,
): void {
  const all = [...references.keys()];
  // An interface names the class that reads it, which may be one of the later.
  const followers = (id: SchemaId): SchemaId[] =>
    (references.get(id) ?? []).filter((other) => other !== schemaBehind(id));
  const released = roots.filter(({ added }) => !added);
  const withoutOperations = released.filter(({ isForOperation }) => !isForOperation);
  const rounds = [withoutOperations.filter((root) => !isLater(root)), withoutOperations, released];
  for (const [index, own] of rounds.entries()) {
    if (own.length === rounds[index - 1]?.length) continue;
    const subjects = own.map(({ subject }): SchemaId => subject);
    namer.name(
      own,
      own.length === roots.length ? all : reachable(subjects, followers),
      index === 0 ? 'files' : 'numbers',
    );
  }
  if (released.length < roots.length)
    namer.nameAdded(
      roots.filter(({ added }) => added),
      all,
    );
}
