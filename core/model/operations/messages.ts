import { isRange } from '../../api/media-types.ts';
import type { Location, Operation, ParameterGroup } from '../../api/operation.ts';
import { asWritten } from '../../api/views.ts';
import type { SchemaNode } from '../../schema/graph/node.ts';
import { uniqueBy } from '../../support/collections.ts';
import type { Media } from './media.ts';
import { mediaFor } from './media.ts';

/** The parameters of one location, with the schema of their model. */
export interface Group {
  readonly location: Exclude<Location, 'formData' | 'querystring'>;
  readonly node: SchemaNode;
}

export interface Answer {
  /** A code, a range such as `4XX`, or `default`. */
  readonly status: string;
  readonly isSuccess: boolean;
  readonly headers: SchemaNode | undefined;
  readonly bodies: readonly Media[];
}

/** The request of an operation and its responses, with the models that check them. */
export interface Messages {
  readonly groups: readonly Group[];
  readonly bodies: readonly Media[];
  readonly needsBody: boolean;
  readonly answers: readonly Answer[];
}

function groupNode(group: ParameterGroup | undefined, isFromServer: boolean): SchemaNode | undefined {
  const node = group?.node();
  return node && asWritten(node, { isFromServer });
}

function requestBodies({ requestBody, parameters, formMediaTypes, isReversed }: Operation): Media[] {
  const form = parameters.find(({ location }) => location === 'formData');
  const fields = new Map(form?.parameters.map(({ name, style }) => [name, { style, mediaTypes: [] }]));
  const contents = [
    ...(requestBody?.contents ?? []),
    ...formMediaTypes.map((mediaType) => ({ mediaType, body: form, fields })),
  ];
  return mediaFor(contents, isReversed)
    .filter(({ format }) => format !== 'unread')
    .map((media) =>
      media.format === 'json' && isRange(media.mediaType) ? { ...media, mediaType: 'application/json' } : media,
    );
}

/** A response is read as a stream where a request would be taken apart. */
function asResponse(media: Media): Media {
  return media.format === 'multipart'
    ? { ...media, format: 'bytes', reader: undefined, type: undefined, styles: {}, files: {} }
    : { ...media, files: {} };
}

/** Without a 2xx, the redirects are the successes. Without those too, any 2xx is one, and reads as `default` does. */
function answersOf({ responses, method, isReversed }: Operation): Answer[] {
  const successes = [/^2/, /^3(?!04)/].find((statuses) => responses.some(({ status }) => statuses.test(status)));
  const answers = responses.map(({ status, headers, contents }): Answer => {
    const hasNoBody = method === 'HEAD' || /^(204|205|304)$/.test(status);
    return {
      status: status.replace(/xx$/i, 'XX'),
      isSuccess: successes?.test(status) ?? false,
      headers: groupNode(headers, !isReversed),
      bodies: hasNoBody ? [] : mediaFor(contents, !isReversed).map(asResponse),
    };
  });
  const fallback = answers.find(({ status }) => status === 'default') ?? { headers: undefined, bodies: [] };
  if (successes) return answers;
  const noContent = fallback.bodies.length > 0 ? [{ ...fallback, status: '204', isSuccess: true, bodies: [] }] : [];
  return [...noContent, { ...fallback, status: '2XX', isSuccess: true }, ...answers];
}

export function messagesOf(operation: Operation): Messages {
  const { parameters, requestBody, isReversed } = operation;
  const order = ['path', 'query', 'querystring', 'header', 'cookie'];
  const groups = order.flatMap((wanted): Group | [] => {
    const group = parameters.find(({ location }) => location === wanted);
    const node = groupNode(group, isReversed);
    if (!group || !node || group.location === 'formData') return [];
    return { location: group.location === 'querystring' ? 'query' : group.location, node };
  });
  const bodies = requestBodies(operation);
  const needsForm = parameters.some(
    (group) => group.location === 'formData' && group.parameters.some(({ isRequired }) => isRequired),
  );
  return {
    groups: uniqueBy(groups, ({ location }) => location),
    bodies,
    needsBody: bodies.length > 0 && (needsForm || requestBody?.isRequired === true),
    answers: answersOf(operation),
  };
}
