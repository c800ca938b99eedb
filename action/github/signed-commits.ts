import { messageOf } from '../../core/index.ts';
import { Failure } from '../failure.ts';
import type { Repository } from '../git/checkout.ts';
import type { Git } from '../git/git.ts';
import type { NewCommit, Publish } from '../git/publish.ts';
import { isRewrite, parentIds } from '../git/publish.ts';
import { isQueueRefusal, Overtaken, Queued, Rejected, type Remote } from '../git/remote.ts';
import type { RegeneratedTree } from '../git/tree-builder.ts';
import { warn } from '../io/log.ts';
import type { Octokit } from './client.ts';
import { statusOf } from './client.ts';

const BATCH = { files: 100, characters: 2_000_000 };

interface ApiEntry {
  path: string;
  mode: '100644';
  type: 'blob' | 'commit';
  content?: string;
  sha?: string | null;
}

async function entriesFor(
  git: Git,
  from: string,
  { tree, files }: RegeneratedTree,
  upload: (bytes: Buffer) => Promise<unknown>,
): Promise<ApiEntry[][]> {
  const fields = await git.list(['diff-tree', '-r', '-z', '--no-renames', from, tree]);
  const batches: ApiEntry[][] = [];
  let size = Infinity;
  for (let index = 0; index < fields.length; index += 2) {
    const [, mode = '', , id = '', status] = fields[index]?.split(' ') ?? [];
    const path = fields[index + 1] ?? '';
    const type = mode === '160000' ? 'commit' : 'blob';
    // A file that both sides of a merge changed has content that the server has never seen.
    const isKnown = type === 'commit' || status === 'D' || files.has(path);
    const bytes = isKnown ? undefined : (await git.attempt(['cat-file', 'blob', id])).bytes;
    const text = files.get(path) ?? bytes?.toString();
    const isBinary = text !== undefined && /[\0\ufffd]/.test(text);
    if (isBinary) await upload(bytes ?? Buffer.from(text));
    const body = status === 'D' ? { sha: null } : text === undefined || isBinary ? { sha: id } : { content: text };
    if (size + (text?.length ?? 0) > BATCH.characters || batches.at(-1)?.length === BATCH.files) {
      batches.push([]);
      size = 0;
    }
    size += text?.length ?? 0;
    batches.at(-1)?.push({ path, mode: (status === 'D' ? '100644' : mode) as '100644', type, ...body });
  }
  return batches;
}

function explainMissingApi(error: unknown): never {
  if (![404, 405, 501].includes(statusOf(error) ?? 0)) throw error;
  throw new Failure(
    `The input "sign-commits" needs GitHub's API for git trees and commits, and the server answered ${statusOf(error)}. ` +
      'Gitea and Forgejo lack that API: turn the input off there. On GitHub, the token needs "contents: write".',
  );
}

/** GitHub signs a commit that is made through its API and names no author. */
export function publishSigned(git: Git, remote: Remote, octokit: Octokit, repository: Repository): Publish {
  const api = octokit.rest.git;
  const upload = (bytes: Buffer): Promise<unknown> =>
    api.createBlob({ ...repository, content: bytes.toString('base64'), encoding: 'base64' });
  const createCommit = async (commit: NewCommit): Promise<string> => {
    const { regenerated, message } = commit;
    const parents = await parentIds(commit, createCommit);
    const last = commit.parents.at(-1) ?? '';
    const from = typeof last === 'string' ? last : last.regenerated.tree;
    let tree = await git.line(['rev-parse', `${from}^{tree}`]);
    for (const entries of await entriesFor(git, from, regenerated, upload)) {
      tree = (await api.createTree({ ...repository, base_tree: tree, tree: entries })).data.sha;
    }
    const { sha, verification } = (await api.createCommit({ ...repository, message, tree, parents })).data;
    if (verification?.verified !== true) {
      warn(
        `The commit is not verified (${verification?.reason ?? 'no reason given'}), though "sign-commits" is set. ` +
          "GitHub signs for the job's own token and for a GitHub App's, and not for a personal one.",
      );
    }
    return sha;
  };
  return async (publication) => {
    const { branch, expected } = publication;
    const sha = await createCommit(publication).catch(explainMissingApi);
    // The API has no lease, so this is the closest to one.
    if ((await remote.lookUp(branch)) !== expected) throw new Overtaken();
    try {
      if (expected === undefined) await api.createRef({ ...repository, ref: `refs/heads/${branch}`, sha });
      else await api.updateRef({ ...repository, ref: `heads/${branch}`, sha, force: isRewrite(publication) });
    } catch (error) {
      if (statusOf(error) !== 422 && statusOf(error) !== 409) throw error;
      const now = await remote.lookUp(branch);
      if (now === sha) return sha;
      if (now !== expected) throw new Overtaken();
      if (isQueueRefusal(messageOf(error))) throw new Queued(branch);
      throw new Rejected(`GitHub refused to move ${branch}: ${messageOf(error)}`);
    }
    return sha;
  };
}
