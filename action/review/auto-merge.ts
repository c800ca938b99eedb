import type { Change } from '../../core/index.ts';
import { connect, type Octokit } from '../github/client.ts';
import { mergeMethodFor } from '../github/merge-method.ts';
import type { PullRequest, PullRequests } from '../github/pull-requests.ts';
import type { PushContext } from '../modes/push-context.ts';
import { unlessRefused } from './refusal.ts';

const ENABLE = `mutation ($input: EnablePullRequestAutoMergeInput!) {
  enablePullRequestAutoMerge(input: $input) { clientMutationId }
}`;
const DISABLE = `mutation ($input: DisablePullRequestAutoMergeInput!) {
  disablePullRequestAutoMerge(input: $input) { clientMutationId }
}`;

/** Auto-merge for the Action's own pull request. Without the input, it is left as people have set it. */
export class AutoMerge {
  private readonly push: PushContext;
  private readonly pulls: PullRequests;
  /** Whether the branch does more than the report knows of, as with the commits of people. */
  private readonly exceedsReport: boolean;

  constructor(push: PushContext, pulls: PullRequests, exceedsReport: boolean) {
    this.push = push;
    this.pulls = pulls;
    this.exceedsReport = exceedsReport;
  }

  /** Comes before a push, which GitHub would go on to merge. Tells whether the changes may be pushed. */
  async withdrawBefore(open: PullRequest | undefined, changes: readonly Change[]): Promise<boolean> {
    return !this.push.inputs.autoMerge || !open?.hasAutoMerge || this.suits(changes) || this.withdraw(open);
  }

  /** Comes after the push of `head`. Another run may have been at the pull request in between. */
  async settle({ number }: PullRequest, changes: readonly Change[], head: string | undefined): Promise<void> {
    if (!this.push.inputs.autoMerge) return;
    const pull = (await this.pulls.list()).find((known) => known.number === number && known.isOpen);
    if (!pull || pull.hasAutoMerge === this.suits(changes)) return;
    await (pull.hasAutoMerge ? this.withdraw(pull) : unlessRefused('enable auto-merge', () => this.enable(pull, head)));
  }

  private get octokit(): Octokit {
    return connect(this.push.inputs.token);
  }

  private suits(changes: readonly Change[]): boolean {
    return !this.exceedsReport && changes.every(({ impact }) => impact === 'safe');
  }

  private async enable({ nodeId }: PullRequest, head: string | undefined): Promise<void> {
    const method = await mergeMethodFor(this.octokit, this.push.checkout.repository, this.pulls.base);
    const mergeMethod = method.toUpperCase();
    // With the head named, GitHub refuses if another run has pushed what this one has not judged.
    await this.octokit.graphql(ENABLE, { input: { pullRequestId: nodeId, mergeMethod, expectedHeadOid: head } });
  }

  private async withdraw({ nodeId }: PullRequest): Promise<boolean> {
    const input = { pullRequestId: nodeId };
    return (await unlessRefused('withdraw auto-merge', () => this.octokit.graphql(DISABLE, { input }))) !== undefined;
  }
}
