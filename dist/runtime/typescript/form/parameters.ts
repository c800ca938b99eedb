import type { JsonObject } from '../json.ts';
import { Branch, entriesIn, type Form, pairOf, put, split, stepsOf, toTree, urlDecode } from './fields.ts';
import { readJson } from './readings.ts';

/** How one parameter is written. What is left out is as for a plain form field. */
export interface Style {
  readonly as?: 'json' | 'brackets';
  readonly prefix?: string;
  readonly separator?: string;
  readonly inner?: readonly string[];
  readonly pairs?: true;
  readonly isObject?: true;
  readonly isText?: true;
  readonly only?: readonly string[];
  readonly except?: readonly string[];
  readonly keepsReserved?: true;
  readonly allowsEmpty?: true;
  readonly writesNull?: true;
}

export interface Encoding {
  readonly location: 'query' | 'path' | 'header' | 'cookie' | 'body';
  readonly styles: { readonly [key: string]: Style };
  /** Present if one parameter is the whole query. The styles are then those of its fields. */
  readonly whole?: { readonly key: string; readonly as: 'json' | 'text' | 'form'; readonly isRequired: boolean };
}

/** HTTP has no other white space, so a no-break space belongs to its item. */
const BLANKS_AROUND = /^[ \t]+|(?<![ \t])[ \t]+$/g;

/** The value of a JSON text. Any other text stays as it is. */
function jsonOrText(text: string): unknown {
  return text.trim() === 'null' ? null : (readJson(text) ?? text);
}

function withInnerLists(items: readonly unknown[], [separator, ...inner]: readonly string[]): unknown[] {
  return items.map((item) =>
    separator && typeof item === 'string' ? withInnerLists(split(item, separator), inner) : item,
  );
}

function unstyled(given: string, style: Style, decode: (text: string) => string): unknown {
  if (style.as === 'json') return jsonOrText(given);
  const { prefix = '', separator } = style;
  // The matrix style writes no `=` before an empty text.
  const text = given.startsWith(prefix) || `${given}=` === prefix ? given.slice(prefix.length) : given;
  if (!separator || !text) return text;
  const parts = split(text, separator);
  if (!style.isObject) return parts.map(decode);
  const pairs = style.pairs
    ? parts.map(pairOf)
    : parts.flatMap((_, index) => (index % 2 ? [] : [parts.slice(index, index + 2)]));
  return Object.fromEntries(pairs.map(([key = '', member = '']) => [decode(key), decode(member)]));
}

function readWholeQuery(
  form: Form,
  { key, as, isRequired }: NonNullable<Encoding['whole']>,
  styles: Encoding['styles'],
): JsonObject {
  if (!isRequired && entriesIn(form).length === 0) return {};
  if (as === 'form' || typeof form !== 'string') return { [key]: readParameters(form, { location: 'query', styles }) };
  const text = urlDecode(form.replace(/^\?/, '').replaceAll('+', '%2B'));
  return { [key]: as === 'json' ? jsonOrText(text) : text };
}

/** The cookies that are none of the operation's are left out before they are decoded, as they may be in any form. */
function cookiesAsQuery(header: string, styles: Encoding['styles']): string {
  const isDeclared = (name = ''): boolean =>
    Object.entries(styles).some(
      ([key, { only, except }]) =>
        except || only?.includes(name) || [name, name.replace(/(\[|%5B).*/i, '')].includes(key),
    );
  return split(header.replace(/[&+]/g, encodeURIComponent), ';')
    .map((cookie) => cookie.trim())
    .filter((cookie) => isDeclared(pairOf(cookie)[0]))
    .join('&');
}

/** The tree of texts that the parameters of an operation stand for. */
export function readParameters(given: Form, encoding: Encoding): JsonObject {
  if (encoding.whole) return readWholeQuery(given, encoding.whole, encoding.styles);
  const isCookie = encoding.location === 'cookie';
  const form = isCookie && typeof given === 'string' ? cookiesAsQuery(given, encoding.styles) : given;
  const styles = new Map(Object.entries(encoding.styles));
  const isHeader = encoding.location === 'header';
  const readField = (text: string, name: string): unknown => {
    const style = styles.get(name);
    // An encoded comma belongs to its item.
    return style?.isText && style.separator === ',' ? unstyled(text, style, urlDecode) : urlDecode(text);
  };
  const fields = new Branch();
  for (const [name, value] of entriesIn(form, readField)) {
    const header = isHeader && [...styles.keys()].find((key) => key.toLowerCase() === name.toLowerCase());
    if (header) fields.set(header, Array.isArray(value) ? value.join(', ') : value);
    else if (!isHeader) put(fields, styles.has(name) ? [name] : stepsOf(name), value);
  }
  for (const [key, style] of styles) {
    const value = fields.get(key);
    const members = [...fields].filter(
      ([name]) => style.only?.includes(name) ?? style.except?.includes(name) === false,
    );
    for (const [name] of members) fields.delete(name);
    if (members.length > 0) fields.set(key, toTree(members));
    else if (value === '' && style.allowsEmpty) fields.delete(key);
    else if (typeof value === 'string')
      fields.set(
        key,
        unstyled(value, style, (text) => (isHeader ? text.replace(BLANKS_AROUND, '') : text)),
      );
    const lists = style.inner && fields.get(key);
    if (lists)
      fields.set(key, withInnerLists(lists instanceof Branch ? [...lists.values()] : [lists].flat(), style.inner));
  }
  return toTree([...fields].filter(([key]) => !isCookie || styles.has(key)));
}
