import { resolve } from 'node:path';
import {
  counted,
  type Diagnostic,
  deleteOldClasses,
  groupBy,
  type Note,
  planSwitch,
  printable,
  relativePath,
  type Setup,
  type Switch,
  statOrNothing,
  writeSetup,
} from '../core/index.ts';
import { UsageError } from './settings.ts';
import type { Terminal } from './terminal.ts';
import { committedFiles } from './tracked-files.ts';

export interface Switched {
  /** For each file of the setup, whether it was written. Empty if there is no config to write. */
  readonly files: ReadonlyMap<string, boolean>;
  readonly plan: Switch;
  readonly deleted: readonly string[];
  readonly notes: readonly Note[];
  readonly errors: readonly Diagnostic[];
}

const NO_CALL: Diagnostic = {
  severity: 'error',
  message: 'Found no call of generateModels that could be read, so nothing has changed.',
  hint: 'Name the script, as in "--switch bin/generate.php", or write the config by hand: see docs/switching.md.',
};

/** Writes the config, and then deletes the old classes that git could restore. */
export async function carryOutSwitch(setup: Setup, given: string | undefined, terminal: Terminal): Promise<Switched> {
  const { configPath, mayReplaceConfig } = setup;
  if (statOrNothing(configPath) && !mayReplaceConfig)
    throw new UsageError(`${terminal.path(configPath)} exists, so nothing has changed. Move it away first.`);
  const script = given === undefined ? undefined : resolve(given);
  if (script !== undefined && !statOrNothing(script)?.isFile())
    throw new UsageError(`There is no file ${terminal.path(script)}.`);

  const plan = await planSwitch(terminal.base, script);
  const notes = [...plan.notes];
  const errors = [...plan.errors];
  const deleted: string[] = [];
  if (plan.configText === undefined) return { files: new Map(), plan, deleted, notes, errors: [NO_CALL] };
  const files = writeSetup(setup, plan.configText);
  for (const [folder, paths] of files.get(configPath) ? plan.obsolete : []) {
    const committed = committedFiles(folder);
    const isCommitted = (path: string): boolean => committed.has(relativePath(folder, path));
    const outcome = deleteOldClasses(folder, paths.filter(isCommitted), terminal.base);
    deleted.push(...outcome.deleted);
    if (outcome.error) errors.push(outcome.error);
    const message = 'Not deleted, since git could not restore it. Delete it before you generate.';
    notes.push(...paths.filter((path) => !isCommitted(path)).map((path) => ({ path, message })));
  }
  return { files, plan, deleted, notes, errors };
}

export function switchAsJson({ plan, deleted, notes, errors }: Switched, terminal: Terminal): object {
  return {
    ok: errors.length === 0,
    targets: plan.targets,
    deleted: deleted.map((path) => terminal.path(path)),
    notes: notes.map(({ path, line, message }) => ({ file: terminal.path(path), line, message })),
    composer: plan.configText === undefined ? [] : plan.composerSteps,
    diagnostics: errors,
  };
}

/** A message that holds for several places stands once, above them. */
function noteLines(notes: readonly Note[], terminal: Terminal): string[] {
  return [...groupBy(notes, ({ message }) => message)].flatMap(([message, alike]) => {
    const places = alike.map(({ path, line }) => [terminal.path(path), line].filter(Boolean).join(':'));
    return places.length === 1 ? `${places[0]}: ${message}` : [message, ...places.map((place) => `  ${place}`)];
  });
}

export function tellSwitch({ plan, deleted, notes, errors }: Switched, terminal: Terminal): void {
  const list = (heading: string, lines: readonly string[]): void => {
    if (lines.length > 0) terminal.say([`\n${heading}`, ...lines.map(printable)].join('\n  '));
  };
  const isWritten = plan.configText !== undefined;
  if (isWritten) {
    const scripts = plan.scripts.map((path) => terminal.path(path)).join(', ');
    terminal.say(`Read ${counted(plan.targets.length, 'target')} from ${scripts}.`);
    terminal.say(`Deleted ${counted(deleted.length, 'file')} of the old generator, which git can restore.`);
  }
  list('Left to you:', noteLines(notes, terminal));
  if (isWritten) list('In Composer:', plan.composerSteps);
  terminal.report(errors);
  if (!isWritten) return;
  terminal.say(
    errors.length > 0
      ? '\nA target with an error keeps its old classes. Mend it, delete them, and run "modelwright generate".'
      : '\nNext, run "modelwright generate", and remove the old script.',
  );
}
