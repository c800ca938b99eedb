import { posix } from 'node:path';
import { originOf } from '../../model/declarations/ids.ts';
import { readRuntime } from '../../source/runtime-files.ts';
import { reachable } from '../../support/collections.ts';
import type { Assembly, ClassTemplate, Emitter, Files } from '../emitter.ts';
import { isReservedName } from '../reserved.ts';
import type { Code } from '../syntax/code.ts';
import { indexedRuntimeModules, indexFiles, NAMES_BESIDE_OPERATIONS } from './index-files.ts';
import { interfaceDeclaration } from './interface.ts';
import { enumModule, modelModule, rootModule } from './module.ts';
import { ModuleScope } from './module-scope.ts';
import { clientModule, operationModule } from './operations.ts';
import { importSuffix, moduleFile, RUNTIME_FOLDER } from './syntax/file.ts';
import { fileHeader, PRETTIER_CONFIG } from './syntax/header.ts';

/** The globals that generated code uses, and what the index exports by itself. */
const TAKEN = new Set(['date', 'object', 'set', 'regexp', 'index', 'rules', 'validationerror', 'violation']);

let sources: ReadonlyMap<string, string> | undefined;

function runtimeFiles(assembly: Assembly): Files {
  const { support, destination } = assembly;
  sources ??= readRuntime('typescript/', '.ts');
  const textOfModule = (name: string): string => sources?.get(`${name}.ts`) ?? '';
  const needed = reachable([...indexedRuntimeModules(assembly), ...support], (name) =>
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

function templateOf<Scope extends ModuleScope>(scope: Scope, print: (scope: Scope) => Code): ClassTemplate {
  const body = print(scope);
  const source = originOf(scope.declaration.id).document.label;
  return {
    references: [...scope.references.keys()],
    support: scope.support,
    render: (placement) => new Map([[`${placement.path}.ts`, moduleFile(body, source, placement)]]),
  };
}

export const typescriptEmitter: Emitter = {
  naming: ({ operations }) => ({
    isReserved: (name) => isReservedName(name) || TAKEN.has(name.toLowerCase()),
    companions: ['Data', 'Input'],
    runtimeFolder: RUNTIME_FOLDER,
    operations: operations
      ? { folder: 'operations', taken: NAMES_BESIDE_OPERATIONS, companions: ['Input'] }
      : undefined,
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
      case 'operation':
        return templateOf(new ModuleScope(declaration), operationModule);
      case 'client':
        return templateOf(new ModuleScope(declaration), clientModule);
    }
  },

  assemble: (assembly) => new Map([...runtimeFiles(assembly), ...indexFiles(assembly), PRETTIER_CONFIG]),
};
