import { STRING } from '../../ir/kinds.ts';
import { unique } from '../../support/collections.ts';
import { type LockedSchema, madeUp } from '../../values/locked/locked-schema.ts';
import { verdictOf } from '../../values/locked/rules.ts';
import {
  conjunctsIn,
  declaredFor,
  partsInPlace,
  remainderOf,
  schemaForIndex,
  schemasForKey,
} from '../../values/locked/structure.ts';
import {
  ANYTHING,
  closedParts,
  declaredKeys,
  dependentSchemas,
  itemSchemas,
  memberSchemas,
  narrowed,
  type Variant,
  wholeRange,
} from '../../values/variants.ts';
import { inside, type Loss } from './loss.ts';
import { lossOf, type Question } from './prover.ts';

/** Whether a key was free to hold anything, and no schema spoke of it. */
function isUnspoken(variant: Variant, key: string): boolean {
  const asks = ({ rules, links }: LockedSchema): boolean => rules.length + links.size > 0;
  const mentions = (part: LockedSchema): boolean =>
    declaredFor(part, key).length > 0 || part.values('required').includes(key);
  return !memberSchemas(variant, key).some(asks) && !variant.parts.flatMap(partsInPlace).some(mentions);
}

/** `unevaluatedProperties` is taken to apply to all that no unconditional part evaluates, which can only cost a proof. */
function askedOf(schema: LockedSchema, key: string): LockedSchema[] {
  const parts = schema.facts.has('closed') ? partsInPlace(schema) : conjunctsIn(schema);
  const isLeft = !parts.some((part) => schemasForKey(part, key).length > 0 || (part !== schema && remainderOf(part)));
  return [...schemasForKey(schema, key), ...(isLeft ? [remainderOf(schema) ?? []].flat() : [])];
}

function namedMemberLosses(question: Question, key: string): Loss[] {
  const { prover, variant, schema, isExact } = question;
  const found = askedOf(schema, key).flatMap((asked) => prover.losses(memberSchemas(variant, key), asked, isExact));
  const losses = inside(key, found, (value) => prover.examples.objectsWith(variant, key, value));
  const [some] = losses;
  const isNew = some && !isExact && schema.child('properties', key) && isUnspoken(variant, key);
  return isNew ? [{ ...some, keyword: 'declared', path: [key], schema, asks: undefined }] : losses;
}

/** For the keys that neither side names: those that match `pattern`, or none of the schema's patterns. */
function otherMemberLosses(
  { prover, variant, schema, isExact }: Question,
  asked: LockedSchema,
  pattern?: string,
): Loss[] {
  const patternsOf = (part: LockedSchema): string[] => [...part.children('patternProperties').keys()];
  const restOf = (part: LockedSchema): LockedSchema[] => {
    const isAlone = !partsInPlace(part).some(
      (inner) =>
        inner !== part &&
        (inner.links.has('patternProperties') || inner.links.has('additionalProperties') || remainderOf(inner)),
    );
    return [part.child('additionalProperties') ?? (isAlone ? remainderOf(part) : undefined) ?? []].flat();
  };
  // Each part says something of such a key, through one of its patterns or else as any other. One part's word is enough.
  const ways = variant.parts.map((part) => {
    const same = pattern === undefined ? undefined : part.child('patternProperties', pattern);
    const possible = patternsOf(part).filter((own) => pattern !== undefined || !patternsOf(schema).includes(own));
    return same
      ? [[same]]
      : [restOf(part), ...possible.map((own) => [part.child('patternProperties', own) ?? []].flat())];
  });
  const attempts = (ways.length > 0 ? ways : [[[]]]).map((cases) =>
    cases.flatMap((given) => prover.losses(given, asked, isExact)),
  );
  if (attempts.some(({ length }) => length === 0)) return [];
  const telling = attempts[ways.findLastIndex((cases) => cases.flat().length > 0)] ?? attempts[0] ?? [];
  return inside({ all: 'members' }, telling, function* (value) {
    for (const key of prover.examples.spareKeys(variant, [schema, ...variant.parts]))
      if (askedOf(schema, key).includes(asked)) yield* prover.examples.objectsWith(variant, key, value);
  });
}

