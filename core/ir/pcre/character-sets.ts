export type Range = readonly [min: number, max: number];

export interface CharacterSet {
  readonly ranges: readonly Range[];
  /** Each as ECMA-262 spells it, such as `\p{L}`. */
  readonly properties?: readonly string[];
  readonly isNegated?: boolean;
}

const MAX_POINT = 0x10ffff;
const ASCII: Range = [0, 0x7f];
const BEYOND_ASCII: Range = [0x80, MAX_POINT];

/** From a list such as `a-z_`. */
export function rangesIn(list: string): Range[] {
  return Array.from(list.matchAll(/(.)(?:-(.))?/gs), ([, min = '', max = min]) => [
    min.charCodeAt(0),
    max.charCodeAt(0),
  ]);
}

export function complementOf(ranges: readonly Range[]): Range[] {
  const gaps: Range[] = [];
  let next = 0;
  for (const [min, max] of ranges.toSorted(([left], [right]) => left - right)) {
    if (min > next) gaps.push([next, min - 1]);
    next = Math.max(next, max + 1);
  }
  return next > MAX_POINT ? gaps : [...gaps, [next, MAX_POINT]];
}

function spellCharacter(point: number, special: RegExp): string {
  if (point === 0x0a) return '\\n';
  if (point < 0x20 || point > 0x7e) return `\\u{${point.toString(16)}}`;
  const character = String.fromCharCode(point);
  return special.test(character) ? `\\${character}` : character;
}

function spellRanges(ranges: readonly Range[]): string {
  const member = (point: number): string => spellCharacter(point, /[\\\][^-]/);
  return ranges.map(([min, max]) => (min === max ? member(min) : `${member(min)}-${member(max)}`)).join('');
}

/** The set as one atom of ECMA-262. */
export function spellSet({ ranges, properties = [], isNegated }: CharacterSet): string {
  const [first, second] = ranges;
  if (first && !second && first[0] === first[1] && properties.length === 0 && !isNegated)
    return spellCharacter(first[0], /[\\^$.|?*+()[\]{}]/);
  return `[${isNegated ? '^' : ''}${spellRanges(ranges)}${properties.join('')}]`;
}

/** Unicode has no letter with a case beyond its second plane. */
const LAST_CASED = 0x1ffff;
let casedCharacters: string | undefined;

function allCased(): string {
  casedCharacters ??= Array.from({ length: LAST_CASED }, (_, point) => String.fromCodePoint(point))
    .filter((character) => /\p{Changes_When_Casemapped}/u.test(character))
    .join('');
  return casedCharacters;
}

/** With the other cases of each letter. None crosses the end of ASCII, so `k` does not take the Kelvin sign. */
export function withOtherCases(ranges: readonly Range[]): Range[] {
  const others = [ASCII, BEYOND_ASCII].flatMap((block) => {
    const own = complementOf([...complementOf(ranges), ...complementOf([block])]);
    const found = own.length > 0 ? allCased().match(new RegExp(`[${spellRanges(own)}]`, 'giu')) : null;
    const points = (found ?? []).map((character) => character.codePointAt(0) ?? 0);
    return points.filter((point) => point >= block[0] && point <= block[1]).map((point): Range => [point, point]);
  });
  // This sorts them, and joins those that touch.
  return complementOf(complementOf([...ranges, ...others]));
}
