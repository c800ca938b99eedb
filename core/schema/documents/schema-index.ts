import type { Applicator } from '../../keywords/applicators.ts';
import { applicatorsWhere } from '../../keywords/applicators.ts';
import { MAX_SCHEMA_NESTING, TOO_DEEP } from '../../source/formats/limits.ts';
import { getOrCreate, groupBy } from '../../support/collections.ts';
import { isList, isObject, type Json, type JsonObject, member } from '../../support/json.ts';
import { appendPointer, isWithin } from '../../support/pointer.ts';
import { type Dialect, isAtLeast, isEarlyApi } from '../dialects/dialect.ts';
import { resolveUri } from '../references/uri.ts';

/** A schema with a base URI of its own, and the anchors inside it. */
export interface Resource {
  readonly uri: string;
  readonly pointer: string;
  readonly dialect: Dialect;
  readonly anchors: Map<string, string>;
  /** Anchor name to pointer; `$recursiveAnchor` has the empty name. */
  readonly dynamicAnchors: Map<string, string>;
}

/** A place in a document where a schema stands. */
export interface Site {
  readonly value: Json;
  readonly pointer: string;
  readonly resource: Resource;
  readonly parent: Site | undefined;
  /** The keyword of `parent` that holds it; every kind of definition counts as `$defs`. */
  readonly keyword: string;
  /** Its name or index under that keyword. */
  readonly key: string | undefined;
  readonly depth: number;
}

export type Slot = Pick<Site, 'pointer' | 'parent' | 'keyword' | 'key'>;

const isKeyed = ({ holds }: Applicator): boolean => holds === 'map' || holds === 'patterns';
const NAMED = new Set([...applicatorsWhere(isKeyed), 'dependencies', '$defs', 'definitions']);
const DIRECT = new Set([...applicatorsWhere((applicator) => !isKeyed(applicator)), 'additionalItems']);

export function ignoresRefSiblings(value: JsonObject, dialect: Dialect): boolean {
  return typeof value.$ref === 'string' && !isAtLeast(dialect, '2019-09');
}

function idIn(value: Json, dialect: Dialect): string | undefined {
  const id = dialect.draft === '4' ? (member(value, 'id') ?? member(value, '$id')) : member(value, '$id');
  return typeof id === 'string' && !isEarlyApi(dialect) ? id : undefined;
}

export function idOf({ value, resource }: Site): string | undefined {
  return idIn(value, resource.dialect);
}

function topOf(site: Site): Site {
  return site.parent ? topOf(site.parent) : site;
}

export interface ScanContext {
  /** The dialect that a schema with this `$schema` is written in. */
  dialectFor(stated: Json | undefined, outer: Dialect, pointer: string): Dialect;
  complain(pointer: string, message: string): void;
}

/** The schemas of one document by pointer, with its resources by URI. */
export class SchemaIndex {
  readonly sites = new Map<string, Site>();
  readonly resources = new Map<string, Resource>();
  /** The anchor names that dynamic references in the document ask for. */
  readonly dynamicNames = new Set<string>();
  /** The sites that have an id. */
  readonly identified: Site[] = [];
  readonly outermost: Resource;
  private readonly context: ScanContext;
  private readonly deferred = new WeakSet<Site>();
  /** By the site that has no parent: itself and all inside it. */
  private readonly trees = new Map<Site, Site[]>();

  constructor(url: string, dialect: Dialect, context: ScanContext) {
    this.context = context;
    this.outermost = this.addResource(url, '', dialect);
  }

  /** Adds a schema and all schemas inside it. With `isDeferred`, those wait for `expand`. */
  add(value: Json, slot: Slot, isDeferred = false): Site {
    const { pointer, parent } = slot;
    const known = this.sites.get(pointer);
    if (known) return known;
    const outer = parent?.resource ?? this.outermost;
    const depth = (parent?.depth ?? 0) + 1;
    const isTooDeep = depth > MAX_SCHEMA_NESTING;
    if (isTooDeep) this.context.complain(pointer, TOO_DEEP);
    const resource = isObject(value) ? this.identify(value, pointer, outer) : outer;
    const { keyword, key } = slot;
    const site: Site = { value: isTooDeep ? true : value, pointer, resource, parent, keyword, key, depth };
    this.sites.set(pointer, site);
    if (idOf(site) !== undefined) this.identified.push(site);
    getOrCreate(this.trees, topOf(site), () => []).push(site);
    if (isDeferred) this.deferred.add(site);
    else if (isObject(site.value)) this.addChildren(site.value, site);
    return site;
  }

