import { SchemaDocument } from '../../schema/documents/schema-document.ts';
import type { SchemaNode } from '../../schema/graph/node.ts';
import type { Document } from '../../source/formats/document.ts';
import { documentOf } from '../../source/formats/document.ts';
import type { ApiVersion, Part } from '../../source/openapi/description.ts';
import type { Json } from '../../support/json.ts';
import { entriesOf, isList, isObject, setMember, stringify } from '../../support/json.ts';
import type { Memo } from '../../support/memo.ts';
import { appendPointer, parentPointer } from '../../support/pointer.ts';
import type { Place } from '../../support/problem.ts';
import { positionOf } from '../../support/problem.ts';
import type { Location, ParameterGroup } from '../operation.ts';
import type { WrittenParameter } from './parameters.ts';
import { readParameter, schemaPartOf } from './parameters.ts';

/** The copy stands in another document, so its references must not depend on where they stand. */
function withAbsoluteReferences(value: Json, base: string): Json {
  if (isList(value)) return value.map((item) => withAbsoluteReferences(item, base));
  if (!isObject(value)) return value;
  const absolute = (text: string): string => (URL.canParse(text, base) ? new URL(text, base).href : text);
  return Object.fromEntries(
    entriesOf(value).map(([key, part]) => [
      key,
      key === '$ref' && typeof part === 'string' ? absolute(part) : withAbsoluteReferences(part, base),
    ]),
  );
}

/**
 * Parameters have no schema that holds them all, so each group gets an object schema. Those of one operation stand in a
 * document of their own, at pointers such as `/paths/~1boats/get/parameters/query`, which violations and the option `names` use. Its positions
 * lead back to the description.
 */
export class ParameterSchemas {
  private readonly value: Record<string, Json> = {};
  private readonly origins = new Map<string, Place>();
  private readonly groups = new Map<string, ParameterGroup>();
  private readonly apiVersion: ApiVersion;
  private readonly nodeAt: (pointer: string) => SchemaNode | undefined;

  /** `nodeAt` looks into what `toDocument` has given. */
  constructor(version: ApiVersion, nodeAt: ParameterSchemas['nodeAt']) {
    this.apiVersion = version;
    this.nodeAt = nodeAt;
  }

  /** `path` leads to the place of the group's schema. */
  add(
    path: readonly string[],
    operation: Part,
    location: Location,
    parts: readonly WrittenParameter[],
  ): ParameterGroup {
    const pointer = appendPointer('', ...path, location);
    const parameters = parts.map((written) => ({
      ...readParameter(written, location, this.apiVersion),
      node: () => this.nodeAt(appendPointer(pointer, 'properties', written.name)),
    }));
    const properties = parts.map((written) => {
      const { name, part } = written;
      const schema = schemaPartOf(written, this.apiVersion);
      const copy = withAbsoluteReferences(schema.value ?? {}, schema.document.url);
      const notes = entriesOf(part.value).filter(([key]) => key === 'description' || key === 'deprecated');
      this.origins.set(appendPointer(pointer, 'properties', name), schema);
      return [name, isObject(copy) ? { ...copy, ...Object.fromEntries(notes) } : copy];
    });
    const required = parameters.filter(({ isRequired }) => isRequired).map(({ name }) => name);
    let holder = this.value;
    for (const key of path) {
      if (!Object.hasOwn(holder, key)) setMember(holder, key, {});
      holder = holder[key] as Record<string, Json>;
    }
    holder[location] = { type: 'object', properties: Object.fromEntries(properties), required };
    const group = { location, parameters, node: () => this.nodeAt(pointer) };
    this.origins.set(pointer, operation);
    this.groups.set(pointer, group);
    return group;
  }

  /** The same for schemas that give the same document. */
  get version(): string {
    const places = [...this.origins.values()].map(({ document, pointer }) => `${document.label}#${pointer}`);
    const groups = [...this.groups.values()].map(({ parameters }) => parameters);
    return `${stringify(this.value)} ${JSON.stringify([places, groups])}`;
  }

  toDocument({ graph, url, source }: SchemaDocument, lifetime: Memo<unknown>): SchemaDocument {
    const locate: Document['locate'] = (pointer) => {
      let known = pointer;
      while (known !== '' && !this.origins.has(known)) known = parentPointer(known);
      const origin = this.origins.get(known);
      return origin && positionOf({ document: origin.document, pointer: origin.pointer + pointer.slice(known.length) });
    };
    const own = documentOf(this.value, { url: new URL('?parameters', source.url).href, label: source.label });
    return new SchemaDocument(graph, url, { ...own, locate }, lifetime, this.groups);
  }
}
