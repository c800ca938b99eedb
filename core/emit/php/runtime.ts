import type { Destination, Integration } from '../../config/types.ts';
import { readRuntime } from '../../source/runtime-files.ts';
import { getOrCreate, groupBy, reachable } from '../../support/collections.ts';
import type { Files } from '../emitter.ts';
import { withTraitsInlined } from './inline-traits.ts';
import { fileHeader } from './syntax/header.ts';

/** The namespace that the runtime's own files are written in. */
const SOURCE_NAMESPACE = 'Modelwright\\Runtime';
export const RUNTIME_FOLDER = 'Runtime';

interface Homes {
  readonly destination: Destination;
  readonly runtime: Destination | undefined;
}

export function runtimeNamespace({ destination, runtime }: Homes): string {
  return runtime?.namespace ?? `${destination.namespace}\\${RUNTIME_FOLDER}`;
}

/** One or two of these are all that a valid document loads of the runtime, beside the public interfaces. */
const BASE_CLASSES = ['Schema', 'Model', 'MutableModel', 'ObjectModel', 'NullableModel', 'SerializableModel'];

function pathOf(className: string): string {
  return `${className.replaceAll('\\', '/')}.php`;
}

let sources: ReadonlyMap<string, string> | undefined;

function runtimeSources(): ReadonlyMap<string, string> {
  if (sources) return sources;
  const read = readRuntime(new URL('./runtime/', import.meta.url), '.php');
  const sourceOf = (className: string): string => read.get(pathOf(className.slice(SOURCE_NAMESPACE.length + 1))) ?? '';
  for (const path of BASE_CLASSES.map(pathOf)) read.set(path, withTraitsInlined(read.get(path) ?? '', sourceOf));
  sources = read;
  return sources;
}

let pathsByClass: ReadonlyMap<string, string[]> | undefined;
const dependencies = new Map<string, string[]>();

/** The files whose class a file names. A name that is only a word in a comment costs a file, no more. */
function usedBy(path: string): string[] {
  return getOrCreate(dependencies, path, () => {
    const words = new Set(
      runtimeSources()
        .get(path)
        ?.replace(/\/\/.*|^ *\/?\*+ [^@\n]*$/gm, '')
        .match(/\b[A-Z]\w+/g),
    );
    pathsByClass ??= groupBy(runtimeSources().keys(), (other) =>
      other.slice(other.lastIndexOf('/') + 1, -'.php'.length),
    );
    return [...words].flatMap((word) => pathsByClass?.get(word) ?? []);
  });
}

/** Their files need the framework, so they are written only when asked for. */
const INTEGRATION_FOLDERS: Readonly<Record<Integration, string>> = {
  symfony: 'Symfony/',
  laravel: 'Laravel/',
  psr15: 'Psr15/',
};

/** What the integrations share. A file of it is written only if another names it. */
const HTTP_FOLDER = 'Http/';

/** A line such as `// with symfony: code` is that code if the integration is asked for, and is left out if not. */
function withIntegrationLines(text: string, integrations: readonly string[]): string {
  return text.replace(/^( *)\/\/ with (\w+): (.*\n)/gm, (line, indent: string, name: string, code: string) => {
    if (!Object.hasOwn(INTEGRATION_FOLDERS, name)) return line;
    return integrations.includes(name) ? indent + code : '';
  });
}

/** The runtime in a namespace: the integrations and the given classes with all that they need. Without classes, all. */
export function runtimeFiles(
  namespace: string,
  folder: string,
  integrations: readonly Integration[],
  classes?: ReadonlySet<string>,
): Files {
  const all = [...runtimeSources().keys()];
  const filesOf = (folders: readonly string[]): string[] =>
    all.filter((path) => folders.some((prefix) => path.startsWith(prefix)));
  const optional = new Set(filesOf(Object.values(INTEGRATION_FOLDERS)));
  const asked = filesOf(integrations.map((name) => INTEGRATION_FOLDERS[name]));
  const wanted = classes ? [...classes].map(pathOf) : all.filter((path) => !path.startsWith(HTTP_FOLDER));
  const isBasic = (path: string): boolean => !optional.has(path);
  const paths = reachable([...wanted.filter(isBasic), ...asked], (path) => usedBy(path).filter(isBasic));
  const header = fileHeader('its runtime');
  return new Map(
    paths.map((path) => {
      const source = withIntegrationLines(runtimeSources().get(path) ?? '', integrations);
      const text = source.split(SOURCE_NAMESPACE).join(namespace);
      return [folder + path, header + text.slice('<?php\n'.length)];
    }),
  );
}
