import type { ListName } from '../config/selection.ts';
import { globMatches, isListed } from '../config/selection.ts';
import type { Selection, Target } from '../config/types.ts';
import { unique } from '../support/collections.ts';
import type { Problem } from '../support/problem.ts';
import { fatal } from '../support/problem.ts';
import { didYouMean } from '../support/suggest.ts';
import type { OperationHead } from './operation.ts';

export function namesOf({
  id,
  method,
  path,
  tags,
}: OperationHead): Record<Exclude<ListName, 'schemas' | 'opaque'>, readonly string[]> {
  return { operations: [...(id === undefined ? [] : [id]), `${method} ${path}`], tags, paths: [path] };
}

export function selectsOperation(selection: Selection, head: OperationHead): boolean {
  return Object.entries(namesOf(head)).some(([list, names]) => isListed(selection, list as ListName, names));
}

/** An error for each entry that matches nothing. */
export function unmatchedEntries(
  { options: { select = {} }, placeOf }: Target,
  heads: readonly OperationHead[],
  schemas: readonly string[],
): Problem[] {
  return (['operations', 'tags', 'paths', 'schemas', 'opaque'] as const).flatMap((list) => {
    const isOfSchemas = list === 'schemas' || list === 'opaque';
    const noun = isOfSchemas ? 'schemas' : list;
    const names = isOfSchemas ? schemas : unique(heads.flatMap((head) => namesOf(head)[list]));
    return (select[list] ?? []).flatMap((glob, index) => {
      if (names.some((name) => globMatches(glob, name, list))) return [];
      const hint = didYouMean(glob.replaceAll('*', ''), names) ?? `The sources have no ${noun}.`;
      return fatal(
        `${JSON.stringify(glob)} matches none of the ${noun}.`,
        placeOf('select', list, String(index)),
        hint,
      );
    });
  });
}
