import { dirname, join, resolve } from 'node:path';
import type { ImportExtension } from '../../config/types.ts';
import { entriesOf, isList, type Json, member } from '../../support/json.ts';
import { findUpwards, statOrNothing } from '../files.ts';
import { contentOf } from './settings-file.ts';

/** The file that `extends` or a reference names. */
function locate(name: Json | undefined, folder: string): string[] {
  if (typeof name !== 'string') return [];
  return [name, `${name}.json`, `${name}/tsconfig.json`]
    .flatMap((path) =>
      name.startsWith('.') ? resolve(folder, path) : (findUpwards(folder, [join('node_modules', path)]) ?? []),
    )
    .filter((path) => statOrNothing(path)?.isFile())
    .slice(0, 1);
}

/** Later entries win. A config that only lists references, as Vite's does, takes the options of the first. */
function compilerOptionsOf(path: string, visited: readonly string[]): (readonly [string, Json])[] {
  if (visited.includes(path)) return [];
  const config = contentOf(path);
  const references = member(config, 'references');
  const isSolution = isList(references) && JSON.stringify(member(config, 'files')) === '[]';
  const bases = isSolution ? [member(references[0], 'path')] : [member(config, 'extends') ?? []].flat();
  return [
    ...bases
      .flatMap((name) => locate(name, dirname(path)))
      .flatMap((base) => compilerOptionsOf(base, [...visited, path])),
    ...entriesOf(member(config, 'compilerOptions')),
  ];
}

/** How imports end in the project of a tsconfig.json. Some bundlers do not look for `a.ts` when they read `a.js`. */
export function importExtensionFor(path: string): ImportExtension {
  const options = new Map(compilerOptionsOf(path, []));
  const isOneOf = (name: string, values: readonly string[]): boolean =>
    values.includes(String(options.get(name)).toLowerCase());
  if (options.get('allowImportingTsExtensions') === true || options.get('rewriteRelativeImportExtensions') === true)
    return 'ts';
  return isOneOf('moduleResolution', ['bundler']) || isOneOf('module', ['preserve', 'commonjs']) ? 'none' : 'js';
}
