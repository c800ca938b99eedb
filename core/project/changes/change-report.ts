import type { Change } from '../../changes/change.ts';
import { compareLocks } from '../../changes/compare.ts';
import { formatOf, LOCK_FILE, lockState } from '../../changes/lock-format.ts';
import { callSitesOf } from '../../changes/usage/call-sites.ts';
import { judgedByCalls } from '../../changes/usage/create-calls.ts';
import { LockedClasses } from '../../changes/usage/locked-classes.ts';
import { withOverrides } from '../../changes/usage/overrides.ts';
import type { Answer } from '../../output/earlier-state.ts';
import type { Baseline, ProjectPlan, TargetPlan } from '../project.ts';
import { type TrackedFiles, UserCode } from './user-code.ts';

export interface ChangeReport {
  readonly changes: readonly Change[];
  /** What the comparison could not look at. */
  readonly caveat?: string | undefined;
}

type BaselineOf = (target: TargetPlan) => Baseline;

interface TargetComparison {
  readonly target: TargetPlan;
  /** Before the config has had its say. */
  readonly found: readonly Change[];
  readonly classes: LockedClasses;
  readonly hasOlderLock: boolean;
}

const LAST_FORMAT_WITHOUT_BEHAVIOUR = 2;
const OLDER_LOCK =
  'The lock file to compare with has an older format. It cannot tell of changes to behaviour and to the wire, so these were passed over.';

function compareTargets(plan: ProjectPlan, baselineOf: BaselineOf = ({ baseline }) => baseline): TargetComparison[] {
  return plan.flatMap((target) => {
    const after = target.output && target.files.get(LOCK_FILE);
    if (target.name === null || after === undefined) return [];
    const { lock, hasModels } = baselineOf(target);
    const format = formatOf(lock ?? '');
    return {
      target,
      found: compareLocks(target.name, lock, after, hasModels, target.role),
      classes: new LockedClasses(lock ?? '', after),
      hasOlderLock: lockState(lock) === 'usable' && format <= LAST_FORMAT_WITHOUT_BEHAVIOUR && format < formatOf(after),
    };
  });
}

/** What a plan changes in the models, measured against its outputs as they were found, or against `baselineOf`. */
export function changesOf(plan: ProjectPlan, baselineOf?: BaselineOf): Change[] {
  return compareTargets(plan, baselineOf).flatMap(({ target, found, classes }) =>
    withOverrides(found, target.changePolicy, classes),
  );
}

async function judgedWithCode(
  { target, found, classes }: TargetComparison,
  readCode: () => Promise<UserCode | undefined>,
): Promise<Change[]> {
  // With a role, the callers are in this repository.
  const dependsOnCalls = ({ rule, impact }: Change): boolean =>
    target.role !== undefined && rule === 'create-order' && impact === 'needs-review';
  const calls = found.some(dependsOnCalls) ? (await readCode())?.createCalls() : undefined;
  const settled = found.map((change) =>
    calls && dependsOnCalls(change) ? judgedByCalls(change, calls, classes) : change,
  );
  const changes = withOverrides(settled, target.changePolicy, classes);
  const lacksCallSites = ({ impact, callSites }: Change): boolean => impact === 'breaks-code' && !callSites;
  const files = changes.some(lacksCallSites) ? (await readCode())?.seeing(target.destination) : undefined;
  return changes.map((change) =>
    files && lacksCallSites(change) ? { ...change, callSites: callSitesOf(change, files, classes) } : change,
  );
}

/** As `changesOf`, with what the repository's own code tells. `list` is called only if a change depends on that. */
export async function reportOf(
  plan: ProjectPlan,
  baselineOf: BaselineOf | undefined,
  list: () => Answer<TrackedFiles | undefined>,
): Promise<ChangeReport> {
  const outputs = plan.map(({ destination }) => destination.output);
  let code: Promise<UserCode | undefined> | undefined;
  const readCode = (): Promise<UserCode | undefined> => {
    code ??= Promise.resolve(list()).then((tracked) => tracked && new UserCode(tracked, outputs));
    return code;
  };
  const comparisons = compareTargets(plan, baselineOf);
  const changes = await Promise.all(comparisons.map((comparison) => judgedWithCode(comparison, readCode)));
  return {
    changes: changes.flat(),
    caveat: comparisons.some(({ hasOlderLock }) => hasOlderLock) ? OLDER_LOCK : undefined,
  };
}
