import type { ContractValue } from '../../../model/operations/contract.ts';
import type { Argument, BodyArgument, OperationDeclaration } from '../../../model/operations/declare.ts';
import { routeOf } from '../../../model/operations/declare.ts';
import { SchemaNode } from '../../../schema/graph/node.ts';
import { groupBy } from '../../../support/collections.ts';
import type { Code } from '../../syntax/code.ts';
import { code, lines, paragraphs } from '../../syntax/code.ts';
import { annotationTags, docBlock, summary } from '../../syntax/comments.ts';
import type { ClassScope } from '../class-scope.ts';
import { asInput } from '../members/arguments.ts';
import { fieldOf } from '../members/fields.ts';
import { array, call, identifier, literal, string } from '../syntax/escape.ts';
import { method, publicFunction } from '../syntax/method.ts';
import { nativeType, preciseType } from '../types/doc-types.ts';
import { printTyped } from '../types/input-types.ts';
import { printUnion } from '../types/union.ts';
import { argumentVariable, bodyType, callParameters, resultType } from './signature.ts';

type OperationScope = ClassScope<OperationDeclaration>;

function contractCode(value: ContractValue, scope: ClassScope): Code {
  if (value instanceof SchemaNode) return code`${scope.nameOf(value)}::class`;
  if (typeof value !== 'object' || value === null) return literal(value);
  if (Array.isArray(value)) return array(value.map((item) => contractCode(item, scope)));
  return array(Object.entries(value).map(([key, part]) => code`${string(key)} => ${contractCode(part, scope)}`));
}

function constructorOf(scope: OperationScope): Code {
  const { declaration } = scope;
  const { parameters, body } = declaration;
  const own = callParameters(declaration, scope);
  const entryOf = (argument: Argument): Code => {
    const { key, type, isRequired } = argument.property;
    return code`${string(key)} => ${asInput(type, argumentVariable(argument), scope, !isRequired)}`;
  };
  const byLocation = [...groupBy(parameters, ({ group }) => group.location)].map(
    ([location, members]) => code`${string(location)} => ${array(members.map(entryOf))}`,
  );
  return method({
    doc: docBlock(lines(own.map(({ tag }) => tag))),
    head: code`public function __construct`,
    parameters: own.map((parameter) => parameter.declaration),
    body: code`${call(code`parent::__construct`, array(byLocation), ...(body ? [code`$body`] : []), ...(body?.hasChoice ? [code`$contentType`] : []))};`,
  });
}

function parameterGetter({ accessor, group, property }: Argument, scope: OperationScope): Code {
  const { type, style, notes } = fieldOf(property);
  const doc = preciseType(type, scope, style);
  return method({
    doc: docBlock(summary(notes), lines([annotationTags(notes), doc && code`@return ${doc}`])),
    head: publicFunction(`get${accessor}`),
    returns: nativeType(type, scope, style),
    body: code`return $this->parameters(${scope.nameOf(group.node)}::class)->${identifier(`get${property.accessor}`)}();`,
  });
}

function bodyGetters(body: BodyArgument, scope: OperationScope): Code {
  const { native, doc } = printTyped(bodyType(body, code`string`, scope), scope);
  return paragraphs([
    method({
      doc: docBlock(doc && code`@return ${doc}`),
      head: publicFunction('getBody'),
      returns: native,
      body: lines([code`/** @var ${doc ?? native} */`, code`return $this->content()?->value();`]),
    }),
    body.hasChoice &&
      method({
        head: publicFunction('getContentType'),
        returns: body.mayBeAbsent ? code`?string` : code`string`,
        body: code`return ${!body.mayBeAbsent && code`(string) `}$this->content()?->mediaType;`,
      }),
  ]);
}

function patchMethod(scope: OperationScope): Code {
  const model = scope.runtime('Interfaces\\JSONModelInterface');
  return method({
    doc: docBlock(
      code`A validated copy of the model, with the body applied as a JSON Merge Patch.`,
      lines([code`@template TModel of ${model}`, code`@param TModel $model`, code`@return TModel`]),
    ),
    head: publicFunction('applyTo'),
    parameters: [code`${model} $model`],
    returns: model,
    body: code`return ${scope.runtime('Operation\\MergePatch')}::apply($this, $model);`,
  });
}

export function operationClass(scope: OperationScope): Code {
  const { declaration } = scope;
  const { id, parameters, body, contract } = declaration;
  const { notes } = id.operation;
  const route = routeOf(id);
  const base = scope.runtime('Operation');
  const members = paragraphs([
    lines([code`public const METHOD = ${string(route.method)};`, code`public const PATH = ${string(route.path)};`]),
    constructorOf(scope),
    ...parameters.map((parameter) => parameterGetter(parameter, scope)),
    body && bodyGetters(body, scope),
    body?.isPatch && patchMethod(scope),
    method({
      doc: code`/** @internal */`,
      head: code`public static function contract`,
      returns: code`array`,
      body: code`return ${contractCode(contract, scope)};`,
    }),
    scope.writeHelpers(),
  ]);
  const result = printUnion(resultType(declaration, scope).doc, scope);
  return code`
    ${docBlock(summary(notes), lines([annotationTags(notes), code`@extends ${base}<${result}>`]))}
    final class ${scope.nameOf(id)} extends ${base}
    {
        ${members}
    }`;
}
