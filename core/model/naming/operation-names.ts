import { stemOf } from '../../schema/references/uri.ts';
import type { ApiIds, DeclarationId, OperationId } from '../declarations/ids.ts';
import { NamePool, typeName } from './words.ts';

export interface OperationNaming {
  /** For their classes, beside the models of a description. */
  readonly folder: string;
  /** The other names in it. */
  readonly taken: readonly string[];
  readonly companions: readonly string[];
}

/** The ids of a description, with the sub-folders of the source that it lies in. */
export interface PlacedApi extends ApiIds {
  readonly folders: readonly string[];
}

const CLIENT = 'Client';

/**
 * The names in one folder. Each description has a client of its own, so that no credential for one API can go to another.
 * `legal` makes a class name of a wish, and adds the noun where the language has reserved it.
 */
export function operationNames(
  apis: readonly ApiIds[],
  { taken, companions }: OperationNaming,
  legal: (wish: string, noun: string) => string,
): Map<DeclarationId, string> {
  const reserved = [CLIENT, ...taken].map((name) => name.toLowerCase());
  const pool = new NamePool(reserved, (name) => [name, ...companions.map((suffix) => name + suffix)]);
  const clients = apis.flatMap(({ client }) => client ?? []);
  const names = new Map<DeclarationId, string>();
  for (const client of clients)
    names.set(
      client,
      clients.length === 1 ? CLIENT : pool.claim(legal(typeName(stemOf(client.document.url)) + CLIENT, 'Api')),
    );
  const operations = apis.flatMap((api) => api.operations);
  const wishes = operations.map(({ operation }) => {
    const wish = typeName(operation.name);
    return legal(reserved.includes(wish.toLowerCase()) ? `${wish}Operation` : wish, 'Operation');
  });
  for (const [index, name] of pool.claimAll(wishes).entries()) names.set(operations[index] as OperationId, name);
  return names;
}
