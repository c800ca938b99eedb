import type { Role } from '../config/types.ts';
import { getOrCreate, groupBy, unique } from '../support/collections.ts';
import { withBudget } from '../values/budget.ts';
import { behaviourChanged, type Change, type Finding, phrase } from './change.ts';
import { CLASS_PLACE, lockState, OPTIONS_SECTION, SETTINGS, settingIn } from './lock-format.ts';
import { LockGraph } from './lock-graph.ts';
import { ModelComparison, type ModelFinding } from './model-changes.ts';
import type { Travel } from './roles.ts';
import { forRole } from './roles.ts';
import { operationChanges } from './wire/operation-changes.ts';
import { OperationReach } from './wire/operation-reach.ts';

function className(path: string): string {
  return path.replaceAll('/', '\\');
}

/** The one entry for the findings that have the same cause. */
function entryFor(findings: readonly ModelFinding[], target: string, graph: LockGraph, reach: OperationReach): Change {
  const { impact, rule, text, witness, members, subject, isLooser, model, formerModel } = findings[0] as ModelFinding;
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
    subject,
  };
}

/** The budget of a comparison grows with the lock files, and no faster. */
const BASE_STEPS = 4_000_000;
const STEPS_PER_CHARACTER = 10;

/** A class that a schema from another file holds, outside any operation, may have data anywhere. */
function travelOf(model: string, graph: LockGraph, reach: OperationReach): Travel {
  const sourceOf = (name: string): string | undefined => graph.textAt(name, '#', 'source');
  const isHeldApart = graph
    .reaching([model])
    .some((name) => sourceOf(name) !== sourceOf(model) && reach.of([name]).labels.length === 0);
  return isHeldApart ? { isSent: true, isTaken: true } : reach.of([model]);
}

function optionChanges(before: LockGraph, after: LockGraph): Finding[] {
  const now = after.factsOf(OPTIONS_SECTION).get(CLASS_PLACE);
  return [...(before.factsOf(OPTIONS_SECTION).get(CLASS_PLACE) ?? [])].flatMap(([name, [was = '']]) => {
    const [is = was] = now?.get(name) ?? [];
    return is === was ? [] : behaviourChanged(phrase`the option ${name} is ${is}, was ${was}`);
  });
}

/** What differs between two lock files of a target. `hadModels` tells a lost lock file from a first run. */
export function compareLocks(
  target: string,
  before: string | undefined,
  after: string,
  hadModels: boolean,
  role?: Role,
): Change[] {
  const whole = ({ impact, rule, text, witness, subject }: Finding, operations: readonly string[] = []): Change => ({
    impact,
    rule,
    text,
    witness,
    subject,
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
  const reaches = new Map<LockGraph, OperationReach>();
  const reachIn = (graph: LockGraph): OperationReach => getOrCreate(reaches, graph, () => new OperationReach(graph));
  const comparison = new ModelComparison(old, now, {
    weigh: (finding, model) =>
      role && finding.concern ? forRole(finding, role, travelOf(model, now, reachIn(now))) : finding,
    isInRequests: (model) => reachIn(now).of([model]).isTaken,
  });
  const steps = BASE_STEPS + STEPS_PER_CHARACTER * ((before?.length ?? 0) + after.length);
  return withBudget(steps, () => {
    const ofModels = comparison.findings();
    const ofOperations = operationChanges(old, now, comparison.surroundings()).map((finding) =>
      whole(finding, finding.labels),
    );
    const alarmed = new Set(ofOperations.flatMap(({ impact, operations }) => (impact === 'safe' ? [] : operations)));
    const untold = ofModels.filter(
      ({ isAboutParameters, model }) =>
        !isAboutParameters ||
        !reachIn(now)
          .of([model])
          .labels.some((label) => alarmed.has(label)),
    );
    const entries = [...groupBy(untold, ({ cause }) => cause).values()].map((findings) => {
      const graph = findings[0]?.rule === 'class-removed' ? old : now;
      return entryFor(findings, target, graph, reachIn(graph));
    });
    return [...moved, ...optionChanges(old, now).map((finding) => whole(finding)), ...ofOperations, ...entries];
  });
}
