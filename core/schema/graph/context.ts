import type { SchemaContext } from '../../keywords/keyword.ts';
import { withOuterSchemas } from './directions.ts';
import { conjunctsOf } from './edges.ts';
import type { SchemaNode } from './node.ts';

/** What a keyword may look at when it makes its rules. */
export function contextOf(node: SchemaNode): SchemaContext {
  return {
    keywords: node.keywords,
    options: node.options,
    dialect: node.site.resource.dialect,
    companions: () =>
      withOuterSchemas(node)
        .flatMap(conjunctsOf)
        .map(({ keywords }) => keywords),
  };
}
