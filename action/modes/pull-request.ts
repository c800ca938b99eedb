import { codeSpan } from '../../core/index.ts';
import { Overtaken, Queued } from '../git/remote.ts';
import { type Edit, type PullRequest, PullRequests } from '../github/pull-requests.ts';
import { warn } from '../io/log.ts';
import type { Outcome } from '../outcome.ts';
import { NOTHING } from '../outcome.ts';
import { AutoMerge } from '../review/auto-merge.ts';
import { branchNames } from './branch-names.ts';
import { type Merge, ModelBranch } from './model-branch.ts';
import { changesOnlyOwnModels } from './ownership.ts';
import {
  closingEdit,
  conflictEdit,
  finishingEdit,
  firstBody,
  markersOf,
  type Report,
  reportEdit,
} from './pull-request-body.ts';
import type { PushContext } from './push-context.ts';

const CONFLICT_COMMENT = '<!-- modelwright: conflict -->';

async function present(
  pulls: PullRequests,
  open: PullRequest | undefined,
  report: Report,
  branch: ModelBranch,
  { inputs, progress }: PushContext,
): Promise<[PullRequest, boolean]> {
  const isDecorated = [inputs.labels, inputs.assignees, inputs.reviewers, inputs.teamReviewers].some(
    ({ length }) => length > 0,
  );
  const pull = open ?? (await branch.whileUnmoved(() => pulls.create(firstBody(report, inputs.title, isDecorated))));
  if (!pull) throw new Overtaken();
  progress.outcome = { ...progress.outcome, operation: open ? 'updated' : 'created', pullRequest: pull };
  const { conflict, unfinished } = markersOf(pull);
  const editOf = (current: PullRequest): Edit | undefined => reportEdit(current, report, inputs.title);
  // The body comes first: whatever fails later, it must not call a breaking change safe.
  const isOutdated = editOf(pull) !== undefined;
  if (isOutdated) await branch.whileUnmoved(() => pulls.update(pull, editOf));
  if (conflict !== undefined) await pulls.commentOnce(pull, CONFLICT_COMMENT, 'The conflict is resolved.');
  if (unfinished !== undefined) {
    await pulls.decorate(pull);
    await branch.whileUnmoved(() => pulls.update(pull, finishingEdit));
  }
  return [pull, isOutdated || unfinished !== undefined];
}

async function withdraw(
  pulls: PullRequests,
  open: PullRequest | undefined,
  branch: ModelBranch,
  deletes: boolean,
): Promise<Outcome> {
  const reason = 'The models on the base branch are up to date';
  if (open) await branch.whileUnmoved(() => pulls.update(open, (current) => closingEdit(current, reason)));
  if (deletes) await branch.delete();
  const note = `The models are up to date${open ? ', so the pull request is closed' : ''}.`;
  return { operation: open ? 'closed' : 'none', files: [], changes: [], pullRequest: open, note };
}

async function reportConflict(
  pulls: PullRequests,
  open: PullRequest | undefined,
  branch: ModelBranch,
  { conflicts, added }: Merge,
): Promise<string> {
  const shown = conflicts.slice(0, 20);
  const [other, remedy] = conflicts.some((path) => added.includes(path))
    ? ['the base or with "add-paths"', 'Undo their change to those lines']
    : ['the base', 'Merge the base branch into it by hand'];
  const advice = `${remedy}, or delete the branch to start afresh.`;
  const note = `The branch is left as it is: it has commits of others that conflict with ${other} in ${shown.join(', ')}. ${advice}`;
  warn(note);
  const text = `modelwright cannot update this branch. Its commits conflict with ${other} in:\n\n${shown.map((path) => `- ${codeSpan(path)}`).join('\n')}\n\n${advice}`;
  if (!open) return note;
  await pulls.commentOnce(open, CONFLICT_COMMENT, text);
  if (conflictEdit(open)) await branch.whileUnmoved(() => pulls.update(open, conflictEdit));
  return note;
}

async function keepCurrent(push: PushContext, base: string, name: string): Promise<Outcome> {
  const { inputs, checkout, remote, trees, progress } = push;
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

  let regenerated = await trees.regenerateOn(baseTip);
  const describe = async (): Promise<Pick<Outcome, 'files' | 'changes'>> => ({
    files: await trees.differences(baseTip, regenerated.tree, regenerated.ownPaths),
    changes: await trees.changesSince(baseTip, regenerated),
  });
  let found = await describe();
  if (found.files.length === 0 && !isShared)
    return withdraw(pulls, open, branch, open !== undefined || isLeftOver || (await branch.isSealed()));
  if (found.files.length === 0 && !open) return { ...found, operation: 'none', note: 'The models are up to date.' };
  const declined = open
    ? undefined
    : known.find((pull) => !pull.isMerged && markersOf(pull).content === regenerated.digest);
  if (declined)
    return {
      ...found,
      operation: 'none',
      note: `Pull request ${declined.number} had this content and was closed, so none is opened.`,
    };

  const autoMerge = new AutoMerge(push, pulls, isShared);
  if (!(await autoMerge.withdrawBefore(open, found.changes))) {
    const note = 'The branch is left as it is, because auto-merge could not be withdrawn. Disable it by hand.';
    return { ...found, operation: 'none', pullRequest: open, note };
  }

  let isPushed: boolean;
  try {
    if (isShared) {
      const merge = await branch.merge(regenerated);
      if (!merge.regenerated)
        return {
          ...found,
          operation: 'none',
          pullRequest: open,
          note: await reportConflict(pulls, open, branch, merge),
        };
      const { digest } = regenerated;
      [regenerated, isPushed] = [{ ...merge.regenerated, digest }, merge.isPushed];
      // The branch stays, with the commits of others, though they add nothing to the base.
      if ((await trees.differences(baseTip, regenerated.tree)).length === 0)
        return withdraw(pulls, open, branch, false);
      found = await describe();
    } else {
      isPushed = await branch.replace(regenerated);
    }
  } catch (error) {
    if (!(error instanceof Queued)) throw error;
    const note = `${error.message} The first run after it has left the queue brings the models up to date.`;
    warn(note);
    return { ...found, operation: 'none', pullRequest: open, note };
  }
  progress.outcome = { ...NOTHING, ...found, pullRequest: open, branch: name, sha: branch.sha };
  const report = { ...found, digest: regenerated.digest, edited: trees.edited };
  const [pullRequest, isEdited] = await present(pulls, open, report, branch, push);
  await autoMerge.settle(pullRequest, found.changes, branch.sha);
  const operation = !open ? 'created' : isPushed || isEdited ? 'updated' : 'unchanged';
  return { ...progress.outcome, operation, pullRequest, note: `Pull request ${pullRequest.number} is ${operation}.` };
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
  const [files, { outputs }] = [await branch.changedFiles(), await trees.regenerateOn(baseTip)];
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
