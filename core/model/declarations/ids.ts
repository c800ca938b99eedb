import type { Target } from '../../config/types.ts';
import type { SchemaNode } from '../../schema/graph/node.ts';
import type { MemoHost } from '../../support/memo.ts';
import { type Memo, memoized, type Signal } from '../../support/memo.ts';

/** Stands for the interface that the children of a discriminator's parent share. */
export class InterfaceId implements MemoHost {
  readonly memos: (Memo<unknown> | undefined)[] = [];
  readonly parent: SchemaNode;

  constructor(parent: SchemaNode) {
    this.parent = parent;
  }

  get lifetime(): Signal {
    return this.parent.lifetime;
  }

  get isCurrent(): boolean {
    return this.parent.isCurrent;
  }

  get id(): string {
    return `${this.parent.id} interface`;
  }
}

export const interfaceIdOf = memoized((parent: SchemaNode) => new InterfaceId(parent));

/** What a declaration is known by until it has a name. One that is made from a schema is known by that schema's node. */
export type DeclarationId = SchemaNode | InterfaceId;

/** The schema that a declaration is named after. */
export function schemaBehind(id: DeclarationId): SchemaNode {
  return id instanceof InterfaceId ? id.parent : id;
}

/** The target whose output has the declaration. */
export function targetOf(id: DeclarationId): Target {
  return schemaBehind(id).document.graph.target;
}
