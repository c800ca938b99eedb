import type { InterfaceDeclaration } from '../../model/declarations/declaration.ts';
import { type Code, code, isSameCode, lines, paragraphs } from '../syntax/code.ts';
import { annotationTags, docBlock, summary } from '../syntax/comments.ts';
import type { ClassScope } from './class-scope.ts';
import { fieldOf } from './members/fields.ts';
import { publicFunction } from './syntax/method.ts';
import { docUnion, nativeUnion } from './types/doc-types.ts';
import { MIXED, printNative, printUnion, unionOfAll } from './types/union.ts';

export function interfaceDeclaration(scope: ClassScope<InterfaceDeclaration>): Code {
  const { reader } = scope.declaration;
  const getters = scope.declaration.getters.map((properties) => {
    const [{ accessor, notes }] = properties;
    const fields = properties.map(fieldOf);
    const native = unionOfAll(fields.map(({ type, style }) => nativeUnion(type, scope, style)));
    const precise = unionOfAll(fields.map(({ type, style }) => docUnion(type, scope, style, 0)));
    const doc = printUnion(precise, scope);
    const saysMore = native !== MIXED && !isSameCode(doc, printUnion(native, scope));
    return lines([
      docBlock(summary(notes), lines([annotationTags(notes), saysMore && code`@return ${doc}`])),
      code`${publicFunction(`get${accessor}`)}(): ${printNative(native, scope)};`,
    ]);
  });
  return code`
    ${reader && code`#[${scope.runtime('Attributes\\ReadBy')}(${scope.nameOf(reader)}::class)]`}
    interface ${scope.nameOf(scope.declaration.id)} extends ${scope.runtime('Interfaces\\JSONModelInterface')}
    {
        ${paragraphs(getters)}
    }`;
}
