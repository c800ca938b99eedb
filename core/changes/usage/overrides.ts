import type { Acceptance, ChangePolicy } from '../../config/change-rules.ts';
import { isListed } from '../../config/selection.ts';
import { groupBy, isDefined, unique } from '../../support/collections.ts';
import type { Change } from '../change.ts';
import type { LockedClasses } from './locked-classes.ts';

/** The globs are those of `select`. */
function matches(glob: string | undefined, name: string): boolean {
  return glob !== undefined && isListed({ operations: [glob] }, 'operations', [name]);
}

/** Nothing unless there are operations, and each of them is accepted. */
function reasonForAll(operations: readonly string[], acceptances: readonly Acceptance[]): string | undefined {
  const reasons = operations.map((name) => acceptances.find(({ operation }) => matches(operation, name))?.reason);
  return reasons.length > 0 && reasons.every(isDefined) ? unique(reasons).join(' ') : undefined;
}

/** The change of some of its models. The witness and the former name hold only for the first of all. */
function partFor(change: Change, models: readonly string[], classes: LockedClasses): Change {
  if (models.length === change.models.length) return change;
  const [model = ''] = models;
  const part = { ...change, models, operations: unique(models.flatMap((each) => classes.operationsOf(each))) };
  if (model === change.model) return part;
  return { ...part, model, source: classes.sourceOf(model), formerModel: undefined, witness: undefined };
}

function withAcceptances(change: Change, all: readonly Acceptance[], classes: LockedClasses): Change[] {
  const acceptances = all.filter(({ rule }) => rule === change.rule);
  if (change.impact === 'safe' || acceptances.length === 0) return [change];
  const judged = (part: Change, accepted: string | undefined): Change =>
    accepted === undefined ? part : { ...part, impact: 'safe', accepted };
  const byOperations = reasonForAll(change.operations, acceptances);
  if (change.models.length === 0) return [judged(change, byOperations)];
  // Operations say nothing for a model that none of them reaches.
  const isReached = (name: string): boolean => change.models.length === 1 || classes.operationsOf(name).length > 0;
  const reasonFor = (name: string): string | undefined =>
    acceptances.find(({ model }) => matches(model, name))?.reason ??
    (byOperations !== undefined && isReached(name) ? byOperations : undefined);
  return [...groupBy(change.models, reasonFor)].map(([reason, models]) =>
    judged(partFor(change, models, classes), reason),
  );
}

/** The changes as a config wants them judged. */
export function withOverrides(changes: readonly Change[], policy: ChangePolicy, classes: LockedClasses): Change[] {
  return changes.flatMap((change) => {
    const impact = policy.rules.get(change.rule) ?? change.impact;
    return impact === 'ignore' ? [] : withAcceptances({ ...change, impact }, policy.accept, classes);
  });
}
