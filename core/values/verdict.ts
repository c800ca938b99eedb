import type { JsonNumber } from '../support/json.ts';

/** Undefined where only generated code can tell, as for a filter, or where telling would take too long. */
export type Verdict = boolean | undefined;

export function negated(verdict: Verdict): Verdict {
  return verdict === undefined ? verdict : !verdict;
}

export function allHold<T>(items: Iterable<T>, verdictOn: (item: T) => Verdict): Verdict {
  let all: Verdict = true;
  for (const item of items) {
    const verdict = verdictOn(item);
    if (verdict === false) return false;
    all &&= verdict;
  }
  return all;
}

export function anyHolds<T>(items: Iterable<T>, verdictOn: (item: T) => Verdict): Verdict {
  return negated(allHold(items, (item) => negated(verdictOn(item))));
}

export function countIsWithin(verdicts: readonly Verdict[], min: JsonNumber, max: JsonNumber): Verdict {
  const surely = verdicts.filter(Boolean).length;
  const possibly = verdicts.filter((verdict) => verdict !== false).length;
  return surely > max || possibly < min ? false : surely >= min && possibly <= max ? true : undefined;
}

/** Under an open condition, it is known only if both ways agree. */
export function depending(condition: Verdict, then: () => Verdict, otherwise: () => Verdict): Verdict {
  if (condition !== undefined) return condition ? then() : otherwise();
  const verdict = then();
  return verdict === otherwise() ? verdict : undefined;
}
