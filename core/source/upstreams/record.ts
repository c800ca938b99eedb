import { createHash } from 'node:crypto';
import { join } from 'node:path';
import type { CopiedReferences, Upstream, UpstreamOrigin } from '../../config/types.ts';
import { compareText } from '../../support/collections.ts';
import { entriesOf, isObject, type Json, member } from '../../support/json.ts';
import { readContent } from '../files.ts';
import { decode } from '../formats/encoding.ts';
import { ContentError } from '../formats/syntax.ts';
import { publicUrl } from '../network/network.ts';

/** No search for schemas takes a file with this extension. */
export const RECORD_FILE = 'modelwright-upstream.lock';
const FORMAT = 1;

export interface RecordedFile {
  readonly digest: string;
  /**
   * By the text of a reference, without its fragment: the file of the copy that it means, or null for none.
   * A relative path that leads to the right file by itself is left out.
   */
  readonly references: ReadonlyMap<string, string | null>;
}

/** Which state of an upstream a copy has. */
export interface Revision {
  readonly tag?: string | undefined;
  readonly commit?: string | undefined;
  /** What a description that came from a URL gives as its version. */
  readonly version?: string | undefined;
  /** Of all files. */
  readonly digest: string;
}

/** What `update` has written into a folder. Paths count from there. */
export interface UpstreamRecord extends Revision {
  /** As `describeOrigin` gives it. */
  readonly origin: string;
  readonly files: ReadonlyMap<string, RecordedFile>;
}

export function recordPath({ into }: Upstream): string {
  return join(into, RECORD_FILE);
}

/** Without credentials and the query. */
export function describeOrigin(origin: UpstreamOrigin): string {
  if ('url' in origin) return publicUrl(origin.url);
  const { git, ref, path } = origin;
  return [publicUrl(git), ref && `ref ${ref}`, path && `path ${path}`].filter(Boolean).join(', ');
}

export function digestOf(text: string): string {
  return createHash('sha256').update(text).digest('hex');
}

/** With `\n` line ends and no byte-order mark, whatever a checkout has made of them. Nothing if there is no such text. */
export function textAt(path: string): string | undefined {
  const content = readContent(path);
  try {
    return 'bytes' in content ? decode(content.bytes) : undefined;
  } catch (error) {
    if (error instanceof ContentError) return undefined;
    throw error;
  }
}

function sortedObject<T>(entries: Iterable<readonly [string, T]>): Record<string, T> {
  return Object.fromEntries([...entries].sort(([left], [right]) => compareText(left, right)));
}

export function recordText({ origin, tag, commit, version, digest, files }: UpstreamRecord): string {
  const referring = [...files].filter(([, { references }]) => references.size > 0);
  const fields = {
    about: 'Written by "modelwright update". Commit it with the files that it lists, and edit none of them.',
    format: FORMAT,
    origin,
    tag,
    commit,
    version,
    digest,
    files: sortedObject([...files].map(([path, file]) => [path, file.digest])),
    references: sortedObject(referring.map(([path, { references }]) => [path, sortedObject(references)])),
  };
  return `${JSON.stringify(fields, null, 2)}\n`;
}

/** `update` deletes what a record lists, so that must be a schema file below the folder. */
function isCopyPath(path: Json): path is string {
  return (
    typeof path === 'string' &&
    /\.(json|ya?ml)$/i.test(path) &&
    path.split('/').every((name) => /^[^\\:\p{Cc}]+$/u.test(name) && !/^\.[. ]*$|^\.git$/i.test(name))
  );
}

/** Nothing if it is damaged, or of a later format. */
export function parseRecord(text: string): UpstreamRecord | undefined {
  let value: Json;
  try {
    value = JSON.parse(text);
  } catch {
    return undefined;
  }
  const field = (name: string): string | undefined => {
    const given = member(value, name);
    return typeof given === 'string' ? given : undefined;
  };
  const origin = field('origin');
  const digest = field('digest');
  if (member(value, 'format') !== FORMAT || !origin || !digest || !isObject(member(value, 'files'))) return undefined;
  const files = new Map<string, RecordedFile>();
  for (const [path, fileDigest] of entriesOf(member(value, 'files'))) {
    if (!isCopyPath(path) || typeof fileDigest !== 'string') return undefined;
    const references = new Map<string, string | null>();
    for (const [reference, target] of entriesOf(member(member(value, 'references'), path))) {
      if (target !== null && !isCopyPath(target)) return undefined;
      references.set(reference, target);
    }
    files.set(path, { digest: fileDigest, references });
  }
  return { origin, tag: field('tag'), commit: field('commit'), version: field('version'), digest, files };
}

export function readRecord(into: string): Upstream['record'] {
  const content = readContent(join(into, RECORD_FILE));
  if ('status' in content && content.status === 'missing') return 'missing';
  return parseRecord(textAt(join(into, RECORD_FILE)) ?? '') ?? 'damaged';
}

export function copiedReferences(upstreams: readonly Upstream[]): CopiedReferences {
  return new Map(
    upstreams.flatMap(({ into, record }) =>
      [...(typeof record === 'string' ? [] : record.files)].map(([path, { references }]) => [
        join(into, path),
        new Map([...references].map(([text, target]) => [text, target && join(into, target)])),
      ]),
    ),
  );
}
