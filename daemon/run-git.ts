import { type SpawnSyncReturns, spawnSync } from 'node:child_process';

/** A hook sets these for its own repository, which need not be that of the output. */
const MISLEADING = /^GIT_(DIR|WORK_TREE|INDEX_FILE)$/;

/** Runs git on the repository that holds `cwd`. Any failure is a result. */
export function runGit(cwd: string, args: readonly string[]): SpawnSyncReturns<string> {
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !MISLEADING.test(name)));
  return spawnSync('git', args, { cwd, env, encoding: 'utf8', maxBuffer: Infinity });
}
