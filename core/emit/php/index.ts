import { join } from 'node:path';
import { runtimeOwnerOf } from '../../config/sharing.ts';
import type { Destination, Target } from '../../config/types.ts';
import { originOf } from '../../model/declarations/ids.ts';
import { PLAIN_PARTS, partOf } from '../../runtime/php-manifest.ts';
import type { ClassTemplate, Emitter, Files } from '../emitter.ts';
import { ATTRIBUTES_FILE, gitAttributes } from '../git-attributes.ts';
import { isReservedName } from '../reserved.ts';
import type { Code } from '../syntax/code.ts';
import { flattened } from '../syntax/code.ts';
import { aliasDeclaration, checksDeclaration, enumDeclaration } from './class.ts';
import type { ModelScope } from './class-scope.ts';
import { ClassScope } from './class-scope.ts';
import { interfaceDeclaration } from './interface.ts';
import { BUILDER_SUFFIX, builderDeclaration } from './members/builder.ts';
import { fieldOf } from './members/fields.ts';
import { modelDeclaration } from './model-class.ts';
import { clientClass } from './operations/client-class.ts';
import { operationClass } from './operations/operation-class.ts';
import { RUNTIME_FOLDER, runtimeFiles, runtimeNamespace } from './runtime.ts';
import { phpFile } from './syntax/file.ts';
import { filesWithFormerName } from './syntax/former-name.ts';

/** The classes of one declaration, each with what it adds to that one's name. */
type Classes = readonly (readonly [suffix: string, text: Code])[];

function alone<Scope>(print: (scope: Scope) => Code): (scope: Scope) => Classes {
  return (scope) => [['', print(scope)]];
}

function modelClasses(scope: ModelScope): Classes {
  const { properties, methods } = scope.declaration;
  const fields = properties.map(fieldOf);
  const model = ['', modelDeclaration(fields, scope)] as const;
  return methods.has('the builder') ? [model, [BUILDER_SUFFIX, builderDeclaration(fields, scope)]] : [model];
}

function templateOf<Scope extends ClassScope>(scope: Scope, print: (scope: Scope) => Classes): ClassTemplate {
  const classes = print(scope).map(([suffix, text]) => ({ suffix, declaration: flattened(text) }));
  const unionMembers = [...scope.unionMembers.values()].map(({ indexes }) => indexes);
  // `render` must not name the scope, which would keep all of it in memory.
  const { id, kind } = scope.declaration;
  const source = originOf(id).document.label;
  return {
    references: [...scope.references.keys()],
    support: scope.support,
    render: (placement) =>
      new Map(
        classes.flatMap(({ suffix, declaration }) => {
          const path = placement.path + suffix;
          const text = phpFile({ declaration, source, unionMembers }, path, placement);
          if (placement.formerPath === undefined) return [[`${path}.php`, text] as const];
          const names = { target: placement.destination, path, formerPath: placement.formerPath + suffix };
          return filesWithFormerName(text, names, kind, source);
        }),
      ),
  };
}

export const phpEmitter: Emitter = {
  naming: ({ builders, operations }) => ({
    isReserved: isReservedName,
    companions: builders ? [BUILDER_SUFFIX] : [],
    runtimeFolder: RUNTIME_FOLDER,
    operations: operations ? { folder: 'Operations', taken: [], companions: [] } : undefined,
  }),

  runtimeOf(target, shared) {
    const owner = runtimeOwnerOf(target);
    return (
      shared ??
      (owner && {
        ...owner,
        output: join(owner.output, RUNTIME_FOLDER),
        namespace: runtimeNamespace({ destination: owner, runtime: undefined }),
      })
    );
  },
  template(declaration, additions) {
    switch (declaration.kind) {
      case 'model':
        return templateOf(new ClassScope(declaration, additions), modelClasses);
      case 'enum':
        return templateOf(new ClassScope(declaration, additions), alone(enumDeclaration));
      case 'alias':
        return templateOf(new ClassScope(declaration, additions), alone(aliasDeclaration));
      case 'checks':
        return templateOf(new ClassScope(declaration, additions), alone(checksDeclaration));
      case 'interface':
        return templateOf(new ClassScope(declaration, additions), alone(interfaceDeclaration));
      case 'operation':
        return templateOf(new ClassScope(declaration, additions), alone(operationClass));
      case 'client':
        return templateOf(new ClassScope(declaration, additions), alone(clientClass));
    }
  },

  assemble(assembly) {
    const { destination, runtime, support } = assembly;
    if (runtime) return new Map();
    const { users } = destination.sharing;
    if (users.length > 0)
      return runtimeForAll(runtimeNamespace(assembly), `${RUNTIME_FOLDER}/`, [destination, ...users]);
    const parts = [...support].map((name) => partOf(name.replaceAll('\\', '/')));
    return runtimeFiles(
      runtimeNamespace(assembly),
      `${RUNTIME_FOLDER}/`,
      destination.options.integrations ?? [],
      parts,
    );
  },
};

/** It is written before the targets are compiled, so it has all that their options could ask for. */
function runtimeForAll(namespace: string, folder: string, targets: readonly Target[]): Files {
  const all = targets.map(({ options }) => options).filter(({ language }) => language === 'php');
  const forOperations = all.flatMap(({ operations, role }) =>
    !operations ? [] : role === 'server' ? 'http' : 'client',
  );
  return runtimeFiles(
    namespace,
    folder,
    all.flatMap(({ integrations = [] }) => integrations),
    [...PLAIN_PARTS, ...forOperations],
  );
}

export function sharedRuntime({ namespace }: Destination, targets: readonly Target[]): Files {
  const files = runtimeForAll(namespace, '', targets);
  return files.set(ATTRIBUTES_FILE, gitAttributes(files.keys()));
}
