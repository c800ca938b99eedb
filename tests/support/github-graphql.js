const refused = (type, message) => ({ data: null, errors: [{ type, message }] });
const ALLOWED = { SQUASH: 'squashMergeAllowed', MERGE: 'mergeCommitAllowed', REBASE: 'rebaseMergeAllowed' };

function forbids({ type, parameters }, method) {
  if (type === 'required_linear_history') return method === 'merge';
  return parameters?.allowed_merge_methods?.includes(method) === false;
}

function enable(hub, pull, { mergeMethod = 'MERGE', expectedHeadOid, ...unknown }) {
  if (Object.keys(unknown).length > 0) return `Unknown field ${Object.keys(unknown)}`;
  if (!hub.settings.autoMergeAllowed) return 'Pull request Auto merge is not allowed for this repository';
  if (!hub.settings[ALLOWED[mergeMethod]]) return `Merge method ${mergeMethod} is not allowed on this repository`;
  if (hub.rules[pull.base.ref]?.some((rule) => forbids(rule, mergeMethod.toLowerCase())))
    return `Merge method ${mergeMethod} is not allowed on this branch`;
  if (pull.draft) return 'Pull request is a draft';
  if (expectedHeadOid && expectedHeadOid !== hub.tip(pull.head.ref)) return 'Head branch was modified';
  pull.auto_merge = { merge_method: mergeMethod.toLowerCase() };
}

function disable(_, pull) {
  if (!pull.auto_merge) return 'Auto merge is not enabled';
  pull.auto_merge = null;
}

/** The stand-in's GraphQL. As on GitHub, a refusal has the status 200, and a push leaves auto-merge on. */
export function answerGraphql(hub, { query, variables = {} }) {
  const field = /\{\s*(\w+)/.exec(query)?.[1];
  if (field === 'viewer') return { data: { viewer: { login: hub.login } } };
  if (field === 'repository' && `${variables.owner}/${variables.repo}` === hub.name)
    return {
      data: { repository: Object.fromEntries(Object.entries(hub.settings).filter(([key]) => query.includes(key))) },
    };
  const mutation = { enablePullRequestAutoMerge: enable, disablePullRequestAutoMerge: disable }[field];
  const { pullRequestId, ...input } = variables.input ?? {};
  const pull = hub.open.find(({ node_id: id }) => id === pullRequestId);
  if (!mutation || !pull) return refused('NOT_FOUND', 'Could not resolve to a node');
  if (hub.isReadOnly) return refused('FORBIDDEN', 'Resource not accessible by integration');
  const message = mutation(hub, pull, input);
  return message ? refused('UNPROCESSABLE', message) : { data: { [field]: { clientMutationId: null } } };
}
