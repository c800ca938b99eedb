import type { Options } from '../config/types.ts';
import { OBJECT } from '../ir/kinds.ts';
import type { SchemaDocument } from '../schema/documents/schema-document.ts';
import type { SchemaNode } from '../schema/graph/node.ts';
import { isRule, READERS } from '../schema/keywords/keyword-readers.ts';
import { constraintNames } from '../schema/keywords/keywords.ts';
import { otherFormatOf } from '../source/formats/other-formats.ts';
import { isAsyncApi } from '../source/openapi/asyncapi.ts';
import { groupBy, unique, uniqueBy } from '../support/collections.ts';
import { entriesOf, isObject, member } from '../support/json.ts';
import { memoized } from '../support/memo.ts';
import { appendPointer } from '../support/pointer.ts';
import type { Problem } from '../support/problem.ts';
import type { NamedSchema } from './asyncapi/outline.ts';
import { asyncApiOf } from './asyncapi/outline.ts';
import { apiOf } from './openapi/outline.ts';
import type { Api, Content, Location, ParameterGroup } from './operation.ts';
import { bodyUsesOf } from './operation.ts';
import type { Writing } from './views.ts';
import { withCallbacks, writingOf } from './views.ts';

/** A schema that a source offers. */
export interface Root {
  readonly node: SchemaNode;
  readonly role: 'document' | 'component' | 'definition' | 'message' | 'body' | 'parameters';
  /**
   * Earlier releases had no root for it. Its classes also keep the names that they had there, and its faults are no errors.
   * One that is `nested` is there for the targets that use this one, and has no short name.
   */
  readonly added?: 'short' | 'nested';
  /** For a part of an operation. */
  readonly writing?: Writing;
  /** For a body: the media types that it stands under. */
  readonly contents?: readonly Content[];
  /** Only the class of an operation asks for it. */
  readonly isForOperation?: boolean;
  /** As `Body.isIndirect`. */
  readonly isIndirect?: boolean;
  /** The key of a component or a definition, or the words for a body. */
  readonly name: string | undefined;
}

export interface Roots {
  readonly roots: readonly Root[];
  readonly problems: readonly Problem[];
}

function noSchema(document: SchemaDocument, message: string): Problem {
  return {
    category: 'advice',
    message,
    at: { document, pointer: '' },
    hint: 'Leave it out with the option "exclude".',
  };
}

/** Whether a file has keys, none of which shows it to be a schema, and some of which no schema would have. */
function looksLikeData({ site: { value }, keywords }: SchemaNode): boolean {
  const keys = entriesOf(value).map(([key]) => key);
  const isStructural = (key: string): boolean => key === 'definitions' || key === '$defs' || isRule(key);
  return (
    !String(member(value, '$schema')).includes('json-schema.org/') &&
    constraintNames(keywords).length === 0 &&
    !keys.some(isStructural) &&
    keys.some((key) => !READERS.has(key) && !/^(\$|x-|id$)/.test(key))
  );
}

function doubtsAbout(root: SchemaNode): Problem[] {
  const { document, site } = root;
  if (member(site.value, 'info') && (member(site.value, 'paths') ?? member(site.value, 'components'))) {
    const message = 'This looks like an OpenAPI description, but it has no version, so it is read as a JSON Schema.';
    return [{ category: 'suspicious', message, at: root, hint: 'Add a line such as "openapi: 3.1.0".' }];
  }
  return looksLikeData(root)
    ? [noSchema(document, 'This file has no schema keyword, so its class accepts everything.')]
    : [];
}

function bodyRoots({ chosen, bodies }: Api): Root[] {
  const uses = groupBy(chosen.flatMap(bodyUsesOf), ({ body }) => body);
  return bodies.flatMap((body): Root[] => {
    const { name, isIndirect } = body;
    const node = body.node();
    if (!node) return [];
    const contents = (uses.get(body) ?? []).map(({ content }) => content);
    const writings = uses.get(body)?.map(({ content, isFromServer }) => writingOf(content, isFromServer)) ?? [
      { isFromServer: !/Request(Body)?$/i.test(name) },
    ];
    const rank = ({ isFromServer, isPatch }: Writing): number => (isFromServer ? 0 : isPatch ? 2 : 1);
    return uniqueBy(writings, rank)
      .sort((left, right) => rank(left) - rank(right))
      .map((writing) => ({ node, role: 'body', name, writing, contents, isIndirect }));
  });
}

const SUFFIXES: Readonly<Record<Location, string>> = {
  query: 'Query',
  querystring: 'Query',
  path: 'Path',
  header: 'Headers',
  cookie: 'Cookies',
  formData: 'Request',
};

