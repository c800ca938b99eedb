import { flat } from '../../support/text.ts';

/** A piece of generated code. Only templates and a language's escaping functions make one, never a plain string. */
class Code {
  readonly text: string;
  /** One bit for each `tracked` piece that it holds. */
  readonly tracks: number;
  /** If not, the text need not be searched for one, which would copy all its parts into one string. */
  readonly mayHaveLineBreak: boolean;
  /** Keeps any other object with a `text` from passing for code. */
  declare private readonly brand: never;

  constructor(text: string, tracks = 0, mayHaveLineBreak = text.includes('\n')) {
    this.text = text;
    this.tracks = tracks;
    this.mayHaveLineBreak = mayHaveLineBreak;
  }
}

export type { Code };

/** Nothing at all leaves out the line that it stands on alone. */
export type Piece = Code | number | undefined | false;

/** For the escaping layers alone: the caller vouches that the text is what it means to emit. */
export function trusted(text: string): Code {
  return new Code(text);
}

let trackedCount = 0;

/** A piece, such as a variable's name, of which `uses` can tell whether some code was built with it. Call it once, in a module. */
export function tracked({ text }: Code): Code {
  if (trackedCount === 31) throw new Error('There is no bit left to track a piece of code with.');
  return new Code(text, 1 << trackedCount++);
}

export function uses(piece: Piece, { tracks }: Code): boolean {
  return typeof piece === 'object' && (piece.tracks & tracks) !== 0;
}

/** A name that modelwright has made up. */
export function word(text: string): Code {
  if (!/^\w+$/.test(text) && !/^[\p{ID_Continue}\p{L}\p{M}\p{N}$]+$/u.test(text))
    throw new Error(`${JSON.stringify(text)} is not an identifier.`);
  return new Code(text);
}

/** The same code, in the form that takes the least memory. */
export function flattened({ text, tracks }: Code): Code {
  return new Code(flat(text), tracks);
}

export function isSameCode(left: Piece, right: Piece): boolean {
  return textOf(left) === textOf(right);
}

export function textOf(piece: Piece): string {
  return typeof piece === 'object' ? piece.text : typeof piece === 'number' ? String(piece) : '';
}

interface Template {
  readonly parts: readonly string[];
  /** The code of a template without gaps. */
  readonly constant: Code | undefined;
  /** For each gap: the indentation of its line, and whether it has the line to itself. */
  readonly gaps: readonly { readonly indent: string; readonly isAlone: boolean }[];
  readonly hasLineBreak: boolean;
}

const templates = new WeakMap<TemplateStringsArray, Template>();
const GAP = '\0';

function prepare(strings: TemplateStringsArray): Template {
  let text = strings.raw.join(GAP).replaceAll('\\`', '`').replaceAll('\\${', '${');
  const margin = /^\n( *)/.exec(text)?.[1];
  if (margin !== undefined) text = text.replaceAll(`\n${margin}`, '\n').slice(1).trimEnd();
  const gaps = text.split('\n').flatMap((line) => {
    const gap = { indent: /^ */.exec(line)?.[0] ?? '', isAlone: line.trim() === GAP };
    return line
      .split(GAP)
      .slice(1)
      .map(() => gap);
  });
  return {
    parts: text.split(GAP),
    gaps,
    hasLineBreak: text.includes('\n'),
    constant: gaps.length === 0 ? trusted(text) : undefined,
  };
}

function indented(text: string, indent: string): string {
  return text.includes('\n\n') ? text.replace(/\n(?!\n)/g, `\n${indent}`) : text.replaceAll('\n', `\n${indent}`);
}

/** Backslashes stand for themselves. A template that starts on a new line loses its margin; pieces are indented. */
export function code(strings: TemplateStringsArray, ...pieces: Piece[]): Code {
  let template = templates.get(strings);
  if (!template) {
    template = prepare(strings);
    templates.set(strings, template);
  }
  const { parts, gaps, constant } = template;
  if (constant) return constant;
  let text = '';
  let tracks = 0;
  let mayHaveLineBreak = template.hasLineBreak;
  let before = parts[0] ?? '';
  for (let index = 0; index < gaps.length; index++) {
    const { indent, isAlone } = gaps[index] as Template['gaps'][number];
    const given = pieces[index];
    let piece = typeof given === 'number' ? String(given) : '';
    if (typeof given === 'object') {
      piece = given.mayHaveLineBreak && indent !== '' ? indented(given.text, indent) : given.text;
      tracks |= given.tracks;
      mayHaveLineBreak ||= given.mayHaveLineBreak;
    }
    const after = parts[index + 1] ?? '';
    if (piece === '' && isAlone) {
      const start = before.slice(0, before.length - indent.length);
      before = after === '' ? start.slice(0, -1) : start + after.slice(1);
      if (after === '' && start === '') text = text.replace(/\n$/, '');
    } else {
      text += before + piece;
      before = after;
    }
  }
  return new Code(text + before, tracks, mayHaveLineBreak);
}

type Separator = ', ' | ',\n' | '\n' | '\n\n' | '|' | '' | `${' ' | '\n'}${'|' | '+' | '&&' | '||' | ':'} `;

export function join(pieces: Iterable<Piece>, separator: Separator): Code {
  const texts: string[] = [];
  let tracks = 0;
  let mayHaveLineBreak = false;
  for (const piece of pieces) {
    if (typeof piece === 'object') {
      tracks |= piece.tracks;
      mayHaveLineBreak ||= piece.mayHaveLineBreak;
    }
    const own = textOf(piece);
    if (own !== '') texts.push(own);
  }
  if (texts.length < 2) return new Code(texts[0] ?? '', tracks, mayHaveLineBreak);
  return new Code(texts.join(separator), tracks, mayHaveLineBreak || separator.includes('\n'));
}

export function lines(pieces: Iterable<Piece>): Code {
  return join(pieces, '\n');
}

export function paragraphs(pieces: Iterable<Piece>): Code {
  return join(pieces, '\n\n');
}

export function isEmpty(piece: Piece): boolean {
  return textOf(piece) === '';
}

/** Whether the code is one line of at most this many characters. */
export function fits(piece: Piece, width: number): boolean {
  const text = textOf(piece);
  return text.length <= width && !(typeof piece === 'object' && piece.mayHaveLineBreak && text.includes('\n'));
}

/** Items between brackets, one a line however few they are, so that git can merge additions to them. */
export function stacked(open: Code, items: readonly Piece[], close: Code): Code {
  if (items.every(isEmpty)) return code`${open}${close}`;
  return code`
    ${open}
        ${join(items, ',\n')},
    ${close}`;
}

/** Items between brackets: on one line if they fit, else one a line. */
export function bracketed(open: Code, items: readonly Piece[], close: Code, width = 70): Code {
  const inLine = join(items, ', ');
  return fits(inLine, width) ? code`${open}${inLine}${close}` : stacked(open, items, close);
}
