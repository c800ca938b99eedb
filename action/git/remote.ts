import { setTimeout as sleep } from 'node:timers/promises';
import { Failure } from '../failure.ts';
import { type Git, type GitResult, gitFailure } from './git.ts';

const ATTEMPTS = 3;
const FIRST_DEEPENING = '--deepen=100';
const FETCH = ['fetch', '--quiet', '--no-tags', '--no-recurse-submodules', '--no-write-fetch-head', '--refmap='];

/** Someone else moved a branch in the meantime; the run starts over. */
export class Overtaken extends Error {}

/** The server has a rule against the change to a branch, so trying again is of no use. */
export class Rejected extends Failure {}

/** The branch's pull request is in a merge queue. Until it leaves, GitHub lets nobody move the branch. */
export class Queued extends Failure {
  constructor(branch: string) {
    super(`The branch ${branch} cannot be changed while its pull request is in a merge queue.`);
  }
}

/** Git and the API give the same sentence, in lines that may break anywhere. */
export function isQueueRefusal(answer: string): boolean {
  return answer.replace(/\s+(remote:\s+(error:\s+)?)?/g, ' ').includes('added to a merge queue');
}

/** The repository's `origin`. Nothing here makes or moves a ref of the checkout. */
export class Remote {
  private readonly git: Git;
  private readonly address: string;

  /** `address` is where it looks up and fetches commits. */
  constructor(git: Git, address = 'origin') {
    this.git = git;
    this.address = address;
  }

  /** The commit that a branch is at. A failure is never taken for "no such branch". */
  async lookUp(branch: string): Promise<string | undefined> {
    const ref = `refs/heads/${branch}`;
    const rows = (await this.reach(['ls-remote', this.address, ref])).split('\n').map((row) => row.split('\t'));
    return rows.find(([, name]) => name === ref)?.[0];
  }

  /** As `lookUp`, and the commit is fetched. */
  async tipOf(branch: string): Promise<string | undefined> {
    const commit = await this.lookUp(branch);
    const isHere = (): Promise<boolean> => this.git.holds(['cat-file', '-e', `${commit}^{commit}`]);
    if (commit === undefined || (await isHere())) return commit;
    // `--depth` would make a full clone shallow.
    await this.fetch([branch], '--depth=1');
    if (!(await isHere())) throw new Overtaken();
    return commit;
  }

  async requireTipOf(branch: string): Promise<string> {
    const commit = await this.tipOf(branch);
    if (commit === undefined) throw new Failure(`There is no branch "${branch}" on the remote.`);
    return commit;
  }

  /** Fetches as much history of the branches as it takes for `isEnough`, and tells whether that was reached. */
  async deepenUntil(
    branches: readonly string[],
    isEnough: () => Promise<boolean>,
    commits: readonly string[] = [],
  ): Promise<boolean> {
    for (const depth of [FIRST_DEEPENING, '--deepen=2000', '--unshallow']) {
      if (await isEnough()) return true;
      if (!(await this.isShallow())) return false;
      await this.fetch(branches, depth, commits);
    }
    return isEnough();
  }

  /** Fetches the latest commits of a branch that a shallow clone lacks. */
  async deepenOnce(branch: string): Promise<void> {
    if (await this.isShallow()) await this.fetch([branch], FIRST_DEEPENING);
  }

  /** Moves a branch from `expected`, or creates it, or with no `commit` deletes it. */
  async push(branch: string, commit: string | undefined, expected: string | undefined): Promise<void> {
    const ref = `refs/heads/${branch}`;
    const args = [
      'push',
      '--quiet',
      '--no-verify',
      '--no-follow-tags',
      '--recurse-submodules=no',
      // Even a fast-forward needs the lease: it would bring back the commits of a branch that was wound back.
      `--force-with-lease=${ref}:${expected ?? ''}`,
      'origin',
      `${commit ?? ''}:${ref}`,
    ];
    await this.reach(args, async ({ stderr }) => {
      const now = await this.lookUp(branch);
      if (now !== commit && now !== expected) throw new Overtaken();
      if (now !== commit && isQueueRefusal(stderr)) throw new Queued(branch);
      return now === commit;
    });
  }

  /** The files of a tree that a partial clone has not downloaded, by object id. */
  async missingBlobs(tree: string): Promise<Set<string>> {
    if (!(await this.git.holds(['config', '--get-regexp', '^(remote\\..*\\.promisor|extensions\\.partialclone)$'])))
      return new Set();
    const objects = await this.git.run([
      'rev-list',
      '--objects',
      '--missing=print',
      '--no-object-names',
      `${tree}^{tree}`,
    ]);
    return new Set(objects.match(/(?<=^\?)\w+/gm));
  }

  /** In one request, where git would make one for each. */
  async fetchBlobs(ids: readonly string[]): Promise<void> {
    if (ids.length === 0) return;
    const args = [...FETCH, '--filter=blob:none', '--stdin', 'origin'];
    // To name the commits that are here would tell the server that their files are, too.
    await this.git.run(args, { input: `${ids.join('\n')}\n`, config: [['fetch.negotiationAlgorithm', 'noop']] });
  }

  /** Makes sure that a commit is here, whatever branch it is on. */
  async fetchCommit(id: string): Promise<void> {
    if (!(await this.git.holds(['cat-file', '-e', `${id}^{commit}`]))) await this.fetchRefs([id], '--depth=1');
  }

  private async isShallow(): Promise<boolean> {
    return (await this.git.line(['rev-parse', '--is-shallow-repository'])) === 'true';
  }

  private fetch(branches: readonly string[], depth: string, commits: readonly string[] = []): Promise<void> {
    return this.fetchRefs([...branches.map((branch) => `refs/heads/${branch}`), ...commits], depth);
  }

  private async fetchRefs(refs: readonly string[], depth: string): Promise<void> {
    await this.reach([...FETCH, ...((await this.isShallow()) ? [depth] : []), this.address, ...refs]);
  }

  private async reach(
    args: readonly string[],
    tookEffect = async (_failed: GitResult): Promise<boolean> => false,
  ): Promise<string> {
    let result: GitResult | undefined;
    for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
      await sleep(attempt * 300);
      result = await this.git.attempt(args);
      if (result.status === 0 || (await tookEffect(result))) return result.stdout;
      if (/\[remote rejected\](?!.*(lock|failed to update))/.test(result.stderr))
        throw new Rejected(gitFailure(args, result.stderr).message);
      if (result.stderr.includes("couldn't find remote ref")) throw new Overtaken();
    }
    throw gitFailure(args, result?.stderr ?? '');
  }
}
