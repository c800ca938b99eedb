import { basename, dirname, join, resolve } from 'node:path';
import { sharedRuntime } from '../../emit/php/index.ts';
import { applyPlan } from '../../output/apply.ts';
import { statOrNothing } from '../../source/files.ts';
import { CodeBase } from '../../source/php/code-base.ts';
import { psr4Entries } from '../../source/project/autoload.ts';
import { frameworksAround, manifestAround } from '../../source/project/frameworks.ts';
import { contentOf } from '../../source/project/settings-file.ts';
import { lacking, sole, unique, uniqueBy } from '../../support/collections.ts';
import type { Diagnostic } from '../../support/diagnostic.ts';
import { isInside, relativePath } from '../../support/paths.ts';
import { diagnose } from '../../support/problem.ts';
import { outputNames } from '../init/target-names.ts';
import { classNotes } from './class-notes.ts';
import { filesByWord, usesOfRemovedClasses } from './code-uses.ts';
import { composerSteps } from './composer-steps.ts';
import { switchedConfigText } from './config-text.ts';
import { generatorCalls, generatorScripts } from './generator-calls.ts';
import { type NewTarget, newTarget, type TargetOutline } from './new-target.ts';
import { type Note, OLD_NAMESPACE } from './note.ts';
import { hasHeader, type OldClass, oldClassesIn } from './old-classes.ts';
import { type OldTarget, oldTargets } from './old-targets.ts';

/** What it takes to leave php-json-schema-model-generator. Paths are absolute. */
export interface Switch {
  /** The files that call it. */
  readonly scripts: readonly string[];
  /** Absent if no call could be read. */
  readonly configText: string | undefined;
  readonly targets: readonly string[];
  /** By output folder: its classes, unless the target has an error. */
  readonly obsolete: ReadonlyMap<string, readonly string[]>;
  readonly notes: readonly Note[];
  /** What `generate` would stop at. */
  readonly errors: readonly Diagnostic[];
  readonly composerSteps: readonly string[];
}

function classesOf(code: CodeBase, { output, enumFolder }: OldTarget, outputs: readonly string[]): OldClass[] {
  const inner = outputs.filter((other) => other !== output && isInside(other, output));
  const own = oldClassesIn(code, output).filter(({ path }) => !inner.some((other) => isInside(path, other)));
  const enums = enumFolder === undefined ? [] : oldClassesIn(code, enumFolder).filter(({ kind }) => kind === 'enum');
  const others = own.map((old): OldClass => (old.kind === 'enum' ? { ...old, kind: 'other' } : old));
  return uniqueBy([...enums, ...others], ({ path }) => path);
}

/** Where the script does not give one: that of the old classes, else the one that Composer maps to the folder. */
function namespaceOf({ settings, output, place }: OldTarget, classes: readonly OldClass[], home: string): string {
  if (settings.namespace) return settings.namespace;
  const topmost = classes.filter((old) => hasHeader(old) && old.folder === '.');
  const found = sole(unique(topmost.map(({ namespace }) => namespace)));
  if (found) return found;
  const entry = psr4Entries(contentOf(join(home, 'composer.json'))).find(
    ({ namespace, folder }) => namespace !== '' && isInside(output, resolve(home, folder)),
  );
  const below = entry ? relativePath(resolve(home, entry.folder), output).replaceAll('/', '\\') : '';
  const namespace = entry && /^[\w\\]*$/.test(below) ? (entry.namespace + below).replace(/\\$/, '') : 'Model';
  const fault = settings.namespace === '' ? 'The old classes have no namespace' : 'Cannot read the namespace';
  settings.notes.push({ ...place, message: `${fault}, and a target needs one. Check that ${namespace} suits you.` });
  return namespace;
}

/** Symfony takes each class below src/ for a service of the application's namespace. */
function runtimeFolder(home: string, outputs: readonly string[]): string {
  const isSymfony = frameworksAround(home, home).some(({ integration }) => integration === 'symfony');
  const usual = join(home, 'src', 'ModelRuntime');
  const isFree = !statOrNothing(usual) && !outputs.some((output) => isInside(usual, output));
  return isFree && !isSymfony ? usual : join(home, 'model-runtime');
}

