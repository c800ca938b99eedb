import { flatMapped, getOrCreate } from '../support/collections.ts';
import type { Json } from '../support/json.ts';
import { ANY, covers, type Kinds, kindOf, NONE, unionOf } from './kinds.ts';
import type { Pattern } from './pattern.ts';
import { matchesEverything } from './pattern.ts';
import type { Detail, Predicate, Subschema, TagCase } from './plan.ts';
import type { Tag } from './tag-sets.ts';

export const ALWAYS: Predicate = { is: 'constant', value: true };
export const NEVER: Predicate = { is: 'constant', value: false };

export function constant(value: boolean): Predicate {
  return value ? ALWAYS : NEVER;
}

export function isKind(kinds: Kinds): Predicate {
  return kinds === ANY ? ALWAYS : kinds === NONE ? NEVER : { is: 'kind', kinds };
}

export function among(values: readonly Json[]): Predicate {
  return values.length === 0 ? NEVER : { is: 'among', values };
}

export function has(key: string): Predicate {
  return { is: 'has', key };
}

export function matches(pattern: Pattern): Predicate {
  return matchesEverything(pattern) ? ALWAYS : { is: 'match', pattern };
}

const negations = new WeakMap<Predicate, Predicate>();

export function not(predicate: Predicate): Predicate {
  if (predicate.is === 'constant') return constant(!predicate.value);
  return predicate.is === 'not'
    ? predicate.predicate
    : getOrCreate(negations, predicate, () => ({ is: 'not', predicate }));
}

function junction(is: 'all' | 'any', given: readonly Predicate[], neutral: Predicate): Predicate {
  const predicates: Predicate[] = [];
  for (const predicate of given) {
    if (predicate.is === is) for (const part of predicate.predicates) predicates.push(part);
    else if (predicate !== neutral) predicates.push(predicate);
  }
  if (predicates.includes(not(neutral))) return not(neutral);
  return predicates.length > 1 ? { is, predicates } : (predicates[0] ?? neutral);
}

export function all(predicates: readonly Predicate[]): Predicate {
  return junction('all', predicates, ALWAYS);
}

export function any(predicates: readonly Predicate[]): Predicate {
  return junction('any', predicates, NEVER);
}

export function one(given: readonly Predicate[]): Predicate {
  const predicates = given.filter((predicate) => predicate !== NEVER);
  const open = predicates.filter((predicate) => predicate !== ALWAYS);
  if (open.length < predicates.length) return predicates.length - open.length > 1 ? NEVER : not(any(open));
  return predicates.length > 1 ? { is: 'one', predicates } : any(predicates);
}

export function when(condition: Predicate, then: Predicate, otherwise: Predicate): Predicate {
  if (condition.is === 'constant') return condition.value ? then : otherwise;
  if (then === otherwise) return then;
  if (then.is === 'constant') return then.value ? any([condition, otherwise]) : all([not(condition), otherwise]);
  if (otherwise.is === 'constant') return otherwise.value ? any([not(condition), then]) : all([condition, then]);
  return { is: 'if', condition, then, else: otherwise };
}

/** A case does not ask again what its tag has told, nor does `otherwise` ask for a tag that has a case. */
export function tagged(key: string, given: readonly TagCase[], otherwise: Predicate): Predicate {
  const cases = given
    .filter(({ tags, predicate }) => tags.length > 0 && predicate !== otherwise)
    .map(({ tags, predicate }) => ({ tags, predicate: givenTag(predicate, key, new Set(tags), false) }));
  if (cases.length === 0) return otherwise;
  const rest = givenTag(otherwise, key, new Set(cases.flatMap(({ tags }) => tags)), true);
  return rest.is === 'tagged' && rest.key === key
    ? { ...rest, cases: [...cases, ...rest.cases] }
    : { is: 'tagged', key, cases, otherwise: rest };
}

