import { isDelegated, spannedKeysOf } from '../../checks/analysis/spanning-rules.ts';
import { ARRAY, OBJECT } from '../../ir/kinds.ts';
import { baseOf } from '../../schema/graph/discriminator.ts';
import { unwrap } from '../../schema/graph/edges.ts';
import type { SchemaNode } from '../../schema/graph/node.ts';
import { reachesFilter } from '../../schema/references/reference-audit.ts';
import { flatMapped, groupBy, isDefined, sole, unique } from '../../support/collections.ts';
import type { Problem } from '../../support/problem.ts';
import { declaredPropertiesOf } from '../declared-properties.ts';
import { contradictionIn, futileExtension } from '../diagnostics/contradictions.ts';
import { keptMembers } from '../kept-members.ts';
import { accessorNames } from '../naming/member-names.ts';
import { onePassOf } from '../one-pass/checked-model.ts';
import { declareClient, operationDeclarationOf } from '../operations/declare.ts';
import { encodingOf } from '../parameters.ts';
import { implementersOf, parentsOf, readsInterface, tagsToFill } from '../polymorphism.ts';
import { classModelOf, omittedKeysOf, type Property } from '../properties.ts';
import { enumsOf } from '../types/codecs.ts';
import { enumerationOf } from '../types/enums.ts';
import { hasOwnClass } from '../types/objects.ts';
import {
  areObjectsModelsOf,
  classesIn,
  isBareObject,
  rootTypeOf,
  typeOf,
  type ValueType,
} from '../types/value-type.ts';
import { undeclaredMembersOf } from '../undeclared-members.ts';
import { methodsOf, wideParametersOf } from './api.ts';
import type { Declaration, Entry, InterfaceDeclaration, ModelDeclaration, SchemaDeclaration } from './declaration.ts';
import type { DeclarationId } from './ids.ts';
import { ClientId, InterfaceId, interfaceIdOf, OperationId } from './ids.ts';

function binaryKeysOf(own: readonly Property[], { objects }: ValueType): string[] {
  const ofBranches =
    objects.length < 2
      ? []
      : objects.flatMap(({ shape }) => (shape.is === 'class' ? classModelOf(shape.node).properties : []));
  return unique(flatMapped([...own, ...ofBranches], ({ key, upload }) => (upload ? key : [])));
}

function entryOf(node: SchemaNode, type: ValueType, properties: readonly Property[]): Entry {
  return { binaryKeys: binaryKeysOf(properties, type), holdsFilters: reachesFilter(node) };
}

function delegatedKeysOf(node: SchemaNode, properties: readonly Property[]): string[] {
  return properties.flatMap(({ key, type }) => {
    const inner = sole(classesIn(type));
    const kind = type.kinds & (OBJECT | ARRAY);
    return inner && (kind === OBJECT || kind === ARRAY) && isDelegated(node, key, kind, inner) ? key : [];
  });
}

function writeOnlyKeysOf(node: SchemaNode, properties: readonly Property[]): string[] {
  // Under `directions` they are omitted, and a property that is left travels both ways or only to the client.
  const declared = properties.flatMap(({ key, notes }) => (notes.writeOnly && !notes.readOnly ? key : []));
  return node.document.parameterGroups ? [] : [...declared, ...omittedKeysOf(node)];
}

