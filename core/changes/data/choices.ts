import { ARRAY, BOOLEAN, FRACTION, INTEGER, NULL, OBJECT, STRING, typeNames } from '../../ir/kinds.ts';
import { sole } from '../../support/collections.ts';
import type { Json } from '../../support/json.ts';
import { canonical } from '../../support/json.ts';
import { first } from '../../values/examples.ts';
import { type LockedSchema, madeUp } from '../../values/locked/locked-schema.ts';
import { conjunctsIn, listsTags, mayBeCopy, uncheckedTags, unmappedBranches } from '../../values/locked/structure.ts';
import {
  isEmpty,
  listedMemberValues,
  listedValues,
  narrowed,
  requiredKeys,
  tagsSpelt,
  type Variant,
  withConditionsDecided,
  without,
  withTag,
} from '../../values/variants.ts';
import type { Loss } from './loss.ts';
import { lossOf, type Question } from './prover.ts';

const SINGLE_KINDS = [NULL, BOOLEAN, INTEGER, FRACTION, STRING, ARRAY, OBJECT];
const MAX_PIECES = 64;

/** A property that is new is taken on trust. */
export function isProved(losses: readonly Loss[]): boolean {
  return losses.every(({ keyword }) => keyword === 'declared');
}

/** The required member with one possible value, by which an author knows the branch. */
function tagOf(variant: Variant): string | undefined {
  const tags = (variant.kinds === OBJECT ? requiredKeys(variant) : []).flatMap((key) => {
    const tag = sole(listedMemberValues(variant, key) ?? []);
    return tag === undefined ? [] : `${key}: ${canonical(tag)}`;
  });
  return tags[0];
}

/** Whether no value of the variant satisfies the schema. */
function excludes({ prover, variant }: Question, schema: LockedSchema): boolean {
  if (variant.negations.some((negation) => prover.sameness.holds(negation, schema, true))) return true;
  return narrowed(variant, [schema]).every((both) => prover.isImpossible(both));
}

/** Smaller variants that together have all its values, each of which may fit another branch. */
function pieces(variant: Variant): readonly Variant[] {
  const kinds = SINGLE_KINDS.filter((kind) => variant.kinds & kind);
  if (kinds.length > 1) return kinds.map((kind) => ({ ...variant, kinds: kind }));
  const isSeveral = (values: readonly Json[] | undefined): values is Json[] =>
    values !== undefined && values.length > 1 && values.length <= MAX_PIECES;
  const values = listedValues(variant);
  if (isSeveral(values)) return values.flatMap((value) => narrowed(variant, [madeUp({ enum: value })]));
  for (const key of variant.kinds === OBJECT ? requiredKeys(variant) : []) {
    const tags = listedMemberValues(variant, key);
    if (isSeveral(tags)) return tags.flatMap((tag) => narrowed(variant, [withTag(key, tag)]));
  }
  return [];
}

/** Branches are matched by what they accept, never by their position. */
function branchLosses(question: Question, branches: readonly LockedSchema[], mustBeOne: boolean, splits = 3): Loss[] {
  const { prover, variant, isExact } = question;
  if (isEmpty(variant)) return [];
  const same = branches.find((branch) => variant.parts.some((part) => prover.sameness.holds(part, branch, isExact)));
  const possible = same
    ? [same]
    : branches.filter((branch) => !narrowed({ ...variant, negations: [] }, [branch]).every(isEmpty));
  const attempts = possible.map((branch) => ({ branch, losses: prover.lossesOf(variant, branch, isExact) }));
  const weight = ({ losses }: { losses: readonly Loss[] }): number => (isProved(losses) ? 0 : 1000) + losses.length;
  const [best] = attempts.sort((left, right) => weight(left) - weight(right));
  const tag = tagOf(variant);
  const found = best?.losses.map((loss) => ({ ...loss, tag: loss.tag ?? tag })) ?? [];
  const rivals =
    best && mustBeOne && isProved(found)
      ? branches.toSpliced(branches.indexOf(best.branch), 1).filter((other) => !excludes(question, other))
      : [];
  if (best && isProved(found) && rivals.length === 0) return found;
  const smaller = splits > 0 && (attempts.length !== 1 || variant.kinds !== OBJECT) ? pieces(variant) : [];
  if (smaller.length > 0)
    return smaller.flatMap((piece) => branchLosses({ ...question, variant: piece }, branches, mustBeOne, splits - 1));
  if (rivals.length > 0)
    return [
      lossOf(
        question,
        'oneOf',
        {},
        rivals.flatMap((rival) => narrowed(variant, [rival])),
      ),
    ];
  if (!best) {
    const values = listedValues(variant)?.map(canonical);
    return [
      lossOf(question, values ? 'enum' : 'branch', { values: values ?? (tag ? [tag] : typeNames(variant.kinds)) }),
    ];
  }
  // An example that breaks the nearest branch may still fit another.
  return found.map((loss) => ({
    ...loss,
    *examples() {
      yield* first(loss.examples(), 3);
      if (attempts.length > 1) yield* lossOf(question, 'branch').examples();
    },
  }));
}

