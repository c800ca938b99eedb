import { createHash } from 'node:crypto';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import {
  ATTRIBUTES_FILE,
  type Baseline,
  type ChangeReport,
  isInside,
  LOCK_FILE,
  outsideOtherOutputs,
  realPath,
  relativePath,
  type TargetPlan,
  type TrackedFiles,
} from '../../core/index.ts';
import { Failure } from '../failure.ts';
import type { Hooks } from '../generation.ts';
import { filesOf, type Generation, generate, reportOn, trackedFiles } from '../generation.ts';
import type { Inputs } from '../io/inputs.ts';
import { warn } from '../io/log.ts';
import { copiesToCommit, updateCopies } from '../upstreams/update.ts';
import type { EditedFiles } from './edited-files.ts';
import { addingInputs, editedFiles, hidesOutputs, uncommittedConflict, uncommittedWarning } from './edited-files.ts';
import type { Git } from './git.ts';
import { pathspecs } from './git.ts';
import { InputFiles } from './input-files.ts';
import type { Remote } from './remote.ts';
import { TreeCopy } from './tree-copy.ts';
import { differences, generatedIn } from './tree-entries.ts';
import { TreeIndex } from './tree-index.ts';

/** A tree with the models regenerated. */
export interface RegeneratedTree {
  readonly tree: string;
  /** The generated files by their path in the repository. */
  readonly files: ReadonlyMap<string, string>;
  /** The output folders of the tree's own config, which need not be that of the checkout. */
  readonly outputs: readonly string[];
  /** The files that `add-paths` and `update` change in the tree. */
  readonly added: readonly string[];
  /** The folders and files that the Action commits. */
  readonly ownPaths: readonly string[];
  /** Stands for the content of `files`, and of those that `add-paths` adds. */
  readonly digest: string;
  readonly generation: Generation;
}

/** Makes trees and commits beside the checkout: its HEAD and its index are never touched. */
export class TreeBuilder {
  private readonly git: Git;
  private readonly remote: Remote;
  private readonly inputs: Inputs;
  private readonly scratch = realPath(mkdtempSync(join(process.env.RUNNER_TEMP ?? tmpdir(), 'modelwright-')));
  private checkout: Generation | undefined;
  private edits: EditedFiles = { added: [], uncommitted: [], carried: [] };
  /** The tree of HEAD with the files of `add-paths`. */
  private checkedOut = 'HEAD';
  private areOutputsHidden = false;
  private count = 0;

  constructor(git: Git, remote: Remote, inputs: Inputs) {
    this.git = git;
    this.remote = remote;
    this.inputs = inputs;
  }

  /** It is known once `local` has run. */
  get edited(): EditedFiles {
    return this.edits;
  }

  dispose(): void {
    rmSync(this.scratch, { recursive: true, force: true });
  }

  /** The generation in the checkout itself. What `update` changes there goes the way of `add-paths`. */
  async local(): Promise<Generation> {
    if (this.checkout) return this.checkout;
    const updated = await updateCopies(this.git.folder, this.workingFolder, this.inputs);
    this.checkout = await this.generateIn(this.git.folder, {
      beforeWriting: async (planned) => {
        const inputFiles = new InputFiles(planned);
        await inputFiles.refuseSparseCheckout(this.git);
        await this.checkOutputs(planned);
        this.areOutputsHidden = await hidesOutputs(this.git, inputFiles);
        const copies = await copiesToCommit(this.git, planned.project.config, this.inputs, updated);
        this.edits = await editedFiles(this.git, inputFiles, filesOf(planned), this.inputs, copies);
        this.checkedOut = (await this.newIndex().readWithEdits('HEAD', this.edits.added)).tree;
        const warning = uncommittedWarning(this.edits);
        if (warning) warn(warning);
      },
    });
    return this.checkout;
  }

  differences(from: string, to: string, paths: readonly string[] = []): Promise<string[]> {
    return differences(this.git, from, to, paths);
  }

  /** The files of a commit that somebody wrote by hand where the regenerated has generated ones. */
  async obstaclesIn(commit: string, { files, outputs }: RegeneratedTree): Promise<string[]> {
    const marked = new Set(await this.generatedIn(commit, outputs));
    const present = await this.git.list(['ls-tree', '-r', '-z', '--name-only', commit]);
    return present.filter((path) => files.has(path) && !marked.has(path) && basename(path) !== LOCK_FILE);
  }

  /** As `regenerate`, for the tip of a branch that the models and the files of `add-paths` go on to. */
  async regenerateOn(commit: string): Promise<RegeneratedTree> {
    await this.local();
    const { tree, conflicts } = await this.newIndex().readWithEdits(commit, this.edits.added);
    if (conflicts.length > 0) {
      throw new Failure(
        `Nothing is pushed: what ${addingInputs(this.inputs)} names conflicts with another commit's change to ${conflicts.join(', ')}. ` +
          'Run the job on the newest commit of the branch.',
      );
    }
    const regenerated = await this.regenerate(tree, await this.differences(commit, tree));
    const [obstacle] = await this.obstaclesIn(commit, regenerated);
    if (obstacle)
      throw new Failure(`${obstacle} was not generated by modelwright, and is in the way of a generated file.`);
    return regenerated;
  }

