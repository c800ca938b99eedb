import type { Kinds } from '../../ir/kinds.ts';
import { isDefined, unique } from '../../support/collections.ts';
import type { Json } from '../../support/json.ts';
import { canonical, isList } from '../../support/json.ts';
import { type LockedSchema, madeUp } from '../../values/locked/locked-schema.ts';
import type { Variant } from '../../values/variants.ts';
import { ANYTHING, narrowed, without } from '../../values/variants.ts';
import { isProved } from '../data/choices.ts';
import { Prover } from '../data/prover.ts';
import type { LockedClass } from './members.ts';
import { givenTag, type TagCase, tagsIn } from './tag-cases.ts';

/** One way to read a value: what it gives, if its guard is the first to hold. `record/guards.ts` has the form of a guard. */
export interface Outcome {
  readonly result: string;
  readonly guard: Json;
  /** What is known to hold for a value that takes it. */
  readonly schema?: LockedSchema | undefined;
}

/** The outcomes of one choice, in the class whose lines have it. */
export interface LockedChoice extends LockedClass {
  readonly outcomes: readonly Outcome[];
}

type Shift = readonly [was: string, is: string];

/** The guards that hold other guards. */
const COMBINING: ReadonlySet<Json | undefined> = new Set(['not', 'place', 'all', 'any', 'one', 'if', 'contains']);

function schemaAt(where: Json | undefined, { graph, name }: LockedClass): LockedSchema | undefined {
  const text = String(where);
  if (text.startsWith('#')) return graph.schemaOf(name, text);
  return graph.sections.has(text) ? graph.schemaOf(text) : undefined;
}

function oneOfValues(values: readonly Json[]): LockedSchema {
  return madeUp({}, [], { anyOf: values.map((value) => madeUp({ enum: value })) });
}

function negation(schema: LockedSchema): LockedSchema {
  return madeUp({}, [], { not: [schema] });
}

/** A schema that every value follows for which the guard gives `answer`. It may allow more, which can only cost a proof. */
function schemaFor(guard: Json | undefined, answer: boolean, owner: LockedClass): LockedSchema {
  if (!isList(guard)) return madeUp(guard === !answer ? { never: true } : {});
  const [form, ...parts] = guard;
  const [first, second, third] = parts;
  const asked = (schema: LockedSchema | undefined): LockedSchema =>
    !schema ? madeUp({}) : answer ? schema : negation(schema);
  const both = (...allOf: LockedSchema[]): LockedSchema => madeUp({}, [], { allOf });
  switch (form) {
    case 'not':
      return schemaFor(first, !answer, owner);
    case 'all':
    case 'any':
      return madeUp({}, [], {
        [(form === 'all') === answer ? 'allOf' : 'anyOf']: parts.map((part) => schemaFor(part, answer, owner)),
      });
    case 'if':
      return madeUp({}, [], {
        anyOf: [
          both(schemaFor(first, true, owner), schemaFor(second, answer, owner)),
          both(schemaFor(first, false, owner), schemaFor(third, answer, owner)),
        ],
      });
    case 'has':
      return answer ? madeUp({ required: String(first) }) : without(String(first));
    case 'tag': {
      const tags = oneOfValues(parts.slice(1));
      return madeUp(answer ? { required: String(first) } : {}, [[String(first), asked(tags)]]);
    }
    case 'valid':
      return asked(schemaAt(first, owner));
    default:
      return madeUp({});
  }
}

/** What the comparison of the rules has found out, by the new names of the classes. */
export interface RuleVerdicts {
  isUntouched(name: string): boolean;
  /** It, or a class that it leads to, may accept what it did not. */
  mayBeLooser(name: string): boolean;
  /** The same for the rules that `tolerant` does not check, in either direction. */
  hasOtherUncheckedRules(name: string): boolean;
}

/** Proves that each value which was valid is read as it was. */
export class ChoiceComparison {
  private readonly verdicts: RuleVerdicts;

  constructor(verdicts: RuleVerdicts) {
    this.verdicts = verdicts;
  }

