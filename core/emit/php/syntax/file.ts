import type { ClassPath } from '../../../model/naming/class-names.ts';
import { NamePool } from '../../../model/naming/words.ts';
import { RUNTIME_CLASSES } from '../../../runtime/php-api.ts';
import { compareText, getOrCreate } from '../../../support/collections.ts';
import type { Address, Placement } from '../../emitter.ts';
import { type Code, code, lines, paragraphs, textOf } from '../../syntax/code.ts';
import { fillSymbols, pointerIn } from '../../syntax/symbols.ts';
import { runtimeNamespace } from '../runtime.ts';
import { identifier, qualified, string } from './escape.ts';
import { fileHeader } from './header.ts';

export function split(name: string): [namespace: string, short: string] {
  const cut = name.lastIndexOf('\\');
  return [name.slice(0, cut), name.slice(cut + 1)];
}

export function fullName({ target, path }: Address): string {
  return `${target.namespace}\\${path.replaceAll('/', '\\')}`;
}

export interface UnnamedClass {
  readonly declaration: Code;
  readonly source: string;
  /** As `ClassScope.unionMembers`, by id. */
  readonly unionMembers: readonly (readonly number[])[];
}

/** Puts a class into its file: fills in the names of the classes that it uses, and imports them. */
export function phpFile(
  { declaration, source, unionMembers }: UnnamedClass,
  path: ClassPath,
  placement: Placement,
): string {
  const [namespace, own] = split(fullName({ target: placement.destination, path }));
  const references = placement.references.map(fullName);
  const neighbours = references.map(split).filter(([home]) => home === namespace);
  const pool = new NamePool([own, ...neighbours.map(([, short]) => short)]);
  const imports = new Map<string, Code>();

  const resolve = (symbol: string): string => {
    const pointer = pointerIn(symbol, placement.pointer);
    if (pointer !== undefined) return textOf(string(pointer));
    if (symbol.startsWith('|')) {
      const [own = 0, ...earlier] = unionMembers[Number(symbol.slice(1))] ?? [];
      return earlier.some((index) => references[index] === references[own]) ? '' : `|${nameFor(String(own))}`;
    }
    return nameFor(symbol);
  };
  const aliases = new Map<string, string>();
  const nameFor = (symbol: string): string => {
    const isRuntime = !/^\d/.test(symbol);
    const name = isRuntime
      ? `${runtimeNamespace(placement)}\\${RUNTIME_CLASSES.get(symbol)}`
      : (references[Number(symbol)] ?? '');
    const [home, short] = split(name);
    if (home === namespace) return short;
    return getOrCreate(aliases, name, () => {
      const alias = pool.tryClaim(short)
        ? short
        : pool.claim((isRuntime ? 'Runtime' : (home.split('\\').at(-1) ?? '')) + short);
      imports.set(name, code`use ${qualified(name)}${alias !== short && code` as ${identifier(alias)}`};`);
      return alias;
    });
  };
  const body = fillSymbols(textOf(declaration), resolve);
  const uses = [...imports].sort(([left], [right]) => compareText(left, right)).map(([, statement]) => statement);
  const preamble = paragraphs([code`declare(strict_types=1);`, code`namespace ${qualified(namespace)};`, lines(uses)]);
  // Unlike `+`, this gives one string, and not parts that stay in memory until writing copies them into one.
  return [fileHeader(source), textOf(preamble), '', body, ''].join('\n');
}
