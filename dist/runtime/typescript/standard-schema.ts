import { ValidationError } from './error.ts';
import { isList, type JsonObject } from './json.ts';

interface Issue {
  readonly message: string;
  readonly path: readonly (string | number)[];
}

/** What version 1 of Standard Schema (standardschema.dev) expects under the key `~standard`. */
export interface StandardProps<Input, Output> {
  readonly version: 1;
  readonly vendor: string;
  readonly validate: (
    value: unknown,
  ) => { readonly value: Output; readonly issues?: undefined } | { readonly issues: readonly Issue[] };
  readonly types?: { readonly input: Input; readonly output: Output } | undefined;
}

/** Only the value can tell an index from a key. */
function pathTo(pointer: string, root: unknown): Issue['path'] {
  let value = root;
  return pointer
    .split('/')
    .slice(1)
    .map((step) => {
      const key = isList(value) ? Number(step) : step.replaceAll('~1', '/').replaceAll('~0', '~');
      value = (value as JsonObject | null | undefined)?.[key];
      return key;
    });
}

export function standardProps<Input, Output>(root: {
  fromValue(value: unknown): Output;
}): StandardProps<Input, Output> {
  return {
    version: 1,
    vendor: 'modelwright',
    validate(value) {
      try {
        return { value: root.fromValue(value) };
      } catch (error) {
        if (!(error instanceof ValidationError)) throw error;
        return { issues: error.violations.map(({ message, pointer }) => ({ message, path: pathTo(pointer, value) })) };
      }
    },
  };
}
