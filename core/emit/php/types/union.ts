import type { SchemaNode } from '../../../schema/graph/node.ts';
import { sole } from '../../../support/collections.ts';
import type { Code, Piece } from '../../syntax/code.ts';
import { code, join, textOf } from '../../syntax/code.ts';
import type { ClassScope } from '../class-scope.ts';

export interface UnionMember {
  readonly name: Code;
  /** Set for a generated class. */
  readonly node?: SchemaNode | undefined;
}

/** A PHP type, native or for a doc comment. */
export interface Union {
  readonly members: readonly UnionMember[];
  readonly isNullable: boolean;
}

export const MIXED: Union = { members: [{ name: code`mixed` }], isNullable: false };
export const NEVER_TYPE: Union = { members: [{ name: code`never` }], isNullable: false };
export const ARRAY_MEMBER: UnionMember = { name: code`array` };

export type Part = UnionMember | Piece;

export function unionOfParts(parts: readonly Part[], isNullable: boolean): Union {
  const members = new Map<string, UnionMember>();
  for (const part of parts) {
    if (typeof part !== 'object') continue;
    const member = 'name' in part ? part : { name: part };
    members.set(textOf(member.name), member);
  }
  return { members: [...members.values()], isNullable };
}

export function unionOfAll(unions: readonly Union[]): Union {
  if (unions.includes(MIXED)) return MIXED;
  return unionOfParts(
    unions.flatMap(({ members }) => members),
    unions.some(({ isNullable }) => isNullable),
  );
}

/** With `|null`, which a doc comment takes for any number of members. */
export function printUnion({ members, isNullable }: Union, scope: ClassScope): Code {
  const classes: SchemaNode[] = [];
  const parts = members.map(({ name, node }, index) => {
    const isFurther = node !== undefined && classes.length > 0;
    const text = isFurther ? scope.furtherClass(node, classes) : index === 0 ? name : code`|${name}`;
    if (node) classes.push(node);
    return text;
  });
  return join([...parts, isNullable && (members.length > 0 ? code`|null` : code`null`)], '');
}

export function printNative(union: Union, scope: ClassScope): Code {
  const only = union.isNullable ? sole(union.members) : undefined;
  return only ? code`?${only.name}` : printUnion(union, scope);
}

/** With `isLateBound`, the file's own class is `static`. */
export function classMember(node: SchemaNode, scope: ClassScope, isLateBound = false): UnionMember {
  const isOwn = node === scope.declaration.id && !scope.isCompanion;
  return isOwn ? { name: isLateBound ? code`static` : code`self` } : { name: scope.nameOf(node), node };
}
