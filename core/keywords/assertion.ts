import type { Assertion, Detail, Predicate } from '../ir/plan.ts';
import type { ReportMethod } from '../runtime/typescript-api.ts';

/** A rule whose violation the runtimes record with the given method. */
export function assertion(predicate: Predicate, method: ReportMethod, ...details: Detail[]): Assertion {
  return { do: 'assert', predicate, failure: { method, details } };
}
