/** A state reads one character, asserts a position (`^`, `$`, `\b` or `\B`), or only leads on. */
export interface State {
  readonly character?: RegExp;
  readonly assertion?: string;
  readonly next: number[];
}

/** A pattern as a nondeterministic automaton. */
export interface Automaton {
  readonly states: readonly State[];
  readonly start: number;
  readonly isAnchored: boolean;
  /** False if the engine takes linear time or soon gives up, and so is worth trying first. */
  readonly mayBacktrackFar: boolean;
}

export const ACCEPT = 0;
/** A count such as `{1,5000}` takes states for each repetition. */
const MAX_STATES = 300_000;

const CHARACTER =
  /\[(?:[^\]\\]|\\.)*\]|\\(?:[pPu]\{[^}]*\}|u[dD][89abAB]..\\u[dD][c-fC-F]..|u.{4}|x..|c.|[^bBk1-9])|[^\\()|^$]/suy;

/** Adds its states before the given one, and gives its first. */
type Part = (next: number) => number;

class Unsupported {}

class Parser {
  readonly states: State[] = [{ next: [] }];
  /** How many quantifiers leave their count open. */
  openCounts = 0;
  private readonly source: string;
  private offset = 0;

  constructor(source: string) {
    this.source = source;
  }

  alternatives(): Part[] {
    const alternatives: Part[] = [];
    do {
      const parts: Part[] = [];
      while (!this.take(/(?=[|)]|$)/y)) parts.push(this.quantified(this.element()));
      alternatives.push((next) => parts.reduceRight((rest, part) => part(rest), next));
    } while (this.take(/\|/y));
    return alternatives;
  }

  either(alternatives: readonly Part[]): Part {
    return (next) => this.add({ next: alternatives.map((part) => part(next)) });
  }

  private element(): Part {
    const [source] = this.take(CHARACTER) ?? [];
    const character = source === undefined ? undefined : new RegExp(source, 'u');
    if (character) return (next) => this.add({ character, next: [next] });
    const [assertion] = this.take(/[$^]|\\[bB]/y) ?? [];
    if (assertion) return (next) => this.add({ assertion, next: [next] });
    if (!this.take(/\((?:\?:|\?<[^=!>]+>|(?!\?))/y)) throw new Unsupported();
    const group = this.either(this.alternatives());
    this.take(/\)/y);
    return group;
  }

  private quantified(part: Part): Part {
    const [found, sign, least, comma, most] = this.take(/(?:([*+?])|\{(\d+)(,?)(\d*)\})\??/y) ?? [];
    if (!found) return part;
    const min = Number(least ?? sign === '+');
    const max = sign === '?' ? 1 : sign || (comma && !most) ? Infinity : Number(most || least);
    if (max > Math.max(min, 1)) this.openCounts++;
    return (next) => {
      let start = next;
      if (max === Infinity) {
        const ways = [next];
        start = this.add({ next: ways });
        ways.push(part(start));
      } else {
        for (let count = min; count < max; count++) start = this.add({ next: [part(start), next] });
      }
      for (let count = 0; count < min; count++) start = part(start);
      return start;
    };
  }

  private add(state: State): number {
    if (this.states.length >= MAX_STATES) throw new Unsupported();
    return this.states.push(state) - 1;
  }

  private take(token: RegExp): RegExpExecArray | null {
    token.lastIndex = this.offset;
    const found = token.exec(this.source);
    if (found) this.offset = token.lastIndex;
    return found;
  }
}

/** Nothing if the pattern looks around or refers back, or if its counts are huge. */
export function toAutomaton(source: string): Automaton | undefined {
  try {
    const parser = new Parser(source);
    const alternatives = parser.alternatives();
    const start = parser.either(alternatives)(ACCEPT);
    const isAnchored = alternatives.length === 1 && source.startsWith('^');
    // The engine has no limit on backtracking, and a repeated group may match in many ways.
    const mayBacktrackFar = !isAnchored || parser.openCounts > 1 || /\)[*+{]/.test(source);
    return { states: parser.states, start, isAnchored, mayBacktrackFar };
  } catch (error) {
    if (error instanceof Unsupported) return undefined;
    throw error;
  }
}
