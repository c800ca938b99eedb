import { createHash } from 'node:crypto';
import { posix } from 'node:path';
import { CONFIG_NAMES, relativePath } from '../../core/index.ts';
import { Failure } from '../failure.ts';
import { refuseFork } from '../git/checkout.ts';
import type { PushContext } from './push-context.ts';

export interface BranchNames {
  readonly base: string;
  readonly branch: string;
  /** The name that release 0.1.0 gave the branch, if that is another. */
  readonly former: string | undefined;
}

function slug(text: string): string {
  return text.replace(/[^\p{L}\p{N}_-]+/gu, '-').replace(/^-+|-+$/g, '');
}

/** Empty for the usual config at the top. A hash keeps apart the paths that would give one slug, as `a/b` and `a-b` do. */
export function suffixFor(configPath: string): string {
  const isUsual = CONFIG_NAMES.some((name) => name === posix.basename(configPath));
  const path = isUsual ? posix.dirname(configPath) : configPath;
  if (path === '.') return '';
  const hash =
    /^[a-z\d/]+$/.test(path) && isUsual ? '' : `-${createHash('sha256').update(path).digest('hex').slice(0, 6)}`;
  return `--${slug(path.replace(/\.ya?ml$/, ''))}${hash}`;
}

export async function branchNames({ inputs, checkout, git, trees }: PushContext): Promise<BranchNames> {
  if (inputs.base === undefined) refuseFork(checkout);
  const base = inputs.base ?? checkout.branch;
  if (base === undefined) throw new Failure('This run is on no branch: set the input "base".');
  if (inputs.branch === base)
    throw new Failure(`The inputs "branch" and "base" are both "${base}". To commit to it, use "mode: commit".`);
  const { root, configPath } = await trees.local();
  const targets = inputs.only.map((name) => `-${name.replace(/[^\p{L}\p{N}_-]+/gu, '-')}`).sort();
  const shared = `modelwright/${base}${targets.join('')}`;
  const upstreams = inputs.update.length === 0 ? '' : ['--update', ...inputs.update].join('--');
  const branch = inputs.branch ?? shared + suffixFor(relativePath(root, configPath)) + upstreams;
  for (const name of [base, branch]) {
    if (!(await git.holds(['check-ref-format', `refs/heads/${name}`])))
      throw new Failure(`"${name}" is not a valid branch name.`);
  }
  const isRenamed = inputs.branch === undefined && upstreams === '' && branch !== shared;
  return { base, branch, former: isRenamed ? shared : undefined };
}
