import { flatMapped, sole } from '../../support/collections.ts';
import type { Code } from './code.ts';
import { code, fits, isEmpty, lines, uses } from './code.ts';
import type { Condition } from './expression.ts';
import { and, atom, FALSE, negate, or, parenthesized, print, THEN, TRUE, ternary } from './expression.ts';
import type { Facts } from './folding.ts';
import { folded, withFacts } from './folding.ts';
import { block } from './statements.ts';

/** Statements whose branches are still open to `simplified`. Code is a statement that is printed as it is. */
export type Statement = Code | Branch | readonly Statement[];

export interface Branch {
  readonly condition: Condition;
  readonly then: Statement;
  readonly otherwise: Statement;
}

export const NOTHING: Statement = [];

/** Ends a check with "invalid", or with a report "stop here". */
export const STOP = code`return false;`;

export function branch(condition: Condition, then: Statement, otherwise: Statement = NOTHING): Branch {
  return { condition, then, otherwise };
}

function isSequence(statement: Statement): statement is readonly Statement[] {
  return Array.isArray(statement);
}

function isBranch(statement: Statement | undefined): statement is Branch {
  return statement !== undefined && 'condition' in statement;
}

function simplifiedBranch(given: Branch, facts: Facts): (Code | Branch)[] {
  const condition = folded(given.condition, facts);
  if (condition === TRUE || condition === FALSE)
    return simplified(condition === TRUE ? given.then : given.otherwise, facts);
  const then = simplified(given.then, given.then === STOP ? facts : withFacts(facts, condition));
  const otherwise = given.otherwise === NOTHING ? [] : simplified(given.otherwise, withFacts(facts, negate(condition)));
  if (then.length > 0 && otherwise.length > 0) return [branch(condition, then, otherwise)];
  const [test, body] = then.length > 0 ? [condition, then] : [negate(condition), otherwise];
  const inner = sole(body);
  if (isBranch(inner) && inner.otherwise === NOTHING) return [branch(and(test, inner.condition), inner.then)];
  return body.length > 0 ? [branch(test, body)] : [];
}

/**
 * The same statements in a flat list, without the branches that are empty or decided. A branch that holds only another is one
 * with both conditions. No statement inside a branch may change what its condition is about, and then ask that again.
 */
function simplified(statement: Statement, facts: Facts = []): (Code | Branch)[] {
  if (isSequence(statement)) return flatMapped(statement, (part) => simplified(part, facts));
  if (isBranch(statement)) return simplifiedBranch(statement, facts);
  return isEmpty(statement) ? [] : [statement];
}

function listOf(simple: Statement): readonly (Code | Branch)[] {
  return simple as readonly (Code | Branch)[];
}

function printBranch({ condition, then, otherwise }: Branch, elseIf: Code, keyword = code`if`): Code {
  const first = block(code`${keyword} ${parenthesized(print(condition))}`, printAll(listOf(then), elseIf));
  const rest = listOf(otherwise);
  const next = sole(rest);
  if (isBranch(next)) return code`${first} ${printBranch(next, elseIf, elseIf)}`;
  return rest.length === 0 ? first : code`${first} ${block(code`else`, printAll(rest, elseIf))}`;
}

function printAll(statements: readonly (Code | Branch)[], elseIf: Code): Code {
  return lines(statements.map((each) => (isBranch(each) ? printBranch(each, elseIf) : each)));
}

/** `elseIf` is how the language spells that. */
export function printStatements(statement: Statement, elseIf: Code): Code {
  return printAll(simplified(statement), elseIf);
}

function passesAll(statements: readonly (Code | Branch)[]): Condition {
  return and(
    ...statements.map((each): Condition => {
      if (each === STOP) return FALSE;
      if (!isBranch(each)) throw new Error('Only checks can be written as an expression.');
      const then = passesAll(listOf(each.then));
      if (each.otherwise === NOTHING) return or(negate(each.condition), then);
      const choice = ternary(each.condition, operandOf(then), operandOf(passesAll(listOf(each.otherwise))));
      return atom(statements.length > 1 ? parenthesized(choice) : choice, code`!${parenthesized(choice)}`);
    }),
  );
}

function operandOf(condition: Condition): Code {
  const printed = print(condition);
  return fits(printed, Infinity) && !uses(printed, THEN) ? printed : parenthesized(printed);
}

/** For statements that do nothing but stop: the expression that is true if they do not. */
export function printAsExpression(statement: Statement): Code {
  return print(passesAll(simplified(statement)));
}

/** If the statements only stop on a condition that reads better as its opposite: that opposite. */
export function asVerdict(statement: Statement): Condition | undefined {
  const only = sole(simplified(statement));
  if (!isBranch(only) || only.otherwise !== NOTHING || sole(listOf(only.then)) !== STOP) return undefined;
  const { condition } = only;
  return condition.operator === '&&' && condition.parts.some(({ operator }) => operator)
    ? negate(condition)
    : undefined;
}
