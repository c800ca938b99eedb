import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { findUpwards, realPath, statOrNothing, unique } from '../../core/index.ts';
import { runGit } from '../run-git.ts';

function gitFolder(dotGit: string): string {
  if (!statOrNothing(dotGit)?.isFile()) return dotGit;
  // In a linked work tree or a submodule, `.git` is a file that names the folder.
  return resolve(dirname(dotGit), readFileSync(dotGit, 'utf8').replace('gitdir:', '').trim());
}

/** Between two of its steps git holds no lock, and it may not have said yet that there are more to come. */
const SETTLING_MS = 150;

function modifiedAt(path: string): number | undefined {
  return statOrNothing(path)?.mtimeMs;
}

function listed(root: string, ...args: string[]): string[] {
  return (runGit(root, args).stdout ?? '').split('\0').filter(Boolean);
}

/** When a rebase stopped for an `edit` or a `break`, if it stands at one. */
function pausedAt(state: string): number | undefined {
  try {
    const step = readFileSync(join(state, 'done'), 'utf8').trimEnd().split('\n').at(-1) ?? '';
    const marker = /^e(dit)? /.test(step) ? 'amend' : /^b(reak)?\b/.test(step) ? 'done' : undefined;
    return marker && modifiedAt(join(state, marker));
  } catch {
    return undefined;
  }
}

/** Whether the user has saved or deleted one of the files since then. Git's own changes came before. */
function isEditedSince(time: number, paths: readonly string[], root: string): boolean {
  const times = paths.filter((path) => !statOrNothing(path)?.isDirectory()).map(modifiedAt);
  if (times.some((modified) => modified !== undefined && modified > time)) return true;
  if (!times.includes(undefined)) return false;
  const real = new Set(paths.map(realPath));
  return listed(root, 'diff-index', '--name-only', '--diff-filter=D', '-z', 'HEAD').some((path) =>
    real.has(join(root, path)),
  );
}

/** A file that is written between two steps of these makes the next one fail. */
function seriesIn(git: string, changed: readonly string[], root: string): string | undefined {
  if (existsSync(join(git, 'rebase-apply'))) return 'git is in the middle of a rebase or of applying patches';
  if (existsSync(join(git, 'sequencer'))) return 'git is in the middle of a series of picks or reverts';
  if (!existsSync(join(git, 'rebase-merge'))) return undefined;
  const pause = pausedAt(join(git, 'rebase-merge'));
  return pause !== undefined && isEditedSince(pause, changed, root) ? undefined : 'git is in the middle of a rebase';
}

/** Tells whether git is at work. */
export class GitActivity {
  /** By git folder. Starting git would slow each save, so it is asked once for each version of the index. */
  private readonly conflicts = new Map<string, { readonly version: string; readonly exist: boolean }>();

  /** Why nothing may be written just now, in any repository around the folders. `changed` has the sources to follow. */
  around(folders: readonly string[], changed: readonly string[]): string | undefined {
    // A link may lead into another repository.
    for (const dotGit of unique(folders.map((folder) => findUpwards(realPath(folder), ['.git'])))) {
      const reason = dotGit && this.inRepository(dotGit, changed);
      if (reason) return reason;
    }
    return undefined;
  }

  private inRepository(dotGit: string, changed: readonly string[]): string | undefined {
    const git = gitFolder(dotGit);
    const root = dirname(dotGit);
    // The slow question comes first, so that the other answers are fresh.
    const hasConflicts = this.hasConflicts(git, root);
    if (existsSync(join(git, 'index.lock'))) return 'git holds its index lock';
    if (hasConflicts) return 'git is in the middle of a merge with conflicts';
    const isSettling = Math.abs(Date.now() - (modifiedAt(join(git, 'index')) ?? 0)) < SETTLING_MS;
    return seriesIn(git, changed, root) ?? (isSettling ? 'git is changing files' : undefined);
  }

  /** Only the index knows: `apply --3way` and `checkout --merge` leave no file such as MERGE_HEAD. */
  private hasConflicts(git: string, root: string): boolean {
    const index = statOrNothing(join(git, 'index'));
    if (!index) return false;
    const version = [index.ino, index.size, index.mtimeMs, index.ctimeMs].join();
    const known = this.conflicts.get(git);
    if (known?.version === version) return known.exist;
    const exist = listed(root, 'ls-files', '--unmerged', '-z').length > 0;
    this.conflicts.set(git, { version, exist });
    return exist;
  }
}
