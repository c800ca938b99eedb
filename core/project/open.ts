import { resolve } from 'node:path';
import { type ParsedConfig, parseConfig } from '../config/parse.ts';
import type { Config } from '../config/types.ts';
import type { Environment } from '../source/network/network.ts';
import { findConfigFile, readConfigFile } from '../source/project/config-file.ts';
import type { Diagnostic } from '../support/diagnostic.ts';
import type { JsonObject } from '../support/json.ts';
import { diagnose, fatal } from '../support/problem.ts';
import type { ProgressListener } from '../support/progress.ts';
import { didYouMean } from '../support/suggest.ts';
import { Project } from './project.ts';

export interface OpenOptions {
  readonly cwd?: string | undefined;
  readonly config?: string | undefined;
  readonly only?: readonly string[] | undefined;
  /** The keys of one target, in place of a config file. */
  readonly target?: JsonObject | undefined;
  readonly environment?: Environment;
  readonly onProgress?: ProgressListener | undefined;
}

export interface Opened {
  /** Absent if there are diagnostics. */
  readonly project: Project | undefined;
  readonly configPath: string | undefined;
  readonly diagnostics: readonly Diagnostic[];
}

function select(config: Config, only: readonly string[]): ParsedConfig {
  const names = config.targets.map(({ name }) => name);
  const problems = only
    .filter((name) => !names.includes(name))
    .map((name) => fatal(`There is no target ${JSON.stringify(name)}.`, undefined, didYouMean(name, names)));
  return { config: problems.length > 0 ? undefined : config, problems };
}

export function openProject({
  cwd = '.',
  config: given,
  only = [],
  target,
  environment = process.env,
  onProgress,
}: OpenOptions): Opened {
  const folder = resolve(cwd);
  const configPath = target ? undefined : findConfigFile(folder, given);
  const missing = fatal(
    'There is no modelwright.yml in this folder or above it.',
    undefined,
    'Run "modelwright init" to write one.',
  );
  const parsed = target
    ? parseConfig({ folder, value: { targets: { models: target } } })
    : configPath === undefined
      ? { config: undefined, problems: [missing] }
      : readConfigFile(configPath);
  const { config, problems } = parsed.config ? select(parsed.config, only) : parsed;
  return {
    project: config && new Project(config, only, environment, onProgress),
    configPath,
    diagnostics: problems.map((problem) => diagnose(problem)),
  };
}
