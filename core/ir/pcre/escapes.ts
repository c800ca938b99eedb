import { type CharacterSet, complementOf, rangesIn } from './character-sets.ts';
import { spellProperty } from './properties.ts';
import { invalid, type Scanner, untranslatable } from './scanner.ts';

const CONTROLS: Readonly<Record<string, number>> = { a: 7, b: 8, t: 9, n: 10, f: 12, r: 13, e: 27 };

const SETS: Readonly<Record<string, string>> = {
  d: '0-9',
  w: '0-9A-Z_a-z',
  s: '\t-\r ',
  h: '\t \xa0\u1680\u180e\u2000-\u200a\u202f\u205f\u3000',
  v: '\n-\r\x85\u2028-\u2029',
};

/** What `\d` and its kin stand for. A capital letter gives the opposite. */
export function setNamed(letter: string): CharacterSet {
  const ranges = rangesIn(SETS[letter.toLowerCase()] ?? '');
  return { ranges: letter in SETS ? ranges : complementOf(ranges) };
}

function takeCode(scanner: Scanner): number | undefined {
  const hex = scanner.take(/\\(?:x([\da-fA-F]{1,2})|(?:x\{|N\{U\+)([\da-fA-F]+)\})/y);
  if (hex) return Number.parseInt(hex[1] ?? hex[2] ?? '', 16);
  const octal = scanner.take(/\\(?:([0-7]{1,3})|o\{([0-7]+)\})/y);
  if (octal) return Number.parseInt(octal[1] ?? octal[2] ?? '', 8);
  const [, control] = scanner.take(/\\c([ -~])/y) ?? [];
  return control === undefined ? undefined : control.toUpperCase().charCodeAt(0) ^ 0x40;
}

/** One character, or an escape that stands for one or for a set. Outside a class, the caller takes `\b` and `\1` first. */
export function takeCharacters(scanner: Scanner, isCaseless: boolean): number | CharacterSet {
  const read = scanner.peek(/\\/y) ? takeEscape(scanner, isCaseless) : scanner.takeCharacter();
  const isNone = typeof read === 'number' && (read > 0x10ffff || (read >= 0xd800 && read <= 0xdfff));
  return isNone ? invalid(`U+${read.toString(16).toUpperCase()} is no character of UTF-8`) : read;
}

function takeEscape(scanner: Scanner, isCaseless: boolean): number | CharacterSet {
  const code = takeCode(scanner);
  if (code !== undefined) return code;
  const property = scanner.take(/\\([pP])(?:([a-zA-Z])|\{(\^?)([ -|~]*)\})/y);
  if (property) {
    const [, letter, short, caret, name = ''] = property;
    return { ranges: [], properties: [spellProperty(short ?? name, (letter === 'P') !== Boolean(caret), isCaseless)] };
  }
  // Releases of PCRE differ on these: without digits, with spaces in the braces, or in a class.
  const [doubtful] = scanner.take(/\\(?:x(?!\{)|[xo](?=\{\w*[ \t])|[gk])/y) ?? [];
  if (doubtful) untranslatable(`this form of ${doubtful}`);
  const [, letter] = scanner.take(/\\([a-zA-Z])/y) ?? [];
  if (letter === undefined) {
    scanner.takeCharacter();
    return scanner.takeCharacter();
  }
  if (letter.toLowerCase() in SETS) return setNamed(letter);
  return (
    CONTROLS[letter] ?? invalid(letter === 'u' ? 'it has no \\u, but \\x{…}' : `this \\${letter} is no escape of PCRE`)
  );
}
