import type { Config, Upstream } from '../config/types.ts';
import { applyPlan } from '../output/apply.ts';
import type { FileChange } from '../output/plan.ts';
import type { ChangedFile } from '../project/result.ts';
import { projectRoot } from '../source/files.ts';
import type { Environment } from '../source/network/network.ts';
import type { Revision, UpstreamRecord } from '../source/upstreams/record.ts';
import type { Diagnostic } from '../support/diagnostic.ts';
import { relativePath } from '../support/paths.ts';
import { diagnose, fatal, type Problem } from '../support/problem.ts';
import { didYouMean } from '../support/suggest.ts';
import { fetchCopy } from './copy.ts';
import { recordProblem } from './copy-problems.ts';
import { UpdateFailure } from './failure.ts';
import { type FolderChanges, folderChanges } from './folder-changes.ts';

export interface UpstreamResult {
  readonly name: string;
  /** From the config's folder, with forward slashes. */
  readonly into: string;
  /** Absent for the first copy. */
  readonly from: Revision | undefined;
  readonly to: Revision;
  readonly files: readonly ChangedFile[];
}

export interface UpdateResult {
  /** If it is false, no upstream is listed, and nothing has changed unless a diagnostic says so. */
  readonly ok: boolean;
  readonly upstreams: readonly UpstreamResult[];
  readonly diagnostics: readonly Diagnostic[];
}

interface Planned extends FolderChanges {
  readonly upstream: Upstream;
}

function revisionOf({ tag, commit, version, digest }: UpstreamRecord): Revision {
  return { tag, commit, version, digest };
}

function selectionProblems({ upstreams }: Config, names: readonly string[]): Problem[] {
  if (upstreams.length === 0) return [fatal('The config has no "upstreams".')];
  const known = upstreams.map(({ name }) => name);
  return names
    .filter((name) => !known.includes(name))
    .map((name) => fatal(`There is no upstream ${JSON.stringify(name)}.`, undefined, didYouMean(name, known)));
}

async function planFor(upstream: Upstream, config: Config, environment: Environment): Promise<Planned | Problem> {
  const damage = upstream.record === 'damaged' ? recordProblem(upstream, config.folder) : undefined;
  if (damage) return damage;
  try {
    const copy = await fetchCopy(upstream, config, environment);
    const { changes, record, warnings } = folderChanges(upstream, copy, config.folder);
    return { upstream, changes, record, warnings: [...copy.warnings, ...warnings] };
  } catch (error) {
    if (!(error instanceof UpdateFailure)) throw error;
    return fatal(`Cannot update the upstream "${upstream.name}". ${error.message}`, upstream.placeOf(), error.hint);
  }
}

function write(changes: readonly FileChange[], configFolder: string): Problem[] {
  const plan = { folder: projectRoot(configFolder), changes, kept: 0, leftovers: [], problems: [] };
  const failure = applyPlan(plan, configFolder, () => {});
  if (!failure) return [];
  const hint = 'Other files have changed already. Update again when the cause is gone.';
  return [failure.done.length > 0 ? { ...failure.problem, hint } : failure.problem];
}

/** Brings the copies of the named upstreams up to date, or of all if none is named. If one fails, none is written. */
export async function updateUpstreams(
  config: Config,
  names: readonly string[],
  environment: Environment = process.env,
): Promise<UpdateResult> {
  const problems = selectionProblems(config, names);
  const selected = config.upstreams.filter(({ name }) => names.length === 0 || names.includes(name));
  const plans: Planned[] = [];
  // One after the other, since git may ask for a password.
  for (const upstream of problems.length === 0 ? selected : []) {
    const planned = await planFor(upstream, config, environment);
    if ('upstream' in planned) plans.push(planned);
    else problems.push(planned);
  }
  const changes = plans.flatMap((plan) => plan.changes);
  if (problems.length === 0) problems.push(...write(changes, config.folder));
  if (problems.length > 0) return { ok: false, upstreams: [], diagnostics: problems.map((each) => diagnose(each)) };
  return {
    ok: true,
    upstreams: plans.map(({ upstream: { name, into, record: before }, record, changes }) => ({
      name,
      into: relativePath(config.folder, into),
      from: typeof before === 'string' ? undefined : revisionOf(before),
      to: revisionOf(record),
      files: changes.map(({ action, path }) => ({ action, path: relativePath(config.folder, path) })),
    })),
    diagnostics: plans.flatMap(({ upstream, warnings }) =>
      warnings.map((warning): Diagnostic => ({ severity: 'warning', message: `${upstream.name}: ${warning}` })),
    ),
  };
}
