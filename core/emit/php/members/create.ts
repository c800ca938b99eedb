import { NULL } from '../../../ir/kinds.ts';
import { createOrderOf, isRequiredArgument } from '../../../model/declarations/api.ts';
import { unconverted } from '../../../model/types/value-type.ts';
import { type Code, code, lines, type Piece, paragraphs } from '../../syntax/code.ts';
import { stackedDocBlock } from '../../syntax/comments.ts';
import type { ModelScope } from '../class-scope.ts';
import { literal } from '../syntax/escape.ts';
import { method } from '../syntax/method.ts';
import { nativeType, nativeUnion, preciseType } from '../types/doc-types.ts';
import { MIXED, printNative, unionOfParts } from '../types/union.ts';
import { asInput, paramTag } from './accessors.ts';
import type { Field } from './fields.ts';

interface Argument {
  readonly parameter: Code;
  readonly tag: Piece;
  /** What goes into the data. A null that is the parameter's default is left out of it. */
  readonly value: Code;
}

/** PHP has no native type for a stream. */
function fileArgument({ parameter, isRequired }: Field): Argument {
  return {
    parameter: code`mixed ${parameter}${!isRequired && code` = null`}`,
    tag: code`@param mixed ${parameter} Bytes, a stream or a file.`,
    value: parameter,
  };
}

/** Only where null is a value does it take a marker to leave an argument out. */
function argumentFor(field: Field, scope: ModelScope): Argument {
  const { type, parameter } = field;
  const filled = scope.declaration.filledTags.get(field.key);
  const isRequired = isRequiredArgument(field, scope.declaration);
  const takesNull = (unconverted(type).kinds & NULL) !== 0;
  const takesFiles = field.upload?.isTyped === true;
  if (takesFiles && (isRequired || !takesNull)) return fileArgument(field);
  const value = asInput(type, parameter, scope, !isRequired);
  if (isRequired) {
    return {
      parameter: code`${nativeType(type, scope)} ${parameter}`,
      tag: paramTag(type, parameter, scope),
      value,
    };
  }
  if (filled !== undefined || !takesNull) {
    return {
      parameter: code`${nativeType(type, scope, { orNull: true })} ${parameter} = null`,
      tag: paramTag(type, parameter, scope, { orNull: true }),
      value:
        filled === undefined ? value : code`${value === parameter ? value : code`(${value})`} ?? ${literal(filled)}`,
    };
  }
  const absent = scope.runtime('Absent');
  const native = takesFiles ? MIXED : nativeUnion(type, scope);
  const doc = !takesFiles && preciseType(type, scope);
  return {
    parameter: code`${printNative(native === MIXED ? native : unionOfParts([...native.members, absent], true), scope)} ${parameter} = ${absent}::Value`,
    tag: doc && code`@param ${doc}|${absent} ${parameter}`,
    value,
  };
}

/** The named constructor. */
export function createMethod(fields: readonly Field[], scope: ModelScope): Code {
  const all = fields.map((field) => ({ field, ...argumentFor(field, scope) }));
  const byKey = new Map(all.map((argument) => [argument.field.key, argument]));
  const ordered = createOrderOf(scope.declaration).flatMap((key) => byKey.get(key) ?? []);
  return method({
    doc: stackedDocBlock(lines(ordered.map(({ tag }) => tag))),
    head: code`public static function create`,
    parameters: ordered.map(({ parameter }) => parameter),
    isStacked: true,
    returns: code`static`,
    body: paragraphs([
      lines(all.map(({ field, value }) => value !== field.parameter && code`${field.parameter} = ${value};`)),
      code`return self::fromArguments(\get_defined_vars());`,
    ]),
  });
}
