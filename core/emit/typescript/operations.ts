import type { ContractValue } from '../../model/operations/contract.ts';
import type {
  Argument,
  BodyArgument,
  ClientDeclaration,
  OperationDeclaration,
} from '../../model/operations/declare.ts';
import { routeOf } from '../../model/operations/declare.ts';
import { mayBeAbsent } from '../../model/properties.ts';
import { SchemaNode } from '../../schema/graph/node.ts';
import { uniqueBy } from '../../support/collections.ts';
import { clientDescription } from '../labels.ts';
import type { Code, Piece } from '../syntax/code.ts';
import { bracketed, code, isEmpty, join, lines, paragraphs, textOf, word } from '../syntax/code.ts';
import { annotationTags, docBlock, summary } from '../syntax/comments.ts';
import type { ModuleScope } from './module-scope.ts';
import { array, key, literal, string } from './syntax/escape.ts';
import { propertyType, typeFor } from './types.ts';

type OperationModule = ModuleScope<OperationDeclaration>;

function contractCode(value: ContractValue, scope: ModuleScope): Code {
  if (value instanceof SchemaNode) return scope.exportOf(value, '%');
  if (typeof value !== 'object' || value === null) return literal(value);
  if (Array.isArray(value)) return array(value.map((item) => contractCode(item, scope)));
  const entries = Object.entries(value).map(([name, part]) => code`${key(name)}: ${contractCode(part, scope)}`);
  return bracketed(code`{`, entries, code`}`);
}

function union(members: readonly Piece[]): Code {
  return join(uniqueBy(members, textOf), ' | ');
}

function resultType({ result }: OperationDeclaration, scope: ModuleScope): Code {
  return union([
    ...result.values.map((type) => typeFor(type, 'getter', scope)),
    result.hasText && code`string`,
    result.hasBytes && scope.runtimeType('ByteStream'),
    result.mayBeAbsent && code`null`,
  ]);
}

function bodyType(body: BodyArgument, view: 'getter' | 'input', scope: ModuleScope): Code {
  return union([
    ...body.values.map((type) => typeFor(type, view, scope)),
    ...(view === 'input' ? body.counterparts.map((node) => scope.exportOf(node, '%', true)) : []),
    (body.hasText || body.hasBytes) && code`string`,
    (body.hasBytes || body.hasText) && scope.runtimeType('Bytes'),
    body.mayBeAbsent && code`undefined`,
  ]);
}

function inputMembers({ parameters, body }: OperationDeclaration, scope: ModuleScope): Piece[] {
  return [
    ...parameters.map(({ accessor, property }) => {
      const { isRequired } = property;
      return code`readonly ${word(accessor)}${!isRequired && code`?`}: ${propertyType(property, 'input', scope)}${!isRequired && code` | undefined`};`;
    }),
    body && code`readonly body${body.mayBeAbsent && code`?`}: ${bodyType(body, 'input', scope)};`,
    body?.hasChoice && code`readonly contentType?: string | undefined;`,
  ];
}

function needsInput({ parameters, body }: OperationDeclaration): boolean {
  return parameters.some(({ property }) => property.isRequired) || body?.mayBeAbsent === false;
}

function inputParameter(operation: OperationDeclaration, scope: ModuleScope): Code {
  return code`input: ${scope.exportOf(operation.id, '%Input')}${!needsInput(operation) && code` = {}`}`;
}

function parameterGetter({ accessor, group, property }: Argument, scope: OperationModule): Code {
  return code`
    ${docBlock(summary(property.notes), annotationTags(property.notes))}
    get ${word(accessor)}(): ${propertyType(property, 'getter', scope)}${mayBeAbsent(property) && code` | undefined`} {
      return this.$parameters<${scope.exportOf(group.node, '%', true)}>(${string(group.location)}).${word(property.accessor)};
    }`;
}

function bodyMembers(body: BodyArgument, scope: OperationModule): Piece[] {
  const type = bodyType(body, 'getter', scope);
  const mediaType = code`string${body.mayBeAbsent && code` | undefined`}`;
  return [
    code`
      get body(): ${type} {
        return this.$content?.value as ${type};
      }`,
    body.hasChoice &&
      code`
      get contentType(): ${mediaType} {
        return this.$content?.mediaType${!body.mayBeAbsent && code` as string`};
      }`,
    body.isPatch &&
      code`
      /** A validated copy of the model, with the body applied as a JSON Merge Patch. */
      applyTo<Target extends ${scope.runtimeType('AnyModel')}>(model: Target): Target {
        return ${scope.runtime('applyPatch')}(this.$arguments, model);
      }`,
  ];
}

export function operationModule(scope: OperationModule): Code {
  const { declaration } = scope;
  const { id, parameters, body, contract } = declaration;
  const { notes } = id.operation;
  const route = routeOf(id);
  const places = parameters.map(({ accessor, group, property }) => [accessor, [group.location, property.key]]);
  const whole = { ...route, ...(places.length > 0 && { arguments: Object.fromEntries(places) }), ...contract };
  const input = lines(inputMembers(declaration, scope));
  const members = paragraphs([
    lines([
      code`static readonly METHOD = ${string(route.method)};`,
      code`static readonly PATH = ${string(route.path)};`,
      code`static readonly $contract: ${scope.runtimeType('Contract')} = CONTRACT;`,
    ]),
    code`
      constructor(${inputParameter(declaration, scope)}) {
        super(CONTRACT, input);
      }`,
    ...parameters.map((parameter) => parameterGetter(parameter, scope)),
    ...(body ? bodyMembers(body, scope) : []),
  ]);
  const name = scope.exportOf(id, '%Input');
  return paragraphs([
    // Without `as const`, the compiler widens the value of a key such as `constructor`.
    code`const CONTRACT: ${scope.runtimeType('Contract')} = ${contractCode(whole, scope)} as const;`,
    isEmpty(input)
      ? code`export type ${name} = { readonly [name: string]: never };`
      : code`
        export interface ${name} {
          ${input}
        }`,
    code`
      ${docBlock(summary(notes), annotationTags(notes))}
      export class ${scope.exportOf(id, '%')} extends ${scope.runtime('Operation')}<${resultType(declaration, scope)}> {
        ${members}
      }`,
  ]);
}

export function clientModule(scope: ModuleScope<ClientDeclaration>): Code {
  const { id, methods, schemes } = scope.declaration;
  const members = [...methods].map(([name, operation]) => {
    const { notes } = operation.id.operation;
    const parameters = [inputParameter(operation, scope), code`options?: ${scope.runtimeType('CallOptions')}`];
    return code`
      ${docBlock(summary(notes), annotationTags(notes))}
      async ${bracketed(code`${word(name)}(`, parameters, code`)`, 90)}: Promise<${resultType(operation, scope)}> {
        return this.send(new ${scope.exportOf(operation.id, '%')}(input), options);
      }`;
  });
  return code`
    ${docBlock(summary({ description: clientDescription(schemes) }))}
    export class ${scope.exportOf(id, '%')} extends ${scope.runtime('BaseClient')}<${schemes.length > 0 ? union(schemes.map(string)) : code`never`}> {
      ${paragraphs(members)}
    }`;
}
