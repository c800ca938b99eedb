import { ValidationError } from '../error.ts';
import type { Contract, DeclaredResponse } from './contract.ts';
import type { Violations } from './violations.ts';

const DEFAULT = 'default';

/** A response is not what its operation declares. */
export class InvalidResponseError extends ValidationError {
  readonly status: number;
  /** The text of the body. */
  readonly content: string;

  constructor({ found, isTruncated }: Violations, status: number, content: string) {
    super(found, isTruncated);
    this.status = status;
    this.content = content;
  }
}

export function declaredFor({ responses }: Contract, status: number): DeclaredResponse | undefined {
  return responses[status] ?? responses[`${Math.floor(status / 100)}XX`] ?? responses[DEFAULT];
}
