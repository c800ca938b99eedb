import { createHash } from 'node:crypto';
import { codeSpan, counted, describeStep, isBreaking, markdownReport, verdict } from '../../core/index.ts';
import type { Commit } from '../git/causing-commits.ts';
import type { EditedFiles } from '../git/edited-files.ts';
import { uncommittedWarning } from '../git/edited-files.ts';
import type { Edit, PullRequest } from '../github/pull-requests.ts';
import type { Outcome } from '../outcome.ts';
import type { UpstreamStep } from '../upstreams/steps.ts';

/** GitHub takes 65,536 characters; the rest is for the footer and the markers. */
const MAX_REPORT_LENGTH = 64_000;
const MAX_COMMITS = 10;
/** GitHub takes 256 characters. */
const MAX_SUBJECT_LENGTH = 200;

/** What the Action remembers, in comments at the end of the body. Releases up to 0.2.0 wrote no `report` and no `title`. */
interface Markers {
  /** The digest of the models. A closed pull request that still has it was turned down. */
  readonly content?: string | undefined;
  /** Hashes of what the Action last wrote, which tell its own news from the edits of people. */
  readonly report?: string | undefined;
  readonly title?: string | undefined;
  readonly conflict?: '' | undefined;
  /** Stays until the labels and reviewers are set, so that a run which failed at them is made up for. */
  readonly unfinished?: '' | undefined;
}

const MARKER = /\n?<!-- modelwright: (content|report|title|conflict|unfinished) (?:(\w+) )?-->/g;
const FIRST_LINE = /\*\*(?:(?:Breaking|Needs review|Safe): \d+ change|No change to the interface ).*?\*\*/gm;
const LAST_LINE = /^modelwright keeps this pull request current \(.*?are kept\./gm;
const CLOSING_LINE = /^.*, so this is no longer needed\.$/m;

/** What a pull request is to say. */
export interface Report extends Pick<Outcome, 'changes' | 'caveat' | 'files'> {
  readonly digest: string;
  readonly edited: EditedFiles;
  /** Those that caused it, the newest first. */
  readonly commits: readonly Commit[];
  readonly steps: readonly UpstreamStep[];
}

function hashOf(text: string): string {
  return createHash('sha256').update(text).digest('hex').slice(0, 12);
}

function commitList(commits: readonly Commit[]): string {
  if (commits.length === 0) return '';
  const items = commits.slice(0, MAX_COMMITS).map(({ id, subject }) => `- ${id} ${codeSpan(subject.slice(0, 120))}`);
  const rest = commits.length > MAX_COMMITS ? [`- and ${counted(commits.length - MAX_COMMITS, 'earlier commit')}`] : [];
  return ['Caused by:', ...items, ...rest].join('\n');
}

function stepLine({ name, from, to, link }: UpstreamStep): string {
  return `Updates ${codeSpan(name)} ${describeStep(from, to, codeSpan)}${link ? ` ([compare](${link}))` : ''}.`;
}

function reportText({ changes, caveat, files, edited, commits, steps }: Report, lengthOfNotes = 0): string {
  const causes = [...steps.map(stepLine), commitList(commits)].filter(Boolean).join('\n\n');
  const warning = uncommittedWarning(edited, (path) => codeSpan(path.slice(-100)));
  const footer =
    `modelwright keeps this pull request current (${counted(files.length, 'file')}). ` +
    'Commits that you add to its branch, and notes above or below this report, are kept.';
  const limit = Math.max(0, MAX_REPORT_LENGTH - lengthOfNotes - causes.length);
  return `${markdownReport(changes, limit, caveat)}\n\n---\n${[causes, warning, footer].filter(Boolean).join('\n\n')}`;
}

/** The commits are left out: one that changes no model is no news, nor is how much history a checkout has. */
function hashOfReport(report: Report): string {
  return hashOf(reportText({ ...report, commits: [] }));
}

export function defaultTitle({ changes, steps }: Pick<Report, 'changes' | 'steps'>): string {
  const listed = steps.map(({ name, from, to }) => `${name} ${describeStep(from, to)}`).join(', ');
  const subject = listed.length > MAX_SUBJECT_LENGTH ? counted(steps.length, 'upstream') : listed;
  return `Update ${subject || 'the generated models'}${changes.some(isBreaking) ? ' (breaking)' : ''}`;
}

export function markersOf({ body }: Pick<PullRequest, 'body'>): Markers {
  return Object.fromEntries([...body.matchAll(MARKER)].map(([, name, value = '']) => [name, value]));
}

function textOf({ body }: PullRequest): string {
  return body.replaceAll('\r\n', '\n').replace(MARKER, '');
}

function bodyOf(text: string, markers: Markers): string {
  const comments = Object.entries(markers)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `<!-- modelwright: ${name} ${value ? `${value} ` : ''}-->`);
  return [text, ...comments].join('\n');
}

