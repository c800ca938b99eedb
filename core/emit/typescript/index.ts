import { join, posix } from 'node:path';
import { runtimeOwnerOf } from '../../config/sharing.ts';
import { summaryOf } from '../../model/declarations/declaration.ts';
import { originOf } from '../../model/declarations/ids.ts';
import { readRuntime } from '../../source/runtime-files.ts';
import { reachable } from '../../support/collections.ts';
import type { Assembly, ClassTemplate, Emitter, Files } from '../emitter.ts';
import { isReservedName } from '../reserved.ts';
import type { Code } from '../syntax/code.ts';
import { formerModule, indexedRuntimeModules, indexFiles, NAMES_BESIDE_OPERATIONS } from './index-files.ts';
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
  const { support, destination, runtime } = assembly;
  if (runtime) return new Map();
  sources ??= readRuntime('typescript/', '.ts');
  // The targets that use this one are compiled later, so they get all that their options could ask for.
  const { users } = destination.sharing;
  const hasOperations = users.some(({ options }) => options.operations);
  const forUsers = [...(users.length > 0 ? sources.keys() : [])]
    .filter((path) => hasOperations || !/^(operation|client)\//.test(path))
    .map((path) => path.slice(0, -'.ts'.length));
  const textOfModule = (name: string): string => sources?.get(`${name}.ts`) ?? '';
  const needed = reachable([...indexedRuntimeModules(assembly), ...support, ...forUsers], (name) =>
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
  const summary = summaryOf(scope.declaration);
  const source = originOf(scope.declaration.id).document.label;
  return {
    references: [...scope.references.keys()],
    support: scope.support,
    render(placement) {
      const { path, formerPath } = placement;
      const files = new Map([[`${path}.ts`, moduleFile(body, source, placement)]]);
      if (formerPath) files.set(`${formerPath}.ts`, formerModule(summary, placement, formerPath, source));
      return files;
    },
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

  runtimeOf(target) {
    const owner = runtimeOwnerOf(target);
    return owner && { ...owner, output: join(owner.output, RUNTIME_FOLDER) };
  },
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
