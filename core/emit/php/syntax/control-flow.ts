import type { Tag } from '../../../ir/tag-sets.ts';
import { fitsInt64 } from '../../../support/decimal.ts';
import type { Code, Piece } from '../../syntax/code.ts';
import { code, fits, join, lines, uses } from '../../syntax/code.ts';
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

/** The value for `$key`. Each key has its own arm, since git cannot merge additions to a shared one. */
export function matchKeys(arms: readonly (readonly [string, Code])[], otherwise = code`true`): Code {
  const arm = (label: Code, value: Code): Code => {
    const inLine = code`${label} => ${value},`;
    return fits(inLine, ARM_WIDTH)
      ? inLine
      : code`
      ${label} =>
          ${value},`;
  };
  return code`
    match ($key) {
        ${lines(arms.map(([key, value]) => arm(arrayKey(key), value)))}
        ${arm(code`default`, otherwise)}
    }`;
}
