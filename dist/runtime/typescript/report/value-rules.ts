import { printable } from './place.ts';
import type { Report } from './report.ts';

/* The rules about one value. Each records its violation, and tells whether validation should go on. */

export function minimum(report: Report, limit: number): boolean {
  return report.fail('minimum', `Value for % must not be smaller than ${limit}`, { limit });
}

export function maximum(report: Report, limit: number): boolean {
  return report.fail('maximum', `Value for % must not be larger than ${limit}`, { limit });
}

export function exclusiveMinimum(report: Report, limit: number): boolean {
  return report.fail('exclusiveMinimum', `Value for % must be larger than ${limit}`, { limit });
}

export function exclusiveMaximum(report: Report, limit: number): boolean {
  return report.fail('exclusiveMaximum', `Value for % must be smaller than ${limit}`, { limit });
}

export function multipleOf(report: Report, divisor: number): boolean {
  return report.fail('multipleOf', `Value for % must be a multiple of ${divisor}`, { divisor });
}

export function minLength(report: Report, limit: number): boolean {
  return report.fail('minLength', `Value for % must not be shorter than ${limit}`, { limit });
}

export function maxLength(report: Report, limit: number): boolean {
  return report.fail('maxLength', `Value for % must not be longer than ${limit}`, { limit });
}

export function pattern(report: Report, pattern: string): boolean {
  return report.fail('pattern', `Value for % doesn't match pattern ${printable(pattern)}`, { pattern });
}

export function format(report: Report, format: string): boolean {
  return report.fail('format', `Value for % must match the format ${format}`, { format });
}

export function minItems(report: Report, limit: number): boolean {
  return report.fail('minItems', `Array % must not contain less than ${limit} items`, { limit });
}

export function maxItems(report: Report, limit: number): boolean {
  return report.fail('maxItems', `Array % must not contain more than ${limit} items`, { limit });
}

export function uniqueItems(report: Report): boolean {
  return report.fail('uniqueItems', 'Items of array % are not unique');
}

export function minProperties(report: Report, limit: number): boolean {
  return report.fail('minProperties', `Provided object for % must not contain less than ${limit} properties`, {
    limit,
  });
}

export function maxProperties(report: Report, limit: number): boolean {
  return report.fail('maxProperties', `Provided object for % must not contain more than ${limit} properties`, {
    limit,
  });
}

export function filter(report: Report, name: string): boolean {
  return report.fail('filter', `Invalid value for property % denied by filter ${name}`);
}

export function denied(report: Report): boolean {
  return report.fail(report.at.role || 'not', 'Value for % is not allowed', {}, '');
}
