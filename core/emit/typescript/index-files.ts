import { posix } from 'node:path';
import type { Summary } from '../../model/declarations/declaration.ts';
import type { ClassPath } from '../../model/naming/class-names.ts';
import { compareText, groupBy, unique } from '../../support/collections.ts';
import type { Assembly, Files, Placement } from '../emitter.ts';
import { textOf } from '../syntax/code.ts';
import { string } from './syntax/escape.ts';
import { importSuffix, runtimeFolderOf, specifier } from './syntax/file.ts';
import { fileHeader } from './syntax/header.ts';

/** What an index exports of the runtime, by module. */
type RuntimeExports = Readonly<Record<string, string>>;

const AT_THE_TOP: RuntimeExports = { error: 'ValidationError, type Violation' };

const BESIDE_A_DECLARATION: Partial<Record<Summary['kind'], RuntimeExports>> = {
  operation: {
    'operation/read-request': 'InvalidRequestError, readRequest',
    'operation/check-response': 'checkResponse',
    'operation/responses': 'InvalidResponseError',
  },
  client: {
    'client/client': 'BaseClient, type CallOptions, type ClientOptions, type Reply',
    'client/response-error': 'ResponseError',
  },
};

export const NAMES_BESIDE_OPERATIONS: readonly string[] = Object.values(BESIDE_A_DECLARATION)
  .flatMap(Object.values<string>)
  .flatMap((names) => names.replaceAll('type ', '').split(', '));

export function indexedRuntimeModules({ classes }: Assembly): string[] {
  const kinds = unique(classes.map(({ summary }) => summary.kind));
  return [AT_THE_TOP, ...kinds.map((kind) => BESIDE_A_DECLARATION[kind] ?? {})].flatMap(Object.keys);
}

interface IndexEntry {
  readonly folder: string;
  readonly name: string;
  /** Absent for a sub-folder. */
  readonly line: string | undefined;
}

function exportsOf(name: string, { kind, isRoot }: Summary): string {
  if (kind === 'model') return `${name}, type ${name}Data, type ${name}Input`;
  if (kind === 'operation') return `${name}, type ${name}Input`;
  return kind === 'interface' ? `type ${name}` : isRoot ? `${name}, type ${name}Data` : name;
}

/** The module under a class's former name. */
export function formerModule(
  summary: Summary,
  { path, destination }: Placement,
  formerPath: ClassPath,
  source: string,
): string {
  const former = exportsOf(posix.basename(formerPath), summary).split(', ');
  const names = exportsOf(posix.basename(path), summary)
    .split(', ')
    .map((name, index) => (name === former[index] ? name : `${name} as ${former[index]?.replace('type ', '')}`));
  const module = textOf(string(specifier(formerPath, path + importSuffix(destination))));
  return `${fileHeader(source)}\n\nexport { ${names.join(', ')} } from ${module};\n`;
}

/** One index for each folder. A sub-folder is exported as a namespace, which keeps clashing names apart. */
export function indexFiles({ classes, destination, runtime }: Assembly): Files {
  const suffix = importSuffix(destination);
  const ofRuntime = (folders: readonly string[], exports: RuntimeExports = {}): IndexEntry[] =>
    Object.entries(exports).map(([module, names]) => ({
      folder: folders.join('/'),
      name: '',
      line: `export { ${names} } from ${textOf(string(specifier([...folders, 'index'].join('/'), `${runtimeFolderOf({ destination, runtime })}/${module}${suffix}`)))};`,
    }));
  const entries = classes.flatMap(({ path, summary }): IndexEntry[] => {
    if (!summary.isPublic) return [];
    const folders = path.split('/');
    const name = folders.pop() ?? '';
    return [
      { folder: folders.join('/'), name, line: `export { ${exportsOf(name, summary)} } from './${name}${suffix}';` },
      ...folders.map((folder, depth) => ({ folder: folders.slice(0, depth).join('/'), name: folder, line: undefined })),
      ...ofRuntime(folders, BESIDE_A_DECLARATION[summary.kind]),
    ];
  });
  return new Map(
    [...groupBy([...ofRuntime([], AT_THE_TOP), ...entries], ({ folder }) => folder)].map(([folder, own]) => {
      const names = new Set(own.filter(({ line }) => line).map(({ name }) => name));
      const all = own.map(
        ({ name, line }) =>
          line ?? `export * as ${name}${names.has(name) ? 'Models' : ''} from './${name}/index${suffix}';`,
      );
      return [
        `${folder && `${folder}/`}index.ts`,
        `${fileHeader('the schemas of this folder')}\n\n${unique(all).sort(compareText).join('\n')}\n`,
      ];
    }),
  );
}
