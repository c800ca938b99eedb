import { isList, isObject, mapMembers, weigh } from '../json.ts';
import { Inspection } from '../report/inspection.ts';
import { type Place, type Position, rootPlace } from '../report/place.ts';
import { Report, type Validate } from '../report/report.ts';
import { ABSENT, readAmong, readAsOneOf } from './readings.ts';

const MAX_ROUNDS = 20;
/** A wrong type or tag tells more about a branch than a broken bound does. */
export const WRONG_TYPE = 100;
const WRONG_TAG = 10;
export const UNREADABLE = 2 ** 40;

/** A converted value, and how far it is from a valid one. Of branches that all fail, the nearest explains the rejection. */
export type Result = readonly [value: unknown, distance: number];

/** What all rounds over one form share. */
export interface Conversion {
  /** The weight that may still be checked. It keeps nested choices linear in the form. */
  budget: number;
  /** The lists that a reading has put around a single value. Unlike one with indexes, these are no objects. */
  readonly wrappers: WeakSet<object>;
  /** What the branches of choices have given. */
  results?: Map<Validate, Map<unknown, Result>>;
}

interface Change {
  reading?: unknown;
  readonly inner: Map<string, Change>;
}

/** What the value can stand for among some types. */
export function readAs(value: unknown, types: readonly string[], { wrappers }: Conversion): unknown {
  const reading = readAsOneOf(value, types);
  if (isList(reading) && reading[0] === value) wrappers.add(reading);
  return wrappers.has(value as object) && isObject(reading) ? undefined : reading;
}

function applied(value: unknown, change: Change | undefined, wrappers: Conversion['wrappers']): unknown {
  if (!change || change.reading !== undefined) return change ? change.reading : value;
  const part = (member: unknown, key: string | number): unknown =>
    applied(member, change.inner.get(String(key)), wrappers);
  if (isList(value)) {
    const items = value.map(part).filter((item) => item !== ABSENT);
    if (wrappers.has(value)) wrappers.add(items);
    return items;
  }
  return isObject(value)
    ? Object.fromEntries(Object.entries(mapMembers(value, part)).filter(([, each]) => each !== ABSENT))
    : value;
}

/** One pass of the checks over a form. It gathers the readings that the refusals suggest. */
class Round extends Inspection {
  distance = 0;
  changes: Change | undefined;
  /** Which branch applies may depend on other fields, so that is decided once they have their types. */
  readonly deferred: (() => unknown)[] = [];

  readonly conversion: Conversion;

  constructor(conversion: Conversion) {
    super(undefined, true);
    this.conversion = conversion;
  }

  override record(): boolean {
    this.distance++;
    return true;
  }

  suggest({ position, role }: Place, reading: unknown, distance: number): boolean {
    this.distance += distance;
    if (reading !== undefined && role !== 'propertyNames') this.changeAt(position).reading ??= reading;
    return true;
  }

  private changeAt({ parent, key }: Position): Change {
    this.changes ??= { inner: new Map() };
    if (!parent) return this.changes;
    const { inner } = this.changeAt(parent);
    const change = inner.get(String(key)) ?? { inner: new Map() };
    inner.set(String(key), change);
    return change;
  }
}

/** A report that records no faults, and suggests readings in their place. */
export class FormReport extends Report {
  declare readonly inspection: Round;

  override type(...types: string[]): boolean {
    return this.inspection.suggest(
      this.at,
      readAs(this.at.value, types, this.inspection.conversion),
      this.at.position.parent ? 1 : WRONG_TYPE,
    );
  }

  override const(expected: unknown): boolean {
    return this.enum([expected]);
  }

  override enum(allowed: unknown): boolean {
    return this.inspection.suggest(this.at, readAmong(this.at.value, [...(allowed as Iterable<unknown>)]), WRONG_TAG);
  }

  protected override moved(to: Place): Report {
    return new FormReport(to, this.inspection);
  }
}

/**
 * Converts the texts of a form by its schema. The generated checks are all that knows the schema, so they are run with
 * a report that answers each refusal with another reading, until the value passes or no reading is left.
 */
export function convert(check: Validate, given: unknown, conversion: Conversion): Result {
  let value = given;
  let distance = UNREADABLE;
  for (let count = 0; count < MAX_ROUNDS && conversion.budget > 0; count++) {
    conversion.budget -= weigh(value);
    if (value === ABSENT || check(value)) return [value, 0];
    const round = new Round(conversion);
    check(value, new FormReport(rootPlace('', value), round));
    if (!round.changes) for (const step of round.deferred) step();
    distance = Math.max(1, round.distance);
    if (!round.changes) break;
    value = applied(value, round.changes, conversion.wrappers);
  }
  return [value, distance];
}
