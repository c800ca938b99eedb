import { getOrCreate } from '../../support/collections.ts';
import type { Code } from './code.ts';
import { trusted } from './code.ts';

/** Stands around a name that is filled in once the classes have names. Escaped text never holds it. */
const SYMBOL_MARK = '\x01';

export function symbol(text: string): Code {
  return trusted(`${SYMBOL_MARK}${text}${SYMBOL_MARK}`);
}

/** The text with each symbol replaced. `resolve` is asked once for each. */
export function fillSymbols(text: string, resolve: (symbol: string) => string): string {
  const names = new Map<string, string>();
  const parts = text.split(SYMBOL_MARK);
  for (let index = 1; index < parts.length; index += 2) {
    const name = parts[index] ?? '';
    parts[index] = getOrCreate(names, name, () => resolve(name));
  }
  return parts.join('');
}

/** Stands for the text of a pointer that goes on from the class's own, so that twins can share their code. */
export function pointerSymbol(rest: string): Code {
  return symbol(`@${JSON.stringify(rest)}`);
}

/** The pointer, if the symbol stands for one. `own` is that of the class. */
export function pointerIn(name: string, own: string): string | undefined {
  return name.startsWith('@') ? own + JSON.parse(name.slice(1)) : undefined;
}
