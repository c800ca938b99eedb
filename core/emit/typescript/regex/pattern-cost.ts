import type { AST } from '@eslint-community/regexpp';
import type { Pattern } from '../../../ir/pattern.ts';

/** How much of a text, and in how many ways, the engine may try without a second thought. */
const MAX_REACH = 4096;
const MAX_WAYS = 1000;
/** What stands beside a loop is tried again at each step back. */
const MAX_BESIDE_LOOP = 32;

/** The most characters that something can look at, and a bound on the ways in which it can match. */
interface Cost {
  readonly reach: number;
  readonly ways: number;
}

function costOf(element: AST.Element): Cost {
  if (element.type === 'Backreference') return { reach: Infinity, ways: Infinity };
  if (element.type === 'Quantifier') {
    const { reach, ways } = costOf(element.element);
    return {
      reach: element.max * reach || 0,
      ways: (element.max - element.min + 1) * (ways === 1 ? 1 : ways ** element.max),
    };
  }
  if (!('alternatives' in element)) return { reach: 1, ways: 1 };
  const costs = element.alternatives.map(({ elements }) => costOfAll(elements));
  return {
    reach: costs.reduce((most, { reach }) => Math.max(most, reach), 0),
    ways: costs.reduce((sum, { ways }) => sum + ways, 0),
  };
}

function costOfAll(elements: readonly AST.Element[]): Cost {
  return elements
    .map(costOf)
    .reduce((all, next) => ({ reach: all.reach + next.reach, ways: all.ways * next.ways }), { reach: 0, ways: 1 });
}

/** Whether it means the same outside Unicode mode: it takes no surrogate, and is not spelt with `\u{…}`. */
function isAboutUnits(element: AST.Node): boolean {
  if (element.type === 'Quantifier') return isAboutUnits(element.element);
  if (element.type === 'Character') return element.value < 0xd800 && !element.raw.startsWith('\\u{');
  if (element.type === 'CharacterClassRange') return isAboutUnits(element.min) && isAboutUnits(element.max);
  if (element.type === 'CharacterClass') return !element.negate && element.elements.every(isAboutUnits);
  if (element.type === 'Assertion') return element.kind === 'start' || element.kind === 'end';
  return element.type === 'CharacterSet' && element.kind !== 'any' && element.kind !== 'property' && !element.negate;
}

function isShort(elements: readonly AST.Element[]): boolean {
  const { reach, ways } = costOfAll(elements);
  return reach <= MAX_REACH && ways <= MAX_WAYS;
}

/** As in `^[a-z]+$`. Outside Unicode mode, the engine repeats one class without a stack. */
function hasOnePlainLoop(elements: readonly AST.Element[]): boolean {
  const loop = elements.find((element) => element.type === 'Quantifier' && element.greedy && element.max === Infinity);
  const { reach, ways } = costOfAll(elements.filter((element) => element !== loop));
  const isOverOneCharacter = loop?.type === 'Quantifier' && loop.element.type !== 'Assertion';
  return isOverOneCharacter && ways === 1 && reach <= MAX_BESIDE_LOOP && elements.every(isAboutUnits);
}

/**
 * The flags with which the engine alone can match a pattern on any text, in linear time and within its stack. Nothing if
 * the pattern needs the runtime's matcher.
 */
export function engineFlagsFor({ tree }: Pattern): 'u' | '' | undefined {
  const alternatives = tree.alternatives.map(({ elements }) => elements);
  if (alternatives.some(([first]) => first?.raw !== '^')) return undefined;
  return alternatives.every(isShort) ? 'u' : alternatives.every(hasOnePlainLoop) ? '' : undefined;
}
