import type { SchemaContext } from '../../keywords/keyword.ts';
import { isDefined, reachable } from '../../support/collections.ts';
import type { Keywords } from '../keywords/keywords.ts';
import { withOuterSchemas } from './directions.ts';
import { branchListsOf, conjunctsOf } from './edges.ts';
import type { SchemaNode } from './node.ts';

/** The schema, and the branches of its choices at any depth. */
export function withBranches(node: SchemaNode): SchemaNode[] {
  return reachable([node], (each) => conjunctsOf(each).flatMap(branchListsOf).flat().filter(isDefined));
}

/** Whether the schema is written inside that of a multipart body. */
function isInMultipart({ document, site }: SchemaNode): boolean {
  for (let outer = site.parent; outer; outer = outer.parent)
    if (document.graph.facts.formAt(`${document.url}#${outer.pointer}`)?.isMultipart) return true;
  return false;
}

/** A media type alone makes a file only of a part of a form. In JSON it describes a text. */
export function isBinaryAt({ binary }: Keywords, place: SchemaNode): boolean {
  return binary === 'format' || (binary === 'content' && isInMultipart(place));
}

/** What a keyword may look at when it makes its rules. */
export function contextOf(node: SchemaNode): SchemaContext {
  const companions = (): Keywords[] =>
    [...withOuterSchemas(node), ...withBranches(node)].flatMap(conjunctsOf).map(({ keywords }) => keywords);
  return {
    keywords: node.keywords,
    options: node.options,
    dialect: node.site.resource.dialect,
    companions,
    isBinary: () => companions().some((keywords) => isBinaryAt(keywords, node)),
  };
}
