/** One broken rule. Its message never contains the rejected value. */
export interface Violation {
  /** A JSON pointer into the data; for a missing property, to where it should be. */
  readonly pointer: string;
  readonly keyword: string;
  /** A JSON pointer to the keyword, in the document that holds it. */
  readonly schemaPointer: string;
  readonly message: string;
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
  readonly text: string;

  constructor(message: string, text: string) {
    super(message);
    this.text = text;
  }
}
