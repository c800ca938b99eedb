import {
  ANY,
  ARRAY,
  covers,
  FRACTION,
  INTEGER,
  NONE,
  NULL,
  NUMBER,
  OBJECT,
  SCALAR,
  STRING,
} from '../../../ir/kinds.ts';
import type { Predicate } from '../../../ir/plan.ts';
import { ALWAYS, all, any, isKind, narrow } from '../../../ir/predicates.ts';
import { FITS_64_BITS } from '../../../keywords/format.ts';
import type { CheckedValue } from '../../../model/one-pass/checked-value.ts';
import { UNCONVERTED } from '../../../model/types/codecs.ts';
import type { ValueType } from '../../../model/types/value-type.ts';
import type { Code } from '../../syntax/code.ts';
import { code, tracked } from '../../syntax/code.ts';
import type { Condition } from '../../syntax/expression.ts';
import { and, atom, or, TRUE } from '../../syntax/expression.ts';
import { folded } from '../../syntax/folding.ts';
import { conditionFor } from '../../validation/conditions.ts';
import type { Subject } from '../../validation/syntax.ts';
import type { ClassScope } from '../class-scope.ts';
import { isMixed, literalsOf } from '../types/doc-types.ts';

export const TRUST = tracked(code`$isTrusted`);
export const IS_TRUSTED = atom(TRUST);

export function giveUp(scope: ClassScope): Code {
  return code`${scope.runtimeMethod('Model\\OnePass::giveUp')}()`;
}

/** It always holds. After the pass, the text is then scanned for numbers that are too large. */
export function isSkipped(value: Code, scope: ClassScope): Condition {
  return atom(code`${scope.runtimeMethod('Model\\OnePass::scanLater')}(${value})`);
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
function refusesOtherKinds(predicate: Predicate): boolean {
  return predicate.is === 'among' || predicate.is === 'format' || predicate.is === 'match';
}

/** The condition without a test for a string that its rule makes needless. */
function withoutStringTest(condition: Predicate): Predicate {
  const parts = condition.is === 'any' ? condition.predicates : [condition];
  const last = parts.at(-1);
  const [test, rule, more] = last?.is === 'all' ? last.predicates : [];
  const isNeedless = test?.is === 'kind' && test.kinds === STRING && rule && !more && refusesOtherKinds(rule);
  return isNeedless ? any([...parts.slice(0, -1), rule]) : condition;
}

/** An integer that is written as a float is rare enough to be left to the checks. */
function conditionForInt(condition: Predicate, subject: Subject, scope: ClassScope): Condition {
  const rules = narrow(condition, INTEGER);
  const open = (rules.is === 'all' ? rules.predicates : [rules]).filter((rule) => rule !== FITS_64_BITS);
  const asInt = conditionFor(all(open), { ...subject, known: INTEGER }, scope);
  const asNull = conditionFor(all([isKind(NULL), narrow(condition, NULL)]), subject, scope);
  return or(asNull, and(atom(code`\is_int(${subject.value})`), asInt));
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
  const isImplied = ofRightKind === ALWAYS && isRefusedByTypes(type, checked, slot);
  const subject = { value, known: ANY, label: type.node ? scope.label(type.node) : '' };
  const hasOwnNumber = (type.kinds & NUMBER) !== 0 && !type.values && !readsNumbersStrictly(type);
  const hasIntegerRules = (type.kinds & ~NULL) === INTEGER && ofRightKind !== ALWAYS && !type.values;
  const holds = hasIntegerRules
    ? conditionForInt(condition, subject, scope)
    : conditionFor(isImplied ? ALWAYS : withoutStringTest(condition), subject, scope);
  return folded(and(holds, hidesNumbers || hasOwnNumber ? isSkipped(value, scope) : TRUE));
}
