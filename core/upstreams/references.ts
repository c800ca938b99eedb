import { resolveUri } from '../schema/references/uri.ts';
import type { Document } from '../source/formats/document.ts';
import { entriesOf, isList, isObject, type Json, member } from '../support/json.ts';

/** In an example, a `$ref` is data. What an extension or a `$schema` refers to may be anything, or be nowhere. */
export type Need = 'required' | 'optional' | 'data';

export interface Reference {
  /** As it is written, without the fragment. */
  readonly text: string;
  readonly uri: string;
  readonly base: string;
  readonly need: Need;
}

export interface Links {
  /** The URIs that its ids give, each with the id as it is written. */
  readonly declared: ReadonlyMap<string, string>;
  readonly references: readonly Reference[];
}

const DATA = new Set(['example', 'examples', 'x-example', 'x-examples', 'const', 'enum']);
/** The keys in these are names that an author chose, and no keywords. */
const NAMING = new Set([
  ...['properties', 'patternProperties', 'dependentSchemas', 'dependencies', '$defs', 'definitions'],
  ...['schemas', 'parameters', 'headers', 'responses', 'requestBodies', 'messages', 'channels', 'operations'],
]);

function needUnder(key: string, outer: Need): Need {
  if (outer === 'data' || DATA.has(key)) return 'data';
  return key === 'description' || (key.startsWith('x-') && key !== 'x-webhooks') ? 'optional' : outer;
}

/** A discriminator may map to a component by its bare name. */
function isComponentName(value: Json): boolean {
  return typeof value === 'string' && !/[/:]|\.(json|ya?ml)(#|$)/i.test(value);
}

/** What a document refers to outside itself. Its format is not known, so each `$ref` counts, in whatever place. */
export function linksIn({ value: top, url }: Document): Links {
  const declared = new Map<string, string>();
  const references: Reference[] = [];
  const refer = (written: Json | undefined, base: string, need: Need): void => {
    const text = typeof written === 'string' ? written.replace(/#.*/s, '') : '';
    const uri = text === '' ? undefined : resolveUri(text, base)?.uri;
    if (uri !== undefined) references.push({ text, uri, base, need });
  };
  const isDescription = ['openapi', 'swagger', 'asyncapi'].some((key) => member(top, key) !== undefined);
  const idKeyword = /draft-0[34]/.test(String(member(top, '$schema'))) ? 'id' : '$id';
  const visit = (value: Json, outer: string, need: Need, hasNames: boolean): void => {
    if (isList(value)) for (const item of value) visit(item, outer, need, false);
    if (!isObject(value)) return;
    const id = value === top && isDescription ? value.$self : (value.$id ?? value[idKeyword]);
    const base = (need !== 'data' && typeof id === 'string' && resolveUri(id, outer)?.uri) || outer;
    if (base !== outer) declared.set(base, String(id));
    refer(value.$ref, base, need);
    refer(value.$dynamicRef, base, need);
    refer(value.$schema ?? value.jsonSchemaDialect, base, need === 'data' ? need : 'optional');
    for (const [, target] of entriesOf(member(value.discriminator, 'mapping')))
      if (!isComponentName(target)) refer(target, base, need);
    for (const [key, inner] of entriesOf(value))
      visit(inner, base, hasNames ? need : needUnder(key, need), !hasNames && NAMING.has(key));
  };
  visit(top, url, 'required', false);
  return { declared, references };
}
