import { counted, planSetup, printable, writeSetup } from '../core/index.ts';
import { runGit } from './run-git.ts';
import { EXIT } from './settings.ts';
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

export function init(config: string | undefined, withWorkflow: boolean, terminal: Terminal): number {
  const setup = planSetup(process.cwd(), config, withWorkflow ? mainBranch() : undefined);
  const files = [...writeSetup(setup)].map(([path, written]) => ({ path: terminal.path(path), written }));
  terminal.emit({ files, schemas: setup.schemaCount });
  for (const { path, written } of files)
    terminal.say(written ? `Wrote ${path}.` : `${path} exists and is left as it is.`);
  if (files[0]?.written) {
    const found =
      setup.schemaCount === 0
        ? 'Found no schema yet: put some into schemas/.'
        : `Found ${counted(setup.schemaCount, 'schema file')}.`;
    terminal.say(
      `${found} Next, run "modelwright generate" to write ${setup.language === 'php' ? 'PHP' : 'TypeScript'} models.`,
    );
    if (setup.autoloadStep) terminal.say(printable(setup.autoloadStep));
    for (const step of setup.frameworkSteps) terminal.say(printable(step));
  }
  const { isInstalled, ecosystem, packagePath } = setup.installation;
  if (files[1]?.written && !isInstalled)
    terminal.say(
      `The workflow runs the copy in ${packagePath}: ${HOW_TO_INSTALL[ecosystem]}, and commit the lock file.`,
    );
  if (files[1]?.written) terminal.say("In the repository's settings, allow GitHub Actions to create pull requests.");
  return EXIT.fine;
}
