import { messageOf } from '../../core/index.ts';
import { Failure } from '../failure.ts';
import type { Repository } from '../git/checkout.ts';
import { type Octokit, statusOf } from './client.ts';

/** Gitea demands a colour. */
const GREY = 'ededed';

/** A pull request, as the API for comments and labels names it. */
export interface Issue extends Repository {
  readonly issue_number: number;
}

/** GitHub takes no notice of case. */
export function includesLabel(labels: readonly string[], wanted: string): boolean {
  return labels.some((label) => label.toLowerCase() === wanted.toLowerCase());
}

export async function labelsOf(octokit: Octokit, issue: Issue): Promise<string[]> {
  const labels = await octokit.paginate(octokit.rest.issues.listLabelsOnIssue, { ...issue, per_page: 100 });
  return labels.map(({ name }) => name);
}

function creationDenied(name: string): Failure {
  return new Failure(
    `The repository has no label "${name}", and the token may not create it. Give it "issues: write", or create the label by hand.`,
  );
}

async function createLabel(octokit: Octokit, { owner, repo }: Repository, name: string): Promise<void> {
  try {
    await octokit.rest.issues.createLabel({ owner, repo, name, color: GREY });
  } catch (error) {
    if (statusOf(error) === 403) throw creationDenied(name);
    // Another run may have been quicker.
    if (!messageOf(error).includes('already_exists')) throw error;
  }
}

/** Tells whether the pull request has the label afterwards. */
async function attach(octokit: Octokit, issue: Issue, name: string): Promise<boolean> {
  try {
    await octokit.rest.issues.addLabels({ ...issue, labels: [name] });
  } catch (error) {
    throw /permission to create labels/i.test(messageOf(error)) ? creationDenied(name) : error;
  }
  return includesLabel(await labelsOf(octokit, issue), name);
}

/** GitHub creates a label that the repository lacks, if the token may. Gitea ignores it and reports success. */
export async function addLabel(octokit: Octokit, issue: Issue, name: string): Promise<void> {
  if (await attach(octokit, issue, name)) return;
  await createLabel(octokit, issue, name);
  if (!(await attach(octokit, issue, name))) throw new Failure(`The server ignores the label "${name}".`);
}
