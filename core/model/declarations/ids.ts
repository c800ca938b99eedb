import { apiOf, followParameters } from '../../api/openapi/outline.ts';
import type { Api, Operation, SchemaUse } from '../../api/operation.ts';
import { StableParts } from '../../api/stable-parts.ts';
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

const operationIdsOf = memoized(
  (description: SchemaDocument) =>
    new StableParts(
      description.lifetime,
      (operation: Operation, lifetime) => new OperationId(description, lifetime, operation),
    ),
);

/** All that an operation's class is made from. A schema counts by its place, as its node has a lifetime of its own. */
function versionOf(operation: Operation): string {
  return JSON.stringify(operation, (key, value: unknown) => {
    if (value instanceof Map) return [...value];
    if (typeof value === 'bigint') return String(value);
    if (key === 'node' && typeof value === 'function') return (value as SchemaUse['node'])()?.id;
    const { document, pointer } = (key === 'place' ? (value ?? {}) : {}) as Partial<Place>;
    return document && pointer !== undefined ? `${document.label}#${pointer}` : value;
  });
}

const followed = new WeakSet<Api>();

/** Brings the ids and the parameters of a description up to date with its text. It must not be called from a computation. */
export function followOperations(description: SchemaDocument): void {
  const api = apiOf(description);
  if (followed.has(api)) return;
  followed.add(api);
  followParameters(description);
  const chosen = description.graph.options.operations ? api.chosen.flatMap(withCallbacks) : [];
  operationIdsOf(description).update(new Map(chosen.map((operation, index) => [String(index), operation])), versionOf);
}

/** The client's id lasts as long as those of all operations do. */
const apiIdsMemoOf = memoized((description: SchemaDocument) => {
  const lifetime: Memo<ApiIds> = new Memo(() => {
    description.lifetime.track();
    const operations = operationIdsOf(description).all();
    const called =
      description.graph.options.role === 'server' ? [] : operations.filter(({ operation }) => !operation.isReversed);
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
