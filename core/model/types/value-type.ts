import { either, type InferredConstraints, inferredFrom, kindsOf } from '../../checks/analysis/inferred-constraints.ts';
import { resultNames } from '../../config/filter-types.ts';
import { ANY, ARRAY, covers, INTEGER, type Kinds, NULL, NUMBER, OBJECT, SCALAR } from '../../ir/kinds.ts';
import type { Predicate } from '../../ir/plan.ts';
import { ALWAYS, aboutPlace, all as both } from '../../ir/predicates.ts';
import { allowsWideIntegers } from '../../keywords/format.ts';
import { strictOf } from '../../schema/graph/discriminator.ts';
import { branchListsOf, conjunctsOf, isNamed, isUncomposed, partsOf, unwrap } from '../../schema/graph/edges.ts';
import type { SchemaNode } from '../../schema/graph/node.ts';
import { resultKinds, type Transformer, transformerOf } from '../../schema/keywords/filters.ts';
import { flatMapped, sole, unique } from '../../support/collections.ts';
import { fitsInt64 } from '../../support/decimal.ts';
import { isNumber } from '../../support/json.ts';
import { memoized } from '../../support/memo.ts';
import { type Conversions, conversionsOf, eitherConversions, filtersOf, UNCONVERTED } from './codecs.ts';
import type { CaseCondition } from './filter-cases.ts';
import { filterCasesOf, mapCases, withBranchFilters, withFilterCases } from './filter-cases.ts';
import { listVariantsOf } from './lists.ts';
import { objectVariantsOf } from './objects.ts';
import {
  type Case,
  isSameShape,
  type ListShape,
  type ObjectShape,
  OPEN_LIST,
  OPEN_MAP,
  only,
  type Shape,
  type Variant,
} from './shapes.ts';

/** What a getter gives for a value. Shapes hold schemas, not types, so a type may contain itself. */
export interface ValueType extends InferredConstraints {
  /** The schema itself speaks of integers beyond 64 bits. */
  readonly isWide: boolean;
  /** A number is given as it was decoded, as an integer or a float. */
  readonly keepsNumbers: boolean;
  readonly lists: readonly Variant<ListShape>[];
  readonly objects: readonly Variant<ObjectShape>[];
  readonly conversions: Conversions;
  /** The one schema that it is the type of, if there is one. */
  readonly node: SchemaNode | undefined;
  /** Present if its filters depend on more than the kind of the value. It then has no conversions of its own. */
  readonly byCase?: FilterCases;
}

export interface TypeCase {
  readonly when: Predicate;
  readonly type: ValueType;
}

/** The first case that holds reads the value, else the last. */
export interface FilterCases {
  /** What the cases ask about: the value's key, the object that it is a property of, or the value itself. */
  readonly asks: 'key' | 'object' | 'value';
  readonly cases: readonly TypeCase[];
}

export const UNKNOWN: ValueType = {
  kinds: ANY,
  values: undefined,
  isWide: false,
  keepsNumbers: true,
  lists: only(OPEN_LIST),
  objects: only(OPEN_MAP),
  conversions: UNCONVERTED,
  node: undefined,
};

function speaksOfWideIntegers(node: SchemaNode, { kinds, values = [] }: InferredConstraints): boolean {
  const isListed = values.some((value) => isNumber(value) && !fitsInt64(value));
  return (
    (kinds & NUMBER) === INTEGER &&
    (isListed || conjunctsOf(strictOf(node)).some(({ keywords }) => allowsWideIntegers(keywords)))
  );
}

/** Whether it takes numbers though no type says so, as under `not: {type: string}`. Nothing makes floats of its integers. */
const takesUntypedNumbers: (node: SchemaNode) => boolean = memoized((node: SchemaNode): boolean => {
  const { kinds, values } = inferredFrom(node);
  if (!covers(kinds, NUMBER) || values || node.keywords.type !== undefined) return false;
  const isUntyped = (branch: SchemaNode | undefined): boolean => !branch || takesUntypedNumbers(branch);
  return partsOf(node).every(isUntyped) && branchListsOf(node).every((branches) => branches.some(isUntyped));
});

