import type { Selection, Target } from '../config/types.ts';
import { unique } from '../support/collections.ts';
import type { Problem } from '../support/problem.ts';
import { fatal } from '../support/problem.ts';
import { didYouMean } from '../support/suggest.ts';
import type { OperationHead } from './operation.ts';

type ListName = keyof Selection;

/** In a path, `*` stays within a segment and `**` does not. Braces and brackets are plain text. */
function globMatches(glob: string, text: string, list: ListName): boolean {
  if (!/[*?]/.test(glob)) return glob.trim() === text;
  const anything = (stars: string): string => (stars === '*' && list === 'paths' ? '[^/]*' : '.*');
  const source = glob
    .trim()
    .replace(/\*+|[^\w\s]/gu, (part) =>
      part[0] === '*' ? anything(part) : part === '?' ? '.' : `[${part.replace(/[\\\]^]/, '\\$&')}]`,
    );
  return new RegExp(`^${source}$`, 'su').test(text);
}

export function namesOf({
  id,
  method,
  path,
  tags,
}: OperationHead): Record<Exclude<ListName, 'schemas'>, readonly string[]> {
  return { operations: [...(id === undefined ? [] : [id]), `${method} ${path}`], tags, paths: [path] };
}

export function isListed(selection: Selection, list: ListName, names: readonly string[]): boolean {
  return selection[list]?.some((glob) => names.some((name) => globMatches(glob, name, list))) ?? false;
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
  return (['operations', 'tags', 'paths', 'schemas'] as const).flatMap((list) => {
    const names = list === 'schemas' ? schemas : unique(heads.flatMap((head) => namesOf(head)[list]));
    return (select[list] ?? []).flatMap((glob, index) => {
      if (names.some((name) => globMatches(glob, name, list))) return [];
      const hint = didYouMean(glob.replaceAll('*', ''), names) ?? `The sources have no ${list}.`;
      return fatal(
        `${JSON.stringify(glob)} matches none of the ${list}.`,
        placeOf('select', list, String(index)),
        hint,
      );
    });
  });
}
