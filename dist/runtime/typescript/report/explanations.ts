import { deferToForm } from '../form/choices.ts';
import { FormReport } from '../form/conversion.ts';
import { weigh } from '../json.ts';
import type { Fault } from './faults.ts';
import { type Branch, type Inspection, MAX_FAULTS } from './inspection.ts';
import type { Place, Position } from './place.ts';
import { type Check, passes, Report, typeFault, unexplained, type Validate } from './report.ts';

/** Choices this near to the root cost a fixed multiple of a verdict, and are not weighed. */
const FREE_NESTING = 4;
/** What may be checked again: this weight, and the whole value a few times over. */
const BASIC_WEIGHT = 8 << 20;
const ROUNDS = 4;

/** The faults of the branches in one report, each found once however many ways lead to it. */
export class Explanations {
  private readonly inspection: Inspection;
  private readonly ids = new Map<string, number>();
  private readonly found = new Map<Validate, Map<string, readonly [value: unknown, readonly Fault[]]>>();
  private readonly weighed = new Set<number>();
  private spentWeight = 0;
  private rootWeight: number | undefined;

  constructor(inspection: Inspection) {
    this.inspection = inspection;
  }

  /** The faults of a value under a schema; nothing if it fails and there is no budget left to say why. */
  of(check: Validate, at: Place, outer: Branch | undefined): readonly Fault[] | undefined {
    const { name, value, position } = at;
    const { inspection } = this;
    const id = this.idOf(position);
    const known = this.found.get(check) ?? new Map<string, readonly [unknown, readonly Fault[]]>();
    this.found.set(check, known);
    const earlier = known.get(`${id} ${name}`);
    if (earlier && earlier[0] === value) return earlier[1];
    if (check(value)) return [];
    const nesting = (outer?.nesting ?? 0) + Number(position !== outer?.position);
    if (inspection.faultCount >= MAX_FAULTS || (nesting > FREE_NESTING && !this.canCheckAgain(id, value))) {
      inspection.isTruncated = true;
      return undefined;
    }
    const faults: Fault[] = [];
    check(value, new Report(at, inspection, { position, nesting, faults }));
    known.set(`${id} ${name}`, [value, faults]);
    return faults;
  }

  private idOf(position: Position): number {
    if (position.id === undefined && position.parent) {
      const step = `${this.idOf(position.parent)}/${position.key}`;
      position.id = this.ids.get(step) ?? this.ids.size + 1;
      this.ids.set(step, position.id);
    }
    return position.id ?? 0;
  }

  /** Each choice on the way to a fault checks all that lies below it again, which would take depth times size. */
  private canCheckAgain(id: number, value: unknown): boolean {
    if (this.weighed.has(id)) return true;
    if (this.spentWeight > BASIC_WEIGHT) {
      this.rootWeight ??= weigh(this.inspection.root);
      if (this.spentWeight > BASIC_WEIGHT + ROUNDS * this.rootWeight) return false;
    }
    this.spentWeight += weigh(value);
    this.weighed.add(id);
    return true;
  }
}

/** The faults of the report's value under another schema. `route` is the way from the report's schema to that one. */
export function faultsUnder(report: Report, check: Check, route: string): readonly Fault[] {
  const { inspection, at: here } = report;
  if (report instanceof FormReport) {
    if (!passes(check, here.value)) deferToForm(report, [check]);
    return [];
  }
  const at = { ...here, role: '', schemaPointer: here.schemaPointer + route };
  if (typeof check !== 'function') return passes(check, at.value) ? [] : [typeFault(at, [String(check)])];
  inspection.explanations ??= new Explanations(inspection);
  const faults = inspection.explanations.of(check, at, report.branch);
  if (faults) return faults;
  report.unexplained ??= [unexplained(here)];
  return report.unexplained;
}
