import type {
  Content,
  Credential,
  Location,
  Operation,
  Parameter,
  RequestBody,
  Response,
  SchemaUse,
} from '../../api/operation.ts';
import { bodyUsesOf } from '../../api/operation.ts';
import type { Writing } from '../../api/views.ts';
import { asWritten, writingOf } from '../../api/views.ts';
import { kindsOf } from '../../checks/analysis/inferred-constraints.ts';
import { inlinePlan } from '../../checks/analysis/validity.ts';
import { subschema } from '../../checks/subschema.ts';
import type { Kinds } from '../../ir/kinds.ts';
import { ANY, ARRAY, OBJECT } from '../../ir/kinds.ts';
import { typeOf } from '../../model/types/value-type.ts';
import { strictOf } from '../../schema/graph/discriminator.ts';
import { unwrap } from '../../schema/graph/edges.ts';
import { SchemaNode } from '../../schema/graph/node.ts';
import { isUnreadable } from '../../schema/references/reference-audit.ts';
import { compareText, groupBy } from '../../support/collections.ts';
import type { Json } from '../../support/json.ts';
import { stringify } from '../../support/json.ts';
import { parseFact } from '../../values/locked/locked-schema.ts';
import type { LockSection } from '../lock-format.ts';
import {
  CLASS_PLACE,
  encodeStep,
  internalSection,
  operationName,
  partPlace,
  REQUEST,
  UNNAMED,
} from '../lock-format.ts';
import { recording } from './fields.ts';
import { Recorder } from './recorder.ts';
import { typeText } from './type-text.ts';

type PathOf = (node: SchemaNode) => string | undefined;

