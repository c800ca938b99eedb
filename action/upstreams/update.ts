import { join } from 'node:path';
import {
  type Config,
  describeStep,
  realPath,
  recordPath,
  relativePath,
  type Upstream,
  updateUpstreams,
} from '../../core/index.ts';
import { Failure } from '../failure.ts';
import { failOnErrors, openIn } from '../generation.ts';
import { editedAt } from '../git/edited-files.ts';
import { type Git, gitFailure } from '../git/git.ts';
import type { Inputs } from '../io/inputs.ts';
import { log } from '../io/log.ts';

/** Those that the input `update` names. */
export function selectedUpstreams({ upstreams }: Config, { update }: Inputs): Upstream[] {
  return upstreams.filter(({ name }) => update.includes('all') || update.includes(name));
}

/** Updates the copies in the workspace, and gives the files that changed. Paths count from `root`. */
export async function updateCopies(root: string, folder: string, inputs: Inputs): Promise<string[]> {
  if (inputs.update.length === 0) return [];
  const { config } = openIn(root, folder, inputs).project;
  const result = await updateUpstreams(config, inputs.update.includes('all') ? [] : inputs.update);
  failOnErrors(result, config.folder, root);
  for (const { name, from, to, files } of result.upstreams)
    log(`The copy of ${name} is ${files.length > 0 ? `updated ${describeStep(from, to)}` : 'up to date'}.`);
  const files = result.upstreams.flatMap((upstream) => upstream.files);
  return files.map(({ path }) => relativePath(root, join(config.folder, path)));
}

/** The files of the selected copies that differ from HEAD's. `changed` is what `updateCopies` gave. */
export async function copiesToCommit(
  git: Git,
  config: Config,
  inputs: Inputs,
  changed: readonly string[],
): Promise<string[]> {
  const upstreams = selectedUpstreams(config, inputs);
  if (upstreams.length === 0) return [];
  const inRepository = (path: string): string => relativePath(git.folder, path);
  const linked = upstreams.find(({ into }) => realPath(into) !== into);
  if (linked) throw new Failure(`The copy in ${inRepository(linked.into)} cannot be committed: it lies behind a link.`);
  const owned = upstreams.flatMap((upstream) => {
    const { into, record } = upstream;
    const names = typeof record === 'string' ? [] : [...record.files.keys()];
    return [recordPath(upstream), ...names.map((name) => join(into, name))].map(inRepository);
  });
  const args = ['check-ignore', '-z', '--stdin'];
  const { status, stdout, stderr } = await git.attempt(args, { input: owned.map((path) => `./${path}\0`).join('') });
  if (status > 1) throw gitFailure(args, stderr);
  if (status === 0)
    throw new Failure(
      `Git ignores ${stdout.slice('./'.length, stdout.indexOf('\0'))}, so the copy cannot be committed. Take it out of .gitignore.`,
    );
  const own = new Set([...owned, ...changed]);
  const specs = upstreams.map(({ into }) => `:(top,literal)${inRepository(into)}`);
  return (await editedAt(git, specs)).filter((path) => own.has(path));
}
