import { pathToFileURL } from 'node:url';
import { apiOf } from '../api/openapi/outline.ts';
import { rootsOf } from '../api/roots.ts';
import { narrowingOf } from '../config/selection.ts';
import { isShared } from '../config/sharing.ts';
import type { Config, Source, Target } from '../config/types.ts';
import type { Files } from '../emit/emitter.ts';
import { parsePattern } from '../ir/pattern.ts';
import { patternProblem } from '../ir/pattern-problem.ts';
import { followOperations } from '../model/declarations/ids.ts';
import { chosenNames } from '../model/naming/chosen-names.ts';
import type { PlacedRoot } from '../model/naming/root-models.ts';
import { PluginError } from '../plugins/plugins.ts';
import type { SchemaDocument } from '../schema/documents/schema-document.ts';
import { SchemaGraph } from '../schema/graph/graph.ts';
import { type Discovery, discover, type SourceEntry } from '../source/discovery.ts';
import type { Loaded } from '../source/formats/document.ts';
import { publicUrl } from '../source/network/network.ts';
import { isAsyncApi } from '../source/openapi/asyncapi.ts';
import { importPlugins } from '../source/plugin-modules.ts';
import type { DocumentStore } from '../source/store.ts';
import { unique } from '../support/collections.ts';
import { computedOnce, Signal } from '../support/memo.ts';
import { relativePath } from '../support/paths.ts';
import { fatal, type Problem } from '../support/problem.ts';
import type { ProgressCounter } from '../support/progress.ts';
import { emitterFor } from './jobs.ts';
import { Layout } from './layout.ts';
import { asAdvice, hasReleasedRoots } from './roots/added-roots.ts';
import { opaqueAdvice } from './roots/opaque-advice.ts';
import { chooseRoots, isSelected } from './roots/root-choice.ts';
import { Imports } from './sharing/imports.ts';
import type { Coverage } from './sharing/unused-targets.ts';
import { coverageOf } from './sharing/unused-targets.ts';
import { TargetFacts } from './target-facts.ts';

export interface Compilation {
  /** Absent if the schemas are too broken to compile. */
  readonly files: Files | undefined;
  readonly models: number;
  readonly problems: readonly Problem[];
  readonly coverage?: Coverage | undefined;
}

/** What a target offers to those that use it. */
interface Offer {
  readonly graph: SchemaGraph;
  readonly layout: Layout;
}

function formatProblems({ options, placeOf }: Target): Problem[] {
  return [...options.formats].flatMap(([name, { pattern = '' }]) => {
    const problem = patternProblem(pattern, options.patterns, parsePattern(pattern, options.patterns));
    const category = problem?.category === 'advice' ? 'advice' : 'fatal';
    return problem ? [{ ...problem, category, at: placeOf('formats', name, 'pattern') }] : [];
  });
}

function compilationOf({ rendering: { files, models }, problems }: Layout, others: readonly Problem[]): Compilation {
  return { files, models, problems: [...others, ...problems] };
}

/** Runs the stages for one target. Whatever no changed document reaches comes from the cache. */
export class TargetCompiler {
  private readonly config: Config;
  private readonly target: Target;
  private readonly store: DocumentStore;
  private readonly progress: ProgressCounter;
  private prepared: { readonly graph: SchemaGraph; readonly provided: ReadonlyMap<Source, SourceEntry[]> } | undefined;
  private discovery: (Discovery & { readonly urls: readonly string[] }) | undefined;
  /** The last layout, unless more than it would have to follow an edit. */
  private amendable: { readonly layout: Layout; readonly chosen: { readonly isFresh: boolean } } | undefined;
  private readonly facts = new TargetFacts();
  private readonly lastRun = new Signal();
  private readonly used: readonly TargetCompiler[];
  private offer: Offer | undefined;
  private coverage: Coverage | undefined;

  /** Each of `used` must have compiled without an error before this one does. */
  constructor(
    config: Config,
    target: Target,
    store: DocumentStore,
    progress: ProgressCounter,
    used: readonly TargetCompiler[],
  ) {
    this.used = used;
    this.config = config;
    this.target = target;
    this.store = store;
    this.progress = progress;
  }

  /** That of the last run that got so far. */
  get layout(): Layout | undefined {
    return this.offer?.layout;
  }

  /** Makes the next run list the sources again. */
  forgetSources(): void {
    this.discovery = undefined;
    this.amendable = undefined;
  }

  /** The stages are synchronous, so they run again whenever they have asked for documents that take waiting. */
  async compile(): Promise<Compilation> {
    this.progress('reading');
    try {
      const { graph } = await this.prepare();
      let compilation = this.runStages(graph);
      while ((await graph.provided.askWanted()) || (await this.store.fetchWanted()))
        compilation = this.runStages(graph);
      return { ...compilation, coverage: this.coverage };
    } catch (error) {
      if (!(error instanceof PluginError)) throw error;
      this.prepared = undefined;
      this.amendable = undefined;
      return { files: undefined, models: 0, problems: [fatal(error.message, this.target.placeOf('plugins'))] };
    }
  }

  private get offers(): Offer[] {
    return this.used.flatMap((compiler) => compiler.offer ?? []);
  }

  private async prepare(): Promise<NonNullable<TargetCompiler['prepared']>> {
    const used = this.offers.map(({ graph }) => graph);
    if (this.prepared?.graph.used.every((graph, index) => graph === used[index])) return this.prepared;
    const { options, sources } = this.target;
    const graph = new SchemaGraph(
      this.store,
      this.target,
      this.config,
      await importPlugins(options.plugins, this.config.folder),
      this.facts,
      used,
    );
    const provided = new Map<Source, SourceEntry[]>();
    for (const source of sources) {
      const entries = await graph.provided.entriesOf(source);
      if (entries) provided.set(source, entries);
    }
    this.prepared = { graph, provided };
    return this.prepared;
  }

