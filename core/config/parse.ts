import { resolve } from 'node:path';
import { entriesOf, isObject, member } from '../support/json.ts';
import { appendPointer, splitPointer, valueAt } from '../support/pointer.ts';
import { fatal, type Place, type Problem } from '../support/problem.ts';
import { CONFIG_FILE, type TargetEntry } from './file-shape.ts';
import { sortOut } from './languages.ts';
import { DEFAULT_OPTIONS, EDITIONS } from './options.ts';
import type { Complain } from './shapes.ts';
import type { UnlinkedTarget } from './sharing.ts';
import { linkTargets } from './sharing.ts';
import type { Config, ConfigInput, Options } from './types.ts';

export interface ParsedConfig {
  /** Absent when there is any problem. */
  readonly config: Config | undefined;
  readonly problems: readonly Problem[];
}

function placeIn({ document }: ConfigInput, pointer: string): Place | undefined {
  return document && { document, pointer };
}

function toTarget(input: ConfigInput, name: string, entry: TargetEntry, defaults: Partial<Options>): UnlinkedTarget {
  const { source, output, namespace = '', uses, ...own } = entry;
  const pointer = appendPointer('/targets', name);
  const sourcePointer = (index: number): string =>
    typeof valueAt(input.value, `${pointer}/source`) === 'string' ? `${pointer}/source` : `${pointer}/source/${index}`;
  return {
    name,
    uses,
    sources: source.map((text, index) => ({ text, place: placeIn(input, sourcePointer(index)) })),
    output: resolve(input.folder, output),
    namespace,
    options: { ...DEFAULT_OPTIONS, ...sortOut(defaults, own.language ?? defaults.language ?? 'php')[0], ...own },
    place: placeIn(input, `${pointer}/output`),
    placeOf: (option, ...path) => placeIn(input, appendPointer(option in own ? pointer : '/defaults', option, ...path)),
  };
}

function requireNamespaces({ value }: ConfigInput, complain: Complain): void {
  for (const [name, target] of entriesOf(member(value, 'targets'))) {
    const language = member(target, 'language') ?? valueAt(value, '/defaults/language') ?? 'php';
    if (isObject(target) && language === 'php' && member(target, 'namespace') === undefined) {
      const hint = String.raw`Give the PHP namespace of the output folder, such as App\Model.`;
      complain(appendPointer('/targets', name), 'The key "namespace" is missing.', hint);
    }
  }
}

export function parseConfig(input: ConfigInput): ParsedConfig {
  const problems: Problem[] = [];
  const complain: Complain = (pointer, message, hint) => {
    const place = placeIn(input, pointer);
    problems.push(fatal(place ? message : `${splitPointer(pointer)[2]}: ${message}`, place, hint));
  };
  const file = CONFIG_FILE.read(input.value, '', complain);
  requireNamespaces(input, complain);
  for (const [name, entry] of file?.targets ?? []) {
    const [, misfits] = sortOut(entry, entry.language ?? file?.defaults?.language ?? 'php');
    for (const { path, message } of misfits)
      complain(appendPointer('/targets', name, ...path), message, 'Under "defaults" it would be passed over.');
  }
  if (problems.length === 0 && !file?.targets?.size) {
    complain('', 'The config has no targets.', 'Under "targets", add one with a source, an output and a namespace.');
  }
  if (!file?.targets || problems.length > 0) return { config: undefined, problems };

  const { folder } = input;
  const unlinked = [...file.targets].map(([name, entry]) =>
    toTarget(input, name, entry, { ...EDITIONS[file.edition ?? 1], ...file.defaults }),
  );
  const targets = linkTargets(unlinked, file.runtime !== undefined, complain);
  if (problems.length > 0) return { config: undefined, problems };
  const config: Config = {
    folder,
    targets,
    runtime: file.runtime && {
      output: resolve(folder, file.runtime.output),
      namespace: file.runtime.namespace,
      place: placeIn(input, '/runtime/output'),
    },
    changePolicy: { rules: file.changes?.rules ?? new Map(), accept: file.changes?.accept ?? [] },
    refs: {
      map: new Map([...(file.refs?.map ?? [])].map(([prefix, path]) => [prefix, resolve(folder, path)])),
      allow: file.refs?.allow ?? new Map(),
      copies: new Map(),
    },
    upstreams: [...(file.upstreams ?? [])].map(([name, { origin, into }]) => ({
      name,
      origin,
      into: resolve(folder, into),
      record: 'missing',
      placeOf: (key) => placeIn(input, appendPointer('/upstreams', name, ...(key ? [key] : []))),
    })),
  };
  return { config, problems };
}
