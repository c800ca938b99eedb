import { ValidationError, type Violation } from '../error.ts';
import { type Demand, withDetails } from '../report/details.ts';

export function violation(pointer: string, keyword: string, message: string, demand?: Demand): ValidationError {
  return new ValidationError([withDetails({ pointer, keyword, schemaPointer: '', message }, demand)]);
}

/** Gathers what is wrong with the parts of a message. */
export class Violations {
  readonly found: Violation[] = [];
  isTruncated = false;

  /** Takes the violations of the part at a pointer. An error that is no rejection is thrown on. */
  add(pointer: string, error: unknown): this {
    if (!(error instanceof ValidationError)) throw error;
    for (const each of error.violations)
      this.found.push(withDetails({ ...each, pointer: pointer + each.pointer }, each.details));
    this.isTruncated ||= error.isTruncated;
    return this;
  }

  /** What reading a part gives, unless it is rejected. */
  attempt<T>(pointer: string, read: () => T): T | undefined {
    try {
      return read();
    } catch (error) {
      this.add(pointer, error);
      return undefined;
    }
  }

  toError(): ValidationError {
    return new ValidationError(this.found, this.isTruncated);
  }
}

/** What `read` gives. Its violations get the pointer before their own. */
export function within<T>(pointer: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw new Violations().add(pointer, error).toError();
  }
}
