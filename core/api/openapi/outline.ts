import type { SchemaDocument } from '../../schema/documents/schema-document.ts';
import { findTarget } from '../../schema/references/resolve.ts';
import type { Part } from '../../source/openapi/description.ts';
import { unique } from '../../support/collections.ts';
import { member } from '../../support/json.ts';
import { Memo, memoized } from '../../support/memo.ts';
import { valueAt } from '../../support/pointer.ts';
import type { Problem } from '../../support/problem.ts';
import type { Api } from '../operation.ts';
import { selectsOperation } from '../selection.ts';
import { ParameterSchemas } from './parameter-schemas.ts';
import { readOperations } from './read-operations.ts';

interface ApiOutline extends Api {
  readonly parameterSchemas: ParameterSchemas;
  readonly problems: readonly Problem[];
}

/** The operations of a description. An edit to a component leaves this as it is. */
export const apiOf: (description: SchemaDocument) => ApiOutline = memoized((document: SchemaDocument): ApiOutline => {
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
  const { select, operations } = document.graph.options;
  const version = document.api ?? '3.0';
  const parameterSchemas = new ParameterSchemas(version, (pointer) =>
    parameterDocumentOf(document).get().enter(pointer),
  );
  const api = readOperations(document.source, version, {
    dereference,
    nodeAt: (schema) => owners.get(schema.document)?.enter(schema.pointer),
    parameterSchemas,
    areCalled: operations,
    isChosen: select && ((head) => selectsOperation(select, head)),
  });
  return { ...api, parameterSchemas, problems: unique(problems) };
});

/** Its nodes last as long as the operations do. */
const parameterDocumentOf = memoized((description: SchemaDocument) => {
  const lifetime: Memo<SchemaDocument> = new Memo(
    () => apiOf(description).parameterSchemas.toDocument(description, lifetime),
    description.lifetime,
  );
  return lifetime;
});
