import type { Kinds } from '../../ir/kinds.ts';
import { OBJECT } from '../../ir/kinds.ts';
import { lacking } from '../../support/collections.ts';
import type { Json } from '../../support/json.ts';
import { canonical, isList } from '../../support/json.ts';
import { type LockedSchema, parseFact } from '../../values/locked/locked-schema.ts';
import { conjunctsIn } from '../../values/locked/structure.ts';
import type { Finding, Phrase } from '../change.ts';
import { behaviourChanged, phrase } from '../change.ts';
import { CLASS_PLACE, decodeStep, UNDECLARED_PLACE } from '../lock-format.ts';
import type { Difference, FactRule } from './difference.ts';
import type { LockedChoice, Outcome } from './guards.ts';
import type { LockedClass } from './members.ts';
import { declarationsIn, defaultChanged } from './members.ts';
import { membersOfType, spelt } from './types.ts';

function choiceIn(
  owner: LockedClass,
  [text]: readonly string[],
  outcomeOf: (result: Json) => Omit<Outcome, 'guard'>,
): LockedChoice {
  const entries = parseFact(text ?? '[]');
  const outcomes = (isList(entries) ? entries : [])
    .filter(isList)
    .map(([result = null, guard = null]) => ({ ...outcomeOf(result), guard }));
  return { ...owner, outcomes };
}

/** Some of the schemas that a valid value at the place follows. */
function schemasAt(owner: LockedClass, place: string, path: string): LockedSchema[] {
  if (place === UNDECLARED_PLACE || !/^(\[\])*$/.test(path)) return [];
  let schemas =
    place === CLASS_PLACE ? [owner.graph.schemaOf(owner.name)] : declarationsIn(owner, decodeStep(place.slice(1)));
  for (const _ of path.match(/\[\]/g) ?? [])
    schemas = schemas.flatMap(conjunctsIn).flatMap((part) => (part.links.has('prefixItems') ? [] : part.list('items')));
  return schemas;
}

/** Which class, list or map a value is read as. */
export function shapeChoice(kinds: Kinds): FactRule {
  return ({ before, after, place, path, subject, was, is, choices }) => {
    const read = (owner: LockedClass, texts: readonly string[]): LockedChoice =>
      choiceIn(owner, texts, (shape) => ({
        result: membersOfType(String(shape), owner.graph.renames).join(),
        schema: owner.graph.sections.has(String(shape)) ? owner.graph.schemaOf(String(shape)) : undefined,
      }));
    const old = read(before, was);
    const now = read(after, is);
    const resultsOf = ({ outcomes }: LockedChoice): string[] => outcomes.map(({ result }) => result);
    // A new result shows in the type.
    if (lacking(resultsOf(now), resultsOf(old)).length > 0 || was.length === 0) return [];
    if (is.length === 0)
      return [
        { ...behaviourChanged(phrase`${subject} is read in one way now, and was read in several`), isSideEffect: true },
      ];
    const shift = choices.shift(old, now, kinds, schemasAt(before, place, path));
    const [from = '', to = ''] = shift?.map((result) => spelt([result], after.graph.language)).sort() ?? [];
    return shift
      ? [behaviourChanged(phrase`${subject} may give ${from} where it gave ${to}, or the other way round`)]
      : [];
  };
}

const NO_DEFAULT = '';

export function defaultChanges({ before, after, place, choices }: Difference): Finding[] {
  const read = (owner: LockedClass): LockedChoice => {
    const facts = owner.graph.factsOf(owner.name).get(place);
    const texts = facts?.get('defaults') ?? facts?.get('default')?.map((value) => `[[${value},true]]`) ?? [];
    const schema = owner.graph.schemaOf(owner.name);
    const { outcomes } = choiceIn(owner, texts, (value) => ({ result: canonical(value), schema }));
    return {
      ...owner,
      outcomes: outcomes.at(-1)?.guard === true ? outcomes : [...outcomes, { result: NO_DEFAULT, guard: true, schema }],
    };
  };
  const old = read(before);
  const now = read(after);
  const isPlain = old.outcomes.length + now.outcomes.length === 2;
  const [was, is] =
    (isPlain ? [old.outcomes[0]?.result, now.outcomes[0]?.result] : choices.shift(old, now, OBJECT)) ?? [];
  if (was === is) return [];
  const finding = defaultChanged(decodeStep(place.slice(1)), was, is);
  return [isPlain ? finding : { ...finding, text: phrase`in some branch, ${finding.text}` }];
}

/** Which filters a value goes through. The guards ask about a value of these kinds, which `where` names. */
export function filterChoice(kinds: Kinds, where: Phrase): FactRule {
  const read = (owner: LockedClass, text = '[]'): LockedChoice =>
    choiceIn(owner, [text], (filters) => ({ result: canonical(filters) }));
  return ({ before, after, subject, was, is, choices }) => {
    const isSame =
      was.length === is.length &&
      was.every((text, index) => !choices.shift(read(before, text), read(after, is[index]), kinds));
    return isSame ? [] : [behaviourChanged(phrase`the filters of ${subject} are others ${where}`)];
  };
}

/** Which filters the parts of a list or a map go through. `choice` is the fact that tells its shapes apart. */
export function shapeFilterChoice(kinds: Kinds, choice: string): FactRule {
  const compare = filterChoice(kinds, phrase`in some branch`);
  return (difference) => {
    const { before, place, path, was } = difference;
    // The choice had the same filters everywhere, so that the new ones show elsewhere; or an earlier release has recorded it.
    const hadChoice = before.graph.textAt(before.name, place, choice + path) !== undefined;
    return was.length === 0 && hadChoice ? [] : compare(difference);
  };
}
