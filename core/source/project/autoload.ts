import { dirname, resolve } from 'node:path';
import { entriesOf, type Json, member } from '../../support/json.ts';
import { relativePath } from '../../support/paths.ts';
import { manifestAround } from './frameworks.ts';
import { contentOf } from './settings-file.ts';

export interface Psr4Entry {
  /** Empty, or with a backslash at its end. */
  readonly namespace: string;
  /** From composer.json. */
  readonly folder: string;
}

export function psr4Entries(manifest: Json | undefined): Psr4Entry[] {
  return entriesOf(member(member(manifest, 'autoload'), 'psr-4')).flatMap(([namespace, folders]) =>
    [folders].flat().flatMap((folder) => (typeof folder === 'string' ? { namespace, folder } : [])),
  );
}

/** The entry that Composer lacks to load a namespace from `output`, if it lacks one. */
export function missingPsr4Entry(namespace: string, output: string, configFolder: string): Psr4Entry | undefined {
  const manifest = manifestAround(configFolder, configFolder);
  const home = manifest === undefined ? configFolder : dirname(manifest);
  const wanted = `${namespace}\\`;
  const covers = (entry: Psr4Entry): boolean =>
    wanted.startsWith(entry.namespace) &&
    resolve(home, entry.folder, ...wanted.slice(entry.namespace.length).split('\\')) === output;
  if (manifest !== undefined && psr4Entries(contentOf(manifest)).some(covers)) return undefined;
  return { namespace: wanted, folder: `${relativePath(home, output)}/` };
}
