import { join, resolve, sep } from 'node:path';
import { differOnlyInGenerator, LOCK_FILE, lockState } from '../changes/lock-format.ts';
import type { ChangePolicy } from '../config/change-rules.ts';
import { withUsedTargets } from '../config/sharing.ts';
import type { Config, Destination, Options, Role, Target } from '../config/types.ts';
import type { Files } from '../emit/emitter.ts';
import { sharedRuntime } from '../emit/php/index.ts';
import { applyPlan } from '../output/apply.ts';
import { OutputFolder } from '../output/folder.ts';
import { formatterNotice } from '../output/formatter-notice.ts';
import type { FileChange, OutputPlan } from '../output/plan.ts';
import { looksLikeSchemaFile, sourceFiles, sourceFolders } from '../source/discovery.ts';
import { statOrNothing } from '../source/files.ts';
import type { Environment } from '../source/network/network.ts';
import { DocumentStore } from '../source/store.ts';
import { compareText, getOrCreate, sole, unique, uniqueBy } from '../support/collections.ts';
import type { Diagnostic } from '../support/diagnostic.ts';
import { isInside, relativePath } from '../support/paths.ts';
import { diagnose, fatal, hasErrors, type Problem } from '../support/problem.ts';
import type { ProgressListener } from '../support/progress.ts';
import { progressCounter } from '../support/progress.ts';
import { blamingUpstreams } from '../upstreams/copy-problems.ts';
import { lockNotices } from './changes/lock-notices.ts';
import { classClashes, type TargetFiles } from './class-clashes.ts';
import { integrationAdvice } from './integration-advice.ts';
import type { Result } from './result.ts';
import { unusedTargets } from './sharing/unused-targets.ts';
import { type Compilation, TargetCompiler } from './target-compiler.ts';

/** What the changes of a target are measured against. */
export interface Baseline {
  readonly lock: string | undefined;
  readonly hasModels: boolean;
}

export interface TargetPlan {
  /** Null for the shared runtime. */
  readonly name: string | null;
  readonly destination: Destination;
  readonly models: number;
  readonly diagnostics: readonly Diagnostic[];
  /** Absent if the target has an error. */
  readonly output: OutputPlan | undefined;
  /** What had been changed when writing failed. */
  readonly partlyDone?: readonly FileChange[];
  /** All that the output should hold. */
  readonly files: ReadonlyMap<string, string>;
  /** The output as it was found. */
  readonly baseline: Baseline;
  readonly changePolicy: ChangePolicy;
  readonly role: Role | undefined;
}

export type ProjectPlan = readonly TargetPlan[];

function ordered(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const distinct = uniqueBy(diagnostics, ({ file, pointer, line, message }) => `${file} ${pointer ?? line} ${message}`);
  return distinct.sort(
    (left, right) =>
      compareText(left.file ?? '', right.file ?? '') ||
      (left.line ?? 0) - (right.line ?? 0) ||
      (left.column ?? 0) - (right.column ?? 0),
  );
}

/** A new version of the generator whose output is the same leaves the lock file alone, so that nothing is stale. */
function keepingGeneratorVersion(plan: TargetPlan): TargetPlan {
  const {
    output,
    files,
    baseline: { lock },
  } = plan;
  const change = output && sole(output.changes);
  if (
    !output ||
    !change?.content ||
    lock === undefined ||
    change.previous !== lock ||
    !differOnlyInGenerator(lock, change.content)
  )
    return plan;
  return { ...plan, output: { ...output, changes: [] }, files: new Map(files).set(LOCK_FILE, lock) };
}

/** A config with its caches. A cold run is the first call of `plan`; the watcher tells it what changed and calls again. */
export class Project {
  readonly config: Config;
  private readonly store: DocumentStore;
  /** Each comes after those that it uses. */
  private readonly compilers = new Map<Target, TargetCompiler>();
  private readonly folders: ReadonlyMap<Destination, OutputFolder>;
  private readonly onProgress: ProgressListener | undefined;
  /** composer.json is not watched, so it is read once. */
  private readonly advice = new Map<Target, readonly Problem[]>();
  private runtimeFiles: Files | undefined;

