import { codeSpan } from '../../core/index.ts';
import { type PullRequest, PullRequests } from '../github/pull-requests.ts';
import type { Outcome } from '../outcome.ts';
import { act } from './act.ts';
import { branchNames } from './branch-names.ts';
import { decide } from './decide.ts';
import { ModelBranch } from './model-branch.ts';
import { observe } from './observe.ts';
import { changesOnlyOwnModels } from './ownership.ts';
import { closingEdit } from './pull-request-body.ts';
import type { PushContext } from './push-context.ts';

async function keepCurrent(push: PushContext, base: string, name: string): Promise<Outcome> {
  const observed = await observe(push, base, name);
  return act(push, observed, decide(observed));
}

/** The open pull request of this config on the branch that all configs once shared. */
async function formerPullRequest(
  push: PushContext,
  base: string,
  name: string,
): Promise<{ pulls: PullRequests; open: PullRequest; branch: ModelBranch } | undefined> {
  const { inputs, checkout, remote, trees } = push;
  const tip = await remote.tipOf(name);
  if (tip === undefined) return undefined;
  const pulls = new PullRequests(checkout.repository, inputs, base, name);
  const open = (await pulls.list()).find(({ isOpen }) => isOpen);
  if (!open) return undefined;
  const baseTip = await remote.requireTipOf(base);
  const branch = new ModelBranch(push, name, tip, base, baseTip);
  const files = await branch.changedFiles();
  const { outputs } = await trees.regenerateOn(baseTip);
  return (await changesOnlyOwnModels(push, tip, files, outputs)) ? { pulls, open, branch } : undefined;
}

/** Keeps one pull request with the regenerated models. */
export async function pullRequestMode(push: PushContext): Promise<Outcome> {
  const { base, branch, former: formerName } = await branchNames(push);
  const former = formerName === undefined ? undefined : await formerPullRequest(push, base, formerName);
  // With commits of others on it, it stays this config's pull request until it is closed.
  if (former && (await former.branch.hasForeignWork())) return keepCurrent(push, base, former.branch.name);
  const outcome = await keepCurrent(push, base, branch);
  push.progress.outcome = outcome;
  if (former) {
    const reason = `This config has its own branch now, ${codeSpan(branch)}`;
    await former.branch.whileUnmoved(() => former.pulls.update(former.open, (current) => closingEdit(current, reason)));
    await former.branch.delete();
  }
  return outcome;
}
