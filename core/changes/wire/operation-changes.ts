import { groupBy, lacking, unique } from '../../support/collections.ts';
import { canonical } from '../../support/json.ts';
import { attempt } from '../../values/budget.ts';
import type { Finding, Phrase } from '../change.ts';
import { behaviourChanged, listed, phrase } from '../change.ts';
import { membersOfType, spelt } from '../code/types.ts';
import type { Surroundings } from '../data/sameness.ts';
import { decodeStep, REQUEST } from '../lock-format.ts';
import type { LockGraph } from '../lock-graph.ts';
import type { BodyType, Message } from './locked-operation.ts';
import { type LockedOperation, operationsIn, PLACEHOLDER } from './locked-operation.ts';
import type { MessagePair } from './message-pair.ts';
import { messageName } from './message-pair.ts';
import { SENT_MESSAGES } from './sent-messages.ts';
import { rejection, TAKEN_MESSAGES } from './taken-messages.ts';

export interface OperationFinding extends Finding {
  /** The operations that have it. */
  readonly labels: readonly string[];
}

/** Each old operation with the new one that takes its requests. What a placeholder is called is no part of a request. */
function paired(
  olds: readonly LockedOperation[],
  news: readonly LockedOperation[],
): Map<LockedOperation, LockedOperation> {
  const pairs = new Map<LockedOperation, LockedOperation>();
  for (const keyOf of [(label: string) => label, (label: string) => label.replace(PLACEHOLDER, '{}')]) {
    const taken = new Set(pairs.values());
    const free = groupBy(
      news.filter((operation) => !taken.has(operation)),
      ({ label }) => keyOf(label),
    );
    for (const old of olds.filter((operation) => !pairs.has(operation))) {
      const successor = free.get(keyOf(old.label))?.shift();
      if (successor) pairs.set(old, successor);
    }
  }
  return pairs;
}

function roleOf({ fact }: BodyType): string {
  return decodeStep(fact.slice(fact.indexOf(':') + 1));
}

/** By the role of the message. Format 2 has the operations that several descriptions share as one. */
function modelChanges(
  before: LockedOperation,
  successors: readonly LockedOperation[],
  { renames, language }: LockGraph,
): Map<string, Finding> {
  const now = successors.flatMap(({ bodyTypes }) => bodyTypes);
  return new Map(
    before.bodyTypes.flatMap((body) => {
      const was = unique(body.types.flatMap((type) => membersOfType(type, renames))).sort();
      const is = unique(
        now
          .filter(({ fact }) => fact === body.fact)
          .flatMap(({ types }) => types.flatMap((type) => membersOfType(type))),
      ).sort();
      if (was.join() === is.join()) return [];
      const role = roleOf(body);
      const verb = role === REQUEST ? phrase`takes` : phrase`answers ${role} with`;
      const old = spelt(was, language, is);
      const text =
        is.length > 0 ? phrase`${verb} ${spelt(is, language, was)}, was ${old}` : phrase`no longer ${verb} ${old}`;
      return [
        [role, { impact: 'breaks-code', rule: 'operation-model', text, subject: `${before.label} ${role}` }] as const,
      ];
    }),
  );
}

/** The response for a status: its own, or else that of its range, or the default. */
function responseFor(status: string, messages: ReadonlyMap<string, Message>): Message | undefined {
  const range = [...messages.keys()].find((role) => role.toUpperCase() === `${status[0]}XX`);
  return messages.get(status) ?? messages.get(range ?? 'default');
}

function isSuccess(status: string): boolean {
  return /^[23]/.test(status);
}

function requestLineChanges(pair: MessagePair): Finding[] {
  const { before, after } = pair;
  const alwaysSent = pair.old.parameters.filter(({ isRequired }) => isRequired).map(({ id }) => id);
  const isMet = (credentials: readonly string[]): boolean =>
    after.security.some((needed) => lacking(needed, [...credentials, ...alwaysSent]).length === 0);
  const credentials = before.security.find((each) => !isMet(each));
  const needs = (): Phrase => listed(after.security.map((needed) => needed.join(' + ')));
  const [basePath] = lacking(before.basePaths, after.basePaths);
  const findings: Finding[] = [];
  if (before.isReversed !== after.isReversed)
    findings.push(behaviourChanged(phrase`the other side sends the request now`));
  if (basePath !== undefined)
    findings.push(
      behaviourChanged(
        phrase`the base path is ${listed(after.basePaths.map((path) => path || '/'))}, was ${basePath || '/'}`,
      ),
    );
  for (const type of after.formMediaTypes.length > 0 ? lacking(before.formMediaTypes, after.formMediaTypes) : [])
    findings.push(rejection(pair, 'media-type-removed', phrase`the form may no longer be ${type}`, undefined));
  if (!before.isReversed && credentials)
    findings.push(
      rejection(pair, 'security-tightened', phrase`the request needs other credentials: ${needs()}`, { credentials }),
    );
  if (before.isReversed && canonical(before.security) !== canonical(after.security))
    findings.push(behaviourChanged(phrase`the request has other credentials`));
  return findings;
}