function nameLosses(question: Question, asked: LockedSchema): Loss[] {
  const { prover, variant, isExact } = question;
  const [closed] = closedParts(variant);
  const holds = closed
    ? [...closed.children('properties').keys()].every((key) => verdictOf(asked, key))
    : prover.losses(
        variant.parts.flatMap((part) => part.list('propertyNames')),
        asked,
        isExact,
        { ...ANYTHING, kinds: STRING },
      ).length === 0;
  return holds ? [] : [lossOf(question, 'propertyNames')];
}

export function memberLosses(question: Question): Loss[] {
  const { prover, variant, schema, isExact } = question;
  const rest =
    schema.child('additionalProperties') ??
    (conjunctsIn(schema).some(
      (part) => part !== schema && (part.links.has('additionalProperties') || remainderOf(part)),
    )
      ? undefined
      : remainderOf(schema));
  const speaksOfOthers = rest !== undefined || schema.links.has('patternProperties');
  const around = speaksOfOthers ? declaredKeys({ ...variant, parts: variant.parts.flatMap(partsInPlace) }) : [];
  const dependents = [...schema.children('dependentSchemas')].flatMap(([key, asked]) => {
    const given = [madeUp({ required: key }), ...dependentSchemas(variant, key)];
    return prover.lossesOfAll(narrowed(variant, given), asked, isExact);
  });
  return [
    ...unique([...schema.children('properties').keys(), ...around]).flatMap((key) => namedMemberLosses(question, key)),
    ...[...schema.children('patternProperties')].flatMap(([pattern, asked]) =>
      otherMemberLosses(question, asked, pattern),
    ),
    ...(rest ? otherMemberLosses(question, rest) : []),
    ...schema.list('propertyNames').flatMap((asked) => nameLosses(question, asked)),
    ...dependents,
  ];
}

function containsLosses(question: Question, asked: LockedSchema): Loss[] {
  const { prover, variant, schema, isExact } = question;
  const min = Number(schema.value('minContains') ?? 1);
  const max = Number(schema.value('maxContains') ?? Infinity);
  const counting = variant.parts.flatMap((part) => part.list('contains').map((own) => ({ part, own })));
  const hasEnough =
    min === 0 ||
    counting.some(
      ({ part, own }) =>
        Number(part.value('minContains') ?? 1) >= min && prover.losses([own], asked, isExact).length === 0,
    );
  const hasFew =
    wholeRange(variant, 'items')[1] <= max ||
    counting.some(
      ({ part, own }) =>
        Number(part.value('maxContains') ?? Infinity) <= max && prover.losses([asked], own, true).length === 0,
    );
  return hasEnough && hasFew ? [] : [lossOf(question, 'contains')];
}

export function itemLosses(question: Question): Loss[] {
  const { prover, variant, schema, isExact } = question;
  const parts = conjunctsIn(schema);
  const end = Math.max(
    ...[...parts, ...variant.parts.flatMap(partsInPlace)].map((part) => part.children('prefixItems').size),
  );
  const indexes = Array.from({ length: Math.min(end + 1, wholeRange(variant, 'items')[1]) }, (_, index) => index);
  const each = indexes.flatMap((index) => {
    const isEvaluated = parts.some(
      (part) => schemaForIndex(part, index) ?? (part !== schema && part.links.has('unevaluatedItems')),
    );
    const asked = schemaForIndex(schema, index) ?? (isEvaluated ? undefined : schema.child('unevaluatedItems'));
    const losses = asked ? prover.losses(itemSchemas(variant, index), asked, isExact) : [];
    return inside(index < end ? index : { all: 'items' }, losses, (value) =>
      prover.examples.listsWith(variant, index, value),
    );
  });
  return [...each, ...schema.list('contains').flatMap((asked) => containsLosses(question, asked))];
}
