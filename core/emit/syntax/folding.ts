import { code, textOf, tracked, uses } from './code.ts';
import type { Condition } from './expression.ts';
import { and, FALSE, negate, or, print, TRUE } from './expression.ts';

/** The conditions that are known to hold, as texts. */
export type Facts = readonly string[];

/** Marks the name of a constant, a helper or a variable. Code that has one is not dropped, as the name would be unused. */
export const DECLARED = tracked(code``);

/** Each is compared with all later parts. */
const MAX_REMEMBERED_PARTS = 16;

export function withFacts(facts: Facts, holds: Condition): Facts {
  return holds.operator === '&&' ? holds.parts.reduce(withFacts, facts) : [...facts, textOf(print(holds))];
}

function answerFrom(facts: Facts, condition: Condition): Condition | undefined {
  if (facts.length === 0) return undefined;
  if (facts.includes(textOf(print(condition)))) return TRUE;
  return facts.includes(textOf(print(negate(condition)))) ? FALSE : undefined;
}

/** A condition without the questions that the facts, or its own earlier parts, have answered. */
export function folded(condition: Condition, facts: Facts = []): Condition {
  const answer = answerFrom(facts, condition);
  if (answer || !condition.operator) return answer ?? condition;
  const isAnd = condition.operator === '&&';
  let known = facts;
  const parts = condition.parts.map((part, index, { length }) => {
    const own = folded(part, known);
    if (index < length - 1 && index < MAX_REMEMBERED_PARTS) known = withFacts(known, isAnd ? own : negate(own));
    return own;
  });
  const isDecided = parts.includes(isAnd ? FALSE : TRUE);
  if (isDecided && parts.some((part) => uses(print(part), DECLARED))) return condition;
  return isAnd ? and(...parts) : or(...parts);
}
