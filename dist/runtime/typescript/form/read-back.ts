import type { JsonObject } from '../json.ts';
import { isEqual, isList, own } from '../json.ts';
import type { Place } from '../report/place.ts';
import { innerPlace } from '../report/place.ts';
import { FormLimit, urlDecode } from './fields.ts';
import { invalidForm } from './form.ts';
import type { Encoding, Style } from './parameters.ts';
import { readParameters } from './parameters.ts';

export function textOf(value: unknown): string {
  return typeof value === 'string' ? value : JSON.stringify(value);
}

export function hasText(value: unknown): boolean {
  return typeof value !== 'object' || Object.values(value ?? {}).some(hasText);
}

/** The first place, at or below this one, whose value is not what was read there. With `isEncoded`, it has escapes of its own. */
function difference(at: Place, read: unknown, isEncoded: boolean): Place | undefined {
  const value = isEncoded && typeof at.value === 'string' ? urlDecode(at.value.replaceAll('+', '%2B')) : at.value;
  if (!hasText(value) || (read === textOf(value) && !isList(value))) return undefined;
  if (typeof value !== 'object') return isEqual(read, [textOf(value)]) ? undefined : at;
  if (read === '') return at;
  // One field stands for a list of one item, and the indexes of a list may have gaps.
  const parts = (typeof read === 'object' ? read : [read]) as JsonObject;
  const items = Object.values(parts);
  const written = Object.entries(value as JsonObject).filter(([, part]) => hasText(part));
  for (const [position, [key]] of written.entries()) {
    const misread = isList(value)
      ? difference(innerPlace(at, key, '', '', 'item of array'), items[position], isEncoded)
      : difference(innerPlace(at, key), own(parts, key), isEncoded);
    if (misread) return misread;
  }
  return undefined;
}

function isHeader(name: string, text: string, declared: readonly string[]): boolean {
  return (
    /^[\w!#$%&'*+.^`|~-]+$/.test(name) &&
    (declared.includes(name) || !declared.some((other) => other.toLowerCase() === name.toLowerCase())) &&
    !/[^\t -~\x80-\uffff]|^[ \t]|[ \t]$/.test(text)
  );
}

/** An undeclared parameter is sent as it is, and read as a member of the exploded object that takes any. */
function joinsOpenObject(key: string, { whole, styles }: Encoding): boolean {
  return !whole && Object.values(styles).some(({ except }) => except?.includes(key) === false);
}

/** Reads the text of a parameter as its receiver would, and throws for what the text cannot carry. */
export function requireReadBack(at: Place, text: string, encoding: Encoding): void {
  const { location, styles } = encoding;
  const key = String(at.position.key);
  const style = own(styles, key) as Style | undefined;
  if (location === 'header' && !isHeader(key, text, Object.keys(styles)))
    throw invalidForm(at, 'It cannot be written as a header');
  // A URL's dot segments lead to another path, percent-encoded or not.
  if (location === 'path' && /^\.{0,2}$/.test(text))
    throw invalidForm(at, 'It cannot be written as a segment of a path');
  if (style?.as === 'json' || (location === 'header' && !style)) return;
  // Most path values are of this kind. Each is escaped as a whole, so it needs no reading.
  if (location === 'path' && !style && typeof at.value !== 'object') return;
  let read: JsonObject;
  try {
    const isNamed = location !== 'path' && location !== 'header';
    const form = isNamed ? text : new Map([[key, location === 'path' ? decodeURIComponent(text) : text]]);
    read = readParameters(form, encoding);
  } catch (error) {
    throw error instanceof FormLimit ? invalidForm(at, error.message) : error;
  }
  const misread = difference(at, own(read, key), style?.keepsReserved === true);
  if (misread && !joinsOpenObject(key, encoding)) throw invalidForm(misread, 'It would read back as another value');
}
