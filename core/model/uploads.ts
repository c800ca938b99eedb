import { kindsOf } from '../checks/analysis/inferred-constraints.ts';
import type { Options } from '../config/types.ts';
import { STRING } from '../ir/kinds.ts';
import { isBinaryAt } from '../schema/graph/context.ts';
import { branchListsOf, conjunctsOf, isUncomposed, unwrap } from '../schema/graph/edges.ts';
import type { SchemaNode } from '../schema/graph/node.ts';
import { constraintNames } from '../schema/keywords/keywords.ts';
import { flatMapped } from '../support/collections.ts';

/** What a caller may give as a file: the value itself, or its items. */
export interface Upload {
  /** The schemas of one file. */
  readonly schemas: readonly SchemaNode[];
  /** It takes strings that are no files too. */
  readonly takesText: boolean;
  /** Typed parameters and getters name files too. */
  readonly isTyped: boolean;
}

function partsAndBranches(schema: SchemaNode): SchemaNode[] {
  const { items, allOf, anyOf, oneOf, references } = schema.keywords;
  if (!(items ?? allOf ?? anyOf ?? oneOf ?? references)) return [schema];
  return flatMapped(conjunctsOf(schema), (part) => [
    part,
    ...(part.keywords.oneOf ?? part.keywords.anyOf ?? []).map(unwrap),
  ]);
}

/** Since OpenAPI 3.1, a schema that asks nothing stands for any bytes in a multipart body. */
function isOpenPart(schema: SchemaNode, { document, site }: SchemaNode): boolean {
  const asksNothing = constraintNames(schema.keywords).every((name) => name === 'nullable');
  return asksNothing && document.graph.facts.formAt(`${document.url}#${site.parent?.pointer}`)?.isMultipart === true;
}

function fileSchemasOf(property: SchemaNode): SchemaNode[] {
  if (!property.site.resource.dialect.api) return [];
  const { type, binary, items: ownItems } = property.keywords;
  if (type !== undefined && !binary && !ownItems && isUncomposed(property)) return [];
  const parts = partsAndBranches(property);
  const items = flatMapped(parts, ({ keywords }) => keywords.items ?? []);
  return [
    ...[...parts, ...flatMapped(items, partsAndBranches)].filter(({ keywords }) => isBinaryAt(keywords, property)),
    ...[property, ...items].filter((schema) => !schema.keywords.binary && isOpenPart(schema, property)),
  ];
}

/** `declarations` are the schemas of one property. */
export function uploadOf(declarations: readonly SchemaNode[], { directions, operations }: Options): Upload | undefined {
  const schemas = flatMapped(declarations, fileSchemasOf);
  if (schemas.length === 0) return undefined;
  // To name files changes a signature, so it takes an option that the released classes did not have.
  const isTyped = directions && (operations || schemas.some(({ keywords }) => keywords.binary === 'format'));
  const takesText =
    schemas.some(({ keywords }) => !keywords.binary) ||
    declarations
      .flatMap((declaration) => conjunctsOf(declaration).flatMap(branchListsOf).flat())
      .some(
        (branch) => branch && kindsOf(branch) & STRING && !conjunctsOf(branch).some(({ keywords }) => keywords.binary),
      );
  return { schemas, takesText, isTyped };
}
