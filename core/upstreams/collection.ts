import { Locations } from '../schema/references/locations.ts';
import { metaSchemaAt } from '../source/meta-schemas.ts';
import { getOrCreate, unique } from '../support/collections.ts';
import { isWebUrl } from '../support/paths.ts';
import { holdsSchema, isServerMessage, type Parsed, parseDownload } from './content.ts';
import { UpdateFailure } from './failure.ts';
import { MAX_COPY_FILES, tooLarge } from './limits.ts';
import type { Download, Origin } from './origin.ts';
import { type Links, linksIn, type Reference } from './references.ts';

export interface UpstreamFile extends Parsed, Links {
  /** What it was first asked for by. After a redirect, its document has another. */
  readonly address: string;
}

interface Miss {
  /** `refused` may be an outage, so it tells nothing about the file. */
  readonly status: 'missing' | 'refused' | 'invalid';
  readonly reason: string;
}

const UNMAPPED = new Locations({ map: new Map(), copies: new Map() });

/** The files of an upstream, with all that they refer to. */
export class Collection {
  readonly files: UpstreamFile[] = [];
  readonly warnings: string[] = [];
  private readonly origin: Origin;
  private readonly isMapped: (uri: string) => boolean;
  private readonly byUri = new Map<string, UpstreamFile>();
  private readonly misses = new Map<string, Miss>();
  private unsettled: (readonly [UpstreamFile, Reference])[] = [];

  /** `isMapped` tells the URIs for which the project has a file of its own. */
  constructor(origin: Origin, isMapped: (uri: string) => boolean) {
    this.origin = origin;
    this.isMapped = isMapped;
  }

  /** Reads it all, and throws unless it is complete. */
  async fill(): Promise<void> {
    const { starts } = this.origin;
    await this.read(starts);
    for (const address of starts) {
      const miss = this.misses.get(address);
      if (miss) throw new UpdateFailure(`Cannot copy ${this.origin.label(address)}. ${miss.reason}`);
    }
    if (!this.files.some(({ document }) => holdsSchema(document.value)))
      throw new UpdateFailure('What it holds is no schema and no description of an API.');
    for (let wanted = this.unread(); wanted.length > 0; wanted = this.unread()) await this.read(wanted);
    for (const file of this.files) for (const reference of file.references) this.audit(file, reference);
  }

  /** The file that a reference in `from` means. */
  targetOf(from: UpstreamFile, reference: Reference): UpstreamFile | undefined {
    const { uri, text } = reference;
    if (from.declared.has(uri)) return from;
    const address = [uri, ...this.addressesFor(from, reference)].find((known) => this.byUri.has(known));
    if (address !== undefined) return this.byUri.get(address);
    // Some authors count relative ids and references from one folder, wherever a file lies.
    return this.files.find(({ declared }) => [...declared.values()].includes(text));
  }

  /** Where to look for it, in the order that the compiler would. */
  private addressesFor({ document }: UpstreamFile, { uri, base }: Reference): string[] {
    if (metaSchemaAt(uri) || this.isMapped(uri)) return [];
    return unique(UNMAPPED.candidates(uri, base, document.url).flatMap((url) => this.origin.admit(url) ?? []));
  }

  /** The next address to try for each reference that is not settled yet. */
  private unread(): string[] {
    const tries = this.unsettled.flatMap(([file, reference]) => {
      if (this.byUri.has(reference.uri)) return [];
      const address = this.addressesFor(file, reference).find((url) => this.misses.get(url)?.status !== 'missing');
      const isSettled = address === undefined || this.byUri.has(address) || this.misses.has(address);
      return isSettled ? [] : [{ file, reference, address }];
    });
    this.unsettled = tries.map(({ file, reference }) => [file, reference]);
    return unique(tries.map(({ address }) => address)).sort();
  }

  private async read(addresses: readonly string[]): Promise<void> {
    if (this.files.length + this.misses.size + addresses.length > MAX_COPY_FILES) throw tooLarge();
    const downloads = await this.origin.read(addresses);
    for (const address of addresses) {
      const result = this.take(address, downloads.get(address) ?? { status: 'refused', reason: 'It was not sent.' });
      if ('reason' in result) this.misses.set(address, result);
      else this.byUri.set(address, result);
    }
  }

  private take(address: string, download: Download): UpstreamFile | Miss {
    if (!('bytes' in download)) return download;
    const url = download.url ?? address;
    const known = url === address ? undefined : this.byUri.get(url);
    if (known) return known;
    const parsed = parseDownload(download.bytes, { url, label: this.origin.label(address) });
    if (typeof parsed === 'string') return { status: 'invalid', reason: parsed };
    if (isWebUrl(address) && isServerMessage(parsed.document.value))
      return { status: 'invalid', reason: 'It is no schema, but perhaps a message of the server.' };
    const file = { ...parsed, ...linksIn(parsed.document), address };
    this.files.push(file);
    for (const reference of file.references) if (reference.need !== 'data') this.unsettled.push([file, reference]);
    for (const uri of [url, ...file.declared.keys()]) getOrCreate(this.byUri, uri, () => file);
    return file;
  }

  private audit(from: UpstreamFile, reference: Reference): void {
    const { uri, need } = reference;
    if (need === 'data' || metaSchemaAt(uri) || this.isMapped(uri) || this.targetOf(from, reference)) return;
    const subject = `${from.document.label} refers to ${this.origin.label(uri)}`;
    const misses = this.addressesFor(from, reference).flatMap((address) => this.misses.get(address) ?? []);
    const miss = misses.find(({ status }) => status !== 'missing') ?? misses[0];
    if (miss?.status === 'refused') throw new UpdateFailure(`${subject}, which cannot be copied. ${miss.reason}`);
    if (need === 'optional') return;
    if (uri.startsWith('file:')) throw new UpdateFailure(`${subject}. An upstream cannot refer to a local file.`);
    // An id need be no address: another source of the project may declare it.
    if (miss && (miss.status === 'invalid' || this.origin.admit(uri) !== undefined))
      throw new UpdateFailure(`${subject}, which cannot be copied. ${miss.reason}`);
    if (isWebUrl(uri))
      this.warnings.push(`${subject}, which is not copied. Unless a source has that id, list it under refs.allow.`);
  }
}
