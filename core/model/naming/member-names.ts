import type { Language } from '../../config/types.ts';
import { flatMapped, groupBy, remembering } from '../../support/collections.ts';
import { lowerFirst, NamePool, pascalCase } from './words.ts';

const rank = remembering((key): number =>
  /^\p{Ll}[\p{L}\p{Nd}]*$/u.test(key) ? 0 : /^[\p{L}\p{Nd}]/u.test(key) ? 1 : 2,
);

/** A name for each key. Where keys compete, one of plain letters wins over `@type` and the like. */
function claimed(keys: readonly string[], pool: NamePool): Map<string, string> {
  const byRank = groupBy(keys, rank);
  const ordered = flatMapped([0, 1, 2], (each) => byRank.get(each) ?? []);
  const names = pool.claimAll(ordered.map(pascalCase));
  return new Map(ordered.map((key, index) => [key, names[index] ?? '']));
}

/** What a model has of its own. */
const PHP_RESERVED = [
  ...['getRawModelDataInput', 'getAdditionalProperties', 'getAdditionalProperty', 'getPatternProperties'],
  ...['$this', '$modelData', '$modelIsPlain', '$modelExtras', '$modelOwners', '$modelClass'],
];
const TYPESCRIPT_RESERVED = [
  ...['with', 'toJSON', 'additionalProperties', 'constructor', 'toString', 'toLocaleString', 'valueOf'],
  ...['hasOwnProperty', 'isPrototypeOf', 'propertyIsEnumerable'],
];

/** The name of a variable or a property for a word in Pascal case. */
export const variableFor = remembering((word) => (/^\p{N}/u.test(word) ? `value${word}` : lowerFirst(word)));

/** In lower case already, so that a pool looks up these very strings and makes no new ones. */
const phpForms = remembering((name) =>
  [`get${name}`, `with${name}`, `without${name}`, `$${variableFor(name)}`].map((form) => form.toLowerCase()),
);

const NAMERS: Readonly<Record<Language, (keys: readonly string[]) => Map<string, string>>> = {
  php: (keys) => claimed(keys, new NamePool(PHP_RESERVED, phpForms)),
  typescript(keys) {
    const words = claimed(keys, new NamePool(TYPESCRIPT_RESERVED, (word) => [word.replace(/^(?=\p{N})/u, 'value')]));
    return new Map([...words].map(([key, word]) => [key, variableFor(word).replace(/[^\p{ID_Continue}$]/gu, '_')]));
  },
};

/** For each key: in PHP what follows `get` and `with`, in TypeScript the name of its getter. */
export function accessorNames(keys: readonly string[], language: Language): Map<string, string> {
  return NAMERS[language](keys);
}
