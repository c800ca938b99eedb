import { existsSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { isInside, LOCK_FILE, realPath, relativePath, statOrNothing, unique } from '../../core/index.ts';
import { Failure } from '../failure.ts';
import type { Inputs } from '../io/inputs.ts';
import { warn } from '../io/log.ts';
import type { Git } from './git.ts';
import type { InputFiles } from './input-files.ts';
import { occupantOf } from './links.ts';
import { entriesOf, isBelow } from './tree-entries.ts';

/** What earlier steps of the job have changed in the checkout. Paths count from the top of the repository. */
export interface EditedFiles {
  /** Those that `add-paths` names and the copies of `update`, which are committed with the models. */
  readonly added: readonly string[];
  /** The other schemas, which the repository will not have as the models saw them. */
  readonly uncommitted: readonly string[];
  /** What a generation in a copy must see as well: those schemas, and whatever a plugin may read. */
  readonly carried: readonly string[];
}

export async function editedAt(git: Git, specs: readonly string[], untracked: 'all' | 'no' = 'all'): Promise<string[]> {
  const args = [
    'status',
    '--porcelain',
    '-z',
    '--no-renames',
    `--untracked-files=${untracked}`,
    '--ignore-submodules=dirty',
  ];
  return unique((await git.list([...args, '--', ...specs])).map((row) => row.slice(3).replace(/\/$/, '')));
}

async function pathspecFor(git: Git, given: string, workingDirectory: string): Promise<string> {
  const path = resolve(realPath(workingDirectory), given);
  if (!isInside(path, git.folder))
    throw new Failure(`The input "add-paths" names ${given}, which lies outside the repository.`);
  const spec = `:(top)${relativePath(git.folder, path)}`;
  if ((await git.list(['ls-files', '-z', '--cached', '--others', '--exclude-standard', '--', spec])).length === 0) {
    warn(`In the input "add-paths", ${given} matches no file, or only files that git ignores.`);
  }
  return spec;
}

/** Git would commit a clone as a pointer to its commit, which without an entry in .gitmodules nobody can check out. */
async function refuseClones(git: Git, added: readonly string[]): Promise<void> {
  const folders = added.filter(
    (path) => occupantOf(join(git.folder, path))?.isDirectory() && existsSync(join(git.folder, path, '.git')),
  );
  if (folders.length === 0) return;
  const source = added.includes('.gitmodules') ? ['--file', '.gitmodules'] : ['--blob', 'HEAD:.gitmodules'];
  const { stdout } = await git.attempt(['config', '-z', ...source, '--get-regexp', '^submodule\\..*\\.path$']);
  const submodules = stdout.split('\0').map((row) => row.slice(row.indexOf('\n') + 1));
  const clone = folders.find((path) => !submodules.includes(path));
  if (clone === undefined) return;
  throw new Failure(
    `The input "add-paths" takes in ${clone}, which is a git repository of its own, so git would commit none of its files. ` +
      `Remove ${clone}/.git in an earlier step, or make it a submodule and commit .gitmodules with it.`,
  );
}

/** Whether the outputs on disk are no guide to the commit's. Its lock file says which version of the generator may write. */
export async function hidesOutputs(git: Git, { outputs }: InputFiles): Promise<boolean> {
  const tracked = (await entriesOf(git, 'HEAD')).map(({ path }) => path).filter((path) => isBelow(path, outputs));
  if (tracked.some((path) => !existsSync(join(git.folder, path)))) return true;
  const locks = tracked.filter((path) => basename(path) === LOCK_FILE).map((path) => `:(top,literal)${path}`);
  return locks.length > 0 && (await editedAt(git, locks)).length > 0;
}

export async function editedFiles(
  git: Git,
  inputFiles: InputFiles,
  generated: ReadonlyMap<string, string>,
  { addPaths, workingDirectory }: Inputs,
  copies: readonly string[],
): Promise<EditedFiles> {
  const specs: string[] = [];
  for (const given of addPaths) specs.push(await pathspecFor(git, given, workingDirectory));
  const named = (specs.length > 0 ? await editedAt(git, specs) : []).filter((path) => !generated.has(path));
  const added = unique([...named, ...copies]);
  await refuseClones(git, added);
  const isInput = (path: string): boolean =>
    !added.includes(path) &&
    !generated.has(path) &&
    basename(path) !== LOCK_FILE &&
    (inputFiles.read.has(path) || !isBelow(path, inputFiles.outputs.filter(Boolean)));
  const uncommitted = (await editedAt(git, []))
    .filter(isInput)
    .filter((path) =>
      inputFiles.include({ path, mayHoldFiles: statOrNothing(join(git.folder, path))?.isDirectory() === true }),
    );
  // A copy borrows the other untracked files, and the clones.
  const tracked = (await editedAt(git, [], 'no')).filter(isInput);
  const schemas = uncommitted.filter(
    (path) => tracked.includes(path) || !occupantOf(join(git.folder, path))?.isDirectory(),
  );
  const carried = unique([...schemas, ...(inputFiles.hasPlugins ? tracked : [])]);
  return { added, uncommitted, carried };
}

/** The inputs that bring the added files, as a message names them. */
export function addingInputs({ addPaths, update }: Inputs): string {
  if (update.length === 0) return '"add-paths"';
  return addPaths.length === 0 ? '"update"' : '"update" or "add-paths"';
}

export function uncommittedConflict(paths: readonly string[]): Failure {
  return new Failure(
    `Nothing is pushed: an earlier step changed ${paths.join(', ')}, and that conflicts with a commit that the checkout lacks.`,
  );
}

/** `quote` marks a path in the text. */
export function uncommittedWarning(
  { uncommitted }: EditedFiles,
  quote = (path: string): string => path,
): string | undefined {
  if (uncommitted.length === 0) return undefined;
  const more = uncommitted.length > 5 ? ` and ${uncommitted.length - 5} more` : '';
  return (
    `An earlier step changed ${uncommitted.slice(0, 5).map(quote).join(', ')}${more}. The models follow that change, but it is ` +
    'not committed, so a run without that step will undo them. To commit it with the models, name it in the input "add-paths".'
  );
}
