import { publicUrl } from '../../source/network/network.ts';
import { isAsyncApi, isJsonSchemaFormat, statesFormat } from '../../source/openapi/asyncapi.ts';
import { isDefined, sole } from '../../support/collections.ts';
import { entriesOf, member } from '../../support/json.ts';
import { memoized } from '../../support/memo.ts';
import { parentPointer, splitPointer, valueAt } from '../../support/pointer.ts';
import { fatal, type Place, type Problem } from '../../support/problem.ts';
import { didYouMean } from '../../support/suggest.ts';
import { isAtLeast } from '../dialects/dialect.ts';
import type { SchemaDocument } from '../documents/schema-document.ts';
import type { Resource } from '../documents/schema-index.ts';
import type { SchemaNode } from '../graph/node.ts';
import type { Reference } from '../keywords/keywords.ts';
import { normalUrl } from './locations.ts';
import { relativeIdsFor } from './stated-addresses.ts';
import { resolveUri } from './uri.ts';

export interface Found {
  readonly document: SchemaDocument;
  readonly resource: Resource;
  readonly pointer: string;
  readonly fragment: string;
  /** Set if the fragment names no anchor, and was taken for an id. */
  readonly problem?: Problem;
}

type Holder = Pick<Found, 'document' | 'resource'>;
type Fail = (reason: string, hint?: string) => Problem;

const neighbours = memoized(({ graph, url }: SchemaDocument) =>
  graph.urlsAround(url).flatMap((around) => graph.documentAt(around) ?? []),
);

const dynamicNamesAround = memoized(
  (document: SchemaDocument) => new Set(neighbours(document).flatMap(({ index }) => [...index.dynamicNames])),
);

function holderIn(document: SchemaDocument | undefined, uri: string): Holder | undefined {
  const resource = document?.index.resources.get(uri);
  return document && resource && { document, resource };
}

function findResource(uri: string, base: string, from: SchemaDocument, fail: Fail): Holder | Problem {
  const { graph } = from;
  const declarer = from.index.resources.has(uri) ? undefined : graph.declarerOf(uri);
  const mayUseDeclarer = declarer !== undefined && graph.load(declarer, from.url).status === 'loaded';
  const known = holderIn(mayUseDeclarer ? graph.documentAt(declarer) : from, uri);
  if (known) return known;

  let failure: Problem | undefined;
  for (const url of graph.locations.candidates(uri, base, from.source.url)) {
    const loaded = graph.load(url, from.url);
    if (loaded.status === 'invalid') return loaded.problem;
    if (loaded.status === 'loaded') {
      const document = graph.documentAt(url);
      const holder = holderIn(document, uri) ?? holderIn(document, loaded.document.url);
      if (holder) return holder;
    } else if (!failure || url === normalUrl(uri)) {
      failure = fail(loaded.reason, loaded.hint);
      if (loaded.status === 'refused') return failure;
    }
  }
  for (const document of neighbours(from)) {
    const holder = holderIn(document, uri);
    if (holder) return holder;
  }
  return failure ?? fail('No schema has this id.');
}