const typeOfTarget: (node: SchemaNode) => ValueType = memoized((node: SchemaNode): ValueType => {
  const inferred = inferredFrom(node);
  const isWide = speaksOfWideIntegers(node, inferred);
  const type = {
    kinds: inferred.kinds,
    values: inferred.values,
    isWide,
    keepsNumbers: isWide || inferred.kinds === ANY || (covers(inferred.kinds, NUMBER) && takesUntypedNumbers(node)),
    lists: listVariantsOf(node),
    objects: objectVariantsOf(node),
    conversions: conversionsOf(node),
    node,
  };
  return !isUncomposed(node) && node.document.graph.facts.hasFilters() ? withBranchFilters(type, node, typeOf) : type;
});

export function typeOf(node: SchemaNode | undefined): ValueType {
  return node && !node.scope.view.isStrict ? typeOfTarget(unwrap(node)) : UNKNOWN;
}

/** The union of what a member can hold. The cases ask about its key, or about its object. */
export function typeOfCases(given: readonly Case[], asks: 'key' | 'object'): ValueType {
  const cases = given.map(({ when, schema }) => ({ when, type: typeOf(schema) })).filter(({ type }) => type.kinds);
  const [first] = cases;
  if (first && cases.every(({ type }) => type === first.type)) return first.type;
  const variants = <S extends Shape>(pick: (type: ValueType) => readonly Variant<S>[]): Variant<S>[] => {
    const all = cases.flatMap(({ when, type }) =>
      pick(type).map(({ shape, when: own }, index, { length }) => ({
        shape,
        when: both([aboutPlace(when), index === length - 1 ? ALWAYS : own]),
      })),
    );
    const shape = all[0]?.shape;
    return shape && all.every((variant) => isSameShape(variant.shape, shape)) ? only(shape) : all;
  };
  const union = either(cases.map(({ type }) => type));
  const type = {
    ...union,
    keepsNumbers: union.kinds === ANY || cases.some(({ type }) => type.keepsNumbers),
    isWide: cases.some(({ type }) => type.isWide),
    lists: variants((type) => type.lists),
    objects: variants((type) => type.objects),
    conversions: eitherConversions(cases.map(({ type }) => type)),
    node: undefined,
  };
  return withFilterCases(type, { asks, cases });
}

/** The type of an object's undeclared members. The cases ask about the key. */
export function typeOfMembers(given: readonly Case[]): ValueType {
  return typeOfCases(given, 'key');
}

/** The types of the members or items that a shape holds directly; a class keeps its own. */
export function innerTypes(shape: Shape): ValueType[] {
  if (shape.is === 'class') return [];
  return shape.is === 'map' ? [typeOfMembers(shape.cases)] : [...shape.prefix, shape.rest].map(typeOf);
}

/** A named schema reads its values in a class of its own, so a long chain of them need not be followed to its end. */
const MAX_NAMED_LEVELS = 8;

export function isFlat({ lists, objects }: ValueType): boolean {
  return lists.length + objects.length === 0;
}

/** Whether its kinds tell all about it, as they do for most types. */
export function isPlainScalar(type: ValueType): boolean {
  return isFlat(type) && type.conversions === UNCONVERTED && !(type.values || type.keepsNumbers || type.byCase);
}

/** Whether it is one class, or that or null, as most types of objects are. */
export function isPlainModel({ kinds, lists, objects, conversions, byCase }: ValueType): boolean {
  const isObject = (kinds & ~NULL) === OBJECT && lists.length === 0;
  return isObject && sole(objects)?.shape.is === 'class' && conversions === UNCONVERTED && !byCase;
}

/** Every shape that a value of the type can hold, outside its classes. */
function shapesIn(type: ValueType): Shape[] {
  const shape = type.lists.length === 0 ? sole(type.objects)?.shape : undefined;
  // The usual object is a model, and holds no other shape.
  if (shape?.is === 'class') return [shape];
  const levels = new Map<Shape, number>();
  const add = ({ lists, objects, node }: ValueType, outer: number): void => {
    const level = outer + Number(node !== undefined && isNamed(node));
    for (const { shape } of level > MAX_NAMED_LEVELS ? [] : [...lists, ...objects])
      if (!levels.has(shape)) levels.set(shape, level);
  };
  add(type, 0);
  for (const [shape, level] of levels) for (const inner of innerTypes(shape)) add(inner, level);
  return [...levels.keys()];
}

