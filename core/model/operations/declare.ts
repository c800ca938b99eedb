import { isMergePatch, isRange } from '../../api/media-types.ts';
import type { Options } from '../../config/types.ts';
import { ARRAY, OBJECT } from '../../ir/kinds.ts';
import type { SchemaNode } from '../../schema/graph/node.ts';
import { DEFAULT_VIEW } from '../../schema/graph/view.ts';
import { groupBy, unique } from '../../support/collections.ts';
import { memoized } from '../../support/memo.ts';
import type { Summary } from '../declarations/declaration.ts';
import type { ClientId, OperationId } from '../declarations/ids.ts';
import { accessorNames, variableFor } from '../naming/member-names.ts';
import { NamePool, pascalCase } from '../naming/words.ts';
import { encodingOf, objectClassesOf } from '../parameters.ts';
import type { Property } from '../properties.ts';
import { classModelOf } from '../properties.ts';
import type { ValueType } from '../types/value-type.ts';
import { rootTypeOf } from '../types/value-type.ts';
import type { Contract } from './contract.ts';
import { contractOf } from './contract.ts';
import type { Media } from './media.ts';
import type { Group, Messages } from './messages.ts';
import { messagesOf } from './messages.ts';

/** A parameter, as an argument of the constructor and a getter. */
export interface Argument {
  /** As `accessorNames` gives it. */
  readonly accessor: string;
  readonly group: Group;
  /** In the model of its group. */
  readonly property: Property;
  /** Null is a value that it sends. Otherwise null stands for none. */
  readonly takesNull: boolean;
  /** It is required, and has values without a text, such as an empty list. */
  readonly needsText: boolean;
}

/** What a value of a body can be. */
export interface BodyTypes {
  readonly values: readonly ValueType[];
  readonly hasText: boolean;
  readonly hasBytes: boolean;
  readonly mayBeAbsent: boolean;
}

export interface BodyArgument extends BodyTypes {
  /** The models of responses that may stand in for those of the request. */
  readonly counterparts: readonly SchemaNode[];
  /** A further argument says which media type to send. */
  readonly hasChoice: boolean;
  readonly isPatch: boolean;
}

/** A request: its constructor checks the arguments, and a client sends it. */
export interface OperationDeclaration extends Summary {
  readonly kind: 'operation';
  readonly id: OperationId;
  readonly parameters: readonly Argument[];
  readonly body: BodyArgument | undefined;
  /** What a client gives for it. */
  readonly result: BodyTypes;
  /** The body of the error that it throws for each other status, range or `default`. */
  readonly errors: ReadonlyMap<string, BodyTypes>;
  readonly contract: Contract;
}

export interface ClientDeclaration extends Summary {
  readonly kind: 'client';
  readonly id: ClientId;
  readonly methods: ReadonlyMap<string, OperationDeclaration>;
  /** The names of the security schemes that its operations take. */
  readonly schemes: readonly string[];
}

const SUMMARY = { isRoot: false, isPublic: true, problems: [] } as const;

function typesOf(bodies: readonly Media[], mayBeAbsent: boolean): BodyTypes {
  return {
    values: unique(bodies.flatMap(({ type }) => type ?? [])),
    hasText: bodies.some(({ format }) => format === 'text'),
    hasBytes: bodies.some(({ format }) => format === 'bytes'),
    mayBeAbsent,
  };
}

function bodyArgumentOf({ bodies, needsBody }: Messages): BodyArgument | undefined {
  if (bodies.length === 0) return undefined;
  const types = typesOf(bodies, !needsBody);
  const counterparts = bodies.flatMap(({ reader, type }) => {
    const other = type && reader?.inView(DEFAULT_VIEW);
    return other && other !== reader && other.document.graph.facts.isInUse(other)
      ? objectClassesOf(rootTypeOf(other))
      : [];
  });
  return {
    ...types,
    counterparts: unique(counterparts),
    hasChoice: bodies.length > 1 || bodies.some(({ mediaType }) => isRange(mediaType)),
    isPatch: bodies.some(({ mediaType }) => isMergePatch(mediaType)),
  };
}

