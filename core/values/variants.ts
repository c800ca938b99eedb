import { ANY, BOOLEAN, INTEGER, type Kinds, kindOf, NULL, OBJECT, unionOf } from '../ir/kinds.ts';
import type { Measure } from '../ir/plan.ts';
import { getOrCreate, isDefined, reachable, unique, uniqueBy } from '../support/collections.ts';
import type { Json } from '../support/json.ts';
import { canonical, isList } from '../support/json.ts';
import { spend } from './budget.ts';
import { type LockedSchema, madeUp, parseFact } from './locked/locked-schema.ts';
import { boundsOf, verdictOf } from './locked/rules.ts';
import {
  partsInPlace,
  remainderOf,
  schemaForIndex,
  schemasForKey,
  typeOfSchema,
  unmappedBranches,
} from './locked/structure.ts';
import type { Verdict } from './verdict.ts';
import { allHold } from './verdict.ts';

/** One way to satisfy a schema, with its choices made: a value of these kinds for which all parts hold and no negation does. */
export interface Variant {
  readonly kinds: Kinds;
  readonly parts: readonly LockedSchema[];
  readonly negations: readonly LockedSchema[];
}

export const ANYTHING: Variant = { kinds: ANY, parts: [], negations: [] };

/** Beyond this, a choice is left unmade. The variant then stands for more values, which can only cost a proof. */
const MAX_VARIANTS = 400;
const MAX_COUNTED_INTEGERS = 32;

type Option = readonly [holding: readonly LockedSchema[], failing?: readonly LockedSchema[]];

export function withTag(key: string, tag: Json): LockedSchema {
  return madeUp({ type: 'object', required: key }, [[key, madeUp({ enum: tag })]]);
}

export function without(key: string): LockedSchema {
  return madeUp({}, [[key, madeUp({ never: true })]]);
}

/** The key of a mapping may stand for a number or a boolean too. */
export function tagsSpelt(text: string): Json[] {
  return /^(-?\d+|true|false)$/.test(text) ? [text, parseFact(text)] : [text];
}

function dispatchOptions(schema: LockedSchema, key: string): Option[] {
  const branches = schema.list('oneOf', 'anyOf');
  const mapped = [...schema.children('mapping')].flatMap(([text, target]) =>
    tagsSpelt(text).map((tag): Option => [[withTag(key, tag), target]]),
  );
  const isMapped = [...schema.children('mapping').keys()].map((tag) => withTag(key, tag));
  const unmapped = unmappedBranches(schema, key).map(
    (branch): Option => [[madeUp({ required: key }), branch], isMapped],
  );
  const untagged =
    branches.length > 0 ? branches.map((branch): Option => [[without(key), branch]]) : [[[without(key)]] as const];
  const others = schema.list('defaultMapping').map((fallback): Option => [[fallback], isMapped]);
  return [...mapped, ...unmapped, ...untagged, ...others];
}

function choicesIn(schema: LockedSchema): Option[][] {
  const key = schema.value('discriminator');
  if (typeof key === 'string') return [dispatchOptions(schema, key)];
  const any = schema.list('anyOf');
  const one = schema.list('oneOf');
  const rivalsOf = (index: number): LockedSchema[] => (schema.facts.has('overlaps') ? one.toSpliced(index, 1) : []);
  return [
    any.map((branch): Option => [[branch]]),
    one.map((branch, index): Option => [[branch], rivalsOf(index)]),
  ].filter(({ length }) => length > 0);
}

function choose(variants: readonly Variant[], options: readonly Option[], max: number): readonly Variant[] {
  const chosen: Variant[] = [];
  for (const variant of variants) {
    for (const [holding, failing = []] of options) {
      chosen.push(...narrowed({ ...variant, negations: [...variant.negations, ...failing] }, holding));
      if (chosen.length > max) return variants;
    }
  }
  return chosen;
}

const listedKinds = new WeakMap<LockedSchema, Kinds>();

function narrowedBy(variant: Variant, schema: LockedSchema, max: number): readonly Variant[] {
  spend(4 + (variant.parts.length + variant.negations.length) / 4);
  if (variant.parts.includes(schema)) return [variant];
  const nulls = schema.facts.has('nullable') ? variant.kinds & NULL : 0;
  const listed = schema.facts.has('enum')
    ? getOrCreate(listedKinds, schema, () => unionOf(schema.values('enum').map(kindOf)))
    : ANY;
  const kinds = variant.kinds & ~nulls & typeOfSchema(schema) & listed;
  const own = { kinds, parts: [...variant.parts, schema], negations: [...variant.negations, ...schema.list('not')] };
  const merged = kinds === 0 ? [] : narrowed(own, schema.list('allOf', 'ref'), max);
  const all = choicesIn(schema).reduce((variants, options) => choose(variants, options, max), merged);
  return nulls ? [...all, { ...variant, kinds: NULL }] : all;
}

