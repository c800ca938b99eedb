import type { Selection } from './types.ts';

export type ListName = keyof Selection;

/** In a path, `*` stays within a segment and `**` does not. Braces and brackets are plain text. */
export function globMatches(glob: string, text: string, list: ListName): boolean {
  if (!/[*?]/.test(glob)) return glob.trim() === text;
  const anything = (stars: string): string => (stars === '*' && list === 'paths' ? '[^/]*' : '.*');
  const source = glob
    .trim()
    .replace(/\*+|[^\w\s]/gu, (part) =>
      part[0] === '*' ? anything(part) : part === '?' ? '.' : `[${part.replace(/[\\\]^]/, '\\$&')}]`,
    );
  return new RegExp(`^${source}$`, 'su').test(text);
}

export function isListed(selection: Selection, list: ListName, names: readonly string[]): boolean {
  return selection[list]?.some((glob) => names.some((name) => globMatches(glob, name, list))) ?? false;
}

/** Nothing if the target has all that its sources offer: a selection that has only `opaque` leaves nothing out by name. */
export function narrowingOf(select: Selection | undefined): Selection | undefined {
  const { opaque: _, ...lists } = select ?? {};
  return Object.values(lists).flat().length > 0 ? select : undefined;
}
