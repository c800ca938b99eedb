import { OBJECT } from '../../../ir/kinds.ts';
import { type Code, code } from '../../syntax/code.ts';
import type { SchemaScope } from '../class-scope.ts';
import { docType } from '../types/doc-types.ts';

export interface ReaderInterface {
  readonly name: Code;
  readonly docTag: Code;
}

/** Of a model's values, `ModelReader` lets only models through. Nothing if those are all of its own class. */
function valueType(scope: SchemaScope): Code | undefined {
  const { id: node, type, kind } = scope.declaration;
  if (kind !== 'model') return docType(type, scope);
  const objects = type.objects.filter(({ shape }) => shape.is === 'class');
  if (objects.every(({ shape }) => shape.is === 'class' && shape.node === node)) return undefined;
  return docType({ ...type, kinds: OBJECT, objects, lists: [] }, scope);
}

/** What tells PHPStan the result of `ModelReader` for a list, a choice, an enum or a discriminator's parent. */
export function readerInterface(scope: SchemaScope): ReaderInterface | undefined {
  const type = scope.declaration.isPublic ? valueType(scope) : undefined;
  if (!type) return undefined;
  const name = scope.runtime('Interfaces\\ReaderInterface');
  return { name, docTag: code`@implements ${name}<${type}>` };
}
