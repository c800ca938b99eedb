import { compareText } from '../../support/collections.ts';
import type { LockedSchema } from '../../values/locked/locked-schema.ts';

/** What the comparison of one class may take for granted about the others. */
export interface Surroundings {
  /** Neither the class nor any that it leads to has other rules than before. */
  isUntouched(name: string): boolean;
  /** A change to the class has an entry of its own, and so counts as none where it is only used. */
  isReportedApart(name: string): boolean;
}

/** Whether a looser schema under this keyword can make the whole reject more. */
function isContrary({ facts, links }: LockedSchema, keyword: string): boolean {
  const countsAnnotations = facts.has('closed') || links.has('unevaluatedProperties') || links.has('unevaluatedItems');
  return (
    keyword === 'not' ||
    keyword === 'if' ||
    (keyword === 'contains' && facts.has('maxContains')) ||
    (keyword === 'oneOf' && facts.has('overlaps')) ||
    (countsAnnotations && !/^(properties|patternProperties|additionalProperties|items|prefixItems)$/.test(keyword))
  );
}

/** Finds the lines of a class that may have such a keyword. */
export const MAY_BE_CONTRARY = /\/(?:not|if|unevaluated\w+)[ /]| (?:overlaps|maxContains|closed) /;

function haveSameRules(left: LockedSchema, right: LockedSchema): boolean {
  const { rules } = left;
  const keysOf = ({ links }: LockedSchema): string =>
    JSON.stringify([...links].map(([keyword, own]) => [keyword, [...own.keys()]]));
  return (
    rules.length === right.rules.length &&
    rules.every((rule) => left.facts.get(rule)?.join() === right.facts.get(rule)?.join()) &&
    keysOf(left) === keysOf(right)
  );
}

/** The schemas under a keyword, of two that have the same keys there. Branches that are classes may stand in any order. */
function pairedParts(left: LockedSchema, right: LockedSchema, keyword: string): [LockedSchema, LockedSchema][] {
  if (keyword !== 'anyOf' && keyword !== 'oneOf')
    return [...left.children(keyword)].map(([step, part]) => [part, right.child(keyword, step) ?? part]);
  const classOf = ({ place, owner }: LockedSchema): string => (place === '#' ? owner : '');
  const sorted = (schema: LockedSchema): LockedSchema[] =>
    schema.list(keyword).sort((one, other) => compareText(classOf(one), classOf(other)));
  const others = sorted(right);
  return sorted(left).map((part, index) => [part, others[index] ?? part]);
}

/** Tells whether two schemas are written alike. Most of a description is, and needs no proof. */
export class Sameness {
  private readonly surroundings: Surroundings;
  private readonly known = new Map<string, boolean>();

  constructor(surroundings: Surroundings) {
    this.surroundings = surroundings;
  }

  /** Unless it `isExact`, a class that is reported apart is the same as its former self. */
  holds(start: LockedSchema, other: LockedSchema, isExact: boolean): boolean {
    const keyOf = (left: LockedSchema, right: LockedSchema, exact: boolean): string =>
      `${left.id} ${right.id} ${exact}`;
    const pairs = new Map([[keyOf(start, other, isExact), [start, other, isExact] as const]]);
    for (const [key, [left, right, exact]] of pairs) {
      if (this.known.get(key) || this.isGranted(left, right, exact)) continue;
      if (this.known.has(key) || !haveSameRules(left, right)) {
        this.known.set(key, false).set(keyOf(start, other, isExact), false);
        return false;
      }
      for (const keyword of left.links.keys()) {
        for (const [part, counterpart] of pairedParts(left, right, keyword)) {
          const next = [part, counterpart, exact || isContrary(left, keyword)] as const;
          pairs.set(keyOf(...next), next);
        }
      }
    }
    for (const key of pairs.keys()) this.known.set(key, true);
    return true;
  }

  private isGranted({ owner, place }: LockedSchema, right: LockedSchema, isExact: boolean): boolean {
    if (owner === '' || owner !== right.owner || place !== right.place) return false;
    return (
      this.surroundings.isUntouched(owner) || (!isExact && place === '#' && this.surroundings.isReportedApart(owner))
    );
  }
}
