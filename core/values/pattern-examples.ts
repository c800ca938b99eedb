import type { AST } from '@eslint-community/regexpp';
import { unique } from '../support/collections.ts';
import { matchesPattern, patternOf } from './patterns.ts';

const CHARACTERS = [...'aA0b_-.:/ zZ9é'];
const MAX_REPEATS = 200;

/** `turn` picks among the alternatives, and `extra` is how often a part repeats beyond its minimum. */
function spell(node: AST.Node, turn: number, extra: number): string {
  switch (node.type) {
    case 'Pattern':
    case 'Group':
    case 'CapturingGroup':
      return (
        node.alternatives[turn % node.alternatives.length]?.elements.map((part) => spell(part, turn, extra)).join('') ??
        ''
      );
    case 'Quantifier':
      return spell(node.element, turn, 0)
        .repeat(Math.min(node.min + extra, node.max, MAX_REPEATS))
        .slice(0, MAX_REPEATS ** 2);
    case 'Character':
      return String.fromCodePoint(node.value);
    case 'CharacterClassRange':
      return String.fromCodePoint(node.min.value);
    case 'CharacterClass':
    case 'CharacterSet': {
      const own = node.type === 'CharacterClass' && !node.negate ? node.elements.map((part) => spell(part, 0, 0)) : [];
      const fitting = [...own, ...CHARACTERS].filter((character) => matchesPattern(node.raw, character));
      return fitting[turn % fitting.length] ?? '';
    }
    default:
      return '';
  }
}

/** Texts that are likely to match, some with about these lengths. Look-around and back-references are passed over. */
export function patternExamples(source: string, lengths: readonly number[] = []): string[] {
  const tree = patternOf(source)?.tree;
  if (!tree) return [];
  const shortest = spell(tree, 0, 0);
  const grown = lengths.flatMap((length) => [
    spell(tree, 0, Math.max(0, length - shortest.length)),
    shortest.padEnd(length, 'x'),
  ]);
  return unique([
    shortest,
    ...[1, 2, 3].flatMap((turn) => [spell(tree, turn, 0), spell(tree, turn, 1)]),
    ...grown,
    `${shortest}x`,
    `x${shortest}`,
  ]);
}
