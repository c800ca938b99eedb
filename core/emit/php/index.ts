import type { Destination, Target } from '../../config/types.ts';
import type { Emitter, Files } from '../emitter.ts';
import { isReservedName } from '../reserved.ts';
import { flattened } from '../syntax/code.ts';
import { classDeclaration } from './class.ts';
import { ClassScope } from './class-scope.ts';
import { interfaceDeclaration } from './interface.ts';
import { BUILDER_SUFFIX, builderDeclaration } from './members/builder.ts';
import { fieldsOf } from './members/fields.ts';
import { RUNTIME_FOLDER, runtimeFiles, runtimeNamespace } from './runtime.ts';
import { phpFile } from './syntax/file.ts';

export const phpEmitter: Emitter = {
  naming: ({ builders }) => ({
    isReserved: isReservedName,
    companions: builders ? [BUILDER_SUFFIX] : [],
    runtimeFolder: RUNTIME_FOLDER,
  }),

  template(spec, additions) {
    const scope = new ClassScope(spec, additions);
    const fields = spec.properties && fieldsOf(spec.properties);
    const declarations = new Map([
      ['', spec.interface ? interfaceDeclaration(spec.interface, scope) : classDeclaration(fields, scope)],
    ]);
    if (fields && scope.options.builders) declarations.set(BUILDER_SUFFIX, builderDeclaration(fields, scope));
    for (const [suffix, declaration] of declarations) declarations.set(suffix, flattened(declaration));
    const unionMembers = [...scope.unionMembers.values()].map(({ indexes }) => indexes);
    const source = spec.node.document.label;
    return {
      references: [...scope.references.keys()],
      support: scope.support,
      api: scope.api,
      render: (placement) =>
        new Map(
          [...declarations].map(([suffix, declaration]) => {
            const path = placement.path + suffix;
            return [`${path}.php`, phpFile({ declaration, source, unionMembers }, path, placement)];
          }),
        ),
    };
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
