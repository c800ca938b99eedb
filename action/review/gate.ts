import { context } from '@actions/github';
import { isBreaking } from '../../core/index.ts';
import { connect } from '../github/client.ts';
import { type Issue, includesLabel, labelsOf } from '../github/labels.ts';
import type { Inputs } from '../io/inputs.ts';
import { fail, log } from '../io/log.ts';
import { type Outcome, reportIn } from '../outcome.ts';
import { unlessRefused } from './refusal.ts';

/** The labels of the pull request that has the changes, as they are now: a job that is run again gets the old event. */
async function currentLabels({ token }: Inputs, { review, pullRequest }: Outcome): Promise<readonly string[]> {
  const read = (issue: Issue): Promise<string[] | undefined> =>
    unlessRefused('read the labels', () => labelsOf(connect(token), issue));
  const trigger = review?.comparison?.trigger;
  if (trigger)
    return (token === '' ? undefined : await read({ ...context.repo, issue_number: trigger.number })) ?? trigger.labels;
  if (!review?.repository || !pullRequest) return [];
  return (await read({ ...review.repository, issue_number: pullRequest.number })) ?? [];
}

/** Fails the step for a breaking change that nobody has accepted, and where it cannot tell if there is one. */
export async function enforceGate(inputs: Inputs, outcome: Outcome): Promise<void> {
  const { failOnBreaking, acceptLabel } = inputs;
  if (!failOnBreaking) return;
  if (outcome.review?.obstacle) return fail(`"fail-on-breaking" is set. ${outcome.review.obstacle}`);
  if (!reportIn(outcome).changes.some(isBreaking)) return;
  const problem = 'A change breaks code or rejects data, and "fail-on-breaking" is set.';
  if (acceptLabel === undefined) return fail(problem);
  if (includesLabel(await currentLabels(inputs, outcome), acceptLabel))
    return log(`The label "${acceptLabel}" accepts the breaking changes.`);
  fail(`${problem} To accept it, give the pull request the label "${acceptLabel}".`);
}