/** The references in a parameter's schema are absolute, and a lock file must be the same on every machine. */
function withoutFolders(schema: Json): Json {
  return parseFact(stringify(schema).replace(/"file:[^"#]*\//g, '"'));
}

/** The lines of one operation, as `wire/locked-operation.ts` reads them. */
class OperationLines {
  readonly recorder: Recorder;
  readonly pathOf: PathOf;

  constructor(pathOf: PathOf) {
    this.pathOf = pathOf;
    this.recorder = new Recorder(
      (id) => (id instanceof SchemaNode ? pathOf(id) : undefined) ?? UNNAMED,
      ({ node }) => pathOf(node) !== undefined,
      (node) => !inlinePlan(subschema(node)),
    );
  }

  add(fact: string, value: Json | undefined): void {
    this.recorder.add(CLASS_PLACE, fact, value);
  }

  /** Records the schema of a part, and gives the kinds of its values. */
  addSchema(place: string, node: SchemaNode | undefined): Kinds {
    // No class may have led here, so nothing has checked the schema. One with a fault is compared as text.
    const isSound = node && (this.pathOf(node) !== undefined || !isUnreadable(node));
    if (isSound) this.recorder.addUse(this.pathOf(node) ? { node, isReferenced: true } : subschema(node), `#${place}`);
    else this.recorder.add(`#${place}`, node ? 'unreadable' : 'schema', node ? withoutFolders(node.site.value) : true);
    return isSound ? kindsOf(node) : ANY;
  }
}

function writtenNode(use: SchemaUse | undefined, writing: Writing): SchemaNode | undefined {
  const node = use?.node();
  return node && asWritten(node, writing);
}

interface Message {
  readonly lines: OperationLines;
  /** `request`, or a status. */
  readonly role: string;
  readonly isFromServer: boolean;
}

const recordParameter = recording<Parameter, Message & { readonly place: string; readonly location: Location }>({
  name: 'It is in the place.',
  style: 'It is recorded with the schema, where it can matter.',
  isRequired: ({ isRequired }, { lines, place, location }) =>
    isRequired && location !== 'path' && lines.recorder.add(place, 'required', true),
  node({ node, style }, { lines, place, isFromServer }) {
    const given = writtenNode({ node }, { isFromServer });
    // The other side checks what `tolerant` does not.
    const kinds = lines.addSchema(place, given && !isFromServer ? strictOf(given) : given);
    if (
      (kinds !== ANY && kinds & (ARRAY | OBJECT)) ||
      style.prefix ||
      style.as === 'json' ||
      style.whole ||
      style.allowsEmpty
    )
      lines.recorder.add(place, 'style', { ...style });
  },
});

const recordContent = recording<Content, Message>({
  mediaType: 'It is in the place.',
  body: ({ body, mediaType }, { lines, role, isFromServer }) =>
    lines.addSchema(partPlace(role, 'body', mediaType), writtenNode(body, writingOf({ mediaType }, isFromServer))),
  item: ({ item, mediaType }, { lines, role, isFromServer }) =>
    item && lines.addSchema(partPlace(role, 'item', mediaType), writtenNode(item, { isFromServer })),
  fields: 'They are read from `encoding`.',
  encoding: ({ encoding, mediaType }, { lines, role }) =>
    lines.recorder.add(partPlace(role, 'body', mediaType), 'encoding', encoding),
});

const recordResponse = recording<Response, Message>({
  status: ({ status, contents }, { lines }) => contents.length === 0 && lines.add('status', status),
  contents({ contents }, message) {
    for (const content of contents) recordContent(content, message);
  },
  headers({ headers }, message) {
    for (const header of headers?.parameters ?? [])
      recordParameter(header, {
        ...message,
        location: 'header',
        place: partPlace(message.role, 'header', header.name),
      });
  },
});

const recordRequestBody = recording<RequestBody, Message>({
  isRequired: ({ isRequired }, { lines }) => isRequired && lines.add('needsBody', true),
  contents({ contents }, message) {
    for (const content of contents) recordContent(content, message);
  },
});

/** The classes that an operation takes and gives, for the code that calls it. */
function recordModels(operation: Operation, lines: OperationLines): void {
  const { pathOf } = lines;
  for (const { body, content, response, operation: owner, isFromServer } of bodyUsesOf(operation)) {
    const node = writtenNode(body, writingOf(content, isFromServer));
    const role = owner === operation ? (response?.status ?? 'request') : 'callback';
    if (node)
      lines.add(
        `${isFromServer ? 'sends' : 'takes'}:${encodeStep(role)}`,
        pathOf(node) ?? pathOf(unwrap(node)) ?? typeText(typeOf(node), (each) => pathOf(each) ?? 'mixed'),
      );
  }
  for (const { location, node } of operation.parameters) {
    const group = writtenNode({ node }, { isFromServer: operation.isReversed });
    lines.add(`model:${location}`, group && pathOf(group));
  }
}

const recordOperation = recording<Operation, OperationLines>({
  method: 'It is in the name of the section.',
  path: 'It is in the name of the section.',
  id: 'It shows only in the names of classes.',
  name: 'It shows only in the names of classes.',
  tags: 'They only show in which operations are selected.',
  place: 'It only places diagnostics.',
  notes: 'They show only in the class of the operation.',
  server: 'Its path is among `basePaths`, and the class of the operation records the rest.',
  formMediaTypes({ formMediaTypes }, lines) {
    for (const type of formMediaTypes) lines.add('form', type);
  },
  callbacks: 'Each has a section of its own.',
  isReversed: ({ isReversed }, lines) => isReversed && lines.add('reversed', true),
  basePaths({ basePaths }, lines) {
    for (const path of basePaths.join() === '' ? [] : basePaths) lines.add('base', path);
  },
  parameters({ parameters, isReversed: isFromServer }, lines) {
    for (const { location, parameters: own } of parameters)
      for (const parameter of own) {
        const place = partPlace(REQUEST, location, parameter.name);
        recordParameter(parameter, { lines, role: REQUEST, isFromServer, location, place });
      }
  },
  requestBody: ({ requestBody, isReversed }, lines) =>
    requestBody && recordRequestBody(requestBody, { lines, role: REQUEST, isFromServer: isReversed }),
  responses({ responses, isReversed }, lines) {
    for (const response of responses)
      recordResponse(response, { lines, role: response.status, isFromServer: !isReversed });
  },
  security({ security }, lines) {
    for (const credentials of security) lines.add('needs', credentials.flatMap(credentialTexts).sort());
  },
});

/** One text for the credential, and one for each of its scopes. The name of a scheme counts only if nothing else is known. */
function credentialTexts({ scheme, carrier, scopes }: Credential): string[] {
  const text = carrier ? `${carrier.in} ${'name' in carrier ? carrier.name : carrier.scheme}` : `scheme ${scheme}`;
  return [carrier?.in === 'header' ? text.toLowerCase() : text, ...scopes.map((scope) => `scope ${scope}`)];
}

function labelled(operation: Operation, path = operation.path): [string, Operation][] {
  // A callback's own path starts with the name of its operation, which may change.
  const pathOf = (callback: Operation): string =>
    `${callback.path.slice(operation.name.length + 1)} of ${operation.method} ${path}`;
  return [
    [`${operation.method} ${path}`, operation],
    ...operation.callbacks.flatMap((callback) => labelled(callback, pathOf(callback))),
  ];
}

/** A section for each operation and each callback, whichever classes they have. */
export function operationSections(operations: readonly Operation[], pathOf: PathOf): LockSection[] {
  const byLabel = groupBy(
    operations.flatMap((operation) => labelled(operation)),
    ([label]) => label,
  );
  return [...byLabel.values()]
    .flatMap((namesakes) =>
      namesakes.map(([label, operation], index) => {
        const lines = new OperationLines(pathOf);
        recordModels(operation, lines);
        recordOperation(operation, lines);
        return internalSection(operationName(label, index), lines.recorder.sortedBody);
      }),
    )
    .sort((left, right) => compareText(left.name, right.name));
}
