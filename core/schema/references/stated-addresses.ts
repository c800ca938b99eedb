import type { Json } from '../../support/json.ts';
import { member } from '../../support/json.ts';
import { resolveUri } from './uri.ts';

/** Relative ids count from here, as if all sources lay in one folder. */
const SOURCE_ROOT = 'relative:///';

function asPath(text: string, base: string): string | undefined {
  return URL.canParse(text) ? undefined : resolveUri(text, base)?.uri;
}

/** The id of a document, if it is a relative one, in the form that `relativeIdsFor` gives. */
export function relativeIdOf(value: Json): string | undefined {
  const id = member(value, '$id') ?? member(value, 'id');
  return typeof id === 'string' && /^[^#]/.test(id) ? asPath(id, SOURCE_ROOT) : undefined;
}

/** The relative ids that a reference in a document may mean: as seen from that document's id, or as it is written. */
export function relativeIdsFor(reference: string, document: Json): string[] {
  const bases = /^[^#]/.test(reference) ? [relativeIdOf(document) ?? SOURCE_ROOT, SOURCE_ROOT] : [];
  return bases.flatMap((base) => asPath(reference, base) ?? []);
}

/** The URI that an OpenAPI description gives itself with `$self`. */
export function selfOf({ value, url }: { readonly value: Json; readonly url: string }): string | undefined {
  const stated = member(value, 'openapi') === undefined ? undefined : member(value, '$self');
  return typeof stated === 'string' ? resolveUri(stated, url)?.uri : undefined;
}
