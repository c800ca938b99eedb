import type { SchemaNode } from '../schema/graph/node.ts';
import { hasRequestView } from '../schema/graph/view.ts';
import { isMergePatch } from './media-types.ts';
import type { Content, Operation } from './operation.ts';

/** Who writes a part of an operation, and as what. */
export interface Writing {
  /** The owner of the API writes it. */
  readonly isFromServer: boolean;
  /** It is a request with a JSON Merge Patch. */
  readonly isPatch?: boolean;
}

/** A schema of an operation as the side that writes it sees it. */
export function asWritten(node: SchemaNode, { isFromServer, isPatch = false }: Writing): SchemaNode {
  const { options } = node.document.graph;
  if (isFromServer) return node;
  if (isPatch && options.operations) return node.inView({ isRequest: true, isPatch });
  return hasRequestView(options) ? node.inView({ isRequest: true }) : node;
}

export function writingOf({ mediaType }: Pick<Content, 'mediaType'>, isFromServer: boolean): Writing {
  return { isFromServer, isPatch: !isFromServer && isMergePatch(mediaType) };
}

/** The operation and its callbacks, at any depth. */
export function withCallbacks(operation: Operation): Operation[] {
  return [operation, ...operation.callbacks.flatMap(withCallbacks)];
}