  expand(site: Site | undefined): void {
    if (site && this.deferred.delete(site) && isObject(site.value)) this.addChildren(site.value, site);
  }

  /** Forgets the schema at a pointer, and all inside it. */
  remove(pointer: string): void {
    const site = this.sites.get(pointer);
    if (!site) {
      // A path item is no schema, and holds any number of them.
      for (const top of [...this.trees.keys()]) if (isWithin(top.pointer, pointer)) this.remove(top.pointer);
      return;
    }
    const top = topOf(site);
    const byFate = groupBy(this.trees.get(top) ?? [], (other) => isWithin(other.pointer, pointer));
    for (const gone of byFate.get(true) ?? []) this.sites.delete(gone.pointer);
    if (site === top) this.trees.delete(top);
    else this.trees.set(top, byFate.get(false) ?? []);
  }

  private addChildren(schema: JsonObject, parent: Site): void {
    for (const keyword of Object.keys(schema)) {
      const isNamed = NAMED.has(keyword);
      if (!isNamed && !DIRECT.has(keyword)) continue;
      const value = schema[keyword] ?? null;
      const pointer = `${parent.pointer}/${keyword}`;
      if (isNamed ? isObject(value) : isList(value)) {
        const role = keyword === 'definitions' ? '$defs' : keyword;
        for (const [key, child] of Object.entries(value as JsonObject)) {
          this.add(child, { pointer: appendPointer(pointer, key), parent, keyword: role, key });
        }
      } else if (!isNamed) {
        this.add(value, { pointer, parent, keyword, key: undefined });
      }
    }
  }

  private identify(schema: JsonObject, pointer: string, outer: Resource): Resource {
    const mayStateDialect = pointer !== '' && schema.$schema !== undefined && (schema.$id ?? outer.dialect.api);
    const dialect = mayStateDialect ? this.context.dialectFor(schema.$schema, outer.dialect, pointer) : outer.dialect;
    // At the root, people mean the id beside a `$ref`, and other documents refer to it.
    const id = pointer !== '' && ignoresRefSiblings(schema, dialect) ? undefined : idIn(schema, dialect);
    const address = id === undefined ? undefined : resolveUri(id, outer.uri);
    const uri = address?.uri ?? outer.uri;
    const resource = uri === outer.uri && dialect === outer.dialect ? outer : this.addResource(uri, pointer, dialect);
    if (pointer === '') this.resources.set(outer.uri, resource);

    const anchor = (name: Json | undefined): void => {
      if (typeof name === 'string' && !resource.anchors.has(name)) resource.anchors.set(name, pointer);
    };
    if (address?.fragment) anchor(address.fragment);
    anchor(schema.$anchor);
    if (dialect.draft === '2020-12') {
      anchor(schema.$dynamicAnchor);
      if (typeof schema.$dynamicAnchor === 'string') resource.dynamicAnchors.set(schema.$dynamicAnchor, pointer);
      if (typeof schema.$dynamicRef === 'string') this.dynamicNames.add(schema.$dynamicRef.replace(/^[^#]*#?/, ''));
    } else if (dialect.draft === '2019-09') {
      if (schema.$recursiveAnchor === true && resource.pointer === pointer) resource.dynamicAnchors.set('', pointer);
      if (schema.$recursiveRef !== undefined) this.dynamicNames.add('');
    }
    return resource;
  }

  private addResource(uri: string, pointer: string, dialect: Dialect): Resource {
    const resource: Resource = { uri, pointer, dialect, anchors: new Map(), dynamicAnchors: new Map() };
    if (!this.resources.has(uri)) this.resources.set(uri, resource);
    return resource;
  }
}
