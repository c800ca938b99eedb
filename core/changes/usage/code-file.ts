import type { Change } from '../change.ts';

/** A file of the user's code. Nothing is parsed. */
export class CodeFile {
  readonly path: string;
  readonly text: string;
  private words: ReadonlySet<string> | undefined;

  constructor(path: string, text: string) {
    this.path = path;
    this.text = text;
  }

  /** Whether it names one of the classes, or its interface. */
  namesAny(classes: readonly string[]): boolean {
    this.words ??= new Set(this.text.match(/(?<![\p{L}\p{M}\p{N}_$])[\p{L}\p{M}\p{N}_]+/gu));
    const { words } = this;
    return classes.some((name) => words.has(name) || words.has(`${name}Interface`));
  }

  /** Such as `src/Greeter.php:2`. */
  placeAt(offset: number): string {
    return `${this.path}:${this.text.slice(0, offset).split('\n').length}`;
  }
}

export const MAX_CALL_SITES = 10;

/** A class without its namespace or folder. */
export function shortName(name: string): string {
  return name.replace(/^.*[\\/]/, '');
}

/** The names by which code may know the models of a change. */
export function knownNames({ models, formerModel }: Change): readonly string[] {
  return formerModel === undefined ? models : [formerModel, ...models];
}
