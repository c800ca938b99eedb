import type { RuleId } from '../config/change-rules.ts';
import { compareText, unique } from '../support/collections.ts';
import { parseFact } from '../values/locked/locked-schema.ts';
import type { Phrase } from './change.ts';
import { type Finding, phrase } from './change.ts';
import { membersOfType } from './code/types.ts';
import type { LockSection } from './lock-format.ts';
import { decodeStep, encodeStep, OPERATIONS } from './lock-format.ts';
import type { LockGraph } from './lock-graph.ts';

export interface OperationBodies {
  /** Such as `GET /pets`. */
  readonly label: string;
  /** `role` is `request` or a status, and `type` is a class or a type's text. */
  readonly bodies: readonly { readonly role: string; readonly isFromServer: boolean; readonly type: string }[];
}

export function operationsSection(operations: readonly OperationBodies[]): LockSection[] {
  const lines = operations.flatMap(({ label, bodies }) => {
    const place = ` ${label.replace(' ', ':').split('/').map(encodeStep).join('/')}`;
    const facts = bodies.map(
      ({ role, isFromServer, type }) =>
        `${isFromServer ? 'sends' : 'takes'}:${encodeStep(role)} ${JSON.stringify(type)}`,
    );
    return (facts.length > 0 ? facts : ['bodies 0']).map((fact) => `${place} ${fact}\n`);
  });
  const body = unique(lines).sort(compareText).join('');
  return body ? [{ name: OPERATIONS, head: `${OPERATIONS} # class "internal"\n`, body }] : [];
}

export function labelOf(place: string): string {
  return decodeStep(place.replace(':', ' '));
}

function typesIn(graph: LockGraph, place: string, fact: string): string[] {
  return (graph.factsOf(OPERATIONS).get(place)?.get(fact) ?? [])
    .flatMap((text) => membersOfType(String(parseFact(text)), graph.renames))
    .sort();
}

export function operationChanges(before: LockGraph, after: LockGraph): (Finding & { readonly label: string })[] {
  if (before.sections.get(OPERATIONS) === after.sections.get(OPERATIONS)) return [];
  return [...before.factsOf(OPERATIONS)].flatMap(([place, facts]) => {
    const label = labelOf(place);
    const finding = (rule: RuleId, text: Phrase) => ({ impact: 'breaks-code', rule, text, label }) as const;
    if (place === '#') return [];
    if (!after.factsOf(OPERATIONS).has(place)) return finding('operation-removed', phrase`${label} is gone`);
    return [...facts.keys()]
      .filter((fact) => fact.includes(':'))
      .flatMap((fact) => {
        const was = typesIn(before, place, fact).join('|');
        const is = typesIn(after, place, fact).join('|');
        const role = decodeStep(fact.slice(fact.indexOf(':') + 1));
        const verb = role === 'request' ? phrase`takes` : phrase`answers ${role} with`;
        return was === is
          ? []
          : finding(
              'operation-model',
              is ? phrase`${label} ${verb} ${is}, was ${was}` : phrase`${label} no longer ${verb} ${was}`,
            );
      });
  });
}
