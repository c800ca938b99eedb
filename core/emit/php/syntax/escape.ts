import { remembering } from '../../../support/collections.ts';
import { fitsInt64 } from '../../../support/decimal.ts';
import { entriesOf, isList, isScalar, type Json, type JsonNumber } from '../../../support/json.ts';
import { bracketed, type Code, code, fits, type Piece, stacked, textOf, trusted } from '../../syntax/code.ts';

/** Characters that cannot be seen, that break a line, or that reorder the text around them. */
const HIDDEN = /[\p{Cc}\p{Cs}\u2028-\u202e\u2066-\u2069\ufeff]/u;
const ESCAPES: Readonly<Record<string, string>> = {
  '\n': '\\n',
  '\r': '\\r',
  '\t': '\\t',
  '\\': '\\\\',
  '"': '\\"',
  $: '\\$',
};

export function string(text: string): Code {
  if (/^[\w /.#-]*$/.test(text)) return trusted(`'${text}'`);
  if (!HIDDEN.test(text)) return trusted(`'${text.replace(/\\(?=[\\']|$)|'/g, '\\$&')}'`);
  const escaped = [...text].map(
    (char) => ESCAPES[char] ?? (HIDDEN.test(char) ? `\\u{${char.charCodeAt(0).toString(16).toUpperCase()}}` : char),
  );
  return trusted(`"${escaped.join('')}"`);
}

export function number(value: JsonNumber, asFloat = false): Code {
  if (!Number.isFinite(Number(value))) return value > 0 ? code`\INF` : code`-\INF`;
  const text = String(value);
  if (/[.e]/.test(text)) return trusted(text);
  if (asFloat || !fitsInt64(value)) return trusted(`${text}.0`);
  return value <= -(2n ** 63n) ? code`\PHP_INT_MIN` : trusted(text);
}

const arrays = new WeakSet<Code>();

export function array(items: readonly Piece[]): Code {
  const made = bracketed(code`[`, items, code`]`);
  // Only one that is too long for a call's line makes a difference there.
  if (!fits(made, 80)) arrays.add(made);
  return made;
}

export function call(callee: Code, ...args: Piece[]): Code {
  const [only] = args;
  const isHugged = args.length === 1 && typeof only === 'object' && arrays.has(only);
  return isHugged ? code`${callee}(${only})` : bracketed(code`${callee}(`, args, code`)`, 80);
}

/** The value as `json_decode` would give it. */
export function literal(value: Json): Code {
  if (typeof value === 'string') return string(value);
  if (isScalar(value)) return value === null || typeof value === 'boolean' ? trusted(String(value)) : number(value);
  if (isList(value)) return array(value.map(literal));
  return code`(object) ${array(entriesOf(value).map(([key, member]) => code`${string(key)} => ${literal(member)}`))}`;
}

export function identifier(name: string): Code {
  if (!/^[a-z_]\w*$/i.test(name) && !/^[\p{L}_][\p{L}\p{M}\p{N}_]*$/u.test(name))
    throw new Error(`${JSON.stringify(name)} is not an identifier.`);
  return trusted(name);
}

export const variable = remembering((name): Code => {
  return code`$${identifier(name)}`;
});

export const qualified = remembering((name): Code => {
  return trusted(
    name
      .split('\\')
      .map((part) => textOf(identifier(part)))
      .join('\\'),
  );
});

/** Whether a doc type can quote the text as it is. */
export function isDocSafe(text: string): boolean {
  return text.length <= 60 && !/[^\p{L}\p{N} _.,:;/+$#=<>()[\]!?%&~^-]/u.test(text);
}

/** A class or a static method of the user's, from the root namespace. */
export function absolute(name: string): Code {
  return trusted(
    `\\${name
      .split('::')
      .map((part) => textOf(qualified(part)))
      .join('::')}`,
  );
}

/** A plugin is the user's own program, so its code goes in as it is. */
export function verbatim(text: string): Code {
  return trusted(text);
}

/** For a list that grows with the properties. */
export function stackedArray(items: readonly Code[]): Code {
  return stacked(code`[`, items, code`]`);
}
