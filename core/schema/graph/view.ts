import type { Options } from '../../config/types.ts';

/** Which reading of a schema a node is. A site has a node for each view that is needed and makes a difference to it. */
export interface View {
  /** Under `directions` or `tolerant: responses`: what a client writes. The other view is what it reads. */
  readonly isRequest: boolean;
  /** Under `operations`: a request that is a JSON Merge Patch for values of the schema. */
  readonly isPatch: boolean;
  /** Under `tolerant` or `select.opaque`: the schema as it is written, which picks branches and has no classes. */
  readonly isStrict: boolean;
}

export const DEFAULT_VIEW: View = { isRequest: false, isPatch: false, isStrict: false };

/** What a view adds to the name of a class. */
export function suffixOf({ isRequest, isPatch, isStrict }: View): string {
  return (isPatch ? 'Patch' : isRequest ? 'Writable' : '') + (isStrict ? 'Strict' : '');
}

export function hasRequestView({ directions, tolerant }: Options): boolean {
  return directions || tolerant === 'responses';
}
