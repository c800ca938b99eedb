import { unique } from '../../support/collections.ts';
import type { Change } from '../change.ts';
import { type CodeFile, knownNames, MAX_CALL_SITES, shortName } from './code-file.ts';
import type { LockedClasses } from './locked-classes.ts';

/** Generated names are letters, digits and `_`, so they need no escaping. */
function anyOf(names: readonly string[]): string {
  return `(?:${names.map((name) => name.replace(/^set |[^\p{L}\p{M}\p{N}_]/gu, '')).join('|')})(?![\\p{L}\\p{N}_])`;
}

/**
 * The lines that are likely to use what a change breaks: first in the files that name the class, then in those that
 * name a class from which getters lead to it.
 */
export function callSitesOf(change: Change, files: readonly CodeFile[], classes: LockedClasses): string[] {
  const models = knownNames(change);
  if (models.length === 0 || files.length === 0) return [];
  const names = models.map(shortName);
  const owners = classes.withOwners(models).map(shortName);
  const { members = [] } = change;
  const use = new RegExp(
    members.length > 0 ? `(?:->|::|\\.)${anyOf(members)}` : `(?<![\\p{L}\\p{N}_$])${anyOf(names)}`,
    'u',
  );
  const using = files.filter(({ text }) => use.test(text));
  return unique([names, owners].flatMap((some) => using.filter((file) => file.namesAny(some))))
    .flatMap(({ path, text }) =>
      text.split('\n').flatMap((line, index) => (use.test(line) ? `${path}:${index + 1}` : [])),
    )
    .slice(0, MAX_CALL_SITES);
}
