import type { ClientDeclaration, OperationDeclaration } from '../../../model/operations/declare.ts';
import { clientDescription } from '../../labels.ts';
import type { Code } from '../../syntax/code.ts';
import { code, lines, paragraphs } from '../../syntax/code.ts';
import { annotationTags, docBlock, summary } from '../../syntax/comments.ts';
import type { ClassScope } from '../class-scope.ts';
import { array, call, string } from '../syntax/escape.ts';
import { method, publicFunction } from '../syntax/method.ts';
import { printTyped } from '../types/input-types.ts';
import { callParameters, resultType } from './signature.ts';

function clientMethod(name: string, operation: OperationDeclaration, scope: ClassScope): Code {
  const { id, result } = operation;
  const givesNothing = result.values.length === 0 && !result.hasText && !result.hasBytes;
  const parameters = callParameters(operation, scope);
  const { native, doc } = printTyped(resultType(operation, scope), scope);
  const tags = [
    ...parameters.map(({ tag }) => tag),
    doc && !givesNothing && code`@return ${doc}`,
    annotationTags(id.operation.notes),
  ];
  const request = call(code`new ${scope.nameOf(id)}`, ...parameters.map((parameter) => parameter.name));
  return method({
    doc: docBlock(summary(id.operation.notes), lines(tags)),
    head: publicFunction(name),
    parameters: parameters.map(({ declaration }) => declaration),
    returns: givesNothing ? code`void` : native,
    body: code`${!givesNothing && code`return `}$this->send(${request});`,
  });
}

export function clientClass(scope: ClassScope<ClientDeclaration>): Code {
  const { id, methods, schemes } = scope.declaration;
  const members = paragraphs([
    schemes.length > 0 && code`protected const SCHEMES = ${array(schemes.map(string))};`,
    ...[...methods].map(([name, operation]) => clientMethod(name, operation, scope)),
  ]);
  return code`
    ${docBlock(summary({ description: clientDescription(schemes) }))}
    final class ${scope.nameOf(id)} extends ${scope.runtime('Client\\BaseClient')}
    {
        ${members}
    }`;
}
