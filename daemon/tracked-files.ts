import { dirname } from 'node:path';
import { findUpwards, type TrackedFiles } from '../core/index.ts';
import { runGit } from './run-git.ts';

/** Nothing outside a repository, in one that tracks nothing yet, or without git. */
export function trackedFiles(folder: string): TrackedFiles | undefined {
  const marker = findUpwards(folder, ['.git']);
  if (marker === undefined) return undefined;
  const root = dirname(marker);
  const { status, stdout } = runGit(root, ['ls-files', '-z', '--deduplicate']);
  return status === 0 && stdout !== '' ? { root, paths: stdout.split('\0') } : undefined;
}

/** The files below a folder that are as HEAD has them, by their paths from there. */
export function committedFiles(folder: string): Set<string> {
  const listed = runGit(folder, ['ls-files', '-z', '-v']);
  const changed = runGit(folder, ['diff', '-z', '--name-only', '--no-renames', '--relative', 'HEAD', '--']);
  if (listed.status !== 0 || changed.status !== 0) return new Set();
  // Another tag marks a conflict, or a file whose changes git has been told to overlook.
  const paths = new Set(listed.stdout.split('\0').flatMap((entry) => (entry.startsWith('H ') ? entry.slice(2) : [])));
  for (const path of changed.stdout.split('\0')) paths.delete(path);
  return paths;
}
