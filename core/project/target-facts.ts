import type { Root } from '../api/roots.ts';
import { familiesAmong } from '../model/polymorphism.ts';
import { directionsBelow } from '../schema/graph/direction-reach.ts';
import type { Directions } from '../schema/graph/directions.ts';
import type { Facts, SchemaGraph } from '../schema/graph/graph.ts';
import type { SchemaNode } from '../schema/graph/node.ts';
import { ReferenceAudit } from '../schema/references/reference-audit.ts';
import { Variable, VariableMap } from '../support/memo.ts';

type Nodes = readonly SchemaNode[] | undefined;

function areSame(left: Nodes, right: Nodes): boolean {
  return left?.length === right?.length && (left ?? []).every((node, index) => node === right?.[index]);
}

export interface Survey<R extends Root> {
  /** Under `directions`, what a client writes is seen as a request. */
  readonly roots: readonly R[];
  readonly audit: ReferenceAudit;
}

/**
 * Computes the facts of a target from its roots. They are no memos, since any edit would make all their readers stale: each is
 * computed whole, and only the readers of an answer that differs are told.
 */
export class TargetFacts implements Facts {
  private readonly directions = new VariableMap<string, Directions>();
  private readonly isFiltered = new Variable(false);
  private readonly filterReach = new VariableMap<SchemaNode, boolean>();
  private readonly parents = new VariableMap<SchemaNode, readonly SchemaNode[]>();
  private readonly implementers = new VariableMap<SchemaNode, readonly SchemaNode[]>();

  /** Directions decide which nodes there are, and the other facts follow from those nodes. */
  survey<R extends Root>({ options, descriptions }: SchemaGraph, given: readonly R[]): Survey<R> {
    const isDirected = options.directions && descriptions.length > 0;
    this.directions.replace(directionsBelow(isDirected ? given.map(({ node }) => node) : []));
    const roots = given.map((root) =>
      isDirected && root.isRequest ? { ...root, node: root.node.inView({ isRequest: true }) } : root,
    );
    const audit = new ReferenceAudit(roots.map(({ node }) => node));
    this.followFilters(audit);
    const hasInterfaces = options.unions === 'polymorphic' && descriptions.length > 0 && audit.cycles.length === 0;
    const { parents, implementers } = familiesAmong(hasInterfaces ? audit.reached : []);
    this.parents.replace(parents, areSame);
    this.implementers.replace(implementers, areSame);
    return { roots, audit };
  }

  /** An edit to a target without descriptions can change only this. */
  followFilters({ filterReach }: ReferenceAudit): void {
    this.isFiltered.set(filterReach.size > 0);
    this.filterReach.replace(filterReach);
  }

  directionsAt(key: string): Directions {
    return this.directions.get(key) ?? 0;
  }

  hasFilters(): boolean {
    return this.isFiltered.get();
  }

  leadsToFilter(node: SchemaNode): boolean {
    return this.filterReach.get(node) ?? true;
  }

  parentsOf(node: SchemaNode): Nodes {
    return this.parents.get(node);
  }

  implementersOf(parent: SchemaNode): Nodes {
    return this.implementers.get(parent);
  }
}
