import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { isInside, LOCK_FILE, recordPath, relativePath, statOrNothing, unique } from '../../core/index.ts';
import { Failure } from '../failure.ts';
import type { Generation } from '../generation.ts';
import type { Git } from './git.ts';
import { routeTo } from './links.ts';
import type { TreeEntry } from './tree-entries.ts';
import { isBelow, isLinkOrSubmodule } from './tree-entries.ts';

/** The files that a generation depends on. Paths count from the top of the repository. */
export class InputFiles {
  readonly read: ReadonlySet<string>;
  readonly outputs: readonly string[];
  /** A plugin may import or read any file, and nothing tells which. */
  readonly hasPlugins: boolean;
  private readonly folders: readonly string[];

  constructor({ root, project, configPath }: Pick<Generation, 'root' | 'project' | 'configPath'>) {
    const inside = (paths: readonly string[]): string[] =>
      paths.filter((path) => isInside(path, root)).map((path) => relativePath(root, path));
    // A lock file says which version of the generator may write.
    const locks = project.outputs.map((output) => join(output, LOCK_FILE));
    const records = project.config.upstreams.map(recordPath);
    const files = unique(
      [configPath, ...project.pluginFiles, ...project.inputs, ...locks, ...records].flatMap(routeTo),
    );
    const trees = project.trees.flatMap(routeTo);
    // A link within a source folder adds the folder that it leads to.
    const linked = files.filter(
      (path) => trees.some((tree) => isInside(path, tree)) && statOrNothing(path)?.isDirectory(),
    );
    this.read = new Set(inside(files));
    this.outputs = inside(project.outputs);
    this.hasPlugins = project.pluginFiles.length > 0;
    this.folders = inside([...trees, ...linked.flatMap(routeTo)]);
  }

  include({ path, mayHoldFiles }: Pick<TreeEntry, 'path' | 'mayHoldFiles'>): boolean {
    if (this.read.has(path)) return true;
    if (!mayHoldFiles) return /\.(json|ya?ml)$/i.test(path) && isBelow(path, this.folders);
    const isWithin = (input: string): boolean => input === path || isBelow(input, [path]);
    return isBelow(path, this.folders) || this.folders.some(isWithin) || [...this.read].some(isWithin);
  }

  /** Those that differ between two trees. */
  async changedBetween(git: Git, from: string, to: string): Promise<string[]> {
    const fields = await git.list(['diff-tree', '-r', '-z', '--no-renames', from, to]);
    return fields.filter((path, index) => {
      if (index % 2 === 0) return false;
      const modes = fields[index - 1]?.slice(1).split(' ', 2) ?? [];
      return this.hasPlugins || this.include({ path, mayHoldFiles: modes.some(isLinkOrSubmodule) });
    });
  }

  /** Without some of its schemas, a run would take their models for left over. */
  async refuseSparseCheckout(git: Git): Promise<void> {
    for (const row of await git.list(['ls-files', '-t', '--stage', '-z'])) {
      const [, mode = '', path] = /^S (\d+) [^\t]*\t(.*)$/s.exec(row) ?? [];
      if (path === undefined || basename(path) === LOCK_FILE || existsSync(join(git.folder, path))) continue;
      if (this.include({ path, mayHoldFiles: isLinkOrSubmodule(mode) })) {
        throw new Failure(`The sparse checkout leaves out ${path}. Check out all of the schemas.`);
      }
    }
  }
}
