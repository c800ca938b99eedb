import type { Explanations } from './explanations.ts';
import { type Fault, MAX_VIOLATIONS, ViolationList } from './faults.ts';
import type { Position } from './place.ts';

/** Past this many faults, branches are no longer explained. At twice as many, the report ends. */
export const MAX_FAULTS = 10_000;
/** A branch that is being explained. */
export interface Branch {
  readonly position: Position;
  /** How many values around it are being explained too. */
  readonly nesting: number;
  readonly faults: Fault[];
}

/** What all parts of one report share. It keeps the time and the memory that the report takes linear in the value. */
export class Inspection {
  readonly found = new ViolationList();
  isTruncated = false;
  faultCount = 0;
  declare explanations?: Explanations;
  readonly root: unknown;
  private readonly collects: boolean;

  constructor(root: unknown, collects: boolean) {
    this.root = root;
    this.collects = collects;
  }

  /** Tells whether validation should go on. */
  record(fault: Fault, branch: Branch | undefined): boolean {
    const count = (branch?.faults ?? this.found.violations).length;
    const hasRoom = this.faultCount++ < 2 * MAX_FAULTS || count === 0;
    const fits = hasRoom && (branch ? count < MAX_VIOLATIONS && branch.faults.push(fault) > 0 : this.found.add(fault));
    this.isTruncated ||= !fits;
    return fits && this.collects;
  }
}
