import { unique } from '../../core/index.ts';
import { draftCommit, mergeCommits } from '../git/merge.ts';
import { Overtaken, Queued, Rejected } from '../git/remote.ts';
import type { RegeneratedTree } from '../git/tree-builder.ts';
import { isBelow } from '../git/tree-entries.ts';
import { log, warn } from '../io/log.ts';
import type { PushContext } from './push-context.ts';
import { branchTrailer, lastSealed, seal, sealedParent } from './sealed-commits.ts';

export interface Merge {
  /** The files in conflict that regenerating does not settle. */
  readonly conflicts: readonly string[];
  /** The files that `add-paths` changes, or changed in the run before. */
  readonly added: readonly string[];
  readonly regenerated: RegeneratedTree | undefined;
  readonly isPushed: boolean;
}

/** The branch of the pull request, as it was at one moment, with the tip of its base. */
export class ModelBranch {
  readonly name: string;
  readonly tip: string | undefined;
  /** Where this run has left it. */
  private left: string | undefined;
  private readonly push: PushContext;
  private readonly base: string;
  private readonly baseTip: string;

  constructor(push: PushContext, name: string, tip: string | undefined, base: string, baseTip: string) {
    this.push = push;
    this.name = name;
    this.tip = tip;
    this.left = tip;
    this.base = base;
    this.baseTip = baseTip;
  }

  get sha(): string | undefined {
    return this.left;
  }

  /** Whether it holds commits that replacing or deleting it would lose. */
  async hasForeignWork(): Promise<boolean> {
    if (this.tip === undefined || (await this.isSealed())) return false;
    await this.fetchCommonHistory();
    return !(await this.isAncestor(this.tip, this.baseTip));
  }

  /** Makes it one commit on top of the base, unless it has this result already. Tells whether it pushed. */
  async replace(regenerated: RegeneratedTree): Promise<boolean> {
    if (await this.isCurrent(regenerated)) return false;
    const message = this.sealedMessage(regenerated);
    const publishOn = (...parents: string[]): Promise<string> =>
      this.push.publish({ branch: this.name, expected: this.tip, parents, regenerated, message });
    try {
      this.left = await publishOn(this.baseTip);
    } catch (error) {
      if (!(error instanceof Rejected) || this.tip === undefined) throw error;
      this.left = await publishOn(this.tip, this.baseTip);
      log(`The repository forbids a force push to ${this.name}, so the models went on top of it.`);
    }
    return true;
  }

  /**
   * Merges the base into it and regenerates on top, without force. The files of `add-paths` come in by a sealed commit
   * that follows the one before, so that git can tell what the job has changed in them from what people have.
   */
  async merge(fromBase: RegeneratedTree): Promise<Merge> {
    const { git, trees, publish, inputs } = this.push;
    const tip = this.tip ?? this.baseTip;
    const last = await lastSealed(this.push, this.name, `${this.baseTip}..${tip}`, fromBase.outputs);
    const added = unique([...fromBase.added, ...(last?.added ?? [])]);
    const sealed = {
      parents: last ? [last.id, this.baseTip] : [this.baseTip],
      regenerated: fromBase,
      message: `${this.sealedMessage(fromBase)}${branchTrailer(this.name)}\n`,
    };
    const incoming = added.length > 0 ? await draftCommit(git, fromBase.tree, sealed.parents) : this.baseTip;
    const isMerged = await this.isAncestor(incoming, tip);
    const { tree, conflicts: unmerged } = isMerged
      ? { tree: tip, conflicts: [] }
      : await mergeCommits(git, tip, incoming);
    const generated = new Set([...fromBase.files.keys(), ...(await trees.generatedIn(tree, fromBase.outputs))]);
    const conflicts = [...unmerged.filter((path) => !generated.has(path)), ...(await trees.obstaclesIn(tip, fromBase))];
    if (conflicts.length > 0) return { conflicts, added, regenerated: undefined, isPushed: false };

    const regenerated = await trees.regenerate(tree, added);
    // The branch's own config may have given up an output that the base still writes to.
    const unsettled = unmerged.filter((path) => !isBelow(path, regenerated.outputs));
    if (unsettled.length > 0) return { conflicts: unsettled, added, regenerated: undefined, isPushed: false };
    const isSame =
      unmerged.length === 0 && (await trees.differences(tip, regenerated.tree, regenerated.ownPaths)).length === 0;
    if (!isSame) {
      this.left = await publish({
        branch: this.name,
        expected: tip,
        parents: isMerged ? [tip] : [tip, added.length > 0 ? sealed : this.baseTip],
        regenerated,
        message: `${inputs.commitMessage}\n`,
      });
    }
    return { conflicts, added, regenerated, isPushed: !isSame };
  }

