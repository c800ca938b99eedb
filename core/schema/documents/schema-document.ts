import type { ParameterGroup } from '../../api/operation.ts';
import type { Document } from '../../source/formats/document.ts';
import { type ApiVersion, apiVersionOf, componentsPointer } from '../../source/openapi/description.ts';
import { getOrCreate, groupBy } from '../../support/collections.ts';
import { entriesOf, type Json, member } from '../../support/json.ts';
import { JointLifetime, type Memo, type MemoHost, Signal } from '../../support/memo.ts';
import { appendPointer, parentPointer, splitPointer, valueAt } from '../../support/pointer.ts';
import { fatal, type Locatable, type Position, type Problem } from '../../support/problem.ts';
import { apiDialect, type Dialect } from '../dialects/dialect.ts';
import { statedDialect } from '../dialects/dialect-choice.ts';
import type { SchemaGraph } from '../graph/graph.ts';
import { SchemaNode } from '../graph/node.ts';
import { isPatchedAt } from '../keywords/merge-patch.ts';
import { DynamicScope } from '../references/dynamic-scope.ts';
import { selfOf } from '../references/stated-addresses.ts';
import { outlineOf } from './outline.ts';
import { idOf, SchemaIndex, type Site } from './schema-index.ts';

/** A document as one target reads it: its schemas, and their nodes. */
export class SchemaDocument implements Locatable, MemoHost {
  readonly memos: (Memo<unknown> | undefined)[] = [];
  readonly graph: SchemaGraph;
  readonly source: Document;
  /** What the graph knows it by; `source.url` differs after a redirect. */
  readonly url: string;
  /** The URI under `$self`. */
  readonly self: string | undefined;
  readonly lifetime: Memo<unknown>;
  /** Set for an OpenAPI description itself, not for the files that it refers to. */
  readonly api: ApiVersion | undefined;
  /** The named schemas of an OpenAPI description: key to pointer. */
  readonly components = new Map<string, string>();
  /** Set for the document that has the schemas of a description's parameters: pointer to group. */
  readonly parameterGroups: ReadonlyMap<string, ParameterGroup> | undefined;
  readonly index: SchemaIndex;
  /** By id as it is written. It lacks the sites that only a reference makes, which depend on what was read first. */
  readonly sitesById: ReadonlyMap<string | undefined, readonly Site[]>;
  readonly problems: Problem[];
  private readonly lifetimes = new Map<string, Signal>();
  private readonly nodes = new WeakMap<Site, SchemaNode[]>();

  constructor(
    graph: SchemaGraph,
    url: string,
    source: Document,
    lifetime: Memo<unknown>,
    parameterGroups?: SchemaDocument['parameterGroups'],
  ) {
    this.parameterGroups = parameterGroups;
    this.graph = graph;
    this.url = url;
    this.source = source;
    this.lifetime = lifetime;
    this.problems = [...source.problems];
    this.self = selfOf(source);
    const { value } = source;
    const version = apiVersionOf(value);
    if (version === 'unknown') {
      const pointer = member(value, 'openapi') === undefined ? '/swagger' : '/openapi';
      this.complain(pointer, 'This version is not supported: OpenAPI 3.0 to 3.2 and Swagger 2.0 are.');
    }
    this.api = version === 'unknown' ? '3.2' : version;
    const inherited = this.api ?? graph.apiVersionAround(url);
    const assumed = inherited ? apiDialect(inherited) : { draft: graph.options.draft };
    const [chosen] = graph.plugins.ask((plugin) => plugin.chooseDialect?.({ source: source.label, schema: value }));
    const stated = chosen ?? member(value, this.api ? 'jsonSchemaDialect' : '$schema');
    this.index = new SchemaIndex(source.url, this.dialectFor(stated, assumed, ''), this);
    if (this.self !== undefined) this.index.resources.set(this.self, this.index.outermost);
    if (this.api) {
      const container = componentsPointer(this.api);
      for (const [key] of entriesOf(valueAt(value, container))) this.components.set(key, appendPointer(container, key));
    } else {
      this.index.add(value, { pointer: '', parent: undefined, keyword: '', key: undefined });
    }
    // A selection needs few of the components, unless an id or an anchor in another one could be the way to it.
    const isDeferred = graph.options.select !== undefined && !outlineOf(source).hasIdentifiers;
    const schemas = this.api && valueAt(value, componentsPointer(this.api));
    for (const [key, pointer] of this.components)
      this.index.add(member(schemas, key) ?? null, { pointer, parent: undefined, keyword: '$defs', key }, isDeferred);
    this.sitesById = groupBy(this.index.identified, idOf);
  }

