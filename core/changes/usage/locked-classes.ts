import { getOrCreate, reachable } from '../../support/collections.ts';
import { LockGraph } from '../lock-graph.ts';
import { OperationReach } from '../wire/operation-reach.ts';

function pathOf(model: string): string {
  return model.replaceAll('\\', '/');
}

function ownersByClass(graphs: readonly LockGraph[]): Map<string, string[]> {
  const owners = new Map<string, string[]>();
  for (const graph of graphs) {
    for (const owner of graph.classNames)
      for (const name of graph.heldBy(owner)) getOrCreate(owners, name, () => []).push(owner);
  }
  return owners;
}

/** What the two lock files of a target tell of the models in its changes. They are read at the first question. */
export class LockedClasses {
  private readonly texts: readonly string[];
  private parsed: readonly LockGraph[] | undefined;
  private owners: ReadonlyMap<string, readonly string[]> | undefined;
  private readonly reaches = new Map<LockGraph, OperationReach>();

  constructor(before: string, after: string) {
    this.texts = [after, before];
  }

  sourceOf(model: string): string | undefined {
    return this.graphWith(model)?.textAt(pathOf(model), '#', 'source');
  }

  operationsOf(model: string): readonly string[] {
    const graph = this.graphWith(model);
    return graph ? getOrCreate(this.reaches, graph, () => new OperationReach(graph)).of([pathOf(model)]).labels : [];
  }

  /** These models, and all from which getters lead or led to one of them. */
  withOwners(models: readonly string[]): string[] {
    this.owners ??= ownersByClass(this.graphs);
    return reachable(models.map(pathOf), (name) => this.owners?.get(name) ?? []);
  }

  private get graphs(): readonly LockGraph[] {
    this.parsed ??= this.texts.map((text) => new LockGraph(text));
    return this.parsed;
  }

  /** The newer one, unless the class is gone. */
  private graphWith(model: string): LockGraph | undefined {
    return this.graphs.find((graph) => graph.isPublic(pathOf(model)));
  }
}