/** The same question about an object whose `key` is known to have one of the tags, or with `isComplement` none of them. */
function givenTag(predicate: Predicate, key: string, tags: ReadonlySet<Tag>, isComplement: boolean): Predicate {
  const within = (part: Predicate): Predicate => givenTag(part, key, tags, isComplement);
  switch (predicate.is) {
    case 'has':
      return predicate.key === key && !isComplement ? ALWAYS : predicate;
    case 'tagged': {
      if (predicate.key !== key) return predicate;
      const cases = predicate.cases.map((own) => ({
        predicate: own.predicate,
        tags: own.tags.filter((tag) => tags.has(tag) !== isComplement),
      }));
      const certain = isComplement ? undefined : cases.find((own) => own.tags.length === tags.size);
      return certain?.predicate ?? tagged(key, cases, within(predicate.otherwise));
    }
    case 'not':
      return not(within(predicate.predicate));
    case 'if':
      return when(within(predicate.condition), within(predicate.then), within(predicate.else));
    case 'all':
    case 'any':
    case 'one':
      return { all, any, one }[predicate.is](predicate.predicates.map(within));
    default:
      return predicate;
  }
}

export function hasTag(key: string, tags: readonly Tag[]): Predicate {
  return tagged(key, [{ tags, predicate: ALWAYS }], NEVER);
}

const placed = new WeakMap<Predicate, Predicate>();

/** The same question about where the value stands. Equal questions stay identical, so that a decision can merge them. */
export function aboutPlace(predicate: Predicate): Predicate {
  if (predicate.is === 'constant') return predicate;
  if (predicate.is === 'all') return all(predicate.predicates.map(aboutPlace));
  return predicate.is === 'not'
    ? not(aboutPlace(predicate.predicate))
    : getOrCreate(placed, predicate, () => ({ is: 'place', predicate }));
}

export function explainedBy(schemas: readonly (Subschema | undefined)[]): Detail[] {
  return schemas.map((schema) => ({ schema }));
}

/** The kinds that a value of the `known` kinds can have once `predicate` has given `answer`. */
export function kindsAfter(predicate: Predicate, answer: boolean, known: Kinds): Kinds {
  if (predicate.is === 'kind') return known & (answer ? predicate.kinds : ~predicate.kinds);
  if (predicate.is === 'not') return kindsAfter(predicate.predicate, !answer, known);
  if (predicate.is === 'among' && answer) return known & unionOf(predicate.values.map(kindOf));
  if (predicate.is !== 'all' && predicate.is !== 'any') return known;
  const passing = predicate.is === 'all';
  let rest = known;
  let decided = NONE;
  for (const part of predicate.predicates) {
    decided |= kindsAfter(part, !passing, rest);
    rest = kindsAfter(part, passing, rest);
  }
  return answer === passing ? rest : decided;
}

/** Leaves out what is already known about the kind of the value. */
export function narrow(predicate: Predicate, known: Kinds): Predicate {
  if (known === NONE) return NEVER;
  switch (predicate.is) {
    case 'kind':
      return covers(predicate.kinds, known) ? ALWAYS : isKind(predicate.kinds & known);
    case 'among': {
      const values = predicate.values.filter((value) => kindOf(value) & known);
      return values.length === predicate.values.length ? predicate : among(values);
    }
    case 'not':
      return not(narrow(predicate.predicate, known));
    case 'one':
      return one(predicate.predicates.map((part) => narrow(part, known)));
    case 'all':
    case 'any': {
      const predicates = flatMapped(withKinds(predicate, known), ([part, kinds]) =>
        kinds === NONE ? [] : [narrow(part, kinds)],
      );
      return predicate.is === 'all' ? all(predicates) : any(predicates);
    }
    case 'if': {
      const [then, otherwise] = [true, false].map((answer) => kindsAfter(predicate.condition, answer, known));
      return when(
        narrow(predicate.condition, known),
        narrow(predicate.then, then ?? known),
        narrow(predicate.else, otherwise ?? known),
      );
    }
    case 'tagged': {
      const cases = predicate.cases.map(({ tags, predicate: chosen }) => ({ tags, predicate: narrow(chosen, known) }));
      return tagged(predicate.key, cases, narrow(predicate.otherwise, known));
    }
    default:
      return predicate;
  }
}

/** Each part of a junction, with the kinds that the value can still have when that part is asked. */
export function withKinds(
  { is, predicates }: Predicate & { is: 'all' | 'any' | 'one' },
  known: Kinds,
): [Predicate, Kinds][] {
  let rest = known;
  return predicates.map((predicate) => {
    const before = rest;
    rest = kindsAfter(predicate, is === 'all', rest);
    return [predicate, before];
  });
}
