import { posix } from 'node:path';
import { schemaBehind } from '../../model/declarations/ids.ts';
import { readRuntime } from '../../source/runtime-files.ts';
import { compareText, groupBy, reachable } from '../../support/collections.ts';
import type { Assembly, ClassTemplate, Emitter, Files } from '../emitter.ts';
import { isReservedName } from '../reserved.ts';
import type { Code } from '../syntax/code.ts';
import { interfaceDeclaration } from './interface.ts';
import { enumModule, modelModule, rootModule } from './module.ts';
import { ModuleScope } from './module-scope.ts';
import { importSuffix, moduleFile, RUNTIME_FOLDER } from './syntax/file.ts';
import { fileHeader, PRETTIER_CONFIG } from './syntax/header.ts';

/** The globals that generated code uses, and what the index exports by itself. */
const TAKEN = new Set(['date', 'object', 'set', 'regexp', 'index', 'rules', 'validationerror', 'violation']);

let sources: ReadonlyMap<string, string> | undefined;

function runtimeFiles({ support, destination }: Assembly): Files {
  sources ??= readRuntime('typescript/', '.ts');
  const textOfModule = (name: string): string => sources?.get(`${name}.ts`) ?? '';
  const needed = reachable(['error', ...support], (name) =>
    [...textOfModule(name).matchAll(/ from '(\.[\w./-]+)\.ts'/g)].map(([, other = '']) =>
      posix.join(name, '..', other),
    ),
  );
  const header = fileHeader('its runtime');
  return new Map(
    needed.map((name) => [
      `${RUNTIME_FOLDER}/${name}.ts`,
      `${header}\n\n${textOfModule(name).replace(/( from '\.[\w./-]+)\.ts'/g, `$1${importSuffix(destination)}'`)}`,
    ]),
  );
}

/** One index for each folder. A sub-folder is exported as a namespace, which keeps clashing names apart. */
function indexFiles({ classes, destination }: Assembly): Files {
  const suffix = importSuffix(destination);
  const entries = classes.flatMap(({ path, summary }) => {
    const { isRoot, isPublic, kind } = summary;
    const folders = path.split('/');
    const name = folders.pop();
    const types = kind === 'model' ? `, type ${name}Data, type ${name}Input` : isRoot ? `, type ${name}Data` : '';
    if (!isPublic) return [];
    const outer = folders.map((folder, depth) => ({
      folder: folders.slice(0, depth).join('/'),
      name: folder,
      line: undefined,
    }));
    return [
      {
        folder: folders.join('/'),
        name,
        line: `export { ${kind === 'interface' ? 'type ' : ''}${name}${types} } from './${name}${suffix}';`,
      },
      ...outer,
    ];
  });
  const errors = {
    folder: '',
    name: '',
    line: `export { ValidationError, type Violation } from './${RUNTIME_FOLDER}/error${suffix}';`,
  };
  return new Map(
    [...groupBy([errors, ...entries], ({ folder }) => folder)].map(([folder, own]) => {
      const names = new Set(own.filter(({ line }) => line).map(({ name }) => name));
      const all = own.map(
        ({ name, line }) =>
          line ?? `export * as ${name}${names.has(name) ? 'Models' : ''} from './${name}/index${suffix}';`,
      );
      return [
        `${folder && `${folder}/`}index.ts`,
        `${fileHeader('the schemas of this folder')}\n\n${[...new Set(all)].sort(compareText).join('\n')}\n`,
      ];
    }),
  );
}

function templateOf<Scope extends ModuleScope>(scope: Scope, print: (scope: Scope) => Code): ClassTemplate {
  const body = print(scope);
  const source = schemaBehind(scope.declaration.id).document.label;
  return {
    references: [...scope.references.keys()],
    support: scope.support,
    render: (placement) => new Map([[`${placement.path}.ts`, moduleFile(body, source, placement)]]),
  };
}

export const typescriptEmitter: Emitter = {
  naming: () => ({
    isReserved: (name) => isReservedName(name) || TAKEN.has(name.toLowerCase()),
    companions: ['Data', 'Input'],
    runtimeFolder: RUNTIME_FOLDER,
  }),

  template(declaration) {
    switch (declaration.kind) {
      case 'model':
        return templateOf(new ModuleScope(declaration), modelModule);
      case 'enum':
        return templateOf(new ModuleScope(declaration), enumModule);
      case 'alias':
      case 'checks':
        return templateOf(new ModuleScope(declaration), rootModule);
      case 'interface':
        return templateOf(new ModuleScope(declaration), interfaceDeclaration);
    }
  },

  assemble: (assembly) => new Map([...runtimeFiles(assembly), ...indexFiles(assembly), PRETTIER_CONFIG]),
};
