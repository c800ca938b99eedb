import { parseDate } from './filters.ts';
import { isDate, isDateTime } from './text/formats.ts';

/** For a text whose format has not been checked. */
export function parseDateIfValid(text: string): Date | string {
  return isDateTime(text) || isDate(text) ? parseDate(text) : text;
}
