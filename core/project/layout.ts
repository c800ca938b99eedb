import { asyncApiOf } from '../api/asyncapi/outline.ts';
import { apiOf } from '../api/openapi/outline.ts';
import type { Operation } from '../api/operation.ts';
import { bodyUsesOf } from '../api/operation.ts';
import { rootsOf } from '../api/roots.ts';
import { operationSections } from '../changes/record/operation.ts';
import { optionsSection } from '../changes/record/options.ts';
import { narrowingOf } from '../config/selection.ts';
import type { Summary } from '../model/declarations/declaration.ts';
import { declare } from '../model/declarations/declare.ts';
import type { DeclarationId, SchemaId } from '../model/declarations/ids.ts';
import { apiIdsOf, isSchemaId } from '../model/declarations/ids.ts';
import { filterProblems, unreadFilters } from '../model/diagnostics/filter-problems.ts';
import type { ChosenNames } from '../model/naming/chosen-names.ts';
import { ClassNamer } from '../model/naming/class-names.ts';
import { duplicatesAmong } from '../model/naming/duplicates.ts';
import { nameInReleaseOrder } from '../model/naming/released-names.ts';
import { type PlacedRoot, type RootModel, rootModels } from '../model/naming/root-models.ts';
import { outlineOf } from '../schema/documents/outline.ts';
import type { SchemaDocument } from '../schema/documents/schema-document.ts';
import type { SchemaGraph } from '../schema/graph/graph.ts';
import type { SchemaNode } from '../schema/graph/node.ts';
import { Reach } from '../schema/graph/reach.ts';
import { linksOf } from '../schema/references/links.ts';
import type { ReferenceAudit } from '../schema/references/reference-audit.ts';
import { isDefined, reachable, sole } from '../support/collections.ts';
import type { Problem } from '../support/problem.ts';
import type { ProgressCounter } from '../support/progress.ts';
import { emitterFor, type Job, jobFor, namesForPlugins } from './jobs.ts';
import { type Homes, Rendering } from './rendering.ts';
import { asAdvice } from './roots/added-roots.ts';
import type { Export, Exporter, Imports } from './sharing/imports.ts';
import type { Survey, TargetFacts } from './target-facts.ts';

function declaredIds({ document }: SchemaNode): string {
  return [...outlineOf(document.source).declared].join(' ');
}

/** The classes that no earlier release had, in a target that had others. */
function onlyOfAddedRoots(
  models: readonly RootModel[],
  operationIds: readonly DeclarationId[],
  jobs: ReadonlyMap<DeclarationId, Job>,
  followers: (job: Job) => DeclarationId[],
): Set<DeclarationId> {
  const released = models.flatMap(({ added, subject }) => (added ? [] : subject));
  if (released.length === 0 || released.length === models.length) return new Set();
  const needed = new Set(reachable([...released, ...operationIds], (id) => followers(jobs.get(id) as Job)));
  return new Set([...jobs.keys()].filter((id) => !needed.has(id)));
}

/** Under a selection, the report leaves out the messages of an AsyncAPI description that have no class. */
function selectedTransfers(document: SchemaDocument, roots: ReadonlyMap<SchemaNode, RootModel>): readonly Operation[] {
  const { operations } = asyncApiOf(document);
  if (!narrowingOf(document.graph.options.select)) return operations;
  const hasClass = (node: SchemaNode): boolean => [node, ...linksOf(node).targets].some((each) => roots.has(each));
  return operations.filter((operation) =>
    bodyUsesOf(operation)
      .flatMap(({ body }) => body.node() ?? [])
      .some(hasClass),
  );
}

/** What the sources of a target hold. */
interface Contents extends Survey<PlacedRoot> {
  /** Each with the sub-folders of the source that it lies in. */
  readonly descriptions: ReadonlyMap<SchemaDocument, readonly string[]>;
  readonly asyncApis: readonly SchemaDocument[];
  readonly imports: Imports;
}

/** Which classes a target has, what they are called, and their files. */
export class Layout implements Exporter {
  readonly rendering: Rendering;
  private readonly graph: SchemaGraph;
  private readonly audit: ReferenceAudit;
  private readonly roots: Map<SchemaNode, RootModel>;
  private readonly jobs: Reach<DeclarationId, Job>;
  private readonly faulty: Set<Job>;
  private readonly namer: ClassNamer;
  private readonly duplicates: ReadonlyMap<DeclarationId, DeclarationId> | undefined;
  /** The classes that only added roots lead to. */
  private readonly added: ReadonlySet<DeclarationId>;

