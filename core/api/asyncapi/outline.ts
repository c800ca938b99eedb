import type { SchemaDocument } from '../../schema/documents/schema-document.ts';
import { conjunction } from '../../schema/graph/conjunction.ts';
import type { SchemaNode } from '../../schema/graph/node.ts';
import { isJsonSchemaFormat, statesFormat } from '../../source/openapi/asyncapi.ts';
import type { Part } from '../../source/openapi/description.ts';
import { child, items, members } from '../../source/openapi/description.ts';
import { isDefined, unique, uniqueBy } from '../../support/collections.ts';
import type { Json } from '../../support/json.ts';
import { entriesOf, member } from '../../support/json.ts';
import { memoized } from '../../support/memo.ts';
import type { Problem } from '../../support/problem.ts';
import type { Content, Operation } from '../operation.ts';
import { partReaderOf } from '../parts.ts';
import type { Message, Transfer } from './messages.ts';
import { readMessages } from './messages.ts';

export interface NamedSchema {
  readonly name: string;
  readonly node: SchemaNode;
}

interface AsyncOutline {
  readonly components: readonly NamedSchema[];
  /** The payloads and the headers that are more than a component of the same name. */
  readonly messages: readonly NamedSchema[];
  /** One for each way that a message travels. It has the message as its request, so that the report knows who writes that. */
  readonly operations: readonly Operation[];
  readonly problems: readonly Problem[];
}

/** A schema, or what stands there in another format. */
type Stated = { readonly node: SchemaNode | undefined; readonly part: Part; readonly written: Json | undefined };

function asOperation({ message, address, isSent }: Transfer, contents: readonly Content[]): Operation {
  return {
    method: isSent ? 'SEND' : 'RECEIVE',
    path: `${address}#${message.name}`,
    id: undefined,
    tags: [],
    name: message.name,
    isReversed: isSent,
    basePaths: [],
    server: { url: '', variables: {} },
    place: message.part,
    notes: {},
    parameters: [],
    requestBody: { isRequired: true, contents },
    formMediaTypes: [],
    responses: [],
    security: [],
    callbacks: [],
  };
}

function asContent(mediaType: string, { node, written }: Stated): Content {
  const body = node && { name: '', isIndirect: false, node: () => node };
  return { mediaType, body, item: undefined, encoding: written, fields: new Map() };
}

const plain = (name: string): string => name.replace(/[^\p{L}\p{N}]/gu, '').toLowerCase();

export const asyncApiOf = memoized((document: SchemaDocument): AsyncOutline => {
  const { dereference, nodeAt, problems } = partReaderOf(document);
  document.lifetime.track();
  const root: Part = { document: document.source, pointer: '', value: document.source.value };

  const schemaAt = (given: Part, outerFormat?: Json): Stated => {
    const target = isJsonSchemaFormat(outerFormat) ? dereference(given, false) : given;
    const format = statesFormat(target.value) ? member(target.value, 'schemaFormat') : outerFormat;
    const part = statesFormat(given.value) ? child(given, 'schema') : given;
    if (isJsonSchemaFormat(format)) return { node: nodeAt(part), part, written: undefined };
    const message = `A schema in the format ${JSON.stringify(format)} is not supported, so this gives no model.`;
    problems.push({ category: 'advice', message, at: target });
    return { node: undefined, part, written: target.value };
  };

  const components = members(child(child(root, 'components'), 'schemas')).flatMap(([name, part]) => {
    const { node } = schemaAt(part);
    return node ? { name, node } : [];
  });
  const componentNames = new Set(components.map(({ name }) => plain(name)));

  const schemasOf = ({ part, name }: Message): { named: NamedSchema[]; contents: Content[] } => {
    const traits = items(child(part, 'traits')).map((trait) => dereference(trait, true));
    const stating = (key: string): Part | undefined =>
      [part, ...traits.toReversed()].map((each) => child(each, key)).find(({ value }) => value !== undefined);
    const written = stating('payload');
    const payload = written && schemaAt(written, stating('schemaFormat')?.value);
    const allHeaders = [...traits, part]
      .map((each) => child(each, 'headers'))
      .filter(({ value }) => value !== undefined)
      .map((each) => schemaAt(each));
    const lastHeaders = allHeaders.at(-1);
    const headers = lastHeaders && { ...lastHeaders, node: conjunction(allHeaders.flatMap(({ node }) => node ?? [])) };
    const named = (stated: Stated | undefined, wish: string, otherwise: string): NamedSchema | undefined => {
      const [[key, reference] = [], ...rest] = entriesOf(stated?.part.value);
      const isComponent =
        key === '$ref' &&
        rest.length === 0 &&
        plain(String(reference).replace(/^#\/components\/schemas\//, '')) === plain(wish);
      return stated?.node && !isComponent
        ? { node: stated.node, name: componentNames.has(plain(wish)) ? otherwise : wish }
        : undefined;
    };
    return {
      named: [
        named(payload, name, `${name} Message`),
        named(headers, `${name} Headers`, `${name} Message Headers`),
      ].filter(isDefined),
      contents: [
        payload &&
          asContent(
            String(stating('contentType')?.value ?? member(root.value, 'defaultContentType') ?? 'application/json'),
            payload,
          ),
        headers && asContent('headers', headers),
      ].filter(isDefined),
    };
  };

  const { messages, transfers } = readMessages(root, dereference);
  const schemas = new Map(messages.map((message) => [message, schemasOf(message)]));
  const operations = transfers.map((transfer) => asOperation(transfer, schemas.get(transfer.message)?.contents ?? []));
  return {
    components,
    messages: [...schemas.values()].flatMap(({ named }) => named),
    operations: uniqueBy(operations, ({ method, path }) => `${method} ${path}`),
    problems: unique(problems),
  };
});
