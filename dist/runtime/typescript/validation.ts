import { UndecidedMatch, ValidationError } from './error.ts';
import type { Files } from './files.ts';
import { MAX_DEPTH } from './json.ts';
import { faultAt } from './report/faults.ts';
import { Inspection } from './report/inspection.ts';
import { findPlace, type Place, rootPlace } from './report/place.ts';
import { Report, unexplained, type Validate } from './report/report.ts';
import type { Getters } from './spread.ts';

export interface Rules {
  /** What messages call the whole value. */
  readonly name: string;
  readonly validate: Validate;
  readonly getters?: Getters;
  /** The getters of the properties that travel only the other way, where these are not named like their keys. */
  readonly omitted?: readonly string[];
  /** The keys that no response may have. */
  readonly writeOnly?: readonly string[];
  readonly stopsAtFirst?: true;
  readonly dropsUndeclared?: true;
  readonly files?: Files;
}

export const TOO_DEEP = 'Maximum stack depth exceeded';

export function notJson(at: Place, reason: string): ValidationError {
  return new ValidationError([faultAt(at, 'json', `Invalid JSON for %: ${reason}`, {}, '').violation]);
}

export function rejectionOf(
  { name, validate, stopsAtFirst, files }: Rules,
  data: unknown,
): ValidationError | undefined {
  const value = files ? files.mask(data) : data;
  let inspection: Inspection | undefined;
  try {
    if (validate(value)) return undefined;
    inspection = new Inspection(value, !stopsAtFirst);
    validate(value, new Report(rootPlace(name, value), inspection));
  } catch (error) {
    const root = rootPlace(name, value);
    if (error instanceof UndecidedMatch) {
      const at = findPlace(root, (part) => part === error.text) ?? root;
      return new ValidationError(
        [faultAt(at, 'pattern', error.message, { pattern: error.pattern }, '').violation],
        true,
      );
    }
    // Many schemas for each level of a deep value can overflow the stack.
    if (!(error instanceof RangeError)) throw error;
    if (!inspection) return notJson(root, TOO_DEEP);
    inspection.isTruncated = true;
  }
  const { found, isTruncated } = inspection;
  const violations = found.violations.length > 0 ? found.violations : [unexplained(rootPlace(name, value)).violation];
  return new ValidationError(violations, isTruncated);
}

/** `JSON.parse` takes any depth, and gives Infinity for a number that it cannot hold. */
export function flawIn(value: unknown, depth: number): 'depth' | 'number' | undefined {
  if (typeof value !== 'object' || value === null) return isInfinite(value) ? 'number' : undefined;
  if (depth > MAX_DEPTH) return 'depth';
  for (const part of Array.isArray(value) ? value : Object.values(value)) {
    const flaw = flawIn(part, depth + 1);
    if (flaw) return flaw;
  }
  return undefined;
}

function isInfinite(value: unknown): boolean {
  return typeof value === 'number' && !Number.isFinite(value);
}

/** The valid data that a JSON text stands for. */
export function decode(rules: Rules, text: string): unknown {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    // The parser's own message quotes the text.
    throw notJson(rootPlace(rules.name, text), 'Syntax error');
  }
  const flaw = flawIn(value, 1);
  if (flaw) {
    const root = rootPlace(rules.name, value);
    throw flaw === 'depth'
      ? notJson(root, TOO_DEEP)
      : notJson(findPlace(root, isInfinite) ?? root, 'The number is too large');
  }
  const rejection = rejectionOf(rules, value);
  if (rejection) throw rejection;
  return value;
}

/** Data that contains itself overflows the stack, and is not valid. */
export function passes(validate: Validate, value: unknown): boolean {
  try {
    return validate(value);
  } catch {
    return false;
  }
}

/** An enum's cases with methods that `Object.values` does not list among them. */
export function withMethods<Cases extends object, Methods extends object>(
  cases: Cases,
  methods: Methods,
): Cases & Methods {
  for (const [name, value] of Object.entries(methods)) Object.defineProperty(cases, name, { value });
  return cases as Cases & Methods;
}
