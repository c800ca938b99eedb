import { type CharacterSet, complementOf, rangesIn, withOtherCases } from './character-sets.ts';
import { takeClass } from './classes.ts';
import { setNamed, takeCharacters } from './escapes.ts';
import { invalid, Scanner, untranslatable } from './scanner.ts';
import type { Alternatives, Element, Group, Reference, Tree } from './tree.ts';

const MAX_COUNT = 65535;
const MAX_NESTING = 250;

const COMMENT = /\(\?#[^)]*\)/y;
const COMMENT_OR_SPACE = /\(\?#[^)]*\)|#[^\n]*|[\t-\r \x85\u200e\u200f\u2028\u2029]+/y;
const QUANTIFIER = /[*+?]|\{(\d+)(,?)(\d*)\}/y;
const NAME = String.raw`([\p{L}_][\p{L}\p{Nd}_]*)`;
const NAMED_GROUP = new RegExp(String.raw`\(\?(?:P?<${NAME}>|'${NAME}')`, 'uy');
const NAMED_REFERENCE = new RegExp(String.raw`\\k<${NAME}>|\\k'${NAME}'|\\[gk]\{${NAME}\}|\(\?P=${NAME}\)`, 'uy');

const UNTRANSLATABLE: readonly (readonly [token: RegExp, construct: string])[] = [
  [/\(\?(?:R|[+-]?\d+|(?:&|P>)\w+)\)|\\g(?:<[\w+-]+>|'[\w+-]+')/y, 'the recursion or subroutine call'],
  [/\(\?\(/y, 'the conditional group'],
  [/\(\?\|/y, 'the branch reset'],
  [/\(\?C/y, 'the callout'],
  [/\(\?<?\*/y, 'the non-atomic assertion'],
  [/\(\?\[/y, 'the extended class'],
  [/\(\*(?:\w+|:)[:)]?/y, 'the verb'],
  [/\(\?\^?[imnsxJU-]*[ar]/y, 'the flag at the end of'],
  [/\\X/y, 'the grapheme cluster'],
  [/\\C/y, 'the single byte'],
  [
    /\{(?!\d+,?\d*\})(?=[ \t,]*\d)[ \t]*\d*[ \t]*(?:,[ \t]*\d*[ \t]*)?\}/y,
    'what only PCRE 10.43 and later take for a count,',
  ],
];

const position = (source: string): Element => ({ is: 'position', source });
const character = (set: CharacterSet): Element => ({ is: 'character', set });
const NEWLINE = rangesIn('\n');

const FIXED: readonly (readonly [token: RegExp, element: Element])[] = [
  [/\\[AG]/y, position('^')],
  [/\\z/y, position('$')],
  [/\\Z/y, { is: 'end' }],
  [/\\b/y, position('\\b')],
  [/\\B/y, position('\\B')],
  // It moves only the start of the match.
  [/\\K/y, position('(?:)')],
  [/\[\[:<:\]\](?![*+?{])/y, position('\\b(?=\\w)')],
  [/\[\[:>:\]\](?![*+?{])/y, position('\\b(?<=\\w)')],
  [/\\N(?!\{(?!\d+,?\d*\}))/y, character({ ranges: NEWLINE, isNegated: true })],
  [
    /\\R/y,
    {
      is: 'group',
      kind: '>',
      alternatives: [[...'\r\n'].map((each) => character({ ranges: rangesIn(each) })), [character(setNamed('v'))]],
    },
  ],
];

class Parser {
  private readonly scanner: Scanner;
  /** The letters of the flags that are on, and `xx`. */
  private flags: ReadonlySet<string> = new Set();
  private groups = 0;
  private depth = 0;
  private readonly numbersByName = new Map<string, number[]>();
  private readonly references: Reference[] = [];

  constructor(text: string) {
    this.scanner = new Scanner(text);
  }

  parse(): Tree {
    this.scanner.take(/\(\*UTF8?\)/y);
    const alternatives = this.alternatives();
    if (!this.scanner.isAtEnd) invalid('a ) closes no group');
    return { alternatives, references: new Map(this.references.map((each) => [each, this.numberOf(each)])) };
  }

  private numberOf({ group, written }: Reference): number {
    const [number = 0, other] = typeof group === 'number' ? [group] : (this.numbersByName.get(group) ?? []);
    if (other) untranslatable(`the reference ${written} to a name that several groups have`);
    return number > 0 && number <= this.groups ? number : invalid(`${written} refers to no group`);
  }

  private skipIgnored(): void {
    this.scanner.skip(this.flags.has('x') ? COMMENT_OR_SPACE : COMMENT);
  }

  private alternatives(): Alternatives {
    const alternatives: Element[][] = [];
    do {
      const elements: Element[] = [];
      for (this.skipIgnored(); !this.scanner.isAtEnd && !this.scanner.peek(/[|)]/y); this.skipIgnored()) {
        // Flags last to the end of their group, through its later alternatives too.
        if (!this.takeFlags(/\(\?(\^[imnsxJU]*|[imnsxJU]*(?:-[imnsxJU]*)?)\)/y))
          elements.push(this.repeated(this.element()));
      }
      alternatives.push(elements);
    } while (this.scanner.take(/\|/y));
    return alternatives;
  }

  private takeFlags(token: RegExp): boolean {
    const [, letters] = this.scanner.take(token) ?? [];
    if (letters === undefined) return false;
    const [on = '', off = ''] = letters.split('-');
    const flags = new Set(this.flags);
    if (on.startsWith('^')) for (const flag of 'imnsx') flags.delete(flag);
    for (const flag of on.replace('^', '')) flags.add(flag);
    for (const flag of off) flags.delete(flag);
    if (on.includes('xx')) flags.add('xx');
    if (!flags.has('x') || (on.includes('x') && !on.includes('xx'))) flags.delete('xx');
    this.flags = flags;
    return true;
  }

  private repeated(element: Element): Element {
    this.skipIgnored();
    const [sign, least, comma, most] = this.scanner.take(QUANTIFIER) ?? [];
    if (!sign) return element;
    if (element.is === 'position' || element.is === 'end') invalid(`there is nothing for ${sign} to repeat`);
    const min = Number(least ?? sign === '+');
    const max = sign === '?' ? 1 : !least || (comma && !most) ? Infinity : Number(most || least);
    if (min > max) invalid(`the counts of ${sign} are out of order`);
    if (Math.max(min, Number(most ?? 0)) > MAX_COUNT) invalid(`a count is above ${MAX_COUNT}`);
    this.skipIgnored();
    const [mode] = this.scanner.take(/[+?]/y) ?? [];
    const isLazy = mode !== '+' && (mode === '?') !== this.flags.has('U');
    const repetition: Element = { is: 'repetition', element, min, max, isLazy };
    return mode === '+' ? { is: 'group', kind: '>', alternatives: [[repetition]] } : repetition;
  }

  private element(): Element {
    const { scanner, flags } = this;
    for (const [token, construct] of UNTRANSLATABLE) {
      const [written] = scanner.take(token) ?? [];
      if (written) untranslatable(`${construct} ${written}`);
    }
    const [sign] = scanner.take(QUANTIFIER) ?? [];
    if (sign) invalid(`there is nothing for ${sign} to repeat`);
    const known = FIXED.find(([token]) => scanner.take(token))?.[1] ?? this.reference();
    if (known) return known;
    if (scanner.take(/\^/y)) return position(flags.has('m') ? '(?:^|(?<=\\n)(?!$))' : '^');
    if (scanner.take(/\$/y)) return flags.has('m') ? position('(?=\\n|$)') : { is: 'end' };
    if (scanner.take(/\./y))
      return character(flags.has('s') ? { ranges: complementOf([]) } : { ranges: NEWLINE, isNegated: true });
    if (scanner.peek(/\(/y)) return this.group();
    if (scanner.peek(/\[/y)) return character(takeClass(scanner, flags.has('i'), flags.has('xx')));
    const read = takeCharacters(scanner, flags.has('i'));
    if (typeof read !== 'number') return character(read);
    return character({ ranges: flags.has('i') ? withOtherCases([[read, read]]) : [[read, read]] });
  }

  private reference(): Reference | undefined {
    const start = this.scanner.offset;
    const group = this.referredGroup();
    if (group === undefined) return undefined;
    const reference: Reference = { is: 'reference', group, written: this.scanner.since(start) };
    if (this.flags.has('i')) untranslatable(`the back reference ${reference.written} under (?i)`);
    this.references.push(reference);
    return reference;
  }

  private referredGroup(): Reference['group'] | undefined {
    const { scanner, groups } = this;
    const named = scanner.take(NAMED_REFERENCE);
    if (named) return named.slice(1).join('');
    const counted = scanner
      .take(/\\g(?:([+-]?\d+)|\{([+-]?\d+)\})/y)
      ?.slice(1)
      .join('');
    if (counted)
      return /^\d/.test(counted) || Number(counted) === 0
        ? Number(counted)
        : groups + Number(counted) + Number(counted[0] === '-');
    const [, digits] = scanner.peek(/\\([1-9]\d*)/y) ?? [];
    // Any other number is a character in octal.
    const isReference = digits && (Number(digits) < 10 || /^[89]/.test(digits) || Number(digits) <= groups);
    return isReference && scanner.take(/\\\d+/y) ? Number(digits) : undefined;
  }

  private group(): Group {
    const outerFlags = this.flags;
    if (++this.depth > MAX_NESTING) invalid('its groups are nested too deeply');
    const group: Group = { is: 'group', ...this.opening(), alternatives: this.alternatives() };
    if (!this.scanner.take(/\)/y)) invalid('a group lacks its )');
    this.depth--;
    this.flags = outerFlags;
    return group;
  }

  private opening(): Pick<Group, 'kind' | 'number'> {
    const { scanner } = this;
    const [, kind] = scanner.take(/\(\?(>|<?[=!])/y) ?? [];
    if (kind) return { kind: kind as Group['kind'] };
    if (this.takeFlags(/\(\?(\^[imnsxJU]*|[imnsxJU]*(?:-[imnsxJU]*)?):/y)) return { kind: ':' };
    const name = scanner.take(NAMED_GROUP)?.slice(1).join('');
    if (name) {
      const numbers = this.numbersByName.get(name) ?? [];
      if (numbers.length > 0 && !this.flags.has('J')) invalid(`two groups have the name ${name}`);
      this.numbersByName.set(name, [...numbers, this.groups + 1]);
    } else if (!scanner.take(/\((?!\?)/y)) invalid('what follows a (? opens no group');
    return name || !this.flags.has('n') ? { kind: ':', number: ++this.groups } : { kind: ':' };
  }
}

/** @throws Refusal */
export function parsePcre(text: string): Tree {
  return new Parser(text).parse();
}
