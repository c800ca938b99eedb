import type { PatternSyntax } from '../ir/pattern.ts';
import type { UpstreamRecord } from '../source/upstreams/record.ts';
import type { Json } from '../support/json.ts';
import type { Locatable, Place, Strictness } from '../support/problem.ts';
import type { ChangePolicy } from './change-rules.ts';
import type { AcceptedType, ResultType } from './filter-types.ts';

export type Draft = '4' | '6' | '7' | '2019-09' | '2020-12';
export type Language = 'php' | 'typescript';
export type Integration = 'symfony' | 'laravel' | 'psr15';
export type ImportExtension = 'js' | 'ts' | 'none';
export type JsonTypeName = 'null' | 'boolean' | 'integer' | 'number' | 'string' | 'array' | 'object';
export type AttributeGroup = 'required' | 'readWriteOnly' | 'deprecated' | 'source' | 'jsonSchema';

export interface FilterDefinition {
  readonly call: string;
  readonly accepts?: readonly AcceptedType[];
  readonly returns?: ResultType;
  readonly serialize?: string;
  readonly options?: Json;
}

export interface FormatDefinition {
  readonly pattern?: string;
  readonly call?: string;
  readonly filter?: string;
}

/** The side of an API that the code around the models is on. */
export type Role = 'client' | 'server';

export type ParameterLocation = 'query' | 'path' | 'header';

/** Lists of globs, which add up. */
export interface Selection {
  readonly operations?: readonly string[];
  readonly tags?: readonly string[];
  readonly paths?: readonly string[];
  readonly schemas?: readonly string[];
  /** These schemas are plain data of their type. */
  readonly opaque?: readonly string[];
}

export interface Options {
  readonly language: Language;
  readonly exclude: readonly string[];
  readonly className: string | undefined;
  readonly names: ReadonlyMap<string, string>;
  readonly draft: Draft;
  readonly forceDraft: boolean;
  readonly strictness: Strictness;
  readonly patterns: PatternSyntax;
  readonly assertFormats: boolean;
  /** Unset, it depends on the document: on for OpenAPI, off for JSON Schema. */
  readonly inferTypes: boolean | undefined;
  readonly immutable: boolean;
  readonly wideSetters: boolean;
  readonly collectErrors: boolean;
  readonly serialization: boolean;
  readonly implicitNull: boolean;
  readonly defaultArraysToEmptyArray: boolean;
  readonly denyAdditionalProperties: boolean;
  readonly errorRegistryClass: string | undefined;
  readonly exceptionClass: string | undefined;
  readonly enums: boolean;
  readonly dateTimes: boolean;
  readonly builders: boolean;
  readonly populate: boolean;
  readonly unions: 'classes' | 'merge' | 'polymorphic';
  readonly naming: 'titles' | 'properties';
  readonly directions: boolean;
  readonly parameters: readonly ParameterLocation[];
  readonly operations: boolean;
  readonly tolerant: boolean | 'responses';
  readonly role: Role | undefined;
  readonly select: Selection | undefined;
  readonly overlays: readonly string[];
  readonly mapsAsClasses: boolean;
  readonly deduplicate: boolean;
  readonly hideWriteOnly: boolean;
  readonly dropUndeclared: boolean | 'uncovered';
  /** False leaves out those that are otherwise always there, too. */
  readonly attributes: readonly AttributeGroup[] | false;
  /** Unset, it is empty, and a framework in composer.json draws a warning. */
  readonly integrations: readonly Integration[] | undefined;
  readonly importExtension: ImportExtension;
  readonly filters: ReadonlyMap<string, FilterDefinition>;
  readonly formats: ReadonlyMap<string, FormatDefinition>;
  readonly plugins: readonly string[];
}

/** A folder that modelwright writes. */
export interface Destination {
  /** An absolute path. */
  readonly output: string;
  readonly namespace: string;
  readonly place: Place | undefined;
}

export interface Source {
  /** A folder, file, glob or URL, as written. */
  readonly text: string;
  readonly place: Place | undefined;
}

/** What `uses` makes of a target. Both lists have the indirect ones too, each after those that it uses. */
export interface Sharing {
  readonly uses: readonly Target[];
  readonly users: readonly Target[];
  /** The config has the key `uses` for it, if only with an empty list. */
  readonly isStated: boolean;
}

export interface Target extends Destination {
  readonly name: string;
  readonly sharing: Sharing;
  readonly sources: readonly Source[];
  readonly options: Options;
  /** Where an option, or an entry of it, is set. */
  placeOf(option: keyof Options, ...path: string[]): Place | undefined;
}

export interface GitOrigin {
  /** An address, or a path from the config's folder. */
  readonly git: string;
  readonly ref: string | undefined;
  readonly path: string | undefined;
}

export type UpstreamOrigin = { readonly url: string } | GitOrigin;

/** Schemas that live elsewhere, and of which `update` keeps a copy. */
export interface Upstream {
  readonly name: string;
  readonly origin: UpstreamOrigin;
  /** An absolute path. */
  readonly into: string;
  /** As it was when the config was read. */
  readonly record: UpstreamRecord | 'missing' | 'damaged';
  placeOf(key?: 'into'): Place | undefined;
}

/** By the absolute path of a copied file, and then by the text of a reference in it: the file that it means, or null. */
export type CopiedReferences = ReadonlyMap<string, ReadonlyMap<string, string | null>>;

export interface Refs {
  /** URI prefix to absolute folder. */
  readonly map: ReadonlyMap<string, string>;
  /** URL prefix to headers, whose `${NAME}`s are not yet expanded. */
  readonly allow: ReadonlyMap<string, ReadonlyMap<string, string>>;
  readonly copies: CopiedReferences;
}

export interface Config {
  /** The folder that relative paths start from. */
  readonly folder: string;
  readonly targets: readonly Target[];
  readonly runtime: Destination | undefined;
  readonly refs: Refs;
  readonly upstreams: readonly Upstream[];
  readonly changePolicy: ChangePolicy;
}

/** A parsed config file; without `document`, the values came from the command line. */
export interface ConfigInput {
  readonly folder: string;
  readonly value: Json;
  readonly document?: Locatable;
}
