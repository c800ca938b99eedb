import { Failure } from '../failure.ts';
import type { Repository } from '../git/checkout.ts';
import { type Octokit, statusOf } from './client.ts';

/** The preferred one first. */
const METHODS = ['squash', 'merge', 'rebase'] as const;
type MergeMethod = (typeof METHODS)[number];

const SETTINGS = `query ($owner: String!, $repo: String!) {
  repository(owner: $owner, name: $repo) { squashMergeAllowed mergeCommitAllowed rebaseMergeAllowed }
}`;
const SETTING_OF = { squash: 'squashMergeAllowed', merge: 'mergeCommitAllowed', rebase: 'rebaseMergeAllowed' } as const;

interface Settings {
  readonly repository: Readonly<Record<(typeof SETTING_OF)[MergeMethod], boolean>>;
}

async function forbiddenByRulesets(octokit: Octokit, repository: Repository, branch: string): Promise<MergeMethod[]> {
  const rules = await octokit
    .paginate(octokit.rest.repos.getBranchRules, { ...repository, branch, per_page: 100 })
    .catch((error: unknown) => {
      // An older server has no rulesets, and neither has a private repository on the free plan.
      if (statusOf(error) === 403 || statusOf(error) === 404) return [];
      throw error;
    });
  return rules.flatMap((rule): MergeMethod[] => {
    if (rule.type === 'required_linear_history') return ['merge'];
    const allowed = rule.type === 'pull_request' ? rule.parameters?.allowed_merge_methods : undefined;
    return allowed ? METHODS.filter((method) => !allowed.includes(method)) : [];
  });
}

/** One that the repository's settings and all rulesets of the branch allow. */
export async function mergeMethodFor(octokit: Octokit, repository: Repository, branch: string): Promise<MergeMethod> {
  const { repository: settings } = await octokit.graphql<Settings>(SETTINGS, { ...repository });
  const forbidden = await forbiddenByRulesets(octokit, repository, branch);
  const method = METHODS.find((each) => settings[SETTING_OF[each]] && !forbidden.includes(each));
  if (method) return method;
  throw new Failure(`No merge method is allowed by both the repository's settings and the rulesets of ${branch}.`);
}
