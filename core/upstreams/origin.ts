import type { Content } from '../source/files.ts';
import type { Revision } from '../source/upstreams/record.ts';

/** With the address that it came from, where a redirect has led to another. */
export type Download = Content & { readonly url?: string };

/** Where the files of an upstream come from. Each has an address, which is the base of its relative references. */
export interface Origin {
  /** The files that are copied whether or not anything refers to them. */
  readonly starts: readonly string[];
  /** The address of the folder that `into` stands for, with a slash at its end. By default, that of the first file. */
  readonly folder?: string;
  readonly revision: Pick<Revision, 'tag' | 'commit'>;
  readonly warnings: readonly string[];
  /** One spelling for an address that may be read. Nothing for any other. */
  admit(address: string): string | undefined;
  read(addresses: readonly string[]): Promise<ReadonlyMap<string, Download>>;
  /** An address as a message may show it. */
  label(address: string): string;
}
