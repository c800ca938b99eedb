import { type Json, member, setMember } from '../../support/json.ts';
import { ContentError } from './syntax.ts';
import { commonPrefixLength, commonSuffixLength, withPart } from './unchanged.ts';
import type { Entry, OutlinedYaml } from './yaml-outline.ts';
import { expandsTooFar, readYaml } from './yaml-reader.ts';

/*
 * A key at the start of a line ends all that is indented further, so a run of entries of a block mapping means the same
 * alone as in its file. Only the innermost run around an edit is read again.
 */

/** The whole lines that differ. */
interface Change {
  readonly start: number;
  /** In the old text. */
  readonly end: number;
  readonly growth: number;
  /** The least of the new lines, apart from comments. */
  readonly indent: number;
}

/** A block mapping in the old text. */
interface Mapping {
  readonly path: readonly string[];
  readonly entries: readonly Entry[];
  readonly indent: number;
  /** What the offsets of its entries count from. */
  readonly base: number;
  /** Where the line of the next key outside it starts. */
  readonly end: number;
}

/** The entries of a mapping from `from` up to `to`, and their lines in the old text. */
interface Run {
  readonly mapping: Mapping;
  readonly from: number;
  readonly to: number;
  readonly start: number;
  readonly end: number;
}

/** A directive or a document marker. */
const MARKER = /^(?:%|---|\.\.\.)/m;
/** Stands in for the key after a run, as a block scalar can end differently at the end of a file. */
const NEXT_KEY = 'the key after the run';

