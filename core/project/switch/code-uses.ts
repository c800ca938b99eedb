import type { CodeBase } from '../../source/php/code-base.ts';
import { resolveName, shortName } from '../../source/php/php-file.ts';
import { nodesIn } from '../../source/php/syntax.ts';
import { getOrCreate, uniqueBy } from '../../support/collections.ts';
import { type Note, OLD_NAMESPACE } from './note.ts';

/** For each of the names, the files among `paths` that have it as a word. */
export function filesByWord(
  code: CodeBase,
  paths: readonly string[],
  names: ReadonlySet<string>,
): Map<string, string[]> {
  const found = new Map<string, string[]>();
  for (const path of paths)
    for (const word of new Set(code.texts.get(path)?.match(/[\p{L}\p{N}_]+/gu)))
      if (names.has(word)) getOrCreate(found, word, () => []).push(path);
  return found;
}

/** The first use in each file of each class of the old packages that is not among `runtimeFiles`. */
export function usesOfRemovedClasses(
  code: CodeBase,
  paths: readonly string[],
  runtimeFiles: ReadonlyMap<string, string>,
): Note[] {
  const prefix = `${OLD_NAMESPACE}\\`;
  const isRemoved = (name: string): boolean =>
    name.startsWith(prefix) && !runtimeFiles.has(`${name.slice(prefix.length).replaceAll('\\', '/')}.php`);
  return paths.flatMap((path) => {
    const sections = code.texts.get(path)?.includes(prefix) ? (code.fileAt(path)?.sections ?? []) : [];
    const uses = sections.flatMap((section) =>
      section.statements
        .flatMap(nodesIn)
        .flatMap((node) =>
          node.kind === 'name' ? { name: resolveName(node, section), line: node.loc.start.line } : [],
        ),
    );
    return uniqueBy(uses, ({ name }) => name)
      .filter(({ name }) => isRemoved(name))
      .map(({ name, line }) => ({
        path,
        line,
        message: `${shortName(name)} goes with the old packages. Code that needs it will fail.`,
      }));
  });
}
