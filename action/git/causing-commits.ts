import { Failure } from '../failure.ts';
import { type Git, pathspecs } from './git.ts';
import { InputFiles } from './input-files.ts';
import type { Remote } from './remote.ts';
import type { RegeneratedTree } from './tree-builder.ts';
import { isBelow, isLinkOrSubmodule } from './tree-entries.ts';

export interface Commit {
  readonly id: string;
  readonly subject: string;
}

const MAX_EXAMINED = 1000;

/** Those of the commits that change an input. A merge shows no change, nor does a commit at which history is cut off. */
async function changingInputs(git: Git, commits: readonly Commit[], inputFiles: InputFiles): Promise<Commit[]> {
  if (commits.length === 0) return [];
  const input = commits.map(({ id }) => `${id}\n`).join('');
  const output = await git.run(['diff-tree', '--stdin', '-r', '-z', '--no-renames'], { input });
  const changing = new Set<string>();
  let current = '';
  for (const [, id, oldMode = '', newMode = '', path = ''] of output.matchAll(
    /(\w+)\0|:(\d+) (\d+) [^\0]*\0([^\0]*)\0/g,
  )) {
    const mayHoldFiles = [oldMode, newMode].some(isLinkOrSubmodule);
    if (id !== undefined) current = id;
    else if (!isBelow(path, inputFiles.outputs) && inputFiles.include({ path, mayHoldFiles })) changing.add(current);
  }
  return commits.filter(({ id }) => changing.has(id));
}

/**
 * The commits of the base that have changed a schema or the config since an output last changed, the newest first.
 * They are not worth a whole history or a failure: a shallow checkout is deepened once, and what it still lacks is left out.
 */
export async function causingCommits(
  git: Git,
  remote: Remote,
  base: { readonly name: string; readonly tip: string },
  { generation, outputs }: RegeneratedTree,
): Promise<Commit[]> {
  const lastGenerated = (): Promise<string> => git.line(['rev-list', '-1', base.tip, ...pathspecs(outputs)]);
  try {
    // The commit at which history is cut off seems to add every file.
    if (!(await git.holds(['rev-parse', '--verify', '--quiet', `${await lastGenerated()}^`])))
      await remote.deepenOnce(base.name);
    const since = await lastGenerated();
    if (since === '') return [];
    const listing = ['rev-list', '--topo-order', `--max-count=${MAX_EXAMINED}`, '--format=subject %s'];
    const log = await git.run([...listing, `${since}..${base.tip}`, '--']);
    const commits = Array.from(log.matchAll(/commit (\w+)\nsubject ([^\n]*)/g), ([, id = '', subject = '']) => ({
      id,
      subject,
    }));
    return await changingInputs(git, commits, new InputFiles(generation));
  } catch (error) {
    if (error instanceof Failure) return [];
    throw error;
  }
}
