import { createHash } from 'node:crypto';
import { pathToFileURL } from 'node:url';
import type { Config } from '../config/types.ts';
import { getOrCreate } from '../support/collections.ts';
import { Variable } from '../support/memo.ts';
import { isInside, relativePath } from '../support/paths.ts';
import { configuredFolders } from './discovery.ts';
import { type Content, projectRoot, readContent, realPath } from './files.ts';
import { type Loaded, type Origin, parseDocument } from './formats/document.ts';
import { type Environment, Network, publicUrl } from './network/network.ts';
import { editedParts } from './openapi/revision.ts';

interface Entry {
  readonly loaded: Variable<Loaded>;
  fingerprint: string;
}

const NOT_FETCHED: Loaded = { status: 'refused', reason: 'It has not been fetched yet.' };

function fingerprintOf(content: Content): string {
  return 'bytes' in content ? createHash('sha1').update(content.bytes).digest('base64') : content.reason;
}

function load(content: Content, origin: Origin, earlier?: Loaded): Loaded {
  return 'bytes' in content
    ? parseDocument(content.bytes, origin, earlier?.status === 'loaded' ? earlier.document : undefined)
    : content;
}

/** A description can be very large, so an edit to some of its components or path items expires only those. */
function revise(before: Loaded, after: Loaded): boolean {
  if (before.status !== 'loaded' || after.status !== 'loaded') return false;
  if (before.document.problems.length + after.document.problems.length > 0) return false;
  const { value, plain, locate } = after.document;
  const edited = editedParts(before.document.value, value);
  if (!edited) return false;
  Object.assign(before.document, { value, plain, locate });
  for (const pointer of ['', ...edited]) before.document.edits.get(pointer)?.fire();
  return true;
}

/**
 * Every document of a project, read once. A computation that reads one goes stale when it changes.
 *
 * `file` and `remote` are called inside memos, and on the first call for a document they add it to a table. That is safe to
 * repeat, and changes nothing that another memo has seen. Only `refresh`, `fetchWanted` and `retryFailedFetches` change
 * what a document is, and they run between computations.
 */
export class DocumentStore {
  readonly network: Network;
  private readonly config: Config;
  private readonly permittedFolders: readonly string[];
  private readonly files = new Map<string, Entry>();
  private readonly remotes = new Map<string, Variable<Loaded>>();

  constructor(config: Config, environment: Environment) {
    this.config = config;
    this.network = new Network(config, environment);
    this.permittedFolders = [projectRoot(config.folder), ...configuredFolders(config)].map(realPath);
  }

  /** The absolute path of every file that was asked for, whether it exists or not. */
  get paths(): string[] {
    return [...this.files.keys()];
  }

  /** Whether the file was there when it was last read. */
  isLoaded(path: string): boolean {
    return (this.files.get(path)?.loaded.get().status ?? 'missing') !== 'missing';
  }

  file(path: string): Loaded {
    const entry = getOrCreate(this.files, path, () => {
      const content = this.read(path);
      return { loaded: new Variable(load(content, this.originOf(path))), fingerprint: fingerprintOf(content) };
    });
    return entry.loaded.get();
  }

  /** Reads a known file again, and tells whether it has changed. */
  refresh(path: string): boolean {
    const entry = this.files.get(path);
    if (!entry) return false;
    const content = this.read(path);
    const fingerprint = fingerprintOf(content);
    if (fingerprint === entry.fingerprint) return false;
    entry.fingerprint = fingerprint;
    const loaded = load(content, this.originOf(path), entry.loaded.get());
    if (!revise(entry.loaded.get(), loaded)) entry.loaded.set(loaded);
    return true;
  }

  /** The compiler is synchronous: a URL is a failure until `fetchWanted` has run. */
  remote(url: string): Loaded {
    return getOrCreate(this.remotes, url, () => new Variable(NOT_FETCHED)).get();
  }

  /** Fetches the URLs that were asked for since the last call, and tells whether there were any. */
  async fetchWanted(): Promise<boolean> {
    const queue = [...this.remotes].flatMap(([url, variable]) => (variable.get() === NOT_FETCHED ? url : []));
    const anyWanted = queue.length > 0;
    const work = async (): Promise<void> => {
      for (let url = queue.pop(); url !== undefined; url = queue.pop()) {
        const content = await this.network.fetch(url);
        this.remotes.get(url)?.set(load(content, { url: content.url ?? url, label: publicUrl(url) }));
      }
    };
    await Promise.all(Array.from({ length: Math.min(6, queue.length) }, work));
    return anyWanted;
  }

  /** Makes the next run ask again for the URLs that failed. */
  retryFailedFetches(): void {
    for (const [url, variable] of this.remotes) {
      if (variable.get().status === 'loaded') continue;
      this.remotes.delete(url);
      variable.fire();
    }
  }

  private originOf(path: string): Origin {
    return { url: pathToFileURL(path).href, label: relativePath(this.config.folder, path).normalize('NFC') };
  }

  private read(path: string): Content {
    const real = realPath(path);
    return this.permittedFolders.some((folder) => isInside(real, folder))
      ? readContent(path)
      : { status: 'refused', reason: 'It lies outside the project and the configured folders.' };
  }
}

/** What a graph needs to load documents. */
export type Documents = Pick<DocumentStore, 'file' | 'remote'> & { readonly network: Pick<Network, 'permits'> };
