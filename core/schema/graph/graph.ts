import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { ParameterStyle } from '../../api/operation.ts';
import type { Config, Options, Target } from '../../config/types.ts';
import type { Plugins } from '../../plugins/plugins.ts';
import type { Document, Loaded } from '../../source/formats/document.ts';
import { metaSchemaAt } from '../../source/meta-schemas.ts';
import { type ApiVersion, apiVersionOf } from '../../source/openapi/description.ts';
import { TargetOverlays } from '../../source/overlays/target-overlays.ts';
import { ProvidedDocuments } from '../../source/provided.ts';
import type { Documents } from '../../source/store.ts';
import { getOrCreate, isDefined, reachable } from '../../support/collections.ts';
import { Memo, type MemoHost, Signal, Variable, VariableMap } from '../../support/memo.ts';
import { isWebUrl } from '../../support/paths.ts';
import { outlineOf } from '../documents/outline.ts';
import { SchemaDocument } from '../documents/schema-document.ts';
import { Locations } from '../references/locations.ts';
import { relativeIdOf } from '../references/stated-addresses.ts';
import type { Directions } from './directions.ts';
import type { SchemaNode } from './node.ts';

const NOT_ALLOWED: Loaded = {
  status: 'missing',
  reason: 'No loaded schema has this id, and the network is not used for it.',
  hint: 'Lead it to a local folder with refs.map, or list its URL under refs.allow.',
};

/** How a schema is used as the body of a form. */
export interface FormUse {
  readonly isMultipart: boolean;
  /** For a schema that is written in the body itself. */
  readonly styles: Readonly<Record<string, ParameterStyle>>;
}

/** What holds for a schema because of the others that its target uses. A reader goes stale only if its own answer changes. */
export interface Facts {
  /** Which one-way properties the schema with this `directionKey` reaches. */
  directionsAt(key: string): Directions;
  /** For the schema with this `directionKey`, if it is a form's body or a part of one's composition. */
  formAt(key: string): FormUse | undefined;
  /** Under `operations`: whether a root is the schema or leads to it by a reference. */
  isInUse(node: SchemaNode): boolean;
  /** Whether any schema in use has a filter. */
  hasFilters(): boolean;
  /** For a root or the target of a reference: whether a filter lies in it, or behind its references. */
  leadsToFilter(node: SchemaNode): boolean;
  /** Under `unions: polymorphic`: the parents whose interfaces a class implements. Nothing for a schema that is not in use. */
  parentsOf(node: SchemaNode): readonly SchemaNode[] | undefined;
  implementersOf(parent: SchemaNode): readonly SchemaNode[] | undefined;
}

/** The schemas of one target. Documents join it when something refers to them. */
export class SchemaGraph implements MemoHost {
  readonly memos: (Memo<unknown> | undefined)[] = [];
  readonly lifetime = new Signal();
  readonly options: Options;
  /** The options of the nodes that `tolerant` does not apply to. */
  readonly strictOptions: Options;
  readonly overlays: TargetOverlays;
  readonly locations: Locations;
  private readonly store: Documents;
  private readonly documents = new Map<string, Memo<SchemaDocument | undefined>>();
  private readonly paths = new Map<string, string>();
  private readonly declarers = new VariableMap<string, string>();
  private readonly relativeDeclarers = new VariableMap<string, string | null>();
  private readonly sources = new VariableMap<string, boolean>();
  private readonly apiVersions = new VariableMap<string, ApiVersion>();
  private readonly descriptionUrls = new Variable('');

  /** The nodes with a `journaled` result that has gone stale. Whoever acts on them empties it. */
  readonly journal = new Set<SchemaNode>();
  readonly plugins: Plugins;
  readonly provided: ProvidedDocuments;
  readonly target: Target;
  readonly facts: Facts;
  /** The graphs of the targets that this one uses. Their documents are theirs here too, with their options. */
  readonly used: readonly SchemaGraph[];

  constructor(
    store: Documents,
    target: Target,
    { folder, refs }: Pick<Config, 'folder' | 'refs'>,
    plugins: Plugins,
    facts: Facts,
    used: readonly SchemaGraph[] = [],
  ) {
    this.used = used;
    const { options } = target;
    this.target = target;
    this.facts = facts;
    this.plugins = plugins;
    this.provided = new ProvidedDocuments(plugins);
    this.store = store;
    this.options = options.tolerant ? { ...options, implicitNull: true } : options;
    this.strictOptions = { ...options, tolerant: false };
    this.overlays = new TargetOverlays(
      store,
      options.overlays.map((path) => resolve(folder, path)),
    );
    this.locations = new Locations(refs);
  }

