import type { Annotations } from '../../schema/keywords/keywords.ts';
import { flatMapped } from '../../support/collections.ts';
import { stringify } from '../../support/json.ts';
import { MARK } from '../emitter.ts';
import { type Code, code, fits, isEmpty, lines, type Piece, paragraphs, textOf, trusted } from './code.ts';

const WIDTH = 108;
const MAX_EXAMPLES = 3;
const FITTING_WORDS = new RegExp(`(?:^\\s*)?\\S(?:.{0,${WIDTH - 2}}\\S(?=\\s|$)|\\S*)`, 'gs');
/** Printable ASCII without `*` and `@`, as most descriptions are. */
const HARMLESS_LINE = /^[ -)+-?A-~]*$/;

/** Foreign text for one line of a doc comment. It can neither end the comment nor start a tag. */
export function inline(text: string): Code {
  if (HARMLESS_LINE.test(text)) return trusted(text.trimEnd());
  const visible = text.replace(/[\p{Cc}\p{Cs}\u2028-\u202e\u2066-\u2069\ufeff]/gu, ' ');
  return trusted(
    visible
      .replace(/\*(?=\/)/g, '*\\')
      .replace(/(?<![\w\\])@(?=[\w\\])/g, '\\@')
      .trimEnd(),
  );
}

function wrapped(line: string): string[] {
  return line.length <= WIDTH ? [line] : (line.match(FITTING_WORDS) ?? []);
}

function prose(text: string): Code {
  if (text.length <= WIDTH && HARMLESS_LINE.test(text)) return trusted(text.trim());
  const all = flatMapped(text.trim().split(/\r\n|[\n\r\u2028\u2029]/), wrapped);
  return trusted(
    all
      .map((line) => textOf(inline(line)))
      .join('\n')
      .replace(/\n{3,}/g, '\n\n'),
  );
}

/** A doc comment whose first and last lines hold no text, or nothing for an empty body. */
export function stackedDocBlock(body: Code): Code {
  if (isEmpty(body)) return code``;
  return trusted(
    `/**\n${textOf(body)
      .replace(/^(?=.)/gm, ' * ')
      .replace(/^$/gm, ' *')}\n */`,
  );
}

/** A doc comment of some paragraphs, or nothing if they are all empty. */
export function docBlock(...sections: Piece[]): Code {
  if (sections.every(isEmpty)) return code``;
  const body = paragraphs(sections);
  return fits(body, WIDTH) ? code`/** ${body} */` : stackedDocBlock(body);
}

export function summary({ title, description }: Annotations): Piece {
  const text = description?.trim() || title;
  return text !== undefined && prose(text);
}

export function annotationTags({ examples = [], deprecated }: Annotations): Code {
  const texts = examples.slice(0, MAX_EXAMPLES).map((example) => stringify(example));
  const short = texts.filter(({ length }) => length <= 4 * WIDTH);
  return lines([...short.map((text) => code`@example ${inline(text)}`), deprecated && code`@deprecated`]);
}

/** `marks` tell formatters to leave the file alone. */
export function headerComment(source: string, marks: Code): Code {
  const notice = code`Do not edit: the next run overwrites this file.`;
  return docBlock(lines([code`${trusted(MARK)} from ${inline(source)}`, notice, marks]));
}
