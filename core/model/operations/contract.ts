import { essenceOf, isRange } from '../../api/media-types.ts';
import type { Operation } from '../../api/operation.ts';
import type { SchemaNode } from '../../schema/graph/node.ts';
import { groupBy, lacking, unique, uniqueBy } from '../../support/collections.ts';
import type { Json } from '../../support/json.ts';
import type { OperationId } from '../declarations/ids.ts';
import type { Argument } from './declare.ts';
import type { Media } from './media.ts';
import type { Answer, Messages } from './messages.ts';
import { patchedUnionsOf } from './patched.ts';

/** JSON, in which a node stands for its root class. */
export type ContractValue = Json | SchemaNode | readonly ContractValue[] | ContractObject;
export type ContractObject = { readonly [key: string]: ContractValue };

/** What a runtime knows of an operation. Its types are `Contract` in each runtime. */
export type Contract = Partial<Record<ContractKey, ContractValue>>;
export type ContractKey =
  | 'server'
  | 'variables'
  | 'security'
  | 'parameters'
  | 'needsText'
  | 'takesNull'
  | 'bodies'
  | 'needsBody'
  | 'patchedUnions'
  | 'hasHidden'
  | 'accept'
  | 'responses'
  | 'hasProblems';

/** Without what is absent, false or empty. */
function stated<Key extends string>(entries: Record<Key, ContractValue | undefined>): Record<Key, ContractValue> {
  const isStated = (value: unknown): boolean =>
    typeof value === 'object' ? Object.keys(value ?? {}).length > 0 : Boolean(value);
  return Object.fromEntries(Object.entries(entries).filter(([, value]) => isStated(value))) as Record<
    Key,
    ContractValue
  >;
}

function bodiesOf(bodies: readonly Media[]): ContractObject {
  return Object.fromEntries(
    bodies.map(({ mediaType, format, reader, styles, files }) => [
      mediaType,
      stated({ as: format, model: reader, styles, files }),
    ]),
  );
}

/** A requirement that puts nothing into a request, as mutual TLS does, is met by sending nothing. */
function securityOf({ security }: Operation): ContractValue[] {
  const requirements = security.map((credentials) =>
    credentials.flatMap(({ scheme, carrier }) => {
      if (!carrier) return [];
      const name = 'name' in carrier ? carrier.name : carrier.scheme.replace(/^./, (first) => first.toUpperCase());
      return [[scheme, [carrier.in, name]] as const];
    }),
  );
  const distinct = uniqueBy(requirements, (entries) => JSON.stringify(entries));
  return distinct.filter(({ length }) => length > 0).map((entries) => Object.fromEntries(entries));
}

/** A server that is offered both JSON and another form of it may pick either. */
function acceptOf(answers: readonly Answer[]): string {
  const wanted = answers.flatMap(({ bodies, isSuccess }) => {
    const json = bodies.find(({ format }) => format === 'json');
    if (json) return [{ isSuccess, type: isRange(json.mediaType) ? 'application/json' : json.mediaType }];
    return isSuccess ? bodies.map(({ mediaType: type }) => ({ isSuccess, type })) : [];
  });
  const typesFor = (kind: boolean): string[] =>
    unique(wanted.flatMap(({ isSuccess, type }) => (isSuccess === kind ? type : [])));
  const forErrors = lacking(typesFor(false), typesFor(true)).map((type) =>
    typesFor(true).length > 0 ? `${type};q=0.5` : type,
  );
  return [...typesFor(true), ...forErrors].filter((type) => /^[ -~]+$/.test(type)).join(', ');
}

function keysByLocation(parameters: readonly Argument[]): ContractObject {
  const groups = groupBy(parameters, ({ group }) => group.location);
  return Object.fromEntries([...groups].map(([location, own]) => [location, own.map(({ property }) => property.key)]));
}

export function contractOf(
  { operation, options }: OperationId,
  messages: Messages,
  parameters: readonly Argument[],
): Contract {
  const { groups, bodies, needsBody, answers } = messages;
  const isProblem = ({ mediaType }: Media): boolean => essenceOf(mediaType) === 'application/problem+json';
  return stated<ContractKey>({
    server: operation.server.url,
    variables: operation.server.variables,
    security: securityOf(operation),
    parameters: Object.fromEntries(groups.map(({ location, node }) => [location, node])),
    needsText: keysByLocation(parameters.filter(({ needsText }) => needsText)),
    takesNull: keysByLocation(parameters.filter(({ takesNull }) => takesNull)),
    bodies: bodiesOf(bodies),
    needsBody,
    patchedUnions: patchedUnionsOf(bodies),
    hasHidden: options.hideWriteOnly && bodies.length > 0,
    accept: acceptOf(answers),
    responses: Object.fromEntries(
      answers.map(({ status, isSuccess, headers, bodies: own }) => [
        status,
        stated({ isSuccess, headers, bodies: bodiesOf(own) }),
      ]),
    ),
    hasProblems: answers.some(({ status, bodies: own }) => /^(4|default)/.test(status) && own.some(isProblem)),
  });
}
