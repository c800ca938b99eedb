import { join, posix } from 'node:path';
import { pathToFileURL } from 'node:url';
import { metaSchemaAt } from '../../source/meta-schemas.ts';
import { isInside } from '../../support/paths.ts';
import { decodePercents } from './uri.ts';

/** One spelling for each file, however a reference escapes its name. */
export function normalUrl(url: string): string {
  if (!url.startsWith('file:///')) return url;
  const path = decodePercents(new URL(url).pathname);
  return pathToFileURL(process.platform === 'win32' ? path.slice(1) : path).href;
}

/** Says where the document with a given URI may be found. */
export class Locations {
  private readonly prefixes: readonly (readonly [string, string])[];

  constructor(map: ReadonlyMap<string, string>) {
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
    const files = [this.of(uri), beside(uri, base, referrer)].filter((url) => url !== undefined);
    const withExtensions = files.flatMap((url) => (/\.(json|ya?ml)$/i.test(url) ? [url] : [url, `${url}.json`]));
    return [...withExtensions, metaSchemaAt(uri)?.url ?? normalUrl(uri)];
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
