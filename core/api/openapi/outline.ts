import { narrowingOf } from '../../config/selection.ts';
import type { SchemaDocument } from '../../schema/documents/schema-document.ts';
import { unique } from '../../support/collections.ts';
import { Memo, memoized } from '../../support/memo.ts';
import type { Problem } from '../../support/problem.ts';
import type { Api } from '../operation.ts';
import { partReaderOf } from '../parts.ts';
import { selectsOperation } from '../selection.ts';
import { ParameterSchemas } from './parameter-schemas.ts';
import { readOperations } from './read-operations.ts';

interface ApiOutline extends Api {
  readonly parameterSchemas: ParameterSchemas;
  readonly problems: readonly Problem[];
}

/** The operations of a description. An edit to a component leaves this as it is. */
export const apiOf: (description: SchemaDocument) => ApiOutline = memoized((document: SchemaDocument): ApiOutline => {
  const { dereference, nodeAt, problems } = partReaderOf(document);
  const { operations } = document.graph.options;
  const select = narrowingOf(document.graph.options.select);
  const version = document.api ?? '3.0';
  const parameterSchemas = new ParameterSchemas(version, (pointer) =>
    parameterDocumentOf(document).get().enter(pointer),
  );
  const api = readOperations(document.source, version, {
    dereference,
    nodeAt,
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
