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