  constructor(config: Config, only: readonly string[], environment: Environment, onProgress?: ProgressListener) {
    this.config = config;
    this.onProgress = onProgress;
    this.store = new DocumentStore(config, environment);
    const targets = withUsedTargets(config.targets.filter(({ name }) => only.length === 0 || only.includes(name)));
    for (const target of targets) {
      const used = target.sharing.uses.flatMap((other) => this.compilers.get(other) ?? []);
      const progress = progressCounter(target.name, onProgress);
      this.compilers.set(target, new TargetCompiler(config, target, this.store, progress, used));
    }
    const destinations = [...targets, ...(config.runtime ? [config.runtime] : [])];
    this.folders = new Map(
      destinations.map((destination) => [destination, new OutputFolder(destination, config.folder)]),
    );
  }

  get outputs(): string[] {
    return [...this.folders.keys()].map(({ output }) => output);
  }

  /** The folders whose files, at any depth, are sources or outputs. */
  get trees(): string[] {
    const sources = [...this.compilers.keys()].flatMap((target) => sourceFolders(this.config, target));
    return [...sources.filter(({ isSearched }) => isSearched).map(({ folder }) => folder), ...this.outputs];
  }

  /** Every file that was read or looked for. */
  get inputs(): string[] {
    const named = [...this.compilers.keys()].flatMap((target) => sourceFiles(this.config, target));
    return unique([...named, ...this.store.paths]);
  }

  get pluginFiles(): string[] {
    return unique(
      [...this.compilers.keys()].flatMap(({ options }) =>
        options.plugins.map((path) => resolve(this.config.folder, path)),
      ),
    );
  }

  inputsOutsideTrees(): string[] {
    const prefixes = this.trees.map((tree) => tree + sep);
    return this.inputs.filter(
      (path) => path.includes('node_modules') || !prefixes.some((prefix) => path.startsWith(prefix)),
    );
  }

  /** Takes note that something happened at an absolute path, and tells whether it can change the plan. */
  notice(path: string): boolean {
    const stats = statOrNothing(path);
    const wasLoaded = this.store.isLoaded(path);
    const isFile = stats ? !stats.isDirectory() : wasLoaded;
    const below = isFile ? [path] : this.store.paths.filter((known) => isInside(known, path));
    const heldSources = below.some((known) => this.store.isLoaded(known));
    let matters = below.map((known) => this.store.refresh(known)).includes(true);
    for (const [{ output }, folder] of this.folders) {
      if (isInside(path, output)) matters = folder.refresh(path) || matters;
      else if (isInside(output, path)) matters = folder.refresh(output) || matters;
    }
    const mayChangeSources = isFile
      ? looksLikeSchemaFile(path) && !(stats && wasLoaded)
      : stats !== undefined || heldSources;
    for (const [target, compiler] of mayChangeSources ? this.compilers : []) {
      if (!sourceFolders(this.config, target).some(({ folder }) => isInside(path, folder) || isInside(folder, path)))
        continue;
      compiler.forgetSources();
      matters = true;
    }
    return matters;
  }

  async plan(): Promise<ProjectPlan> {
    this.store.retryFailedFetches();
    const { runtime, targets } = this.config;
    this.runtimeFiles ??= runtime && sharedRuntime(runtime, targets);
    const shared = runtime && this.planFor(null, runtime, { files: this.runtimeFiles, models: 0, problems: [] });
    const plans: TargetPlan[] = [];
    const compiled: TargetFiles[] = [];
    const compilations = await this.compileAll();
    const coverages = new Map([...compilations].map(([target, { coverage }]) => [target, coverage]));
    for (const [target, { files, models, problems: own }] of compilations) {
      const failed = plans.find(
        ({ name, output }) => !output && target.sharing.uses.some((used) => used.name === name),
      );
      const problems = [
        ...(failed
          ? [fatal(`The target "${target.name}" is left as it is, since "${failed.name}" has an error.`, target.place)]
          : []),
        ...unusedTargets(target, coverages),
        ...blamingUpstreams(this.config, target, own, () => this.store.paths),
        ...classClashes({ target, files }, compiled),
        ...getOrCreate(this.advice, target, () => integrationAdvice(target, this.config.folder)),
      ];
      compiled.push({ target, files });
      const plan = this.planFor(target.name, target, { files, models, problems }, target.options);
      const usesNewRuntime = target.options.language === 'php' && (shared?.output?.changes.length ?? 0) > 0;
      plans.push(usesNewRuntime ? plan : keepingGeneratorVersion(plan));
    }
    this.onProgress?.(undefined);
    if (!shared) return plans;
    // The shared runtime has no lock file, so those of the targets speak for it.
    const isNewer = plans.some(({ baseline }) => lockState(baseline.lock) === 'newer');
    return [...plans, isNewer ? { ...shared, output: undefined } : shared];
  }

