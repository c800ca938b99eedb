import type { Diagnostic } from './diagnostic.ts';

export interface Position {
  readonly line: number;
  readonly column: number;
  readonly excerpt: string;
  /** Set where the value is written in another file than the document's own. */
  readonly file?: string;
}

export interface Locatable {
  readonly label: string;
  locate(pointer: string): Position | undefined;
}

export interface Place {
  readonly document: Locatable;
  readonly pointer: string;
}

export type Strictness = 'lenient' | 'lossless' | 'normal' | 'strict';

/** A finding whose severity is still open: it depends on the target's strictness. */
export interface Problem {
  /** `advice` is a warning even under `strict`, since it is about something that a release has let pass. */
  readonly category: 'fatal' | 'suspicious' | 'advice' | keyof typeof UNDER_LENIENT;
  /** Whether going on would lose a check or a filter, which `lossless` refuses. If unset, all that is `malformed` does. */
  readonly dropsCheck?: boolean;
  readonly message: string;
  readonly hint?: string | undefined;
  /** A place in a parsed document, or a file that could not be parsed. */
  readonly at?: Place | { readonly label: string; readonly position?: Position | undefined } | undefined;
}

export function fatal(message: string, at?: Problem['at'], hint?: string): Problem {
  return { category: 'fatal', message, at, hint };
}

export function positionOf({ document, pointer }: Place): Position | undefined {
  const position = document.locate(pointer);
  return position && { file: document.label, ...position };
}

export function describePlace({ document, pointer }: Place): string {
  const position = document.locate(pointer);
  return position
    ? `${position.file ?? document.label}:${position.line}:${position.column}`
    : `${document.label}#${pointer}`;
}

const UNDER_LENIENT = {
  malformed: 'the keyword is ignored',
  duplicate: 'the last one counts',
  indentation: 'the text is read up to its closing quote',
  misnamed: 'the reference leads to that schema',
  contradiction: 'the generated code rejects every value here',
};

function judge(
  { category, hint, dropsCheck = category === 'malformed' }: Problem,
  strictness: Strictness,
): Pick<Diagnostic, 'severity' | 'hint'> {
  const verdict = (severity: Diagnostic['severity'], note?: string): Pick<Diagnostic, 'severity' | 'hint'> => {
    const text = [hint, note].filter(Boolean).join(' ');
    return text ? { severity, hint: text } : { severity };
  };
  if (category === 'fatal') return verdict('error');
  if (dropsCheck && strictness === 'lossless')
    return verdict('error', 'Going on would drop a check or a filter, which "strictness: lossless" forbids.');
  if (category === 'advice') return verdict('warning');
  if (category === 'suspicious') {
    return strictness === 'strict'
      ? verdict('error', 'With "strictness: normal" or "lenient" this is a warning.')
      : verdict('warning');
  }
  return strictness === 'lenient' || strictness === 'lossless'
    ? verdict('warning', `Because of "strictness: ${strictness}", ${UNDER_LENIENT[category]}.`)
    : verdict('error', `With "strictness: lenient" this is a warning and ${UNDER_LENIENT[category]}.`);
}

export function diagnose(problem: Problem, strictness: Strictness = 'normal'): Diagnostic {
  const { at, message } = problem;
  const base = { ...judge(problem, strictness), message };
  if (!at) return base;
  if ('label' in at) return { ...base, file: at.label, ...at.position };
  return { ...base, file: at.document.label, ...at.document.locate(at.pointer), pointer: at.pointer };
}

export function hasErrors(diagnostics: readonly Diagnostic[]): boolean {
  return diagnostics.some(({ severity }) => severity === 'error');
}
