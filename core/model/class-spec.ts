import { kindsOf } from '../checks/analysis/inferred-constraints.ts';
import { spannedKeysOf } from '../checks/analysis/spanning-rules.ts';
import { inlinePlan } from '../checks/analysis/validity.ts';
import { contradictionIn, futileExtension } from '../checks/diagnostics/contradictions.ts';
import { OBJECT } from '../ir/kinds.ts';
import type { Predicate, Subschema } from '../ir/plan.ts';
import type { Tag } from '../ir/tag-sets.ts';
import { isBase } from '../schema/graph/discriminator.ts';
import { innerChildren, inPlaceChildren, referredBy, unwrap } from '../schema/graph/edges.ts';
import type { SchemaNode } from '../schema/graph/node.ts';
import { isDefined, reachable, unique } from '../support/collections.ts';
import { memoized } from '../support/memo.ts';
import type { Problem } from '../support/problem.ts';
import { keptMembers } from './kept-members.ts';
import type { ParameterEncoding } from './parameters.ts';
import { encodingOf } from './parameters.ts';
import type { InterfaceSpec } from './polymorphism.ts';
import {
  interfaceNodeOf,
  interfaceSpecOf,
  isInterface,
  parentsOf,
  readsInterface,
  tagsToFill,
} from './polymorphism.ts';
import { classModelOf, type Property } from './properties.ts';
import { type Enumeration, enumerationOf } from './types/enums.ts';
import { hasOwnClass, objectVariantsOf } from './types/objects.ts';
import { only } from './types/shapes.ts';
import { areObjectsModelsOf, classesIn, typeOf, type ValueType } from './types/value-type.ts';
import type { UndeclaredMembers } from './undeclared-members.ts';
import { undeclaredMembersOf } from './undeclared-members.ts';

/** A schema that gets a class, and with it a file. */
export interface ClassSpec {
  readonly node: SchemaNode;
  readonly isRoot: boolean;
  /** It reads whole values: it has `fromJson` and the like, of its own or from its parent. */
  readonly readsWholeValues: boolean;
  /** What reading a whole value gives. */
  readonly type: ValueType;
  /** Present for a model. Any other class only validates and reads. */
  readonly properties: readonly Property[] | undefined;
  /** Present for an enum. */
  readonly enumeration: Enumeration | undefined;
  /** Every valid value is an instance of its own class. */
  readonly isAlwaysModel: boolean;
  /** Callers use it by name. Any other class only holds checks and readers that several classes share. */
  readonly isPublic: boolean;
  readonly undeclared: UndeclaredMembers;
  /** Present if a model drops members: whether it keeps the one with a given key. */
  readonly keeps: Predicate | undefined;
  /** The keys of a model whose change takes a check of the whole. Absent if that is so for all. */
  readonly spannedKeys: ReadonlySet<string> | undefined;
  /** For a root that only refers to a model: that model, whose class it extends. */
  readonly parent: SchemaNode | undefined;
  /** Present for an interface. */
  readonly interface: InterfaceSpec | undefined;
  /** The interfaces that a model implements. */
  readonly implements: readonly SchemaNode[];
  readonly filledTags: ReadonlyMap<string, Tag>;
  readonly encoding: ParameterEncoding | undefined;
  /** The keys under which a whole value takes files. */
  readonly binaryKeys: readonly string[];
  /** Whether typed parameters and getters name files too. That changes their signatures, so it needs `directions`. */
  readonly declaresFiles: boolean;
  /** The models that its values hold. They validate their own part. */
  readonly classes: ReadonlySet<SchemaNode>;
  readonly problems: readonly Problem[];
}

/** What naming and listing a class need of its spec. Twins have the same, apart from the node. */
export interface ClassOutline extends Pick<ClassSpec, 'node' | 'isRoot' | 'isPublic' | 'problems'> {
  readonly kind: 'model' | 'enum' | 'interface' | 'other';
}

export function outlineOfClass(spec: ClassSpec): ClassOutline {
  const { node, isRoot, isPublic, problems } = spec;
  const kind = spec.properties ? 'model' : spec.enumeration ? 'enum' : spec.interface ? 'interface' : 'other';
  return { node, isRoot, isPublic, problems, kind };
}

