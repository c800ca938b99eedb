import { unique } from '../support/collections.ts';
import { preview } from '../support/json.ts';
import type { Problem } from '../support/problem.ts';
import { type Pattern, type PatternSyntax, tokensOf } from './pattern.ts';
import { POSIX_CLASSES } from './pcre/classes.ts';
import { translatePcre } from './pcre/translate.ts';

const USE_PCRE = 'If the patterns are written for PHP, set "patterns: pcre".';

/** A POSIX class, or any escape. The group has those to which only PCRE gives a meaning. */
const PCRE_FORM = new RegExp(
  String.raw`(\[:\^?(?:${[...POSIX_CLASSES.keys()].join('|')}):\]|\\(?:[aeAEGhHKNQRVXzZ]|[pP](?:[A-Z]|\{[\w ^]*[ ^&:][\w &]*\})|[xo]\{\w+\}|g\{?-?\w\}?|k[{']\w+[}']))|\\[^]`,
  'g',
);

/** What ECMA-262 takes without complaint, though not as PCRE means it. */
function misreadForms(text: string): string[] {
  const forms = Array.from(text.matchAll(PCRE_FORM), ([, form]) => form ?? []).flat();
  const tokens = tokensOf(text);
  const empty = tokens.findIndex((token) => token === '[]' || token === '[^]');
  const hasBracketFirst = empty >= 0 && tokens.includes(']', empty);
  return unique(hasBracketFirst ? [...forms, '] as the first member of a class'] : forms);
}

function ecmaProblem(text: string, parsed: Pattern | string): Problem | undefined {
  if (typeof parsed === 'string') {
    const translation = translatePcre(text);
    const hint =
      typeof translation === 'string'
        ? USE_PCRE
        : translation.isUntranslatable
          ? `It may be PCRE, but "patterns: pcre" cannot translate ${translation.reason}.`
          : undefined;
    return { category: 'malformed', message: `${preview(text)} is not an ECMA-262 pattern: ${parsed}.`, hint };
  }
  const forms = misreadForms(text);
  if (forms.length === 0) return undefined;
  const message = `${preview(text)} is read as ECMA-262, which takes this for other characters than PCRE does: ${forms.join(', ')}.`;
  return { category: 'advice', message, hint: USE_PCRE };
}

function pcreProblem(text: string, parsed: Pattern | string): Problem | undefined {
  if (typeof parsed === 'string') {
    const translation = translatePcre(text);
    return typeof translation === 'string' || translation.isUntranslatable
      ? {
          category: 'fatal',
          message: `${preview(text)} has something that cannot be translated from PCRE: ${parsed}.`,
          hint: 'Write the pattern without it.',
        }
      : { category: 'malformed', message: `${preview(text)} is not a PCRE pattern: ${parsed}.` };
  }
  const byte = text.match(/\\x[89a-fA-F][\da-fA-F]|\\./gs)?.find(({ length }) => length > 2);
  if (byte === undefined) return undefined;
  const digits = byte.slice(2).toUpperCase();
  return {
    category: 'advice',
    message: `In ${preview(text)}, ${byte} is the character U+00${digits} and not a byte of UTF-8.`,
    hint: `Write \\x{${digits}} for that character, or [^\\x00-\\x7F] for any beyond ASCII.`,
  };
}

/** What there is to say of a pattern, given what `parsePattern` made of it. */
export function patternProblem(text: string, syntax: PatternSyntax, parsed: Pattern | string): Problem | undefined {
  return syntax === 'pcre' ? pcreProblem(text, parsed) : ecmaProblem(text, parsed);
}
