import { dirname } from 'node:path';
import { counted, planSetup, printable, type Setup, writeSetup } from '../core/index.ts';
import { runGit } from './run-git.ts';
import { type CommonFlags, EXIT } from './settings.ts';
import { carryOutSwitch, switchAsJson, tellSwitch } from './switch.ts';
import type { Terminal } from './terminal.ts';

const HOW_TO_INSTALL = {
  composer: 'add modelwright/modelwright to require-dev with Composer',
  npm: 'add modelwright to devDependencies',
};

/** The remote's default branch, else the one that is checked out. */
function mainBranch(): string {
  const targetOf = (ref: string): string | undefined =>
    runGit(process.cwd(), ['symbolic-ref', '--quiet', ref]).stdout?.trim();
  const ref = targetOf('refs/remotes/origin/HEAD') || targetOf('HEAD') || 'main';
  return ref.replace(/^refs\/(heads|remotes\/origin)\//, '');
}

export interface InitFlags extends CommonFlags {
  readonly workflow?: boolean;
  /** The old generator's script, or true to seek it. */
  readonly switch?: string | true;
}

function tellFirstSteps(setup: Setup, terminal: Terminal): void {
  const found =
    setup.schemaCount === 0
      ? 'Found no schema yet: put some into schemas/.'
      : `Found ${counted(setup.schemaCount, 'schema file')}.`;
  terminal.say(
    `${found} Next, run "modelwright generate" to write ${setup.language === 'php' ? 'PHP' : 'TypeScript'} models.`,
  );
  if (setup.autoloadStep) terminal.say(printable(setup.autoloadStep));
  for (const step of setup.frameworkSteps) terminal.say(printable(step));
  if (setup.hasPredecessor)
    terminal.say(
      'This project uses php-json-schema-model-generator. To keep its settings and class names, first run "modelwright init --switch", which replaces this config.',
    );
}

export async function init({ config, workflow, switch: script }: InitFlags, terminal: Terminal): Promise<number> {
  const setup = planSetup(process.cwd(), config, workflow ? mainBranch() : undefined);
  terminal.base = dirname(setup.configPath);
  const switched =
    script === undefined ? undefined : await carryOutSwitch(setup, script === true ? undefined : script, terminal);
  const files = [...(switched?.files ?? writeSetup(setup))].map(([path, written]) => ({
    path: terminal.path(path),
    written,
  }));
  terminal.emit({ files, schemas: setup.schemaCount, ...(switched && switchAsJson(switched, terminal)) });
  for (const { path, written } of files)
    terminal.say(written ? `Wrote ${path}.` : `${path} exists and is left as it is.`);
  if (switched) tellSwitch(switched, terminal);
  else if (files[0]?.written) tellFirstSteps(setup, terminal);
  const { isInstalled, ecosystem, packagePath } = setup.installation;
  if (files[1]?.written && !isInstalled)
    terminal.say(
      `The workflow runs the copy in ${packagePath}: ${HOW_TO_INSTALL[ecosystem]}, and commit the lock file.`,
    );
  if (files[1]?.written) terminal.say("In the repository's settings, allow GitHub Actions to create pull requests.");
  return switched?.errors.length ? EXIT.error : EXIT.fine;
}
