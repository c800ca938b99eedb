import { createRequire } from 'node:module';
import type { RE2JS } from 're2js';
import { getOrCreate } from '../../support/collections.ts';
import { preview } from '../../support/json.ts';
import { ActionError, type Budget } from './budget.ts';

interface Libraries {
  readonly RE2JS: typeof RE2JS;
  isIRegexp(pattern: string): boolean;
}

/** RE2's limit, which holds for the product of counts that lie inside each other too. */
const MAX_REPEATS = 1000;
const STEPS_TO_PARSE_A_CHARACTER = 500;
const STEPS_TO_COMPILE_A_CHARACTER = 20;
/** Few of a pattern's instructions are live at one character of a text. */
const INSTRUCTIONS_PER_STEP = 8;

function isEcmaScript(pattern: string): boolean {
  try {
    new RegExp(pattern, 'u');
    return true;
  } catch {
    return false;
  }
}

/** No part of the pattern is compiled more often than this. */
function mostRepeats(pattern: string): number {
  const counts = pattern.match(/\d+(?=,?\})/g) ?? [];
  return counts.reduce((product, count) => Math.min(MAX_REPEATS, product * Math.max(1, Number(count))), 1);
}

/** I-Regexp is RE2's syntax, except that a dot takes no carriage return and a count may start with a zero. */
function toRe2(pattern: string): string {
  return pattern.replace(/\\.|\[(?:\\.|[^\]\\])*\]|\{[\d,]+\}|\./gs, (token) => {
    if (token === '.') return String.raw`[^\n\r]`;
    return token.startsWith('{') ? token.replace(/\b0+(?=\d)/g, '') : token;
  });
}

/** The functions `match()` and `search()` of JSONPath, in a time that is linear in the text. */
export class Patterns {
  private readonly budget: Budget;
  private readonly compiled = new Map<string, RE2JS | null>();

  constructor(budget: Budget) {
    this.budget = budget;
  }

  /** A pattern that has an anchor at either end gets no other. */
  match(text: string, pattern: string): boolean {
    if (pattern.startsWith('^') || pattern.endsWith('$')) return this.search(text, pattern);
    return this.prepare(text, pattern)?.testExact(text) ?? false;
  }

  search(text: string, pattern: string): boolean {
    return this.prepare(text, pattern)?.test(text) ?? false;
  }

  private prepare(text: string, pattern: string): RE2JS | null {
    const regexp = getOrCreate(this.compiled, pattern, () => this.compile(pattern));
    if (regexp)
      this.budget.spendFromTotal(Math.ceil(((text.length + 1) * regexp.programSize()) / INSTRUCTIONS_PER_STEP));
    return regexp;
  }

  /** By RFC 9535, what is no I-Regexp matches nothing. */
  private compile(pattern: string): RE2JS | null {
    this.budget.spend(pattern.length * STEPS_TO_PARSE_A_CHARACTER);
    const { RE2JS, isIRegexp } = createRequire(import.meta.url)('./regexp-libraries.cjs') as Libraries;
    if (!isIRegexp(pattern) || !isEcmaScript(pattern)) return null;
    this.budget.spend(pattern.length * mostRepeats(pattern) * STEPS_TO_COMPILE_A_CHARACTER);
    try {
      return RE2JS.compile(toRe2(pattern));
    } catch {
      throw new ActionError(
        `The pattern ${preview(pattern)} is too large to be matched`,
        `A part may repeat ${MAX_REPEATS} times at most. To ask for a long text, use length().`,
      );
    }
  }
}
