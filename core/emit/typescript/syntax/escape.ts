import { entriesOf, isList, isScalar, type Json } from '../../../support/json.ts';
import { bracketed, type Code, code, type Piece, stacked, trusted } from '../../syntax/code.ts';

export function string(text: string): Code {
  const body = JSON.stringify(text)
    .slice(1, -1)
    .replace(/\\.|'/g, (part) => (part === '\\"' ? '"' : part === "'" ? "\\'" : part));
  return trusted(
    `'${body.replace(/[\p{Cc}\u2028-\u202e\u2066-\u2069\ufeff]/gu, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`)}'`,
  );
}

export function isIdentifier(name: string): boolean {
  return /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(name);
}

/** A key in a type or an object literal, where `__proto__:` would set the prototype. */
export function key(name: string): Code {
  return name === '__proto__' ? code`['__proto__']` : /^[a-z_]\w*$/i.test(name) ? trusted(name) : string(name);
}

export function array(items: readonly Piece[]): Code {
  return bracketed(code`[`, items, code`]`);
}

/** For a list that grows with the properties. */
export function stackedArray(items: readonly Code[]): Code {
  return stacked(code`[`, items, code`]`);
}

export function call(callee: Code, ...args: Piece[]): Code {
  return bracketed(code`${callee}(`, args, code`)`, 80);
}

/** The value as `JSON.parse` would give it. */
export function literal(value: Json): Code {
  if (typeof value === 'string') return string(value);
  if (isScalar(value)) return trusted(String(typeof value === 'bigint' ? Number(value) : value));
  if (isList(value)) return array(value.map(literal));
  return bracketed(
    code`{`,
    entriesOf(value).map(([name, member]) => code`${key(name)}: ${literal(member)}`),
    code`}`,
  );
}

/** Every object inherits these, so only `own` can tell whether the data has them. */
export function isInherited(name: string): boolean {
  return /^(__\w+__|constructor|hasOwnProperty|isPrototypeOf|propertyIsEnumerable|toLocaleString|toString|valueOf)$/.test(
    name,
  );
}
