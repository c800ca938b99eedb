import { groupBy } from './collections.ts';
import type { Diagnostic } from './diagnostic.ts';

/** More findings of one kind than this are one message. */
const MAX_ALIKE = 5;

/** A value as a message quotes it, which may be cut short. */
const VALUE = /"(?:[^"\\]|\\.)*?(?:"|\.\.\.)|[[{].*(?:[\]}]|\.\.\.)|-?\b(?:\d+(?:\.\d+)?|true|false|null)\b/gs;

export interface DiagnosticGroup {
  readonly first: Diagnostic;
  /** Tells how many more it stands for, as a sentence without its end. */
  readonly others?: string;
}

/** A text says in its first clause what is wrong, and gives the details after it. */
function gistOf(text: string): string {
  return text.replace(VALUE, '').replace(/[.,:] .*/s, '');
}

function kindOf({ severity, message, hint = '' }: Diagnostic): string {
  return [severity, gistOf(message), gistOf(hint)].join('\n');
}

/** What must be mended is then still on the screen. */
export function errorsLast(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  return diagnostics.toSorted((left, right) => Number(left.severity === 'error') - Number(right.severity === 'error'));
}

/** Keeps the order. Many of one kind stand where the first of them stood. */
export function groupAlike(diagnostics: readonly Diagnostic[]): DiagnosticGroup[] {
  const kinds = groupBy(diagnostics, kindOf);
  return diagnostics.flatMap((first): DiagnosticGroup[] => {
    const alike = kinds.get(kindOf(first)) ?? [];
    if (alike.length <= MAX_ALIKE) return [{ first }];
    if (alike[0] !== first) return [];
    const files = new Set(alike.map(({ file }) => file)).size;
    return [{ first, others: `And ${alike.length - 1} more like this${files > 1 ? `, in ${files} files` : ''}` }];
  });
}
