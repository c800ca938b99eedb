import type { SchemaContext } from '../../keywords/keyword.ts';
import { isDefined, reachable } from '../../support/collections.ts';
import { withOuterSchemas } from './directions.ts';
import { branchListsOf, conjunctsOf } from './edges.ts';
import type { SchemaNode } from './node.ts';

/** The schema, and the branches of its choices at any depth. */
export function withBranches(node: SchemaNode): SchemaNode[] {
  return reachable([node], (each) => conjunctsOf(each).flatMap(branchListsOf).flat().filter(isDefined));
}

/** What a keyword may look at when it makes its rules. */
export function contextOf(node: SchemaNode): SchemaContext {
  return {
    keywords: node.keywords,
    options: node.options,
    dialect: node.site.resource.dialect,
    companions: () =>
      [...withOuterSchemas(node), ...withBranches(node)].flatMap(conjunctsOf).map(({ keywords }) => keywords),
  };
}
