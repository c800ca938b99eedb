import { UndecidedMatch } from '../error.ts';
import { ACCEPT, type Automaton, toAutomaton } from './automaton.ts';

/** From about here, backtracking can take quadratic time, and later overflow the engine's stack. */
const LONG_TEXT = 4096;
/** The table starts afresh when it holds this many steps and states. */
const MAX_ENTRIES = 50_000;

/** The states that the automaton is in at one time. */
interface Row {
  readonly states: readonly number[];
  /** Absent at the start of the text. */
  readonly followsWord?: boolean;
  /** By character: the next row. */
  readonly steps: Map<string, Row>;
}

/** The states after reading a character, which is empty at the end of the text; true if the pattern matched before it. */
function advance({ states }: Automaton, row: Row, character: string): Set<number> | true {
  const isBoundary = Boolean(row.followsWord) !== /\w/.test(character);
  const holding = [isBoundary ? '\\b' : '\\B', row.followsWord === undefined && '^', character === '' && '$'];
  const reached = new Set(row.states);
  const after = new Set<number>();
  for (const index of reached) {
    if (index === ACCEPT) return true;
    const { character: wanted, assertion, next = [] } = states[index] ?? {};
    const isOpen = wanted ? wanted.test(character) : !assertion || holding.includes(assertion);
    for (const follower of isOpen ? next : []) (wanted ? after : reached).add(follower);
  }
  return after;
}

/** Reads the text once. Each set of states that it meets becomes a row of a table, so most characters take one look-up. */
export function matchesLinearly(automaton: Automaton, text: string): boolean {
  const rows = new Map<string, Row>();
  let entries = 0;
  const step = (from: Row, character: string): Row | boolean => {
    const after = advance(automaton, from, character);
    if (after === true) return true;
    if (!automaton.isAnchored) after.add(automaton.start);
    if (after.size === 0) return false;
    entries += 1 + after.size / 16;
    if (entries > MAX_ENTRIES) {
      for (const { steps } of rows.values()) steps.clear();
      rows.clear();
      entries = 0;
    }
    const states = [...after].sort((left, right) => left - right);
    const followsWord = /\w/.test(character);
    const content = `${followsWord} ${states}`;
    const row = rows.get(content) ?? { states, followsWord, steps: new Map() };
    rows.set(content, row);
    from.steps.set(character, row);
    return row;
  };
  let row: Row = { states: [automaton.start], steps: new Map() };
  for (const character of text) {
    const next: Row | boolean = row.steps.get(character) ?? step(row, character);
    if (typeof next === 'boolean') return next;
    row = next;
  }
  return advance(automaton, row, '') === true;
}

let automata: WeakMap<RegExp, Automaton | undefined> | undefined;

function matchesLongText(regex: RegExp, text: string): boolean {
  automata ??= new WeakMap();
  if (!automata.has(regex)) automata.set(regex, toAutomaton(regex.source));
  const automaton = automata.get(regex);
  try {
    if (!automaton?.mayBacktrackFar) return regex.test(text);
  } catch {
    // The engine's stack has overflowed.
  }
  if (!automaton) throw new UndecidedMatch(regex.source, text);
  return matchesLinearly(automaton, text);
}

export function matches(regex: RegExp, text: string): boolean {
  return text.length <= LONG_TEXT ? regex.test(text) : matchesLongText(regex, text);
}
