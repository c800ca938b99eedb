import type { Impact, RuleId } from '../config/change-rules.ts';

export { IMPACTS, type Impact } from '../config/change-rules.ts';

/** Our own words at the even places, text from a schema at the odd ones. */
export type Phrase = readonly string[];

export function phrase(words: TemplateStringsArray, ...quotes: readonly (string | Phrase)[]): Phrase {
  const parts = [words[0] ?? ''];
  for (const [index, quote] of quotes.entries()) {
    const [first = '', ...rest] =
      typeof quote === 'string' ? ['', quote.length > 120 ? `${quote.slice(0, 117)}...` : quote, ''] : quote;
    parts.push(`${parts.pop()}${first}`, ...rest);
    parts.push(`${parts.pop()}${words[index + 1]}`);
  }
  return parts;
}

const MAX_LISTED = 10;

/** A list that is not empty, with a count in place of its end if it is long. */
export function listed(items: readonly string[]): Phrase {
  const shown = items
    .slice(0, MAX_LISTED)
    .map((item) => phrase`${item}`)
    .reduce((left, right) => phrase`${left}, ${right}`);
  return items.length > MAX_LISTED ? phrase`${shown} and ${[String(items.length - MAX_LISTED)]} more` : shown;
}

export interface Finding {
  readonly impact: Impact;
  readonly rule: RuleId;
  readonly text: Phrase;
  /** A document, as JSON text, that the old model accepts and the new one rejects. */
  readonly witness?: string | undefined;
  /** The methods, properties or cases that it breaks. If there are none, it breaks any use of the class. */
  readonly members?: readonly string[] | undefined;
  /** What it is about in words of no language, such as a property's key, where `text` names a method or a type. */
  readonly subject?: string | undefined;
  /** The schema accepts more than before. */
  readonly isLooser?: boolean;
  /** The rule has another value, which is not proved to be only stricter. */
  readonly isReplaced?: boolean;
  /** What it can hurt, where a role may rule that out: data that was valid, code that makes the model, or code that reads it. */
  readonly concern?: 'data' | 'making' | 'reading' | undefined;
  /** It is told only where the operation has no entry of its own. */
  readonly isAboutParameters?: boolean;
  /** It follows from a stricter rule where there is one, and is told only where there is none. */
  readonly isSideEffect?: boolean;
}

export interface Change extends Finding {
  readonly target: string;
  /** The class, from the target's namespace; absent for what concerns the whole target. */
  readonly model: string | undefined;
  readonly source: string | undefined;
  /** Its earlier name, if it had another. */
  readonly formerModel?: string | undefined;
  /** All models that have this change, `model` first. */
  readonly models: readonly string[];
  /** The operations that take or return one of them, at any depth, as `GET /pets`. */
  readonly operations: readonly string[];
  /** Likely uses of what it breaks, as `src/Greeter.php:2`. */
  readonly callSites?: readonly string[];
  /** The reason for which the config accepts it. Its impact is `safe` then. */
  readonly accepted?: string;
}

export function isBreaking({ impact }: Finding): boolean {
  return impact === 'breaks-code' || impact === 'rejects-data';
}

/** For a difference that no rule explains. */
export function behaviourChanged(text: Phrase): Finding {
  return { impact: 'needs-review', rule: 'behaviour-changed', text };
}