/** The variants of a variant for which the schemas hold too. */
export function narrowed(variant: Variant, schemas: readonly LockedSchema[], max = MAX_VARIANTS): readonly Variant[] {
  return schemas.reduce<readonly Variant[]>(
    (variants, schema) => variants.flatMap((each) => narrowedBy(each, schema, max / variants.length)),
    [variant],
  );
}

/** Makes the choice that each of these parts' `if` stands for. */
export function withConditionsDecided(variant: Variant, parts: readonly LockedSchema[]): readonly Variant[] {
  return parts
    .filter(({ links }) => links.has('if'))
    .reduce<readonly Variant[]>(
      (variants, part) => choose(variants, [[part.list('if', 'then')], [part.list('else'), part.list('if')]], 16),
      [variant],
    );
}

export function admits({ kinds, parts, negations }: Variant, value: Json): Verdict {
  spend(1 + parts.length / 4);
  if (!(kinds & kindOf(value)) || negations.some((schema) => verdictOf(schema, value))) return false;
  return allHold(parts, (part) => verdictOf(part, value));
}

export function requiredKeys({ parts }: Variant): string[] {
  const keys = parts.flatMap((part) => part.values('required')).map(String);
  spend(parts.length + keys.length);
  const pairs = parts.flatMap((part) => part.values('dependentRequired')).filter(isList);
  return reachable(keys, (key) => pairs.flatMap(([first, second]) => (first === key ? String(second) : [])));
}

export function declaredKeys({ parts }: Variant): string[] {
  return unique(parts.flatMap((part) => [...(part.links.get('properties')?.keys() ?? [])]));
}

/** The parts that take no key beyond their `properties`. */
export function closedParts({ parts }: Variant): LockedSchema[] {
  return parts.filter(
    (part) => part.child('additionalProperties')?.facts.has('never') && !part.links.has('patternProperties'),
  );
}

/** What holds for an object once it has the key. */
export function dependentSchemas({ parts }: Variant, key: string): LockedSchema[] {
  return parts.flatMap((part) => part.child('dependentSchemas', key) ?? []);
}

/** All that surely holds for a member. */
export function memberSchemas({ parts }: Variant, key: string): LockedSchema[] {
  spend(parts.length);
  return parts.flatMap((part) => {
    const remainder = remainderOf(part);
    const isLeft =
      remainder &&
      !partsInPlace(part).some(
        (inner) => schemasForKey(inner, key).length > 0 || (inner !== part && remainderOf(inner)),
      );
    return isLeft ? remainder : schemasForKey(part, key);
  });
}

export function itemSchemas({ parts }: Variant, index: number): LockedSchema[] {
  return parts.flatMap((part) => {
    const takes = (inner: LockedSchema): unknown =>
      schemaForIndex(inner, index) ??
      (inner.links.has('contains') || (inner !== part && inner.links.has('unevaluatedItems')));
    return (
      schemaForIndex(part, index) ??
      (part.links.has('unevaluatedItems') && !partsInPlace(part).some(takes) ? part.list('unevaluatedItems') : [])
    );
  });
}

/** The least and the greatest whole number that the bounds on a measure allow. */
export function wholeRange({ parts }: Variant, measure: Measure): [number, number] {
  let min = measure === 'value' ? -Infinity : 0;
  let max = Infinity;
  for (const bound of parts.flatMap((part) => part.rules.flatMap((rule) => boundsOf(part, rule)))) {
    const limit = Number(bound.limit);
    if (bound.measure !== measure) continue;
    if (bound.operator[0] === '>')
      min = Math.max(min, bound.operator === '>' ? Math.floor(limit) + 1 : Math.ceil(limit));
    else max = Math.min(max, bound.operator === '<' ? Math.ceil(limit) - 1 : Math.floor(limit));
  }
  return [min, max];
}

/** All the values that a variant can have, if they are few. */
export function listedValues(variant: Variant): Json[] | undefined {
  const { kinds, parts } = variant;
  const [min, max] = kinds & INTEGER ? wholeRange(variant, 'value') : [1, 0];
  const isFew = !(kinds & ~(NULL | BOOLEAN | INTEGER)) && max - min < MAX_COUNTED_INTEGERS && Number.isSafeInteger(min);
  const counted = isFew
    ? [null, true, false, ...Array.from({ length: max - min + 1 }, (_, index) => min + index)]
    : undefined;
  return (parts.find(({ facts }) => facts.has('enum'))?.values('enum') ?? counted)?.filter(
    (value) => admits(variant, value) !== false,
  );
}

/** The same for a member. An empty list means that it cannot be there. */
export function listedMemberValues(variant: Variant, key: string): Json[] | undefined {
  const lists = narrowed(ANYTHING, memberSchemas(variant, key)).map(listedValues);
  return lists.every(isDefined) ? uniqueBy(lists.flat(), canonical) : undefined;
}

/** Whether a quick look shows that the variant has no value. */
export function isEmpty(variant: Variant): boolean {
  if (listedValues(variant)?.length === 0) return true;
  return (
    variant.kinds === OBJECT && requiredKeys(variant).some((key) => listedMemberValues(variant, key)?.length === 0)
  );
}
