import { deferToForm } from '../form/choices.ts';
import { isList } from '../json.ts';
import { faultsUnder } from './explanations.ts';
import { type Fault, faultAt } from './faults.ts';
import { innerPlace, printable, step } from './place.ts';
import { type Check, passes, type Report } from './report.ts';

/* The rules that hold schemas or tie members together. Each tells whether validation should go on. */

const COMPOSITION = 'Invalid value for % declined by composition constraint. Requires to match ';

function addAll(report: Report, causes: readonly Fault[]): boolean {
  return report.add({ depth: report.at.position.depth, causes });
}

/** A branch is not meant if the value has another type, or a member is not the constant that it asks for. */
function rulesOut(faults: readonly Fault[], depth: number, seen = new Set<Fault>()): boolean {
  return faults.some((fault) => {
    if (fault.depth > depth + 1 || seen.has(fault)) return false;
    seen.add(fault);
    const keyword = fault.violation?.keyword;
    const isTelling = fault.depth === depth ? keyword === 'type' : keyword === 'const' || keyword === 'enum';
    return isTelling || rulesOut(fault.causes ?? [], depth, seen);
  });
}

/** If the value's type and tag leave one branch that it was meant for, that branch's violations follow. */
function choice(
  report: Report,
  keyword: string,
  branches: readonly Check[],
  requirement: (matched: number) => string,
): boolean {
  if (deferToForm(report, branches)) return true;
  const { at } = report;
  const results = branches.map((branch, index) => faultsUnder(report, branch, `/${keyword}/${index}`));
  const matched = results.filter(({ length }) => length === 0).length;
  const meant = results.filter((faults) => !rulesOut(faults, at.position.depth));
  const causes = meant.length === 1 && matched === 0 ? meant.flat() : [];
  return report.add({ ...faultAt(at, keyword, COMPOSITION + requirement(matched)), causes });
}

export function contains(report: Report, check: Check, min = 1, max: number | null = null): boolean {
  const items = isList(report.at.value) ? report.at.value : [];
  const { length } = items.filter((item) => passes(check, item));
  const matching = 'items that match contains constraint';
  if (max !== null && length > max)
    return report.fail('maxContains', `Array % must not contain more than ${max} ${matching}`, { limit: max });
  if (min === 1) return report.fail('contains', 'No item in array % matches contains constraint');
  return report.fail('minContains', `Array % must not contain less than ${min} ${matching}`, { limit: min });
}

export function dependentRequired(report: Report, keyword: string, key: string, needed: readonly string[]): boolean {
  const missing = needed.filter((other) => innerPlace(report.at, other).value === undefined);
  const message = ['Missing required attributes which are dependants of %:', ...missing.map(printable)].join('\n  - ');
  return report.add(faultAt(innerPlace(report.at, key), keyword, message, { missing }));
}

export function dependentSchema(report: Report, keyword: string, key: string, check: Check): boolean {
  return addAll(report, faultsUnder(report, check, `/${keyword}${step(key)}`));
}

export function allOf(report: Report, ...branches: Check[]): boolean {
  return addAll(
    report,
    branches.flatMap((branch, index) => faultsUnder(report, branch, `/allOf/${index}`)),
  );
}

export function anyOf(report: Report, ...branches: Check[]): boolean {
  return choice(report, 'anyOf', branches, () => 'at least one composition element.');
}

export function oneOf(report: Report, ...branches: Check[]): boolean {
  return choice(report, 'oneOf', branches, (matched) => `one composition element but matched ${matched} elements.`);
}

export function not(report: Report): boolean {
  return report.fail('not', `${COMPOSITION}none composition element but matched 1 elements.`);
}

export function conditional(report: Report, condition: Check, then: Check, otherwise: Check = null): boolean {
  const [check, route] = passes(condition, report.at.value) ? [then, '/then'] : [otherwise, '/else'];
  return deferToForm(report, [check]) || addAll(report, faultsUnder(report, check, route));
}

export function discriminator(
  report: Report,
  key: string,
  cases: readonly (readonly [string, Check])[],
  fallback: Check = null,
): boolean {
  const tag = innerPlace(report.at, key);
  const check = cases.find(([name]) => typeof tag.value !== 'object' && name === String(tag.value))?.[1] ?? fallback;
  return !passes(check, report.at.value)
    ? include(report, check)
    : report.add(
        faultAt(tag, 'discriminator', 'Invalid value for % declined by discriminator constraint', {
          allowed: cases.map(([name]) => name),
        }),
      );
}

/** Records the faults of another schema for the same value. */
export function include(report: Report, check: Check): boolean {
  return addAll(report, faultsUnder(report, check, ''));
}
