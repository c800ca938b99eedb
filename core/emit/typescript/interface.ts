import type { InterfaceDeclaration } from '../../model/declarations/declaration.ts';
import { mayBeAbsent } from '../../model/properties.ts';
import { uniqueBy } from '../../support/collections.ts';
import { type Code, code, join, lines, textOf, word } from '../syntax/code.ts';
import { annotationTags, docBlock, summary } from '../syntax/comments.ts';
import type { ModuleScope } from './module-scope.ts';
import { propertyType } from './types.ts';

export function interfaceDeclaration(scope: ModuleScope<InterfaceDeclaration>): Code {
  const members = scope.declaration.getters.map((properties) => {
    const [{ accessor, notes }] = properties;
    const types = uniqueBy(
      properties.map((property) => propertyType(property, 'getter', scope)),
      textOf,
    );
    return lines([
      docBlock(summary(notes), annotationTags(notes)),
      code`readonly ${word(accessor)}: ${join([...types, properties.some(mayBeAbsent) && code`undefined`], ' | ')};`,
    ]);
  });
  return code`
    export interface ${scope.exportOf(scope.declaration.id, '%')} {
        ${lines([...members, code`toJSON(): unknown;`])}
    }`;
}
