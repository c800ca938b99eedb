import { printable } from '../../support/text.ts';
import { type Change, listed, type Phrase } from '../change.ts';
import { entriesOf, impactsOf, type Section, sectionsOf } from './entries.ts';
import { detailsOf, labelOf, REACH_HEADING, reachLines, verdict } from './wording.ts';

const INDENT = ' '.repeat(16);

export function plainText(text: Phrase): string {
  return printable(text.join(''));
}

function headingOf({ targets, model, source, operations }: Section): string {
  const names = targets.join(', ');
  if (model !== undefined) return printable(`${names}: ${model} (${source})`);
  return printable(operations.length > 0 ? `${names}: ${listed(operations).join('')}` : names);
}

function sectionText(section: Section): string {
  const lines = section.entries.flatMap((entry) => [
    `  ${labelOf(entry[0]).padEnd(12)}  ${plainText(entry[0].text)}  [${entry[0].rule}]`,
    ...detailsOf(entry, section).flatMap(({ text, block = [] }) => [
      INDENT + plainText(text),
      ...block.map((line) => `${INDENT}  | ${printable(line)}`.trimEnd()),
    ]),
  ]);
  return [headingOf(section), ...lines].join('\n');
}

export function textReport(changes: readonly Change[], caveat?: string): string {
  const entries = entriesOf(changes);
  const reach = reachLines(entries).map((line) => `  ${plainText(line)}`);
  return [
    verdict(impactsOf(entries)),
    ...(caveat === undefined ? [] : [caveat]),
    ...sectionsOf(entries).map(sectionText),
    ...(reach.length > 0 ? [[REACH_HEADING, ...reach].join('\n')] : []),
  ].join('\n\n');
}
