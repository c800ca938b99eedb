import { join } from 'node:path';
import { LOCK_FILE } from '../changes/lock-format.ts';
import type { Baseline, ProjectPlan, TargetPlan } from '../project/project.ts';
import { sole } from '../support/collections.ts';

export type Answer<T> = T | Promise<T>;

/** The files as they once were, from whoever keeps their history. All paths are absolute. */
export interface EarlierState {
  read(path: string): Answer<string | undefined>;
  /** For an output without a lock file: whether it held generated files, or its history is not kept. */
  mayHaveHadModels(output: string): Answer<boolean>;
  /** The lock files that were there and are gone. */
  deletedLocks(): Answer<readonly string[]>;
}

/** What to measure each target against, for `changesOf`. */
export async function baselinesFrom(
  plan: ProjectPlan,
  stateOf: (output: string) => EarlierState,
): Promise<(target: TargetPlan) => Baseline> {
  const locks = new Map<TargetPlan, string | undefined>();
  for (const target of plan.filter(({ name, output }) => name !== null && output)) {
    const { output } = target.destination;
    locks.set(target, await stateOf(output).read(join(output, LOCK_FILE)));
  }
  const lacking = [...locks.values()].filter((lock) => lock === undefined).length;
  const baselineOf = async ({ destination: { output } }: TargetPlan, own: string | undefined): Promise<Baseline> => {
    if (own !== undefined) return { lock: own, hasModels: true };
    const state = stateOf(output);
    if (await state.mayHaveHadModels(output)) return { lock: undefined, hasModels: true };
    // An output that has moved is not new, or all that breaks on the way would pass for safe.
    const deleted = await state.deletedLocks();
    const former = lacking === 1 ? sole(deleted) : undefined;
    return { lock: former && (await state.read(former)), hasModels: deleted.length > 0 };
  };
  const baselines = new Map<TargetPlan, Baseline>();
  for (const [target, own] of locks) {
    const { lock, hasModels } = await baselineOf(target, own);
    baselines.set(target, { lock: lock?.replaceAll('\r\n', '\n'), hasModels });
  }
  return (target) => baselines.get(target) ?? target.baseline;
}
