import { dirname, join, resolve } from 'node:path';
import { context } from '@actions/github';
import type { Baseline, ChangeReport, TargetPlan, TrackedFiles } from '../core/index.ts';
import {
  counted,
  openProject,
  type Project,
  type ProjectPlan,
  type Result,
  relativePath,
  reportOf,
  withCopiesChecked,
} from '../core/index.ts';
import { Failure } from './failure.ts';
import type { Git } from './git/git.ts';
import type { Inputs } from './io/inputs.ts';
import { annotate } from './io/log.ts';

/** One run of the generator on a copy of the repository. */
export interface Generation {
  /** The top of that copy. */
  readonly root: string;
  readonly project: Project;
  readonly configPath: string;
  readonly plan: ProjectPlan;
  readonly result: Result;
}

/** These run with secrets and write access, often on code from a fork. */
const PRIVILEGED_EVENTS = ['pull_request_target', 'workflow_run'];

function refuseForeignCode({ config, pluginFiles }: Project, { allowPlugins, update }: Inputs): void {
  if (allowPlugins || !PRIVILEGED_EVENTS.includes(context.eventName)) return;
  // Git would fetch whatever the config names, with the runner's credentials.
  if (update.length > 0)
    throw new Failure(
      `The input "update" is refused under ${context.eventName}. If you trust the checkout, set "allow-plugins: true".`,
    );
  const headers = [...config.refs.allow.values()].flatMap((entry) => [...entry.values()]);
  const risk =
    pluginFiles.length > 0 ? 'plugins' : headers.some((value) => value.includes('${')) ? 'a ${…} variable' : undefined;
  if (risk) {
    throw new Failure(
      `The config uses ${risk}, which is refused under ${context.eventName}. If you trust the checkout, set "allow-plugins: true".`,
    );
  }
}

export function failOnErrors(
  { ok, diagnostics }: Pick<Result, 'ok' | 'diagnostics'>,
  folder: string,
  root: string,
): void {
  annotate(diagnostics, folder, root);
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  const [first] = errors;
  if (ok || !first) return;
  const place = first.file === undefined ? '' : `${first.file}${first.line ? `:${first.line}` : ''}: `;
  throw new Failure(
    `Nothing is pushed, because of ${counted(errors.length, 'error')}. The first: ${place}${first.message}`,
  );
}

export interface Hooks {
  /** Adds files that the project has looked for in vain, and tells whether there were any. */
  supply?(opened: Pick<Generation, 'root' | 'project' | 'configPath'>): Promise<boolean>;
  beforeWriting?(planned: Omit<Generation, 'result'>): Promise<void>;
}

/** `folder` leads from `root` to the working directory. */
export function openIn(root: string, folder: string, inputs: Inputs): Pick<Generation, 'project' | 'configPath'> {
  const {
    project,
    configPath = '',
    diagnostics,
  } = openProject({ cwd: join(root, folder), config: inputs.config, only: inputs.only });
  failOnErrors({ ok: project !== undefined, diagnostics }, dirname(configPath), root);
  if (!project) throw new Failure('The config cannot be read.');
  refuseForeignCode(project, inputs);
  return { project, configPath };
}

/** With an error, this throws. */
export async function generate(root: string, folder: string, inputs: Inputs, hooks: Hooks = {}): Promise<Generation> {
  const { project, configPath } = openIn(root, folder, inputs);
  let plan = project.explainStaleness(await project.plan());
  if (await hooks.supply?.({ root, project, configPath })) return generate(root, folder, inputs, hooks);
  // Where the result is to be pushed, it is all or nothing.
  if (inputs.mode === 'generate' || (inputs.mode !== 'check' && plan.every(({ output }) => output))) {
    await hooks.beforeWriting?.({ root, project, configPath, plan });
    plan = project.apply(plan);
  }
  const summary = project.summarize(plan);
  const result = inputs.mode === 'check' ? withCopiesChecked(project, summary) : summary;
  failOnErrors(result, project.config.folder, root);
  return { root, project, configPath, plan, result };
}

/** The generated files by their path in the repository. */
export function filesOf({ root, plan }: Pick<Generation, 'root' | 'plan'>): Map<string, string> {
  return new Map(
    plan.flatMap(({ destination, files }) =>
      [...files].map(([path, text]) => [relativePath(root, join(destination.output, path)), text] as const),
    ),
  );
}

/** What git tracks in the checkout. Nothing if it cannot tell. */
export async function trackedFiles(git: Git): Promise<TrackedFiles | undefined> {
  const { status, stdout } = await git.attempt(['ls-files', '-z', '--deduplicate']);
  return status === 0 && stdout !== '' ? { root: git.folder, paths: stdout.split('\0') } : undefined;
}

/** The changes to the models, with the paths of their sources from the top of the repository. */
export async function reportOn(
  { root, project, plan }: Generation,
  baselineOf: ((target: TargetPlan) => Baseline) | undefined,
  list: () => Promise<TrackedFiles | undefined>,
): Promise<ChangeReport> {
  const report = await reportOf(plan, baselineOf, list);
  const changes = report.changes.map((change) => {
    const { source } = change;
    const isFile = source !== undefined && !/^[a-z][a-z\d+.-]*:/i.test(source);
    return isFile ? { ...change, source: relativePath(root, resolve(project.config.folder, source)) } : change;
  });
  return { ...report, changes };
}
