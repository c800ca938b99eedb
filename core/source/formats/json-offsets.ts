import { createScanner } from 'jsonc-parser';
import { getOrCreate } from '../../support/collections.ts';
import { closingOffsets } from './plain-json.ts';

interface Member {
  /** Where its key starts, or in a list its value. */
  readonly offset: number;
  readonly valueOffset: number;
}

/** Finds places in a text that is known to be valid. It reads only the objects and lists on the way to them. */
export class JsonOffsets {
  private readonly text: string;
  private readonly closers: ReadonlyMap<number, number>;
  private readonly members = new Map<number, ReadonlyMap<string, Member>>();

  constructor(text: string) {
    this.text = text;
    this.closers = closingOffsets(text);
  }

  offsetOf(path: readonly string[]): number {
    const scanner = createScanner(this.text, true);
    scanner.scan();
    let found: Member = { offset: scanner.getTokenOffset(), valueOffset: scanner.getTokenOffset() };
    for (const segment of path) {
      const { valueOffset } = found;
      const next = getOrCreate(this.members, valueOffset, () => this.readMembers(valueOffset)).get(segment);
      if (!next) break;
      found = next;
    }
    return found.offset;
  }

  private readMembers(start: number): Map<string, Member> {
    const members = new Map<string, Member>();
    const end = this.closers.get(start) ?? start;
    const isList = this.text[start] === '[';
    const scanner = createScanner(this.text, true);
    const nextToken = (): number => {
      scanner.scan();
      const offset = scanner.getTokenOffset();
      return this.text[offset] === ',' || this.text[offset] === ':' ? nextToken() : offset;
    };
    scanner.setPosition(start + 1);
    for (let offset = nextToken(); offset < end; offset = nextToken()) {
      const key = isList ? String(members.size) : scanner.getTokenValue();
      const valueOffset = isList ? offset : nextToken();
      members.set(key, { offset, valueOffset });
      const closer = this.closers.get(valueOffset);
      if (closer !== undefined) scanner.setPosition(closer + 1);
    }
    return members;
  }
}