  get label(): string {
    return this.source.label;
  }

  locate(pointer: string): Position | undefined {
    return this.source.locate(pointer);
  }

  /** Fires when the schema at the pointer is replaced: with its component or its path item, or else with the document. */
  lifetimeOf(pointer: string): Signal {
    const component = this.componentAround(pointer) ?? (this.api && /^\/paths\/[^/]*/.exec(pointer)?.[0]);
    if (component === undefined) return this.lifetime;
    return getOrCreate(this.lifetimes, component, () => {
      const edits = getOrCreate(this.source.edits, component, () => new Signal());
      return new JointLifetime([this.lifetime, edits], () => this.forget(component));
    });
  }

  /** As `nodeAt`, for a computation that comes from outside the schema and must notice its replacement. */
  enter(pointer: string): SchemaNode | undefined {
    this.lifetimeOf(pointer).track();
    return this.nodeAt(pointer);
  }

  dialectFor(stated: Json | undefined, outer: Dialect, pointer: string): Dialect {
    if (typeof stated !== 'string' || this.graph.options.forceDraft) return outer;
    const dialect = statedDialect(stated, this, (message) => this.complain(`${pointer}/$schema`, message));
    return dialect ? { ...dialect, api: dialect.api ?? (this.api && outer.api) } : outer;
  }

  complain(pointer: string, message: string): void {
    this.problems.push(fatal(message, { document: this, pointer }));
  }

  /** A reference may lead to a place that is under no keyword; it then counts as a definition. */
  siteAt(pointer: string): Site | undefined {
    const known = this.index.sites.get(pointer);
    const value = known ? undefined : valueAt(this.source.value, pointer);
    if (value === undefined) return known;
    const path = splitPointer(pointer);
    const outer = this.componentAround(pointer) ?? this.enclosingSchema(path);
    if (outer !== undefined && outer !== pointer) this.index.expand(this.siteAt(outer));
    let parent: Site | undefined;
    for (let above = pointer; !parent && above !== ''; ) {
      above = parentPointer(above);
      parent = this.index.sites.get(above);
    }
    return this.index.add(value, { pointer, parent, keyword: '$defs', key: path.at(-1) });
  }

  nodeAt(pointer: string, outer = DynamicScope.EMPTY): SchemaNode | undefined {
    const site = this.siteAt(pointer);
    if (!site) return undefined;
    const scope = this.scopeAt(site, outer).entering(this, site.resource);
    const nodes = getOrCreate(this.nodes, site, () => []);
    const node = nodes.find((known) => known.scope.key === scope.key) ?? new SchemaNode(this, site, scope);
    if (!nodes.includes(node)) nodes.push(node);
    return node;
  }

  /** Without the views that make no difference to the site. */
  private scopeAt(site: Site, outer: DynamicScope): DynamicScope {
    if (!outer.view.isRequest || (outer.view.isPatch && isPatchedAt(site))) return outer;
    const { options, facts } = this.graph;
    const isRequest = options.tolerant === 'responses' || facts.directionsAt(`${this.url}#${site.pointer}`) !== 0;
    return outer.inView({ isRequest, isPatch: false });
  }

  private componentAround(pointer: string): string | undefined {
    const container = this.api && `${componentsPointer(this.api)}/`;
    if (!container || !pointer.startsWith(container)) return undefined;
    const end = pointer.indexOf('/', container.length);
    return end < 0 ? pointer : pointer.slice(0, end);
  }

  private forget(component: string): void {
    this.lifetimes.delete(component);
    // When the whole document goes, there is nothing worth sorting out.
    if (!this.lifetime.isFresh) return;
    this.index.remove(component);
  }

  /** The schema that a deep pointer leads into, so that a site is the same whichever reference comes first. */
  private enclosingSchema(path: readonly string[]): string | undefined {
    const last = path.findLastIndex(
      (segment, index) => index > 0 && /^(properties|items|additionalProperties|(all|any|one)Of)$/.test(segment),
    );
    return last < 0 ? undefined : appendPointer('', ...path.slice(0, last));
  }
}