  private runStages(graph: SchemaGraph): Compilation {
    const { amendable } = this;
    this.amendable = undefined;
    try {
      if (!amendable?.chosen.isFresh || !amendable.layout.amend(this.facts)) return this.runAll(graph);
      this.amendable = amendable;
      return compilationOf(amendable.layout, []);
    } finally {
      graph.journal.clear();
    }
  }

  private runAll(graph: SchemaGraph): Compilation {
    const { select, overlays } = this.target.options;
    const problems = formatProblems(this.target);
    const { roots, audit } = chooseRoots(graph, this.facts, this.findRoots(graph, problems), problems);
    problems.push(...graph.overlays.problems(this.target));
    if (audit.cycles.length > 0 || (roots.length === 0 && problems.some(({ category }) => category === 'fatal')))
      return { files: undefined, models: 0, problems: [...problems, ...audit.faults, ...audit.cycles] };

    const folders = unique([...(this.discovery?.entries ?? []).flatMap(({ base }) => base ?? []), this.config.folder]);
    this.lastRun.fire();
    const chosen = computedOnce(() => chosenNames(this.target, graph, folders, roots), this.lastRun);
    problems.push(...chosen.value.problems);
    const homes = {
      destination: this.target,
      runtime: emitterFor(this.target).runtimeOf(this.target, this.config.runtime),
      configFolder: this.config.folder,
    };
    const foldersOf = ({ url }: SchemaDocument): readonly string[] =>
      this.discovery?.entries[this.discovery.urls.indexOf(url)]?.folders ?? [];
    const descriptions = new Map(graph.descriptions.map((description) => [description, foldersOf(description)]));
    const asyncApis = (this.discovery?.urls ?? [])
      .flatMap((url) => graph.documentAt(url) ?? [])
      .filter((document) => document.graph === graph && isAsyncApi(document.source.value));
    const imports = new Imports(
      this.target,
      this.offers.map(({ layout }) => layout),
    );
    const layout = new Layout(
      graph,
      { roots, audit, descriptions, asyncApis, imports },
      chosen.value,
      homes,
      this.progress,
    );
    this.offer = { graph, layout };
    this.coverage = coverageOf(graph, this.discovery?.urls ?? [], audit.reached);
    const isPlain =
      graph.descriptions.length + asyncApis.length === 0 && !select && overlays.length === 0 && !isShared(this.target);
    if (problems.length === 0 && isPlain && !roots.some(({ added }) => added)) this.amendable = { layout, chosen };
    const selected = select ? roots.filter((root) => isSelected(root, select)).map(({ node }) => node) : [];
    if (narrowingOf(select)) problems.push(...opaqueAdvice(this.target, selected, layout.schemaIds));
    const compilation = compilationOf(layout, problems);
    // The target that has a schema tells its faults, by its own strictness.
    const told = new Set(this.offers.flatMap((offer) => offer.layout.problems));
    return { ...compilation, problems: compilation.problems.filter((problem) => !told.has(problem)) };
  }

  private findRoots(graph: SchemaGraph, problems: Problem[]): PlacedRoot[] {
    if (!this.discovery) {
      const found = discover(this.config, this.target, this.prepared?.provided);
      this.discovery = {
        ...found,
        urls: found.entries.map(({ location, base }) => (base ? pathToFileURL(location).href : location)),
      };
    }
    const { entries, urls } = this.discovery;
    problems.push(...this.discovery.problems);
    const isOwn = (url: string): boolean => !graph.used.some((other) => other.hasSource(url));
    graph.setSources(urls.filter(isOwn));
    for (const description of graph.descriptions) followOperations(description);
    const ofAsyncApis: Problem[] = [];
    const count = this.progress('reading', entries.length);
    const roots = entries.flatMap((entry, index) => {
      count();
      const url = urls[index] ?? '';
      if (!isOwn(url)) return [];
      const document = graph.documentAt(url);
      if (!document) problems.push(this.unreadable(entry, graph.load(url)));
      const found = document && rootsOf(document);
      (document && isAsyncApi(document.source.value) ? ofAsyncApis : problems).push(...(found?.problems ?? []));
      return (found?.roots ?? []).map((root) => ({ ...root, folders: entry.folders }));
    });
    problems.push(...(hasReleasedRoots(roots) ? ofAsyncApis.map(asAdvice) : ofAsyncApis));
    // Where each file has been named as something else, there is no more to say.
    const isExplained = problems.some(({ category }) => category === 'fatal' || category === 'advice');
    // Operations are compared even if they give no class.
    const hasOperations = graph.descriptions.some((description) => apiOf(description).heads.length > 0);
    if (roots.length === 0 && !isExplained && !hasOperations && !graph.options.select && urls.every(isOwn))
      problems.push(fatal('The source holds no schema.', this.target.sources[0]?.place));
    return roots;
  }

  private unreadable({ location, base, source }: SourceEntry, loaded: Loaded): Problem {
    if (loaded.status === 'invalid') return loaded.problem;
    const reason = loaded.status === 'loaded' ? '' : loaded.reason;
    if (base === undefined) return fatal(`Cannot fetch ${publicUrl(location)}. ${reason}`, source.place);
    return fatal(`Cannot read this file. ${reason}`, { label: relativePath(this.config.folder, location) });
  }
}
