import { UpdateFailure } from './failure.ts';

/** A server can make up references without end. */
export const MAX_COPY_FILES = 10_000;
export const MAX_COPY_BYTES = 512 * 1024 * 1024;

export function tooLarge(): UpdateFailure {
  return new UpdateFailure('It is larger than the limit of 10,000 files and 512 MiB an upstream.');
}
