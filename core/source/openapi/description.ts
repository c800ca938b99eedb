import { entriesOf, isList, type Json, member } from '../../support/json.ts';
import { appendPointer } from '../../support/pointer.ts';
import type { Document } from '../formats/document.ts';

export type ApiVersion = '2.0' | '3.0' | '3.1' | '3.2';

/** `unknown` is a description in a version that is not supported. */
export function apiVersionOf(value: Json): ApiVersion | 'unknown' | undefined {
  // YAML reads an unquoted 2.0 or 3.1 as a number.
  const stated = (key: string): string | undefined => {
    const version = member(value, key);
    return typeof version === 'number' ? version.toFixed(1) : typeof version === 'string' ? version.trim() : undefined;
  };
  const openapi = stated('openapi');
  const swagger = stated('swagger');
  if (openapi !== undefined) return (/^3\.[0-2](?!\d)/.exec(openapi)?.[0] as ApiVersion | undefined) ?? 'unknown';
  return swagger === undefined ? undefined : /^2(\.0)*$/.test(swagger) ? '2.0' : 'unknown';
}

export function componentsPointer(version: ApiVersion): string {
  return version === '2.0' ? '/definitions' : '/components/schemas';
}

/** A place in a description. */
export interface Part {
  readonly document: Document;
  readonly pointer: string;
  readonly value: Json | undefined;
}

/** Gives what a Reference Object stands for, and any other part as it is. A fault counts only where it `matters`. */
export type Dereference = (part: Part, matters: boolean) => Part;

export function child(part: Part, key: string): Part {
  return { ...part, pointer: appendPointer(part.pointer, key), value: member(part.value, key) };
}

export function members(part: Part): [string, Part][] {
  return entriesOf(part.value).map(([key]) => [key, child(part, key)]);
}

export function withoutExtensions(part: Part): [string, Part][] {
  return members(part).filter(([key]) => !key.startsWith('x-'));
}

export function items(part: Part): Part[] {
  const list = isList(part.value) ? part.value : [];
  return list.map((value, index) => ({ ...part, pointer: appendPointer(part.pointer, index), value }));
}
