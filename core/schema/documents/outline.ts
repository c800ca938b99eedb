import type { Document } from '../../source/formats/document.ts';
import { getOrCreate } from '../../support/collections.ts';
import { entriesOf, isList, isObject, type Json, member } from '../../support/json.ts';
import { normalUri } from '../references/locations.ts';
import { selfOf } from '../references/stated-addresses.ts';
import { resolveUri } from '../references/uri.ts';

/** The URIs in a document, found without knowing its dialect. Some may stand in examples, so each is only a lead. */
export interface Outline {
  /** Whether it has an id, an anchor or a dialect of its own anywhere. */
  readonly hasIdentifiers: boolean;
  readonly declared: ReadonlySet<string>;
  /** Each URI that is referred to, with the base URI at the reference. */
  readonly referred: ReadonlyMap<string, string>;
}

const outlines = new WeakMap<Document, Outline>();

function draw(document: Document): Outline {
  const declared = new Set<string>();
  const referred = new Map<string, string>();
  let hasIdentifiers = false;
  const refer = (reference: Json | undefined, base: string): void => {
    const uri = typeof reference === 'string' && reference[0] !== '#' && resolveUri(reference, base)?.uri;
    if (uri) referred.set(normalUri(uri), base);
  };
  const visit = (value: Json | undefined, outer: string, idKeyword: string): void => {
    if (isList(value)) for (const item of value) visit(item, outer, idKeyword);
    if (!isObject(value)) return;
    const id = value.$id ?? value[idKeyword];
    hasIdentifiers ||=
      (id ?? value.$anchor ?? value.$dynamicAnchor ?? value.$dynamicRef ?? value.$schema) !== undefined;
    const base = (typeof id === 'string' && resolveUri(id, outer)?.uri) || outer;
    if (base !== outer) declared.add(base);
    refer(value.$ref, base);
    refer(value.$dynamicRef, base);
    if (value.discriminator)
      for (const [, reference] of entriesOf(member(value.discriminator, 'mapping'))) refer(reference, base);
    for (const key in value) if (typeof value[key] === 'object') visit(value[key], base, idKeyword);
  };
  const { value, url } = document;
  const mayBeDraft4 =
    isObject(value) && !value.openapi && !value.swagger && !/draft-0[67]|\/20/.test(String(value.$schema));
  visit(value, url, mayBeDraft4 ? 'id' : '$id');
  const self = selfOf(document);
  if (self !== undefined) declared.add(self);
  return { hasIdentifiers, declared, referred };
}

export function outlineOf(document: Document): Outline {
  return getOrCreate(outlines, document, () => draw(document));
}
