import { ARRAY, covers, FRACTION, NULL, NUMBER, OBJECT, SCALAR, STRING } from '../../../ir/kinds.ts';
import { UNCONVERTED } from '../../../model/types/codecs.ts';
import type { ValueType } from '../../../model/types/value-type.ts';
import type { Code } from '../../syntax/code.ts';
import { code, join, lines, textOf, tracked, uses } from '../../syntax/code.ts';
import { docBlock } from '../../syntax/comments.ts';
import { comparison, or, parenthesized, THEN, TRUE, ternary } from '../../syntax/expression.ts';
import type { ClassScope } from '../class-scope.ts';
import { method } from '../syntax/method.ts';
import { nativeType, preciseType, readsAsIs } from '../types/doc-types.ts';
import type { Slot } from './one-pass.ts';
import { conditionBeforeReading, giveUp, IS_TRUSTED, TRUST } from './one-pass.ts';
import type { PhpReading } from './readers.ts';
import { declareRaw, read, takesAnyValue } from './readers.ts';

/** PHPStan takes it for whichever of these types is needed. PHP itself checks it where it is stored or passed on. */
export const ANY_DATA = code`/** @phpstan-var __benevolent<scalar|list<mixed>|\stdClass|null> $value */`;

const OWNER_PARAMETER = tracked(code`$data`);

/** Whether reading needs no choice between compound values and others, beyond that for null. */
function isOneExpression(type: ValueType): boolean {
  const kinds = type.kinds & ~NULL;
  const isOneType = [OBJECT, ARRAY, STRING, NUMBER].some((group) => covers(group, kinds));
  return isOneType || (covers(SCALAR, kinds) && type.conversions === UNCONVERTED);
}

/** Reads a value in a method of its own, which says what the value can be. */
export function readInMethod(
  type: ValueType,
  { value: given, context, checked, label = 'Member' }: PhpReading,
  scope: ClassScope,
): Code {
  const value = code`$value`;
  const owner = context?.known === OBJECT && !type.node ? { ...context, value: OWNER_PARAMETER } : undefined;
  const reading = read(type, { value, checked, ...(owner && { context: owner }) }, scope);
  const doc = preciseType(type, scope);
  const hasOwner = uses(reading, OWNER_PARAMETER);
  const trust = uses(reading, TRUST) && TRUST;
  const write = (name: Code): Code =>
    method({
      doc: docBlock(doc && code`@return ${doc}`),
      head: code`private static function ${name}`,
      parameters: [
        code`mixed $value`,
        ...(hasOwner ? [code`\stdClass $data`] : []),
        ...(trust ? [code`bool ${trust}`] : []),
      ],
      returns: nativeType(type, scope),
      body: lines([declareRaw(type, value, scope), code`return ${reading};`]),
    });
  const key = textOf(lines([doc, nativeType(type, scope), reading]));
  const helper = scope.helper('convert', key, () => (type.node && scope.label(type.node)) || label, write);
  return code`${helper}(${join([given, hasOwner && context?.value, trust], ', ')})`;
}

function staysAsItIs({ kinds, conversions, lists }: ValueType): boolean {
  return (
    !(kinds & (OBJECT | NUMBER)) &&
    conversions === UNCONVERTED &&
    lists.length === 1 &&
    lists.every(({ shape }) => readsAsIs(shape))
  );
}

function readAnyKind(type: ValueType, reading: PhpReading, scope: ClassScope): Code {
  const { value } = reading;
  if (takesAnyValue(type)) return read(type, reading, scope);
  if (!isOneExpression(type)) return staysAsItIs(type) ? value : readInMethod(type, reading, scope);
  const passesNull = type.conversions === UNCONVERTED && !(type.kinds & (OBJECT | ARRAY | FRACTION));
  if (!(type.kinds & NULL) || passesNull) return read(type, reading, scope);
  const other = read(type, { ...reading, known: type.kinds & ~NULL }, scope);
  return other === value ? value : ternary(comparison(value, '===', code`null`), code`null`, operand(other));
}

function operand(expression: Code): Code {
  return uses(expression, THEN) ? parenthesized(expression) : expression;
}

/** The expression that reads a member or an item in a loop. With `checked`, it gives up unless the value is valid. */
export function readMember(type: ValueType, reading: PhpReading, slot: Slot, scope: ClassScope): Code {
  const { value, checked } = reading;
  const result = readAnyKind(type, reading, scope);
  if (!checked) return result;
  const condition = conditionBeforeReading(type, checked, value, slot, scope);
  if (condition !== TRUE) return ternary(or(IS_TRUSTED, condition), operand(result), giveUp(scope));
  const mayStoreNull = slot.takesNull && !(type.kinds & NULL) && (result === value || uses(result, THEN));
  return mayStoreNull && covers(SCALAR, type.kinds) ? code`${operand(result)} ?? ${giveUp(scope)}` : result;
}
