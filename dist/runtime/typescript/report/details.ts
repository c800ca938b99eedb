import type { Details, Violation } from '../error.ts';
import { printable, shortened } from './place.ts';

/** What the schema asked for. */
export type Demand = Omit<Details, 'name'>;

function nameAt(pointer: string): string {
  const steps = pointer.split('/').filter((step) => /\D/.test(step));
  return printable(shortened((steps.pop() ?? 'data').replaceAll('~1', '/').replaceAll('~0', '~')));
}

/** A pointer can be long, so the name is found only when somebody asks. */
export function withDetails(violation: Violation, demand?: Demand): Violation {
  return Object.defineProperty(violation, 'details', { get: () => ({ ...demand, name: nameAt(violation.pointer) }) });
}
