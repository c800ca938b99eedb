import { groupBy, unique } from '../../support/collections.ts';
import { type Change, IMPACTS, type Impact } from '../change.ts';

/** One cause, with the change that it is to each target. The gravest comes first. */
export type Entry = readonly [Change, ...Change[]];

/** The entries about one model, one list of operations, or whole targets. */
export interface Section {
  readonly model: string | undefined;
  readonly source: string | undefined;
  readonly targets: readonly string[];
  /** Those that entries without a model are about, unless their messages say so. */
  readonly operations: readonly string[];
  readonly entries: readonly Entry[];
}

/** An accepted break is safe, and still comes before what needed no accepting. */
function rankOf({ impact, accepted }: Change): number {
  return IMPACTS.indexOf(impact) + Number(impact === 'safe' && accepted === undefined);
}

function causeOf({ rule, source, model, operations, subject, text }: Change): string {
  return JSON.stringify([rule, source, model ?? operations[0], subject ?? text.join('')]);
}

/** The gravest first. Two changes to one target are never one entry. */
export function entriesOf(changes: readonly Change[]): Entry[] {
  const counts = new Map<string, number>();
  const ordered = changes.toSorted((left, right) => rankOf(left) - rankOf(right));
  const groups = groupBy(ordered, (change) => {
    const cause = causeOf(change);
    const count = counts.get(cause + change.target) ?? 0;
    counts.set(cause + change.target, count + 1);
    return cause + count;
  });
  return [...groups.values()].flatMap(([first, ...others]): Entry[] => (first ? [[first, ...others]] : []));
}

export function impactsOf(entries: readonly Entry[]): Impact[] {
  return entries.map(([{ impact }]) => impact);
}

export function targetsOf(changes: readonly Change[]): string[] {
  return unique(changes.map(({ target }) => target));
}

function unnamedOperations(entry: Entry): string[] {
  const [{ model, text }] = entry;
  const operations = model === undefined ? unique(entry.flatMap((change) => change.operations)) : [];
  return operations.every((operation) => text.includes(operation)) ? [] : operations;
}

export function sectionsOf(entries: readonly Entry[]): Section[] {
  const groups = groupBy(entries, (entry) => {
    const [{ model, source }] = entry;
    return JSON.stringify(model === undefined ? [targetsOf(entry).sort(), unnamedOperations(entry)] : [model, source]);
  });
  return [...groups.values()].map((group) => {
    const first = group[0] as Entry;
    const [{ model, source }] = first;
    return { model, source, targets: targetsOf(group.flat()), operations: unnamedOperations(first), entries: group };
  });
}

/** Each list of operations once, with the models whose changes reach it. */
export function reachOf(entries: readonly Entry[]): { models: string[]; operations: string[] }[] {
  const reaching = entries.flat().filter(({ model, operations }) => model !== undefined && operations.length > 0);
  const byModel = [...groupBy(reaching, ({ model = '' }) => model)].map(([model, changes]) => ({
    model,
    operations: unique(changes.flatMap(({ operations }) => operations)),
  }));
  return [...groupBy(byModel, ({ operations }) => operations.toSorted().join('\n')).values()].map((group) => ({
    models: group.map(({ model }) => model),
    operations: group[0]?.operations ?? [],
  }));
}
