import type { CharacterSet } from './character-sets.ts';

/** A PCRE pattern after its flags have been applied. */
export type Element =
  | { readonly is: 'character'; readonly set: CharacterSet }
  /** It matches no character, and `source` says the same in ECMA-262. */
  | { readonly is: 'position'; readonly source: string }
  /** `$` or `\Z`: the end of the text, or before a newline that ends it. */
  | { readonly is: 'end' }
  | Reference
  | Repetition
  | Group;

export type Alternatives = readonly (readonly Element[])[];

export interface Reference {
  readonly is: 'reference';
  /** A number or a name. */
  readonly group: number | string;
  readonly written: string;
}

export interface Repetition {
  readonly is: 'repetition';
  readonly element: Element;
  readonly min: number;
  readonly max: number;
  readonly isLazy: boolean;
}

export interface Group {
  readonly is: 'group';
  /** What follows `(?` in the group's opening. */
  readonly kind: ':' | '>' | '=' | '!' | '<=' | '<!';
  readonly alternatives: Alternatives;
  /** Set if it captures. */
  readonly number?: number;
}

export interface Tree {
  readonly alternatives: Alternatives;
  /** The number of the group that each reference means. */
  readonly references: ReadonlyMap<Reference, number>;
}

/** The fewest and the most characters that something can match. */
export interface Length {
  readonly min: number;
  readonly max: number;
}

export function lengthOf(element: Element): Length {
  switch (element.is) {
    case 'character':
      return { min: 1, max: 1 };
    case 'reference':
      return { min: 0, max: Infinity };
    case 'repetition': {
      const { min, max } = lengthOf(element.element);
      return { min: min * element.min, max: max * element.max || 0 };
    }
    case 'group':
      return element.kind === ':' || element.kind === '>' ? lengthOfAny(element.alternatives) : { min: 0, max: 0 };
    default:
      return { min: 0, max: 0 };
  }
}

export function lengthOfAny(alternatives: Alternatives): Length {
  return alternatives
    .map((elements) =>
      elements
        .map(lengthOf)
        .reduce((sum, { min, max }) => ({ min: sum.min + min, max: sum.max + max }), { min: 0, max: 0 }),
    )
    .reduce((all, { min, max }) => ({ min: Math.min(all.min, min), max: Math.max(all.max, max) }));
}
