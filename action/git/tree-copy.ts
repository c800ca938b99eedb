import { existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { filesOf, type Generation } from '../generation.ts';
import { BorrowedFiles } from './borrowed-files.ts';
import { editedAt, uncommittedConflict } from './edited-files.ts';
import type { Git } from './git.ts';
import { InputFiles } from './input-files.ts';
import { Remote } from './remote.ts';
import type { TreeEntry } from './tree-entries.ts';
import { entriesOf, isBelow } from './tree-entries.ts';
import { TreeIndex } from './tree-index.ts';

/** A plugin may import these, and nothing tells which. */
const MODULE_FILE = /\.([cm]?[jt]s|json)$/;

/** The files of a tree in a folder of their own, for a generation whose inputs differ from those that are checked out. */
export class TreeCopy {
  readonly root: string;
  private readonly git: Git;
  private readonly remote: Remote;
  private readonly env: Record<string, string>;
  private readonly borrowed: BorrowedFiles;
  /** Those that no generation has asked for yet. */
  private submodules: TreeEntry[] = [];
  /** What a partial clone lacks. It is downloaded only once a generation asks for it. */
  private absent: TreeEntry[] = [];

  /** `env` names an index that holds the tree. */
  constructor(git: Git, remote: Remote, home: string, env: Record<string, string>) {
    this.borrowed = new BorrowedFiles(git.folder, home);
    this.root = this.borrowed.copyOf(git.folder);
    this.git = git;
    this.remote = remote;
    this.env = env;
    // The empty `.git` marks the top of the project for references.
    mkdirSync(join(this.root, '.git'), { recursive: true });
  }

  /** `checkedOut` is the tree that `local` was made from. */
  async fill(tree: string, local: Generation, checkedOut: string): Promise<void> {
    const entries = await entriesOf(this.git, tree);
    const missing = await this.remote.missingBlobs(tree);
    this.absent = entries.filter(({ id }) => missing.has(id));
    await this.checkOut(entries.filter(({ id }) => !missing.has(id)));
    this.submodules = entries.filter(({ isSubmodule }) => isSubmodule);
    const tracked = [...entries, ...(await entriesOf(this.git, checkedOut))].map(({ path }) => path);
    this.borrowed.reserve(this.git.folder, [...tracked, ...filesOf(local).keys()]);
    this.borrowed.linkSurroundings();
    await this.borrowed.linkUntracked(this.git);
    await this.download(new InputFiles(local));
    for (const path of local.project.inputs) this.borrowed.materialize(this.borrowed.copyOf(path));
  }

  /** Adds what a project in the copy reads, and tells whether anything was lacking. */
  async supply(opened: Pick<Generation, 'root' | 'project' | 'configPath'>): Promise<boolean> {
    const { inputs, outputs } = opened.project;
    const hasDownloaded = await this.download(new InputFiles(opened));
    return [...inputs, ...outputs].filter((path) => this.borrowed.materialize(path)).length > 0 || hasDownloaded;
  }

  private async download(inputFiles: InputFiles): Promise<boolean> {
    const isNeeded = (entry: TreeEntry): boolean =>
      inputFiles.include(entry) ||
      isBelow(entry.path, inputFiles.outputs) ||
      entry.path === '.gitmodules' ||
      (inputFiles.hasPlugins && MODULE_FILE.test(entry.path));
    const needed = this.absent.filter(isNeeded);
    this.absent = this.absent.filter((entry) => !isNeeded(entry));
    await this.remote.fetchBlobs(needed.map(({ id }) => id));
    await this.checkOut(needed);
    const submodules = this.submodules.filter((entry) => inputFiles.hasPlugins || inputFiles.include(entry));
    this.submodules = this.submodules.filter((entry) => !submodules.includes(entry));
    for (const submodule of submodules) await this.checkOutSubmodule(this.git, submodule);
    return needed.length + submodules.length > 0;
  }

  private async checkOut(entries: readonly TreeEntry[]): Promise<void> {
    if (entries.length === 0) return;
    const input = entries.map(({ path }) => `${path}\0`).join('');
    await this.git.run(['checkout-index', '--force', '-z', '--stdin', `--prefix=${this.root}/`], {
      env: this.env,
      input,
    });
  }

  /** One that the job has not checked out stays empty, which the generation then refuses. */
  private async checkOutSubmodule(parent: Git, { path, id }: TreeEntry): Promise<void> {
    if (!existsSync(join(parent.folder, path, '.git'))) return;
    const git = parent.within(path);
    const copy = this.borrowed.copyOf(git.folder);
    await new Remote(git).fetchCommit(id);
    const index = new TreeIndex(git, `${this.env.GIT_INDEX_FILE}-submodule`);
    const { tree, conflicts } = await index.readWithEdits(id, await editedAt(git, [], 'no'));
    if (conflicts.length > 0) throw uncommittedConflict(conflicts.map((inner) => `${path}/${inner}`));
    await git.run(['checkout-index', '--all', `--prefix=${copy}/`], { env: index.env });
    mkdirSync(join(copy, '.git'), { recursive: true });
    const entries = await entriesOf(git, tree);
    this.borrowed.reserve(
      git.folder,
      entries.map((entry) => entry.path),
    );
    await this.borrowed.linkUntracked(git);
    for (const entry of entries) if (entry.isSubmodule) await this.checkOutSubmodule(git, entry);
  }
}
