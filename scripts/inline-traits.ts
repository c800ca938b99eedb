import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { compareText, unique } from '../core/support/collections.ts';

const IMPORT = /^use ([\w\\]+)(?: as \w+)?;\n/gm;
const METHOD = /(?:^ {4}(?:\/\*| \*).*\n)*^ {4}(?!abstract)\w[\w ]* function (\w+)\([\s\S]*?^ {4}\}\n\n?/gm;
const TRAIT_USE = /^ {4}use (\w+);\n\n?/gm;

/**
 * A file of the runtime with the methods of its traits in place of their `use`, since each file that a request loads costs
 * time. The traits must import every class that they name. `sourceOf` gives the file of a class.
 */
function withTraitsInlined(source: string, sourceOf: (className: string) => string): string {
  const names = [...source.matchAll(TRAIT_USE)].map(([, name]) => name);
  const imports = [...source.matchAll(IMPORT)];
  const isTrait = ([, className = '']: RegExpExecArray): boolean => names.includes(className.split('\\').at(-1));
  const traits = imports.filter(isTrait).map(([, className = '']) => sourceOf(className));
  if (traits.length === 0) return source;
  const kept = [
    ...imports.filter((found) => !isTrait(found)),
    ...traits.flatMap((trait) => [...trait.matchAll(IMPORT)]),
  ];
  const ownName = `${/^namespace (.*);/m.exec(source)?.[1]}\\${/ class (\w+)/.exec(source.slice(source.indexOf('*/')))?.[1]}`;
  const importLines = unique(kept.filter(([, className]) => className !== ownName).map(([line]) => line)).sort(
    compareText,
  );
  const typeImports = traits.flatMap((trait) => trait.match(/^ \* @phpstan-import-type .*\n/gm) ?? []);
  const bodyOf = (text: string): string => text.slice(text.indexOf('\n{\n') + 3, text.lastIndexOf('}'));
  const head = source
    .slice(0, source.indexOf('\n{\n'))
    .replace(/(?:^use .*\n)+/m, () => importLines.join(''))
    .replace(/^ \*\/$/m, (end) => typeImports.join('') + end);
  // As in PHP, a method of the class takes the place of the trait's.
  const withoutOverridden = (body: string): string =>
    body.replace(METHOD, (method, name: string) => (source.includes(` function ${name}(`) ? '' : method));
  const bodies = [bodyOf(source).replace(TRAIT_USE, ''), ...traits.map(bodyOf).map(withoutOverridden)];
  return `${head}\n{\n${bodies.filter(Boolean).join('\n')}}\n`;
}

/** One or two of these are all that a valid document loads of the runtime, beside the public interfaces. */
const BASE_CLASSES = ['Schema', 'Model', 'MutableModel', 'ObjectModel', 'NullableModel', 'SerializableModel'];

/** No generated class uses these. */
const PRIVATE_TRAITS = ['Model/Changes', 'Model/NestedChanges'];

/** Rewrites the copy of the PHP runtime in a folder. */
export function inlineTraits(folder: string): void {
  const pathOf = (name: string): string =>
    join(folder, `${name.replace('Modelwright\\Runtime\\', '').replaceAll('\\', '/')}.php`);
  const sourceOf = (name: string): string => readFileSync(pathOf(name), 'utf8');
  for (const name of BASE_CLASSES) writeFileSync(pathOf(name), withTraitsInlined(sourceOf(name), sourceOf));
  for (const name of PRIVATE_TRAITS) rmSync(pathOf(name));
}
