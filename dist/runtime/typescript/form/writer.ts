import { isList, isObject, own } from '../json.ts';
import type { Place } from '../report/place.ts';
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
export function urlEncode(text: string): string {
  return encodeURIComponent(text).replace(/[!'()*]/g, (sign) => `%${sign.charCodeAt(0).toString(16).toUpperCase()}`);
}

/** Of the reserved signs, `#&+[]` mean something else in a query, and so are encoded all the same. */
function encodeUnlessReserved(text: string): string {
  return text.replace(/[^\w.~:/?@!$'()*,;=%-]+|%(?![\da-f]{2})/gi, urlEncode);
}

type Encode = (text: string) => string;
type Texts = { [name: string]: string };

/** The style of the lists within a list. */
function innerStyle({ inner: [separator = ',', ...inner] = [] }: Style): Style {
  return { separator, inner };
}

function pairs(name: string, value: unknown, hasIndexes: boolean, encode: Encode): string[] {
  if (typeof value !== 'object') return [`${urlEncode(name)}=${encode(textOf(value))}`];
  // A lone empty text would read as no list at all.
  const repeatsName =
    !hasIndexes && isList(value) && value.join() !== '' && value.every((item) => typeof item !== 'object');
  return present(value).flatMap(([key, part]) => pairs(repeatsName ? name : `${name}[${key}]`, part, true, encode));
}

function styled(value: unknown, style: Style, encode: Encode): string {
  if (style.as === 'json') return encode(JSON.stringify(value));
  const { prefix = '' } = style;
  if (value === '') return prefix.replace(/=$/, '');
  const separator = (style.separator ?? ',').replace(/^[ \t|]$/, encode);
  const nameOf = (key: string): string => (isObject(value) ? encode(key) + (style.pairs ? '=' : separator) : '');
  const partText = (part: unknown): string =>
    isList(part) && style.inner?.length ? styled(part, innerStyle(style), encode) : encode(textOf(part));
  const parts = present(value).map(([key, part]) => nameOf(key) + partText(part));
  return prefix + parts.join(separator);
}

function fieldsOf(key: string, value: unknown, style: Style): string[] {
  const encode = (text: string): string =>
    style.keepsReserved ? encodeUnlessReserved(text).replaceAll(',', style.separator ? '%2C' : ',') : urlEncode(text);
  const field = (whole: unknown, own: Style): string => `${urlEncode(key)}=${styled(whole, own, encode)}`;
  if (style.as === 'json' || style.separator) return [field(value, style)];
  if (style.inner) return present(value).map(([, list]) => field(list, innerStyle(style)));
  return (style.only ?? style.except) && typeof value === 'object'
    ? present(value).flatMap(([name, part]) => pairs(name, part, false, encode))
    : pairs(key, value, style.as === 'brackets', encode);
}

/** Without a style, a form has an object as JSON text, and so each of a list. */
export function holdsObjects(value: unknown): boolean {
  return [value].flat().some(isObject);
}

function wholeQuery(at: Place, { whole, styles }: Encoding): string {
  const { value } = at;
  if (whole?.as === 'json') return urlEncode(JSON.stringify(value));
  return isObject(value) ? joined(memberTexts(at, { location: 'body', styles })) : urlEncode(textOf(value));
}

function parameterText(at: Place, key: string, encoding: Encoding): string | undefined {
  const { value } = at;
  const { location, styles, whole } = encoding;
  if (whole) return key === whole.key ? wholeQuery(at, encoding) : undefined;
  const style = (own(styles, key) ?? {}) as Style;
  if (value === null ? !style.writesNull : isList(value) && value.length === 0 && style.as !== 'json') return undefined;
  if (location === 'body' && Object.keys(style).length === 0 && holdsObjects(value))
    return present([value].flat())
      .map(([, item]) => `${urlEncode(key)}=${urlEncode(textOf(item))}`)
      .join('&');
  const text =
    location === 'path' || location === 'header'
      ? styled(value, style, location === 'path' ? urlEncode : String)
      : fieldsOf(key, value, style).join(location === 'cookie' ? '; ' : '&');
  requireReadBack(at, text, encoding);
  return text;
}

function memberTexts(whole: Place, encoding: Encoding): Texts {
  const texts = Object.keys(whole.value as object).flatMap((key) => {
    const text = parameterText(innerPlace(whole, key), key, encoding);
    return text === undefined ? [] : [[key, text]];
  });
  return Object.fromEntries(texts);
}

function joined(texts: Texts): string {
  return Object.values(texts).filter(Boolean).join('&');
}

/** The text of each parameter; in a query, with the names of its fields. One that would not read back is refused. */
export function writeParameters(data: unknown, encoding: Encoding, name: string): Texts {
  const root = rootPlace(name, data);
  const malformed = findPlace(root, (part) => typeof part === 'string' && /\p{Cs}/u.test(part));
  if (malformed) throw invalidForm(malformed, 'Malformed UTF-8');
  return memberTexts(root, encoding);
}

export function writeQuery(data: unknown, encoding: Encoding, name: string): string {
  return joined(writeParameters(data, encoding, name));
}