function declareModel(node: SchemaNode, isRoot: boolean, type: ValueType): ModelDeclaration {
  const { options } = node;
  const { properties, problems } = classModelOf(node);
  const undeclared = undeclaredMembersOf(node, properties);
  const features = {
    undeclared,
    keeps: keptMembers(node, properties),
    filledTags: tagsToFill(node, properties),
    encoding: encodingOf(node, properties),
  };
  const methods = methodsOf(features, options);
  const entry = entryOf(node, type, properties);
  const isMutable = node.optionsInUse.some(({ immutable, populate }) => !immutable || populate);
  // Filters and plugins run the user's code, which must not get a sample. Once members are dropped, data may fail its rules.
  const mustSeeWholeValues =
    entry.holdsFilters || node.optionsInUse.some(({ plugins, dropUndeclared }) => plugins.length > 0 || dropUndeclared);
  const spannedKeys = mustSeeWholeValues ? undefined : spannedKeysOf(node);
  const onePass = options.language === 'php' ? onePassOf(node, properties) : undefined;
  return {
    kind: 'model',
    id: node,
    isRoot,
    isPublic: true,
    type,
    classes: new Set(flatMapped([type, undeclared.type, ...properties.map((property) => property.type)], classesIn)),
    entry,
    properties,
    ...features,
    methods,
    wideParameters: wideParametersOf({ properties, undeclared, methods }, options),
    isAlwaysModel: type.kinds === OBJECT && areObjectsModelsOf(type, node),
    onePass,
    readsInOnePass: typeof onePass === 'object' && onePass.coversMembers && areObjectsModelsOf(type, node),
    omittedAccessors: [...accessorNames(omittedKeysOf(node), options.language)].flatMap(([key, name]) =>
      name === key ? [] : name,
    ),
    spannedKeys,
    isMutable,
    delegatedKeys: isMutable && spannedKeys ? delegatedKeysOf(node, properties) : [],
    writeOnlyKeys: options.operations && !node.scope.view.isRequest ? writeOnlyKeysOf(node, properties) : [],
    implements: parentsOf(node).map(interfaceIdOf),
    problems: [...contradictionsOf(node), ...problems],
  };
}

function contradictionsOf(node: SchemaNode): Problem[] {
  return [contradictionIn(node) ?? futileExtension(node)].filter(isDefined);
}

function declareSchema(node: SchemaNode, isRoot: boolean): SchemaDeclaration {
  const type = isRoot ? rootTypeOf(node) : typeOf(node);
  if ((isRoot && isBareObject(node)) || hasOwnClass(node)) return declareModel(node, isRoot, type);
  const entry = (): Entry => entryOf(node, type, []);
  const common = {
    id: node,
    isRoot,
    isPublic: isRoot,
    type,
    classes: new Set(classesIn(type)),
    entry: isRoot || readsInterface(node) ? entry() : undefined,
    problems: isRoot ? contradictionsOf(node) : [],
  };
  if (enumsOf(type.conversions).includes(node))
    return { ...common, kind: 'enum', isPublic: true, enumeration: enumerationOf(node) };
  if (isRoot && hasOwnClass(unwrap(node))) return { ...common, kind: 'alias', entry: entry(), parent: unwrap(node) };
  return { ...common, kind: 'checks' };
}

/** A key that clashes with another in one class has another name there, and so no getter in the interface. */
function declareInterface(id: InterfaceId): InterfaceDeclaration {
  const { parent } = id;
  const classes = implementersOf(parent).map((child) => classModelOf(child).properties);
  const declared = [...declaredPropertiesOf(baseOf(parent)).always.keys()];
  const keys = declared.length > 0 ? declared : (classes[0]?.map(({ key }) => key) ?? []);
  const byKey = groupBy(classes.flat(), ({ key }) => key);
  const getters = keys.flatMap((key): [Property, ...Property[]][] => {
    const [first, ...others] = (byKey.get(key) ?? []).filter(({ verbs }) => verbs.includes('get'));
    const isShared =
      others.length === classes.length - 1 && others.every(({ accessor }) => accessor === first?.accessor);
    return first && isShared ? [[first, ...others]] : [];
  });
  const reader = readsInterface(parent) ? parent : undefined;
  return { kind: 'interface', id, isRoot: false, isPublic: true, problems: [], getters, reader };
}

export function declare(id: DeclarationId, isRoot: boolean): Declaration {
  if (id instanceof OperationId) return operationDeclarationOf(id);
  if (id instanceof ClientId) return declareClient(id);
  return id instanceof InterfaceId ? declareInterface(id) : declareSchema(id, isRoot);
}
