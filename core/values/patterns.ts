import type { Pattern } from '../ir/pattern.ts';
import { parsePatternKey } from '../ir/pattern.ts';
import { type Automaton, toAutomaton } from '../runtime/typescript/text/automaton.ts';
import { matchesLinearly } from '../runtime/typescript/text/patterns.ts';
import { getOrCreate } from '../support/collections.ts';
import { spend } from './budget.ts';
import type { Verdict } from './verdict.ts';

const MAX_BACKTRACKING = 100_000_000;
/** Below this, the engine is quicker than the linear matcher. */
const HARMLESS_BACKTRACKING = 10_000;

/** About the most steps that the engine could take: each repetition and each choice multiplies them. */
function backtrackingOf(source: string, length: number): number {
  const bare = source.replace(/\\.|\[(?:\\.|[^\]\\])*\]/gs, 'x').replace(/\{\d+\}/g, '');
  const count = (pattern: RegExp): number => bare.match(pattern)?.length ?? 0;
  const choices = 2 ** count(/(?<!\()\?|\|/g);
  const nested = /\)[+*{]/.test(bare) ? 2 ** length : 1;
  let splits = 1;
  for (let repetition = count(/[+*{]/g); repetition > 0; repetition--) splits *= (length + repetition) / repetition;
  return Math.max(nested, splits) * choices;
}

const automata = new WeakMap<Pattern, Automaton | undefined>();

export function patternMatches(pattern: Pattern, text: string): Verdict {
  const { source } = pattern;
  spend(2 + (text.length * source.length) / 50);
  try {
    const steps = backtrackingOf(source, text.length);
    const automaton = steps > HARMLESS_BACKTRACKING && getOrCreate(automata, pattern, () => toAutomaton(source));
    if (automaton) return matchesLinearly(automaton, text);
    return steps > MAX_BACKTRACKING ? undefined : new RegExp(source, 'u').test(text);
  } catch {
    // A pattern may name a script that this version of Node does not know.
    return undefined;
  }
}

const patterns = new Map<string, Pattern | string>();

/** The pattern that a lock file has under this key. */
export function patternOf(key: string): Pattern | undefined {
  const pattern = getOrCreate(patterns, key, () => parsePatternKey(key));
  return typeof pattern === 'string' ? undefined : pattern;
}

export function matchesPattern(source: string, text: string): Verdict {
  const pattern = patternOf(source);
  return pattern && patternMatches(pattern, text);
}
