import { isList, isObject, isOfType, type JsonObject, sizeOf } from './json.ts';

export interface Filter {
  readonly name: string;
  readonly call: (value: never, options: never) => unknown;
  /** The names of JSON types, and classes. */
  readonly accepts: readonly (string | (abstract new (...args: never) => unknown))[];
  readonly options: JsonObject;
}

/** What a filter threw, in place of its result. */
export class FilterFailure {
  readonly filter: string;

  constructor(filter: string) {
    this.filter = filter;
  }
}

export function applyFilters(filters: readonly Filter[], given: unknown): unknown {
  let value = given;
  for (const { name, call, accepts, options } of filters) {
    try {
      if (accepts.some((type) => (typeof type === 'string' ? isOfType(value, type) : value instanceof type)))
        value = call(value as never, options as never);
    } catch {
      return new FilterFailure(name);
    }
  }
  return value;
}

/** As PHP's `trim`, so that both languages agree. */
export function trim(value: string): string {
  const isBlank = (index: number): boolean => ' \t\n\r\v\0'.includes(value.charAt(index));
  let start = 0;
  let end = value.length;
  while (start < end && isBlank(start)) start++;
  while (end > start && isBlank(end - 1)) end--;
  return value.slice(start, end);
}

/** As PHP's `empty` sees it. */
export function notEmpty(items: readonly unknown[]): unknown[] {
  return items.filter((item) =>
    isList(item) ? item.length > 0 : isObject(item) ? sizeOf(item) > 0 : item && item !== '0',
  );
}

export function dateTime(
  value: string | number | null,
  { convertNullToNow, convertEmptyValueToNull, denyEmptyValue }: JsonObject,
): Date | null {
  if (value === '' && denyEmptyValue) throw new RangeError('An empty string is not a date');
  if (value === '' && convertEmptyValueToNull && !convertNullToNow) return null;
  const date = value === '' || value === null ? new Date() : new Date(typeof value === 'number' ? value * 1000 : value);
  if (Number.isNaN(date.getTime())) throw new RangeError('This is not a date');
  return date;
}

/** A valid date or date-time of RFC 3339. `Date` knows no leap second, so one reads as the second before it. */
export function parseDate(text: string): Date {
  return new Date(text.toUpperCase().replace(/(T\d\d:\d\d):60/, '$1:59'));
}