/** The files with the old header for which the target has no class. A builder goes with its model. */
function unmatchedFiles({ classes, matches }: NewTarget): string[] {
  const matched = matches.flatMap(({ old: { path } }) => [path, path.replace(/\.php$/, 'Builder.php')]);
  return lacking(filesWithHeader(classes), matched);
}

function filesWithHeader(classes: readonly OldClass[]): string[] {
  return classes.filter(hasHeader).map(({ path }) => path);
}

/** Reads the scripts of the project around `folder`, or only `script`, for a config in that folder. Nothing is run. */
export async function planSwitch(folder: string, script: string | undefined): Promise<Switch> {
  const home = dirname(manifestAround(folder, folder) ?? join(folder, 'composer.json'));
  const code = await CodeBase.open(home, script === undefined ? [] : [script]);
  const scripts = script === undefined ? generatorScripts(code) : [script];
  const scriptNotes: Note[] = [];
  const { targets: olds, outputs } = oldTargets(generatorCalls(code, scripts, scriptNotes), scriptNotes);
  const names = outputNames(olds.map(({ output }) => relativePath(home, output) || basename(output)));
  const outlines = olds.map((old, index): TargetOutline => {
    const classes = classesOf(code, old, outputs);
    return { name: names[index] ?? '', namespace: namespaceOf(old, classes, home), old, classes };
  });

  const written = outlines.flatMap(({ classes }) => classes.filter(({ kind }) => kind !== 'other'));
  const callers = lacking([...code.texts.keys()], [...scripts, ...written.map(({ path }) => path)]);
  const users = filesByWord(code, callers, new Set(written.map(({ name }) => name)));
  const targets: NewTarget[] = [];
  for (const outline of outlines) targets.push(await newTarget(outline, folder, ({ name }) => users.has(name)));

  const labelOf = (path: string): string => relativePath(folder, path);
  const distinct = (notes: readonly Note[]): Note[] => uniqueBy(notes, (note) => JSON.stringify(note));
  const unread = distinct([...scriptNotes, ...olds.flatMap(({ settings }) => settings.notes)]);
  const runtime = { namespace: OLD_NAMESPACE, output: runtimeFolder(home, outputs), place: undefined };
  const sound = targets.filter(({ errors }) => errors.length === 0);
  const mayHaveOtherCalls = scriptNotes.length > 0 || lacking(generatorScripts(code), scripts).length > 0;
  const spared = mayHaveOtherCalls ? sound.flatMap(unmatchedFiles) : [];
  const destinations = targets.map(({ namespace, old }) => ({ namespace, output: old.output }));
  return {
    scripts,
    configText: targets.length > 0 ? switchedConfigText(targets, labelOf(runtime.output), unread, labelOf) : undefined,
    targets: names,
    obsolete: new Map(sound.map(({ old, classes }) => [old.output, lacking(filesWithHeader(classes), spared)])),
    notes: distinct([
      ...unread,
      ...targets.flatMap((target) => classNotes(target, ({ name }) => (users.get(name) ?? []).map(labelOf))),
      ...spared.map((path) => ({ path, message: 'Not deleted, since a call without a target may have written it.' })),
      ...(targets.length > 0 ? usesOfRemovedClasses(code, callers, sharedRuntime(runtime, [])) : []),
    ]),
    errors: uniqueBy(
      targets.flatMap(({ errors }) => errors),
      (error) => JSON.stringify(error),
    ),
    composerSteps: composerSteps(folder, [runtime, ...destinations], scripts),
  };
}

/** Deletes files of one output folder, and the folders that are then empty. Messages give paths from `base`. */
export function deleteOldClasses(
  folder: string,
  paths: readonly string[],
  base: string,
): { deleted: readonly string[]; error?: Diagnostic } {
  const changes = paths.map((path) => ({ action: 'delete' as const, path, content: undefined }));
  const failure = applyPlan({ folder, changes, kept: 0, leftovers: [], problems: [] }, base, () => {});
  return failure
    ? { deleted: failure.done.map(({ path }) => path), error: diagnose(failure.problem) }
    : { deleted: paths };
}
