import { join } from 'node:path';
import { LOCK_FILE } from '../changes/lock-format.ts';
import { realPath } from '../source/files.ts';
import { isInside, relativePath } from '../support/paths.ts';
import type { Answer, EarlierState } from './earlier-state.ts';

/** A git repository, as the command line or the Action runs it. */
export interface GitHistory {
  /** The top of the work tree. */
  readonly root: string;
  /** The commit in which a lock file counts as gone. By default, the work tree decides. */
  readonly present?: string;
  attempt(args: readonly string[]): Answer<{ readonly status: number | null; readonly stdout: string }>;
  /** Throws if git fails. */
  run(args: readonly string[]): Answer<string>;
  /** Whether the commit has generated files in a folder, which counts from the root. */
  hasModelsIn(folder: string): Answer<boolean>;
}

/** The outputs as a commit has them. */
export function committedState(git: GitHistory, commit: string): EarlierState {
  const inside = (path: string): string => relativePath(git.root, realPath(path));
  return {
    // Two steps, so that a file which a partial clone fails to download is not taken for a missing one.
    read: async (path) => {
      const { status, stdout } = await git.attempt(['rev-parse', '--verify', '--quiet', `${commit}:${inside(path)}`]);
      return status === 0 ? git.run(['cat-file', 'blob', stdout.trim()]) : undefined;
    },
    // Any status but 1 means that this repository cannot have the file: it is ignored, or in a submodule.
    mayHaveHadModels: async (output) =>
      !isInside(realPath(output), git.root) ||
      (await git.attempt(['check-ignore', '--quiet', '--', `./${inside(join(output, LOCK_FILE))}`])).status !== 1 ||
      git.hasModelsIn(inside(output)),
    deletedLocks: async () => {
      const range = git.present === undefined ? [commit] : [commit, git.present];
      const deleted = ['diff', '--name-only', '-z', '--no-renames', '--diff-filter=D', ...range];
      const paths = (await git.run([...deleted, '--', `:(glob)**/${LOCK_FILE}`])).split('\0');
      return paths.filter(Boolean).map((path) => join(git.root, path));
    },
  };
}
