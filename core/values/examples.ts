import { ARRAY, BOOLEAN, kindOf, NULL, NUMBER, OBJECT, SCALAR, STRING } from '../ir/kinds.ts';
import type { Measure } from '../ir/plan.ts';
import { getOrCreate, unique, uniqueBy } from '../support/collections.ts';
import type { Json, JsonObject } from '../support/json.ts';
import { canonical, isScalar } from '../support/json.ts';
import { spend } from './budget.ts';
import { type LockedSchema, madeUp } from './locked/locked-schema.ts';
import { boundsOf, examplesOf } from './locked/rules.ts';
import { partsInPlace, schemaForIndex, schemasForKey } from './locked/structure.ts';
import { patternExamples } from './pattern-examples.ts';
import {
  ANYTHING,
  admits,
  declaredKeys,
  dependentSchemas,
  itemSchemas,
  listedValues,
  memberSchemas,
  narrowed,
  requiredKeys,
  type Variant,
  wholeRange,
  withConditionsDecided,
  withTag,
} from './variants.ts';

/** A witness is for people to read. */
const MAX_SIZE: Readonly<Record<Measure, number>> = {
  value: Infinity,
  length: 70_000,
  bytes: 70_000,
  items: 1_100,
  properties: 300,
};
/** Lists in lists multiply, so the whole has a limit too: about its length as JSON. */
const MAX_WEIGHT = 300_000;
const MAX_STEPS = 20_000;
const MAX_DEPTH = 20;
const MAX_PROBES = 40;
const FEW = 4;

export function first<T>(items: Iterable<T>, count: number): T[] {
  const taken: T[] = [];
  for (const item of items) if (taken.push(item) >= count) break;
  return taken;
}

const weights = new WeakMap<object, number>();

function weightOf(value: Json): number {
  if (isScalar(value)) return typeof value === 'string' ? value.length + 2 : 2;
  return getOrCreate(weights, value, () => Object.values(value).reduce<number>((sum, part) => sum + weightOf(part), 2));
}

/** The sizes or numbers at and around each bound. */
function nearBounds(schemas: readonly LockedSchema[], measure: Measure): number[] {
  const limits = schemas
    .flatMap((schema) => schema.rules.flatMap((rule) => boundsOf(schema, rule)))
    .filter((bound) => bound.measure === measure);
  const near = limits.flatMap(({ limit }) =>
    Math.abs(Number(limit)) > 2 ** 53 ? Number(limit) * 2 : [0, 1, -1].map((step) => Number(limit) + step),
  );
  return measure === 'value'
    ? near
    : near.filter((size) => size >= 0 && size <= MAX_SIZE[measure]).sort((left, right) => left - right);
}

function numbers(schemas: readonly LockedSchema[]): number[] {
  const near = [0, 1, -1, 2, 3, ...nearBounds(schemas, 'value')];
  const multiples = schemas
    .flatMap((schema) => schema.values('multipleOf'))
    .flatMap((step) => near.map((value) => Number((Math.ceil(value / Number(step)) * Number(step)).toPrecision(12))));
  return [
    ...near,
    ...near.map(Math.ceil),
    ...multiples,
    ...near.flatMap((value) => [value + 0.5, value - 0.25, value + 0.001]),
  ]
    .filter(Number.isFinite)
    .map((value) => value + 0);
}

function strings(schemas: readonly LockedSchema[]): string[] {
  const lengths = nearBounds(schemas, 'length');
  const formatted = schemas.flatMap(examplesOf).filter((example) => typeof example === 'string');
  const matching = schemas
    .flatMap((schema) => schema.values('pattern'))
    .flatMap((source) => patternExamples(String(source), lengths));
  const padded = lengths.flatMap((length) => [
    'x'.repeat(length),
    ...formatted.map((text) => text.padEnd(length, 'x')),
    '!'.repeat(length),
  ]);
  return ['x', ...formatted, ...matching, ...padded, '', 'y', 'X', '0', '( ', 'xx', 'xxx'];
}