  private async compileAll(): Promise<Map<Target, Compilation>> {
    const compilations = new Map<Target, Compilation>();
    const isSound = (used: Target): boolean => {
      const { files, problems = [] } = compilations.get(used) ?? {};
      return files !== undefined && !hasErrors(problems.map((problem) => diagnose(problem, used.options.strictness)));
    };
    for (const [target, compiler] of this.compilers)
      compilations.set(
        target,
        target.sharing.uses.every(isSound) ? await compiler.compile() : { files: undefined, models: 0, problems: [] },
      );
    return compilations;
  }

  /** Adds what is known about why files are stale. */
  explainStaleness(plan: ProjectPlan): ProjectPlan {
    return plan.map((target) => {
      const { destination, output, diagnostics } = target;
      const notice = output && formatterNotice(output, relativePath(this.config.folder, destination.output) || '.');
      return notice ? { ...target, diagnostics: [...diagnostics, notice] } : target;
    });
  }

  /** Writes what the plan says, and gives the plan as it turned out. */
  apply(plan: ProjectPlan): ProjectPlan {
    return plan.map((target) => {
      if (!target.output) return target;
      const count = progressCounter(target.name ?? 'runtime', this.onProgress)('writing', target.output.changes.length);
      const failure = applyPlan(target.output, this.config.folder, count);
      this.onProgress?.(undefined);
      const folder = this.folders.get(target.destination);
      if (failure) folder?.forget();
      else folder?.record(target.output);
      if (!failure) return target;
      const diagnostics = [...target.diagnostics, diagnose(failure.problem)];
      return { ...target, output: undefined, partlyDone: failure.done, diagnostics };
    });
  }

  summarize(plan: ProjectPlan): Result {
    const from = (path: string): string => relativePath(this.config.folder, path);
    const diagnostics = plan.flatMap((target) => target.diagnostics);
    return {
      ok: !hasErrors(diagnostics),
      targets: plan.map(({ name, destination, models, output, partlyDone = [] }) => ({
        name,
        output: from(destination.output) || '.',
        ok: output !== undefined,
        models,
        files: (output?.changes ?? partlyDone).map(({ action, path }) => ({ action, path: from(path) })),
      })),
      diagnostics: uniqueBy(diagnostics, (diagnostic) => JSON.stringify(diagnostic)),
    };
  }

  private planFor(
    name: string | null,
    destination: Destination,
    compilation: Compilation,
    options?: Options,
  ): TargetPlan {
    const judge = (problems: readonly Problem[]): Diagnostic[] =>
      [...new Set(problems)].map((problem) => diagnose(problem, options?.strictness));
    const { models } = compilation;
    const found = judge(compilation.problems);
    const folder = compilation.files && !hasErrors(found) ? this.folders.get(destination) : undefined;
    const files = compilation.files && (folder?.sparingUserAttributes(compilation.files) ?? compilation.files);
    const output = files && folder?.plan(files);
    const lock = folder?.textOf(LOCK_FILE);
    const baseline = { lock, hasModels: lock !== undefined || folder?.hasModels() === true };
    const lockPath = relativePath(this.config.folder, join(destination.output, LOCK_FILE));
    const notices = name !== null && baseline.hasModels ? lockNotices(lock, lockPath) : [];
    const diagnostics = ordered([...found, ...judge(output?.problems ?? []), ...notices]);
    return {
      name,
      destination,
      models,
      diagnostics,
      output: hasErrors(diagnostics) ? undefined : output,
      files: files ?? new Map(),
      baseline,
      changePolicy: this.config.changePolicy,
      role: options?.role,
    };
  }
}
