import { dirname, join, posix, resolve } from 'node:path';
import type { Integration, Language } from '../config/types.ts';
import { writeIfAbsent } from '../output/new-file.ts';
import { projectRoot, statOrNothing } from '../source/files.ts';
import { missingPsr4Entry } from '../source/project/autoload.ts';
import { CONFIG_NAMES, findConfigFile } from '../source/project/config-file.ts';
import { detectProject, type Findings } from '../source/project/detect-project.ts';
import { type Installation, installationFor } from '../source/project/installation.ts';
import { unique } from '../support/collections.ts';
import { relativePath } from '../support/paths.ts';
import { workflowText } from './workflow.ts';
import { scalar } from './yaml-scalar.ts';

export interface Setup {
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

/** For each schema, the outermost folder that holds nothing but schemas; else the file. */
function sourcesFor({ schemas, otherFiles }: Findings): string[] {
  const widest = (path: string): string => {
    const folder = posix.dirname(path);
    const isPure = folder !== '.' && !otherFiles.some((other) => other.startsWith(`${folder}/`));
    const isOwnFolder =
      schemas.some((schema) => posix.dirname(schema) === folder) || /schema/i.test(posix.basename(folder));
    return isPure && isOwnFolder ? widest(folder) : path;
  };
  return schemas.length > 0 ? unique(schemas.map(widest)) : ['schemas'];
}

function phpDestination({ autoload }: Findings): { namespace: string; output: string } {
  const { namespace, folder } = autoload ?? { namespace: 'App\\', folder: 'src' };
  return { namespace: `${namespace}Model`, output: posix.join(folder, 'Model') };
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

function apiOptions({ callsVendors }: Findings): string {
  return `    # A class for each operation, and a client:
    operations: true
    # For somebody else's API. It reads responses tolerantly, and checks what you send strictly:
    ${callsVendors ? '' : '# '}tolerant: responses
    # Your side of the API, client or server. A server gets no client, and the change report passes over what cannot hurt you:
    # role: client
`;
}

function configText(findings: Findings): string {
  const { namespace, output } = phpDestination(findings);
  const { typescript, integrations } = findings;
  const destination = typescript
    ? [
        'output: src/models',
        'language: typescript',
        `importExtension: ${typescript.importExtension} # js, none, or ts to run without a build`,
      ]
    : [
        `output: ${scalar(output)}`,
        `namespace: ${scalar(namespace)}`,
        integrations.length > 0 ? `integrations: [${integrations.join(', ')}]` : '# language: typescript',
      ];
  const sources = sourcesFor(findings).map(scalar);
  return `# Paths are relative to this file. Run "modelwright generate" to write the models.
edition: 2
targets:
  models:
    # A folder, file, glob or URL, or a list of them.
    source:${sources.length === 1 ? ` ${sources[0]}` : sources.map((source) => `\n      - ${source}`).join('')}
    # Sub-folders of the source become sub-folders and sub-namespaces here.
${destination.map((line) => `    ${line}`).join('\n')}
    # Let faults pass in schemas that you do not own:
    # strictness: lenient
${findings.hasDescription ? apiOptions(findings) : ''}`;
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
    };
    files.set(join(root, '.github', 'workflows', 'modelwright.yml'), workflowText(facts));
  }
  return {
    files,
    schemaCount: findings.schemas.length,
    language: findings.typescript ? 'typescript' : 'php',
    autoloadStep: autoloadStepFor(findings, dirname(path)),
    frameworkSteps: frameworkStepsFor(findings),
    installation,
  };
}

/** Overwrites nothing. Tells for each file whether it was written. */
export function writeSetup({ files }: Setup): Map<string, boolean> {
  return new Map([...files].map(([path, content]) => [path, writeIfAbsent(path, content)]));
}
