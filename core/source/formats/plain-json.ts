import { randomUUID } from 'node:crypto';
import { type Json, narrowInteger, setMember } from '../../support/json.ts';
import { MAX_VALUE_NESTING, TOO_DEEP } from './limits.ts';
import { errorAt } from './syntax.ts';
import { commonPrefixLength, withPart } from './unchanged.ts';

/* The usual JSON, without comments or repeated keys, by way of `JSON.parse`. Each function gives nothing for any other. */

const QUOTE = 0x22;
const BACKSLASH = 0x5c;
const COLON = 0x3a;
const SLASH = 0x2f;
const OPEN_BRACE = 0x7b;
const CLOSE_BRACE = 0x7d;
const OPEN_BRACKET = 0x5b;
const CLOSE_BRACKET = 0x5d;

function endOfString(text: string, start: number): number {
  for (let at = text.indexOf('"', start + 1); at >= 0; at = text.indexOf('"', at + 1)) {
    let backslashes = 0;
    while (text.charCodeAt(at - backslashes - 1) === BACKSLASH) backslashes++;
    if (backslashes % 2 === 0) return at;
  }
  return text.length;
}

function endOfComment(text: string, start: number): number {
  const closer = text[start + 1] === '*' ? '*/' : '\n';
  const at = text.indexOf(closer, start + 2);
  return at < 0 ? text.length : at + closer.length - 1;
}

/** Where each object and list of a valid text ends, by where it starts. Comments are allowed. */
export function closingOffsets(text: string): Map<number, number> {
  const closers = new Map<number, number>();
  const open: number[] = [];
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code <= 0x20) continue;
    if (code === QUOTE) at = endOfString(text, at);
    else if (code === SLASH) at = endOfComment(text, at);
    else if (code === OPEN_BRACE || code === OPEN_BRACKET) open.push(at);
    else if (code === CLOSE_BRACE || code === CLOSE_BRACKET) closers.set(open.pop() ?? 0, at);
  }
  return closers;
}

const MAX_EXACT_DIGITS = 15;
const NUMBER = /[\d.eE+-]*/y;
const INTEGER = /^(-?(?:0|[1-9]\d*))(?:\.0+)?$/;

type Span = readonly [start: number, end: number];

/** One pass that finds what `JSON.parse` would lose without a word, and refuses nesting that would overflow. */
function prescan(text: string, outerDepth: number): { keys: number; longIntegers: Span[] } {
  const longIntegers: Span[] = [];
  let keys = 0;
  let depth = outerDepth;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code <= 0x20) continue;
    if (code === QUOTE) at = endOfString(text, at);
    else if (code === COLON) keys++;
    else if (code === SLASH) at = endOfComment(text, at);
    else if (code === CLOSE_BRACE || code === CLOSE_BRACKET) depth--;
    else if (code === OPEN_BRACE || code === OPEN_BRACKET) {
      if (++depth > MAX_VALUE_NESTING) throw errorAt(text, at, TOO_DEEP);
    } else if (code === 0x2d || (code >= 0x30 && code <= 0x39)) {
      NUMBER.lastIndex = at;
      NUMBER.test(text);
      const end = NUMBER.lastIndex;
      if (end - at > MAX_EXACT_DIGITS && INTEGER.test(text.slice(at, end))) longIntegers.push([at, end]);
      at = end - 1;
    }
  }
  return { keys, longIntegers };
}

/** Counts the keys in a value, and makes integers of the texts that start with `mark`. */
function revive(value: object, mark: string | undefined): number {
  const parts = value as Record<string, Json>;
  const isList = Array.isArray(value);
  let count = 0;
  for (const key in parts) {
    const part = parts[key];
    if (!isList) count++;
    if (typeof part === 'object' && part !== null) count += revive(part, mark);
    else if (mark !== undefined && typeof part === 'string' && part.startsWith(mark))
      setMember(parts, key, narrowInteger(BigInt(part.slice(mark.length).replace(/\..*/, ''))));
  }
  return count;
}

function withMarks(text: string, integers: readonly Span[], mark: string): string | undefined {
  // As a text, a number could pass for a key.
  if (integers.some(([, end]) => /^\s*:/.test(text.slice(end, end + 1000)))) return undefined;
  const parts = integers.map(
    ([start, end], index) => `${text.slice(integers[index - 1]?.[1], start)}"${mark}${text.slice(start, end)}"`,
  );
  return parts.join('') + text.slice(integers.at(-1)?.[1]);
}

export function parsePlain(text: string, outerDepth = 0): Json | undefined {
  const { keys, longIntegers } = prescan(text, outerDepth);
  const mark = longIntegers.length > 0 ? randomUUID() : undefined;
  try {
    const holder: Json[] = [JSON.parse(mark === undefined ? text : (withMarks(text, longIntegers, mark) ?? ''))];
    return revive(holder, mark) === keys ? holder[0] : undefined;
  } catch {
    return undefined;
  }
}

/** That of a component in an OpenAPI description. */
const PART_DEPTH = 3;

/** The object at `PART_DEPTH` that holds an offset, with the keys that lead to it. */
function partAround(text: string, offset: number): { span: Span; path: string[] } | undefined {
  const keys: (Span | undefined)[] = [];
  let depth = 0;
  let start = 0;
  let lastStart = 0;
  let lastEnd = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code <= 0x20) continue;
    if (code === QUOTE) {
      lastStart = at;
      at = lastEnd = endOfString(text, at);
    } else if (code === COLON) {
      if (depth <= PART_DEPTH) keys[depth - 1] = [lastStart, lastEnd + 1];
    } else if (code === OPEN_BRACE || code === OPEN_BRACKET) {
      if (depth < PART_DEPTH) keys[depth] = undefined;
      if (depth++ === PART_DEPTH) start = at;
    } else if ((code === CLOSE_BRACE || code === CLOSE_BRACKET) && --depth === PART_DEPTH && at >= offset) {
      const path = keys.flatMap((key) => (key ? String(JSON.parse(text.slice(...key))) : []));
      return start < offset && path.length === PART_DEPTH ? { span: [start, at + 1], path } : undefined;
    }
  }
  return undefined;
}

export interface PlainJson {
  readonly text: string;
  readonly value: Json;
}

/** The value after an edit within one part of a large text. It shares all other parts with the value before. */
export function parseEdited(text: string, before: PlainJson): Json | undefined {
  const old = before.text;
  const part = partAround(old, commonPrefixLength(old, text));
  if (!part) return undefined;
  const [start, end] = part.span;
  const rest = old.slice(end);
  if (text.length - rest.length <= start || text.slice(text.length - rest.length) !== rest) return undefined;
  try {
    const value = parsePlain(text.slice(start, text.length - rest.length), PART_DEPTH);
    return value === undefined ? undefined : withPart(before.value, part.path, value);
  } catch {
    // Reading the whole text gives the fault its position.
    return undefined;
  }
}
