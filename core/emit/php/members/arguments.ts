import { ARRAY, NONE, OBJECT } from '../../../ir/kinds.ts';
import { classesIn, transformationsIn, type ValueType } from '../../../model/types/value-type.ts';
import { type Code, code, type Piece } from '../../syntax/code.ts';
import { THEN } from '../../syntax/expression.ts';
import type { ClassScope, ModelScope } from '../class-scope.ts';
import { nativeType, preciseType } from '../types/doc-types.ts';
import { eitherTyped, printTyped, type Typed, wideType } from '../types/input-types.ts';
import { MIXED } from '../types/union.ts';
import type { Field } from './fields.ts';
import { resultsAsData, turnsResultsBack } from './results-as-data.ts';

export const FILE_REMARK = code`Bytes, a stream or a file.`;

/** The parameter through which a caller gives a member its value. */
export interface ValueParameter {
  readonly declaration: Code;
  readonly tag: Piece;
  /** What goes into the data. */
  readonly value: Code;
}

/** A member that a caller can set, which need be no declared property. */
export type Settable = Pick<Field, 'type' | 'parameter' | 'upload' | 'skipsNull'>;

/** An array that can only stand for an object is one, whatever its keys are. `value` is made from `given`. */
function withMapAsObject({ kinds, objects }: ValueType, given: Code, value: Code, mayBeOther: boolean): Code {
  if (kinds & ARRAY || !objects.some(({ shape }) => shape.is === 'map')) return value;
  const isOnlyMap = kinds === OBJECT && !mayBeOther && objects.every(({ shape }) => shape.is === 'map');
  return isOnlyMap ? code`(object) ${value}` : code`\is_array(${given}) ${THEN} (object) ${value} : ${given}`;
}

/** What goes into the data for an argument of the getter's type. */
export function asInput(type: ValueType, given: Code, scope: ClassScope, mayBeOther = false): Code {
  const value = resultsAsData(type, given, mayBeOther ? 'optional' : 'typed', scope);
  return withMapAsObject(type, given, value, mayBeOther);
}

/** A wide parameter for the filter `dateTime` takes a date of any class for its result. */
export function withFittingDates(type: ValueType, value: Code, scope: ModelScope): Code {
  const hasDateFilter = transformationsIn(type).some(({ filter }) => !filter.definition);
  // The array of a nested model may have dates that are no results.
  if (!hasDateFilter || classesIn(type).length > 0 || turnsResultsBack(type)) return value;
  return code`${scope.runtimeMethod('Filter\\BuiltIn::asDateTimes')}(${value})`;
}

/** The type of a parameter that takes what the constructor does. PHP has no native type for a stream. */
export function wideTypeOf({ type, upload, skipsNull }: Settable, orNull: boolean, scope: ModelScope): Typed {
  return upload ? { native: MIXED, doc: MIXED } : eitherTyped([wideType(type, scope)], [], orNull || skipsNull);
}

/** `mayBeOther` says that the type has more than the member's values, as null for an argument that is left out. */
export function wideParameter(member: Settable, typed: Typed, mayBeOther: boolean, scope: ModelScope): ValueParameter {
  const { type, parameter, upload, skipsNull } = member;
  const { native, doc } = printTyped(typed, scope);
  const isLoose = mayBeOther || skipsNull || upload !== undefined || type.conversions.replaced !== NONE;
  const value = withFittingDates(type, resultsAsData(type, parameter, isLoose ? 'loose' : 'wide', scope), scope);
  return {
    declaration: code`${native} ${parameter}`,
    tag: upload ? code`@param mixed ${parameter} ${FILE_REMARK}` : doc && code`@param ${doc} ${parameter}`,
    value: withMapAsObject(type, parameter, value, isLoose),
  };
}

/** The parameter of a method that must be given a value. Unless it `isWide`, it takes what the getter gives. */
export function valueParameter(member: Settable, isWide: boolean, scope: ModelScope): ValueParameter {
  if (isWide) return wideParameter(member, wideTypeOf(member, false, scope), false, scope);
  const { type, parameter } = member;
  const doc = preciseType(type, scope);
  return {
    declaration: code`${nativeType(type, scope)} ${parameter}`,
    tag: doc && code`@param ${doc} ${parameter}`,
    value: asInput(type, parameter, scope),
  };
}