/** As `findResource`, with the other ways in which a document may be meant: by `$self`, or by a relative id. */
function findHolder(text: string, uri: string, base: string, from: SchemaDocument, fail: Fail): Holder | Problem {
  const { graph, self, source } = from;
  const bySelf =
    self !== undefined && base === source.url && /^[^#]/.test(text) ? resolveUri(text, self)?.uri : undefined;
  // Unless a source has that URI, the file beside the description comes first.
  const first = findResource(bySelf !== undefined && graph.declarerOf(bySelf) ? bySelf : uri, base, from, fail);
  if (!('message' in first)) return first;
  const second = bySelf === undefined ? first : findResource(bySelf, self ?? base, from, fail);
  if (!('message' in second)) return second;
  const url = relativeIdsFor(text, source.value)
    .map((id) => graph.relativeDeclarerOf(id))
    .find(isDefined);
  const document =
    url !== undefined && graph.load(url, from.url).status === 'loaded' ? graph.documentAt(url) : undefined;
  return (document && holderIn(document, document.source.url)) ?? first;
}

/** A reference as a message may show it: the query of a URL can hold a token. */
function quote(text: string): string {
  return JSON.stringify(/^[a-z]+:\/\//i.test(text) ? publicUrl(text) + (/#.*/s.exec(text)?.[0] ?? '') : text);
}

/** `#address` for the one schema whose id is `address`, and so lacks the `#` that would make it an anchor. */
function findById(text: string, fragment: string, document: SchemaDocument, at: Place): Found | undefined {
  const site = sole(document.sitesById.get(fragment) ?? []);
  if (!site) return undefined;
  const { pointer, resource, value } = site;
  document.lifetimeOf(pointer).track();
  const id = `"${member(value, '$id') === fragment ? '$id' : 'id'}": ${JSON.stringify(fragment)}`;
  const anchor = isAtLeast(resource.dialect, '2019-09') ? id.replace('$id', '$anchor') : id.replace(': "', ': "#');
  const message = `The reference ${quote(text)} names no anchor, but a schema in ${document.label} has ${id}.`;
  const hint = `Write ${anchor} there instead.`;
  return { document, resource, pointer, fragment, problem: { category: 'misnamed', message, hint, at } };
}

/** The place that a reference in `from` names, or why there is none. */
export function findTarget(text: string, base: string, from: SchemaDocument, at: Place): Found | Problem {
  const fail: Fail = (reason, hint) => fatal(`Cannot resolve the reference ${quote(text)}. ${reason}`, at, hint);
  const address = resolveUri(text, base);
  if (!address) return fail('It is not a valid URI.');
  const holder = findHolder(text, address.uri, base, from, fail);
  if ('message' in holder) return holder;

  const { document, resource } = holder;
  const { fragment } = address;
  const isPointer = fragment === '' || fragment.startsWith('/');
  const direct = isPointer ? resource.pointer + fragment : undefined;
  if (direct !== undefined) document.lifetimeOf(direct).track();
  const exists = (pointer: string): boolean =>
    document.index.sites.has(pointer) || valueAt(document.source.value, pointer) !== undefined;
  // People write `#/` for the root; and bundlers leave pointers that count from the document, past an inner id.
  const pointer = [direct, resource.anchors.get(fragment), fragment === '/' ? resource.pointer : undefined]
    .concat(isPointer && text.startsWith('#') ? fragment : undefined)
    .find((candidate) => candidate !== undefined && exists(candidate));
  if (pointer !== undefined) {
    document.lifetimeOf(pointer).track();
    return { document, resource, pointer, fragment };
  }
  if (direct === undefined) {
    return (
      findById(text, fragment, document, at) ??
      fail(`${document.label} has no such anchor.`, didYouMean(fragment, resource.anchors.keys(), 3))
    );
  }
  const siblings = entriesOf(valueAt(document.source.value, parentPointer(direct))).map(([key]) => key);
  return fail(
    `${document.label} has nothing at this pointer.`,
    didYouMean(splitPointer(direct).at(-1) ?? '', siblings, 3),
  );
}

/** What is amiss with a reference that still leads somewhere goes to `problems`. */
export function resolveReference(
  node: SchemaNode,
  { keyword, text }: Reference,
  at: Place,
  problems: Problem[],
): SchemaNode | Problem {
  const found = findTarget(text, node.site.resource.uri, node.document, at);
  if ('message' in found) return found;
  if (found.problem) problems.push(found.problem);
  const isDynamic = keyword !== '$ref' && found.resource.dynamicAnchors.has(found.fragment);
  const binding = isDynamic ? node.scope.bindings.get(found.fragment) : undefined;
  const document = (binding && node.document.graph.documentAt(binding.url)) ?? found.document;
  const scope = node.scope.keeping((name) => dynamicNamesAround(document).has(name));
  const { value } = document.source;
  const wrapper = isAsyncApi(value) ? valueAt(value, found.pointer) : undefined;
  const isWrapped = statesFormat(wrapper) && isJsonSchemaFormat(member(wrapper, 'schemaFormat'));
  return (
    document.nodeAt(binding?.pointer ?? found.pointer + (isWrapped ? '/schema' : ''), scope) ??
    fatal('The reference leads nowhere.', at)
  );
}
