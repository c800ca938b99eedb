import { RegExpValidator } from '@eslint-community/regexpp';
import { untranslatable } from './scanner.ts';

const validator = new RegExpValidator({ ecmaVersion: 2024 });

function isKnown(property: string): boolean {
  const source = `\\p{${property}}`;
  try {
    validator.validatePattern(source, 0, source.length, { unicode: true });
    return true;
  } catch (error) {
    if (error instanceof SyntaxError) return false;
    throw error;
  }
}

function titleCased(name: string): string {
  return name
    .toLowerCase()
    .replace(/[ -]/g, '_')
    .replace(/(?<=^|_)[a-z]/g, (letter) => letter.toUpperCase());
}

function ecmaNameOf(name: string): string | undefined {
  if (/^l[&c]$/i.test(name)) return 'LC';
  const [, prefix, bare = ''] = /^(scx[:=]|script_?extensions[:=])?([\w -]*)$/i.exec(name) ?? [];
  const spellings = [bare, titleCased(bare), bare.toUpperCase()].filter((spelling) => /^\w+$/.test(spelling));
  // A script has its own characters and those that it shares. ECMA-262 takes the shared ones away from these two.
  const key = /^(common|zyyy|inherited|zinh)$/i.test(bare) ? 'Script' : 'Script_Extensions';
  return [...(prefix ? [] : spellings), ...spellings.map((spelling) => `${key}=${spelling}`)].find(isKnown);
}

/** A `\p` or `\P` with this name, as ECMA-262 spells it. */
export function spellProperty(name: string, isNegated: boolean, isCaseless: boolean): string {
  const known = ecmaNameOf(name) ?? untranslatable(`the property \\p{${name}}`);
  if (isCaseless && /^L[ult]$/.test(known)) untranslatable(`\\p{${name}} under (?i), on which releases of PCRE differ`);
  return `\\${isNegated ? 'P' : 'p'}{${known}}`;
}