/** Makes small values for variants. The search is bounded, and the same on every run. */
export class Examples {
  private readonly simplest = new Map<string, readonly Json[]>();
  private steps = 0;
  private depth = 0;

  /** Gives the next search its own steps. */
  restart(): void {
    this.steps = 0;
    // The last one may have run out of steps halfway.
    this.depth = 0;
    for (const [key, values] of this.simplest) if (values.length === 0) this.simplest.delete(key);
  }

  /** Valid values, the simplest first. They probe the limits of the variant, and those of the schema `against`. */
  *of(variant: Variant, against?: LockedSchema): Generator<Json> {
    const others = [...(against ? [against] : []), ...variant.negations].flatMap(partsInPlace);
    for (const decided of withConditionsDecided(variant, variant.parts)) {
      for (const value of listedValues(decided) ?? this.candidates(decided, [...decided.parts, ...others])) {
        if (++this.steps > MAX_STEPS) return;
        spend(1 + Math.min(weightOf(value), MAX_WEIGHT) / 10);
        if (weightOf(value) <= MAX_WEIGHT && admits(decided, value)) yield value;
      }
    }
  }

  /** Valid objects of the variant that have this member. */
  *objectsWith(variant: Variant, key: string, value: Json): Generator<Json> {
    const member = withTag(key, value);
    const dependents = dependentSchemas(variant, key);
    for (const each of narrowed(variant, [member, ...dependents])) yield* first(this.of(each), FEW);
  }

  *listsWith(variant: Variant, index: number, value: Json): Generator<Json> {
    const [min] = wholeRange(variant, 'items');
    for (const extra of [0, 1, 2]) {
      for (const list of this.lists(variant, Math.max(min, index + 1) + extra)) {
        const changed = list.with(index, value);
        if (weightOf(changed) <= MAX_WEIGHT && admits(variant, changed)) yield changed;
      }
    }
  }

  /** A schema that leads back to itself gives nothing the second time, so another branch is taken. */
  private few(given: readonly LockedSchema[], count = FEW): readonly Json[] {
    const schemas = unique(given);
    const key = `${schemas.map(({ id }) => id)} ${count}`;
    spend(2);
    const known = this.simplest.get(key);
    if (known || this.depth > MAX_DEPTH || this.steps++ > MAX_STEPS) return known ?? [];
    this.depth++;
    this.simplest.set(key, []);
    const values: Json[] = [];
    // A scalar keeps the witness small.
    const variants = narrowed(ANYTHING, schemas).toSorted(
      (left, right) => Number(!(left.kinds & SCALAR)) - Number(!(right.kinds & SCALAR)),
    );
    for (const variant of variants) if (values.length < count) values.push(...first(this.of(variant), count));
    this.depth--;
    if (values.length > 0) this.simplest.set(key, uniqueBy(values, canonical));
    else this.simplest.delete(key);
    return this.simplest.get(key) ?? [];
  }

  private *candidates(variant: Variant, schemas: readonly LockedSchema[]): Generator<Json> {
    const { kinds } = variant;
    spend(10 * schemas.length);
    if (kinds & STRING) yield* unique(strings(schemas));
    if (kinds & NUMBER) yield* unique(numbers(schemas));
    yield* schemas.flatMap(examplesOf).filter((example) => kindOf(example) & kinds & ~STRING);
    if (kinds & BOOLEAN) yield* [true, false];
    if (kinds & NULL) yield null;
    if (kinds & OBJECT) yield* this.objects(variant, schemas);
    if (!(kinds & ARRAY)) return;
    const counts = schemas
      .flatMap((schema) => [...schema.values('minContains'), ...schema.values('maxContains')])
      .flatMap((count) => [Number(count), Number(count) + 1]);
    for (const size of unique([0, 1, 2, ...nearBounds(schemas, 'items'), 3, ...counts]))
      yield* this.lists(variant, size);
    for (const index of [0, 1, 2]) {
      const others = schemas.flatMap((schema) => [schemaForIndex(schema, index) ?? [], schema.list('contains')].flat());
      for (const value of this.probing(itemSchemas(variant, index), others))
        yield* first(this.listsWith(variant, index, value), 1);
    }
  }

