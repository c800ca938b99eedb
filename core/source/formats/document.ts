import type { Json } from '../../support/json.ts';
import type { Signal } from '../../support/memo.ts';
import { splitPointer } from '../../support/pointer.ts';
import { fatal, type Locatable, type Problem } from '../../support/problem.ts';
import { decode } from './encoding.ts';
import { parseJson } from './json.ts';
import { ContentError, LineIndex, type Parsed, type Snapshot } from './syntax.ts';
import { shareUnchanged } from './unchanged.ts';
import { parseYaml } from './yaml.ts';

export interface Origin {
  /** Where the document was retrieved from: the base of its relative references. */
  readonly url: string;
  /** What messages and file headers call it: a relative path, or a URL without its secrets. */
  readonly label: string;
}

export interface Document extends Origin, Locatable {
  readonly value: Json;
  /** What other tools let pass, such as repeated keys. Whether they are errors depends on who reads it. */
  readonly problems: readonly Problem[];
  readonly plain?: Snapshot | undefined;
  /** By pointer: fires when that component is edited and the document stays, with its new content. The empty one fires for any. */
  readonly edits: Map<string, Signal>;
}

export type Loaded =
  | { readonly status: 'loaded'; readonly document: Document }
  /** There is content, and it is at fault. */
  | { readonly status: 'invalid'; readonly problem: Problem }
  /** There is no content to be had: the fault is with whoever asked for it. */
  | { readonly status: 'missing' | 'refused'; readonly reason: string; readonly hint?: string };

function parse(text: string, url: string, before: Snapshot | undefined): Parsed {
  const yamlBefore = before && 'root' in before ? before : undefined;
  const jsonBefore = yamlBefore ? undefined : before;
  const path = url.replace(/[?#].*/s, '');
  const isJson = /\.json[c5]?$/i.test(path) || (!/\.ya?ml$/i.test(path) && /^\s*[{[/]/.test(text));
  if (text.trim() === '') throw new ContentError('The file is empty.');
  if (isJson) return parseJson(text, jsonBefore);
  // JSON is YAML too, and its own parser is many times faster.
  if (/^\s*\{\s*"/.test(text)) {
    try {
      return parseJson(text, jsonBefore);
    } catch (error) {
      if (!(error instanceof ContentError)) throw error;
    }
  }
  return parseYaml(text, yamlBefore);
}

function problemOf({ message, position, hint }: ContentError, { label }: Origin): Problem {
  return fatal(message, { label, position }, hint);
}

/** The value shares with that of `earlier` each object and list that has not changed. */
export function parseDocument(bytes: Uint8Array, origin: Origin, earlier?: Document): Loaded {
  try {
    const given = decode(bytes);
    const parsed = parse(given, origin.url, earlier?.plain);
    const { duplicates, offsetOf, repair } = parsed;
    const value = shareUnchanged(earlier?.value, parsed.value);
    const plain = parsed.plain && { ...parsed.plain, value };
    const text = repair?.text ?? given;
    let lines: LineIndex | undefined;
    const locate: Document['locate'] = (pointer) => {
      lines ??= new LineIndex(text);
      return lines.position(offsetOf(splitPointer(pointer)));
    };
    const problems = duplicates.map((error): Problem => ({ ...problemOf(error, origin), category: 'duplicate' }));
    for (const error of repair?.errors ?? []) problems.push({ ...problemOf(error, origin), category: 'indentation' });
    return { status: 'loaded', document: { ...origin, value, plain, problems, locate, edits: new Map() } };
  } catch (error) {
    if (!(error instanceof ContentError)) throw error;
    return { status: 'invalid', problem: problemOf(error, origin) };
  }
}

/** A document that was never text, and so has no lines. */
export function documentOf(value: Json, origin: Origin): Document {
  return { ...origin, value, problems: [], locate: () => undefined, edits: new Map() };
}
