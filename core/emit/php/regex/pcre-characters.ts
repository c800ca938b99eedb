import type { AST } from '@eslint-community/regexpp';
import { complementOf, type Range } from '../../../ir/pcre/character-sets.ts';
import { unicodeProperty } from './unicode-properties.ts';

/** The content of a character class for each escape, and for its opposite. PHP's own `\d` and `\w` go beyond ASCII. */
const SETS = {
  digit: ['0-9', String.raw`\x00-\x2F\x3A-\x{10FFFF}`],
  word: ['A-Za-z0-9_', String.raw`\x00-\x2F\x3A-\x40\x5B-\x5E\x60\x7B-\x{10FFFF}`],
  space: [
    String.raw`\t-\r\p{Zs}\x{2028}\x{2029}\x{FEFF}`,
    String.raw`\x00-\x08\x0E-\x1F\x21-\x9F\xA1-\x{167F}\x{1681}-\x{1FFF}\x{200B}-\x{2027}\x{202A}-\x{202E}` +
      String.raw`\x{2030}-\x{205E}\x{2060}-\x{2FFF}\x{3001}-\x{FEFE}\x{FF00}-\x{10FFFF}`,
  ],
} as const;
export const WORD = `[${SETS.word[0]}]`;
export const ANYTHING = '(?s:.)';
export const NOTHING = '(?:(?!))';

function isSurrogate(point: number): boolean {
  return point >= 0xd800 && point <= 0xdfff;
}

function escaped(point: number, special: RegExp): string {
  if (point < 0x20 || point > 0x7e) return `\\x{${point.toString(16).toUpperCase()}}`;
  const char = String.fromCharCode(point);
  return special.test(char) ? `\\${char}` : char;
}

function bracketed(content: string, isNegated: boolean): string {
  if (content === '') return isNegated ? ANYTHING : NOTHING;
  // PCRE takes `[:x:]`, `[.x.]` and `[=x=]` for POSIX syntax.
  return `[${isNegated ? '^' : ''}${content.replace(/^([:.=])(?=.*\1$)/, '\\$1')}]`;
}

function setContent(set: AST.EscapeCharacterSet | AST.UnicodePropertyCharacterSet): string {
  return set.kind === 'property' ? unicodeProperty(set.key, set.value, set.negate) : SETS[set.kind][set.negate ? 1 : 0];
}

function rangeContent([first, last]: Range): string {
  const member = (point: number): string => escaped(point, /[\\\][^/-]/);
  // Valid UTF-8 has no surrogates, and PCRE refuses to name one.
  const min = isSurrogate(first) ? 0xe000 : first;
  const max = isSurrogate(last) ? 0xd7ff : last;
  if (min > max) return '';
  return min === max ? member(min) : `${member(min)}-${member(max)}`;
}

function rangesOf(element: AST.CharacterClassElement): Range[] {
  if (element.type === 'Character') return [[element.value, element.value]];
  return element.type === 'CharacterClassRange' ? [[element.min.value, element.max.value]] : [];
}

function classContent(element: AST.CharacterClassElement): string {
  return element.type === 'CharacterSet' ? setContent(element) : rangesOf(element).map(rangeContent).join('');
}

/**
 * PCRE 10.45 to 10.47 can lose part of a range that crosses U+0100 if five more start past U+7FFF. Four are enough to
 * suspect it, since a `\s` beside them adds U+FEFF.
 */
function isMiscompiled(ranges: readonly Range[]): boolean {
  const has = (point: number): boolean => ranges.some(([min, max]) => min <= point && point <= max);
  return has(0xff) && has(0x100) && ranges.filter(([, max]) => max > 0x7fff).length >= 4;
}

export function literal(point: number): string {
  return isSurrogate(point) ? NOTHING : escaped(point, /[\\^$.|?*+()[\]{}/]/);
}

export function characterSet(set: AST.CharacterSet): string {
  if (set.kind === 'any') return String.raw`[^\n\r\x{2028}\x{2029}]`;
  return set.kind === 'property' ? bracketed(setContent(set), false) : bracketed(SETS[set.kind][0], set.negate);
}

export function characterClass({ elements, negate }: AST.CharacterClass): string {
  const ranges = elements.flatMap(rangesOf);
  if (!isMiscompiled(ranges)) return bracketed(elements.map(classContent).join(''), negate);
  const inverted = bracketed(complementOf(ranges).map(rangeContent).join(''), !negate);
  const sets = elements.map((element) => (element.type === 'CharacterSet' ? setContent(element) : '')).join('');
  if (sets === '') return inverted;
  return negate ? `(?:(?!${bracketed(sets, false)})${inverted})` : `(?>${bracketed(sets, false)}|${inverted})`;
}
