/** Why a pattern gives no translation. */
export class Refusal {
  readonly reason: string;
  /** PCRE may well take the pattern, but ECMA-262 cannot say the same. */
  readonly isUntranslatable: boolean;

  constructor(reason: string, isUntranslatable: boolean) {
    this.reason = reason;
    this.isUntranslatable = isUntranslatable;
  }
}

export function invalid(reason: string): never {
  throw new Refusal(reason, false);
}

export function untranslatable(construct: string): never {
  throw new Refusal(construct, true);
}

/** Reads the text of a pattern from left to right. */
export class Scanner {
  offset = 0;
  /** Between `\Q` and `\E`, each character stands for itself. */
  isQuoting = false;
  private readonly text: string;

  constructor(text: string) {
    this.text = text;
  }

  get isAtEnd(): boolean {
    return this.offset >= this.text.length;
  }

  /** The token must be sticky. */
  peek(token: RegExp): RegExpExecArray | null {
    token.lastIndex = this.offset;
    return this.isQuoting ? null : token.exec(this.text);
  }

  take(token: RegExp): RegExpExecArray | null {
    const found = this.peek(token);
    if (found) this.offset += found[0].length;
    return found;
  }

  takeCharacter(): number {
    const point = this.text.codePointAt(this.offset) ?? invalid('it ends too early');
    this.offset += point > 0xffff ? 2 : 1;
    return point;
  }

  /** Passes `\Q`, `\E` and what else means nothing here. */
  skip(ignored?: RegExp): void {
    for (;;) {
      if (this.text.startsWith('\\E', this.offset)) {
        this.offset += 2;
        this.isQuoting = false;
      } else if (this.take(/\\Q/y)) this.isQuoting = true;
      else if (!ignored || !this.take(ignored)) return;
    }
  }

  since(start: number): string {
    return this.text.slice(start, this.offset);
  }
}
