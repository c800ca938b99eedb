import { objectConstraintsOf } from '../checks/analysis/object-constraints.ts';
import type { DispatchCase } from '../checks/dispatch/discriminator-cases.ts';
import { dispatchCases } from '../checks/dispatch/discriminator-cases.ts';
import { kindOf } from '../ir/kinds.ts';
import type { Tag, TagSet } from '../ir/tag-sets.ts';
import { admits } from '../ir/tag-sets.ts';
import { baseOf, dispatchOf, isBase, strictOf } from '../schema/graph/discriminator.ts';
import { conjunctsOf, isNamed } from '../schema/graph/edges.ts';
import type { SchemaGraph } from '../schema/graph/graph.ts';
import type { SchemaNode } from '../schema/graph/node.ts';
import { compareText, getOrCreate, isDefined, sole, unique } from '../support/collections.ts';
import type { Property } from './properties.ts';
import { hasOwnClass, objectVariantsOf } from './types/objects.ts';

const NO_NODES: readonly SchemaNode[] = [];
function classesOf(node: SchemaNode): SchemaNode[] {
  return objectVariantsOf(node).flatMap(({ shape }) => (shape.is === 'class' ? shape.node : []));
}

/** Which classes implement the interface of which parent, from both sides. */
export interface Families {
  readonly parents: ReadonlyMap<SchemaNode, readonly SchemaNode[]>;
  readonly implementers: ReadonlyMap<SchemaNode, readonly SchemaNode[]>;
}

/** Only the schemas in use count, and each of them has an entry among the parents. */
export function familiesAmong(reached: readonly SchemaNode[], graph: SchemaGraph): Families {
  const implementers = new Map<SchemaNode, SchemaNode[]>();
  const parents = new Map<SchemaNode, SchemaNode[]>(reached.map((node) => [node, []]));
  const add = (parent: SchemaNode, child: SchemaNode): void => {
    getOrCreate(implementers, parent, () => []).push(child);
    getOrCreate(parents, child, () => []).push(parent);
  };
  for (const node of reached.filter((each) => isNamed(each) && !each.scope.view.isStrict)) {
    if (dispatchOf(node)) for (const child of classesOf(node)) add(node, child);
    if (!hasOwnClass(node)) continue;
    const inherited = conjunctsOf(node)
      .filter(isBase)
      .map((base) => base.inView({}));
    for (const parent of [node, ...inherited].filter((each) => isNamed(each) && dispatchOf(each))) add(parent, node);
  }
  // An interface is written with its parent, and neither that nor its children can change for another target.
  for (const [parent, children] of implementers) {
    if ([parent, ...children].every(({ document }) => document.graph === graph)) continue;
    implementers.delete(parent);
    for (const child of children) parents.set(child, parents.get(child)?.filter((other) => other !== parent) ?? []);
  }
  const inOrder = (lists: Families['parents']): Families['parents'] =>
    new Map(
      [...lists].map(([node, list]) => [node, unique(list).sort((left, right) => compareText(left.id, right.id))]),
    );
  return { parents: inOrder(parents), implementers: inOrder(implementers) };
}

export function parentsOf(node: SchemaNode): readonly SchemaNode[] {
  return node.options.unions === 'polymorphic' ? (node.document.graph.facts.parentsOf(node) ?? NO_NODES) : NO_NODES;
}

/** Whether a schema has an interface, and is itself in use. A parent that is only extended gets no class. */
export function readsInterface(node: SchemaNode): boolean {
  const isInUse = (): boolean => node.document.graph.facts.parentsOf(node) !== undefined;
  return dispatchOf(node) !== undefined && implementersOf(node).length > 0 && isInUse();
}

export function implementersOf(parent: SchemaNode): readonly SchemaNode[] {
  return parent.document.graph.facts.implementersOf(parent) ?? NO_NODES;
}

/** The value that `create` gives each tag that it is not told: the one that a parent knows the class by, or the only one allowed. */
export function tagsToFill(node: SchemaNode, properties: readonly Property[]): Map<string, Tag> {
  const filled = new Map<string, Tag>();
  if (node.options.unions !== 'polymorphic') return filled;
  const { tags } = objectConstraintsOf(strictOf(node));
  const strictTags = (key: string): TagSet | undefined =>
    tags.get(key) ??
    conjunctsOf(node)
      .map((part) => objectConstraintsOf(strictOf(part)).tags.get(key))
      .findLast(isDefined);
  const only = (key: string): Tag | undefined =>
    strictTags(key)?.isComplement === false ? sole([...(strictTags(key)?.tags ?? [])]) : undefined;
  for (const dispatch of parentsOf(node).map(dispatchOf).filter(isDefined)) {
    const property = properties.find(({ key }) => key === dispatch.property);
    const cases = dispatchCases(dispatch).filter(
      ({ schema }) => schema.node === node || (!isBase(schema.node) && conjunctsOf(node).includes(baseOf(schema.node))),
    );
    // A tag from the mapping counts for more than a component's name, and the class's own for more than an ancestor's.
    const isMapped = ({ tags: own, schema }: DispatchCase): boolean => own.some((tag) => tag !== schema.node.site.key);
    const direct = cases.find(({ schema }) => schema.node === node);
    const own = (direct && isMapped(direct) ? direct : cases.find(isMapped)) ?? direct ?? cases.at(-1);
    const tag =
      only(dispatch.property) ??
      own?.tags.findLast(
        (each) => kindOf(each) & (property?.type.kinds ?? 0) && admits(strictTags(dispatch.property), each),
      );
    if (property && tag !== undefined) filled.set(property.key, tag);
  }
  const isBranch = node.site.keyword === 'oneOf' || node.site.keyword === 'anyOf';
  for (const { key } of properties.filter(({ isRequired }) => isRequired || isBranch)) {
    const tag = only(key);
    if (tag !== undefined) filled.set(key, tag);
  }
  return filled;
}