  private *lists(variant: Variant, size: number): Generator<Json[]> {
    if (size > MAX_SIZE.items) return;
    const contained = variant.parts.flatMap((part) => part.list('contains'));
    for (const wanted of contained.length > 0 ? [contained, []] : [[]]) {
      const options = Array.from({ length: size }, (_, index) =>
        this.few([...itemSchemas(variant, index), ...wanted], Math.max(FEW, Math.min(size, 20))),
      );
      if (options.some(({ length }) => length === 0)) continue;
      yield options.map(([value = null]) => value);
      if (size > 0) yield options.map((values, index) => values[(index + 1) % values.length] ?? null);
    }
  }

  private *objects(variant: Variant, schemas: readonly LockedSchema[]): Generator<Json> {
    const withKeys = (keys: readonly string[]): JsonObject[] => {
      const needed = requiredKeys({
        ...variant,
        parts: [...variant.parts, ...keys.map((key) => madeUp({ required: key }))],
      });
      spend(10 + variant.parts.length);
      const entries = needed.map((key) => [key, this.few(memberSchemas(variant, key), 1)[0]] as const);
      return entries.every(([, value]) => value !== undefined) ? [Object.fromEntries(entries) as JsonObject] : [];
    };
    const [least] = withKeys([]);
    if (!least) return;
    yield least;
    const named = schemas
      .flatMap((schema) => [
        ...schema.values('required'),
        ...schema.values('dependentRequired').flat(),
        ...schema.children('dependentSchemas').keys(),
      ])
      .map(String);
    const keys = unique([
      ...declaredKeys({ ...variant, parts: schemas }),
      ...named,
      ...this.spareKeys(variant, schemas),
    ]);
    for (const size of nearBounds(schemas, 'properties')) {
      const usable = [...keys, ...Array.from({ length: size }, (_, index) => `x${index}`)].filter(
        (key) => !Object.hasOwn(least, key) && this.few(memberSchemas(variant, key), 1).length > 0,
      );
      yield* withKeys(usable.slice(0, Math.max(0, size - Object.keys(least).length)));
    }
    for (const key of keys)
      for (const object of withKeys([key]))
        for (const value of this.few(memberSchemas(variant, key))) yield { ...object, [key]: value };
    yield* withKeys(named);
    for (const key of keys) {
      const values = this.probing(
        memberSchemas(variant, key),
        schemas.flatMap((schema) => schemasForKey(schema, key)),
      );
      for (const value of values) for (const object of withKeys([key])) yield { ...object, [key]: value };
    }
  }

  /** Values of the schemas that probe the limits of others. Only the outer levels get so many. */
  private *probing(schemas: readonly LockedSchema[], others: readonly LockedSchema[]): Generator<Json> {
    for (const other of this.depth > 1 ? [] : unique(others).filter((each) => !schemas.includes(each))) {
      this.depth++;
      const values = narrowed(ANYTHING, schemas)
        .slice(0, FEW)
        .flatMap((variant) => first(this.of(variant, other), MAX_PROBES));
      this.depth--;
      yield* values;
    }
  }

  /** Keys that no `properties` is likely to have. */
  spareKeys(variant: Variant, schemas: readonly LockedSchema[]): string[] {
    const patterns = schemas.flatMap((schema) => [...schema.children('patternProperties').keys()]);
    const names = schemas.flatMap((schema) => schema.list('propertyNames')).flatMap(partsInPlace);
    const allowed = this.few([
      madeUp({ type: 'string' }),
      ...variant.parts.flatMap((part) => part.list('propertyNames')),
    ]).map(String);
    return unique([
      'extra',
      ...patterns.flatMap((pattern) => patternExamples(pattern).slice(0, 3)),
      ...allowed,
      ...(names.length > 0 ? strings(names) : []),
    ]);
  }
}
