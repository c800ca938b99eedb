import { dirname, isAbsolute, resolve } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { statOrNothing } from '../../source/files.ts';
import type { CodePlace } from '../../source/php/php-file.ts';
import { Instance, type Value } from '../../source/php/values.ts';
import { sole, unique } from '../../support/collections.ts';
import { isInside, isWebUrl } from '../../support/paths.ts';
import { argumentOf, constructionOf, type GeneratorCall, oldClassOf } from './generator-calls.ts';
import type { Note } from './note.ts';
import { type Settings, settingsOf } from './settings.ts';

/** The calls of the old generator that write to one folder with the same settings. Paths are absolute. */
export interface OldTarget {
  readonly place: CodePlace;
  readonly sources: readonly string[];
  readonly provides: 'folder' | 'file' | 'components';
  readonly output: string;
  readonly enumFolder: string | undefined;
  readonly settings: Settings;
}

const PROVIDERS: ReadonlyMap<string | undefined, OldTarget['provides']> = new Map([
  ['recursivedirectoryprovider', 'folder'],
  ['singlefileprovider', 'file'],
  ['openapiv3provider', 'components'],
]);

/** A script runs from the project's folder or from its own. Only one of them may have what a relative path names. */
function workingFolderOf({ trace, place, workingFolder }: GeneratorCall, paths: readonly string[]): string | undefined {
  if (workingFolder !== undefined)
    return typeof workingFolder === 'string' && isAbsolute(workingFolder) ? workingFolder : undefined;
  const folders = unique([trace.code.folder, dirname(place.path)]);
  const fitting = paths.map((path) => sole(folders.filter((folder) => statOrNothing(resolve(folder, path)))));
  return sole(folders) ?? fitting.find((folder) => folder !== undefined);
}

function locator(call: GeneratorCall, given: readonly (Value | undefined)[]): (path?: Value) => string | undefined {
  const relative = given.filter((path) => typeof path === 'string').filter((path) => !isAbsolute(path));
  const base = workingFolderOf(call, relative);
  return (path) => {
    if (typeof path !== 'string') return undefined;
    return isWebUrl(path) ? path : isAbsolute(path) ? resolve(path) : base && resolve(base, path);
  };
}

/** The target, or what cannot be read. */
function readTarget(call: GeneratorCall): OldTarget | string {
  const { provider, destination, setup, place, trace } = call;
  const provides = provider instanceof Instance && !provider.declaration && PROVIDERS.get(oldClassOf(provider));
  if (!provides) return 'which schemas its provider gives';
  const given = argumentOf(constructionOf(provider), 0, provides === 'folder' ? 'sourceDirectory' : 'sourceFile');
  const locate = locator(call, [given, destination]);
  const source = locate(given);
  if (source === undefined) return 'where its schemas are';
  const output = locate(destination);
  if (output === undefined) return 'where it writes';
  if (!setup) return 'the configuration of its generator';
  const settings = settingsOf(setup, call.strays, trace);
  return { place, sources: [source], provides, output, enumFolder: locate(settings.enumFolder), settings };
}

export interface OldTargets {
  readonly targets: readonly OldTarget[];
  /** The folders that the calls write to, also those without a target. */
  readonly outputs: readonly string[];
}

export function oldTargets(calls: readonly GeneratorCall[], notes: Note[]): OldTargets {
  const targets: OldTarget[] = [];
  const outputs: string[] = [];
  for (const call of calls) {
    const target = readTarget(call);
    if (typeof target === 'string') {
      notes.push({ ...call.place, message: `This call has no target: cannot read ${target}.` });
      outputs.push(...[locator(call, [call.destination])(call.destination) ?? []].flat());
      continue;
    }
    outputs.push(target.output);
    const rival = targets.find(({ output }) => isInside(output, target.output) || isInside(target.output, output));
    if (!rival) targets.push(target);
    else if (isDeepStrictEqual({ ...rival, place: target.place, sources: target.sources }, target))
      targets[targets.indexOf(rival)] = { ...rival, sources: unique([...rival.sources, ...target.sources]) };
    else
      notes.push({ ...call.place, message: 'This call has no target: its output overlaps that of an earlier call.' });
  }
  return { targets, outputs };
}