/** Parameters that would have one name get that of their location too, as in `queryId`. */
function argumentsOf(groups: readonly Group[], body: BodyArgument | undefined, { language }: Options): Argument[] {
  const reserved = [body && 'body', body?.hasChoice && 'contentType', body?.isPatch && 'applyTo'].filter(
    (name) => typeof name === 'string',
  );
  const all = groups.flatMap((group) => {
    const { properties } = classModelOf(group.node);
    const { styles = {}, whole } = encodingOf(group.node, properties) ?? {};
    return properties.map((property) => {
      const style = Object.hasOwn(styles, property.key) ? styles[property.key] : undefined;
      const mayLackText = !whole && style?.as !== 'json' && (property.type.kinds & (ARRAY | OBJECT)) !== 0;
      return { group, property, takesNull: style?.writesNull === true, needsText: property.isRequired && mayLackText };
    });
  });
  const wordOf = (key: string): string => pascalCase(key).toLowerCase();
  const rivals = groupBy(all, ({ property }) => wordOf(property.key));
  const wishes = all.map(({ group, property: { key } }) => {
    const isShared =
      reserved.map(wordOf).includes(wordOf(key)) || rivals.get(wordOf(key))?.some((other) => other.group !== group);
    return isShared ? `${group.location} ${key}` : key;
  });
  // Two wishes are alike only if a key is spelt like another's with its location.
  const distinct = wishes.map((wish, index) => (wishes.indexOf(wish) === index ? wish : `${wish} ${index}`));
  const names = accessorNames([...reserved, ...distinct], language);
  return all.map((each, index) => ({ ...each, accessor: names.get(distinct[index] ?? '') ?? '' }));
}

export const operationDeclarationOf = memoized((id: OperationId): OperationDeclaration => {
  const messages = messagesOf(id.operation);
  const body = bodyArgumentOf(messages);
  const parameters = argumentsOf(messages.groups, body, id.options);
  const successes = messages.answers.filter(({ isSuccess }) => isSuccess);
  const result = typesOf(
    successes.flatMap(({ bodies }) => bodies),
    successes.some(({ bodies }) => bodies.length === 0),
  );
  const failures = messages.answers.filter(({ isSuccess }) => !isSuccess);
  return {
    ...SUMMARY,
    kind: 'operation',
    id,
    parameters,
    body,
    result,
    errors: new Map(failures.map(({ status, bodies }) => [status, typesOf(bodies, true)])),
    contract: contractOf(id, messages, parameters),
  };
});

/** The arguments in the order of a constructor that takes them by position: first those that it needs. */
export function argumentOrderOf({ parameters, body }: OperationDeclaration): (Argument | 'body' | 'contentType')[] {
  const byNeed = groupBy(parameters, ({ property }) => property.isRequired);
  return [
    ...(byNeed.get(true) ?? []),
    ...(body ? (['body'] as const) : []),
    ...(byNeed.get(false) ?? []),
    ...(body?.hasChoice ? (['contentType'] as const) : []),
  ];
}

/** What a client has of its own. An object with `then` would pass for a promise. */
const CLIENT_METHODS = ['send', 'exchange', 'constructor', 'then', 'toString', 'toJSON', 'valueOf'];

export function declareClient(id: ClientId): ClientDeclaration {
  const wishes = id.operations.map(({ operation }) => {
    const name = variableFor(pascalCase(operation.name));
    return CLIENT_METHODS.some((own) => own.toLowerCase() === name.toLowerCase()) ? `${name}Operation` : name;
  });
  const names = new NamePool().claimAll(wishes);
  const credentials = id.operations.flatMap(({ operation }) => operation.security.flat());
  return {
    ...SUMMARY,
    kind: 'client',
    id,
    methods: new Map(id.operations.map((operation, index) => [names[index] ?? '', operationDeclarationOf(operation)])),
    schemes: unique(credentials.flatMap(({ scheme, carrier }) => (carrier ? scheme : []))),
  };
}

/** Where a webhook or a callback arrives is its receiver's choice. */
export function routeOf({ operation: { method, path, isReversed } }: OperationId): { method: string; path: string } {
  return { method, path: isReversed ? '' : path };
}
