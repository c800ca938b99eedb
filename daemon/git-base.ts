import { dirname } from 'node:path';
import {
  type Baseline,
  baselinesFrom,
  committedState,
  type EarlierState,
  findUpwards,
  MARK,
  type ProjectPlan,
  printable,
  realPath,
  type TargetPlan,
} from '../core/index.ts';
import { runGit } from './run-git.ts';
import { UsageError } from './settings.ts';

function attempt(cwd: string, ...args: string[]): { status: number | null; stdout: string; stderr: string } {
  const result = runGit(cwd, args);
  if (result.error) throw new UsageError(`--base needs git, which could not be run: ${result.error.message}`);
  return result;
}

function run(cwd: string, ...args: string[]): string {
  const { status, stdout, stderr } = attempt(cwd, ...args);
  if (status !== 0) throw new UsageError(`git ${args[0]} failed: ${printable(stderr.trim())}`);
  return stdout;
}

function mergeBase(root: string, ref: string): string {
  const name = `"${printable(ref)}"`;
  const commit = attempt(root, 'rev-parse', '--verify', '--quiet', '--end-of-options', `${ref}^{commit}`);
  if (commit.status === 1) throw new UsageError(`Git knows no commit ${name} in ${printable(root)}. Fetch it first.`);
  if (commit.status !== 0) throw new UsageError(`Git cannot look up ${name}: ${printable(commit.stderr.trim())}`);
  // In the middle of a merge, the files already hold what is being merged.
  const merging = attempt(root, 'rev-parse', '--verify', '--quiet', 'MERGE_HEAD').stdout.match(/\w+/g) ?? [];
  const { status, stdout } = attempt(root, 'merge-base', commit.stdout.trim(), 'HEAD', ...merging);
  if (status === 0) return stdout.trim();
  const isShallow = run(root, 'rev-parse', '--is-shallow-repository').trim() === 'true';
  throw new UsageError(
    `${name} and HEAD have no common commit${isShallow ? ' in this shallow clone. Run "git fetch --unshallow"' : ''}.`,
  );
}

function stateAt(root: string, commit: string): EarlierState {
  return committedState(
    {
      root,
      attempt: (args) => attempt(root, ...args),
      run: (args) => run(root, ...args),
      hasModelsIn: (folder) =>
        attempt(root, 'grep', '--quiet', '-F', '-e', MARK, commit, '--', `:(top,literal)${folder}`).status === 0,
    },
    commit,
  );
}

/** The outputs as they were where HEAD left `ref`, each in the repository that holds it. */
export function baselinesAtMergeBase(plan: ProjectPlan, ref: string): Promise<(target: TargetPlan) => Baseline> {
  const states = new Map<string, EarlierState>();
  return baselinesFrom(plan, (output) => {
    const dotGit = findUpwards(realPath(output), ['.git']);
    if (!dotGit) throw new UsageError(`--base needs a git repository, and ${printable(output)} is in none.`);
    const root = dirname(dotGit);
    const state = states.get(root) ?? stateAt(root, mergeBase(root, ref));
    states.set(root, state);
    return state;
  });
}
