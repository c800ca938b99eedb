import type { InterfaceSpec } from '../../model/polymorphism.ts';
import { sharedMembers } from '../shared-members.ts';
import { type Code, code, isSameCode, lines, paragraphs } from '../syntax/code.ts';
import { annotationTags, docBlock, summary } from '../syntax/comments.ts';
import type { ClassScope } from './class-scope.ts';
import { fieldsOf } from './members/fields.ts';
import { docUnion, nativeUnion } from './types/doc-types.ts';
import { MIXED, printNative, printUnion, unionOfAll } from './types/union.ts';

export function interfaceDeclaration(spec: InterfaceSpec, scope: ClassScope): Code {
  const getters = sharedMembers(spec, fieldsOf, ({ accessor }) => accessor).map((fields) => {
    const [{ accessor, key, notes }] = fields;
    const native = unionOfAll(fields.map(({ type, style }) => nativeUnion(type, scope, style)));
    const precise = unionOfAll(fields.map(({ type, style }) => docUnion(type, scope, style, 0)));
    const doc = printUnion(precise, scope);
    const saysMore = native !== MIXED && !isSameCode(doc, printUnion(native, scope));
    return lines([
      docBlock(summary(notes), lines([annotationTags(notes), saysMore && code`@return ${doc}`])),
      code`${scope.offer(`get${accessor}`, key)}(): ${printNative(native, scope)};`,
    ]);
  });
  return code`
    ${spec.reader && code`#[${scope.runtime('Attributes\\ReadBy')}(${scope.nameOf(spec.reader)}::class)]`}
    interface ${scope.nameOf(scope.spec.node)} extends ${scope.runtime('Interfaces\\JSONModelInterface')}
    {
        ${paragraphs(getters)}
    }`;
}
