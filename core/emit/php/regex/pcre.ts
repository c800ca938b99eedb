import { type AST, visitRegExpAST } from '@eslint-community/regexpp';
import type { Pattern } from '../../../ir/pattern.ts';
import { ANYTHING, characterClass, characterSet, literal, NOTHING, WORD } from './pcre-characters.ts';

const MAX_REPEAT = 65535;
/** PCRE copies a group for each repetition, and refuses a program that grows too large. */
const MAX_UNROLLED_SIZE = 2000;
/** A larger count is split into blocks of this many, each written once. */
const BLOCK = 32;

/** How many characters an element matches, if that is always the same. */
function fixedLength(node: AST.Element | AST.Alternative): number | undefined {
  switch (node.type) {
    case 'Assertion':
      return 0;
    case 'Backreference':
      return undefined;
    case 'Quantifier':
      return node.min === node.max && node.min < 100
        ? (fixedLength(node.element) ?? Number.NaN) * node.min || undefined
        : undefined;
    case 'Alternative': {
      const length = node.elements.reduce((sum, element) => sum + (fixedLength(element) ?? Number.NaN), 0);
      return Number.isNaN(length) ? undefined : length;
    }
    case 'Group':
    case 'CapturingGroup': {
      const lengths = new Set(node.alternatives.map(fixedLength));
      return lengths.size === 1 ? [...lengths][0] : undefined;
    }
    default:
      return 1;
  }
}

class Printer {
  private readonly captures = new Map<AST.Node, string>();
  private readonly definitions: string[] = [];
  private names = 0;

  print(tree: AST.Pattern): string {
    visitRegExpAST(tree, {
      onBackreferenceEnter: ({ resolved }) => {
        for (const group of [resolved].flat()) this.captures.set(group, `g${group.start}`);
      },
    });
    const body = this.alternatives(tree.alternatives);
    return this.definitions.length === 0 ? body : `(?:${body})(?(DEFINE)${this.definitions.join('')})`;
  }

  private alternatives(list: readonly AST.Alternative[]): string {
    return list.map(({ elements }) => elements.map((element) => this.element(element)).join('')).join('|');
  }

  private element(node: AST.Element): string {
    switch (node.type) {
      case 'Character':
        return literal(node.value);
      case 'CharacterSet':
        return characterSet(node);
      case 'CharacterClass':
        return characterClass(node);
      case 'Group':
      case 'CapturingGroup': {
        const name = this.captures.get(node);
        return `(?${name ? `<${name}>` : ':'}${this.alternatives(node.alternatives)})`;
      }
      case 'Backreference': {
        // In ECMA-262 a group that has not matched, or not yet, stands for the empty string.
        const [group] = [node.resolved].flat();
        const name = group && group.end <= node.start ? this.captures.get(group) : undefined;
        return name ? `(?(<${name}>)\\k<${name}>)` : '(?:)';
      }
      case 'Quantifier':
        return this.quantifier(node);
      case 'Assertion':
        return this.assertion(node);
      default:
        return NOTHING;
    }
  }

  private define(body: string): string {
    const name = `d${++this.names}`;
    this.definitions.push(`(?<${name}>${body})`);
    return `(?:(?&${name}))`;
  }

  private quantifier({ element, min, max, greedy }: AST.Quantifier): string {
    const body = this.element(element);
    const copies = max === Infinity ? min : max;
    const canBeCalled = body.startsWith('(') && !body.includes('(?<g');
    if (copies > MAX_REPEAT || (canBeCalled && copies > BLOCK && copies * body.length > MAX_UNROLLED_SIZE)) {
      const unit = this.define(body);
      return `(?:${this.exactly(unit, min)}${max === Infinity ? `${unit}*` : this.upTo(unit, max - min)})`;
    }
    if (min === max) return `${body}{${min}}`;
    const short = max === Infinity ? ['*', '+'][min] : max === 1 ? '?' : undefined;
    return `${body}${short ?? `{${min},${max === Infinity ? '' : max}}`}${greedy ? '' : '?'}`;
  }

  private exactly(unit: string, count: number): string {
    if (count <= BLOCK) return count === 0 ? '' : `${unit}{${count}}`;
    return (
      this.exactly(this.define(`${unit}{${BLOCK}}`), Math.floor(count / BLOCK)) + this.exactly(unit, count % BLOCK)
    );
  }

  /** Either fewer than all blocks and then any rest, or all blocks and then what is left. */
  private upTo(unit: string, count: number): string {
    if (count <= BLOCK) return count === 0 ? '' : `${unit}{0,${count}}`;
    const block = this.define(`${unit}{${BLOCK}}`);
    const blocks = Math.floor(count / BLOCK);
    const fewer = this.upTo(block, blocks - 1) + this.upTo(unit, BLOCK - 1);
    return `(?:${fewer}|${this.exactly(block, blocks)}${this.upTo(unit, count % BLOCK)})`;
  }

  private assertion(node: AST.Assertion): string {
    if (node.kind === 'start' || node.kind === 'end') return node.raw;
    if (node.kind === 'word')
      return `(?(?<=${WORD})(?${node.negate ? '=' : '!'}${WORD})|(?${node.negate ? '!' : '='}${WORD}))`;
    if (node.kind !== 'lookahead' && node.kind !== 'lookbehind') return NOTHING;
    const sign = node.negate ? '!' : '=';
    const body = this.alternatives(node.alternatives);
    if (node.kind === 'lookahead') return `(?${sign}${body})`;
    if (node.alternatives.every((alternative) => fixedLength(alternative) !== undefined)) return `(?<${sign}${body})`;
    // PCRE looks behind only by a fixed length, so this steps back one character at a time until the body ends here.
    const rest = `r${++this.names}`;
    const step = `s${this.names}`;
    return `(?${sign}(?=(?<${rest}>${ANYTHING}*+))(?<${step}>(?:${body})(?=\\k<${rest}>\\z)|(?<=(?=(?&${step}))${ANYTHING})))`;
  }
}

/** The PCRE expression, with delimiters and flags, that matches what the ECMA-262 pattern does. */
export function toPcre({ tree }: Pattern): string {
  return `/${new Printer().print(tree)}/uD`;
}
