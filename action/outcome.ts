import type { ChangeReport } from '../core/index.ts';
import type { PullRequest } from './github/pull-requests.ts';
import type { Review } from './review/review.ts';

export interface Outcome extends ChangeReport {
  readonly operation: 'created' | 'updated' | 'unchanged' | 'closed' | 'none';
  /** The generated files that differ, from the top of the repository. */
  readonly files: readonly string[];
  readonly pullRequest?: PullRequest | undefined;
  /** The branch that holds the new models, and its tip. */
  readonly branch?: string | undefined;
  readonly sha?: string | undefined;
  /** What happened, as one sentence of plain text. */
  readonly note: string;
  readonly review?: Review;
}

/** On a pull request, what it changes against its base. Otherwise what regenerating changes. */
export function reportIn(outcome: Outcome): ChangeReport {
  return outcome.review?.comparison ?? outcome;
}

export const NOTHING: Outcome = { operation: 'none', files: [], changes: [], note: 'The models are up to date.' };

/** What a run has done so far. It outlasts a round that starts over, and a failure. */
export interface Progress {
  outcome: Outcome;
}
