import { ANY, ARRAY, OBJECT, STRING } from '../../ir/kinds.ts';
import { lacking, unique, uniqueBy } from '../../support/collections.ts';
import { attempt } from '../../values/budget.ts';
import { parseFact } from '../../values/locked/locked-schema.ts';
import type { Finding, Phrase } from '../change.ts';
import { behaviourChanged, listed, phrase } from '../change.ts';
import { CLASS_PLACE, decodeStep, UNDECLARED_PLACE } from '../lock-format.ts';
import { propertyPlace } from '../record/property.ts';
import { CALL_RULES } from './call-facts.ts';
import { defaultChanges, filterChoice, shapeChoice, shapeFilterChoice } from './choice-facts.ts';
import type { Difference, FactRule } from './difference.ts';
import { described, renaming } from './difference.ts';
import type { ChoiceComparison } from './guards.ts';
import type { LockedClass } from './members.ts';
import { wideSetterChanges } from './wide-setters.ts';

function asSideEffect(rule: FactRule): FactRule {
  return (difference) => rule(difference).map((finding) => ({ ...finding, isSideEffect: true }));
}

/** TypeScript has a type for each listed value. */
function literalChanges({ subject, was, is }: Difference): Finding[] {
  if (was.length === 0) return [];
  const concern = 'reading';
  if (is.length === 0)
    return [
      {
        impact: 'breaks-code',
        rule: 'return-type',
        concern,
        text: phrase`the type of ${subject} is no longer only ${listed(was)}`,
      },
    ];
  const added = lacking(is, was);
  const gone = lacking(was, is);
  const findings: Finding[] = [];
  if (added.length > 0)
    findings.push({
      impact: 'needs-review',
      rule: 'case-added',
      concern,
      text: phrase`the type of ${subject} also has ${listed(added)} now`,
    });
  if (gone.length > 0)
    findings.push({
      ...behaviourChanged(phrase`the type of ${subject} no longer has ${listed(gone)}`),
      isSideEffect: true,
    });
  return findings;
}

function supertypeChanges({ was, is }: Difference): Finding[] {
  return lacking(was, is).map((name) => ({
    impact: 'breaks-code',
    rule: 'supertype-removed',
    text: phrase`the class is no longer a ${String(parseFact(name)).replaceAll('/', '\\')}`,
  }));
}

function filledTagChanges(difference: Difference): Finding[] {
  const { subject, was, is } = difference;
  if (was.length === 0 || is.length > 0)
    return described((of) => phrase`what ${'create()'} fills in for ${of}`)(difference).map((finding) => ({
      ...finding,
      concern: 'making',
    }));
  const text = phrase`${'create()'} no longer fills in ${subject}, so code that makes the model must pass it`;
  return [{ impact: 'breaks-code', rule: 'create-parameter', concern: 'making', text }];
}

function isProperty({ graph, name }: LockedClass, key: string): boolean {
  return graph.factsOf(name).has(propertyPlace(String(parseFact(key))));
}

/** The keys that travel only the other way. */
function droppedKeyChanges({ before, was, is }: Difference): Finding[] {
  return [
    ...lacking(was, is).map((key) => behaviourChanged(phrase`${key} is no longer left out of the output`)),
    ...lacking(is, was)
      .filter((key) => !isProperty(before, key))
      .map(
        (key): Finding => ({
          impact: 'safe',
          rule: 'property-added',
          text: phrase`${String(parseFact(key))} is a new property that this class leaves out`,
        }),
      ),
  ];
}

/** A key that has become a property, or has been one, is told as such. */
function keptKeyChanges(difference: Difference): Finding[] {
  const { before, after, was, is } = difference;
  if (was.length === 0 || is.length === 0)
    return [
      behaviourChanged(
        is.length > 0 ? phrase`undeclared members are dropped now` : phrase`undeclared members are kept now`,
      ),
    ];
  return described(() => phrase`the undeclared members that are kept`)({
    ...difference,
    was: was.filter((key) => !isProperty(after, key)),
    is: is.filter((key) => !isProperty(before, key)),
  });
}

/** `members.ts` has the rules for these. */
const COMPARED_ELSEWHERE: FactRule = () => [];

