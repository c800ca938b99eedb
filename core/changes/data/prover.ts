import { ANY, ARRAY, NULL, OBJECT, typeNames } from '../../ir/kinds.ts';
import { unique } from '../../support/collections.ts';
import type { Json } from '../../support/json.ts';
import { canonical } from '../../support/json.ts';
import { spend } from '../../values/budget.ts';
import { Examples } from '../../values/examples.ts';
import type { LockedSchema } from '../../values/locked/locked-schema.ts';
import { follows, kindsRuledBy, verdictOf } from '../../values/locked/rules.ts';
import { partsInPlace, typeOfSchema } from '../../values/locked/structure.ts';
import { ANYTHING, isEmpty, listedValues, narrowed, type Variant } from '../../values/variants.ts';
import { choiceLosses } from './choices.ts';
import { impliesRule, unmetEntries } from './implied-rules.ts';
import { type Loss, merged } from './loss.ts';
import { itemLosses, memberLosses } from './parts.ts';
import type { Surroundings } from './sameness.ts';
import { Sameness } from './sameness.ts';

const MAX_DEPTH = 150;

/** One question to the prover: does the schema hold for every value of the variant? */
export interface Question {
  readonly prover: Prover;
  readonly variant: Variant;
  readonly schema: LockedSchema;
  /** It stands under a negation, where nothing may be taken for granted. */
  readonly isExact: boolean;
}

export function lossOf(
  { prover, variant, schema }: Question,
  keyword: string,
  details: Partial<Loss> = {},
  from: readonly Variant[] = [variant],
): Loss {
  return {
    keyword,
    path: [],
    schema,
    *examples() {
      for (const each of from) {
        for (const value of prover.examples.of(each, schema)) {
          const isRule = schema.facts.has(keyword) && kindsRuledBy(schema, keyword) !== 0;
          if ((isRule ? follows(value, schema, keyword) : verdictOf(schema, value)) === false) yield value;
        }
      }
    },
    ...details,
  };
}

function ruleLosses(question: Question, values: readonly Json[] | undefined): Loss[] {
  const { variant, schema } = question;
  return schema.rules.flatMap((rule) => {
    const breaking = values?.filter((value) => !follows(value, schema, rule));
    if (breaking?.length === 0 || (impliesRule(variant, schema, rule) && !(rule === 'enum' && breaking))) return [];
    const spelt = (each: LockedSchema | undefined): string | undefined => each?.facts.get(rule)?.join(', ');
    if (rule === 'type')
      return lossOf(question, rule, {
        values: typeNames(variant.kinds & ~typeOfSchema(schema)),
        asks: variant.kinds === ANY ? typeNames(typeOfSchema(schema)).join(' or ') : undefined,
      });
    if (rule === 'required' || rule === 'dependentRequired')
      return lossOf(question, rule, { values: unmetEntries(variant, schema, rule) });
    const had = spelt(variant.parts.findLast(({ facts }) => facts.has(rule)));
    return lossOf(question, rule, {
      asks: spelt(schema),
      had,
      values: rule === 'enum' ? (breaking ?? []).map(canonical) : [],
      ...(breaking && { examples: () => breaking }),
    });
  });
}

/** A rule beside a filter sees the filtered value, and one in another part does not. So rules compare only if that is as it was. */
function areFilteredAlike(given: readonly LockedSchema[], schema: LockedSchema): boolean {
  const hasFilter = ({ facts }: LockedSchema): boolean => facts.has('filter');
  const old = given.flatMap(partsInPlace);
  const now = partsInPlace(schema);
  return !old.some(hasFilter) || !now.some(hasFilter) || old.length + now.length === 2;
}

/**
 * Tries to prove that a schema accepts all that others do. What it cannot prove it gives as losses, each with examples
 * to try. The other schemas are split into variants, and each rule of the schema must then follow from each variant.
 */
export class Prover {
  readonly examples = new Examples();
  readonly sameness: Sameness;
  private readonly answers = new Map<string, readonly Loss[]>();
  /** The questions that are being answered. Within its own proof, a claim about a part of the value may be assumed. */
  private readonly open = new Set<string>();
  private assumptions = 0;
  private depth = 0;

  constructor(surroundings: Surroundings) {
    this.sameness = new Sameness(surroundings);
  }

  losses(given: readonly LockedSchema[], schema: LockedSchema, isExact: boolean, start = ANYTHING): readonly Loss[] {
    if (given.some((part) => this.sameness.holds(part, schema, isExact))) return [];
    const key = `${unique(given).map(({ id }) => id)} ${schema.id} ${isExact} ${start.kinds}`;
    const known = this.answers.get(key);
    if (known) return known;
    if (this.open.has(key)) {
      this.assumptions++;
      return [];
    }
    if (!areFilteredAlike(given, schema))
      return [lossOf({ prover: this, variant: start, schema, isExact }, 'filter', {}, [])];
    const before = this.assumptions;
    this.open.add(key);
    const losses = this.lossesOfAll(narrowed(start, given), schema, isExact);
    this.open.delete(key);
    // A proof that rests on an assumption falls with it.
    if (losses.length > 0 || before === this.assumptions) this.answers.set(key, losses);
    return losses;
  }

  /** Whether a variant is proved to have no value. */
  isImpossible(variant: Variant): boolean {
    return (
      isEmpty(variant) ||
      variant.negations.some((negation) => this.lossesOf({ ...variant, negations: [] }, negation, true).length === 0)
    );
  }

  lossesOfAll(variants: readonly Variant[], schema: LockedSchema, isExact: boolean): Loss[] {
    return merged(
      variants.filter((variant) => !isEmpty(variant)).flatMap((variant) => this.lossesOf(variant, schema, isExact)),
    );
  }

  lossesOf(variant: Variant, schema: LockedSchema, isExact: boolean): Loss[] {
    this.depth++;
    const losses = this.answer(variant, schema, isExact);
    this.depth--;
    return losses;
  }

  private answer(whole: Variant, schema: LockedSchema, isExact: boolean): Loss[] {
    const variant = schema.facts.has('nullable') ? { ...whole, kinds: whole.kinds & ~NULL } : whole;
    if (
      variant.kinds === 0 ||
      variant.parts.some(
        (part) => this.sameness.holds(part, schema, isExact) && !(variant.kinds & NULL && part.facts.has('nullable')),
      )
    )
      return [];
    const question = { prover: this, variant, schema, isExact };
    spend(10 + variant.parts.length);
    if (this.depth > MAX_DEPTH) return [lossOf(question, 'effort')];
    const values = listedValues(variant);
    if (values?.every((value) => verdictOf(schema, value)) && !variant.parts.some(({ facts }) => facts.has('filter')))
      return [];
    const own = ruleLosses(question, values);
    const kept = { ...question, variant: { ...variant, kinds: variant.kinds & typeOfSchema(schema) } };
    const { kinds } = kept.variant;
    if (kinds === 0) return own;
    const filtered =
      variant.parts.some(({ facts }) => facts.has('filter')) &&
      !schema.facts.has('filter') &&
      schema.rules.some((rule) => rule !== 'type');
    return [
      ...own,
      ...(filtered ? [lossOf(question, 'filter', { asks: 'none' })] : []),
      ...schema.list('allOf', 'ref').flatMap((part) => this.lossesOf(kept.variant, part, isExact)),
      ...(kinds & OBJECT ? memberLosses({ ...question, variant: { ...variant, kinds: OBJECT } }) : []),
      ...(kinds & ARRAY ? itemLosses({ ...question, variant: { ...variant, kinds: ARRAY } }) : []),
      ...choiceLosses(kept),
    ];
  }
}