function groupRoot(group: ParameterGroup | undefined, name: string, isFromServer: boolean): Root[] {
  const node = group?.node();
  return group && node
    ? [{ node, role: 'parameters', name: `${name} ${SUFFIXES[group.location]}`, writing: { isFromServer } }]
    : [];
}

function parameterRoots({ chosen }: Api, { parameters: wanted }: Options): Root[] {
  const locations = unique<Location>([
    ...wanted,
    'formData',
    ...(wanted.includes('query') ? ['querystring' as const] : []),
  ]);
  return chosen.flatMap(({ name, parameters, isReversed }) =>
    (isReversed ? [] : locations).flatMap((location) =>
      groupRoot(
        parameters.find((group) => group.location === location),
        name,
        false,
      ),
    ),
  );
}

/** The class of an operation checks all its parameters, and the headers of its responses, by their models. */
function operationRoots({ chosen }: Api, { operations }: Options): Root[] {
  return (operations ? chosen.flatMap(withCallbacks) : [])
    .flatMap(({ name, parameters, responses, isReversed }) => [
      ...parameters.flatMap((group) => groupRoot(group, name, isReversed)),
      ...responses.flatMap(({ status, headers }) => groupRoot(headers, `${name} Response ${status}`, !isReversed)),
    ])
    .map((root) => ({ ...root, isForOperation: true }));
}

/** A file of nothing but definitions offers each. In any other they serve the file, and the targets that use this one. */
function definitionRoots(root: SchemaNode): Root[] {
  const { document, site, keywords } = root;
  const isCollection = constraintNames(keywords).every((name) => name === 'type' && keywords.type === OBJECT);
  if (!isCollection && document.graph.target.sharing.users.length === 0) return [];
  return ['$defs', 'definitions'].flatMap((keyword) =>
    entriesOf(member(site.value, keyword)).flatMap(([name, schema]): Root | [] => {
      const node = isObject(schema) ? document.enter(appendPointer('', keyword, name)) : undefined;
      return node ? { node, role: 'definition', name, added: isCollection ? 'short' : 'nested' } : [];
    }),
  );
}

function asyncApiRoots(document: SchemaDocument): Roots {
  const { components, messages, problems } = asyncApiOf(document);
  const as =
    (role: Root['role']) =>
    (schema: NamedSchema): Root => ({ ...schema, role, added: 'short' });
  const roots = [...components.map(as('component')), ...messages.map(as('message'))];
  const isUnexplained = roots.length + problems.length === 0;
  const message = 'This description has no component schema and no message with a schema, so it gives no model.';
  return { roots, problems: isUnexplained ? [noSchema(document, message)] : problems };
}

function fileRoots(document: SchemaDocument): Roots {
  const { value } = document.source;
  if (isAsyncApi(value)) return asyncApiRoots(document);
  const otherFormat = otherFormatOf(value);
  const isPartOfApi = document.graph.apiVersionAround(document.url) !== undefined;
  if (otherFormat) return { roots: [], problems: isPartOfApi ? [] : [noSchema(document, otherFormat)] };
  // A file that a description is split into is no schema by itself, unless it says so.
  const isSchema = !isPartOfApi || (member(value, '$schema') ?? member(value, '$id')) !== undefined;
  const node = isSchema ? document.enter('') : undefined;
  if (!node) return { roots: [], problems: [] };
  const own: Root = { node, role: 'document', name: undefined, ...(isPartOfApi && { added: 'short' }) };
  return { roots: [own, ...definitionRoots(node)], problems: isPartOfApi ? [] : doubtsAbout(node) };
}

export const rootsOf = memoized((document: SchemaDocument): Roots => {
  const { api, graph } = document;
  const problems: Problem[] = [...document.problems];
  if (!api) {
    const found = fileRoots(document);
    return { roots: found.roots, problems: [...problems, ...found.problems] };
  }
  const components = [...document.components].flatMap(([name, pointer]): Root | [] => {
    const node = document.enter(pointer);
    return node ? { node, role: 'component', name } : [];
  });
  const operations = apiOf(document);
  const bodies = [
    ...bodyRoots(operations),
    ...parameterRoots(operations, graph.options),
    ...operationRoots(operations, graph.options),
  ];
  problems.push(...operations.problems);
  if (components.length + bodies.length === 0 && !graph.options.select && !graph.options.operations) {
    const message = 'This description has no component schema and no inline body, so it gives no model.';
    problems.push({ category: 'suspicious', message, at: { document, pointer: '' } });
  }
  return { roots: [...components, ...bodies], problems };
});