/** The rule for each fact. Any other fact that differs needs review. */
const RULES = new Map<string, FactRule>([
  ...CALL_RULES,
  ['api', COMPARED_ELSEWHERE],
  ['deprecated', COMPARED_ELSEWHERE],
  ['objects', shapeChoice(OBJECT)],
  ['lists', shapeChoice(ARRAY)],
  ['default', defaultChanges],
  ['defaults', defaultChanges],
  ['filtersByKey', filterChoice(STRING, phrase`for some keys`)],
  ['filtersByObject', filterChoice(OBJECT, phrase`in some branch`)],
  ['filtersByValue', filterChoice(ANY, phrase`for some values`)],
  ['filtersByList', shapeFilterChoice(ARRAY, 'lists')],
  ['filtersByMap', shapeFilterChoice(OBJECT, 'objects')],
  ['literal', literalChanges],
  ['is', renaming(supertypeChanges)],
  ['fills', filledTagChanges],
  ['drops', droppedKeyChanges],
  ['keeps', keptKeyChanges],
  ['wideSetters', wideSetterChanges],
  // While the option stays as it is, this follows from the type, the files and the null of a member.
  ['widened', COMPARED_ELSEWHERE],
  ['gives', renaming(described((of) => phrase`the classes that ${of} is read as`))],
  ['enums', renaming(described((of) => phrase`the order of the enums that ${of} is read as`))],
  ['tuple', asSideEffect(described((of) => phrase`the least and the most typed items of ${of}`))],
  ['keepsIntegers', asSideEffect(described((of) => phrase`whether ${of} gives a whole number as an int`))],
  ['wide', described((of) => phrase`whether ${of} may give a float for an integer beyond 64 bits`)],
  ['filters', described((of) => phrase`the filters of ${of}`)],
  ['files', described((of) => phrase`whether ${of} takes files`)],
  ['hidden', described((of) => phrase`whether ${of} is left out of the output`)],
  ['readOnly', described((of) => phrase`whether ${of} is read-only`)],
  ['writeOnly', described((of) => phrase`whether ${of} is write-only`)],
  ['skipsNull', described((of) => phrase`whether null reads as if ${of} were absent`)],
  ['style', described((of) => phrase`how ${of} is written as text`)],
  ['pattern', described(() => phrase`the patterns of ${'getPatternProperties()'}`)],
  ['plugins', described(() => phrase`the hash of what plugins add to the class`)],
  ['writesFiltered', described(() => phrase`whether parameters are written as their filters leave them`)],
  ['countsBytes', described(() => phrase`whether a length counts bytes`)],
  ['countsContains', described(() => phrase`whether ${'unevaluatedItems'} passes over what ${'contains'} matches`)],
]);

/** Lines whose meaning depends on the rules of schemas, and so may change while they stay as they are. */
export const ASKS_SCHEMAS = /\["(?:valid|strict|opaque)"/;

function subjectOf(place: string, path: string): Phrase {
  if (place.startsWith('@')) return phrase`${decodeStep(place.slice(1)) + path}`;
  const whole = place === UNDECLARED_PLACE ? phrase`an undeclared member` : phrase`a whole value`;
  return path === '' ? whole : phrase`${whole} at ${path}`;
}

/** Compares every fact that is no rule of a schema, of the class and of the properties that both versions have. */
export function behaviourChanges(before: LockedClass, after: LockedClass, choices: ChoiceComparison): Finding[] {
  const old = before.graph.factsOf(before.name);
  const now = after.graph.factsOf(after.name);
  const kept = [...old.keys()].filter((place) => place.startsWith('@') && now.has(place));
  const findings = [CLASS_PLACE, UNDECLARED_PLACE, ...kept].flatMap((place) =>
    unique([old, now].flatMap((facts) => [...(facts.get(place)?.keys() ?? [])])).flatMap((fact) => {
      const [, name = '', path = ''] = /^(\w*)(.*)$/.exec(fact) ?? [];
      const rule = RULES.get(name) ?? described((of) => phrase`${name} of ${of}`);
      const subject = subjectOf(place, path);
      const was = old.get(place)?.get(fact) ?? [];
      const is = now.get(place)?.get(fact) ?? [];
      return (
        attempt(() => rule({ before, after, place, path, subject, was, is, choices })) ?? {
          impact: 'needs-review' as const,
          rule: 'too-complex' as const,
          text: phrase`how ${subject} is read is too intricate to compare`,
        }
      );
    }),
  );
  const filled = [...now].flatMap(([place, facts]) =>
    facts.has('fills') && !old.has(place)
      ? {
          ...behaviourChanged(phrase`${'create()'} fills in ${subjectOf(place, '')}, which is new`),
          concern: 'making' as const,
        }
      : [],
  );
  return uniqueBy([...findings, ...filled], ({ text }) => text.join(''));
}
