import { apiOf } from '../../api/openapi/outline.ts';
import type { Operation } from '../../api/operation.ts';
import { withCallbacks } from '../../api/views.ts';
import type { Options, Target } from '../../config/types.ts';
import type { SchemaDocument } from '../../schema/documents/schema-document.ts';
import type { SchemaNode } from '../../schema/graph/node.ts';
import type { MemoHost } from '../../support/memo.ts';
import { Memo, memoized, type Signal } from '../../support/memo.ts';
import type { Place } from '../../support/problem.ts';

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

/** Stands for a class that is made from the operations of a description. */
abstract class ApiId implements MemoHost, Place {
  readonly memos: (Memo<unknown> | undefined)[] = [];
  readonly document: SchemaDocument;
  readonly lifetime: Signal;
  readonly pointer = '';
  abstract readonly id: string;
  private readonly birth: number;

  constructor(document: SchemaDocument, lifetime: Signal) {
    this.document = document;
    this.lifetime = lifetime;
    this.birth = lifetime.timesFired;
  }

  get isCurrent(): boolean {
    return this.birth === this.lifetime.timesFired;
  }

  get options(): Options {
    return this.document.graph.options;
  }
}

export class OperationId extends ApiId {
  readonly operation: Operation;
  readonly id: string;

  constructor(document: SchemaDocument, lifetime: Signal, operation: Operation) {
    super(document, lifetime);
    this.operation = operation;
    this.id = `${document.label} ${operation.method} ${operation.path}`;
  }
}

export class ClientId extends ApiId {
  readonly operations: readonly OperationId[];
  readonly id: string;

  constructor(document: SchemaDocument, lifetime: Signal, operations: readonly OperationId[]) {
    super(document, lifetime);
    this.operations = operations;
    this.id = `${document.label} client`;
  }
}

export interface ApiIds {
  readonly operations: readonly OperationId[];
  readonly client: ClientId | undefined;
}

/** The ids last as long as the operations do. */
const apiIdsMemoOf = memoized((description: SchemaDocument) => {
  const lifetime: Memo<ApiIds> = new Memo(() => {
    description.lifetime.track();
    const { operations: isWanted, role } = description.graph.options;
    const chosen = isWanted ? apiOf(description).chosen.flatMap(withCallbacks) : [];
    const operations = chosen.map((operation) => new OperationId(description, lifetime, operation));
    const called = role === 'server' ? [] : operations.filter(({ operation }) => !operation.isReversed);
    return { operations, client: called.length > 0 ? new ClientId(description, lifetime, called) : undefined };
  });
  return lifetime;
});

export function apiIdsOf(description: SchemaDocument): ApiIds {
  return apiIdsMemoOf(description).get();
}

/** A declaration that is made from a schema is known by that schema's node. */
export type SchemaId = SchemaNode | InterfaceId;

/** What a declaration is known by until it has a name. */
export type DeclarationId = SchemaId | OperationId | ClientId;

export function isSchemaId(id: DeclarationId): id is SchemaId {
  return !(id instanceof ApiId);
}

/** The schema that a declaration is named after. */
export function schemaBehind(id: SchemaId): SchemaNode {
  return id instanceof InterfaceId ? id.parent : id;
}

/** Where a declaration comes from, with the options that hold there. */
export function originOf(id: DeclarationId): Pick<SchemaNode, 'document' | 'pointer' | 'options'> {
  return isSchemaId(id) ? schemaBehind(id) : id;
}

/** The target whose output has the declaration. */
export function targetOf(id: DeclarationId): Target {
  return originOf(id).document.graph.target;
}
