import { setTimeout as sleep } from 'node:timers/promises';
import { messageOf } from '../../core/index.ts';
import { Failure } from '../failure.ts';
import type { Repository } from '../git/checkout.ts';
import { repositoryName } from '../git/checkout.ts';
import type { Inputs } from '../io/inputs.ts';
import { warn } from '../io/log.ts';
import type { Octokit } from './client.ts';
import { connect, MAX_RETRIES, statusOf } from './client.ts';
import { addLabel } from './labels.ts';

export interface PullRequest {
  readonly number: number;
  readonly url: string;
  readonly isOpen: boolean;
  readonly isMerged: boolean;
  readonly title: string;
  readonly body: string;
  readonly head: string;
  /** Its name in GraphQL. */
  readonly nodeId: string;
  readonly hasAutoMerge: boolean;
}

export interface Edit {
  readonly title?: string;
  readonly body: string;
  readonly state?: 'closed';
}

interface PullData {
  readonly number: number;
  readonly node_id: string;
  readonly auto_merge?: object | null;
  readonly html_url: string;
  readonly state: string;
  readonly merged_at: string | null;
  readonly title: string;
  readonly body: string | null;
  readonly head: Side & { readonly sha: string; readonly label?: string };
  readonly base: Side;
}

interface Side {
  readonly ref: string;
  readonly repo: { readonly full_name: string } | null;
}

function toPullRequest(data: PullData): PullRequest {
  const { number, html_url: url, state, merged_at: merged, title, body, head } = data;
  return {
    number,
    url,
    isOpen: state === 'open',
    isMerged: Boolean(merged),
    title,
    body: body ?? '',
    head: head.sha,
    nodeId: data.node_id,
    hasAutoMerge: Boolean(data.auto_merge),
  };
}

const NO_API = 'The server may lack the API for this, as Gitea does for assignees.';
const REFUSALS: Readonly<Record<number, string>> = {
  403: 'The token needs "pull-requests: write", and for a team access to the organisation.',
  404: NO_API,
  405: NO_API,
  410: '',
  422: '',
  501: NO_API,
};

/** The pull requests from one branch into another. */
export class PullRequests {
  readonly base: string;
  private readonly octokit: Octokit;
  private readonly repository: Repository;
  private readonly inputs: Inputs;
  private readonly branch: string;

  constructor(repository: Repository, inputs: Inputs, base: string, branch: string) {
    this.octokit = connect(inputs.token);
    this.repository = repository;
    this.inputs = inputs;
    this.base = base;
    this.branch = branch;
  }

  /** The newest first. */
  async list(): Promise<PullRequest[]> {
    const query = {
      ...this.repository,
      state: 'all',
      head: `${this.repository.owner}:${this.branch}`,
      base: this.base,
      per_page: 100,
    } as const;
    const pulls = await this.octokit.paginate(this.octokit.rest.pulls.list, query);
    return pulls
      .filter((pull) => this.isOwn(pull))
      .map(toPullRequest)
      .sort((left, right) => right.number - left.number);
  }

  /** Nothing if there is one already: another run, or a request that seemed to fail, has made it. */
  async create(title: string, body: string): Promise<PullRequest | undefined> {
    const { draft } = this.inputs;
    try {
      return toPullRequest(
        (
          await this.octokit.rest.pulls.create({
            ...this.repository,
            base: this.base,
            head: this.branch,
            title,
            body,
            draft,
          })
        ).data,
      );
    } catch (error) {
      if ([409, 422].includes(statusOf(error) ?? 0) && /already exists/i.test(messageOf(error))) return undefined;
      if (statusOf(error) !== 403 || !/not permitted to create/i.test(messageOf(error))) throw error;
      throw new Failure(
        'GitHub Actions is not permitted to create pull requests here. Turn on "Allow GitHub Actions to create and ' +
          'approve pull requests" under Settings > Actions > General, or pass another token.',
      );
    }
  }

  /** The edit is made from the pull request as it is now, since somebody may have written in it during the run. */
  async update(pull: PullRequest, editOf: (current: PullRequest) => Edit | undefined): Promise<void> {
    const edit = editOf((await this.list()).find(({ number }) => number === pull.number) ?? pull);
    if (edit) await this.octokit.rest.pulls.update({ ...this.repository, pull_number: pull.number, ...edit });
  }

  /** Labels, assignees and reviewers. What the server refuses is worth a warning, not a failed run. */
  async decorate({ number }: PullRequest): Promise<void> {
    const { issues, pulls } = this.octokit.rest;
    const assignees = [...this.inputs.assignees];
    const issue = { ...this.repository, issue_number: number };
    // One by one, so that a label which cannot be created does not cost the others.
    for (const label of this.inputs.labels)
      await this.patiently('add a label', () => addLabel(this.octokit, issue, label));
    if (assignees.length > 0)
      await this.patiently('add the assignees', () => issues.addAssignees({ ...issue, assignees }));
    // GitHub refuses a whole request for one name in it, and the default token may not ask teams at all.
    const reviews = { reviewers: this.inputs.reviewers, team_reviewers: this.inputs.teamReviewers };
    for (const [field, names] of Object.entries(reviews).filter(([, { length }]) => length > 0)) {
      await this.patiently('request the reviews', () =>
        pulls.requestReviewers({ ...this.repository, pull_number: number, [field]: names }),
      );
    }
  }

  /** Keeps one comment with this marker. */
  async commentOnce({ number }: PullRequest, marker: string, text: string): Promise<void> {
    const { issues } = this.octokit.rest;
    const issue = { ...this.repository, issue_number: number };
    const body = `${text}\n\n${marker}`;
    const known = (await this.octokit.paginate(issues.listComments, { ...issue, per_page: 100 })).find((comment) =>
      comment.body?.endsWith(marker),
    );
    // A retry after a lost answer would comment twice.
    if (!known) await issues.createComment({ ...issue, body, request: { retries: 0 } });
    else if (known.body !== body) await issues.updateComment({ ...this.repository, comment_id: known.id, body });
  }

  /** Gitea ignores the filters of the list, and a fork may have a branch of the same name. */
  private isOwn({ head, base }: PullData): boolean {
    // Once a branch is deleted, Gitea has its name only in the label.
    const branch = head.ref.startsWith('refs/pull/') ? head.label : head.ref;
    const home = base.repo?.full_name.toLowerCase() ?? repositoryName(this.repository);
    return branch === this.branch && base.ref === this.base && head.repo?.full_name.toLowerCase() === home;
  }

  /** For a moment after its creation, a pull request is unknown to parts of the API. */
  private async patiently(action: string, request: () => Promise<unknown>, attempt = 1): Promise<void> {
    try {
      await request();
    } catch (error) {
      if (error instanceof Failure) return warn(`Could not ${action}: ${error.message}`);
      const status = statusOf(error) ?? 0;
      const hint = REFUSALS[status];
      if (hint === undefined) throw error;
      const mayPass = (status === 404 || status === 422) && attempt < MAX_RETRIES;
      if (!mayPass) return warn(`Could not ${action} (${status}): ${messageOf(error)} ${hint}`.trim());
      await sleep(attempt * 500);
      await this.patiently(action, request, attempt + 1);
    }
  }
}
