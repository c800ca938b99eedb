import type { Document } from '../../source/formats/document.ts';
import { documentOf } from '../../source/formats/document.ts';
import type { Part } from '../../source/openapi/description.ts';
import type { OperationHead, Operations } from '../../source/openapi/operations.ts';
import { operationsOf } from '../../source/openapi/operations.ts';
import { parameterSchema } from '../../source/openapi/parameters.ts';
import { selectsOperation } from '../../source/openapi/selection.ts';
import { groupBy, unique } from '../../support/collections.ts';
import type { Json } from '../../support/json.ts';
import { member, setMember } from '../../support/json.ts';
import { Memo, memoized } from '../../support/memo.ts';
import { appendPointer, parentPointer, valueAt } from '../../support/pointer.ts';
import type { Place, Problem } from '../../support/problem.ts';
import { positionOf } from '../../support/problem.ts';
import { findTarget } from '../references/resolve.ts';
import type { Root } from './roots.ts';
import { SchemaDocument } from './schema-document.ts';

interface ApiOutline extends Operations {
  readonly owners: ReadonlyMap<Document, SchemaDocument>;
  readonly problems: readonly Problem[];
}

/** The operations of a description. An edit to a component leaves this as it is. */
export const outlineOfApi = memoized((document: SchemaDocument): ApiOutline => {
  const problems: Problem[] = [];
  const owners = new Map([[document.source, document]]);
  const dereference = (start: Part, matters: boolean): Part => {
    const seen = new Set<unknown>();
    let part = start;
    for (let text = member(part.value, '$ref'); typeof text === 'string'; text = member(part.value, '$ref')) {
      const from = owners.get(part.document);
      if (!from || seen.has(part.value)) break;
      seen.add(part.value);
      const found = findTarget(text, from.source.url, from, { document: from, pointer: `${part.pointer}/$ref` });
      if (matters)
        problems.push(
          ...('message' in found ? [found] : found.document === document ? [] : found.document.source.problems),
        );
      if ('message' in found) break;
      const { source } = found.document;
      owners.set(source, found.document);
      part = { document: source, pointer: found.pointer, value: valueAt(source.value, found.pointer) };
    }
    return part;
  };
  const { select } = document.graph.options;
  const operations = operationsOf(
    document.source,
    document.api ?? '3.0',
    dereference,
    select && ((head) => selectsOperation(select, head)),
  );
  return { ...operations, owners, problems: unique(problems) };
});

const SUFFIXES = { query: 'Query', path: 'Path', header: 'Headers', formData: 'Request' } as const;

/**
 * Parameters have no schema that holds them all, so those of a description get a document of their own, with an object
 * for each operation and place. Its pointers follow the description's, and its positions lead back there.
 */
function parameterRoots(description: SchemaDocument, lifetime: Memo<unknown>): Root[] {
  const { graph, url, source, api = '3.0' } = description;
  const places = unique([...graph.options.parameters, 'formData' as const]);
  const entries = outlineOfApi(description).chosen.flatMap((operation) =>
    (operation.isWebhook ? [] : places).flatMap((place) => {
      const schema = parameterSchema(operation, place, api);
      return schema
        ? [
            {
              operation,
              place,
              schema,
              path: ['paths', operation.path, operation.method.toLowerCase(), 'parameters', place],
            },
          ]
        : [];
    }),
  );
  if (entries.length === 0) return [];
  const value: Record<string, Json> = {};
  const origins = new Map<string, Place>();
  for (const { operation, schema, path } of entries) {
    let holder = value;
    for (const key of path.slice(0, -1)) {
      if (!Object.hasOwn(holder, key)) setMember(holder, key, {});
      holder = holder[key] as Record<string, Json>;
    }
    setMember(holder, path.at(-1) ?? '', schema.value);
    origins.set(appendPointer('', ...path), operation.part);
    for (const [name, origin] of schema.origins) origins.set(appendPointer('', ...path, 'properties', name), origin);
  }
  const locate: Document['locate'] = (pointer) => {
    let known = pointer;
    while (known !== '' && !origins.has(known)) known = parentPointer(known);
    const origin = origins.get(known);
    return origin && positionOf({ document: origin.document, pointer: origin.pointer + pointer.slice(known.length) });
  };
  const own = documentOf(value, { url: new URL('?parameters', source.url).href, label: source.label });
  const document = new SchemaDocument(graph, url, { ...own, locate }, lifetime);
  return entries.flatMap(({ operation, place, path }) => {
    const node = document.enter(appendPointer('', ...path));
    return node ? { node, role: 'parameters', name: `${operation.name} ${SUFFIXES[place]}`, isRequest: true } : [];
  });
}

const parametersMemo = memoized((description: SchemaDocument) => {
  const own: Memo<Root[]> = new Memo(() => parameterRoots(description, own), description.lifetime);
  return own;
});

/** The bodies and parameters of a description's operations. */
export function operationRootsOf(document: SchemaDocument): {
  roots: Root[];
  heads: readonly OperationHead[];
  problems: readonly Problem[];
} {
  const { bodies, chosen, heads, owners, problems } = outlineOfApi(document);
  const uses = groupBy(
    chosen.flatMap((operation) => operation.uses),
    ({ body }) => body,
  );
  const roots = bodies.flatMap((body): Root[] => {
    const node = owners.get(body.document)?.enter(body.pointer);
    const directions = unique(
      uses.get(body)?.map(({ isFromServer }) => !isFromServer) ?? [/Request(Body)?$/i.test(body.name)],
    ).sort();
    return node
      ? directions.map((isRequest) => ({ node, role: 'body', name: body.name, isRequest, isIndirect: body.isIndirect }))
      : [];
  });
  return { roots: [...roots, ...parametersMemo(document).get()], heads, problems };
}
