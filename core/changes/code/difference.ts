import { lacking } from '../../support/collections.ts';
import type { Finding, Phrase } from '../change.ts';
import { behaviourChanged, listed, phrase } from '../change.ts';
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

function shown(values: readonly string[]): Phrase {
  return values.length === 0 ? phrase`none` : listed(values);
}

/** Any difference needs review. `words` says what the fact is. */
export function described(words: (subject: Phrase) => Phrase): FactRule {
  return ({ subject, was, is }) => {
    const gone = lacking(was, is);
    const added = lacking(is, was);
    if (gone.length + added.length === 0) return [];
    const isFlag = [...was, ...is].every((value) => value === 'true');
    const change = isFlag
      ? is.length > 0
        ? phrase`yes, was no`
        : phrase`no, was yes`
      : phrase`${shown(added)}, was ${shown(gone)}`;
    return [behaviourChanged(phrase`${words(subject)}: ${change}`)];
  };
}

/** For a fact that names classes. */
export function renaming(rule: FactRule): FactRule {
  return (difference) => {
    const { renames } = difference.before.graph;
    const was = difference.was.map((text) => text.replace(/(?<=")[^",]+(?=")/g, (name) => renames.get(name) ?? name));
    return rule({ ...difference, was });
  };
}
