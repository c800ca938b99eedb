import { groupBy } from '../support/collections.ts';
import { counted, printable } from '../support/text.ts';
import { type Change, IMPACTS, type Impact, isBreaking, listed, type Phrase, phrase } from './change.ts';

const LABELS: Readonly<Record<Impact, string>> = {
  'breaks-code': 'breaks code',
  'rejects-data': 'rejects data',
  'needs-review': 'needs review',
  safe: 'safe',
};

/** `--json` has the whole of a longer one. */
const MAX_WITNESS = 600;

export function verdict(changes: readonly Change[]): string {
  if (changes.length === 0) return 'No change to the interface or the rules of the models.';
  const count = (impact: Impact): number => changes.filter((change) => change.impact === impact).length;
  const word = changes.some(isBreaking) ? 'Breaking' : count('needs-review') > 0 ? 'Needs review' : 'Safe';
  const phrases: Record<Impact, readonly [string, string]> = {
    'breaks-code': ['breaks code', 'break code'],
    'rejects-data': ['rejects data that was valid', 'reject data that was valid'],
    'needs-review': ['needs review', 'need review'],
    safe: ['is safe', 'are safe'],
  };
  const parts = IMPACTS.filter(count).map((impact, index) => {
    const number = count(impact);
    return `${index === 0 ? counted(number, 'change') : number} ${phrases[impact][number === 1 ? 0 : 1]}`;
  });
  return `${word}: ${parts.join(', ')}.`;
}

export function plainText(text: Phrase): string {
  return printable(text.join(''));
}

/** The changes by model, the gravest first. */
function sections(changes: readonly Change[]): Change[][] {
  const ordered = changes.toSorted((left, right) => IMPACTS.indexOf(left.impact) - IMPACTS.indexOf(right.impact));
  return [...groupBy(ordered, ({ target, model }) => `${target} ${model}`).values()];
}

/** What stands below a change's own line. */
function details({ witness, models, operations, model, callSites = [] }: Change): Phrase[] {
  const shown = witness !== undefined && witness.length > MAX_WITNESS ? `${witness.slice(0, MAX_WITNESS)}...` : witness;
  return [
    ...(shown === undefined ? [] : [['No longer valid: ', shown, '']]),
    ...(callSites.length > 0 ? [phrase`Likely used at ${listed(callSites)}`] : []),
    ...(models.length > 1 ? [phrase`Also in ${listed(models.slice(1))}`] : []),
    ...(model !== undefined && operations.length > 0 ? [phrase`Reaches ${listed(operations)}`] : []),
  ];
}

export function textReport(changes: readonly Change[]): string {
  const blocks = sections(changes).map((section) => {
    const { target, model, source } = section[0] as Change;
    const heading = printable(model === undefined ? target : `${target}: ${model} (${source})`);
    return [
      heading,
      ...section.flatMap((change) => [
        `  ${LABELS[change.impact].padEnd(12)}  ${plainText(change.text)}  [${change.rule}]`,
        ...details(change).map((detail) => ' '.repeat(16) + plainText(detail)),
      ]),
    ].join('\n');
  });
  return [verdict(changes), ...blocks].join('\n\n');
}

export function jsonReport(changes: readonly Change[]): object {
  return {
    breaking: changes.some(isBreaking),
    changes: changes.map(
      ({ target, model, formerModel, models, operations, source, impact, rule, text, witness, callSites }) => ({
        target,
        model,
        formerModel,
        models,
        operations,
        source,
        impact,
        rule,
        message: text.join(''),
        witness,
        callSites,
      }),
    ),
  };
}

/** Foreign text in Markdown. A code span keeps it text; the zero-width space also stops tools that read the raw body. */
export function codeSpan(text: string): string {
  const inert = printable(text).replace(
    /@(?=\w)|#(?=\d)|<(?=[a-z/!?])|\bGH(?=-\d)|\/(?=(issues|pull)\/\d)/gi,
    '$&\u200b',
  );
  const fence = '`'.repeat(Math.max(0, ...(inert.match(/`+/g) ?? []).map(({ length }) => length)) + 1);
  const space = fence.length > 1 || inert.trim() === '' ? ' ' : '';
  return `${fence}${space}${inert}${space}${fence}`;
}

function markdownOf(text: Phrase): string {
  return text.map((part, index) => (index % 2 ? codeSpan(part) : part)).join('');
}

function markdownSections(changes: readonly Change[], showsTargets: boolean): string[] {
  return sections(changes).map((section) => {
    const { target, model, source = '' } = section[0] as Change;
    const place = model === undefined ? `Target ${codeSpan(target)}` : `${codeSpan(model)} from ${codeSpan(source)}`;
    const items = section.map((change) => {
      const { impact, text, rule } = change;
      const label = LABELS[impact].replace(/^./, (first) => first.toUpperCase());
      const head = `- ${impact === 'safe' ? `${label}:` : `**${label}:**`} ${markdownOf(text)} <sub>${rule}</sub>`;
      return [head, ...details(change).map((detail) => `  - ${markdownOf(detail)}`)].join('\n');
    });
    return `#### ${place}${showsTargets && model !== undefined ? ` in ${codeSpan(target)}` : ''}\n${items.join('\n')}`;
  });
}

/** The report in at most `limit` characters: where it would be longer, the least important changes are left out. */
export function markdownReport(changes: readonly Change[], limit = Infinity): string {
  const ordered = changes.toSorted((left, right) => IMPACTS.indexOf(left.impact) - IMPACTS.indexOf(right.impact));
  const showsTargets = new Set(changes.map(({ target }) => target)).size > 1;
  const head = `**${verdict(changes)}**`;
  const render = (count: number): string => {
    const rest = changes.length - count;
    const note = rest > 0 ? [`${counted(rest, 'more change')} did not fit here; \`modelwright diff\` lists all.`] : [];
    const part = (isSafe: boolean): Change[] =>
      ordered.slice(0, count).filter(({ impact }) => (impact === 'safe') === isSafe);
    const safe = markdownSections(part(true), showsTargets);
    const folded =
      safe.length > 0
        ? [`<details><summary>${counted(part(true).length, 'safe change')}</summary>`, ...safe, '</details>']
        : [];
    return [head, ...markdownSections(part(false), showsTargets), ...folded, ...note].join('\n\n');
  };
  let fitting = 0;
  let tooMany = Math.min(changes.length, limit) + 1;
  for (let count = tooMany - 1; tooMany - fitting > 1; count = Math.floor((fitting + tooMany) / 2)) {
    if (render(count).length <= limit) fitting = count;
    else tooMany = count;
  }
  return render(fitting);
}
