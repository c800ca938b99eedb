import { realpathSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import picomatch from 'picomatch';
import { globSync } from 'tinyglobby';
import type { Config, Source, Target } from '../config/types.ts';
import { compareText, uniqueBy } from '../support/collections.ts';
import { isInside, isWebUrl, relativePath } from '../support/paths.ts';
import { fatal, type Problem } from '../support/problem.ts';
import { isLoop, statOrNothing } from './files.ts';
import { publicUrl } from './network/network.ts';
import { emptySubmodules } from './project/submodules.ts';

export interface SourceEntry {
  /** An absolute path, or a URL. */
  readonly location: string;
  /** The folder that the source names; a URL has none. */
  readonly base: string | undefined;
  /** The sub-folders between `base` and the file. */
  readonly folders: readonly string[];
  readonly source: Source;
}

export interface Discovery {
  readonly entries: readonly SourceEntry[];
  readonly problems: readonly Problem[];
}

const SCHEMA_FILE = /\.(json|ya?ml)$/i;
const CONFIG_FILE = /(^|[\\/])modelwright\.ya?ml$/;

/** A path that exists is never a glob, whatever brackets its name has. */
function splitSource(text: string, folder: string): { base: string; glob?: string } {
  const path = resolve(folder, text);
  const stats = statOrNothing(path);
  if (stats) return stats.isDirectory() ? { base: path, glob: '**/*' } : { base: dirname(path) };
  const { base, glob, isGlob } = picomatch.scan(text);
  if (isGlob) return { base: resolve(folder, base), glob };
  return SCHEMA_FILE.test(path) ? { base: dirname(path) } : { base: path, glob: '**/*' };
}

/** The folders that a target's local sources lie in, and whether their sub-folders count. */
export function sourceFolders(config: Config, target: Target): { folder: string; isSearched: boolean }[] {
  return target.sources
    .filter(({ text }) => !isWebUrl(text))
    .map(({ text }) => splitSource(text, config.folder))
    .map(({ base, glob }) => ({ folder: base, isSearched: glob !== undefined }));
}

/** The sources that are single files. */
export function sourceFiles(config: Config, target: Target): string[] {
  const files = target.sources.filter(
    ({ text }) => !isWebUrl(text) && splitSource(text, config.folder).glob === undefined,
  );
  return files.map(({ text }) => resolve(config.folder, text));
}

export function configuredFolders(config: Config): string[] {
  const sources = config.targets.flatMap((target) => sourceFolders(config, target));
  return [...sources.map(({ folder }) => folder), ...config.refs.map.values()];
}

function outputFolders({ targets, runtime }: Config): string[] {
  return [...targets, ...(runtime ? [runtime] : [])].map(({ output }) => output);
}

export function looksLikeSchemaFile(path: string): boolean {
  return SCHEMA_FILE.test(path) && !CONFIG_FILE.test(path);
}

/** The search passes over a link that cannot be resolved. */
function resolveUnlessLoop(link: string): string {
  if (isLoop(link)) throw new Error(`${link} leads back to itself.`);
  return realpathSync(link);
}

export function listSchemaFiles(base: string, glob: string, ignore: readonly string[] = []): string[] {
  const found = globSync(glob, {
    cwd: base,
    ignore: ['**/node_modules/**', ...ignore],
    expandDirectories: false,
    // At a fixed depth, a link such as `latest -> .` may be the only way to a file.
    fs: glob.includes('**') ? { realpathSync: resolveUnlessLoop as typeof realpathSync } : undefined,
  });
  return found.filter(looksLikeSchemaFile).map((path) => join(base, path));
}

/** A glob counts from the config's folder or the source's; one with no slash matches a name at any depth. */
function exclusion(config: Config, target: Target): (path: string, base: string) => boolean {
  if (target.options.exclude.length === 0) return () => false;
  const globs = target.options.exclude
    .map((glob) => glob.replace(/^\.\/|\/$/g, ''))
    .map((glob) => (glob.includes('/') ? glob : `**/${glob}`));
  const matches = picomatch([...globs, ...globs.map((glob) => `${glob}/**`)], { dot: true });
  return (path, base) => matches(relativePath(base, path)) || matches(relativePath(config.folder, path));
}

/** Whether a glob can match a file somewhere below a folder, which is given by its names from the glob's base. */
function reachesInto(glob: string, names: readonly string[]): boolean {
  if (names.some((name) => name === 'node_modules' || name.startsWith('.'))) return false;
  const parts = picomatch.scan(glob, { parts: true }).parts ?? [];
  const open = parts.findIndex((part) => part.includes('**') || part.includes('/'));
  const fits = (name: string, index: number): boolean => picomatch.isMatch(name, parts[index] ?? '**');
  return open < 0 ? names.length < parts.length && names.every(fits) : names.slice(0, open).every(fits);
}

/** It would pass for a folder without schemas, and its models for left over. */
function missingSubmodule({ text, place }: Source, config: Config, target: Target): Problem | undefined {
  const { base, glob } = splitSource(text, config.folder);
  const isSearched = (folder: string): boolean =>
    glob !== undefined &&
    isInside(folder, base) &&
    reachesInto(glob, relativePath(base, folder).split('/')) &&
    !exclusion(config, target)(folder, base);
  const folder = emptySubmodules(base).find((path) => isInside(base, path) || isSearched(path));
  if (folder === undefined) return undefined;
  return fatal(
    `The submodule ${relativePath(config.folder, folder)} is not checked out, so the source "${text}" may lack schemas.`,
    place,
    'Run "git submodule update --init --recursive"; in a workflow, give actions/checkout "submodules: recursive". If it holds no schemas, list it under "exclude".',
  );
}

function expand(source: Source, config: Config, target: Target): SourceEntry[] | Problem {
  const { text, place } = source;
  if (isWebUrl(text)) {
    if (!URL.canParse(text)) return fatal(`The source ${publicUrl(text)} is not a valid URL.`);
    return [{ location: new URL(text).href.replace(/#.*/, ''), base: undefined, folders: [], source }];
  }
  const submodule = missingSubmodule(source, config, target);
  if (submodule) return submodule;
  const { base, glob } = splitSource(text, config.folder);
  const file = resolve(config.folder, text);
  if (!statOrNothing(glob === undefined ? file : base)) {
    return fatal(`The source "${text}" does not exist.`, place, place && 'Paths are relative to the config file.');
  }
  const isExcluded = exclusion(config, target);
  const overlays = target.options.overlays.map((path) => resolve(config.folder, path));
  // An output that holds the source folder cannot be left out whole; none of its generated files is JSON or YAML.
  const outputs = outputFolders(config).filter((output) => !isInside(base, output));
  const paths = (glob === undefined ? [file] : listSchemaFiles(base, glob)).filter(
    (path) => !isExcluded(path, base) && !overlays.includes(path) && !outputs.some((output) => isInside(path, output)),
  );
  if (paths.length === 0) return fatal(`The source "${text}" matches no .json, .yaml or .yml file.`, place);
  return paths.map((path) => ({
    location: path,
    base,
    folders: relativePath(base, path).split('/').slice(0, -1),
    source,
  }));
}

/** `provided` has the sources that plugins answer for. */
export function discover(config: Config, target: Target, provided?: ReadonlyMap<Source, SourceEntry[]>): Discovery {
  const results = target.sources.map((source) => provided?.get(source) ?? expand(source, config, target));
  const entries = results.flatMap((result) => (Array.isArray(result) ? result : []));
  // A file that two sources reach belongs to the outer one, in whichever order they are listed.
  entries.sort(
    (left, right) => compareText(left.location, right.location) || right.folders.length - left.folders.length,
  );
  return {
    entries: uniqueBy(entries, ({ location }) => location),
    problems: results.flatMap((result) => (Array.isArray(result) ? [] : [result])),
  };
}
