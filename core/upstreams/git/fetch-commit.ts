import { UpdateFailure } from '../failure.ts';
import type { ScratchRepository } from './scratch-repository.ts';

export const FETCH = ['fetch', '--quiet', '--no-tags', '--no-recurse-submodules', '--filter=blob:none'];

const TAGS = 'refs/tags/';
const COMMIT = /^([\da-f]{40}|[\da-f]{64})$/i;

/** What to ask the server for. The text of the config only picks among the server's names, and never reaches git. */
async function choose(names: readonly string[], ref: string | undefined): Promise<string> {
  if (ref !== undefined && COMMIT.test(ref)) return ref.toLowerCase();
  const spellings = ref === undefined ? ['HEAD'] : [ref, TAGS + ref, `refs/heads/${ref}`];
  const named = spellings.find((name) => names.includes(name));
  if (named !== undefined) return named;
  if (ref === undefined) throw new UpdateFailure('The repository has no default branch.', 'Give a "ref".');
  const { highestTag, isRange } = await import('./version-tags.ts');
  const tags = names.filter((name) => name.startsWith(TAGS)).map((name) => name.slice(TAGS.length));
  const tag = isRange(ref) ? highestTag(tags, ref) : undefined;
  if (tag !== undefined) return TAGS + tag;
  throw new UpdateFailure(
    `The repository has no branch or tag "${ref}"${isRange(ref) ? ', and no version tag in that range' : ''}.`,
    /^[\da-f]{7,}$/i.test(ref) ? 'A commit needs its whole hash.' : undefined,
  );
}

/** Fetches the commit that `ref` stands for, without history. Where the server can, it leaves the files for later. */
export async function fetchCommit(
  git: ScratchRepository,
  address: string,
  ref: string | undefined,
): Promise<{ commit: string; tag: string | undefined }> {
  // A large host has a ref for each pull request, too.
  const kinds = ref === undefined ? [] : ['--heads', '--tags'];
  const listing = await git.text(['ls-remote', ...kinds, '--', address]);
  const rows = [...listing.matchAll(/^([\da-f]+)\t(HEAD|refs\/[^\s:^*]+)$/gm)];
  const wanted = await choose(
    rows.map(([, , name = '']) => name),
    ref,
  );
  const format = rows[0]?.[1]?.length === 64 ? 'sha256' : 'sha1';
  await git.text(['init', '--quiet', '--bare', '--template=', `--object-format=${format}`]);
  await git.text(['config', '--', 'remote.origin.url', address]);
  await git.text([...FETCH, '--depth=1', '--', 'origin', wanted]);
  const commit = (await git.text(['rev-parse', '--verify', 'FETCH_HEAD^{commit}'])).trim();
  return { commit, tag: wanted.startsWith(TAGS) ? wanted.slice(TAGS.length) : undefined };
}
