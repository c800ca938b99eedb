import type { Root } from '../../api/roots.ts';
import { kindsOf } from '../../checks/analysis/inferred-constraints.ts';
import { ANY, ARRAY, NULL, OBJECT } from '../../ir/kinds.ts';
import { isNamed, unwrap } from '../../schema/graph/edges.ts';
import type { SchemaNode } from '../../schema/graph/node.ts';
import { journaled } from '../../schema/graph/reach.ts';
import { stemOf } from '../../schema/references/uri.ts';
import { memoized } from '../../support/memo.ts';
import { hasRulesToCheck } from '../operations/body-format.ts';
import { hasOwnClass } from '../types/objects.ts';
import { statedName } from './site-names.ts';
import { typeName } from './words.ts';

/** A root, with the sub-folders of the source that its file lies in. */
export interface PlacedRoot extends Root {
  readonly folders: readonly string[];
}

export interface RootModel extends PlacedRoot {
  /** The schema that its class is made from: `node`, or the definition that `node` only refers to. */
  readonly subject: SchemaNode;
  readonly wish: string;
}

export const fileName = memoized(({ document }: SchemaNode) => typeName(stemOf(document.url)));

export const ownName = memoized((node: SchemaNode): string => {
  const { site } = node;
  return site.key === undefined ? (statedName(site) ?? fileName(node)) : typeName(site.key);
});

/** A body that only refers to a component is that component. */
export const isInlineObject = memoized(
  (node: SchemaNode) => unwrap(node) === node && (hasOwnClass(node) || (kindsOf(node) & ~NULL) === OBJECT),
);

const aliasedBy = journaled(unwrap);

function isListOrChoice(node: SchemaNode): boolean {
  const kinds = kindsOf(node);
  return (
    unwrap(node) === node &&
    ((kinds !== ANY && (kinds & ARRAY) !== 0) || (node.keywords.oneOf ?? node.keywords.anyOf) !== undefined)
  );
}

/** Whether a body's target stands in one of the files that its description is split into. */
export function isPartOfApi(target: SchemaNode, body: SchemaNode): boolean {
  return target.document !== body.document && !target.document.api;
}

function isImported(target: SchemaNode, user: SchemaNode): boolean {
  return target.document.graph !== user.document.graph;
}

/** Whether what a body refers to has a root class, or gets one by that. */
function isRootByReference(target: SchemaNode, body: SchemaNode): boolean {
  // What an imported class reads is not for this target to decide, unless it is a model.
  if (isImported(target, body)) return hasOwnClass(target);
  const isOutsideComponents = !target.site.parent || !target.document.api;
  return isPartOfApi(target, body) || (isNamed(target) && (isOutsideComponents || target.scope.view.isRequest));
}

/** The schema whose root class reads a body. */
export function readerOf(body: SchemaNode): SchemaNode {
  const target = unwrap(body);
  return isRootByReference(target, body) ? target : body;
}

/** What a body stands for: itself, a schema elsewhere that is no component, or nothing new. */
function bodyModel(root: PlacedRoot, claimed: Set<SchemaNode>): RootModel | undefined {
  const { node, name = '', contents = [] } = root;
  const target = aliasedBy(node);
  const own = { ...root, subject: node, wish: typeName(name) };
  if (target === node && (isInlineObject(node) || isListOrChoice(node))) return own;
  if (target === node || !isRootByReference(target, node)) {
    const isRead = node.options.operations && contents.some((content) => hasRulesToCheck(node, content));
    return isRead ? { ...own, isForOperation: true } : undefined;
  }
  if (claimed.has(target) || isImported(target, node)) return undefined;
  claimed.add(target);
  return { ...root, subject: target, wish: ownName(target) };
}

/** The roots that get a class. The `added` ones come last, and do not change what the others stand for. */
export function rootModels(roots: readonly PlacedRoot[]): RootModel[] {
  const released = roots.filter(({ added }) => !added);
  const nodesOf = (list: readonly PlacedRoot[]): SchemaNode[] => list.map(({ node }) => node);
  const models = modelsOf(released, new Set(nodesOf(released)));
  if (released.length === roots.length) return models;
  const claimed = new Set([...nodesOf(roots), ...models.map(({ subject }) => subject)]);
  return [
    ...models,
    ...modelsOf(
      roots.filter(({ added }) => added),
      claimed,
    ),
  ];
}

/** A root that only refers to a schema which is not `claimed` lends it its name. */
function modelsOf(roots: readonly PlacedRoot[], claimed: Set<SchemaNode>): RootModel[] {
  const seen = new Set<SchemaNode>();
  return roots.flatMap((root): RootModel | [] => {
    const { node, role, name } = root;
    if (seen.has(node)) return [];
    seen.add(node);
    if (role === 'body') return bodyModel(root, claimed) ?? [];
    const target = aliasedBy(node);
    const mayLend =
      (role === 'component' || role === 'message' || (role === 'document' && target.document === node.document)) &&
      !claimed.has(target) &&
      !isImported(target, node);
    if (mayLend) claimed.add(target);
    return { ...root, subject: mayLend ? target : node, wish: name === undefined ? ownName(node) : typeName(name) };
  });
}

/** Whether the root is the request's view of a schema with a name of its own, and so is named after that. */
export function isNamedAfterOtherView({ node, subject, role, added }: RootModel): boolean {
  return subject.scope.view.isRequest && (role === 'component' || added !== undefined || subject !== node);
}
