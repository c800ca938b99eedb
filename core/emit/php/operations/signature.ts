import { OBJECT } from '../../../ir/kinds.ts';
import { variableFor } from '../../../model/naming/member-names.ts';
import type { Argument, BodyArgument, BodyTypes, OperationDeclaration } from '../../../model/operations/declare.ts';
import { argumentOrderOf } from '../../../model/operations/declare.ts';
import type { Code, Piece } from '../../syntax/code.ts';
import { code } from '../../syntax/code.ts';
import type { ClassScope } from '../class-scope.ts';
import { variable } from '../syntax/escape.ts';
import type { Typed } from '../types/input-types.ts';
import { eitherTyped, inputType, outputType, printTyped } from '../types/input-types.ts';
import { classMember, MIXED } from '../types/union.ts';

/** A parameter of the constructor of an operation, and of the client's method for it. */
export interface CallParameter {
  readonly name: Code;
  readonly declaration: Code;
  readonly tag: Piece;
}

function parameterOf(name: Code, type: Typed, fallback: Piece, scope: ClassScope, remark?: Code): CallParameter {
  const { native, doc } = printTyped(type, scope);
  return {
    name,
    declaration: code`${native} ${name}${fallback && code` = ${fallback}`}`,
    tag: (doc ?? remark) && code`@param ${doc ?? native} ${name}${remark && code` ${remark}`}`,
  };
}

export function argumentVariable({ accessor }: Argument): Code {
  return variable(variableFor(accessor));
}

/** Only where null is a value does it take a marker to leave an argument out. */
function argumentParameter(argument: Argument, scope: ClassScope): CallParameter {
  const { property, takesNull } = argument;
  const absent = !property.isRequired && takesNull && scope.runtime('Absent');
  const type = eitherTyped([inputType(property.type, scope)], [absent], !property.isRequired);
  const fallback = !property.isRequired && (absent ? code`${absent}::Value` : code`null`);
  return parameterOf(argumentVariable(argument), type, fallback, scope);
}

function bodyParameter(
  { values, counterparts, hasText, hasBytes, mayBeAbsent }: BodyArgument,
  scope: ClassScope,
): CallParameter {
  const fallback = mayBeAbsent && code`null`;
  // PHP has no native type for a stream.
  if (hasBytes || hasText) {
    const remark = code`${values.length > 0 && code`A model or its data. Or: `}${hasBytes ? code`Bytes` : code`A text`}, a stream or a file.`;
    return parameterOf(code`$body`, { native: MIXED, doc: MIXED }, fallback, scope, remark);
  }
  const further = [
    ...counterparts.map((node) => classMember(node, scope)),
    values.some(({ kinds }) => kinds & OBJECT) && code`\stdClass`,
  ];
  const type = eitherTyped(
    values.map((value) => inputType(value, scope)),
    further,
    mayBeAbsent,
  );
  return parameterOf(code`$body`, type, fallback, scope);
}

export function callParameters(operation: OperationDeclaration, scope: ClassScope): CallParameter[] {
  return argumentOrderOf(operation).flatMap((argument) => {
    if (argument === 'body') return operation.body ? bodyParameter(operation.body, scope) : [];
    if (argument !== 'contentType') return argumentParameter(argument, scope);
    return parameterOf(code`$contentType`, eitherTyped([], [code`string`], true), code`null`, scope);
  });
}

/** `bytes` is the type that a body which is no text has there. */
export function bodyType({ values, hasText, hasBytes, mayBeAbsent }: BodyTypes, bytes: Code, scope: ClassScope): Typed {
  const types = values.map((value) => outputType(value, scope));
  return eitherTyped(types, [hasText && code`string`, hasBytes && bytes], mayBeAbsent);
}

export function resultType({ result }: OperationDeclaration, scope: ClassScope): Typed {
  return bodyType(result, code`\Psr\Http\Message\StreamInterface`, scope);
}