  async delete(): Promise<void> {
    try {
      if (this.tip !== undefined) await this.push.remote.push(this.name, undefined, this.tip);
      this.left = undefined;
    } catch (error) {
      if (!(error instanceof Rejected || error instanceof Queued)) throw error;
      const cause =
        error instanceof Queued ? 'it is still in a merge queue' : 'a rule of the repository forbids deleting it';
      warn(`The branch ${this.name} is no longer needed, but stays: ${cause}.`);
    }
  }

  /** The files that it changes, against the commit of the base that it was last brought up to. */
  async changedFiles(): Promise<string[]> {
    const { git, trees } = this.push;
    if (this.tip === undefined) return [];
    const parent = await this.sealedParent();
    if (parent !== undefined) await this.push.remote.fetchCommit(parent);
    else if (!(await this.fetchCommonHistory())) return [];
    return trees.differences(parent ?? (await git.line(['merge-base', this.tip, this.baseTip])), this.tip);
  }

  /** Whether its tip is a commit that the Action has made. */
  async isSealed(): Promise<boolean> {
    return (await this.sealedParent()) !== undefined;
  }

  /**
   * Edits the pull request. The API has no lease, so the branch is looked at before and after: if another run has
   * moved it, this one starts over, and after an edit it then has to set the pull request right.
   */
  async whileUnmoved<T>(edit: () => Promise<T>): Promise<T> {
    await this.confirm();
    const result = await edit();
    await this.confirm();
    return result;
  }

  private async confirm(): Promise<void> {
    if ((await this.push.remote.lookUp(this.name)) !== this.left) throw new Overtaken();
  }

  /** The base may have moved on since, as long as the pull request still merges to the same models. */
  private async isCurrent(regenerated: RegeneratedTree): Promise<boolean> {
    const { trees, remote } = this.push;
    const parent = await this.sealedParent();
    const outputs = regenerated.ownPaths;
    if (!parent || !this.tip || (await trees.differences(this.tip, regenerated.tree, outputs)).length > 0) return false;
    if (!(await remote.deepenUntil([this.base], () => this.isAncestor(parent, this.baseTip)))) return false;
    const own = await trees.differences(parent, this.tip);
    const wanted = await trees.differences(this.baseTip, regenerated.tree);
    return own.join() === wanted.join() && (await trees.differences(parent, this.baseTip, outputs)).length === 0;
  }

  private sealedMessage({ tree }: RegeneratedTree): string {
    return `${this.push.inputs.commitMessage}\n\n${seal(this.baseTip, tree)}\n`;
  }

  private async sealedParent(): Promise<string | undefined> {
    return this.tip === undefined ? undefined : sealedParent(this.push.git, this.tip);
  }

  private fetchCommonHistory(): Promise<boolean> {
    const { git, remote } = this.push;
    return remote.deepenUntil([this.base, this.name], () => git.holds(['merge-base', this.tip ?? '', this.baseTip]));
  }

  private isAncestor(older: string, newer: string): Promise<boolean> {
    return this.push.git.holds(['merge-base', '--is-ancestor', older, newer]);
  }
}
