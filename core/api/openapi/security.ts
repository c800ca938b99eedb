import type { Part } from '../../source/openapi/description.ts';
import { items } from '../../source/openapi/description.ts';
import type { Json } from '../../support/json.ts';
import { entriesOf, isList, member } from '../../support/json.ts';
import type { Credential, Operation } from '../operation.ts';

function carrierOf(scheme: Json | undefined): Credential['carrier'] {
  const type = member(scheme, 'type');
  const place = member(scheme, 'in');
  if (type === 'apiKey' && (place === 'header' || place === 'query' || place === 'cookie'))
    return { in: place, name: String(member(scheme, 'name')) };
  if (type === 'http') return { in: 'authorization', scheme: String(member(scheme, 'scheme')).toLowerCase() };
  if (type === 'basic') return { in: 'authorization', scheme: type };
  return type === 'oauth2' || type === 'openIdConnect' ? { in: 'authorization', scheme: 'bearer' } : undefined;
}

/** `schemes` has the Security Scheme Objects by name. */
export function readSecurity(requirements: Part, schemes: ReadonlyMap<string, Part>): Operation['security'] {
  return items(requirements).map(({ value }) =>
    entriesOf(value).map(([scheme, scopes]) => ({
      scheme,
      carrier: carrierOf(schemes.get(scheme)?.value),
      scopes: isList(scopes) ? scopes.map(String) : [],
    })),
  );
}
