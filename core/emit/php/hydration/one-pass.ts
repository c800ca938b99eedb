import { ANY, ARRAY, covers, FRACTION, INTEGER, NONE, NULL, NUMBER, OBJECT, SCALAR } from '../../../ir/kinds.ts';
import type { Predicate } from '../../../ir/plan.ts';
import { ALWAYS } from '../../../ir/predicates.ts';
import type { CheckedValue } from '../../../model/one-pass/checked-value.ts';
import { UNCONVERTED } from '../../../model/types/codecs.ts';
import type { ValueType } from '../../../model/types/value-type.ts';
import type { Code } from '../../syntax/code.ts';
import { code, tracked } from '../../syntax/code.ts';
import type { Condition } from '../../syntax/expression.ts';
import { and, atom, TRUE } from '../../syntax/expression.ts';
import { conditionFor } from '../../validation/conditions.ts';
import type { ClassScope } from '../class-scope.ts';
import { isMixed, literalsOf } from '../types/doc-types.ts';

export const TRUST = tracked(code`$isTrusted`);
export const IS_TRUSTED = atom(TRUST);

export function giveUp(scope: ClassScope): Code {
  return code`${scope.runtimeMethod('Model\\OnePass::giveUp')}()`;
}

/** It always holds. After the pass, the text is then scanned for numbers that are too large. */
export function isSkipped(value: Code, scope: ClassScope): Condition {
  return atom(code`${scope.runtimeMethod('Model\\OnePass::skip')}(${value})`);
}

/** Where a value is stored. */
export interface Slot {
  /** PHP checks it against the native type of the value. */
  readonly isTyped: boolean;
  /** It takes null even if the value cannot be that. */
  readonly takesNull: boolean;
}

/** Whether reading gives up on a number that is too large, and on a fraction in place of an integer. */
export function readsNumbersStrictly(type: ValueType): boolean {
  if (isMixed(type)) return true;
  return (
    type.conversions === UNCONVERTED &&
    !type.keepsNumbers &&
    (type.kinds & FRACTION ? true : !literalsOf(type, INTEGER))
  );
}

/** Whether reading the value and storing it ends in an error for each kind that the type does not have, apart from null. */
function isRefusedByTypes(type: ValueType, { object, list }: CheckedValue, { isTyped }: Slot): boolean {
  const kinds = type.kinds & ~NULL;
  if (kinds === OBJECT || kinds === ARRAY) return (object ?? list) !== undefined;
  const isPlain = kinds !== NONE && covers(SCALAR, kinds) && type.conversions === UNCONVERTED;
  return isTyped && isPlain && (!(kinds & NUMBER) || readsNumbersStrictly(type));
}

/** These fail for a value of another kind too, if only with the TypeError of a function for strings. */
function refusesOtherKinds({ is }: Predicate): boolean {
  return is === 'among' || is === 'format' || is === 'match';
}

/** What the types of PHP leave to ask about a value. */
export function conditionBeforeReading(
  type: ValueType,
  checked: CheckedValue,
  value: Code,
  slot: Slot,
  scope: ClassScope,
): Condition {
  const { condition, ofRightKind, hidesNumbers } = checked;
  const isImplied = ofRightKind === ALWAYS ? isRefusedByTypes(type, checked, slot) : refusesOtherKinds(ofRightKind);
  const subject = { value, known: ANY, label: type.node ? scope.label(type.node) : '' };
  const hasOwnNumber = (type.kinds & NUMBER) !== 0 && !type.values && !readsNumbersStrictly(type);
  return and(
    conditionFor(isImplied ? ofRightKind : condition, subject, scope),
    hidesNumbers || hasOwnNumber ? isSkipped(value, scope) : TRUE,
  );
}
