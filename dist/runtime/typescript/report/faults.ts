import type { Violation } from '../error.ts';
import { type Demand, withDetails } from './details.ts';
import { type Place, printable } from './place.ts';

/** What is wrong with a value. Branches that lead to one schema share its faults. */
export interface Fault {
  /** Absent if it only gathers its causes. */
  readonly violation?: Violation;
  readonly depth: number;
  /** The faults whose violations follow its own. */
  readonly causes?: readonly Fault[];
}

export const MAX_VIOLATIONS = 1000;
/** Of all pointers together, since each repeats the keys above it. The first violation always fits. */
const MAX_POINTER_LENGTH = 1 << 20;

/** The first `%` of `message` stands for the value's name. `route` is the way from its schema to the broken rule. */
export function faultAt(
  at: Place,
  keyword: string,
  message: string,
  demand?: Demand,
  route = `/${keyword}`,
): Fault & { violation: Violation } {
  const text = message.replace('%', () => printable(at.name));
  return {
    violation: withDetails(
      { pointer: at.pointer, keyword, schemaPointer: at.schemaPointer + route, message: text },
      demand,
    ),
    depth: at.position.depth,
  };
}

/** The violations among some faults, each once and within the limits. */
export class ViolationList {
  readonly violations: Violation[] = [];
  private readonly seen = new Set<Fault>();
  private pointerLength = 0;

  /** Tells whether all of the fault fitted. */
  add(start: Fault): boolean {
    const pending = [start];
    for (let fault = pending.pop(); fault; fault = pending.pop()) {
      if (this.seen.has(fault)) continue;
      this.seen.add(fault);
      const { violation, causes = [] } = fault;
      if (violation) {
        const count = this.violations.length;
        this.pointerLength += violation.pointer.length;
        if (count === MAX_VIOLATIONS || (count > 0 && this.pointerLength > MAX_POINTER_LENGTH)) return false;
        this.violations.push(violation);
      }
      for (const cause of [...causes].reverse()) pending.push(cause);
    }
    return true;
  }
}
