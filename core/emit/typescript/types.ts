import { ANY, BOOLEAN, kindOf, NULL, NUMBER, STRING } from '../../ir/kinds.ts';
import type { Property } from '../../model/properties.ts';
import { enumsOf } from '../../model/types/codecs.ts';
import { enumerationOf } from '../../model/types/enums.ts';
import type { Shape } from '../../model/types/shapes.ts';
import {
  classesIn,
  conversionsIn,
  innerTypes,
  typeOf,
  unconverted,
  type ValueType,
} from '../../model/types/value-type.ts';
import { uniqueBy } from '../../support/collections.ts';
import { type Code, code, isSameCode, join, type Piece, textOf } from '../syntax/code.ts';
import { changesValue, codecTypes } from './codecs.ts';
import type { ModuleScope } from './module-scope.ts';
import { literal } from './syntax/escape.ts';

/** Plain JSON, what a getter gives, or what a caller may pass. */
export type View = 'data' | 'getter' | 'input';

const MAX_LITERALS = 500;
const MAX_DEPTH = 5;

/** Whether a getter gives the data as it is. */
export function readsAsIs(type: ValueType): boolean {
  return classesIn(type).length === 0 && !conversionsIn(type).some(({ codecs }) => codecs.some(changesValue));
}

/** One member of a union. */
export interface UnionMember {
  readonly name: Code;
  /** It needs parentheses before `[]` or `?`. */
  readonly isCompound?: boolean;
}

const UNKNOWN = code`unknown`;
const UNKNOWN_TYPE: readonly UnionMember[] = [{ name: UNKNOWN }];

function printed(members: readonly UnionMember[]): Code {
  return members.length === 0
    ? code`never`
    : join(
        members.map(({ name }) => name),
        ' | ',
      );
}

function grouped(members: readonly UnionMember[]): Code {
  return members.length > 1 || members[0]?.isCompound ? code`(${printed(members)})` : printed(members);
}

function distinct(parts: readonly (UnionMember | Piece)[]): UnionMember[] {
  const members = parts.flatMap((part) => (typeof part !== 'object' ? [] : 'name' in part ? part : { name: part }));
  return uniqueBy(members, ({ name }) => textOf(name));
}

function shapeType(shape: Shape, view: View, scope: ModuleScope, depth: number): (UnionMember | Piece)[] {
  if (shape.is === 'class') {
    return [
      view !== 'data' && scope.exportOf(shape.node, '%', true),
      view !== 'getter' && scope.exportOf(shape.node, view === 'data' ? '%Data' : '%Input'),
    ];
  }
  const inner = innerTypes(shape).map((type) => membersOf(type, view, scope, depth));
  const last = inner.at(-1) ?? UNKNOWN_TYPE;
  const compound = (name: Code): UnionMember[] => [{ name, isCompound: true }];
  if (shape.is === 'map') return compound(code`{ readonly [key: string]: ${printed(last)} }`);
  if (shape.prefix.length === 0) return compound(code`readonly ${grouped(last)}[]`);
  const entries = inner
    .slice(0, -1)
    .map((type, index) => (index < shape.minItems ? printed(type) : code`${grouped(type)}?`));
  return compound(
    code`readonly [${join([...entries, typeOf(shape.rest).kinds !== 0 && code`...${grouped(last)}[]`], ', ')}]`,
  );
}

function membersOf(whole: ValueType, view: View, scope: ModuleScope, depth: number): readonly UnionMember[] {
  if (whole.byCase && (view === 'getter' || (view === 'input' && whole.byCase.asks !== 'key'))) {
    return distinct(whole.byCase.cases.flatMap(({ type }) => membersOf(type, view, scope, depth)));
  }
  const enums = enumsOf(whole.conversions);
  const isRead = view === 'getter' && enums.length === 0;
  const type = isRead ? unconverted(whole) : whole;
  const shapes = [...type.objects, ...type.lists].map(({ shape }) => shape);
  const nested = shapes.filter(({ is }) => is !== 'class').length;
  const isOpen = whole.kinds === ANY && readsAsIs(whole);
  if (isOpen || (nested > 0 && depth >= MAX_DEPTH)) return UNKNOWN_TYPE;
  // An enum stands for its values, unless the type has only some of them.
  const allowed = new Set(whole.values);
  const names = enums.map((node) => {
    const { cases } = enumerationOf(node);
    const fits = view !== 'data' && cases.every(({ value }) => allowed.has(value));
    return { name: scope.exportOf(node, '%', true), values: fits ? cases.map(({ value }) => value) : [], fits };
  });
  const named = new Set(names.flatMap(({ values }) => values));
  const scalar = (kinds: number, name: Code): Piece[] => {
    const listed = type.values?.filter((value) => kindOf(value) & kinds && !named.has(value));
    return !(type.kinds & kinds) ? [] : listed && listed.length <= MAX_LITERALS ? listed.map(literal) : [name];
  };
  const parts = [
    ...shapes.flatMap((shape) => shapeType(shape, view, scope, depth + (nested > 1 ? 2 : 1))),
    ...names.map(({ name, fits }) => fits && name),
    ...whole.conversions.codecs.flatMap((codec) =>
      view === 'data' ? [] : codecTypes(codec, isRead ? 'getter' : 'input', scope),
    ),
    ...[
      scalar(STRING, code`string`),
      scalar(NUMBER, code`number`),
      scalar(BOOLEAN, code`boolean`),
      scalar(NULL, code`null`),
    ].flat(),
  ];
  return distinct(parts);
}

export function typeFor(type: ValueType, view: View, scope: ModuleScope): Code {
  return printed(membersOf(type, view, scope, 0));
}

/** A value of the type `unknown` as one of this type. */
export function cast(value: Code, type: Code): Code {
  return isSameCode(type, UNKNOWN) ? value : code`${value} as ${type}`;
}

export function orUndefined(type: Code, mayBeUndefined: boolean): Code {
  return mayBeUndefined && !isSameCode(type, UNKNOWN) ? code`${type} | undefined` : type;
}

/** A binary property holds files as they were given. */
export function propertyType(
  { type, upload }: Pick<Property, 'type' | 'upload'>,
  view: View,
  scope: ModuleScope,
): Code {
  if (!upload || !(view === 'input' || upload.isTyped)) return typeFor(type, view, scope);
  const bytes = scope.runtimeType('Bytes');
  return join(
    [
      typeFor(type, view, scope),
      (type.kinds & STRING) !== 0 && bytes,
      type.lists.length > 0 && code`readonly (string | ${bytes})[]`,
    ],
    ' | ',
  );
}
