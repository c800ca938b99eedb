import { filterProblems } from '../checks/diagnostics/filter-problems.ts';
import type { ChosenNames } from '../model/naming/chosen-names.ts';
import { ClassNamer } from '../model/naming/class-names.ts';
import { twinsAmong } from '../model/naming/duplicates.ts';
import { type PlacedRoot, type RootModel, rootModels } from '../model/naming/root-models.ts';
import { findParents, isInterface } from '../model/polymorphism.ts';
import { outlineOf } from '../schema/documents/outline.ts';
import { rootsOf } from '../schema/documents/roots.ts';
import type { SchemaGraph } from '../schema/graph/graph.ts';
import type { SchemaNode } from '../schema/graph/node.ts';
import { Reach } from '../schema/graph/reach.ts';
import type { ReferenceAudit } from '../schema/references/reference-audit.ts';
import { reachable, sole } from '../support/collections.ts';
import type { Problem } from '../support/problem.ts';
import type { ProgressCounter } from '../support/progress.ts';
import { operationBodiesOf } from './changes/operation-bodies.ts';
import { emitterFor, innerJob, type Job, namesForPlugins, rootJob } from './jobs.ts';
import { type Homes, Rendering } from './rendering.ts';

function jobFor(node: SchemaNode, isRoot: boolean): Job {
  return isRoot ? rootJob(node) : innerJob(node);
}

function declaredIds({ document }: SchemaNode): string {
  return [...outlineOf(document.source).declared].join(' ');
}

/** Which classes a target has, what they are called, and their files. */
export class Layout {
  readonly rendering: Rendering;
  private readonly graph: SchemaGraph;
  private readonly audit: ReferenceAudit;
  private readonly roots: Map<SchemaNode, RootModel>;
  private readonly jobs: Reach<Job>;
  private readonly faulty: Set<Job>;
  private readonly namer: ClassNamer;

  constructor(
    graph: SchemaGraph,
    roots: readonly PlacedRoot[],
    audit: ReferenceAudit,
    chosen: ChosenNames,
    homes: Homes,
    progress: ProgressCounter,
  ) {
    this.graph = graph;
    this.audit = audit;
    graph.usesFilters.set(audit.filtered.length > 0);
    if (graph.options.unions === 'polymorphic' && graph.descriptions.length > 0) findParents(graph, audit.reached);
    const models = rootModels(roots);
    this.roots = new Map(models.map((model) => [model.node, model]));
    const subjects = models.map(({ subject }) => subject);
    const count = progress('compiling');
    const countedJob = (node: SchemaNode, isRoot: boolean): Job => {
      count();
      return jobFor(node, isRoot);
    };
    const all = new Reach(subjects, countedJob, ({ template }) => template.references);
    const twins = graph.options.deduplicate
      ? twinsAmong([...all.values].flatMap(([node, { spec }]) => (spec.isRoot ? [] : node)))
      : undefined;
    const kept = (node: SchemaNode): SchemaNode => twins?.get(node) ?? node;
    this.jobs = twins ? new Reach(subjects, jobFor, ({ template }) => template.references.map(kept)) : all;

    const emitter = emitterFor(graph);
    this.namer = new ClassNamer(emitter.naming(graph.options), chosen.names);
    // What release 0.1.0 had is named first, so that no class which came later takes one of its names.
    const earlier = models.filter(({ isLater }) => !isLater);
    const followers = (node: SchemaNode): SchemaNode[] => {
      const references = this.jobs.values.get(node)?.template.references ?? [];
      // An interface names the class that reads it, which may be one of the later.
      return references.filter((each) => !isInterface(node) || each !== node.inView({})).map(kept);
    };
    if (earlier.length < models.length)
      this.namer.name(
        earlier,
        reachable(
          earlier.map(({ subject }) => subject),
          followers,
        ),
      );
    this.namer.name(models, [...this.jobs.values.keys()]);
    const { paths } = this.namer;
    if (graph.plugins.offer('extendClass')) namesForPlugins(graph).replace(paths);
    const jobs = [...this.jobs.values].map(([node, { spec }]) => jobFor(node, spec.isRoot));
    this.faulty = new Set(jobs.filter(({ spec }) => spec.problems.length > 0));
    const pathOf = (node: SchemaNode): string | undefined => paths.get(kept(node));
    this.rendering = new Rendering(
      jobs,
      pathOf,
      emitter,
      homes,
      operationBodiesOf(graph, pathOf),
      progress('printing', jobs.length),
    );
  }

  get problems(): Problem[] {
    const { faults, filtered } = this.audit;
    const { namer, faulty } = this;
    return [
      faults,
      filtered.flatMap(filterProblems),
      namer.problems,
      [...faulty].flatMap(({ spec }) => spec.problems),
    ].flat();
  }

  /**
   * Follows edits that add, remove and rename no class, in a time that does not depend on the size of the target.
   * After any other it gives up, and is of no further use. Each source must be a JSON Schema.
   */
  amend(): boolean {
    const { graph, audit, namer } = this;
    if (graph.options.deduplicate || graph.plugins.offer('extendClass')) return false;
    const [nodes, subjects] = [new Map<SchemaNode, SchemaNode>(), new Map<SchemaNode, SchemaNode>()];
    for (const old of [...graph.journal].flatMap((node) => this.roots.get(node) ?? [])) {
      const root = this.successorOf(old);
      if (!root || !namer.passOnRoot(old, root)) return false;
      this.roots.delete(old.node);
      this.roots.set(root.node, root);
      nodes.set(old.node, root.node);
      subjects.set(old.subject, root.subject);
    }
    if (!audit.renew([...graph.journal], nodes)) return false;
    graph.usesFilters.set(audit.filtered.length > 0);

    const renewals = this.jobs.renew([...graph.journal], subjects);
    if (!renewals?.every(({ old, node }) => namer.passOn(old, node))) return false;
    for (const { before, value } of renewals) {
      this.faulty.delete(before);
      if (value.spec.problems.length > 0) this.faulty.add(value);
    }
    return this.rendering.replace(renewals);
  }

  private successorOf(old: RootModel): RootModel | undefined {
    const document = this.graph.documentAt(old.node.document.url);
    const found = document && !document.api ? rootsOf(document) : undefined;
    const root = found?.problems.length === 0 ? sole(found.roots) : undefined;
    if (!root || declaredIds(root.node) !== declaredIds(old.node)) return undefined;
    const model = sole(rootModels([{ ...root, folders: old.folders }]));
    return model?.subject.id === old.subject.id ? model : undefined;
  }
}
