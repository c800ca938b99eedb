import { decodePercents } from '../schema/references/uri.ts';
import { looksLikeSchemaFile } from '../source/discovery.ts';
import { digestOf } from '../source/upstreams/record.ts';
import type { UpstreamFile } from './collection.ts';

/** For what lies outside the upstream's own folder. It is hidden, so that these files are no sources themselves. */
const REFERENCED = '.referenced';

const SPECIAL = /^(\.|node_modules$|modelwright\.ya?ml$|(con|prn|aux|nul|com\d|lpt\d)(\.|$)|git~\d)/i;

/** One name that every file system takes, and that means nothing to git or to this tool. */
function safeName(encoded: string): string {
  const name = decodePercents(encoded)
    .normalize('NFC')
    .replace(/[<>:"/\\|?*\p{C}]|[. ]$/gu, '_');
  return SPECIAL.test(name) ? `_${name}` : name;
}

function pathFor({ address, document, text }: UpstreamFile, folders: readonly string[]): string {
  const withoutQuery = address.replace(/\?.*/s, '');
  const [folder] = folders
    .filter((start) => withoutQuery.startsWith(start))
    .sort((left, right) => right.length - left.length);
  const rest = folder === undefined ? withoutQuery.replace(/^[^:]*:/, '') : withoutQuery.slice(folder.length);
  const names = rest.split('/').filter(Boolean).map(safeName);
  const path = [...(folder === undefined ? [REFERENCED] : []), ...(names.length > 0 ? names : ['index'])].join('/');
  // The name decides how a file is parsed.
  const isYaml = /\.ya?ml(\?|$)/i.test(document.url) || !/^\s*[{[/]/.test(text);
  return looksLikeSchemaFile(path) ? path : `${path}.${isYaml ? 'yaml' : 'json'}`;
}

/**
 * The path of each file in `into`. That stands for `folder`, or else for the one of the first file, before and after its
 * redirects. So the first file keeps its place, whatever it comes to refer to.
 */
export function pathsFor(files: readonly UpstreamFile[], folder: string | undefined): Map<UpstreamFile, string> {
  const firstAddresses = files.slice(0, 1).flatMap(({ address, document }) => [document.url, address]);
  const folders = folder === undefined ? firstAddresses.map((address) => new URL('.', address).href) : [folder];
  const taken = new Set<string>();
  return new Map(
    files.map((file) => {
      const plain = pathFor(file, folders);
      // Addresses may differ only in their query, or in case.
      const isTaken = taken.has(plain.toLowerCase());
      const path = isTaken ? plain.replace(/(?=\.\w+$)/, `-${digestOf(file.address).slice(0, 8)}`) : plain;
      taken.add(path.toLowerCase());
      return [file, path];
    }),
  );
}
