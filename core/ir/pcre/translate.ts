import { spellSet } from './character-sets.ts';
import { parsePcre } from './parser.ts';
import { invalid, Refusal, untranslatable } from './scanner.ts';
import type { Alternatives, Element, Group, Reference, Repetition, Tree } from './tree.ts';
import { lengthOf, lengthOfAny } from './tree.ts';

/** PHP's code splits a larger count of a group into blocks, which it tries in another order. */
const MAX_ORDERED_COUNT = 32;

interface Context {
  /** Nothing follows in the whole pattern. */
  readonly isLast: boolean;
  /** Only the first way to match counts, so the order of the ways must be PCRE's. */
  readonly isOrdered: boolean;
  /** ECMA-262 matches from right to left here. */
  readonly isBackward: boolean;
}

class Printer {
  private readonly tree: Tree;
  private readonly referred: ReadonlySet<number | undefined>;
  private captures = 0;
  /**
   * By PCRE's number, ECMA-262's for each group that is sure to hold the same text in both. A reference to another would
   * differ: ECMA-262 forgets a capture at each repetition, and takes a missing one for the empty text.
   */
  private settled = new Map<number, number>();

  constructor(tree: Tree) {
    this.tree = tree;
    this.referred = new Set(tree.references.values());
  }

  alternatives(alternatives: Alternatives, context: Context): string {
    const sequence = (elements: readonly Element[]): string =>
      elements
        .map((element, index) =>
          this.element(element, { ...context, isLast: context.isLast && index === elements.length - 1 }),
        )
        .join('');
    return alternatives
      .map((elements) => this.settlingIf(alternatives.length === 1, () => sequence(elements)))
      .join('|');
  }

  private settlingIf(isSure: boolean, print: () => string): string {
    const before = isSure ? this.settled : new Map(this.settled);
    const source = print();
    if (!isSure) this.settled = before;
    return source;
  }

  private element(element: Element, context: Context): string {
    switch (element.is) {
      case 'character':
        return spellSet(element.set);
      case 'position':
        return element.source;
      case 'end':
        // Without look-ahead, the linear matchers can take the pattern.
        return context.isLast ? '\\n?$' : '(?=\\n?$)';
      case 'reference':
        return this.reference(element);
      case 'repetition':
        return this.repetition(element, context);
      case 'group':
        return this.group(element, context);
    }
  }

  private reference(reference: Reference): string {
    const number = this.settled.get(this.tree.references.get(reference) ?? 0);
    return number
      ? `(?:\\${number})`
      : untranslatable(`the back reference ${reference.written}, whose group may not have matched just before it`);
  }

  private repetition({ element, min, max, isLazy }: Repetition, context: Context): string {
    // PCRE ends a loop with a turn that matches nothing. ECMA-262 discards that turn, and looks for a longer one.
    const mayIdle = min < max && lengthOf(element).min === 0;
    const isGroup = element.is === 'group';
    if (context.isOrdered && isGroup && mayIdle)
      untranslatable('a repeated group that can match nothing, where the match is atomic');
    if (context.isOrdered && isGroup && min < max && (max === Infinity ? min : max) > MAX_ORDERED_COUNT)
      untranslatable(`a group with a count above ${MAX_ORDERED_COUNT}, where the match is atomic`);
    const body = this.settlingIf(min > 0 && !mayIdle, () => this.element(element, { ...context, isLast: false }));
    const atom = isGroup && element.kind !== ':' ? `(?:${body})` : body;
    if (min === max) return `${atom}{${min}}`;
    const sign = max === Infinity ? ['*', '+'][min] : max === 1 ? '?' : undefined;
    return `${atom}${sign ?? `{${min},${max === Infinity ? '' : max}}`}${isLazy ? '?' : ''}`;
  }

  private group(group: Group, context: Context): string {
    const { kind, alternatives, number } = group;
    if (kind === '>') return this.atomic(group, context);
    if (kind !== ':') return this.lookAround(group);
    if (number === undefined || !this.referred.has(number)) return `(?:${this.alternatives(alternatives, context)})`;
    if (context.isBackward) untranslatable('a back reference to a group in a look-behind');
    const own = ++this.captures;
    const body = this.alternatives(alternatives, context);
    this.settled.set(number, own);
    return `(${body})`;
  }

  /** A look-ahead keeps its first match, and a reference then passes over that. */
  private atomic({ alternatives }: Group, context: Context): string {
    if (context.isBackward) {
      const { min, max } = lengthOfAny(alternatives);
      return min === max
        ? `(?:${this.alternatives(alternatives, context)})`
        : untranslatable('an atomic group, a possessive quantifier or \\R in a look-behind');
    }
    const own = ++this.captures;
    return `(?=(${this.alternatives(alternatives, { ...context, isLast: false, isOrdered: true })}))(?:\\${own})`;
  }

  private lookAround({ kind, alternatives }: Group): string {
    const isBackward = kind.startsWith('<');
    if (isBackward && lengthOfAny(alternatives).max === Infinity) {
      if (holds(alternatives, ({ is }) => is === 'reference')) untranslatable('a back reference in a look-behind');
      invalid('a look-behind has no limit to its length');
    }
    const isOrdered = kind === '=' && this.hasReferredGroup(alternatives);
    const print = (): string => this.alternatives(alternatives, { isLast: false, isOrdered, isBackward });
    return `(?${kind}${this.settlingIf(kind === '=', print)})`;
  }

  private hasReferredGroup(alternatives: Alternatives): boolean {
    return holds(alternatives, (element) => element.is === 'group' && this.referred.has(element.number));
  }
}

function holds(alternatives: Alternatives, isWanted: (element: Element) => boolean): boolean {
  const isOrHolds = (element: Element): boolean =>
    isWanted(element) ||
    (element.is === 'repetition' && isOrHolds(element.element)) ||
    (element.is === 'group' && holds(element.alternatives, isWanted));
  return alternatives.some((elements) => elements.some(isOrHolds));
}

/** The ECMA-262 pattern that finds a match in the same texts as this one of PCRE. */
export function translatePcre(text: string): string | Refusal {
  try {
    const tree = parsePcre(text);
    return new Printer(tree).alternatives(tree.alternatives, { isLast: true, isOrdered: false, isBackward: false });
  } catch (error) {
    if (error instanceof Refusal) return error;
    throw error;
  }
}
