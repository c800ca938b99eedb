import { basename } from 'node:path';
import { ATTRIBUTES_FILE, areGeneratedAttributes, hasMark, MARK } from '../../core/index.ts';
import type { Git } from './git.ts';
import { pathspecs } from './git.ts';
import type { Remote } from './remote.ts';

export interface TreeEntry {
  /** From the top of the repository. */
  readonly path: string;
  readonly id: string;
  readonly isSubmodule: boolean;
  /** A submodule does, and so may a link. */
  readonly mayHoldFiles: boolean;
}

export function isLinkOrSubmodule(mode: string): boolean {
  return mode === '120000' || mode === '160000';
}

export async function entriesOf(git: Git, tree: string): Promise<TreeEntry[]> {
  return (await git.list(['ls-tree', '-r', '-z', tree])).map((row) => {
    const [, mode = '', id = '', path = ''] = /^(\d+) \w+ (\w+)\t(.*)$/s.exec(row) ?? [];
    return { path, id, isSubmodule: mode === '160000', mayHoldFiles: isLinkOrSubmodule(mode) };
  });
}

export function differences(git: Git, from: string, to: string, paths: readonly string[] = []): Promise<string[]> {
  return git.list(['diff-tree', '-r', '-z', '--name-only', '--no-renames', from, to, ...pathspecs(paths)]);
}

export function isBelow(path: string, folders: readonly string[]): boolean {
  return folders.some((folder) => folder === '' || path.startsWith(`${folder}/`));
}

/** The files below the outputs whose header says that modelwright wrote them. */
export async function generatedIn(
  git: Git,
  remote: Remote,
  tree: string,
  outputs: readonly string[],
): Promise<string[]> {
  const missing = await remote.missingBlobs(tree);
  const needed =
    missing.size === 0
      ? []
      : (await entriesOf(git, tree)).filter(({ path, id }) => missing.has(id) && isBelow(path, outputs));
  await remote.fetchBlobs(needed.map(({ id }) => id));
  const { stdout } = await git.attempt([
    'grep',
    '-z',
    '-n',
    '--no-column',
    '--no-color',
    '-F',
    MARK,
    tree,
    ...pathspecs(outputs),
  ]);
  const hits = stdout.split('\n').map((row) => row.split('\0'));
  const isHeader = ([, line, text = '']: string[]): boolean =>
    Number(line) <= 4 && hasMark(text.startsWith('#') ? text : `/**\n${text}`);
  const generated: string[] = [];
  for (const [name = ''] of hits.filter(isHeader)) {
    const path = name.slice(tree.length + 1);
    if (basename(path) !== ATTRIBUTES_FILE || areGeneratedAttributes(await git.run(['cat-file', 'blob', name])))
      generated.push(path);
  }
  return generated;
}