  /** An old result and a new one that some value of the `given` schemas may have, if there are such. */
  shift(
    before: LockedChoice,
    after: LockedChoice,
    kinds: Kinds,
    given: readonly LockedSchema[] = [],
  ): Shift | undefined {
    const { isUntouched, mayBeLooser } = this.verdicts;
    // A class that is stricter has an entry of its own.
    const prover = new Prover({ isUntouched, isReportedApart: (name) => name !== after.name && !mayBeLooser(name) });
    if (this.areSame(before, after, prover)) return undefined;
    const tags = [...before.outcomes, ...after.outcomes].flatMap(({ guard }) => tagsIn(guard));
    const key = tags[0]?.[0];
    if (key === undefined) return shiftAmong(before, after, { ...ANYTHING, kinds }, given, prover);

    // With its tag known, a value has few outcomes left, in whatever order the branches stand.
    const listed = unique(tags.flatMap(([own, tag]) => (own === key ? [tag] : [])));
    const cases: [TagCase, Json][] = [
      ...listed.map((tag): [TagCase, Json] => [{ tag }, ['tag', key, tag]]),
      ['other', ['all', ['has', key], ['not', ['tag', key, ...listed]]]],
      ['absent', ['not', ['has', key]]],
    ];
    for (const [known, guard] of cases) {
      const left = (choice: LockedChoice): LockedChoice => {
        const outcomes = choice.outcomes
          .map((outcome) => ({ ...outcome, guard: givenTag(outcome.guard, key, known) }))
          .filter((outcome) => outcome.guard !== false);
        return { ...choice, outcomes: outcomes.slice(0, outcomes.findIndex((outcome) => outcome.guard === true) + 1) };
      };
      const shift = this.shift(left(before), left(after), kinds, [schemaFor(guard, true, before), ...given]);
      if (shift) return shift;
    }
    return undefined;
  }

  private areSame(before: LockedChoice, after: LockedChoice, prover: Prover): boolean {
    const isKept = ({ result, guard }: Outcome, index: number): boolean =>
      after.outcomes[index]?.result === result &&
      this.isSame(guard, after.outcomes[index].guard, before, after, prover);
    return before.outcomes.length === after.outcomes.length && before.outcomes.every(isKept);
  }

  private isSame(
    old: Json | undefined,
    now: Json | undefined,
    before: LockedClass,
    after: LockedClass,
    prover: Prover,
  ): boolean {
    if (!isList(old) || !isList(now) || old[0] !== now[0] || old.length !== now.length) return old === now;
    const [form] = old;
    if (COMBINING.has(form)) return old.every((part, index) => this.isSame(part, now[index], before, after, prover));
    if (form !== 'valid' && form !== 'strict' && form !== 'opaque') return canonical(old) === canonical(now);
    const was = schemaAt(old[1], before);
    const is = schemaAt(now[1], after);
    const { isUntouched, hasOtherUncheckedRules } = this.verdicts;
    if (!was || !is) return isUntouched(after.name) && !hasOtherUncheckedRules(after.name);
    if (form === 'strict' && (was.owner !== is.owner || was.place !== is.place || hasOtherUncheckedRules(is.owner)))
      return false;
    if (was.place === '#' && is.place === '#' && was.owner === is.owner) return !this.verdicts.mayBeLooser(is.owner);
    return prover.losses([is], was, false).length === 0 && isProved(prover.losses([was], is, false));
  }
}

/** For each outcome: what holds for its values by itself, and because no earlier one took them. */
function conditionsOf(choice: LockedChoice): { result: string; own: LockedSchema[]; earlier: LockedSchema[] }[] {
  const refusals = choice.outcomes.map(({ guard }) => schemaFor(guard, false, choice));
  return choice.outcomes.map(({ result, guard, schema }, index) => ({
    result,
    own: [schemaFor(guard, true, choice), schema].filter(isDefined),
    earlier: refusals.slice(0, index),
  }));
}

/** Seeks two results that differ, and that no proof keeps apart. */
function shiftAmong(
  before: LockedChoice,
  after: LockedChoice,
  start: Variant,
  given: readonly LockedSchema[],
  prover: Prover,
): Shift | undefined {
  // To prove that a value follows a whole class would lead through all that this holds, so only likeness counts there.
  const isEmptyWay = ({ negations, ...variant }: Variant): boolean =>
    negations.some((negation) => variant.parts.some((part) => prover.sameness.holds(part, negation, true))) ||
    prover.isImpossible({ ...variant, negations: negations.filter(({ owner }) => owner === '') });
  const isImpossible = (schemas: readonly LockedSchema[]): boolean => narrowed(start, schemas).every(isEmptyWay);
  const news = conditionsOf(after);
  for (const old of conditionsOf(before)) {
    for (const now of news) {
      const own = [...old.own, ...now.own];
      if (
        old.result !== now.result &&
        !isImpossible(own) &&
        !isImpossible([...own, ...given, ...old.earlier, ...now.earlier])
      )
        return [old.result, now.result];
    }
  }
  return undefined;
}
