import { DEFAULT_OPTIONS } from '../../config/options.ts';
import type { Options } from '../../config/types.ts';
import type { Memo, MemoHost, Signal } from '../../support/memo.ts';
import { memoized } from '../../support/memo.ts';
import type { Place } from '../../support/problem.ts';
import type { SchemaDocument } from '../documents/schema-document.ts';
import type { Site } from '../documents/schema-index.ts';
import type { Keywords } from '../keywords/keywords.ts';
import { readKeywords } from '../keywords/read-keywords.ts';
import type { DynamicScope } from '../references/dynamic-scope.ts';
import { directedKeywords } from './directions.ts';
import type { Dispatch } from './discriminator.ts';
import type { View } from './view.ts';

/** A node that stands nowhere as such: part of a schema, or several schemas at once. */
export interface Derivation {
  /** Tells it from the other nodes of its site, in the same way on every run. */
  readonly name: string;
  readonly keywords: Keywords;
  readonly lifetime: Signal;
}

export interface Resolved {
  readonly targets: readonly SchemaNode[];
  readonly dispatch: Dispatch | undefined;
}

const readTracked = memoized((node: SchemaNode) => readKeywords(node));

/** The start of the URL of the schema for a filter's options. */
export const FILTER_OPTIONS_URL = 'urn:modelwright:filter:';

/** One schema in the graph. A site has one node for each dynamic scope and view that makes a difference to it. */
export class SchemaNode implements MemoHost, Place {
  readonly memos: (Memo<unknown> | undefined)[] = [];
  readonly document: SchemaDocument;
  readonly site: Site;
  readonly scope: DynamicScope;
  readonly lifetime: Signal;
  readonly derivation: string | undefined;
  private readonly birth: number;
  private read: Keywords | undefined;
  /** The `keywords`, once they are known to depend on nothing that can change. */
  private fixed: Keywords | undefined = undefined;

  constructor(document: SchemaDocument, site: Site, scope: DynamicScope, derivation?: Derivation) {
    this.document = document;
    this.site = site;
    this.scope = scope;
    this.lifetime = derivation?.lifetime ?? document.lifetimeOf(site.pointer);
    this.birth = this.lifetime.timesFired;
    this.derivation = derivation?.name;
    this.read = derivation?.keywords;
  }

  get pointer(): string {
    return this.site.pointer;
  }

  /** Present for a schema that is read from no document, and knows where it leads. */
  get resolved(): Resolved | undefined {
    return undefined;
  }

  /** False once an edit has replaced the schema. */
  get isCurrent(): boolean {
    return this.birth === this.lifetime.timesFired;
  }

  get options(): Options {
    const { graph, url } = this.document;
    // A target's options are about its data, not about the options of a filter.
    if (url.startsWith(FILTER_OPTIONS_URL)) return DEFAULT_OPTIONS;
    const { isStrict, isRequest } = this.scope.view;
    return isStrict || (isRequest && graph.options.tolerant === 'responses') ? graph.strictOptions : graph.options;
  }

  /** Its own options, and those of the used targets, whose models its values may hold. */
  get optionsInUse(): Options[] {
    return [this.options, ...this.document.graph.used.map(({ options }) => options)];
  }

  /** The keywords with every property, whichever way it travels. */
  get undirected(): Keywords {
    // Which children of a request have a view of their own changes with edits elsewhere.
    if (!this.read && this.scope.view.isRequest) return readTracked(this);
    this.read ??= readKeywords(this);
    return this.read;
  }

  get keywords(): Keywords {
    if (this.fixed) return this.fixed;
    const keywords = this.undirected;
    const mayOmit =
      (keywords.properties ?? keywords.required) &&
      this.derivation === undefined &&
      this.document.graph.options.directions;
    if (mayOmit && this.site.resource.dialect.api) return directedKeywords(this);
    if (keywords === this.read) this.fixed = keywords;
    return keywords;
  }

  /** The same on every run, and different for every node of a target. */
  get id(): string {
    return `${this.document.label}#${this.pointer}${this.scope.key}${this.derivation ?? ''}`;
  }

  /** A schema that an option implies at this place. */
  implied(name: string, keywords: Keywords): SchemaNode {
    return new SchemaNode(this.document, this.site, this.scope, {
      name: ` ${name}`,
      keywords,
      lifetime: this.lifetime,
    });
  }

  /** The node of the same site in another view. */
  inView(changes: Partial<View>): SchemaNode {
    return this.document.nodeAt(this.pointer, this.scope.inView(changes)) ?? this;
  }

  child(pointer: string): SchemaNode | undefined {
    return this.document.nodeAt(pointer, this.scope);
  }
}