/** A root that is only ever an object is a model even if it declares no properties. */
function isBareObject(node: SchemaNode): boolean {
  return kindsOf(node) === OBJECT && objectVariantsOf(node).every(({ shape }) => shape.is === 'map');
}

/** Filters and plugins run the user's code, which must not get a sample. Once members are dropped, data may fail its rules. */
function mustSeeWholeValues({ options, document }: SchemaNode): boolean {
  return options.plugins.length > 0 || options.dropUndeclared || document.graph.usesFilters.get();
}

function binaryKeysOf(own: readonly Property[], { objects }: ValueType): string[] {
  const ofBranches =
    objects.length < 2
      ? []
      : objects.flatMap(({ shape }) => (shape.is === 'class' ? classModelOf(shape.node).properties : []));
  return unique([...own, ...ofBranches].flatMap(({ key, isBinary }) => (isBinary ? key : [])));
}

export function classSpecOf(node: SchemaNode, isRoot: boolean): ClassSpec {
  const isBare = isRoot && isBareObject(node);
  const model = isBare || hasOwnClass(node) ? classModelOf(node) : undefined;
  const type = isBare
    ? { ...typeOf(node), objects: only({ is: 'class' as const, node }), node: undefined }
    : typeOf(node);
  const undeclared = undeclaredMembersOf(node, model?.properties);
  const types = [type, undeclared.type, ...(model?.properties ?? []).map((property) => property.type)];
  const enumeration = type.conversions.enums.includes(node) ? enumerationOf(node) : undefined;
  const contradiction = isRoot || model ? (contradictionIn(node) ?? futileExtension(node)) : undefined;
  const readsWholeValues = isRoot || model !== undefined || readsInterface(node);
  return {
    node,
    isRoot,
    readsWholeValues,
    type,
    properties: model?.properties,
    enumeration,
    isAlwaysModel: type.kinds === OBJECT && areObjectsModelsOf(type, node),
    isPublic: isRoot || model !== undefined || enumeration !== undefined || isInterface(node),
    undeclared,
    keeps: model && keptMembers(node, model.properties),
    spannedKeys: model && !mustSeeWholeValues(node) ? spannedKeysOf(node) : undefined,
    interface: isInterface(node) ? interfaceSpecOf(node) : undefined,
    implements: model ? parentsOf(node).map(interfaceNodeOf) : [],
    filledTags: tagsToFill(node, model?.properties ?? []),
    encoding: model && encodingOf(node, model.properties),
    binaryKeys: readsWholeValues ? binaryKeysOf(model?.properties ?? [], type) : [],
    declaresFiles: node.options.directions,
    parent: isRoot && !model && hasOwnClass(unwrap(node)) ? unwrap(node) : undefined,
    classes: new Set(types.flatMap(classesIn)),
    problems: [contradiction, ...(model?.problems ?? [])].filter(isDefined),
  };
}

const MAX_COPIED_SCHEMAS = 8;
const MAX_COPIED_VALUES = 12;

/** Whether a schema is so small that each class which refers to it may as well have a copy of its code. */
const isSmall = memoized((start: SchemaNode): boolean => {
  const nodes = reachable([start], (node) => [...inPlaceChildren(node), ...innerChildren(node)]);
  const isPlain = (node: SchemaNode): boolean =>
    !node.keywords.properties?.size &&
    (node.keywords.enum?.length ?? 0) <= MAX_COPIED_VALUES &&
    referredBy(node).every((target) => inlinePlan({ node: unwrap(target), isReferenced: true }));
  return nodes.length <= MAX_COPIED_SCHEMAS && nodes.every(isPlain) && !hasOwnClass(start);
});

/** Whether the code for a schema is in that schema's own class, and not in the class of `spec`. */
export function livesApart({ node, isReferenced }: Subschema, spec: ClassSpec): boolean {
  return spec.classes.has(node) || (isReferenced && !isBase(node) && !isSmall(node));
}
