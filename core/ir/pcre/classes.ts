import { type CharacterSet, complementOf, type Range, rangesIn, withOtherCases } from './character-sets.ts';
import { takeCharacters } from './escapes.ts';
import { invalid, type Scanner } from './scanner.ts';

export const POSIX_CLASSES: ReadonlyMap<string, string> = new Map([
  ['alnum', '0-9A-Za-z'],
  ['alpha', 'A-Za-z'],
  ['ascii', '\0-\x7f'],
  ['blank', '\t '],
  ['cntrl', '\0-\x1f\x7f'],
  ['digit', '0-9'],
  ['graph', '!-~'],
  ['lower', 'a-z'],
  ['print', ' -~'],
  ['punct', '!-/:-@[-`{-~'],
  ['space', '\t-\r '],
  ['upper', 'A-Z'],
  ['word', '0-9A-Z_a-z'],
  ['xdigit', '0-9A-Fa-f'],
]);

/** What PCRE takes for `[:name:]`, `[.name.]` or `[=name=]`, whether or not it knows the name. */
const POSIX_SYNTAX = /\[([:.=])(\^?)((?:\\[\]\\]|(?!\\[\]\\]|\[\1)[^\]])*?)\1\]/y;

function takeMember(scanner: Scanner, isCaseless: boolean): number | CharacterSet {
  const [written, sign, caret, name = ''] = scanner.take(POSIX_SYNTAX) ?? [];
  if (!written) return takeCharacters(scanner, isCaseless);
  const list = sign === ':' && POSIX_CLASSES.get(isCaseless && /^(lower|upper)$/.test(name) ? 'alpha' : name);
  if (!list) return invalid(`${JSON.stringify(written)} is no POSIX class`);
  return { ranges: caret ? complementOf(rangesIn(list)) : rangesIn(list) };
}

/** A class in brackets, from its `[` on. */
export function takeClass(scanner: Scanner, isCaseless: boolean, ignoresBlanks: boolean): CharacterSet {
  if (scanner.peek(POSIX_SYNTAX)) invalid('a POSIX class must stand inside a class, as in [[:alpha:]]');
  const isNext = (token: RegExp): boolean => {
    scanner.skip(ignoresBlanks ? /[ \t]+/y : undefined);
    return scanner.isAtEnd ? invalid('a class lacks its ]') : scanner.peek(token) !== null;
  };
  scanner.takeCharacter();
  const isNegated = isNext(/\^/y);
  if (isNegated) scanner.takeCharacter();
  const listed: Range[] = [];
  const sets: CharacterSet[] = [];
  // The first `]` stands for itself.
  while (!isNext(/\]/y) || listed.length + sets.length === 0) {
    const first = takeMember(scanner, isCaseless);
    const hasHyphen = isNext(/-/y) && scanner.take(/-/y) !== null;
    if (hasHyphen && !isNext(/\]/y)) {
      listed.push(rangeOf(first, takeMember(scanner, isCaseless)));
      continue;
    }
    if (typeof first === 'number') listed.push([first, first]);
    else sets.push(first);
    if (hasHyphen) listed.push(...rangesIn('-'));
  }
  scanner.takeCharacter();
  return {
    ranges: [...(isCaseless ? withOtherCases(listed) : listed), ...sets.flatMap(({ ranges }) => ranges)],
    properties: sets.flatMap(({ properties = [] }) => properties),
    isNegated,
  };
}

function rangeOf(first: number | CharacterSet, last: number | CharacterSet): Range {
  if (typeof first !== 'number' || typeof last !== 'number')
    return invalid('a - beside a set such as \\w must be escaped, or stand last in its class');
  return first <= last ? [first, last] : invalid('a range is out of order');
}
