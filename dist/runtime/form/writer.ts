import { isList, isObject, own } from '../json.ts';
import type { Encoding, Style } from './parameters.ts';

/** Null and empty lists have no text. */
function present(value: unknown): [string, unknown][] {
  return Object.entries(isList(value) || isObject(value) ? value : [value]).filter(
    ([, part]) => part !== null && !(isList(part) && part.length === 0),
  );
}

function textOf(value: unknown): string {
  return typeof value === 'string' ? value : JSON.stringify(value);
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

function styleOf({ styles }: Encoding, key: string): Style {
  return (own(styles, key) ?? {}) as Style;
}

export function writeQuery(data: unknown, encoding: Encoding): string {
  const written = present(data).flatMap(([key, value]) => {
    const style = styleOf(encoding, key);
    if (style.as === 'json' || style.separator) return `${urlEncode(key)}=${styled(value, style, urlEncode)}`;
    if (style.only ?? style.except) return present(value).flatMap(([name, part]) => pairs(name, part, false));
    return pairs(key, value, style.as === 'brackets');
  });
  return written.join('&');
}

export function writeParameters(data: unknown, encoding: Encoding): { [name: string]: string } {
  const encode = encoding.location === 'path' ? urlEncode : String;
  return Object.fromEntries(present(data).map(([key, value]) => [key, styled(value, styleOf(encoding, key), encode)]));
}
