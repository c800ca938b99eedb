import { groupBy, unique, uniqueBy } from '../../support/collections.ts';
import { counted } from '../../support/text.ts';
import { type Change, IMPACTS, type Impact, listed, type Phrase, phrase } from '../change.ts';
import { type Entry, reachOf, type Section, targetsOf } from './entries.ts';

const LABELS: Readonly<Record<Impact, string>> = {
  'breaks-code': 'breaks code',
  'rejects-data': 'rejects data',
  'needs-review': 'needs review',
  safe: 'safe',
};

const VERDICTS: Readonly<Record<Impact, { word: string; one: string; many: string }>> = {
  'breaks-code': { word: 'Breaking', one: 'breaks code', many: 'break code' },
  'rejects-data': { word: 'Breaking', one: 'rejects data that was valid', many: 'reject data that was valid' },
  'needs-review': { word: 'Needs review', one: 'needs review', many: 'need review' },
  safe: { word: 'Safe', one: 'is safe', many: 'are safe' },
};

/** `--json` has the whole of a longer one. */
const MAX_WITNESS = 600;

export const REACH_HEADING = 'Operations that these changes reach';

/** A line below an entry's own. */
export interface Detail {
  readonly text: Phrase;
  /** Foreign text that follows it, line by line. */
  readonly block?: readonly string[];
}

export function verdict(impacts: readonly Impact[]): string {
  const present = IMPACTS.filter((impact) => impacts.includes(impact));
  const [gravest] = present;
  if (gravest === undefined) return 'No change to the interface or the rules of the models.';
  const parts = present.map((impact) => {
    const count = impacts.filter((each) => each === impact).length;
    return `${impact === gravest ? counted(count, 'change') : count} ${VERDICTS[impact][count === 1 ? 'one' : 'many']}`;
  });
  return `${VERDICTS[gravest].word}: ${parts.join(', ')}.`;
}

export function labelOf({ impact, accepted }: Change): string {
  return accepted === undefined ? LABELS[impact] : 'accepted';
}

/** What the entry's own line does not say of the other targets: their language's words, or another impact. */
function otherWordings(entry: Entry): Phrase[] {
  const wordings = groupBy(entry, (change) => `${labelOf(change)} ${change.text.join('')}`);
  return [...wordings.values()].slice(1).map((changes) => {
    const change = changes[0] as Change;
    const label = labelOf(change) === labelOf(entry[0]) ? '' : ` (${labelOf(change)})`;
    return phrase`In ${listed(targetsOf(changes))}${[label]}: ${change.text}`;
  });
}

/** A document has one line, and a request may have several. */
function witnessDetail(witness: string): Detail {
  const shown = witness.length > MAX_WITNESS ? `${witness.slice(0, MAX_WITNESS)}...` : witness;
  const [first = '', ...rest] = shown.trimEnd().split(/\r?\n/);
  return rest.length === 0
    ? { text: ['No longer valid: ', first, ''] }
    : { text: ['No longer valid:'], block: [first, ...rest] };
}

export function detailsOf(entry: Entry, section: Section): Detail[] {
  const targets = targetsOf(entry);
  const reasons = unique(entry.flatMap(({ accepted }) => accepted ?? []));
  const witness = entry.find((change) => change.witness !== undefined)?.witness;
  // Each target keeps its own line, or a long list would crowd out those of another language.
  const callSites = uniqueBy(
    entry.map((change) => change.callSites ?? []),
    String,
  ).filter(({ length }) => length > 0);
  const otherModels = unique(entry.flatMap(({ models }) => models.slice(1)));
  const lines = (...texts: Phrase[]): Detail[] => texts.map((text) => ({ text }));
  return [
    ...(targets.length < section.targets.length ? lines(phrase`Only in ${listed(targets)}`) : []),
    ...lines(...otherWordings(entry), ...reasons.map((reason) => ['Reason: ', reason, ''])),
    ...(witness === undefined ? [] : [witnessDetail(witness)]),
    ...lines(...callSites.map((sites) => phrase`Likely used at ${listed(sites)}`)),
    ...(otherModels.length > 0 ? lines(phrase`Also in ${listed(otherModels)}`) : []),
  ];
}

export function reachLines(entries: readonly Entry[]): Phrase[] {
  return reachOf(entries).map(({ models, operations }) => phrase`${listed(models)}: ${listed(operations)}`);
}
