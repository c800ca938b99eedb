import { NULL } from '../../../ir/kinds.ts';
import { createOrderOf, hasWideParameters, isRequiredArgument } from '../../../model/declarations/api.ts';
import { filterCasesOf } from '../../../model/types/filter-cases.ts';
import { unconverted } from '../../../model/types/value-type.ts';
import { flatMapped } from '../../../support/collections.ts';
import { type Code, code, lines, paragraphs } from '../../syntax/code.ts';
import { stackedDocBlock } from '../../syntax/comments.ts';
import type { ModelScope } from '../class-scope.ts';
import { literal } from '../syntax/escape.ts';
import { method } from '../syntax/method.ts';
import { nativeType, nativeUnion, preciseType } from '../types/doc-types.ts';
import { eitherTyped } from '../types/input-types.ts';
import { MIXED, printNative, unionOfParts } from '../types/union.ts';
import { asInput, FILE_REMARK, type ValueParameter, valueParameter, wideParameter, wideTypeOf } from './arguments.ts';
import type { Field } from './fields.ts';

/** PHP has no native type for a stream. */
function fileArgument({ parameter, isRequired }: Field): ValueParameter {
  return {
    declaration: code`mixed ${parameter}${!isRequired && code` = null`}`,
    tag: code`@param mixed ${parameter} ${FILE_REMARK}`,
    value: parameter,
  };
}

/** A parameter for which null means that the argument is left out. */
function nullableParameter(field: Field, scope: ModelScope): ValueParameter {
  if (hasWideParameters(field, scope.declaration))
    return wideParameter(field, wideTypeOf(field, true, scope), true, scope);
  const { type, parameter } = field;
  const doc = preciseType(type, scope, { orNull: true });
  return {
    declaration: code`${nativeType(type, scope, { orNull: true })} ${parameter}`,
    tag: doc && code`@param ${doc} ${parameter}`,
    value: asInput(type, parameter, scope, true),
  };
}

/** A parameter that also takes the marker for an argument that is left out. */
function markedParameter(field: Field, absent: Code, scope: ModelScope): ValueParameter {
  if (hasWideParameters(field, scope.declaration))
    return wideParameter(field, eitherTyped([wideTypeOf(field, true, scope)], [absent], true), true, scope);
  const { type, parameter } = field;
  const takesFiles = field.upload?.isTyped === true;
  const native = takesFiles ? MIXED : nativeUnion(type, scope);
  const doc = !takesFiles && preciseType(type, scope);
  return {
    declaration: code`${printNative(native === MIXED ? native : unionOfParts([...native.members, absent], true), scope)} ${parameter}`,
    tag: doc && code`@param ${doc}|${absent} ${parameter}`,
    value: asInput(type, parameter, scope, true),
  };
}

/** Only where null is a value does it take a marker to leave an argument out. */
function argumentFor(field: Field, scope: ModelScope): ValueParameter {
  const { type, parameter } = field;
  const filled = scope.declaration.filledTags.get(field.key);
  const isRequired = isRequiredArgument(field, scope.declaration);
  const isWide = hasWideParameters(field, scope.declaration);
  const takesNull = filterCasesOf(type).some((own) => unconverted(own.type).kinds & NULL);
  if (field.upload?.isTyped && !isWide && (isRequired || !takesNull)) return fileArgument(field);
  if (isRequired) return valueParameter(field, isWide, scope);
  if (filled !== undefined || !takesNull) {
    const { declaration, tag, value } = nullableParameter(field, scope);
    return {
      declaration: code`${declaration} = null`,
      tag,
      value:
        filled === undefined ? value : code`${value === parameter ? value : code`(${value})`} ?? ${literal(filled)}`,
    };
  }
  const absent = scope.runtime('Absent');
  const marked = markedParameter(field, absent, scope);
  return { ...marked, declaration: code`${marked.declaration} = ${absent}::Value` };
}

/** The named constructor. */
export function createMethod(fields: readonly Field[], scope: ModelScope): Code {
  const all = fields.map((field) => ({ field, ...argumentFor(field, scope) }));
  const byKey = new Map(all.map((argument) => [argument.field.key, argument]));
  const ordered = flatMapped(createOrderOf(scope.declaration), (key) => byKey.get(key) ?? []);
  return method({
    doc: stackedDocBlock(lines(ordered.map(({ tag }) => tag))),
    head: code`public static function create`,
    parameters: ordered.map(({ declaration }) => declaration),
    isStacked: true,
    returns: code`static`,
    body: paragraphs([
      lines(all.map(({ field, value }) => value !== field.parameter && code`${field.parameter} = ${value};`)),
      code`return self::fromArguments(\get_defined_vars());`,
    ]),
  });
}
