import type { Pattern } from '../ir/pattern.ts';
import { parsePattern } from '../ir/pattern.ts';
import { type Automaton, toAutomaton } from '../runtime/typescript/text/automaton.ts';
import { matchesLinearly } from '../runtime/typescript/text/patterns.ts';
import { getOrCreate } from '../support/collections.ts';
import type { Verdict } from './verdict.ts';

/** No pattern backtracks for long on a text this short. */
const HARMLESS_LENGTH = 12;

/** Beyond this length, a repeated group that the linear matcher does not take could backtrack for ever. */
const MAX_RISKY_LENGTH = 24;

const automata = new WeakMap<Pattern, Automaton | undefined>();

export function patternMatches(pattern: Pattern, text: string): Verdict {
  const { source } = pattern;
  try {
    if (text.length <= HARMLESS_LENGTH) return new RegExp(source, 'u').test(text);
    const automaton = getOrCreate(automata, pattern, () => toAutomaton(source));
    if (automaton) return matchesLinearly(automaton, text);
    return text.length > MAX_RISKY_LENGTH && /\)[+*{]/.test(source) ? undefined : new RegExp(source, 'u').test(text);
  } catch {
    // A pattern may name a script that this version of Node does not know.
    return undefined;
  }
}

const patterns = new Map<string, Pattern | string>();

export function patternOf(text: string): Pattern | undefined {
  const pattern = getOrCreate(patterns, text, () => parsePattern(text));
  return typeof pattern === 'string' ? undefined : pattern;
}

export function matchesPattern(source: string, text: string): Verdict {
  const pattern = patternOf(source);
  return pattern && patternMatches(pattern, text);
}
