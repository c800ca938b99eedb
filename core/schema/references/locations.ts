import { join, posix } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Refs } from '../../config/types.ts';
import { metaSchemaAt } from '../../source/meta-schemas.ts';
import { getOrCreate } from '../../support/collections.ts';
import { isInside } from '../../support/paths.ts';
import { decodePercents, resolveUri } from './uri.ts';

/** One spelling for each file, however a reference escapes its name. */
export function normalUrl(url: string): string {
  if (!url.startsWith('file:///')) return url;
  const path = decodePercents(new URL(url).pathname);
  return pathToFileURL(process.platform === 'win32' ? path.slice(1) : path).href;
}

/** As `normalUrl`, with the query. In the copy of an upstream, that can tell two files apart. */
export function normalUri(uri: string): string {
  return uri.startsWith('file:///') ? normalUrl(uri) + new URL(uri).search : uri;
}

/** Says where the document with a given URI may be found. */
export class Locations {
  private readonly prefixes: readonly (readonly [string, string])[];
  private readonly copies: ReadonlyMap<string, ReadonlyMap<string, string | null>>;
  private readonly copiedByBase = new Map<string, ReadonlyMap<string, string | null>>();

  constructor({ map, copies }: Pick<Refs, 'map' | 'copies'>) {
    this.copies = new Map([...copies].map(([path, references]) => [pathToFileURL(path).href, references]));
    this.prefixes = [...map].sort(([left], [right]) => right.length - left.length);
  }

  /** The file that `refs.map` gives for the URI. */
  of(uri: string): string | undefined {
    const [prefix, folder] = this.prefixes.find(([start]) => uri.startsWith(start)) ?? [];
    if (prefix === undefined || folder === undefined) return undefined;
    const path = join(folder, decodePercents(uri.slice(prefix.length).replace(/\?.*/s, '')));
    return isInside(path, folder) ? pathToFileURL(path).href : undefined;
  }

  isMapped(url: string): boolean {
    return this.prefixes.some(([, folder]) => `${url}/`.startsWith(`${pathToFileURL(folder).href}/`));
  }

  /** The URLs to try, in order, for a reference from the file `referrer` whose base URI is `base`. */
  candidates(uri: string, base: string, referrer: string): string[] {
    const copied = this.copied(uri, base, referrer);
    const files = [this.of(uri), copied === undefined ? beside(uri, base, referrer) : copied].flatMap(
      (url) => url ?? [],
    );
    const withExtensions = files.flatMap((url) => (/\.(json|ya?ml)$/i.test(url) ? [url] : [url, `${url}.json`]));
    // What the copy of an upstream lacks is sought neither on the network nor among the project's files.
    if (copied !== undefined && /^(https?|file):/.test(uri)) return withExtensions;
    return [...withExtensions, metaSchemaAt(uri)?.url ?? normalUrl(uri)];
  }

  /** For a reference in the copy of an upstream: the file that its record names, or null if that says there is none. */
  private copied(uri: string, base: string, referrer: string): string | null | undefined {
    const references = this.copies.get(referrer);
    if (!references?.size) return undefined;
    const byUri = getOrCreate(this.copiedByBase, `${referrer} ${base}`, () => {
      const uriOf = (text: string): string => normalUri(resolveUri(text, base)?.uri ?? '');
      return new Map([...references].map(([text, path]) => [uriOf(text), path && pathToFileURL(path).href]));
    });
    return byUri.get(normalUri(uri));
  }
}

/** Where `uri` lies if the documents stand to each other as their ids do. */
function beside(uri: string, base: string, referrer: string): string | undefined {
  if (base === referrer || !URL.canParse(uri) || !URL.canParse(base)) return undefined;
  const target = new URL(uri);
  const from = new URL(base);
  if (target.protocol !== from.protocol || target.host !== from.host) return undefined;
  const folder = from.pathname.replace(/[^/]*$/, '');
  return normalUrl(new URL(`./${posix.relative(`/${folder}`, `/${target.pathname}`)}`, referrer).href);
}
