import type { Octokit } from '../github/client.ts';
import type { Issue } from '../github/labels.ts';
import { type Comparison, comparisonReport } from './comparison.ts';
import { isRefusal } from './refusal.ts';
import type { Scope } from './scope.ts';

/** GitHub takes 65,536 characters; the rest is for the heading and the last line. */
const MAX_REPORT_LENGTH = 64_000;

/** The token of a job or an app may not ask REST who it is, and Gitea has no GraphQL. */
async function ownLogin(octokit: Octokit): Promise<string> {
  try {
    return (await octokit.graphql<{ viewer: { login: string } }>('query { viewer { login } }')).viewer.login;
  } catch (error) {
    if (!isRefusal(error)) throw error;
    return (await octokit.rest.users.getAuthenticated()).data.login;
  }
}

/** Keeps one comment with the report. A pull request that never changed a model gets none. */
export async function keepComment(octokit: Octokit, issue: Issue, scope: Scope, comparison: Comparison): Promise<void> {
  const { issues } = octokit.rest;
  const marker = `<!-- modelwright: report ${scope.id} -->`;
  const body = `${marker}\n### ${scope.name.replaceAll('_', '\\_')}\n\n${comparisonReport(comparison, MAX_REPORT_LENGTH)}`;
  const comments = await octokit.paginate(issues.listComments, { ...issue, per_page: 100 });
  // Anybody can write the marker, and the token may edit anybody's comment.
  const marked = comments.filter((comment) => comment.body?.startsWith(marker));
  const login = marked.length > 0 ? await ownLogin(octokit) : undefined;
  const own = marked.filter(({ user }) => user && [login, `${login}[bot]`].includes(user.login));
  // A retry after a lost answer would comment twice.
  if (own.length === 0 && comparison.changes.length > 0)
    await issues.createComment({ ...issue, body, request: { retries: 0 } });
  // Two runs at once may each have made one, and none may be left with an old verdict.
  for (const { id } of own.filter((comment) => comment.body?.replaceAll('\r\n', '\n') !== body))
    await issues.updateComment({ owner: issue.owner, repo: issue.repo, comment_id: id, body });
}
