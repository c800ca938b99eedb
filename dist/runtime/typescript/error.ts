/** What a message can be worded from. Which of them a violation has follows from its keyword. */
export interface Details {
  /** The last key of the pointer that is no number, or `data` for the whole value. */
  readonly name: string;
  readonly limit?: number;
  readonly divisor?: number;
  readonly allowed?: readonly unknown[];
  readonly types?: readonly string[];
  readonly pattern?: string;
  readonly format?: string;
  readonly missing?: readonly string[];
}

/** One broken rule. Its message never contains the rejected value. */
export interface Violation {
  /** A JSON pointer into the data; for a missing property, to where it should be. */
  readonly pointer: string;
  readonly keyword: string;
  /** A JSON pointer to the keyword, in the document that holds it. */
  readonly schemaPointer: string;
  readonly message: string;
  /** Every violation that a model gives has them. They are not enumerable, so JSON and comparisons leave them out. */
  readonly details?: Details;
}

const STOPPED = 'The report stops here; there may be more errors.';
const MAX_MESSAGE_BYTES = 65536;

function messageOf(violations: readonly Violation[], isTruncated: boolean): string {
  let room = MAX_MESSAGE_BYTES - STOPPED.length;
  const lines = violations.map(({ message }) => message);
  // In UTF-8, a code unit beyond ASCII takes at most three bytes.
  const end = lines.findIndex((line) => {
    room -= line.replace(/[^ -~]/g, '...').length + 1;
    return room < 0;
  });
  return (end < 0 && !isTruncated ? lines : [...(end < 0 ? lines : lines.slice(0, end)), STOPPED]).join('\n');
}

export class ValidationError extends Error {
  override readonly name = 'ValidationError';
  readonly violations: readonly Violation[];
  /** The report reached a limit, so there may be more violations than it has. */
  readonly isTruncated: boolean;

  constructor(violations: readonly Violation[], isTruncated = false) {
    super(messageOf(violations, isTruncated));
    this.violations = violations;
    this.isTruncated = isTruncated;
  }
}

/** The engine gave up on a pattern. That is neither true nor false: it rejects the whole value, under `not` too. */
export class UndecidedMatch extends Error {
  readonly pattern: string;
  readonly text: string;

  constructor(pattern: string, text: string) {
    super(`Value for % could not be matched against pattern ${pattern}: the text is too long`);
    this.pattern = pattern;
    this.text = text;
  }
}
