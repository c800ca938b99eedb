import { isList } from '../json.ts';
import { type Check, passes, type Report } from '../report/report.ts';
import { type Conversion, convert, FormReport, type Result, readAs, UNREADABLE, WRONG_TYPE } from './conversion.ts';
import { ABSENT } from './readings.ts';

function convertFor(branch: Check, value: unknown, conversion: Conversion): Result {
  if (typeof branch !== 'function') {
    const reading = passes(branch, value) ? value : (readAs(value, [String(branch)], conversion) ?? value);
    return [reading, reading === ABSENT || passes(branch, reading) ? 0 : WRONG_TYPE];
  }
  conversion.results ??= new Map();
  const known = conversion.results.get(branch) ?? new Map<unknown, Result>();
  conversion.results.set(branch, known);
  if (!known.has(value)) {
    // A list of its own kind would put the value into list after list. It meets this result instead.
    known.set(value, [value, UNREADABLE]);
    known.set(value, convert(branch, value, conversion));
  }
  return known.get(value) as Result;
}

function choose({ at, inspection: round }: FormReport, branches: readonly Check[]): void {
  const given = at.value;
  // To fill a list with a value, or to leave it out, comes after reading it as what it is.
  const rank = ([value, distance]: Result): number =>
    2 * distance + Number(value === ABSENT || isList(value) !== isList(given));
  const results = branches.map((branch) => convertFor(branch, given, round.conversion));
  const [value, distance] = results.sort((left, right) => rank(left) - rank(right))[0] ?? [given, 1];
  round.suggest(at, value === given ? undefined : value, distance);
}

/** The report of a form explains no branch: it reads the value as the nearest one wants. Tells whether it is such a report. */
export function deferToForm(report: Report, branches: readonly Check[]): boolean {
  if (!(report instanceof FormReport)) return false;
  report.inspection.deferred.push(() => choose(report, branches));
  return true;
}
