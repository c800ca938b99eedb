import { type Document, type Origin, parseDocument } from '../source/formats/document.ts';
import { decode } from '../source/formats/encoding.ts';
import { entriesOf, isList, isObject, type Json, member } from '../support/json.ts';

const TYPES: readonly Json[] = ['string', 'number', 'integer', 'boolean', 'array', 'object', 'null'];
const ERROR_KEY = /^(errors?|error_\w+|message|msg|detail|status|status_?code|code|documentation_url)$/i;

/** Whether it is a description, or has a schema at any depth. */
export function holdsSchema(value: Json): boolean {
  if (isList(value)) return value.some(holdsSchema);
  return entriesOf(value).some(([key, inner]) => {
    if (['openapi', 'swagger', 'asyncapi'].includes(key)) return /^\d/.test(String(inner).trim());
    if (key === '$schema' && String(inner).includes('json-schema.org/')) return true;
    if (key === 'type' && [inner].flat().some((type) => TYPES.includes(type))) return true;
    if (['properties', '$defs', 'definitions'].includes(key) && isObject(inner)) return true;
    if (['allOf', 'anyOf', 'oneOf', 'enum'].includes(key) && isList(inner)) return true;
    return key === 'const' || (key === '$ref' && typeof inner === 'string') || holdsSchema(inner);
  });
}

/** A part of a description can be nearly any object, so only what servers say in place of a file is told apart. */
export function isServerMessage(value: Json): boolean {
  if (!isObject(value)) return !isList(value) && typeof value !== 'boolean';
  // A response may be called Error, and an operation of AsyncAPI has a message.
  const isPart = (key: string, inner: Json): boolean =>
    isObject(inner) && (key === 'message' || member(inner, 'description') !== undefined);
  return entriesOf(value).some(([key, inner]) => ERROR_KEY.test(key) && !isPart(key, inner)) && !holdsSchema(value);
}

export interface Parsed {
  readonly document: Document;
  /** As UTF-8 with `\n` line ends would have it. */
  readonly text: string;
}

/** The document, or why there is none. */
export function parseDownload(bytes: Uint8Array, origin: Origin): Parsed | string {
  if (/^\s*</.test(new TextDecoder().decode(bytes.subarray(0, 1000)))) return 'It is a web page, perhaps for a login.';
  const loaded = parseDocument(bytes, origin);
  if (loaded.status === 'loaded') return { document: loaded.document, text: decode(bytes) };
  if (loaded.status !== 'invalid') return loaded.reason;
  const { message, at } = loaded.problem;
  const line = at && 'position' in at ? at.position?.line : undefined;
  return `It is not valid JSON or YAML${line === undefined ? '' : `, at line ${line}`}: ${message}`;
}
