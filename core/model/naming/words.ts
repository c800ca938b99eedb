import { remembering } from '../../support/collections.ts';

const SYMBOLS: Readonly<Record<string, string>> = {
  '*': 'Asterisk',
  '+': 'Plus',
  '-': 'Minus',
  _: 'Underscore',
  '.': 'Dot',
  '/': 'Slash',
  '@': 'At',
  '#': 'Hash',
  $: 'Dollar',
  '=': 'Equals',
  '<': 'Less',
  '>': 'Greater',
  '!': 'Not',
  '&': 'And',
  '|': 'Or',
  '?': 'Question',
  '%': 'Percent',
  ':': 'Colon',
  ' ': 'Space',
};

export function wordsOf(text: string): string[] {
  return text.normalize('NFC').match(/[\p{L}\p{Nd}][\p{L}\p{M}\p{Nd}]*/gu) ?? [];
}

function capitalize(word: string): string {
  const [first = ''] = word;
  const rest = word.slice(first.length);
  return first.toUpperCase() + (word === word.toUpperCase() ? rest.toLowerCase() : rest);
}

function spellOut(text: string): string {
  const names = [...text]
    .slice(0, 8)
    .map((symbol) => SYMBOLS[symbol] ?? `U${symbol.codePointAt(0)?.toString(16).toUpperCase()}`);
  return names.join('') || 'Empty';
}

/** `underscore_property-minus` gives `UnderscorePropertyMinus`. A text without letters or digits is spelt out. */
export const pascalCase = remembering(joinWords);

function joinWords(text: string): string {
  if (/^[a-z]+(_[a-z]+)*$/.test(text)) return text.replace(/(?:^|_)(.)/g, (_, first: string) => first.toUpperCase());
  const words = wordsOf(text).flatMap((word) => word.split(/(?<=\p{Ll}\p{Nd}*)(?=\p{Lu})/u));
  if (words.length === 0) return spellOut(text);
  // The sign is all that tells `+1` from `-1`.
  return (/^[+-]\d/.test(text) ? spellOut(text.slice(0, 1)) : '') + words.map(capitalize).join('');
}

/** As `pascalCase`, but a text that is written like a class name stays as it is, such as `UserDTO`. */
export function typeName(text: string): string {
  return /^[A-Z][A-Za-z\d]*$/.test(text) ? text : pascalCase(text);
}

export function lowerFirst(name: string): string {
  const [first = ''] = name;
  return first.toLowerCase() + name.slice(first.length);
}

export function constantCase(name: string): string {
  return name.replace(/(?<=[\p{Ll}\p{Nd}])(?=\p{Lu})/gu, '_').toUpperCase();
}

/** Hands out names that differ by more than case. A name that is taken gets a number. */
export class NamePool {
  private readonly taken = new Set<string>();
  private readonly nextNumbers = new Map<string, number>();
  private readonly fold: (name: string) => string;
  private readonly formsOf: (name: string) => readonly string[];

  /** `formsOf` gives all the identifiers that are made from a name. */
  constructor(
    reserved: Iterable<string> = [],
    formsOf = (name: string): readonly string[] => [name],
    isCaseSensitive = false,
  ) {
    this.fold = isCaseSensitive ? (name) => name : (name) => name.toLowerCase();
    for (const name of reserved) this.taken.add(this.fold(name));
    this.formsOf = formsOf;
  }

  tryClaim(name: string): boolean {
    const forms = this.formsOf(name).map(this.fold);
    for (const form of forms) if (this.taken.has(form)) return false;
    for (const form of forms) this.taken.add(form);
    return true;
  }

  claim(name: string): string {
    if (this.tryClaim(name)) return name;
    const stem = /\d$/.test(name) ? `${name}No` : name;
    let number = this.nextNumbers.get(name) ?? 2;
    while (!this.tryClaim(stem + number)) number++;
    this.nextNumbers.set(name, number + 1);
    return stem + number;
  }

  /** Earlier wishes win, and no number takes a name that a later wish has by right. */
  claimAll(wishes: readonly string[]): string[] {
    return wishes
      .map((wish) => this.tryClaim(wish))
      .map((isFree, index) => (isFree ? (wishes[index] ?? '') : this.claim(wishes[index] ?? '')));
  }
}
