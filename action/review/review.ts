import { context } from '@actions/github';
import { Failure } from '../failure.ts';
import type { Generation } from '../generation.ts';
import type { Repository } from '../git/checkout.ts';
import { connect } from '../github/client.ts';
import type { Inputs } from '../io/inputs.ts';
import { warn } from '../io/log.ts';
import type { PushContext } from '../modes/push-context.ts';
import type { Outcome } from '../outcome.ts';
import { keepComment } from './comment.ts';
import { type Comparison, compareWithBase } from './comparison.ts';
import { keepLabel } from './impact-label.ts';
import { unlessRefused } from './refusal.ts';
import { type Scope, scopeOf } from './scope.ts';

/** What a run has to tell the reviewers of pull requests. */
export interface Review {
  readonly scope: Scope;
  readonly comparison?: Comparison | undefined;
  /** Why there is no comparison, though the run is for a pull request. */
  readonly obstacle?: string;
  /** Where the Action's own pull request is. */
  readonly repository?: Repository;
}

/** `generation` is that of the checkout. */
export async function reviewOf(inputs: Inputs, generation: Generation): Promise<Review> {
  const scope = scopeOf(inputs, generation.configPath);
  try {
    return { scope, comparison: await compareWithBase(inputs, generation) };
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    const obstacle = `The pull request could not be compared with its base. ${error.message}`;
    warn(obstacle);
    return { scope, obstacle };
  }
}

type PushingMode = (push: PushContext) => Promise<Outcome>;

export function withReview(mode: PushingMode): PushingMode {
  return async (push) => {
    const outcome = await mode(push);
    const review = await reviewOf(push.inputs, await push.trees.local());
    return { ...outcome, review: { ...review, repository: push.checkout.repository } };
  };
}

/** Sets the comment and the labels. */
export async function publishReview(inputs: Inputs, { review, pullRequest, branch, changes }: Outcome): Promise<void> {
  if (!review) return;
  const { scope, comparison, repository } = review;
  const { token, comment, impactLabels } = inputs;
  if (comparison) {
    const issue = { ...context.repo, issue_number: comparison.trigger.number };
    if (impactLabels)
      await unlessRefused('set the label', () => keepLabel(connect(token), issue, scope, comparison.changes));
    if (comment)
      await unlessRefused('comment, so the report is only in the summary', () =>
        keepComment(connect(token), issue, scope, comparison),
      );
  }
  // Without a branch in the outcome, the Action's pull request does not hold these changes.
  if (impactLabels && repository && pullRequest && branch !== undefined) {
    const issue = { ...repository, issue_number: pullRequest.number };
    await unlessRefused('set the label', () => keepLabel(connect(token), issue, scope, changes));
  }
}
