import { apiOf } from '../../api/openapi/outline.ts';
import type { Root } from '../../api/roots.ts';
import { unmatchedEntries } from '../../api/selection.ts';
import { kindsOf } from '../../checks/analysis/inferred-constraints.ts';
import { isListed, narrowingOf } from '../../config/selection.ts';
import type { Selection } from '../../config/types.ts';
import { ARRAY, OBJECT } from '../../ir/kinds.ts';
import type { PlacedRoot } from '../../model/naming/root-models.ts';
import type { SchemaGraph } from '../../schema/graph/graph.ts';
import { DEFAULT_VIEW, hasRequestView } from '../../schema/graph/view.ts';
import { isOpaque } from '../../schema/keywords/opaque.ts';
import { stemOf } from '../../schema/references/uri.ts';
import { groupBy } from '../../support/collections.ts';
import type { Problem } from '../../support/problem.ts';
import type { Survey, TargetFacts } from '../target-facts.ts';
import { withoutFaultyAdditions } from './added-roots.ts';

function isNamedRoot({ role }: Root): boolean {
  return role !== 'body' && role !== 'parameters';
}

function selectedName({ name, node }: Root): string {
  return name ?? stemOf(node.document.url);
}

export function isSelected(root: Root, select: Selection | undefined): boolean {
  return !select || !isNamedRoot(root) || isListed(select, 'schemas', [selectedName(root)]);
}

/**
 * The roots that the target is to have, of those that its sources offer. A component that is not selected is a root all the
 * same once a selected one reaches it, so its class is what it would be without a selection.
 */
export function chooseRoots(
  graph: SchemaGraph,
  facts: TargetFacts,
  offered: readonly PlacedRoot[],
  problems: Problem[],
): Survey<PlacedRoot> {
  const { target } = graph;
  const { select } = target.options;
  const allNamed = offered.filter(isNamedRoot);
  if (select && !problems.some(({ category }) => category === 'fatal')) {
    const operations = graph.descriptions.flatMap((document) => apiOf(document).heads);
    problems.push(...unmatchedEntries(target, operations, allNamed.map(selectedName)));
  }
  const narrowing = narrowingOf(select);
  // An opaque component has no class, though a body that refers to it is still read.
  const isWanted = (root: Root): boolean => !isNamedRoot(root) || !isOpaque(root.node);
  const selected = withoutFaultyAdditions(
    offered.filter((root) => isSelected(root, narrowing)).filter(isWanted),
    target.options.strictness,
    problems,
  );
  // What the targets that use this one send is not known here, so each component gets its class for requests.
  const requests = (target.sharing.users.length > 0 && hasRequestView(graph.options) ? selected : [])
    .filter(isNamedRoot)
    .map((root) => ({ ...root, writing: { isFromServer: false } }));
  const { roots: starts, audit } = facts.survey(graph, [...selected, ...requests]);
  if (!narrowing && !hasRequestView(graph.options)) return { roots: starts, audit };
  const sound = new Set(selected);
  const named = allNamed.filter((root) =>
    isSelected(root, narrowing) ? sound.has(root) : isWanted(root) && root.added !== 'nested',
  );
  const reached = groupBy(
    audit.reached.filter((node) => node.derivation === undefined && !node.scope.view.isStrict),
    ({ site }) => site,
  );
  const views = named.flatMap((root) =>
    (reached.get(root.node.site) ?? [])
      .filter((node) => node.inView(DEFAULT_VIEW) === root.node)
      // A second class for a scalar would only be in the way.
      .filter((node) => node === root.node || audit.cycles.length > 0 || kindsOf(node) & (OBJECT | ARRAY))
      .map((node) => ({ ...root, node })),
  );
  return { roots: [...views, ...starts.filter((root) => !isNamedRoot(root) || root.node.derivation)], audit };
}
