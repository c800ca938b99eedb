import { unionOf } from '../../ir/kinds.ts';
import { APPLICATORS, isApplicator } from '../../keywords/applicators.ts';
import { flatMapped, reachable, unique } from '../../support/collections.ts';
import { memoized } from '../../support/memo.ts';
import type { Keywords } from '../keywords/keywords.ts';
import { linksOf } from '../references/links.ts';
import type { SchemaNode } from './node.ts';

/** Bits: a schema has or reaches a property with this annotation. */
export type Directions = number;
export const READ_ONLY: Directions = 1;
export const WRITE_ONLY: Directions = 2;

/** As `conjunctsOf`, without asking for the keywords that are being worked out. */
function undirectedParts(start: SchemaNode): SchemaNode[] {
  return reachable([start], (node) => [...linksOf(node).targets, ...(node.undirected.allOf ?? [])]);
}

/** The properties that a schema itself declares as one-way. A parameter is sent, whatever the schema that it shares says. */
const oneWayProperties = memoized((node: SchemaNode): [string, Directions][] =>
  flatMapped(
    [...((!node.document.parameterGroups && node.undirected.properties) || [])],
    ([key, schema]): [string, Directions][] => {
      const parts = (schema.undirected.references ?? schema.undirected.allOf) ? undirectedParts(schema) : [schema];
      const marks = unionOf(
        parts.map(
          ({ undirected: { readOnly, writeOnly } }) => (readOnly ? READ_ONLY : 0) | (writeOnly ? WRITE_ONLY : 0),
        ),
      );
      return marks === 0 ? [] : [[key, marks]];
    },
  ),
);

/** The schema, and those around it that are about the same value: one part may require what another declares. */
export function withOuterSchemas(node: SchemaNode): SchemaNode[] {
  const { keyword, parent } = node.site;
  const isInPlace = isApplicator(keyword) && APPLICATORS[keyword].appliesTo === 'value';
  const outer = isInPlace && parent ? node.document.nodeAt(parent.pointer, node.scope) : undefined;
  return outer ? [node, ...withOuterSchemas(outer)] : [node];
}

/** The keywords without the properties that travel only the other way. These stay declared, so that a closed object takes them. */
export const directedKeywords = memoized((node: SchemaNode): Keywords => {
  const keywords = node.undirected;
  const unwanted = node.scope.view.isRequest ? READ_ONLY : WRITE_ONLY;
  const oneWay = withOuterSchemas(node).flatMap(undirectedParts).flatMap(oneWayProperties);
  const omitted = unique(oneWay.flatMap(([key, marks]) => (marks === unwanted ? key : [])));
  if (omitted.length === 0) return keywords;
  const { properties, required } = keywords;
  const ignored = (key: string, schema: SchemaNode): SchemaNode =>
    omitted.includes(key) ? schema.implied('omitted', {}) : schema;
  return {
    ...keywords,
    omitted,
    ...(properties && { properties: new Map([...properties].map(([key, schema]) => [key, ignored(key, schema)])) }),
    ...(required && { required: required.filter((key) => !omitted.includes(key)) }),
  };
});

export function ownDirections(node: SchemaNode): Directions {
  return node.undirected.properties && node.site.resource.dialect.api
    ? unionOf(oneWayProperties(node).map(([, marks]) => marks))
    : 0;
}
