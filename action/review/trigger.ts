import { context } from '@actions/github';

/** The open pull request that started the run. */
export interface Trigger {
  readonly number: number;
  /** The name of the branch that it goes into. */
  readonly base: string;
  /** The id of its last commit. */
  readonly head: string;
  /** The repository that it comes from, as `owner/name` in lower case. */
  readonly source: string | undefined;
  /** As they were when the event came. */
  readonly labels: readonly string[];
}

export function triggeringPullRequest(): Trigger | undefined {
  const pull = context.payload.pull_request;
  if (!pull || pull.state === 'closed' || !['pull_request', 'pull_request_target'].includes(context.eventName))
    return undefined;
  const base: unknown = pull.base?.ref;
  const head: unknown = pull.head?.sha;
  if (typeof base !== 'string' || typeof head !== 'string' || !/^[\da-f]+$/.test(head)) return undefined;
  const labels: readonly { name: string }[] = pull.labels ?? [];
  const source: string | undefined = pull.head.repo?.full_name;
  return { number: pull.number, base, head, source: source?.toLowerCase(), labels: labels.map(({ name }) => name) };
}
