import { posix, resolve } from 'node:path';
import type { GitOrigin } from '../../config/types.ts';
import { decodePercents } from '../../schema/references/uri.ts';
import { looksLikeSchemaFile } from '../../source/discovery.ts';
import { MAX_DOCUMENT_BYTES, TOO_LARGE } from '../../source/formats/limits.ts';
import { unique } from '../../support/collections.ts';
import { UpdateFailure } from '../failure.ts';
import type { Download, Origin } from '../origin.ts';
import { FETCH, fetchCommit } from './fetch-commit.ts';
import type { ScratchRepository } from './scratch-repository.ts';

/** The address of the top of the repository. No relative reference gets above it. */
const TOP = 'repository:///';
const LINK = '120000';
const SUBMODULE = '160000';

interface Entry {
  readonly mode: string;
  readonly id: string;
}

function addressOf(path: string): string {
  return TOP + path.split('/').map(encodeURIComponent).join('/');
}

function pathOf(address: string): string {
  return decodePercents(address.slice(TOP.length));
}

function isFile(entry: Entry | undefined): entry is Entry {
  return entry !== undefined && entry.mode !== LINK && entry.mode !== SUBMODULE;
}

/** By git's own rule, an address with no colon before its first slash is a path. */
function repositoryAddress(given: string, configFolder: string): string {
  return /^[^/]*:/.test(given) ? given : resolve(configFolder, given);
}

async function entriesOf(git: ScratchRepository, commit: string): Promise<Map<string, Entry>> {
  const rows = (await git.text(['ls-tree', '-r', '-z', commit])).matchAll(/(\d+) \w+ (\w+)\t([^\0]*)\0/g);
  return new Map(Array.from(rows, ([, mode = '', id = '', path = '']) => [path, { mode, id }]));
}

async function readBlobs(git: ScratchRepository, commit: string, ids: readonly string[]): Promise<Map<string, Buffer>> {
  const blobs = new Map<string, Buffer>();
  if (ids.length === 0) return blobs;
  const objects = await git.text(['rev-list', '--objects', '--missing=print', '--no-object-names', `${commit}^{tree}`]);
  const absent = new Set(objects.match(/(?<=^\?)\w+/gm));
  const wanted = ids.filter((id) => absent.has(id));
  // In one request, where git would make one for each.
  if (wanted.length > 0) await git.text([...FETCH, '--stdin', 'origin'], `${wanted.join('\n')}\n`);
  const batch = await git.bytes(['cat-file', '--batch'], `${ids.join('\n')}\n`);
  let offset = 0;
  for (const id of ids) {
    const start = batch.indexOf('\n', offset) + 1;
    const size = /^\w+ blob (\d+)\n$/.exec(batch.toString('latin1', offset, start))?.[1];
    if (size === undefined) throw new UpdateFailure(`The repository did not send the file with the id ${id}.`);
    blobs.set(id, batch.subarray(start, start + Number(size)));
    offset = start + Number(size) + 1;
  }
  return blobs;
}

function downloadOf(entry: Entry | undefined, blobs: ReadonlyMap<string, Buffer>): Download {
  if (!entry) return { status: 'missing', reason: 'The repository has no such file.' };
  const bytes = isFile(entry) ? blobs.get(entry.id) : undefined;
  if (!bytes) return { status: 'missing', reason: 'It is a link or a submodule, and those are not followed.' };
  return bytes.length > MAX_DOCUMENT_BYTES ? { status: 'refused', reason: TOO_LARGE } : { bytes };
}

/** The files of one commit. References that leave the repository go to `web`. */
export async function gitOrigin(
  git: ScratchRepository,
  { git: address, ref, path = '' }: GitOrigin,
  configFolder: string,
  web: Origin,
): Promise<Origin> {
  const revision = await fetchCommit(git, repositoryAddress(address, configFolder), ref);
  const entries = await entriesOf(git, revision.commit);
  const isSingle = entries.has(path);
  const prefix = (isSingle ? posix.dirname(path) : path).replace(/^\.$/, '').replace(/(?<=.)$/s, '/');
  // As in a source folder, hidden files and node_modules do not count.
  const isSearched = (name: string): boolean =>
    name.startsWith(prefix) && !/(^|\/)(\.|node_modules\/)/.test(name.slice(prefix.length));
  const found = isSingle ? [path] : [...entries.keys()].filter(isSearched);
  const starts = isSingle ? found : found.filter((name) => isFile(entries.get(name)) && looksLikeSchemaFile(name));
  if (starts.length === 0)
    throw new UpdateFailure(`The repository has no .json, .yaml or .yml file${path && ` in ${path}`}.`);
  const passedOver = found.filter((name) => !isFile(entries.get(name)));
  const isOwn = (uri: string): boolean => uri.startsWith(TOP);
  return {
    starts: starts.map(addressOf),
    folder: addressOf(prefix),
    revision,
    warnings: passedOver.map((name) => `${name} is a link or a submodule, and is not copied.`),
    admit: (uri) => (isOwn(uri) ? addressOf(pathOf(uri.replace(/\?.*/s, ''))) : web.admit(uri)),
    label: (uri) => (isOwn(uri) ? pathOf(uri) : web.label(uri)),
    async read(addresses) {
      const own = addresses.filter(isOwn).map((uri) => ({ uri, entry: entries.get(pathOf(uri)) }));
      const ids = unique(own.flatMap(({ entry }) => (isFile(entry) ? entry.id : [])));
      const blobs = await readBlobs(git, revision.commit, ids);
      return new Map([
        ...own.map(({ uri, entry }) => [uri, downloadOf(entry, blobs)] as const),
        ...(await web.read(addresses.filter((uri) => !isOwn(uri)))),
      ]);
    },
  };
}
