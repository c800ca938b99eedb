import type { Language } from '../../config/types.ts';
import { ANY, covers, NUMBER, typeNames } from '../../ir/kinds.ts';
import { enumsOf, filtersOf, UNCONVERTED } from '../../model/types/codecs.ts';
import { enumerationOf } from '../../model/types/enums.ts';
import type { Shape, Variant } from '../../model/types/shapes.ts';
import type { FilterCases, ValueType } from '../../model/types/value-type.ts';
import { conversionsIn, innerTypes, isFlat, isPlainModel } from '../../model/types/value-type.ts';
import { isNamed } from '../../schema/graph/edges.ts';
import type { Filter } from '../../schema/keywords/filters.ts';
import { unique } from '../../support/collections.ts';
import type { Json } from '../../support/json.ts';
import { canonical, isScalar } from '../../support/json.ts';
import { recording } from './fields.ts';
import { guardText } from './guards.ts';
import type { Recorder } from './recorder.ts';
import { codecText, shapeText } from './type-text.ts';

/** Where the facts about one level of a type go. Each has the path to that level after its name, as in `filters[]`. */
interface Level {
  readonly recorder: Recorder;
  readonly language: Language;
  add(fact: string, json: string): void;
  /** A class, an enum or a date that the level can give. */
  gives(name: string): void;
}

const CHOICE_FILTERS = { lists: 'filtersByList', objects: 'filtersByMap' };

function recordChoice(fact: 'lists' | 'objects', variants: readonly Variant[], { recorder, add }: Level): void {
  if (variants.length < 2) return;
  const guards = variants.map(({ when }, index) =>
    index === variants.length - 1 ? 'true' : guardText(when, recorder),
  );
  const choiceOf = (results: readonly string[]): string =>
    `[${results.map((result, index) => `[${result},${guards[index]}]`)}]`;
  add(fact, choiceOf(variants.map(({ shape }) => `"${shapeText(shape, recorder.nameOf)}"`)));
  // Shapes with one text may still differ in their filters.
  const filters = variants.map(({ shape }) =>
    canonical(innerTypes(shape).flatMap(conversionsIn).flatMap(filtersOf).map(filterFacts)),
  );
  if (unique(filters).length > 1) add(CHOICE_FILTERS[fact], choiceOf(filters));
}

function filterFacts({ name, options, accepts, acceptedClasses, definition }: Filter): Json {
  const { call, serialize } = definition ?? {};
  return {
    ...options,
    filter: name,
    ...(call && { call, accepts: [...typeNames(accepts), ...acceptedClasses] }),
    ...(serialize && { serialize }),
  };
}

function recordConversions({ conversions }: ValueType, { recorder, add, gives }: Level): void {
  const filters = filtersOf(conversions);
  if (filters.length > 0) add('filters', canonical(filters.map(filterFacts)));
  for (const codec of conversions.codecs) if (codec.is !== 'filters') gives(codecText(codec, recorder.nameOf) ?? '');
  const enums = enumsOf(conversions);
  const values = enums.length < 2 ? [] : enums.flatMap((node) => enumerationOf(node).cases.map(({ value }) => value));
  if (unique(values).length < values.length) add('enums', `[${enums.map((node) => `"${recorder.nameOf(node)}"`)}]`);
}

const CASE_FACTS = { key: 'filtersByKey', object: 'filtersByObject', value: 'filtersByValue' };

function recordFilterCases({ asks, cases }: FilterCases, level: Level): void {
  const texts = cases.map(
    ({ when, type }) =>
      `[${canonical(filtersOf(type.conversions).map(filterFacts))},${guardText(when, level.recorder)}]`,
  );
  level.add(CASE_FACTS[asks], `[${texts}]`);
  for (const { type } of cases) if (type.byCase) recordFilterCases(type.byCase, level);
}

const recordLevel = recording<ValueType, Level>({
  kinds: 'They are in the text of the type.',
  node: 'It only tells where the type comes from.',
  values({ values = [], conversions }, { language, add }) {
    // PHP has them only in comments.
    if (language === 'typescript' && enumsOf(conversions).length === 0)
      for (const value of values) if (value !== null && isScalar(value)) add('literal', canonical(value));
  },
  isWide: ({ isWide }, { add }) => isWide && add('wide', 'true'),
  keepsNumbers({ keepsNumbers, kinds }, { language, add }) {
    if (keepsNumbers && kinds !== ANY && covers(kinds, NUMBER) && language === 'php') add('keepsIntegers', 'true');
  },
  lists(type, level) {
    recordChoice('lists', type.lists, level);
    for (const { shape } of level.language === 'typescript' ? type.lists : [])
      if (shape.prefix.length > 0)
        level.add('tuple', `[${Math.min(shape.minItems, shape.prefix.length)},${shape.prefix.length}]`);
  },
  objects(type, level) {
    recordChoice('objects', type.objects, level);
    for (const { shape } of type.objects) if (shape.is === 'class') level.gives(level.recorder.nameOf(shape.node));
  },
  conversions: recordConversions,
  byCase: ({ byCase }, level) => byCase && recordFilterCases(byCase, level),
});

/** A schema with a name records its own levels, so a long chain of them need not be followed to its end. */
const MAX_NAMED_LEVELS = 8;

function pathTo(shape: Shape, index: number): string {
  return shape.is !== 'list' ? '.*' : index < shape.prefix.length ? `[${index}]` : '[]';
}

/** Records what the text of a type does not tell about how a value is read, at any depth outside its classes. */
export function recordReading(
  type: ValueType,
  text: string,
  place: string,
  recorder: Recorder,
  language: Language,
): void {
  // Most types are plain scalars, whose text tells all.
  const isPlain = isFlat(type) && type.conversions === UNCONVERTED && !type.keepsNumbers && !type.byCase;
  if (isPlain && (language === 'php' || !type.values)) return;
  if (isPlainModel(type)) return;
  const shown = new Set(text.split(/[<>|,?]/));
  const seen = new Set<Shape>();
  const levels = [{ type, path: '', named: 0 }];
  for (const { type: own, path, named } of levels) {
    const add = (fact: string, json: string): void => recorder.addJson(place, fact + path, json);
    recordLevel(own, { recorder, language, add, gives: (name) => shown.has(name) || add('gives', `"${name}"`) });
    const deeper = named + Number(own.node !== undefined && isNamed(own.node));
    for (const { shape } of deeper > MAX_NAMED_LEVELS ? [] : [...own.lists, ...own.objects]) {
      if (seen.has(shape)) continue;
      seen.add(shape);
      for (const [index, inner] of innerTypes(shape).entries())
        levels.push({ type: inner, path: path + pathTo(shape, index), named: deeper });
    }
  }
}
