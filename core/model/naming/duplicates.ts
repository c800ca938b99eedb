import { dialectKey } from '../../schema/dialects/dialect.ts';
import { innerChildren, inPlaceChildren, isNamed, referredBy } from '../../schema/graph/edges.ts';
import { SchemaNode } from '../../schema/graph/node.ts';
import { suffixOf } from '../../schema/graph/view.ts';
import { compareText, groupBy, reachable } from '../../support/collections.ts';
import { stringify } from '../../support/json.ts';
import { memoized } from '../../support/memo.ts';
import type { DeclarationId } from '../declarations/ids.ts';
import { originalOf } from '../twins.ts';

/** Equal for schemas that are written alike and whose references lead to the same places. */
const signatureOf = memoized((start: SchemaNode): string => {
  const nodes = reachable([start], (node) => [...inPlaceChildren(node), ...innerChildren(node)]);
  const targets = nodes.flatMap(referredBy).map(({ id }) => id);
  return JSON.stringify([
    dialectKey(start.site.resource.dialect),
    suffixOf(start.scope.view),
    start.keywords.nullable,
    start.keywords.closed,
    stringify(start.site.value, true),
    targets.sort(),
  ]);
});

/** For each schema written in place that has a duplicate: the one whose class they share. */
export function duplicatesAmong(ids: readonly DeclarationId[]): Map<DeclarationId, DeclarationId> {
  const inline = ids
    .filter((id) => id instanceof SchemaNode)
    .filter((node) => !isNamed(node) && node.derivation === undefined);
  const groups = [...groupBy(inline, (node) => signatureOf(originalOf(node))).values()].filter(
    ({ length }) => length > 1,
  );
  return new Map(
    groups.flatMap((group) => {
      const [first, ...others] = group.sort(
        (left, right) => left.site.depth - right.site.depth || compareText(left.id, right.id),
      );
      return others.map((node) => [node, first ?? node] as const);
    }),
  );
}
