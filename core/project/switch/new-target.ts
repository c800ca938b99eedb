import { posix } from 'node:path';
import { listSchemaFiles } from '../../source/discovery.ts';
import { compareText, groupBy, sole, unique } from '../../support/collections.ts';
import type { Diagnostic } from '../../support/diagnostic.ts';
import type { Json, JsonObject } from '../../support/json.ts';
import { isWebUrl, relativePath } from '../../support/paths.ts';
import { type Match, matchClasses } from './matching.ts';
import { type Trial, tryTarget } from './new-classes.ts';
import type { OldClass } from './old-classes.ts';
import type { OldTarget } from './old-targets.ts';

/** The options that come closest to the old generator, each with its reason. */
export const CLOSEST_OPTIONS: readonly (readonly [string, Json, string])[] = [
  ['strictness', 'lossless', 'a duplicate key is a warning, but a check that would be dropped is an error'],
  ['patterns', 'pcre', 'as preg_match reads them'],
  ['draft', '2019-09', 'the rules beside a $ref count'],
  ['dropUndeclared', 'uncovered', 'the output has only what a schema speaks of'],
  ['unions', 'merge', 'a choice is one class'],
  ['mapsAsClasses', true, 'and so is an object without properties'],
  ['wideSetters', true, 'a setter takes what the constructor takes'],
];

export interface TargetOutline {
  readonly name: string;
  readonly namespace: string;
  readonly old: OldTarget;
  readonly classes: readonly OldClass[];
}

export interface NewTarget extends TargetOutline {
  /** Its keys in the config, apart from `CLOSEST_OPTIONS`. */
  readonly entry: JsonObject;
  /** With the names that the entry gives. */
  readonly matches: readonly Match[];
  readonly errors: readonly Diagnostic[];
}

function entryFromScript({ old, namespace }: TargetOutline, folder: string): JsonObject {
  const { sources, provides, output, settings } = old;
  const hasYaml =
    provides === 'folder' && sources.some((source) => listSchemaFiles(source, '**/*.{yml,yaml}').length > 0);
  const labels = sources.map((source) => (isWebUrl(source) ? source : relativePath(folder, source) || '.'));
  return {
    source: sole(labels) ?? labels,
    output: relativePath(folder, output) || '.',
    namespace,
    ...(hasYaml && { exclude: ['*.yaml', '*.yml'] }),
    ...(provides === 'components' && { select: { schemas: ['*'] } }),
    ...Object.fromEntries(settings.options),
    ...(settings.filters.size > 0 && { filters: Object.fromEntries(settings.filters) }),
    ...(settings.formats.size > 0 && { formats: Object.fromEntries(settings.formats) }),
  };
}

/** The old generator checked `const`, `if` and the rules beside a `$ref`, whichever draft a file stated. */
function statesOnlyOldDrafts({ drafts }: Trial): boolean {
  return !drafts.has('2020-12') && [...drafts].some((draft) => draft !== '2019-09');
}

/** Its releases ignore `writeOnly`; its development branch leaves out the getter. */
function hidWriteOnly(matches: readonly Match[]): boolean {
  const hadGetters = matches.flatMap(({ old, next }) =>
    next.properties
      .filter(({ notes }) => notes.writeOnly)
      .map(({ accessor }) => old.getters.some((getter) => getter.toLowerCase() === `get${accessor.toLowerCase()}`)),
  );
  return hadGetters.length > 0 && !hadGetters.includes(true);
}

function sharedClasses(matches: readonly Match[]): number {
  return matches.length - unique(matches.map(({ old }) => old)).length;
}

/** Each name and each schema is given once: to a root, else to a class that the project's code uses. */
function namesFor(matches: readonly Match[], isUsed: (old: OldClass) => boolean): JsonObject {
  const rank = ({ old, next }: Match): number => (next.isRoot ? 0 : isUsed(old) ? 1 : 2);
  const given = new Set<OldClass | string>();
  const chosen = matches
    .filter(({ next }) => next.isNameable)
    .toSorted((left, right) => rank(left) - rank(right))
    .filter(({ old, next }) => !given.has(old) && !given.has(next.location) && given.add(old).add(next.location));
  // The name of a nested class follows that of its parent, so it is given even if it is right.
  const isRight = ({ old, next }: Match): boolean => posix.basename(next.path) === old.name;
  const needed = chosen.every(isRight) ? [] : chosen.filter((match) => !match.next.isRoot || !isRight(match));
  needed.sort((left, right) => compareText(left.next.location, right.next.location));
  return Object.fromEntries(needed.map(({ old, next }) => [next.location, old.name]));
}

/** Compiles the schemas, and takes from the old classes what the script does not tell. */
export async function newTarget(
  outline: TargetOutline,
  folder: string,
  isUsed: (old: OldClass) => boolean,
): Promise<NewTarget> {
  const closest = Object.fromEntries(CLOSEST_OPTIONS.map(([option, value]) => [option, value]));
  let entry = entryFromScript(outline, folder);
  // A format that could not be read is an error of the config, which must not keep the names from being found.
  const formats = [...outline.old.settings.formats].filter(([, format]) => Object.keys(format).length > 0);
  const attempt = (more: JsonObject): Promise<Trial> =>
    tryTarget(outline.name, { ...closest, ...entry, formats: Object.fromEntries(formats), ...more }, folder);
  const matchesIn = ({ classes }: Trial): Match[] => matchClasses(outline.classes, classes);

  let trial = await attempt({});
  const adoptIf = async (more: JsonObject, isBetter: (other: Trial) => boolean): Promise<void> => {
    const other = await attempt(more);
    if (other.errors.length > trial.errors.length || !isBetter(other)) return;
    entry = { ...entry, ...more };
    trial = other;
  };
  if (statesOnlyOldDrafts(trial)) await adoptIf({ forceDraft: true }, () => true);
  const first = matchesIn(trial);
  if (hidWriteOnly(first)) entry = { ...entry, hideWriteOnly: true };
  const shared = sharedClasses(first);
  if (shared > 0) await adoptIf({ deduplicate: true }, (other) => sharedClasses(matchesIn(other)) < shared);

  const matches = matchesIn(trial);
  const names = namesFor(matches, isUsed);
  if (Object.keys(names).length > 0) entry = { ...entry, names };
  const named = await attempt({});
  const byId = groupBy(named.classes, ({ id }) => id);
  const isComplete = formats.length === outline.old.settings.formats.size;
  return {
    ...outline,
    entry,
    matches: matches.map(({ old, next }) => ({ old, next: byId.get(next.id)?.[0] ?? next })),
    errors: [...(isComplete ? [] : (await attempt({ formats: entry.formats ?? {} })).errors), ...named.errors],
  };
}
