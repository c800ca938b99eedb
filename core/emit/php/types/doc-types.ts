import {
  ANY,
  ARRAY,
  BOOLEAN,
  FRACTION,
  INTEGER,
  type Kinds,
  kindOf,
  NULL,
  NUMBER,
  OBJECT,
  STRING,
} from '../../../ir/kinds.ts';
import { filtersOf, UNCONVERTED } from '../../../model/types/codecs.ts';
import type { ListShape, MapShape, Shape } from '../../../model/types/shapes.ts';
import {
  classesIn,
  conversionsIn,
  innerTypes,
  isPlainModel,
  isPlainScalar,
  typeOf,
  typeOfMembers,
  unconverted,
  type ValueType,
} from '../../../model/types/value-type.ts';
import type { SchemaNode } from '../../../schema/graph/node.ts';
import { transformerOf } from '../../../schema/keywords/filters.ts';
import { flatMapped, getOrCreate } from '../../../support/collections.ts';
import { type Code, code, isSameCode, join } from '../../syntax/code.ts';
import type { ClassScope } from '../class-scope.ts';
import { isDocSafe, literal } from '../syntax/escape.ts';
import { codecTypes } from './codecs.ts';
import type { Part, Union } from './union.ts';
import {
  ARRAY_MEMBER,
  classMember,
  MIXED,
  NEVER_TYPE,
  printNative,
  printUnion,
  unionOfAll,
  unionOfParts,
} from './union.ts';

const MAX_LITERALS = 30;
/** Deeper than this, arrays are documented as holding `mixed`. It also ends a type that contains itself. */
export const MAX_DEPTH = 4;

export interface TypeStyle {
  /** Adds null, for a property that may be absent. */
  readonly orNull?: boolean;
  /** The class's own schema reads as `static`. */
  readonly isLateBound?: boolean;
}

/** A value that can be anything reads as plain data, unless some of its forms have classes. */
export function isMixed(type: ValueType): boolean {
  return type.kinds === ANY && classesIn(type).length + conversionsIn(type).length === 0;
}

/** The literals of some kinds, if the type lists them and a doc type can. */
export function literalsOf({ values }: ValueType, kinds: Kinds): Code[] | undefined {
  const own = values?.filter((value) => kindOf(value) & kinds);
  const isSafe = own?.every((value) =>
    typeof value === 'string' ? isDocSafe(value) : Math.abs(Number(value)) < 2 ** 53,
  );
  return own && isSafe && own.length <= MAX_LITERALS ? own.map(literal) : undefined;
}

function numberTypes(type: ValueType, ints: readonly Code[]): readonly Code[] {
  if (!(type.kinds & NUMBER)) return [];
  return type.keepsNumbers ? [code`int`, code`float`] : type.kinds & FRACTION ? [code`float`] : ints;
}

function isFilteredToAnything({ conversions }: ValueType): boolean {
  return transformerOf(filtersOf(conversions))?.result.opaque === 'mixed';
}

/** The classes that scalars turn into, and `array` for a filter that gives one. */
function convertedTypes({ conversions }: ValueType, array: Code, scope: ClassScope): Part[] {
  return flatMapped(conversions.codecs, (codec) => codecTypes(codec, array, scope));
}

export function nativeUnion(whole: ValueType, scope: ClassScope, style: TypeStyle = {}): Union {
  if (whole.byCase) return unionOfAll(whole.byCase.cases.map(({ type }) => nativeUnion(type, scope, style)));
  const type = unconverted(whole);
  const { kinds, objects } = type;
  const union = unionOfParts(
    [
      ...convertedTypes(whole, ARRAY_MEMBER.name, scope),
      ...objects.map(({ shape }) =>
        shape.is === 'class' ? classMember(shape.node, scope, style.isLateBound) : ARRAY_MEMBER,
      ),
      (kinds & ARRAY) !== 0 && ARRAY_MEMBER,
      (kinds & STRING) !== 0 && code`string`,
      ...numberTypes(type, [code`int`]),
      (kinds & BOOLEAN) !== 0 && code`bool`,
    ],
    (kinds & NULL) !== 0 || style.orNull === true,
  );
  // PHP 8.1 has no type for null alone.
  return kinds === ANY || union.members.length === 0 || isFilteredToAnything(whole) ? MIXED : union;
}

function listType({ prefix, rest, minItems }: ListShape, scope: ClassScope, depth: number): Code {
  const inner = (node: SchemaNode | undefined): Code => docType(typeOf(node), scope, {}, depth + 1);
  if (prefix.length === 0) return code`list<${inner(rest)}>`;
  const entries = prefix.map((node, index) => code`${index}${index >= minItems && code`?`}: ${inner(node)}`);
  return code`list{${join([...entries, typeOf(rest).kinds !== 0 && code`...<${inner(rest)}>`], ', ')}}`;
}

