import type { Predicate } from '../../ir/plan.ts';
import type { Tag } from '../../ir/tag-sets.ts';
import type { SchemaNode } from '../../schema/graph/node.ts';
import type { Problem } from '../../support/problem.ts';
import type { OnePass } from '../one-pass/checked-model.ts';
import type { ClientDeclaration, OperationDeclaration } from '../operations/declare.ts';
import type { ParameterEncoding } from '../parameters.ts';
import type { Property } from '../properties.ts';
import type { Enumeration } from '../types/enums.ts';
import type { ValueType } from '../types/value-type.ts';
import type { UndeclaredMembers } from '../undeclared-members.ts';
import type { ModelMethod, WideParameters } from './api.ts';
import type { DeclarationId, InterfaceId } from './ids.ts';

/** What naming and listing need of a declaration. Twins have the same, apart from the id. */
export interface Summary {
  readonly kind: Declaration['kind'];
  readonly id: DeclarationId;
  /** A source offers it by name. */
  readonly isRoot: boolean;
  /** Callers use it by name. Any other only holds code that several declarations share. */
  readonly isPublic: boolean;
  readonly problems: readonly Problem[];
}

/** A declaration that has the checks of a schema. */
interface OfSchema extends Summary {
  readonly id: SchemaNode;
  /** What reading a whole value gives. */
  readonly type: ValueType;
  /** The models that its values hold. They validate their own part. */
  readonly classes: ReadonlySet<SchemaNode>;
  /** Present if it reads whole values, with `fromJson` and the like. */
  readonly entry: Entry | undefined;
}

export interface Entry {
  /** The keys under which a whole value takes files. */
  readonly binaryKeys: readonly string[];
  /** Filters apply to a whole value, or to something that it holds. */
  readonly holdsFilters: boolean;
}

/** A class with properties. */
export interface ModelDeclaration extends OfSchema {
  readonly kind: 'model';
  readonly entry: Entry;
  readonly properties: readonly Property[];
  readonly undeclared: UndeclaredMembers;
  readonly methods: ReadonlySet<ModelMethod>;
  /** Present under `wideSetters`. */
  readonly wideParameters: WideParameters | undefined;
  /** Every valid value is an instance of the class. */
  readonly isAlwaysModel: boolean;
  /** In PHP: how it checks an object while it is filled. */
  readonly onePass: OnePass | 'apart' | undefined;
  /** `fromJson` tries that pass first. */
  readonly readsInOnePass: boolean;
  /** Present if it drops members: whether it keeps the one with a given key. */
  readonly keeps: Predicate | undefined;
  /** Under `directions`: the accessors that the other way's class has beyond its own, unless they are named like their keys. */
  readonly omittedAccessors: readonly string[];
  /** The keys whose change takes a check of the whole. Absent if that is so for all. */
  readonly spannedKeys: ReadonlySet<string> | undefined;
  /** It or a model that it may import has setters or `populate`, and so the models that it holds report their changes to it. */
  readonly isMutable: boolean;
  /** The properties of a mutable model whose model, or list of them, has no rules but those of its own class. */
  readonly delegatedKeys: readonly string[];
  /** Under `operations`: the keys that no response may have. */
  readonly writeOnlyKeys: readonly string[];
  readonly implements: readonly InterfaceId[];
  readonly filledTags: ReadonlyMap<string, Tag>;
  /** Present for the parameters of an operation, and for a form body with styles. */
  readonly encoding: ParameterEncoding | undefined;
}

export interface EnumDeclaration extends OfSchema {
  readonly kind: 'enum';
  readonly enumeration: Enumeration;
}

/** A root that only refers to a model, whose class it extends. */
export interface AliasDeclaration extends OfSchema {
  readonly kind: 'alias';
  readonly entry: Entry;
  readonly parent: SchemaNode;
}

/** A schema without a class of its own, such as a list or a choice. It checks values, and reads them as other classes. */
export interface ChecksDeclaration extends OfSchema {
  readonly kind: 'checks';
}

export interface InterfaceDeclaration extends Summary {
  readonly kind: 'interface';
  readonly id: InterfaceId;
  /** For each getter, its property in each class. It gives whatever any of them does, since a child may narrow a type to an enum. */
  readonly getters: readonly (readonly [Property, ...Property[]])[];
  /** The schema whose class reads its values. */
  readonly reader: SchemaNode | undefined;
}

export type SchemaDeclaration = ModelDeclaration | EnumDeclaration | AliasDeclaration | ChecksDeclaration;

/** All that is decided about one class, enum or interface, and with it one file. An emitter only spells it. */
export type Declaration = SchemaDeclaration | InterfaceDeclaration | OperationDeclaration | ClientDeclaration;

export function summaryOf({ kind, id, isRoot, isPublic, problems }: Declaration): Summary {
  return { kind, id, isRoot, isPublic, problems };
}
