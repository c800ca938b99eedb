import { dirname, join, resolve } from 'node:path';
import type { Integration, Language } from '../config/types.ts';
import { overwrite, writeIfAbsent } from '../output/new-file.ts';
import { readCodeFile } from '../source/code-files.ts';
import { projectRoot, statOrNothing } from '../source/files.ts';
import { missingPsr4Entry } from '../source/project/autoload.ts';
import { CONFIG_NAMES, findConfigFile, readConfigFile } from '../source/project/config-file.ts';
import { detectProject, type Findings } from '../source/project/detect-project.ts';
import { type Installation, installationFor } from '../source/project/installation.ts';
import { requiresPredecessor } from '../source/project/predecessor.ts';
import { relativePath } from '../support/paths.ts';
import { configText, phpDestination } from './init/first-config.ts';
import { workflowText } from './workflow.ts';

export interface Setup {
  readonly configPath: string;
  /** It exists, and has only what `init` would write now. */
  readonly mayReplaceConfig: boolean;
  /** The project uses php-json-schema-model-generator. */
  readonly hasPredecessor: boolean;
  /** Absolute path to content. */
  readonly files: ReadonlyMap<string, string>;
  readonly schemaCount: number;
  readonly language: Language;
  /** What it takes for PHP to find the models, if Composer would not. */
  readonly autoloadStep: string | undefined;
  /** What is left to do in the project's framework. */
  readonly frameworkSteps: readonly string[];
  readonly installation: Installation;
}

function autoloadStepFor(findings: Findings, configFolder: string): string | undefined {
  if (findings.typescript) return undefined;
  const { namespace, output } = phpDestination(findings);
  const missing = missingPsr4Entry(namespace, resolve(configFolder, output), configFolder);
  if (!missing) return undefined;
  const entry = `${JSON.stringify(missing.namespace)}: ${JSON.stringify(missing.folder)}`;
  return `No PSR-4 entry covers ${namespace}. For PHP to find the models, add "autoload": {"psr-4": {${entry}}} to composer.json, and run "composer dump-autoload".`;
}

function frameworkStepsFor(findings: Findings): string[] {
  const runtime = `${phpDestination(findings).namespace}\\Runtime`;
  const steps: Record<Integration, string> = {
    symfony: 'Symfony reads a model with #[MapRequestPayload], which needs symfony/serializer.',
    laravel: `Add ${runtime}\\Laravel\\ModelServiceProvider::class to bootstrap/providers.php.`,
    psr15: `Add the middleware ${runtime}\\Psr15\\ProblemMiddleware, and read requests with ModelReader beside it.`,
  };
  return findings.integrations.map((name) => steps[name]);
}

/** A first config, and a workflow if it is given a branch to run on, made from what the project has. */
export function planSetup(cwd: string, given: string | undefined, branch: string | undefined): Setup {
  const existing = findConfigFile(cwd, undefined);
  const path = resolve(cwd, given ?? existing ?? CONFIG_NAMES[0]);
  const findings = detectProject(dirname(path));
  const root = projectRoot(dirname(path));
  const files = new Map([[path, configText(findings)]]);
  const installation = installationFor(dirname(path), root);
  if (branch !== undefined) {
    const facts = {
      config: relativePath(root, path),
      branch,
      installation,
      hasSubmodules: statOrNothing(join(root, '.gitmodules')) !== undefined,
      upstreams: readConfigFile(path).config?.upstreams.map(({ name }) => name) ?? [],
    };
    files.set(join(root, '.github', 'workflows', 'modelwright.yml'), workflowText(facts));
  }
  return {
    configPath: path,
    mayReplaceConfig: readCodeFile(path) === files.get(path),
    hasPredecessor: requiresPredecessor(dirname(path)),
    files,
    schemaCount: findings.schemas.length,
    language: findings.typescript ? 'typescript' : 'php',
    autoloadStep: autoloadStepFor(findings, dirname(path)),
    frameworkSteps: frameworkStepsFor(findings),
    installation,
  };
}

/** Tells for each file whether it was written. Nothing is overwritten but a first config, by `otherConfig`. */
export function writeSetup({ files, configPath, mayReplaceConfig }: Setup, otherConfig?: string): Map<string, boolean> {
  const write = (path: string, content: string): boolean => {
    if (path !== configPath || otherConfig === undefined) return writeIfAbsent(path, content);
    return (mayReplaceConfig ? overwrite : writeIfAbsent)(path, otherConfig);
  };
  return new Map([...files].map(([path, content]) => [path, write(path, content)]));
}