  /** `added` names the files of the tree that are committed with the models. */
  async regenerate(from: string, added: readonly string[] = []): Promise<RegeneratedTree> {
    const index = this.newIndex();
    const { env } = index;
    await index.read(from);
    const generation = await this.generationFor(from);
    const { root, project } = generation;
    const files = filesOf(generation);
    const outputs = project.outputs.map((output) => relativePath(root, output));
    const marked = await this.generatedIn(from, outputs);
    // The tree may have attributes of the user's that the checkout lacks.
    const attributes = [...files.keys()].filter((path) => basename(path) === ATTRIBUTES_FILE && !marked.includes(path));
    const present =
      attributes.length > 0 ? await this.git.run(['ls-files', '-z', ...pathspecs(attributes)], { env }) : '';
    for (const path of present.split('\0')) files.delete(path);
    const unwanted = marked.filter((path) => !files.has(path));
    const removed = unwanted.filter(outsideOtherOutputs(unwanted));
    const blobs = await this.store([...files.values()]);
    const entries = [...files.keys()].map((path, place) => `100644 ${blobs[place]}\t${path}\0`);
    const removals = removed.map((path) => `0 ${'0'.repeat(blobs[0]?.length ?? 40)}\t${path}\0`);
    await this.git.run(['update-index', '-z', '--index-info'], { env, input: [...removals, ...entries].join('') });
    const staged =
      added.length > 0 ? await this.git.run(['ls-files', '--stage', '-z', ...pathspecs(added)], { env }) : '';
    const digest = createHash('sha256')
      .update(entries.sort().join('') + staged)
      .digest('hex')
      .slice(0, 32);
    const ownPaths = [...outputs, ...added];
    return { tree: await index.write(), files, outputs, added, ownPaths, digest, generation };
  }

  /** What the regenerated changes in the models that a commit has. */
  async changesSince(commit: string, regenerated: RegeneratedTree): Promise<ChangeReport> {
    const { generation } = regenerated;
    const { plan, root } = generation;
    const baselines = new Map<TargetPlan, Baseline>();
    for (const target of plan) {
      const output = relativePath(root, target.destination.output);
      const { status, stdout } = await this.git.attempt([
        'cat-file',
        'blob',
        `${commit}:${output ? `${output}/` : ''}${LOCK_FILE}`,
      ]);
      const lock = status === 0 ? stdout.replaceAll('\r\n', '\n') : undefined;
      baselines.set(target, {
        lock,
        hasModels: lock !== undefined || (await this.generatedIn(commit, [output])).length > 0,
      });
    }
    const baselineOf = (target: TargetPlan): Baseline => baselines.get(target) ?? target.baseline;
    return reportOn(generation, baselineOf, () => this.trackedFilesFor(regenerated));
  }

  generatedIn(tree: string, outputs: readonly string[]): Promise<string[]> {
    return generatedIn(this.git, this.remote, tree, outputs);
  }

  /** Code is read in the checkout, and the tree may be of a newer commit or of another branch. */
  private async trackedFilesFor({ tree, files, outputs }: RegeneratedTree): Promise<TrackedFiles | undefined> {
    const tracked = await trackedFiles(this.git);
    const generated = new Set([...files.keys(), ...(await this.generatedIn('HEAD', outputs))]);
    const outdated = (await this.differences('HEAD', tree)).filter((path) => !generated.has(path));
    return tracked && { ...tracked, outdated };
  }

  private newIndex(): TreeIndex {
    return new TreeIndex(this.git, join(this.scratch, `index-${this.count++}`));
  }

  /** The texts go by way of files of their own: those in the checkout may have had their line ends converted. */
  private async store(texts: readonly string[]): Promise<string[]> {
    const paths = texts.map((text, index) => {
      const path = join(this.scratch, `blob-${index}`);
      writeFileSync(path, text);
      return `${path}\n`;
    });
    return (
      await this.git.line(['hash-object', '-w', '--no-filters', '--stdin-paths'], { input: paths.join('') })
    ).split('\n');
  }

  private async generationFor(tree: string): Promise<Generation> {
    const local = await this.local();
    const changed = await new InputFiles(local).changedBetween(this.git, this.checkedOut, tree);
    if (changed.length === 0 && !this.areOutputsHidden) return local;
    const index = this.newIndex();
    const edited = await index.readWithEdits(tree, this.edits.carried);
    const conflicts = edited.conflicts.filter((path) => this.edits.uncommitted.includes(path));
    if (conflicts.length > 0) throw uncommittedConflict(conflicts);
    const copy = new TreeCopy(this.git, this.remote, join(this.scratch, `copy-${this.count++}`), index.env);
    await copy.fill(edited.tree, local, this.checkedOut);
    return this.generateIn(copy.root, {
      supply: (opened) => copy.supply(opened),
      beforeWriting: (planned) => this.checkOutputs(planned),
    });
  }

  private generateIn(root: string, hooks: Hooks): Promise<Generation> {
    return generate(root, this.workingFolder, this.inputs, hooks);
  }

  private get workingFolder(): string {
    return relativePath(this.git.folder, realPath(this.inputs.workingDirectory));
  }

  private async checkOutputs({ root, plan }: Pick<Generation, 'root' | 'plan'>): Promise<void> {
    for (const { destination, files } of plan) {
      const output = relativePath(root, destination.output);
      if (
        realPath(destination.output) !== destination.output ||
        !isInside(destination.output, root) ||
        /(^|\/)\.git(\/|$)/i.test(output)
      ) {
        throw new Failure(`The output ${output} cannot be committed: it lies outside the work tree, or behind a link.`);
      }
      const [sample = ''] = files.keys();
      if (await this.git.holds(['check-ignore', '--quiet', '--', `./${output}/${sample}`])) {
        throw new Failure(
          `Git ignores the output ${output}, so there is nothing to commit. Take it out of .gitignore, or use "mode: generate".`,
        );
      }
    }
  }
}