function changeBetween(old: string, text: string): Change {
  const start = old.slice(0, commonPrefixLength(old, text)).lastIndexOf('\n') + 1;
  const growth = text.length - old.length;
  let end = old.length - commonSuffixLength(old.slice(start), text.slice(start));
  const startsLine = (within: string, offset: number): boolean => offset === start || within[offset - 1] === '\n';
  if (!startsLine(old, end) || !startsLine(text, end + growth)) end = old.indexOf('\n', end) + 1 || old.length;
  let indent = Number.POSITIVE_INFINITY;
  for (const [margin] of text.slice(start, end + growth).matchAll(/^ *(?=[^\s#])/gm))
    indent = Math.min(indent, margin.length);
  return { start, end, growth, indent };
}

function lineOf({ entries, base, indent, end }: Mapping, index: number): number {
  const entry = entries[index];
  return entry ? base + entry.offset - indent : end;
}

function runAround(mapping: Mapping, change: Change, text: string): Run | undefined {
  const { entries, indent } = mapping;
  if (change.indent < indent || change.end > mapping.end) return undefined;
  const keyLine = new RegExp(` {${indent}}(?![-?:]\\s)[^\\s#]`, 'y');
  const from = entries.findLastIndex((_, index) => {
    keyLine.lastIndex = lineOf(mapping, index);
    return keyLine.lastIndex <= change.start && keyLine.test(text);
  });
  if (from < 0) return undefined;
  let to = from;
  while (lineOf(mapping, to) < change.end) to++;
  return { mapping, from, to, start: lineOf(mapping, from), end: lineOf(mapping, to) };
}

function innermostRun(mapping: Mapping, change: Change, text: string): Run | undefined {
  const run = runAround(mapping, change, text);
  if (!run) return undefined;
  const entry = mapping.entries[run.from];
  if (run.to !== run.from + 1 || entry?.inner?.indent === undefined) return run;
  const { key, offset } = entry;
  const { entries, indent } = entry.inner;
  // The value of a merge key or of a repeated one does not stand under that key.
  if (key === '<<' || mapping.entries.some((other) => other !== entry && other.key === key)) return run;
  const inner = { path: [...mapping.path, key], entries, indent, base: mapping.base + offset, end: run.end };
  return innermostRun(inner, change, text) ?? run;
}

interface Part {
  readonly value: Json;
  readonly entries: readonly Entry[];
}

/** The entries that now stand in the place of a run, if they are certain to mean the same in the file. */
function readRun({ mapping, start }: Run, lines: string, isLast: boolean): Part | undefined {
  if (lines === '') return { value: {}, entries: [] };
  if (MARKER.test(lines)) return undefined;
  const text = isLast ? lines : `${lines}${' '.repeat(mapping.indent)}${NEXT_KEY}:\n`;
  try {
    const { value, root, links, repeats } = readYaml(text, mapping.path.length);
    if (root.inner?.indent !== mapping.indent || links.length + repeats.length > 0) return undefined;
    const entries = root.inner.entries.map((entry) => moved(entry, start + root.offset - mapping.base));
    return isLast || entries.pop()?.key === NEXT_KEY ? { value, entries } : undefined;
  } catch (error) {
    // Reading the whole text tells which fault comes first, and where.
    if (error instanceof ContentError) return undefined;
    throw error;
  }
}

function moved({ key, offset, inner }: Entry, distance: number): Entry {
  return { key, offset: offset + distance, inner };
}

function countValues(entries: readonly Entry[]): number {
  return entries.reduce((count, { inner }) => count + 1 + countValues(inner?.entries ?? []), 0);
}

/** Puts `entries` into the mapping at `path`, and moves what follows it. */
function withEntries(
  entry: Entry,
  [key, ...rest]: readonly string[],
  entries: readonly Entry[],
  growth: number,
): Entry {
  const old = entry.inner?.entries ?? [];
  const edited = old.findIndex((each) => each.key === key);
  const updated = (each: Entry, index: number): Entry => {
    if (index === edited) return withEntries(each, rest, entries, growth);
    return index < edited ? each : moved(each, growth);
  };
  return { ...entry, inner: { ...entry.inner, entries: key === undefined ? entries : old.map(updated) } };
}

/** Gives nothing where only reading the whole text is certain. */
export function readEditedYaml(text: string, before: OutlinedYaml): OutlinedYaml | undefined {
  const { text: old, root, links, repeats } = before;
  if (text === old) return before;
  if (root.inner?.indent === undefined || /^\ufeff?%/m.test(old.slice(0, root.offset))) return undefined;
  const change = changeBetween(old, text);
  const { growth } = change;
  const top = { path: [], entries: root.inner.entries, indent: root.inner.indent, base: root.offset, end: old.length };
  const run = innermostRun(top, change, text);
  if (!run || [...links, ...repeats.map(({ offset }) => offset)].some((at) => at >= run.start && at < run.end))
    return undefined;
  const part = readRun(run, text.slice(run.start, run.end + growth), run.end === old.length);
  if (!part) return undefined;

  const { path, entries: oldEntries } = run.mapping;
  const following = oldEntries.slice(run.to).map((entry) => moved(entry, growth));
  const entries = [...oldEntries.slice(0, run.from), ...part.entries, ...following];
  const hasPlainKeys = (all: readonly Entry[]): boolean =>
    new Set(all.map(({ key }) => key)).add('<<').size === all.length + 1;
  if (!hasPlainKeys(oldEntries) || !hasPlainKeys(entries)) return undefined;
  const oldObject = path.reduce<Json | undefined>(member, before.value);
  const newEntries = new Set(part.entries);
  const object: Record<string, Json> = {};
  for (const entry of entries)
    setMember(object, entry.key, member(newEntries.has(entry) ? part.value : oldObject, entry.key) ?? null);

  const shifted = (offset: number): number => (offset < run.end ? offset : offset + growth);
  const added = countValues(part.entries) - countValues(oldEntries.slice(run.from, run.to));
  const after: OutlinedYaml = {
    text,
    value: withPart(before.value, path, object),
    root: withEntries(root, path, entries, growth),
    links: links.map(shifted),
    repeats: repeats.map(({ key, firstOffset, offset }) => ({
      key,
      firstOffset: shifted(firstOffset),
      offset: shifted(offset),
    })),
    written: before.written + added,
    expanded: before.expanded + added,
  };
  return expandsTooFar(after) ? undefined : after;
}
