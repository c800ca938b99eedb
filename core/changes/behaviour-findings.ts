import { compareText, unique } from '../support/collections.ts';
import type { Finding } from './change.ts';
import { behaviourChanged, listed, phrase } from './change.ts';
import { ASKS_SCHEMAS, behaviourChanges } from './code/behaviour.ts';
import { ChoiceComparison } from './code/guards.ts';
import type { LockedClass } from './code/members.ts';
import type { UncheckedChanges } from './code/unchecked-rules.ts';
import { uncheckedChanges } from './code/unchecked-rules.ts';
import type { LockGraph } from './lock-graph.ts';

/** Two lock files whose rules have been compared. Classes go by their new names. */
export interface ComparedClasses {
  readonly before: LockGraph;
  readonly after: LockGraph;
  /** Those whose lines differ. */
  readonly changed: readonly string[];
  /** Those that accept more, or are not proved not to. */
  readonly loosened: readonly string[];
  versionsOf(name: string): [LockedClass, LockedClass];
  /** It is public in both. */
  isKept(name: string): boolean;
  isUntouched(name: string): boolean;
  isInRequests(name: string): boolean;
}

type Placed = readonly [model: string, finding: Finding];

function uncheckedFindings({ tags, stricter }: UncheckedChanges, isInRequests: () => boolean): Finding[] {
  const findings = tags.length > 0 ? [behaviourChanged(phrase`other tags pick a branch: ${listed(tags)}`)] : [];
  if (stricter.length > 0 && isInRequests())
    findings.push(
      behaviourChanged(phrase`requests have other rules that ${'tolerant'} does not check: ${listed(stricter)}`),
    );
  return findings;
}

/** How the classes behave otherwise on documents that stay valid. */
export function behaviourFindings(classes: ComparedClasses): Placed[] {
  const { before, after, versionsOf, isKept, isUntouched } = classes;
  const isInBoth = (name: string): boolean => before.sections.has(versionsOf(name)[0].name);
  const changed = classes.changed.filter(isInBoth);
  const unchecked = changed.map((name) => [name, uncheckedChanges(...versionsOf(name))] as const);
  const looser = new Set(after.reaching(classes.loosened));
  const otherwise = new Set(after.reaching(unchecked.flatMap(([name, { differ }]) => (differ ? name : []))));
  const choices = new ChoiceComparison({
    isUntouched,
    mayBeLooser: (name) => looser.has(name),
    hasOtherUncheckedRules: (name) => otherwise.has(name),
  });
  const affected = [...looser, ...otherwise].filter((name) => ASKS_SCHEMAS.test(after.sections.get(name) ?? ''));
  const subjects = unique([...changed, ...affected.filter(isInBoth)]).sort(compareText);

  const atNearestPublic = (name: string, findings: readonly Finding[]): Placed[] => {
    const model = findings.length === 0 ? undefined : isKept(name) ? name : after.reaching([name]).find(isKept);
    return model === undefined ? [] : findings.map((finding) => [model, finding]);
  };
  const changesIn = (name: string): Placed[] => atNearestPublic(name, behaviourChanges(...versionsOf(name), choices));
  const own = subjects.filter(isKept).flatMap(changesIn);
  // What an internal class does mostly shows in those that use it.
  const internal = own.some(([, { impact }]) => impact !== 'safe')
    ? []
    : subjects.filter((name) => !after.isPublic(name));
  return [
    ...own,
    ...internal.flatMap(changesIn),
    ...unchecked.flatMap(([name, changes]) =>
      atNearestPublic(
        name,
        uncheckedFindings(changes, () => classes.isInRequests(name)),
      ),
    ),
  ];
}
