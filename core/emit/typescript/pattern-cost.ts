import type { AST } from '@eslint-community/regexpp';
import type { Pattern } from '../../ir/pattern.ts';

/** The runtime leaves texts of up to this length to the engine, whatever the pattern. */
const SHORT_TEXT = 4096;
/** What follows a loop is tried again at each step back. */
const MAX_FIXED_PART = 32;

/** The most characters that an element can look at. */
function reachOf(element: AST.Element): number {
  if (element.type === 'Quantifier') return element.max * reachOf(element.element) || 0;
  if (element.type === 'Backreference') return Number.POSITIVE_INFINITY;
  if (!('alternatives' in element)) return 1;
  return Math.max(...element.alternatives.map(({ elements }) => reachOfAll(elements)));
}

function reachOfAll(elements: readonly AST.Element[]): number {
  return elements.reduce((sum, element) => sum + reachOf(element), 0);
}

/** Whether it matches exactly one UTF-16 code unit. The engine repeats such an element without a stack. */
function isOneUnit(element: AST.Node): boolean {
  if (element.type === 'Character') return element.value < 0xd800;
  if (element.type === 'CharacterClassRange') return isOneUnit(element.max);
  if (element.type === 'CharacterClass') return !element.negate && element.elements.every(isOneUnit);
  return element.type === 'CharacterSet' && element.kind !== 'any' && element.kind !== 'property' && !element.negate;
}

/** Whether it can match in one way only. */
function isFixed(element: AST.Element): boolean {
  if (element.type === 'Quantifier') return element.min === element.max && isFixed(element.element);
  return element.type !== 'Backreference' && !('alternatives' in element);
}

/**
 * Whether the engine's time on a long text is linear at most, and its stack cannot overflow. Such a pattern needs no
 * matcher of our own. It is anchored, and either looks at a short start only, or has one plain loop as in `^[a-z]+$`.
 */
export function suitsEngine({ tree }: Pattern): boolean {
  return tree.alternatives.every(({ elements }) => {
    if (elements[0]?.raw !== '^') return false;
    if (reachOfAll(elements) <= SHORT_TEXT) return true;
    const loop = elements.find((element) => !isFixed(element));
    const others = elements.filter((element) => element !== loop);
    const isPlainLoop = loop?.type === 'Quantifier' && loop.greedy && loop.max === Infinity && isOneUnit(loop.element);
    return isPlainLoop && others.every(isFixed) && reachOfAll(others) <= MAX_FIXED_PART;
  });
}
