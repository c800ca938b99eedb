import { context } from '@actions/github';
import {
  baselinesFrom,
  type ChangeReport,
  codeSpan,
  committedState,
  type EarlierState,
  markdownReport,
} from '../../core/index.ts';
import { type Generation, reportOn, trackedFiles } from '../generation.ts';
import { openCheckout, repositoryName } from '../git/checkout.ts';
import type { Git } from '../git/git.ts';
import { Remote } from '../git/remote.ts';
import { generatedIn } from '../git/tree-entries.ts';
import type { Inputs } from '../io/inputs.ts';
import { baseCommit } from './base-commit.ts';
import { type Trigger, triggeringPullRequest } from './trigger.ts';

/** What the pull request that started the run changes in the models, whether or not it has regenerated them. */
export interface Comparison extends ChangeReport {
  readonly trigger: Trigger;
}

function stateAt(git: Git, remote: Remote, commit: string): EarlierState {
  return committedState(
    {
      root: git.folder,
      present: 'HEAD',
      attempt: (args) => git.attempt(args),
      run: (args) => git.run(args),
      hasModelsIn: async (folder) => (await generatedIn(git, remote, commit, [folder])).length > 0,
    },
    commit,
  );
}

/** Nothing if the run, or its checkout, is not of a pull request. */
export async function compareWithBase(inputs: Inputs, generation: Generation): Promise<Comparison | undefined> {
  const trigger = triggeringPullRequest();
  if (!trigger) return undefined;
  const { git, repository } = await openCheckout(inputs);
  const origin = repositoryName(repository);
  const home = repositoryName(context.repo);
  if (origin !== home && origin !== trigger.source) return undefined;
  // A fork's own copy of the base branch may be far behind.
  const { owner, repo } = context.repo;
  const remote = new Remote(git, origin === home ? 'origin' : `${context.serverUrl}/${owner}/${repo}`);
  const commit = await baseCommit(git, remote, trigger);
  if (commit === undefined) return undefined;
  const state = stateAt(git, remote, commit);
  const baselineOf = await baselinesFrom(generation.plan, () => state);
  return { trigger, ...(await reportOn(generation, baselineOf, () => trackedFiles(git))) };
}

export function comparisonReport({ trigger, changes, caveat }: Comparison, limit: number): string {
  const subject = `${codeSpan(trigger.head.slice(0, 7))} compared with ${codeSpan(trigger.base)}`;
  return `${markdownReport(changes, limit, caveat)}\n\n${subject}.`;
}
