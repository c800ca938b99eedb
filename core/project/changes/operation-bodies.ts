import { apiOf } from '../../api/openapi/outline.ts';
import { bodyUsesOf } from '../../api/operation.ts';
import type { OperationBodies } from '../../changes/operations.ts';
import { typeText } from '../../changes/type-text.ts';
import { typeOf } from '../../model/types/value-type.ts';
import { unwrap } from '../../schema/graph/edges.ts';
import type { SchemaGraph } from '../../schema/graph/graph.ts';
import type { SchemaNode } from '../../schema/graph/node.ts';

/** The chosen operations of a target's descriptions, with the class of each body. */
export function operationBodiesOf(
  graph: SchemaGraph,
  pathOf: (node: SchemaNode) => string | undefined,
): OperationBodies[] {
  return graph.descriptions
    .flatMap((description) => apiOf(description).chosen)
    .map((operation) => ({
      label: `${operation.method} ${operation.path}`,
      bodies: bodyUsesOf(operation).flatMap(({ body, response, operation: owner, isFromServer }) => {
        const node = graph.options.directions && !isFromServer ? body.node()?.inView({ isRequest: true }) : body.node();
        if (!node) return [];
        return {
          role: owner === operation ? (response?.status ?? 'request') : 'callback',
          isFromServer,
          type: pathOf(node) ?? pathOf(unwrap(node)) ?? typeText(typeOf(node), (each) => pathOf(each) ?? 'mixed'),
        };
      }),
    }));
}
