import type { Finding, Phrase } from '../change.ts';
import type { ChoiceComparison } from './guards.ts';
import type { LockedClass } from './members.ts';

/** One fact at one place of a class, in both lock files. */
export interface Difference {
  readonly before: LockedClass;
  readonly after: LockedClass;
  readonly place: string;
  /** From there to the items or members that it is about, as `[]`. */
  readonly path: string;
  /** The property, or a part of it, as in `lines[]`. */
  readonly subject: Phrase;
  /** The values as JSON texts. */
  readonly was: readonly string[];
  readonly is: readonly string[];
  readonly choices: ChoiceComparison;
}

export type FactRule = (difference: Difference) => Finding[];