/** `retyped` has the roles whose model is another. */
function wireChanges(
  before: LockedOperation,
  after: LockedOperation,
  retyped: ReadonlyMap<string, Finding>,
  surroundings: Surroundings,
): Finding[] {
  const olds = before.messages;
  const news = after.messages;
  const compared = (old: Message, now: Message): Finding[] => {
    const pair = { before, after, old, now, surroundings };
    const isTaken = (old.role === REQUEST) !== before.isReversed;
    const { ofParameters, ofBodies } = isTaken ? TAKEN_MESSAGES : SENT_MESSAGES;
    // Two models differ in many ways. What that entry does not tell is a message that is no longer valid.
    const bodies = ofBodies(pair).filter(({ witness }) => witness !== undefined || !retyped.has(old.role));
    return [...(old.role === REQUEST ? requestLineChanges(pair) : []), ...ofParameters(pair), ...bodies];
  };
  const kept = [...olds.values()].flatMap((old): Finding[] => {
    const now = responseFor(old.role, news);
    const isOwn = now?.role === old.role || (now !== undefined && now.role !== 'default');
    if (now && (isOwn || before.isReversed || !isSuccess(old.role))) return compared(old, now);
    if (retyped.has(old.role)) return [];
    const text = phrase`${messageName(old)} is gone`;
    if (before.isReversed)
      return [rejection({ before, after, old, now: old, surroundings }, 'status-removed', text, {})];
    return [{ impact: isSuccess(old.role) ? 'breaks-code' : 'safe', rule: 'status-removed', text }];
  });
  const added = [...news.values()].flatMap((now): Finding[] => {
    if (olds.has(now.role)) return [];
    const old = responseFor(now.role, olds);
    const isSurprise = isSuccess(now.role) && !before.isReversed && (old === undefined || old.role === 'default');
    const finding: Finding = {
      impact: isSurprise ? 'needs-review' : 'safe',
      rule: 'status-added',
      text: phrase`${messageName(now)} is new`,
    };
    return [finding, ...(old && !isSurprise ? compared(old, now) : [])];
  });
  return [...kept, ...added];
}

const MAX_NAMED_OPERATIONS = 3;

/** One entry for the operations that have the same change, as they do where they share a parameter. */
function merged(findings: readonly (readonly [string, Finding])[]): OperationFinding[] {
  const groups = groupBy(findings, ([, { impact, rule, text }]) => JSON.stringify([impact, rule, text]));
  return [...groups.values()].map((group) => {
    const labels = unique(group.map(([label]) => label));
    const [, { impact, rule, text, witness }] = group[0] as (typeof findings)[number];
    const rest = labels.length - MAX_NAMED_OPERATIONS;
    const named = listed(labels.slice(0, MAX_NAMED_OPERATIONS));
    return { impact, rule, witness, labels, text: phrase`${named}${rest > 0 ? [` and ${rest} more`] : ['']}: ${text}` };
  });
}

/** How the operations differ. What a class of its own tells is left to that. */
export function operationChanges(before: LockGraph, after: LockGraph, surroundings: Surroundings): OperationFinding[] {
  const olds = operationsIn(before);
  const news = operationsIn(after);
  const pairs = paired(olds, news);
  const namesakes = groupBy(news, ({ label }) => label);
  const own: OperationFinding[] = [];
  const shared: (readonly [string, Finding])[] = [];
  const tell = ({ label }: LockedOperation, finding: Finding): void => {
    own.push({ ...finding, labels: [label], text: phrase`${label} ${finding.text}` });
  };
  const isSettled = (name: string): boolean => surroundings.isUntouched(name) || surroundings.isReportedApart(name);
  for (const old of olds) {
    const now = pairs.get(old);
    if (!now) tell(old, { impact: 'breaks-code', rule: 'operation-removed', text: phrase`is gone` });
    if (
      !now ||
      (old.section === now.section && now.usedClasses.every((name) => isSettled(name) && !before.renames.has(name)))
    )
      continue;
    const retyped = modelChanges(old, before.hasBehaviour ? [now] : (namesakes.get(now.label) ?? []), before);
    for (const finding of retyped.values()) tell(now, finding);
    if (!before.hasBehaviour) continue;
    const findings = attempt(() => wireChanges(old, now, retyped, surroundings)) ?? [
      { impact: 'needs-review', rule: 'too-complex', text: phrase`it is too intricate to compare` },
    ];
    for (const finding of findings) shared.push([now.label, finding]);
  }
  const successors = new Set(pairs.values());
  // A new class has an entry of its own.
  const isTold = ({ classUses }: LockedOperation): boolean => classUses.some(([name]) => !before.sections.has(name));
  for (const now of before.hasBehaviour ? news : [])
    if (!successors.has(now) && !isTold(now))
      shared.push([now.label, { impact: 'safe', rule: 'operation-added', text: phrase`new operation` }]);
  return [...own, ...merged(shared)];
}
