import type { Destination, Target } from '../../config/types.ts';
import { schemaBehind } from '../../model/declarations/ids.ts';
import type { ClassTemplate, Emitter, Files } from '../emitter.ts';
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
import { RUNTIME_FOLDER, runtimeFiles, runtimeNamespace } from './runtime.ts';
import { phpFile } from './syntax/file.ts';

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
  const source = schemaBehind(scope.declaration.id).document.label;
  return {
    references: [...scope.references.keys()],
    support: scope.support,
    render: (placement) =>
      new Map(
        classes.map(({ suffix, declaration }) => {
          const path = placement.path + suffix;
          return [`${path}.php`, phpFile({ declaration, source, unionMembers }, path, placement)];
        }),
      ),
  };
}

export const phpEmitter: Emitter = {
  naming: ({ builders }) => ({
    isReserved: isReservedName,
    companions: builders ? [BUILDER_SUFFIX] : [],
    runtimeFolder: RUNTIME_FOLDER,
  }),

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
    }
  },

  assemble(assembly) {
    const { destination, runtime, support } = assembly;
    if (runtime) return new Map();
    return runtimeFiles(
      runtimeNamespace(assembly),
      `${RUNTIME_FOLDER}/`,
      destination.options.integrations ?? [],
      support,
    );
  },
};

export function sharedRuntime({ namespace }: Destination, targets: readonly Target[]): Files {
  return runtimeFiles(
    namespace,
    '',
    targets.flatMap(({ options }) => options.integrations ?? []),
  );
}
