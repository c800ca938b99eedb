import type { ChangeRules } from '../config/change-rules.ts';
import { getOrCreate, groupBy, unique } from '../support/collections.ts';
import { type Change, type Finding, phrase } from './change.ts';
import { lockState, SETTINGS, settingIn } from './lock-format.ts';
import { LockGraph } from './lock-graph.ts';
import { ModelComparison, type ModelFinding } from './model-changes.ts';
import { OperationReach } from './operation-reach.ts';
import { operationChanges } from './operations.ts';

function className(path: string): string {
  return path.replaceAll('/', '\\');
}

/** The one entry for the findings that have the same cause. */
function entryFor(findings: readonly ModelFinding[], target: string, graph: LockGraph, reach: OperationReach): Change {
  const { impact, rule, text, witness, members, isLooser, model, formerModel } = findings[0] as ModelFinding;
  const names = unique(findings.map((finding) => finding.model));
  const { labels, isSent } = reach.of(names);
  const reachesClients = impact === 'safe' && isLooser === true && isSent;
  return {
    target,
    model: className(model),
    formerModel: formerModel && className(formerModel),
    models: names.map(className),
    operations: labels,
    source: graph.textAt(model, '#', 'source'),
    impact: reachesClients ? 'needs-review' : impact,
    rule,
    text: reachesClients ? phrase`${text}, which deployed clients may reject in a response` : text,
    witness,
    members,
  };
}

/** What differs between two lock files of a target. `hadModels` tells a lost lock file from a first run. */
export function compareLocks(target: string, before: string | undefined, after: string, hadModels: boolean): Change[] {
  const whole = ({ impact, rule, text }: Finding, operations: readonly string[] = []): Change => ({
    impact,
    rule,
    text,
    target,
    model: undefined,
    source: undefined,
    models: [],
    operations,
  });
  const state = lockState(before);
  if (state !== 'usable' && (state !== 'missing' || hadModels)) {
    return [
      whole({
        impact: 'needs-review',
        rule: 'no-lock',
        text: phrase`there is no usable modelwright.lock to compare with`,
      }),
    ];
  }
  if (before === after) return [];
  const moved = SETTINGS.flatMap((name) => {
    const was = settingIn(before ?? after, name);
    const is = settingIn(after, name);
    const isLost =
      name === 'integrations' ? was?.split(' ').some((each) => !is?.split(' ').includes(each)) : is && was !== is;
    return was && isLost
      ? whole({ impact: 'breaks-code', rule: 'setting-changed', text: phrase`${name}: ${is ?? 'none'}, was ${was}` })
      : [];
  });
  const old = new LockGraph(before ?? '');
  const now = new LockGraph(after);
  const causes = groupBy(new ModelComparison(old, now).findings(), ({ cause }) => cause);
  const reaches = new Map<LockGraph, OperationReach>();
  const entries = [...causes.values()].map((findings) => {
    const graph = findings[0]?.rule === 'class-removed' ? old : now;
    return entryFor(
      findings,
      target,
      graph,
      getOrCreate(reaches, graph, () => new OperationReach(graph)),
    );
  });
  return [...moved, ...operationChanges(old, now).map((finding) => whole(finding, [finding.label])), ...entries];
}

/** The changes as a config wants them judged. */
export function withOverrides(changes: readonly Change[], rules: ChangeRules): Change[] {
  return changes.flatMap((change) => {
    const impact = rules.get(change.rule) ?? change.impact;
    return impact === 'ignore' ? [] : { ...change, impact };
  });
}
