import type { Tag } from '../../../ir/tag-sets.ts';
import { groupBy } from '../../../support/collections.ts';
import { fitsInt64 } from '../../../support/decimal.ts';
import type { Code, Piece } from '../../syntax/code.ts';
import { code, fits, join, lines, textOf, uses } from '../../syntax/code.ts';
import type { Condition } from '../../syntax/expression.ts';
import { print, THEN, ternary } from '../../syntax/expression.ts';
import { block, switchOn } from '../../syntax/statements.ts';
import { literal, number, string } from './escape.ts';

export function matchExpression(subject: Code, arms: readonly (readonly [Code, Code])[]): Code {
  return code`
    match (${subject}) {
        ${lines(arms.map(([when, then]) => code`${when} => ${then},`))}
    }`;
}

/** The value of the first arm that holds. */
export function select(arms: readonly (readonly [Condition, Code])[], otherwise: Code): Code {
  const [first, second] = arms;
  if (!first) return otherwise;
  const isSimple = (part: Code): boolean => !uses(part, THEN) && fits(part, Infinity);
  if (!second && isSimple(first[1]) && isSimple(otherwise)) return ternary(first[0], first[1], otherwise);
  return matchExpression(code`true`, [
    ...arms.map(([when, then]) => [print(when), then] as const),
    [code`default`, otherwise],
  ]);
}

export function labelList(tags: readonly Tag[]): Code {
  const flat = join(tags.map(literal), ', ');
  return fits(flat, 80) ? flat : join(tags.map(literal), ',\n');
}

export function forEach(collection: Code, key: Code | undefined, element: Code, body: Code): Code {
  return block(code`foreach (${collection} as ${key && code`${key} => `}${element})`, body);
}

/** A key that looks like a number would make `switch` compare loosely. */
export function switchOnKey(bodies: readonly (readonly [string, Code])[], otherwise?: Piece): Code {
  const prefix = bodies.some(([key]) => /^\s*[+-]?\.?\d/.test(key) && /^[\s\d.e+-]+$/i.test(key)) ? ':' : '';
  return switchOn(
    prefix ? code`':' . $key` : code`$key`,
    bodies.map(([key, body]) => [string(prefix + key), body]),
    otherwise,
  );
}

/** As a PHP array holds it, which makes an int of `'1'`. */
function arrayKey(key: string): Code {
  return /^(?:0|-?[1-9]\d*)$/.test(key) && fitsInt64(BigInt(key)) ? number(BigInt(key)) : string(key);
}

const ARM_WIDTH = 104;

/** Git merges additions to separate arms more easily, so keys share one only where that spares much reading. */
const MIN_KEYS = 12;
const MIN_SHARING_KEYS = 3;

function arm(label: Code, value: Code, breaksAfterLabel: boolean): Code {
  const inLine = code`${label} => ${value},`;
  if (!breaksAfterLabel || fits(inLine, ARM_WIDTH)) return inLine;
  return code`
    ${label} =>
        ${value},`;
}

/** Each key has a line of its own, so that adding one changes no other. */
function sharedArm(keys: readonly string[], value: Code): Code {
  return code`
    ${lines(keys.map((key) => code`${arrayKey(key)},`))}
        => ${value},`;
}

function matchOnKey(arms: readonly Piece[]): Code {
  return code`
    match ($key) {
        ${lines(arms)}
    }`;
}

/** The value for `$key`. Many keys with the same value share an arm. */
export function matchKeys(arms: readonly (readonly [string, Code])[], otherwise = code`true`): Code {
  const keysByValue = groupBy(arms, ([, value]) => textOf(value));
  const printed = arms.map(([key, value]) => {
    const keys = keysByValue.get(textOf(value)) ?? [];
    if (arms.length < MIN_KEYS || keys.length < MIN_SHARING_KEYS) return arm(arrayKey(key), value, true);
    return (
      keys[0]?.[0] === key &&
      sharedArm(
        keys.map(([own]) => own),
        value,
      )
    );
  });
  return matchOnKey([...printed, arm(code`default`, otherwise, true)]);
}

/** A statement that evaluates the expression for `$key`. */
export function actOnKey(arms: readonly (readonly [string, Code])[], otherwise: Code): Code {
  const printed = arms.map(([key, action]) => arm(arrayKey(key), action, false));
  return code`${matchOnKey([...printed, arm(code`default`, otherwise, true)])};`;
}
