import { forEachSubschema, isApplicator } from '../../keywords/applicators.ts';
import { groupBy, reachable } from '../../support/collections.ts';
import { memoized } from '../../support/memo.ts';
import type { Directions } from './directions.ts';
import { ownDirections, READ_ONLY, WRITE_ONLY } from './directions.ts';
import { isBase } from './discriminator.ts';
import { inPlaceChildren, referredBy } from './edges.ts';
import type { SchemaNode } from './node.ts';

export function directionKey({ document, pointer }: SchemaNode): string {
  return `${document.url}#${pointer}`;
}

/** A schema, with those around it up to the start of its region. */
interface Lineage {
  readonly node: SchemaNode;
  readonly outer: Lineage | undefined;
}

/** What bears on directions in a schema and in all that is written inside it. */
interface Region {
  readonly marked: readonly (readonly [Lineage, Directions])[];
  readonly references: readonly (readonly [from: Lineage, target: SchemaNode])[];
}

const regionOf = memoized((start: SchemaNode): Region => {
  const marked: [Lineage, Directions][] = [];
  const references: [Lineage, SchemaNode][] = [];
  start.lifetime.track();
  const pending: Lineage[] = [{ node: start, outer: undefined }];
  for (const lineage of pending) {
    const { node } = lineage;
    const marks = ownDirections(isBase(node) ? node.inView({}) : node);
    if (marks) marked.push([lineage, marks]);
    for (const target of referredBy(node)) references.push([lineage, target]);
    const add = (child: SchemaNode): number => pending.push({ node: child, outer: lineage });
    const { undirected } = node;
    for (const name in undirected) if (isApplicator(name)) forEachSubschema(undirected, name, add);
  }
  return { marked, references };
});

/**
 * Which one-way properties each schema reaches, by `directionKey`. Only these schemas differ between a request and a
 * response, so only these get a second node.
 */
export function directionsBelow(starts: readonly SchemaNode[]): Map<string, Directions> {
  const regions = reachable(starts, (node) => regionOf(node).references.map(([, target]) => target)).map(regionOf);
  const referrers = groupBy(
    regions.flatMap(({ references }) => references),
    ([, target]) => target,
  );
  const holdersOf = ({ node, outer }: Lineage): Lineage[] =>
    outer ? [outer] : (referrers.get(node) ?? []).map(([from]) => from);
  const found = new Map<string, Directions>();
  for (const mark of [READ_ONLY, WRITE_ONLY]) {
    const marked = regions.flatMap((region) =>
      region.marked.flatMap(([lineage, marks]) => (marks & mark ? lineage : [])),
    );
    const reaching = reachable(marked, holdersOf).map(({ node }) => node);
    // A part such as `{required: [id]}` reaches nothing, and still differs.
    const parts = reachable(reaching, (node) => inPlaceChildren(node).filter((child) => !child.keywords.references));
    for (const key of parts.map(directionKey)) found.set(key, (found.get(key) ?? 0) | mark);
  }
  return found;
}