/** What people have written above and below the report. If its ends are not both there, all that is left is theirs. */
function notesIn(text: string): [above: string, below: string] {
  for (const last of text.matchAll(LAST_LINE)) {
    const first = [...text.slice(0, last.index).matchAll(FIRST_LINE)].at(-1);
    if (first) return [text.slice(0, first.index), text.slice(last.index + last[0].length)];
  }
  const rest = text.replace(FIRST_LINE, '').replace(LAST_LINE, '');
  // Closing puts its line in the place of the whole report.
  return [rest === text ? text.replace(CLOSING_LINE, '') : rest, ''];
}

function withOwnPart(text: string, ownPart: (lengthOfNotes: number) => string): string {
  const [above, below] = notesIn(text);
  return [above, ownPart(above.length + below.length), below]
    .map((part) => part.replace(/^\s*\n/, '').trimEnd())
    .filter(Boolean)
    .join('\n\n');
}

export function firstBody(report: Report, title: string, isUnfinished: boolean): string {
  const text = reportText(report);
  const markers = { content: report.digest, report: hashOfReport(report), title: hashOf(title) };
  return bodyOf(text, isUnfinished ? { ...markers, unfinished: '' } : markers);
}

/** Nothing if there is nothing new to say. A title that somebody has changed stays. */
export function reportEdit(pull: PullRequest, report: Report, title: string): Edit | undefined {
  const markers = markersOf(pull);
  const text = textOf(pull);
  const hash = hashOfReport(report);
  // Releases up to 0.2.0 counted a cause once for each target.
  const releasedVerdict = verdict(report.changes.map(({ impact }) => impact));
  const saysTheSame = markers.report === undefined ? text.includes(releasedVerdict) : markers.report === hash;
  const isCurrent = markers.content === report.digest && saysTheSame;
  const isRetitled = pull.title !== title && markers.title === hashOf(pull.title);
  if (isCurrent && !isRetitled) return undefined;
  const newText = isCurrent ? text : withOwnPart(text, (lengthOfNotes) => reportText(report, lengthOfNotes));
  const newMarkers = { content: report.digest, report: hash, title: hashOf(title), unfinished: markers.unfinished };
  return { body: bodyOf(newText, newMarkers), ...(isRetitled && { title }) };
}

export function finishingEdit(pull: PullRequest): Edit {
  return { body: bodyOf(textOf(pull), { ...markersOf(pull), unfinished: undefined }) };
}

/** Deleting the branch closes the pull request, which must not count as turning its content down. */
export function conflictEdit(pull: PullRequest): Edit | undefined {
  const markers = markersOf(pull);
  if (markers.content === undefined) return undefined;
  return { body: bodyOf(textOf(pull), { ...markers, content: undefined, conflict: '' }) };
}

/** Without its markers, it is not taken later for one that somebody turned down. */
export function closingEdit(pull: PullRequest, reason: string): Edit {
  return { state: 'closed', body: withOwnPart(textOf(pull), () => `${reason}, so this is no longer needed.`) };
}
