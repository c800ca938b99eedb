import { Failure } from '../failure.ts';
import { refuseFork } from '../git/checkout.ts';
import { pathspecs } from '../git/git.ts';
import type { Outcome } from '../outcome.ts';
import { NOTHING } from '../outcome.ts';
import type { PushContext } from './push-context.ts';

/** Commits the models on top of the branch as it is now, never with force. */
export async function commitMode({
  inputs,
  checkout,
  git,
  remote,
  trees,
  publish,
  progress,
}: PushContext): Promise<Outcome> {
  refuseFork(checkout);
  const { branch: current, trigger: pull } = checkout;
  // Under `pull_request_target`, it is the base that is checked out.
  const branch: string | undefined = (pull?.state !== 'closed' && pull?.head?.ref) || current;
  if (branch === undefined) throw new Failure('"mode: commit" needs a branch, and this run has none.');
  await trees.local();
  const tip = await remote.requireTipOf(branch);
  const regenerated = await trees.regenerateOn(tip);
  const files = await trees.differences(tip, regenerated.tree);
  const report = await trees.changesSince(tip, regenerated);
  if (files.length === 0) return { ...NOTHING, ...report };

  const sha = await publish({
    branch,
    expected: tip,
    parents: [tip],
    regenerated,
    message: `${inputs.commitMessage}\n`,
  });
  progress.outcome = { operation: 'none', files, ...report, branch, sha, note: `Committed the models to ${branch}.` };
  // Later steps of the job then find a clean checkout of the new commit.
  const now =
    branch === current && (await git.line(['rev-parse', 'HEAD'])) === tip ? await remote.tipOf(branch) : undefined;
  if (now !== undefined && (await trees.differences(now, regenerated.tree)).length === 0) {
    await git.run(['update-ref', 'HEAD', now, tip]);
    await git.run(['reset', '--quiet', '--pathspec-from-file=-', '--pathspec-file-nul'], {
      input: pathspecs(files).slice(1).join('\0'),
    });
  }
  return progress.outcome;
}
