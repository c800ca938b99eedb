import { codeSpan } from '../../core/index.ts';
import { causingCommits } from '../git/causing-commits.ts';
import { addingInputs } from '../git/edited-files.ts';
import { Overtaken, Queued } from '../git/remote.ts';
import type { Edit, PullRequest } from '../github/pull-requests.ts';
import { warn } from '../io/log.ts';
import { NOTHING, type Outcome } from '../outcome.ts';
import { AutoMerge } from '../review/auto-merge.ts';
import { upstreamSteps } from '../upstreams/steps.ts';
import type { Decision } from './decide.ts';
import type { Merge } from './model-branch.ts';
import { type Difference, differenceFrom, type Observation } from './observe.ts';
import {
  closingEdit,
  conflictEdit,
  defaultTitle,
  finishingEdit,
  firstBody,
  markersOf,
  type Report,
  reportEdit,
} from './pull-request-body.ts';
import type { PushContext } from './push-context.ts';

const CONFLICT_COMMENT = '<!-- modelwright: conflict -->';

async function present(
  { inputs, progress }: PushContext,
  { pulls, open, branch }: Observation,
  report: Report,
  title: string,
): Promise<{ pullRequest: PullRequest; isEdited: boolean }> {
  const isDecorated = [inputs.labels, inputs.assignees, inputs.reviewers, inputs.teamReviewers].some(
    ({ length }) => length > 0,
  );
  const pull = open ?? (await branch.whileUnmoved(() => pulls.create(title, firstBody(report, title, isDecorated))));
  if (!pull) throw new Overtaken();
  progress.outcome = { ...progress.outcome, operation: open ? 'updated' : 'created', pullRequest: pull };
  const { conflict, unfinished } = markersOf(pull);
  const editOf = (current: PullRequest): Edit | undefined => reportEdit(current, report, title);
  // The body comes first: whatever fails later, it must not call a breaking change safe.
  const isOutdated = editOf(pull) !== undefined;
  if (isOutdated) await branch.whileUnmoved(() => pulls.update(pull, editOf));
  if (conflict !== undefined) await pulls.commentOnce(pull, CONFLICT_COMMENT, 'The conflict is resolved.');
  if (unfinished !== undefined) {
    await pulls.decorate(pull);
    await branch.whileUnmoved(() => pulls.update(pull, finishingEdit));
  }
  return { pullRequest: pull, isEdited: isOutdated || unfinished !== undefined };
}

async function withdraw({ pulls, open, branch }: Observation, deletesBranch: boolean): Promise<Outcome> {
  const reason = 'The models on the base branch are up to date';
  if (open) await branch.whileUnmoved(() => pulls.update(open, (current) => closingEdit(current, reason)));
  if (deletesBranch) await branch.delete();
  const note = `The models are up to date${open ? ', so the pull request is closed' : ''}.`;
  return { operation: open ? 'closed' : 'none', files: [], changes: [], pullRequest: open, note };
}

async function reportConflict(
  { inputs }: PushContext,
  { pulls, open, branch }: Observation,
  { conflicts, added }: Merge,
): Promise<string> {
  const shown = conflicts.slice(0, 20);
  const concernsAdded = conflicts.some((path) => added.includes(path));
  const other = concernsAdded ? `the base or with ${addingInputs(inputs)}` : 'the base';
  const remedy = concernsAdded ? 'Undo their change to those lines' : 'Merge the base branch into it by hand';
  const advice = `${remedy}, or delete the branch to start afresh.`;
  const note = `The branch is left as it is: it has commits of others that conflict with ${other} in ${shown.join(', ')}. ${advice}`;
  warn(note);
  const text = `modelwright cannot update this branch. Its commits conflict with ${other} in:\n\n${shown.map((path) => `- ${codeSpan(path)}`).join('\n')}\n\n${advice}`;
  if (!open) return note;
  await pulls.commentOnce(open, CONFLICT_COMMENT, text);
  if (conflictEdit(open)) await branch.whileUnmoved(() => pulls.update(open, conflictEdit));
  return note;
}

function leave({ difference, open }: Observation, note: string): Outcome {
  return { ...difference, operation: 'none', pullRequest: open, note };
}

/** Opens or updates the pull request, once the branch has the models. */
async function propose(
  push: PushContext,
  observed: Observation,
  autoMerge: AutoMerge,
  difference: Difference,
  isPushed: boolean,
): Promise<Outcome> {
  const { inputs, git, remote, trees, progress } = push;
  const { pulls, open, branch, baseTip, regenerated } = observed;
  progress.outcome = { ...NOTHING, ...difference, pullRequest: open, branch: branch.name, sha: branch.sha };
  const steps = await upstreamSteps(git, inputs, baseTip, regenerated);
  const report = { ...difference, digest: regenerated.digest, edited: trees.edited, commits: [], steps };
  const title = inputs.title ?? defaultTitle(report);
  // Finding the commits may take a fetch.
  const hasNews = !open || reportEdit(open, report, title) !== undefined;
  const commits = hasNews ? await causingCommits(git, remote, { name: pulls.base, tip: baseTip }, regenerated) : [];
  const { pullRequest, isEdited } = await present(push, observed, { ...report, commits }, title);
  await autoMerge.settle(pullRequest, difference.changes, branch.sha);
  const operation = !open ? 'created' : isPushed || isEdited ? 'updated' : 'unchanged';
  return { ...progress.outcome, operation, pullRequest, note: `Pull request ${pullRequest.number} is ${operation}.` };
}

async function replace(push: PushContext, observed: Observation, autoMerge: AutoMerge): Promise<Outcome> {
  const isPushed = await observed.branch.replace(observed.regenerated);
  return propose(push, observed, autoMerge, observed.difference, isPushed);
}

async function merge(push: PushContext, observed: Observation, autoMerge: AutoMerge): Promise<Outcome> {
  const { branch, baseTip } = observed;
  const merged = await branch.merge(observed.regenerated);
  const { regenerated, isPushed } = merged;
  if (!regenerated) return leave(observed, await reportConflict(push, observed, merged));
  // The branch stays, with the commits of others, though they add nothing to the base.
  if ((await push.trees.differences(baseTip, regenerated.tree)).length === 0) return withdraw(observed, false);
  return propose(push, observed, autoMerge, await differenceFrom(push, baseTip, regenerated), isPushed);
}

/** A target that `only` leaves out may read an updated copy, too. */
function reachesOtherTargets({ inputs: { only, update } }: PushContext, { regenerated }: Observation): boolean {
  const { targets } = regenerated.generation.project.config;
  return update.length > 0 && only.length > 0 && targets.some(({ name }) => !only.includes(name));
}

export async function act(push: PushContext, observed: Observation, decision: Decision): Promise<Outcome> {
  if (decision.action === 'leave') return leave(observed, decision.note);
  if (decision.action === 'withdraw') return withdraw(observed, decision.deletesBranch);
  const autoMerge = new AutoMerge(push, observed.pulls, observed.isShared || reachesOtherTargets(push, observed));
  if (!(await autoMerge.withdrawBefore(observed.open, observed.difference.changes)))
    return leave(
      observed,
      'The branch is left as it is, because auto-merge could not be withdrawn. Disable it by hand.',
    );
  try {
    return await (decision.action === 'merge' ? merge : replace)(push, observed, autoMerge);
  } catch (error) {
    if (!(error instanceof Queued)) throw error;
    const note = `${error.message} The first run after it has left the queue brings the models up to date.`;
    warn(note);
    return leave(observed, note);
  }
}
