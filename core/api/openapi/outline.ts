import { narrowingOf } from '../../config/selection.ts';
import type { SchemaDocument } from '../../schema/documents/schema-document.ts';
import type { ApiVersion } from '../../source/openapi/description.ts';
import { getOrCreate, unique } from '../../support/collections.ts';
import { entriesOf, member } from '../../support/json.ts';
import { memoized } from '../../support/memo.ts';
import { appendPointer } from '../../support/pointer.ts';
import type { Problem } from '../../support/problem.ts';
import type { Api } from '../operation.ts';
import { partReaderOf } from '../parts.ts';
import { selectsOperation } from '../selection.ts';
import { StableParts } from '../stable-parts.ts';
import { ParameterSchemas } from './parameter-schemas.ts';
import { readOperations } from './read-operations.ts';

interface ApiOutline extends Api {
  readonly parameterSchemas: ReadonlyMap<string, ParameterSchemas>;
  readonly problems: readonly Problem[];
}

/** The operations of a description. An edit to a component leaves this as it is. */
export const apiOf: (description: SchemaDocument) => ApiOutline = memoized((document: SchemaDocument): ApiOutline => {
  const { dereference, nodeAt, problems } = partReaderOf(document);
  const { operations } = document.graph.options;
  const select = narrowingOf(document.graph.options.select);
  const version = document.api ?? '3.0';
  const parameterSchemas = new Map<string, ParameterSchemas>();
  for (const [path] of entriesOf(member(document.source.value, 'paths')))
    document.lifetimeOf(appendPointer('/paths', path)).track();
  const api = readOperations(document.source, version, {
    dereference,
    nodeAt,
    parameterSchemasAt(home) {
      const key = appendPointer('', ...home);
      return getOrCreate(parameterSchemas, key, () => newParameterSchemas(document, version, key));
    },
    areCalled: operations,
    isChosen: select && ((head) => selectsOperation(select, head)),
  });
  return { ...api, parameterSchemas, problems: unique(problems) };
});

const parameterDocumentsOf = memoized(
  (description: SchemaDocument) =>
    new StableParts(description.lifetime, (schemas: ParameterSchemas, lifetime) =>
      schemas.toDocument(description, lifetime),
    ),
);

function newParameterSchemas(description: SchemaDocument, version: ApiVersion, key: string): ParameterSchemas {
  return new ParameterSchemas(version, (pointer) => parameterDocumentsOf(description).get(key)?.enter(pointer));
}

/** Brings the nodes of parameters up to date. It must come before any is asked for, and not from a computation. */
export function followParameters(description: SchemaDocument): void {
  parameterDocumentsOf(description).update(apiOf(description).parameterSchemas, ({ version }) => version);
}
