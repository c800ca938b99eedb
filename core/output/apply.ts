import { mkdirSync, rmdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { statOrNothing } from '../source/files.ts';
import { isInside, relativePath } from '../support/paths.ts';
import { fatal, type Problem } from '../support/problem.ts';
import { causeOf } from '../support/system-error.ts';
import type { FileChange, OutputPlan } from './plan.ts';
import { renameWithRetries } from './rename.ts';
import { temporaryPath } from './temporary.ts';

export interface WriteFailure {
  readonly problem: Problem;
  /** The changes that were made before it. */
  readonly done: readonly FileChange[];
}

function removeEmptyFolders(start: string, root: string): void {
  try {
    for (let folder = start; folder !== root && isInside(folder, root); folder = dirname(folder)) rmdirSync(folder);
  } catch {
    // It holds something, which is where to stop.
  }
}

/** Every file is written aside before any is moved into place: no reader sees half a file, even on a full disk. */
function applyTogether(
  { folder, changes, leftovers }: OutputPlan,
  base: string,
  onFile: () => void,
): WriteFailure | undefined {
  const staged = new Map<string, string>();
  const folders = new Set<string>();
  let current = folder;
  try {
    for (current of leftovers) rmSync(current, { force: true });
    for (const { path, content } of changes) {
      if (content === undefined) continue;
      current = path;
      if (!folders.has(dirname(path))) mkdirSync(dirname(path), { recursive: true });
      folders.add(dirname(path));
      const temporary = temporaryPath(path);
      staged.set(path, temporary);
      writeFileSync(temporary, content);
      onFile();
    }
    // Deletions come first: a file that is renamed only in case may be the very file that is written next.
    const deleted = changes.filter(({ content }) => content === undefined).map(({ path }) => path);
    for (current of deleted) rmSync(current, { force: true });
    for (const [path, temporary] of staged) {
      current = path;
      renameWithRetries(temporary, path);
    }
    for (const parent of new Set(deleted.map((path) => dirname(path)))) removeEmptyFolders(parent, folder);
    return undefined;
  } catch (error) {
    const done = changes.filter(({ path, content }) => {
      const goneIfDone = content === undefined ? path : staged.get(path);
      return path !== current && goneIfDone !== undefined && !statOrNothing(goneIfDone);
    });
    for (const temporary of staged.values()) rmSync(temporary, { force: true });
    const at = { label: relativePath(base, current) };
    return { problem: fatal(`Cannot write this file: ${causeOf(error)}.`, at), done };
  }
}

/** Carries out a plan. The lock file can be large, so the models do not wait for it. Messages give paths from `base`. */
export function applyPlan(plan: OutputPlan, base: string, onFile: () => void): WriteFailure | undefined {
  const lockPath = join(plan.folder, 'modelwright.lock');
  const lock = plan.changes.filter(({ path }) => path === lockPath);
  const changes = plan.changes.filter((change) => !lock.includes(change));
  const failure = applyTogether({ ...plan, changes }, base, onFile);
  if (failure) return failure;
  const lockFailure = applyTogether({ ...plan, changes: lock, leftovers: [] }, base, onFile);
  return lockFailure && { ...lockFailure, done: changes };
}
