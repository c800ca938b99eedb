import { type Change, IMPACTS } from '../../core/index.ts';
import { type Octokit, statusOf } from '../github/client.ts';
import { addLabel, type Issue, includesLabel, labelsOf } from '../github/labels.ts';
import { impactOf } from './impact.ts';
import type { Scope } from './scope.ts';

/** Leaves the label of the gravest change, or none if there is no change. */
export async function keepLabel(
  octokit: Octokit,
  issue: Issue,
  scope: Scope,
  changes: readonly Change[],
): Promise<void> {
  const labelFor = (impact: string): string => `${scope.name}: ${impact}`;
  const impact = impactOf(changes);
  const others = IMPACTS.filter((other) => other !== impact).map(labelFor);
  const present = await labelsOf(octokit, issue);
  // The old one goes first: whatever fails later, a breaking change must not be labelled safe.
  for (const name of present.filter((label) => includesLabel(others, label))) {
    await octokit.rest.issues.removeLabel({ ...issue, name }).catch((error: unknown) => {
      if (statusOf(error) !== 404) throw error;
    });
  }
  if (impact !== 'none' && !includesLabel(present, labelFor(impact))) await addLabel(octokit, issue, labelFor(impact));
}