  /** Tells the graph which documents the target's sources are. It must not be called from a computation. */
  setSources(urls: readonly string[]): void {
    this.sources.replace(new Map(urls.map((url) => [url, true])));
    this.overlays.aimAt(urls, (url) => this.loadAsWritten(url));
    const declarers = new Map<string, string>();
    const relativeDeclarers = new Map<string, string | null>();
    const apiVersions = new Map<string, ApiVersion>();
    const descriptions: string[] = [];
    for (const url of urls) {
      const document = this.sourceAt(url);
      if (!document) continue;
      for (const uri of outlineOf(document).declared) getOrCreate(declarers, uri, () => url);
      const relativeId = relativeIdOf(document.value);
      if (relativeId) relativeDeclarers.set(relativeId, relativeDeclarers.has(relativeId) ? null : url);
      const version = apiVersionOf(document.value);
      if (version === undefined || version === 'unknown') continue;
      descriptions.push(url);
      for (const part of this.urlsAround(url)) getOrCreate(apiVersions, part, () => version);
    }
    this.declarers.replace(declarers);
    this.relativeDeclarers.replace(relativeDeclarers);
    this.apiVersions.replace(apiVersions);
    this.descriptionUrls.set(descriptions.join('\n'));
  }

  /** The source that declares this URI as an id. */
  declarerOf(uri: string): string | undefined {
    return this.declarers.get(uri) ?? this.used.map((graph) => graph.declarers.get(uri)).find(isDefined);
  }

  /** The only source whose `relativeIdOf` is this. */
  relativeDeclarerOf(id: string): string | undefined {
    return [this, ...this.used].map((graph) => graph.relativeDeclarers.get(id)).find(isDefined) ?? undefined;
  }

  hasSource(url: string): boolean {
    return this.sources.get(url) ?? false;
  }

  /** The graph of the used target that has this document among its sources, or else as a part of a description. */
  private ownerOf(url: string): SchemaGraph | undefined {
    if (this.used.length === 0 || this.hasSource(url)) return undefined;
    return this.used.find((graph) => graph.hasSource(url)) ?? this.used.find((graph) => graph.apiVersionAround(url));
  }

  /** The version of the OpenAPI description that this document is a part of. */
  apiVersionAround(url: string): ApiVersion | undefined {
    return this.apiVersions.get(url);
  }

  get descriptions(): SchemaDocument[] {
    const urls = this.descriptionUrls.get().split('\n').filter(Boolean);
    return urls.flatMap((url) => this.documentAt(url) ?? []);
  }

  load(url: string, referrer?: string): Loaded {
    return (this.ownerOf(url) ?? this).overlays.applyTo(url, this.loadAsWritten(url, referrer));
  }

  private loadAsWritten(url: string, referrer = 'file:'): Loaded {
    if (url.startsWith('file:')) {
      if (!referrer.startsWith('file:') && !this.locations.isMapped(url)) {
        return { status: 'refused', reason: 'A remote document cannot refer to a local file.' };
      }
      const path = this.paths.get(url);
      if (path !== undefined) return this.store.file(path);
      const isLocal = /^file:\/\/\/(?!.*%(2f|00))/i.test(url);
      return isLocal
        ? this.store.file(getOrCreate(this.paths, url, () => fileURLToPath(url)))
        : { status: 'refused', reason: 'It is not a local path.' };
    }
    const document = metaSchemaAt(url);
    if (document) return { status: 'loaded', document };
    const provided = this.provided.at(url);
    if (provided) return provided;
    return isWebUrl(url) && this.store.network.permits(url) ? this.store.remote(url) : NOT_ALLOWED;
  }

  documentAt(url: string): SchemaDocument | undefined {
    const owner = this.ownerOf(url);
    if (owner) return owner.documentAt(url);
    const memo = getOrCreate(this.documents, url, () => {
      const own: Memo<SchemaDocument | undefined> = new Memo(() => {
        const source = this.sourceAt(url);
        return source && new SchemaDocument(this, url, source, own);
      });
      return own;
    });
    return memo.get();
  }

  /** The document and all that it refers to, directly or not. */
  urlsAround(start: string): string[] {
    return reachable([start], (url) => {
      const document = this.sourceAt(url);
      if (!document) return [];
      const { declared, referred } = outlineOf(document);
      return [...referred].flatMap(([uri, base]) => {
        if (declared.has(uri)) return [];
        const isThere = (candidate: string): boolean => this.load(candidate, url).status === 'loaded';
        return this.declarerOf(uri) ?? this.locations.candidates(uri, base, document.url).find(isThere) ?? [];
      });
    });
  }

  private sourceAt(url: string): Document | undefined {
    const loaded = this.load(url);
    return loaded.status === 'loaded' ? loaded.document : undefined;
  }
}
