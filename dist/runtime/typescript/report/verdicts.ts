import { include } from './compositions.ts';
import type { Report, Validate } from './report.ts';

let known: Map<Validate, Map<unknown, boolean>> | undefined;

/** Keeps verdicts while one value is checked, for schemas whose branches would otherwise repeat work exponentially. */
export function once(validate: Validate, value: unknown, report?: Report): boolean {
  const outer = known;
  known ??= new Map();
  try {
    const verdicts = known.get(validate) ?? new Map<unknown, boolean>();
    known.set(validate, verdicts);
    const verdict = verdicts.get(value) ?? validate(value);
    verdicts.set(value, verdict);
    return verdict || (report?.record(include, validate) ?? false);
  } finally {
    known = outer;
  }
}
