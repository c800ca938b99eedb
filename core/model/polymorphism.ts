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
import type { VariableMap } from '../support/memo.ts';
import { memoized } from '../support/memo.ts';
import { declarationsOf } from './declarations.ts';
import type { Property } from './properties.ts';
import { classModelOf } from './properties.ts';
import { hasOwnClass, objectVariantsOf } from './types/objects.ts';

const NO_NODES: readonly SchemaNode[] = [];
const INTERFACE = 'interface';

/** It stands for the interface of a parent among the classes. */
export const interfaceNodeOf = memoized((parent: SchemaNode) => parent.implied(INTERFACE, {}));

export function isInterface({ derivation }: SchemaNode): boolean {
  return derivation === ` ${INTERFACE}`;
}

function classesOf(node: SchemaNode): SchemaNode[] {
  return objectVariantsOf(node).flatMap(({ shape }) => (shape.is === 'class' ? shape.node : []));
}

/** The same list as before if it has the same nodes, so that its readers stay fresh. */
function publish(
  table: VariableMap<SchemaNode, readonly SchemaNode[]>,
  lists: Map<SchemaNode, SchemaNode[]>,
  nodes: readonly SchemaNode[],
): void {
  const entries = unique([...nodes, ...lists.keys()]).map((node) => {
    const [before, now] = [
      table.get(node),
      unique(lists.get(node) ?? NO_NODES).sort((left, right) => compareText(left.id, right.id)),
    ];
    return [
      node,
      before?.length === now.length && now.every((each, index) => each === before[index]) ? before : now,
    ] as const;
  });
  table.replace(new Map(entries));
}

/** Tells the graph which classes implement the interface of which parent. Only the schemas in use count. */
export function findParents(graph: SchemaGraph, reached: readonly SchemaNode[]): void {
  const [implementers, parents] = [new Map<SchemaNode, SchemaNode[]>(), new Map<SchemaNode, SchemaNode[]>()];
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
  publish(graph.implementers, implementers, []);
  publish(graph.parents, parents, reached);
}

export function parentsOf(node: SchemaNode): readonly SchemaNode[] {
  return node.options.unions === 'polymorphic' ? (node.document.graph.parents.get(node) ?? NO_NODES) : NO_NODES;
}

/** Whether a schema has an interface, and is itself in use. A parent that is only extended gets no class. */
export function readsInterface(node: SchemaNode): boolean {
  const { implementers, parents } = node.document.graph;
  return dispatchOf(node) !== undefined && implementers.get(node) !== undefined && parents.get(node) !== undefined;
}

export interface InterfaceSpec {
  /** The schema whose class reads its values. */
  readonly reader: SchemaNode | undefined;
  /** The properties of each class that implements it. */
  readonly classes: readonly (readonly Property[])[];
  /** The keys that it has a getter for. Each gives whatever any of the classes does, since a child may narrow a type to an enum. */
  readonly keys: readonly string[];
}

export function interfaceSpecOf(node: SchemaNode): InterfaceSpec {
  const parent = node.inView({});
  const classes = (node.document.graph.implementers.get(parent) ?? NO_NODES).map(
    (child) => classModelOf(child).properties,
  );
  const declared = [...declarationsOf(baseOf(parent)).always.keys()];
  const wanted = declared.length > 0 ? declared : (classes[0]?.map(({ key }) => key) ?? []);
  return {
    reader: readsInterface(parent) ? parent : undefined,
    classes,
    keys: wanted.filter((key) =>
      classes.every((own) => own.some((property) => property.key === key && !property.isHidden)),
    ),
  };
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
