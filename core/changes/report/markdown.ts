import { counted, printable } from '../../support/text.ts';
import { type Change, listed, type Phrase, phrase } from '../change.ts';
import { type Entry, entriesOf, impactsOf, type Section, sectionsOf, targetsOf } from './entries.ts';
import { type Detail, detailsOf, labelOf, REACH_HEADING, reachLines, verdict } from './wording.ts';

/** The zero-width space stops tools that read the raw body, such as the Action where it looks for its verdict. */
function inert(text: string): string {
  return printable(text).replace(
    /@(?=\w)|#(?=\d)|<(?=[a-z/!?])|\bGH(?=-\d)|\/(?=(issues|pull)\/\d)|\*(?=\*[a-z])/gi,
    '$&\u200b',
  );
}

function fenceFor(text: string, leastLength: number): string {
  return '`'.repeat(Math.max(leastLength, ...(text.match(/`+/g) ?? []).map(({ length }) => length + 1)));
}

/** Foreign text in Markdown. */
export function codeSpan(text: string): string {
  const shown = inert(text);
  const fence = fenceFor(shown, 1);
  const space = fence.length > 1 || shown.trim() === '' ? ' ' : '';
  return `${fence}${space}${shown}${space}${fence}`;
}

function codeBlock(lines: readonly string[]): string[] {
  const fence = fenceFor(lines.join('\n'), 3);
  return [`${fence}http`, ...lines.map(inert), fence];
}

function markdownOf(text: Phrase): string {
  return text.map((part, index) => (index % 2 ? codeSpan(part) : part)).join('');
}

function detailItem({ text, block }: Detail): string {
  const lines = block ? codeBlock(block).map((line) => `    ${line}`) : [];
  return [`  - ${markdownOf(text)}`, ...lines].join('\n');
}

function headingOf({ targets, model, source = '', operations }: Section, showsTargets: boolean): string {
  const suffix = showsTargets ? markdownOf(phrase` in ${listed(targets)}`) : '';
  if (model !== undefined) return `${codeSpan(model)} from ${codeSpan(source)}${suffix}`;
  if (operations.length > 0) return markdownOf(listed(operations)) + suffix;
  return `${targets.length > 1 ? 'Targets' : 'Target'} ${markdownOf(listed(targets))}`;
}

/** A reviewer is to see what the config accepts, since a pull request can edit that. */
function isFolded([{ impact, accepted }]: Entry): boolean {
  return impact === 'safe' && accepted === undefined;
}

function markdownSections(entries: readonly Entry[], showsTargets: boolean): string[] {
  return sectionsOf(entries).map((section) => {
    const items = section.entries.map((entry) => {
      const [change] = entry;
      const label = `${labelOf(change).replace(/^./, (first) => first.toUpperCase())}:`;
      const head = `- ${isFolded(entry) ? label : `**${label}**`} ${markdownOf(change.text)} <sub>${change.rule}</sub>`;
      return [head, ...detailsOf(entry, section).map(detailItem)].join('\n');
    });
    return `#### ${headingOf(section, showsTargets)}\n${items.join('\n')}`;
  });
}

function blocksOf(entries: readonly Entry[], showsTargets: boolean): string[] {
  const open = entries.filter((entry) => !isFolded(entry));
  const folded = entries.filter(isFolded);
  const summary = `<details><summary>${counted(folded.length, 'safe change')}</summary>`;
  const reach = reachLines(entries).map((line) => `- ${markdownOf(line)}`);
  return [
    ...markdownSections(open, showsTargets),
    ...(folded.length > 0 ? [summary, ...markdownSections(folded, showsTargets), '</details>'] : []),
    ...(reach.length > 0 ? [[`#### ${REACH_HEADING}`, ...reach].join('\n')] : []),
  ];
}

/** The report in at most `limit` characters: where it would be longer, the least important changes are left out. */
export function markdownReport(changes: readonly Change[], limit = Infinity, caveat?: string): string {
  const entries = entriesOf(changes);
  const showsTargets = targetsOf(changes).length > 1;
  const head = [`**${verdict(impactsOf(entries))}**`, ...(caveat === undefined ? [] : [caveat])];
  const render = (count: number): string => {
    const rest = entries.length - count;
    const note = rest > 0 ? [`${counted(rest, 'more change')} did not fit here; \`modelwright diff\` lists all.`] : [];
    return [...head, ...blocksOf(entries.slice(0, count), showsTargets), ...note].join('\n\n');
  };
  let fitting = 0;
  let tooMany = Math.min(entries.length, limit) + 1;
  for (let count = tooMany - 1; tooMany - fitting > 1; count = Math.floor((fitting + tooMany) / 2)) {
    if (render(count).length <= limit) fitting = count;
    else tooMany = count;
  }
  return render(fitting);
}
