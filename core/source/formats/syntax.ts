import type { Json } from '../../support/json.ts';
import type { Position } from '../../support/problem.ts';
import { withoutSecrets } from '../../support/text.ts';
import type { PlainJson } from './plain-json.ts';
import type { OutlinedYaml } from './yaml-outline.ts';

/** Why a file's content cannot be read. */
export class ContentError extends Error {
  readonly position: Position | undefined;
  readonly hint: string | undefined;

  constructor(message: string, position?: Position, hint?: string) {
    super(message);
    this.position = position;
    this.hint = hint;
  }
}

export interface Repair {
  readonly text: string;
  readonly errors: readonly ContentError[];
}

/** What is kept of a text to read its next version in part. */
export type Snapshot = PlainJson | OutlinedYaml;

export interface Parsed {
  /** Set for plain JSON, and for YAML that needed no repair. */
  readonly plain?: Snapshot | undefined;
  readonly value: Json;
  /** The keys that stand in their object more than once. The last one is in `value`. */
  readonly duplicates: readonly ContentError[];
  /** Present if the text could be read only once it was mended. Offsets count in the mended text, whose lines are the same. */
  readonly repair?: Repair;
  /** Where the member at `path` starts, or its nearest ancestor that exists. */
  offsetOf(path: readonly string[]): number;
}

/** V8 keeps a whole text alive for a slice of it, so a watcher would hold every version of a file. Joining makes a copy. */
export function detached(slice: string): string {
  return ` ${slice}`.slice(1);
}

const EXCERPT_RADIUS = 80;
/** A password is known by the "@" after it, which may lie beyond the end of an excerpt. */
const MAX_SECRET_LENGTH = 2000;

export class LineIndex {
  private readonly text: string;
  private readonly starts = [0];

  constructor(text: string) {
    this.text = text;
    for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) this.starts.push(at + 1);
  }

  position(offset: number): Position {
    let low = 0;
    let high = this.starts.length - 1;
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if ((this.starts[middle] ?? 0) <= offset) low = middle;
      else high = middle - 1;
    }
    const start = this.starts[low] ?? 0;
    const end = (this.starts[low + 1] ?? this.text.length + 1) - 1;
    const from = offset - start > EXCERPT_RADIUS ? offset : start;
    const to = Math.min(end, offset + EXCERPT_RADIUS);
    const line = withoutSecrets(this.text.slice(from, Math.min(end, to + MAX_SECRET_LENGTH)));
    const excerpt = `${from > start ? '...' : ''}${line.slice(0, to < end ? to - from : undefined).trim()}${to < end ? '...' : ''}`;
    return { line: low + 1, column: offset - start + 1, excerpt: detached(excerpt) };
  }
}

export function errorAt(text: string, offset: number, message: string, hint?: string): ContentError {
  return new ContentError(message, new LineIndex(text).position(offset), hint);
}

/** A file that repeats keys by the thousand needs no message for each. */
const MAX_DUPLICATES = 100;

export class DuplicateKeys {
  readonly errors: ContentError[] = [];
  private readonly text: string;
  private lines: LineIndex | undefined;

  constructor(text: string) {
    this.text = text;
  }

  add(key: string, firstOffset: number, offset: number): void {
    if (this.errors.length >= MAX_DUPLICATES) return;
    this.lines ??= new LineIndex(this.text);
    const message = `Duplicate key ${JSON.stringify(key)}; it first stands on line ${this.lines.position(firstOffset).line}.`;
    this.errors.push(new ContentError(message, this.lines.position(offset), 'Remove or rename one of the two.'));
  }
}

/** Names a character that word processors and web pages slip in, and that looks like an ordinary one. */
export function lookalikeHint(text: string): string | undefined {
  const [character] = /[\u00a0\u2000-\u200d\u202f\u2060\u3000\ufeff\u2018\u2019\u201c\u201d]/.exec(text) ?? [];
  if (character === undefined) return undefined;
  const code = `U+${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`;
  return /[\u2018-\u201d]/.test(character)
    ? `There is a typographic quote (${code}) here: use a straight one.`
    : `There is a no-break or invisible space (${code}) here: use a plain one.`;
}
