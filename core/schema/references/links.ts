import { memoized } from '../../support/memo.ts';
import type { Problem } from '../../support/problem.ts';
import { SchemaNode } from '../graph/node.ts';
import { resolveReference } from './resolve.ts';

export interface Links {
  readonly targets: readonly SchemaNode[];
  readonly problems: readonly Problem[];
}

const NO_LINKS: Links = { targets: [], problems: [] };

const resolveAll = memoized((node: SchemaNode): Links => {
  if (node.resolved) return { targets: node.resolved.targets, problems: [] };
  const problems: Problem[] = [];
  const results = (node.undirected.references ?? []).map((reference) =>
    resolveReference(
      node,
      reference,
      { document: node.document, pointer: `${node.pointer}/${reference.keyword}` },
      problems,
    ),
  );
  return {
    targets: results.filter((result) => result instanceof SchemaNode),
    problems: [...problems, ...results.filter((result): result is Problem => !(result instanceof SchemaNode))],
  };
});

/** Where a schema's references lead as they are written, before discriminators are taken into account. */
export function linksOf(node: SchemaNode): Links {
  return node.undirected.references ? resolveAll(node) : NO_LINKS;
}
