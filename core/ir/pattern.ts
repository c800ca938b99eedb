import { type AST, RegExpParser, RegExpSyntaxError } from '@eslint-community/regexpp';
import { translatePcre } from './pcre/translate.ts';

export type PatternSyntax = 'ecma' | 'pcre';

export interface Pattern {
  /** As the schema has it. */
  readonly text: string;
  /** The same pattern as JavaScript's Unicode mode takes it. */
  readonly source: string;
  /** The text, with a mark if it is read as PCRE. The lock file has this, since it must tell the meaning by itself. */
  readonly key: string;
  readonly tree: AST.Pattern;
}

// A fixed edition, so that the answer does not depend on the version of Node.
const parser = new RegExpParser({ ecmaVersion: 2024 });

const ESCAPE = String.raw`\\(?:[pP]\{[\w=]+\}|u\{[\da-fA-F]+\}|u[\da-fA-F]{4}|x[\da-fA-F]{2}|c[a-zA-Z]|k<[^>]+>|\d+|[^])`;
const CLASS_TOKEN = new RegExp(`${ESCAPE}|[^]`, 'gu');
const TOKEN = new RegExp(String.raw`${ESCAPE}|\[(?:\\[^]|[^\]\\])*\]|\{\d+(?:,\d*)?\}|\(\?<?[:=!]|[^]`, 'gu');

function octal(digits: string): string {
  const [code = ''] = /^(?:[0-3][0-7]{0,2}|[4-7][0-7]?)/.exec(digits) ?? [];
  return code && `\\x${Number.parseInt(code, 8).toString(16).padStart(2, '0')}${digits.slice(code.length)}`;
}

function strictEscape(token: string, meaningful: string): string {
  const body = token.slice(1);
  if (/^\d/.test(body)) return octal(body) || body;
  if (body === 'c') return String.raw`\\c`;
  return [...body].length > 1 || `${meaningful}bdDsSwWfnrtv^$\\.*+?()[]{}|/`.includes(body) ? token : body;
}

function strictClass(token: string): string {
  const parts = token.slice(1, -1).match(CLASS_TOKEN) ?? [];
  const isSet = (part: string | undefined): boolean => /^\\([dDsSwW]|[pP]\{)/.test(part ?? '');
  const strict = parts.map((part, index) => {
    if (part === '-' && (isSet(parts[index - 1]) || isSet(parts[index + 1]))) return '\\-';
    return part.startsWith('\\') ? strictEscape(part, '-') : part;
  });
  return `[${strict.join('')}]`;
}

/** Spells what browsers accept outside Unicode mode (`\&`, a lone `{`, `[\w-.]`) as Unicode mode wants it. */
function toStrict(text: string): string {
  const tokens = tokensOf(text);
  const groups = tokens.filter((token) => token === '(').length;
  const strict = tokens.map((token) => {
    if (/^[{}\]]$/.test(token)) return `\\${token}`;
    if (token.length > 1 && token.startsWith('[')) return strictClass(token);
    const isBackreference = /^\\[1-9]/.test(token) && Number(token.slice(1)) <= groups;
    return token.length > 1 && token.startsWith('\\') && !isBackreference ? strictEscape(token, 'B') : token;
  });
  return strict.join('');
}

function parseSource(text: string, source: string): Pattern | string {
  try {
    return { text, source, key: text, tree: parser.parsePattern(source, 0, source.length, { unicode: true }) };
  } catch (error) {
    if (error instanceof RangeError) return 'its groups are nested too deeply';
    if (!(error instanceof RegExpSyntaxError)) throw error;
    return error.message.slice(error.message.lastIndexOf(': ') + 2).toLowerCase();
  }
}

function parseEcma(text: string): Pattern | string {
  const strict = parseSource(text, text);
  return typeof strict === 'string' ? parseSource(text, toStrict(text)) : strict;
}

/** No pattern of ECMA-262 starts so. */
const PCRE_MARK = '(*PCRE)';

export function patternKey(text: string, syntax: PatternSyntax): string {
  return syntax === 'ecma' || translatePcre(text) === text ? text : PCRE_MARK + text;
}

/** The pattern, or why it is none. */
export function parsePattern(text: string, syntax: PatternSyntax = 'ecma'): Pattern | string {
  if (syntax === 'ecma') return parseEcma(text);
  const source = translatePcre(text);
  const pattern = typeof source === 'string' ? parseSource(text, source) : source.reason;
  return typeof pattern === 'string' ? pattern : { ...pattern, key: patternKey(text, syntax) };
}

/** The pattern that has this `key`. */
export function parsePatternKey(key: string): Pattern | string {
  return key.startsWith(PCRE_MARK) ? parsePattern(key.slice(PCRE_MARK.length), 'pcre') : parsePattern(key);
}

/** The pieces that ECMA-262 reads a text as. A class is one piece. */
export function tokensOf(text: string): string[] {
  return text.match(TOKEN) ?? [];
}

/** These do in either syntax. `^.*$` is not among them: a line break stops it. */
export function matchesEverything({ text }: Pattern): boolean {
  return /^(\^?(\.\*|\(\.\*\))?|(\.\*|\(\.\*\))?\$)$/.test(text);
}

export interface LiteralPattern {
  readonly text: string;
  readonly atStart: boolean;
  readonly atEnd: boolean;
}

/** A pattern that only looks for a fixed text needs no regular expression. */
export function literalOf({ tree }: Pattern): LiteralPattern | undefined {
  const [first, second] = tree.alternatives;
  const elements = second ? [] : [...(first?.elements ?? [])];
  const atStart = elements[0]?.raw === '^' && elements.shift() !== undefined;
  const atEnd = elements.at(-1)?.raw === '$' && elements.pop() !== undefined;
  if (!atEnd && elements.at(-1)?.raw === '.*') elements.pop();
  const points = elements.map((element) => (element.type === 'Character' ? element.value : -1));
  const isPlain =
    points.length > 0 &&
    points.length < 200 &&
    points.every((point) => point >= 0 && (point < 0xd800 || point > 0xdfff));
  return isPlain ? { text: String.fromCodePoint(...points), atStart, atEnd } : undefined;
}
