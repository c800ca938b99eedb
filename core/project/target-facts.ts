import { isDeepStrictEqual } from 'node:util';
import { formatOf } from '../api/media-types.ts';
import { stylesOf } from '../api/openapi/parameters.ts';
import type { Root } from '../api/roots.ts';
import { asWritten } from '../api/views.ts';
import { familiesAmong } from '../model/polymorphism.ts';
import { withBranches } from '../schema/graph/context.ts';
import { directionKey, directionsBelow } from '../schema/graph/direction-reach.ts';
import type { Directions } from '../schema/graph/directions.ts';
import { conjunctsOf } from '../schema/graph/edges.ts';
import type { Facts, FormUse, SchemaGraph } from '../schema/graph/graph.ts';
import type { SchemaNode } from '../schema/graph/node.ts';
import { ReferenceAudit } from '../schema/references/reference-audit.ts';
import { Variable, VariableMap } from '../support/memo.ts';

type Nodes = readonly SchemaNode[] | undefined;

function areSame(left: Nodes, right: Nodes): boolean {
  return left?.length === right?.length && (left ?? []).every((node, index) => node === right?.[index]);
}

function formsAmong(roots: readonly Root[]): Map<string, FormUse> {
  const forms = new Map<string, FormUse>();
  for (const { node, contents = [] } of roots) {
    const own = contents.filter(({ mediaType }) => ['form', 'multipart'].includes(formatOf(mediaType)));
    const isMultipart = own.some(({ mediaType }) => formatOf(mediaType) === 'multipart');
    for (const key of isMultipart ? withBranches(node).flatMap(conjunctsOf).map(directionKey) : [])
      forms.set(key, { styles: {}, ...forms.get(key), isMultipart });
    if (own[0]) forms.set(directionKey(node), { isMultipart, styles: stylesOf(own[0].fields) });
  }
  return forms;
}

export interface Survey<R extends Root> {
  /** Each part of an operation is in the view of the side that writes it. */
  readonly roots: readonly R[];
  readonly audit: ReferenceAudit;
}

/**
 * Computes the facts of a target from its roots. They are no memos, since any edit would make all their readers stale: each is
 * computed whole, and only the readers of an answer that differs are told.
 */
export class TargetFacts implements Facts {
  private readonly directions = new VariableMap<string, Directions>();
  private readonly forms = new VariableMap<string, FormUse>();
  private readonly used = new VariableMap<SchemaNode, boolean>();
  private readonly isFiltered = new Variable(false);
  private readonly filterReach = new VariableMap<SchemaNode, boolean>();
  private readonly parents = new VariableMap<SchemaNode, readonly SchemaNode[]>();
  private readonly implementers = new VariableMap<SchemaNode, readonly SchemaNode[]>();

  /** Directions decide which nodes there are, and the other facts follow from those nodes. */
  survey<R extends Root>(graph: SchemaGraph, given: readonly R[]): Survey<R> {
    const { options, descriptions } = graph;
    const isDirected = options.directions && descriptions.length > 0;
    this.directions.replace(directionsBelow(isDirected ? given.map(({ node }) => node) : []));
    const roots = given.map((root) => (root.writing ? { ...root, node: asWritten(root.node, root.writing) } : root));
    const audit = new ReferenceAudit(roots.map(({ node }) => node));
    this.followFilters(audit);
    const hasInterfaces = options.unions === 'polymorphic' && descriptions.length > 0 && audit.cycles.length === 0;
    const { parents, implementers } = familiesAmong(hasInterfaces ? audit.reached : [], graph);
    this.parents.replace(parents, areSame);
    this.implementers.replace(implementers, areSame);
    this.forms.replace(formsAmong(audit.cycles.length === 0 ? roots : []), (left, right) =>
      isDeepStrictEqual(left, right),
    );
    this.used.replace(new Map(options.operations ? audit.reached.map((node) => [node, true]) : []));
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

  formAt(key: string): FormUse | undefined {
    return this.forms.get(key);
  }

  isInUse(node: SchemaNode): boolean {
    return this.used.get(node) ?? false;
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
