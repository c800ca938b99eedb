import type { JsonObject } from '../json.ts';
import { Branch, entriesIn, type Form, pairOf, put, split, stepsOf, toTree, urlDecode } from './fields.ts';
import { readJson } from './readings.ts';

/** How one parameter is written. What is left out is as for a plain form field. */
export interface Style {
  readonly as?: 'json' | 'brackets';
  readonly prefix?: string;
  readonly separator?: string;
  readonly pairs?: true;
  readonly isObject?: true;
  readonly isText?: true;
  readonly only?: readonly string[];
  readonly except?: readonly string[];
}

export interface Encoding {
  readonly location: 'query' | 'path' | 'header';
  readonly styles: { readonly [key: string]: Style };
}

function unstyled(given: string, style: Style, decode: (text: string) => string): unknown {
  if (style.as === 'json') return readJson(given) ?? given;
  const { prefix = '', separator } = style;
  const text = given.startsWith(prefix) ? given.slice(prefix.length) : given;
  if (!separator || !text) return text;
  const parts = split(text, separator);
  if (!style.isObject) return parts.map(decode);
  const pairs = style.pairs
    ? parts.map(pairOf)
    : parts.flatMap((_, index) => (index % 2 ? [] : [parts.slice(index, index + 2)]));
  return Object.fromEntries(pairs.map(([key = '', member = '']) => [decode(key), decode(member)]));
}

/** The tree of texts that the parameters of an operation stand for. */
export function readParameters(form: Form, encoding: Encoding): JsonObject {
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
    else if (typeof value === 'string')
      fields.set(
        key,
        unstyled(value, style, (text) => (isHeader ? text.trim() : text)),
      );
  }
  return toTree(fields);
}
