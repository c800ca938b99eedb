import { isOfType, typeOf } from '../json.ts';
import type { Demand } from './details.ts';
import { type Fault, faultAt } from './faults.ts';
import type { Branch, Inspection } from './inspection.ts';
import { innerPlace, type Place, step } from './place.ts';

export type Validate = (value: unknown, report?: Report) => boolean;
/** A generated function, the name of a type, or null for a schema that accepts everything. */
export type Check = Validate | string | null;

const JSON_TYPES: Readonly<Record<string, string>> = { int: 'integer', float: 'number', bool: 'boolean' };

export function passes(check: Check, value: unknown): boolean {
  return check === null || (typeof check === 'string' ? isOfType(value, check) : check(value));
}

export function typeFault(at: Place, types: readonly string[]): Fault {
  const wanted = types.length > 1 ? `[${types.join(', ')}]` : types;
  return faultAt(at, 'type', `Invalid type for %. Requires ${wanted}, got ${typeOf(at.value)}`, {
    types: types.map((type) => JSON_TYPES[type] ?? type),
  });
}

export function unexplained(at: Place): ReturnType<typeof faultAt> {
  return faultAt(at, 'truncated', 'Invalid value for %; the report stops before the cause', {}, '');
}

/**
 * Records why a value is invalid. Whatever records a violation tells whether validation should go on. Most rules and
 * steps are functions that `record` and `enter` take, since a bundler cannot drop a method that is not used.
 */
export class Report {
  readonly at: Place;
  readonly inspection: Inspection;
  readonly branch: Branch | undefined;
  /** Stands in for every branch here that there is no budget left to explain. */
  declare unexplained?: readonly Fault[];

  constructor(at: Place, inspection: Inspection, branch?: Branch) {
    this.at = at;
    this.inspection = inspection;
    this.branch = branch;
  }

  /** The same value under the schema at this pointer. */
  in(schemaPointer: string): Report {
    return this.moved({ ...this.at, schemaPointer });
  }

  property(key: string): Report {
    return this.moved(innerPlace(this.at, key, 'properties', `/properties${step(key)}`));
  }

  item(index: number, keyword = 'items'): Report {
    return this.moved(innerPlace(this.at, index, keyword, `/${keyword}`, 'item of array'));
  }

  enter<Details extends unknown[]>(way: (at: Place, ...details: Details) => Place, ...details: Details): Report {
    return this.moved(way(this.at, ...details));
  }

  type(...types: string[]): boolean {
    return this.add(typeFault(this.at, types));
  }

  const(expected: unknown): boolean {
    return this.fail('const', 'Invalid value for % declined by const constraint', { allowed: [expected] });
  }

  enum(allowed: readonly unknown[]): boolean {
    return this.fail('enum', 'Invalid value for % declined by enum constraint', { allowed });
  }

  required(key: string): boolean {
    return this.add(faultAt(innerPlace(this.at, key), 'required', 'Missing required value for %'));
  }

  record<Details extends unknown[]>(
    rule: (report: Report, ...details: Details) => boolean,
    ...details: Details
  ): boolean {
    return rule(this, ...details);
  }

  fail(keyword: string, message: string, demand?: Demand, route?: string): boolean {
    return this.add(faultAt(this.at, keyword, message, demand, route));
  }

  add(fault: Fault): boolean {
    return this.inspection.record(fault, this.branch);
  }

  protected moved(to: Place): Report {
    return new Report(to, this.inspection, this.branch);
  }
}
