import type { SchemaDocument } from '../schema/documents/schema-document.ts';
import type { SchemaNode } from '../schema/graph/node.ts';
import { findTarget } from '../schema/references/resolve.ts';
import type { Dereference, Part } from '../source/openapi/description.ts';
import { member } from '../support/json.ts';
import { valueAt } from '../support/pointer.ts';
import type { Problem } from '../support/problem.ts';

/** Follows the references between the parts of a description that are no schemas. */
export interface PartReader {
  readonly dereference: Dereference;
  readonly nodeAt: (schema: Part) => SchemaNode | undefined;
  /** The faults that it has met so far. */
  readonly problems: Problem[];
}

export function partReaderOf(document: SchemaDocument): PartReader {
  const problems: Problem[] = [];
  const owners = new Map([[document.source, document]]);
  const dereference = (start: Part, matters: boolean): Part => {
    const seen = new Set<unknown>();
    let part = start;
    for (let text = member(part.value, '$ref'); typeof text === 'string'; text = member(part.value, '$ref')) {
      const from = owners.get(part.document);
      if (!from || seen.has(part.value)) break;
      seen.add(part.value);
      const found = findTarget(text, from.source.url, from, { document: from, pointer: `${part.pointer}/$ref` });
      if (matters && 'problem' in found && found.problem) problems.push(found.problem);
      if (matters)
        problems.push(
          ...('message' in found ? [found] : found.document === document ? [] : found.document.source.problems),
        );
      if ('message' in found) break;
      const { source } = found.document;
      owners.set(source, found.document);
      part = { document: source, pointer: found.pointer, value: valueAt(source.value, found.pointer) };
    }
    return part;
  };
  return { dereference, nodeAt: (schema) => owners.get(schema.document)?.enter(schema.pointer), problems };
}
