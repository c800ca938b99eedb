import { openProject, withCopiesChecked } from './index.ts';
import type { Result } from './project/result.ts';

export type { Plugin } from './plugins/plugin.ts';
export type { ChangedFile, Result, TargetResult } from './project/result.ts';
export type { Diagnostic } from './support/diagnostic.ts';

export interface Options {
  /** Where to look for the config. The default is the working folder. */
  readonly cwd?: string;
  /** The path of the config file, from `cwd`. */
  readonly config?: string;
  /** The names of the targets to run. The default is all. */
  readonly only?: readonly string[];
}

async function run({ cwd, config, only }: Options, writes: boolean): Promise<Result> {
  const { project, diagnostics } = openProject({ cwd, config, only });
  if (!project) return { ok: false, targets: [], diagnostics };
  const plan = await project.plan();
  if (writes) return project.summarize(project.apply(plan));
  return withCopiesChecked(project, project.summarize(project.explainStaleness(plan)));
}

/** Writes the models. A fault in the config or a schema is a diagnostic in the result, not an exception. */
export function generate(options: Options = {}): Promise<Result> {
  return run(options, true);
}

/** Writes nothing. The models are current if the result is `ok` and no target lists a file. */
export function check(options: Options = {}): Promise<Result> {
  return run(options, false);
}
