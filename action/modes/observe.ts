import type { RegeneratedTree } from '../git/tree-builder.ts';
import { type PullRequest, PullRequests } from '../github/pull-requests.ts';
import type { Outcome } from '../outcome.ts';
import { ModelBranch } from './model-branch.ts';
import type { PushContext } from './push-context.ts';

export type Difference = Pick<Outcome, 'files' | 'changes' | 'caveat'>;

/** What a run finds before it changes anything on the server. */
export interface Observation {
  readonly pulls: PullRequests;
  readonly branch: ModelBranch;
  readonly baseTip: string;
  /** The pull requests of the branch, the newest first. */
  readonly known: readonly PullRequest[];
  readonly open: PullRequest | undefined;
  /** The branch is as it was when its pull request was merged. */
  readonly isLeftOver: boolean;
  /** People have commits on the branch. */
  readonly isShared: boolean;
  /** The tip of the branch is a commit of the Action's. */
  readonly isSealed: boolean;
  /** The base with current models. */
  readonly regenerated: RegeneratedTree;
  readonly difference: Difference;
  /** The base lacks nothing that `open-when` takes for a reason to open a pull request. */
  readonly isBaseCurrent: boolean;
}

export async function differenceFrom(
  { trees }: PushContext,
  baseTip: string,
  regenerated: RegeneratedTree,
): Promise<Difference> {
  return {
    files: await trees.differences(baseTip, regenerated.tree, regenerated.ownPaths),
    ...(await trees.changesSince(baseTip, regenerated)),
  };
}

export async function observe(push: PushContext, base: string, name: string): Promise<Observation> {
  const { inputs, checkout, remote, trees } = push;
  // The branch is read before the base: whatever a newer run pushes after this breaks the lease.
  const tip = await remote.tipOf(name);
  // The base as it is now counts, not the checkout: a newer commit may have started no run.
  const baseTip = await remote.requireTipOf(base);
  const pulls = new PullRequests(checkout.repository, inputs, base, name);
  const branch = new ModelBranch(push, name, tip, base, baseTip);
  const known = await pulls.list();
  const open = known.find(({ isOpen }) => isOpen);
  const isLeftOver = !open && known.some(({ isMerged, head }) => isMerged && head === tip);
  const isShared = !isLeftOver && (await branch.hasForeignWork());
  const isSealed = await branch.isSealed();
  const regenerated = await trees.regenerateOn(baseTip);
  const difference = await differenceFrom(push, baseTip, regenerated);
  const added = new Set(inputs.openWhen === 'models-change' ? regenerated.added : []);
  const isBaseCurrent = difference.files.every((path) => added.has(path));
  return {
    pulls,
    branch,
    baseTip,
    known,
    open,
    isLeftOver,
    isShared,
    isSealed,
    regenerated,
    difference,
    isBaseCurrent,
  };
}
