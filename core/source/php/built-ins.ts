import { basename, dirname, isAbsolute, join } from 'node:path';
import { appendAll, isArray, joined, type Key, listOf, UNKNOWN, type Value } from './values.ts';

type BuiltIn = (...args: Value[]) => Value;

function ofTexts(compute: (...texts: string[]) => Value): BuiltIn {
  return (...args) =>
    args.length >= compute.length && args.every((arg) => typeof arg === 'string') ? compute(...args) : UNKNOWN;
}

function trimming(side: 'start' | 'end' | 'both'): BuiltIn {
  return ofTexts((text, characters = ' \t\n\r\0\v') => {
    if (characters.includes('..')) return UNKNOWN;
    const kept = text.split('').map((character) => !characters.includes(character));
    if (!kept.includes(true)) return '';
    return text.slice(
      side === 'end' ? 0 : kept.indexOf(true),
      side === 'start' ? undefined : kept.lastIndexOf(true) + 1,
    );
  });
}

const implode: BuiltIn = (separator, items) =>
  typeof separator === 'string' && isArray(items) ? joined([...items.values()], separator) : UNKNOWN;

const MAX_LEVELS = 64;

/** The functions without effects that scripts build their paths and names with. */
const BUILT_INS: Readonly<Record<string, BuiltIn>> = {
  dirname: (path, levels = 1) =>
    typeof path === 'string' && isAbsolute(path) && typeof levels === 'number' && levels < MAX_LEVELS
      ? Array.from({ length: levels }).reduce<string>((folder) => dirname(folder), path)
      : UNKNOWN,
  basename: ofTexts((path, suffix = '') => basename(path, suffix)),
  realpath: ofTexts((path) => join(path, '.')),
  getcwd: () => '.',
  trim: trimming('both'),
  ltrim: trimming('start'),
  rtrim: trimming('end'),
  ucfirst: ofTexts((text) => text.replace(/^[a-z]/, (letter) => letter.toUpperCase())),
  lcfirst: ofTexts((text) => text.replace(/^[A-Z]/, (letter) => letter.toLowerCase())),
  strtolower: ofTexts((text) => text.replace(/[A-Z]/g, (letter) => letter.toLowerCase())),
  strtoupper: ofTexts((text) => text.replace(/[a-z]/g, (letter) => letter.toUpperCase())),
  str_replace: ofTexts((search, replacement, text) => (search ? joined(text.split(search), replacement) : text)),
  explode: ofTexts((separator, text) => listOf(text.split(separator))),
  implode,
  join: implode,
  sprintf(format, ...args) {
    if (typeof format !== 'string' || /%(?!s)/.test(format)) return UNKNOWN;
    return joined(format.split('%s').flatMap((part, index) => (index === 0 ? part : [args[index - 1] ?? null, part])));
  },
  array_keys: (array) => (isArray(array) ? listOf([...array.keys()]) : UNKNOWN),
  array_values: (array) => (isArray(array) ? listOf([...array.values()]) : UNKNOWN),
  array_merge(...arrays) {
    if (!arrays.every(isArray)) return UNKNOWN;
    const merged = new Map<Key, Value>();
    for (const array of arrays) appendAll(merged, array);
    return merged;
  },
};

const LARAVEL_FOLDERS: Readonly<Record<string, string>> = {
  base_path: '',
  app_path: 'app',
  config_path: 'config',
  database_path: 'database',
  public_path: 'public',
  resource_path: 'resources',
  storage_path: 'storage',
};

export function builtIn(name: string, projectFolder: string): BuiltIn | undefined {
  if (Object.hasOwn(BUILT_INS, name)) return BUILT_INS[name];
  if (!Object.hasOwn(LARAVEL_FOLDERS, name)) return undefined;
  return ofTexts((path = '') => join(projectFolder, LARAVEL_FOLDERS[name] ?? '', path));
}