/** Whether every object of the type becomes a model of the schema's own class. */
export function areObjectsModelsOf(type: ValueType, node: SchemaNode): boolean {
  return type.objects.every(({ shape }) => shape.is === 'class' && shape.node === node);
}

export function classesIn(type: ValueType): SchemaNode[] {
  if (isFlat(type)) return [];
  return unique(flatMapped(shapesIn(type), (shape) => (shape.is === 'class' ? [shape.node] : [])));
}

/** The conversions of a value of the type and of all that it holds, outside its classes. */
export function conversionsIn(type: ValueType): Conversions[] {
  if (isPlainModel(type)) return [];
  if (isFlat(type) && !type.byCase) return type.conversions === UNCONVERTED ? [] : [type.conversions];
  return flatMapped(typesIn(type), (held) =>
    held.byCase ? filterCasesOf(held).map((own) => own.type.conversions) : held.conversions,
  ).filter((found) => found !== UNCONVERTED);
}

function typesIn(type: ValueType): ValueType[] {
  return isFlat(type) ? [type] : [type, ...flatMapped(shapesIn(type), innerTypes)];
}

/** Whether a filter applies to a value of the type, or to anything that it holds outside its classes. */
export function hasFiltersIn(type: ValueType): boolean {
  return conversionsIn(type).some((conversions) => filtersOf(conversions).length > 0);
}

export interface Transformation {
  readonly filter: Transformer;
  /** All hold where it was applied. The key is the nearest above the value. */
  readonly conditions: readonly CaseCondition[];
  /** The kinds of data that it is applied to. */
  readonly kinds: Kinds;
}

/** The transforming filters of a value of the type and of all that it holds, outside its classes. */
export function transformationsIn(type: ValueType): Transformation[] {
  if (!hasFiltersIn(type)) return [];
  const all = typesIn(type)
    .flatMap(filterCasesOf)
    .flatMap(({ conditions, type: own }) => {
      const filter = transformerOf(filtersOf(own.conversions));
      return filter ? [{ filter, conditions, kinds: filter.accepts & own.kinds }] : [];
    });
  const [only] = all.length === 1 ? all : [];
  const isToldByClass = only && only.filter.result.classes.length === resultNames(only.filter.result).length;
  return isToldByClass ? [{ ...only, conditions: only.conditions.filter(({ asks }) => asks === 'key') }] : all;
}

export function withoutNull(type: ValueType): ValueType {
  return {
    ...type,
    kinds: type.kinds & ~NULL,
    values: type.values?.filter((value) => value !== null),
    node: undefined,
    ...(type.byCase && { byCase: mapCases(type.byCase, withoutNull) }),
  };
}

/** The part of a type that no conversion replaces, with the scalars that a filter gives. */
export function unconverted(type: ValueType): ValueType {
  if (type.conversions === UNCONVERTED) return type;
  const { replaced } = type.conversions;
  const filters = filtersOf(type.conversions);
  const mayBeNull = filters.some(({ result }) => result?.mayBeNull);
  const kinds = (type.kinds & ~replaced) | resultKinds(filters) | (mayBeNull ? NULL : 0);
  const lists = kinds & ARRAY ? type.lists : [];
  const objects = kinds & OBJECT ? type.objects : [];
  const scalars = transformerOf(filters)?.result.scalars ?? [];
  const keepsNumbers = type.keepsNumbers || (scalars.includes('int') && scalars.includes('float'));
  return { ...type, kinds, keepsNumbers, lists, objects, conversions: UNCONVERTED, node: undefined };
}

/** The scalars among the data of a type, as they are before any conversion. */
export function scalarDataOf({ byCase: _, ...type }: ValueType): ValueType {
  return { ...type, kinds: type.kinds & SCALAR, lists: [], objects: [], conversions: UNCONVERTED };
}

/** A root that is only ever an object is a model even if it declares no properties. */
export function isBareObject(node: SchemaNode): boolean {
  return kindsOf(node) === OBJECT && objectVariantsOf(node).every(({ shape }) => shape.is === 'map');
}

/** What the class of a root gives for a whole value. */
export function rootTypeOf(node: SchemaNode): ValueType {
  const type = typeOf(node);
  return isBareObject(node) ? { ...type, objects: only({ is: 'class', node }), node: undefined } : type;
}