/** Under `tolerant`, another branch does not save a value whose tag picks one. */
function tolerantLosses(question: Question, branches: readonly LockedSchema[]): Loss[] {
  const { variant, schema } = question;
  const own = uncheckedTags(variant.parts);
  const known = new Set(schema.values('knownTag').map(canonical));
  const mayBePicked = (branch: LockedSchema): boolean =>
    [...uncheckedTags(conjunctsIn(branch))].every(([key, tags]) => {
      const given = own.get(key)?.filter((tag) => known.has(canonical([key, tag]))) ?? [];
      return given.length === 0 || given.some((tag) => tags.includes(tag));
    });
  return branchLosses(question, variant.kinds === OBJECT ? branches.filter(mayBePicked) : branches, false);
}

function plainChoiceLosses(question: Question): Loss[] {
  const { schema } = question;
  return ['anyOf', 'oneOf'].flatMap((keyword) =>
    !schema.links.has(keyword)
      ? []
      : schema.facts.has('tolerant')
        ? tolerantLosses(question, schema.list(keyword))
        : branchLosses(question, schema.list(keyword), keyword === 'oneOf' && schema.facts.has('overlaps')),
  );
}

function dispatchLosses(question: Question, key: string): Loss[] {
  const { prover, variant, schema, isExact } = question;
  const objects = { ...variant, kinds: variant.kinds & OBJECT };
  const tags = objects.kinds ? listedMemberValues(objects, key) : [];
  const fallback = schema.child('defaultMapping');
  const candidates = unmappedBranches(schema, key);
  const forUnmapped = (each: Variant): Loss[] => {
    if (fallback) return prover.lossesOfAll([each], fallback, isExact);
    if (schema.facts.has('tolerant')) return tolerantLosses({ ...question, variant: each }, candidates);
    const isUnsure =
      candidates.length === 0 || candidates.some((branch) => mayBeCopy(branch) && !listsTags(branch, key));
    if (isUnsure && !tags) return [lossOf(question, 'discriminator', { asks: canonical(key) }, [each])];
    const usable = candidates.filter((branch) => !mayBeCopy(branch) || listsTags(branch, key));
    const mustBeOne = schema.links.has('oneOf') && schema.facts.has('overlaps');
    return branchLosses(
      { ...question, variant: each },
      mustBeOne && usable.length < candidates.length ? [] : usable,
      mustBeOne,
    );
  };
  const forTag = (tag: Json): Loss[] => {
    const target = schema.child('mapping', String(tag));
    return narrowed(objects, [withTag(key, tag)])
      .filter((each) => !prover.isImpossible(each))
      .flatMap((each) => (target ? prover.lossesOf(each, target, isExact) : forUnmapped(each)));
  };
  const mapped = [...schema.children('mapping').keys()].flatMap(tagsSpelt);
  const otherTags = { ...objects, negations: [...objects.negations, ...mapped.map((tag) => withTag(key, tag))] };
  const untagged = narrowed(variant, [without(key)]).filter((each) => !isEmpty(each));
  return [
    ...(tags ?? mapped).flatMap(forTag),
    ...(tags ? [] : narrowed(otherTags, [madeUp({ required: key })]).flatMap(forUnmapped)),
    ...untagged.flatMap((each) =>
      fallback ? prover.lossesOf(each, fallback, isExact) : plainChoiceLosses({ ...question, variant: each }),
    ),
  ];
}

function conditionLosses(question: Question, condition: LockedSchema): Loss[] {
  const { prover, variant, schema, isExact } = question;
  const conditionals = variant.parts.filter(({ links }) => links.has('if'));
  const alike = conditionals.filter((part) =>
    part.list('if').some((own) => prover.sameness.holds(own, condition, true)),
  );
  return withConditionsDecided(variant, alike.length > 0 ? alike : conditionals).flatMap((each) => {
    const met = excludes({ ...question, variant: each }, condition) ? [] : narrowed(each, [condition]);
    const unmet =
      prover.lossesOf(each, condition, true).length === 0
        ? []
        : [{ ...each, negations: [...each.negations, condition] }];
    return [
      ...schema.list('then').flatMap((part) => prover.lossesOfAll(met, part, isExact)),
      ...schema.list('else').flatMap((part) => prover.lossesOfAll(unmet, part, isExact)),
    ];
  });
}

export function choiceLosses(question: Question): Loss[] {
  const { variant, schema } = question;
  const key = schema.value('discriminator');
  const forbidden = schema.list('not').filter((part) => !excludes(question, part));
  return [
    ...(typeof key === 'string' ? dispatchLosses(question, key) : plainChoiceLosses(question)),
    ...forbidden.map((part) => lossOf(question, 'not', {}, narrowed(variant, [part]))),
    ...schema.list('if').flatMap((condition) => conditionLosses(question, condition)),
  ];
}