export function shapeType(shape: ListShape | MapShape, scope: ClassScope, depth = 0): Code {
  if (shape.is === 'list') return listType(shape, scope, depth);
  return code`array<array-key, ${docType(typeOfMembers(shape.cases), scope, {}, depth + 1)}>`;
}

function stringTypes(type: ValueType): readonly Code[] {
  return type.kinds & STRING ? (literalsOf(type, STRING) ?? [code`string`]) : [];
}

export function docUnion(whole: ValueType, scope: ClassScope, style: TypeStyle, depth: number): Union {
  if (whole.kinds === 0) return NEVER_TYPE;
  if (isFilteredToAnything(whole)) return MIXED;
  if (whole.byCase) return unionOfAll(whole.byCase.cases.map(({ type }) => docUnion(type, scope, style, depth)));
  const type = unconverted(whole);
  const shapes = [...type.objects, ...type.lists].map(({ shape }) => shape);
  const arrays = shapes.filter(({ is }) => is !== 'class').length;
  if (isMixed(type) || (arrays > 0 && depth + (arrays > 1 ? 2 : 0) >= MAX_DEPTH)) return MIXED;
  const compound = shapes.map((shape) =>
    shape.is === 'class' ? classMember(shape.node, scope, style.isLateBound) : shapeType(shape, scope, depth),
  );
  return unionOfParts(
    [
      ...convertedTypes(whole, code`array<mixed>`, scope),
      ...compound,
      ...stringTypes(type),
      ...numberTypes(type, literalsOf(type, INTEGER) ?? [code`int`]),
      (type.kinds & BOOLEAN) !== 0 && code`bool`,
    ],
    (type.kinds & NULL) !== 0 || style.orNull === true,
  );
}

export function docType(type: ValueType, scope: ClassScope, style: TypeStyle = {}, depth = 0): Code {
  return printUnion(docUnion(type, scope, style, depth), scope);
}

/** The doc type, unless it says no more than the native one. */
function spellPrecise(type: ValueType, scope: ClassScope, style: TypeStyle = {}): Code | undefined {
  if (isPlainModel(type)) return undefined;
  const doc = docType(type, scope, style);
  return isSameCode(doc, printUnion(nativeUnion(type, scope, style), scope)) ? undefined : doc;
}

/** Whether a decoded list is already what its getter gives: it holds no object and no number, at any depth. */
export function readsAsIs(shape: Shape, depth = 0): boolean {
  const isPlain = ({ kinds, conversions, byCase, lists }: ValueType): boolean =>
    !(kinds & (OBJECT | NUMBER)) &&
    !byCase &&
    conversions === UNCONVERTED &&
    lists.length < 2 &&
    lists.every((list) => readsAsIs(list.shape, depth + 1));
  return shape.is === 'list' && depth < MAX_DEPTH && innerTypes(shape).every(isPlain);
}

/** The type of a valid value as `json_decode` gives it, as far as reading it needs to know. */
function spellRaw(type: ValueType, scope: ClassScope): Code {
  if (isMixed(type) || type.kinds === 0) return code`mixed`;
  const [list, otherList] = type.lists;
  const ints = type.kinds & FRACTION ? undefined : literalsOf(type, INTEGER);
  const parts = [
    (type.kinds & OBJECT) !== 0 && code`\stdClass`,
    list && (!otherList && readsAsIs(list.shape) ? shapeType(list.shape, scope) : code`list<mixed>`),
    ...(type.kinds & NUMBER ? [...(ints ?? [code`int`]), code`float`] : []),
    ...stringTypes(type),
    (type.kinds & BOOLEAN) !== 0 && code`bool`,
  ];
  return printUnion(unionOfParts(parts, (type.kinds & NULL) !== 0), scope);
}

/** Each type is asked for many times. Most are the same few scalars, and any other is spelt once for each class. */
function cached<T>(
  spell: (type: ValueType, scope: ClassScope, style: TypeStyle) => T,
): (type: ValueType, scope: ClassScope, style?: TypeStyle) => T {
  const common = new Map<unknown, T>();
  let last: { scope: ClassScope; plain: Map<unknown, T>; orNull: Map<unknown, T> } | undefined;
  return (type, scope, style = {}) => {
    if (isPlainScalar(type))
      return getOrCreate(common, type.kinds * 2 + Number(style.orNull === true), () => spell(type, scope, style));
    if (style.isLateBound || scope.isCompanion) return spell(type, scope, style);
    if (last?.scope !== scope) last = { scope, plain: new Map(), orNull: new Map() };
    return getOrCreate(style.orNull ? last.orNull : last.plain, type, () => spell(type, scope, style));
  };
}

export const rawType = cached(spellRaw);
export const nativeType = cached((type, scope, style) => printNative(nativeUnion(type, scope, style), scope));
export const preciseType = cached(spellPrecise);
