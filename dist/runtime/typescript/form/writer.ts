import { isList, isObject, own } from '../json.ts';
import { findPlace, innerPlace, rootPlace } from '../report/place.ts';
import { invalidForm } from './form.ts';
import type { Encoding, Style } from './parameters.ts';
import { requireReadBack, textOf } from './read-back.ts';

/** Null and empty lists have no text. */
function present(value: unknown): [string, unknown][] {
  return Object.entries(isList(value) || isObject(value) ? value : [value]).filter(
    ([, part]) => part !== null && !(isList(part) && part.length === 0),
  );
}

/** As RFC 3986 has it, which reserves five more signs than the built-in function. */
function urlEncode(text: string): string {
  return encodeURIComponent(text).replace(/[!'()*]/g, (sign) => `%${sign.charCodeAt(0).toString(16).toUpperCase()}`);
}

function pairs(name: string, value: unknown, hasIndexes: boolean): string[] {
  if (typeof value !== 'object') return [`${urlEncode(name)}=${urlEncode(textOf(value))}`];
  // A lone empty text would read as no list at all.
  const repeatsName =
    !hasIndexes && isList(value) && value.join() !== '' && value.every((item) => typeof item !== 'object');
  return present(value).flatMap(([key, part]) => pairs(repeatsName ? name : `${name}[${key}]`, part, true));
}

function styled(value: unknown, style: Style, encode: (text: string) => string): string {
  if (style.as === 'json') return encode(JSON.stringify(value));
  const separator = (style.separator ?? ',').replace(/^[ \t|]$/, encode);
  const nameOf = (key: string): string => (isObject(value) ? encode(key) + (style.pairs ? '=' : separator) : '');
  return (
    (style.prefix ?? '') +
    present(value)
      .map(([key, part]) => nameOf(key) + encode(textOf(part)))
      .join(separator)
  );
}

function fieldsOf(key: string, value: unknown, style: Style): string[] {
  if (style.as === 'json' || style.separator) return [`${urlEncode(key)}=${styled(value, style, urlEncode)}`];
  return (style.only ?? style.except) && typeof value === 'object'
    ? present(value).flatMap(([name, part]) => pairs(name, part, false))
    : pairs(key, value, style.as === 'brackets');
}

/** The text of each parameter; in a query, with the names of its fields. One that would not read back is refused. */
export function writeParameters(data: unknown, encoding: Encoding, name: string): { [name: string]: string } {
  const { location, styles } = encoding;
  const root = rootPlace(name, data);
  const malformed = findPlace(root, (part) => typeof part === 'string' && /\p{Cs}/u.test(part));
  if (malformed) throw invalidForm(malformed, 'Malformed UTF-8');
  const texts = present(data).map(([key, value]) => {
    const style = (own(styles, key) ?? {}) as Style;
    const text =
      location === 'query'
        ? fieldsOf(key, value, style).join('&')
        : styled(value, style, location === 'path' ? urlEncode : String);
    requireReadBack(innerPlace(root, key), text, encoding);
    return [key, text];
  });
  return Object.fromEntries(texts);
}

export function writeQuery(data: unknown, encoding: Encoding, name: string): string {
  return Object.values(writeParameters(data, encoding, name))
    .filter(Boolean)
    .join('&');
}