  constructor(
    graph: SchemaGraph,
    { roots, audit, descriptions, asyncApis, imports }: Contents,
    chosen: ChosenNames,
    homes: Homes,
    progress: ProgressCounter,
  ) {
    this.graph = graph;
    this.audit = audit;
    const models = rootModels(roots);
    this.roots = new Map(models.map((model) => [model.node, model]));
    const apis = [...descriptions].map(([description, folders]) => ({ ...apiIdsOf(description), folders }));
    const subjects: DeclarationId[] = [
      ...models.map(({ subject }) => subject),
      ...apis.flatMap(({ operations, client }) => [...operations, client].filter(isDefined)),
    ];
    const count = progress('compiling');
    const countedJob = (id: DeclarationId, isRoot: boolean): Job => {
      count();
      return jobFor(id, isRoot);
    };
    const ownReferences = ({ template }: Job): readonly DeclarationId[] =>
      graph.used.length === 0 ? template.references : template.references.filter((id) => !imports.at(id));
    const all = new Reach(subjects, countedJob, ownReferences);
    const duplicates = graph.options.deduplicate
      ? duplicatesAmong([...all.values].flatMap(([id, { summary }]) => (summary.isRoot ? [] : id)))
      : undefined;
    this.duplicates = duplicates;
    const kept = (id: DeclarationId): DeclarationId => duplicates?.get(id) ?? id;
    const followers = (job: Job): DeclarationId[] => ownReferences(job).map(kept);
    this.jobs = duplicates ? new Reach(subjects, jobFor, followers) : all;
    const emitter = emitterFor(graph.target);
    this.namer = new ClassNamer(emitter.naming(graph.options), chosen.names);
    const references = [...this.jobs.values].flatMap(([id, job]) =>
      isSchemaId(id) ? [[id, followers(job).filter(isSchemaId)] as const] : [],
    );
    nameInReleaseOrder(this.namer, models, new Map(references));
    this.namer.nameOperations(apis);
    const { paths } = this.namer;
    if (graph.plugins.offer('extendClass')) namesForPlugins(graph).replace(paths);
    const jobs = [...this.jobs.values].map(([id, { summary }]) => jobFor(id, summary.isRoot));
    this.faulty = new Set(jobs.filter(({ summary }) => summary.problems.length > 0));
    const pathOf = (id: DeclarationId): string | undefined => paths.get(kept(id));
    const formerPathOf = ({ id, isPublic }: Summary): string | undefined =>
      isPublic ? this.namer.formerPaths.get(id) : undefined;
    const operationIds = subjects.filter((id) => !isSchemaId(id));
    this.added = onlyOfAddedRoots(models, operationIds, this.jobs.values, followers);
    const operations = [
      ...graph.descriptions.flatMap((description) => apiOf(description).chosen),
      ...asyncApis.flatMap((document) => selectedTransfers(document, this.roots)),
    ];
    const imported = imports.lockSections([...jobs.flatMap(({ template }) => template.references), ...audit.reached]);
    this.rendering = new Rendering(
      jobs,
      { pathOf, formerPathOf, imports },
      emitter,
      homes,
      [
        ...imported,
        ...operationSections(operations, (id) => pathOf(id) ?? imports.lockNameOf(id)),
        optionsSection(graph.target.options),
      ],
      progress('printing', jobs.length),
    );
  }

  get schemaIds(): SchemaId[] {
    return [...this.jobs.values.keys()].filter(isSchemaId);
  }

  exportOf(given: DeclarationId): Export | undefined {
    const id = this.duplicates?.get(given) ?? given;
    const path = this.namer.paths.get(id);
    const job = this.jobs.values.get(id);
    return path === undefined || !job
      ? undefined
      : { target: this.graph.target, path, job: jobFor(id, job.summary.isRoot) };
  }

  get problems(): Problem[] {
    const { faults, filtered } = this.audit;
    const { namer, faulty } = this;
    return [
      faults,
      filtered.flatMap(filterProblems),
      unreadFilters(
        filtered.filter(({ document }) => document.graph === this.graph),
        () =>
          [...this.jobs.values.keys(), ...(this.duplicates?.keys() ?? [])].map((id) =>
            declare(id, this.jobs.values.get(id)?.summary.isRoot ?? false),
          ),
      ),
      namer.problems,
      [...faulty].flatMap(({ summary: { id, problems } }) => (this.added.has(id) ? problems.map(asAdvice) : problems)),
    ].flat();
  }

  /**
   * Follows edits that add, remove and rename no class, in a time that, without filters, does not depend on the size of the target.
   * After any other it gives up, and is of no further use. Each source must be a JSON Schema.
   */
  amend(facts: TargetFacts): boolean {
    const { graph, audit, namer } = this;
    if (graph.options.deduplicate || graph.plugins.offer('extendClass')) return false;
    const nodes = new Map<SchemaNode, SchemaNode>();
    const subjects = new Map<DeclarationId, DeclarationId>();
    for (const old of [...graph.journal].flatMap((node) => this.roots.get(node) ?? [])) {
      const root = this.successorOf(old);
      if (!root || !namer.passOnRoot(old, root)) return false;
      this.roots.delete(old.node);
      this.roots.set(root.node, root);
      nodes.set(old.node, root.node);
      subjects.set(old.subject, root.subject);
    }
    if (!audit.renew([...graph.journal], nodes)) return false;
    facts.followFilters(audit);

    const renewals = this.jobs.renew([...graph.journal], subjects);
    if (!renewals?.every(({ old, node }) => isSchemaId(old) && isSchemaId(node) && namer.passOn(old, node)))
      return false;
    for (const { before, value } of renewals) {
      this.faulty.delete(before);
      if (value.summary.problems.length > 0) this.faulty.add(value);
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
