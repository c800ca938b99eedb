import { NONE } from '../ir/kinds.ts';
import type { Pattern } from '../ir/pattern.ts';
import { conjunctsOf } from '../schema/graph/edges.ts';
import type { SchemaNode } from '../schema/graph/node.ts';
import type { Keywords } from '../schema/keywords/keywords.ts';
import { uniqueBy } from '../support/collections.ts';
import { member } from '../support/json.ts';
import type { Property } from './properties.ts';
import { mapShapeOf } from './types/maps.ts';
import type { ValueType } from './types/value-type.ts';
import { typeOf, typeOfMembers } from './types/value-type.ts';

export interface PatternGroup {
  readonly pattern: Pattern;
  /** What a caller may call it: its text, and the `key` that its schema gives itself. */
  readonly names: readonly string[];
}

/** The members of a model that are no declared property. */
export interface UndeclaredMembers {
  readonly type: ValueType;
  /** The type of those that no pattern matches, if the schema speaks of them and allows them. */
  readonly additional: ValueType | undefined;
  readonly patterns: readonly PatternGroup[];
  /** The schema speaks of some, and allows some. Otherwise a caller who uses one has probably misspelt a key. */
  readonly areExpected: boolean;
}

function patternGroups(parts: readonly Keywords[]): PatternGroup[] {
  const named = new Set<string>();
  const all = parts.flatMap(({ patternProperties = [] }) => patternProperties);
  return uniqueBy(all, ({ pattern }) => pattern.text).map(({ pattern, schema }) => {
    const alias = member(schema.site.value, 'key');
    const names = typeof alias === 'string' ? [pattern.text, alias] : [pattern.text];
    return { pattern, names: names.filter((name) => !named.has(name) && named.add(name)) };
  });
}

export function undeclaredMembersOf(node: SchemaNode, properties: readonly Property[]): UndeclaredMembers {
  const { cases } = mapShapeOf(node);
  const parts = conjunctsOf(node).map(({ keywords }) => keywords);
  const type = typeOfMembers(cases);
  const rest = typeOf(cases.at(-1)?.schema);
  const patterns = patternGroups(parts);
  const speaksOfRest =
    properties.length === 0 || parts.some((part) => part.additionalProperties ?? part.unevaluatedProperties);
  const hasAdditional = speaksOfRest && rest.kinds !== NONE && type.kinds !== NONE;
  return {
    type,
    additional: hasAdditional ? (type.byCase?.asks === 'key' ? rest : type) : undefined,
    patterns,
    areExpected: type.kinds !== NONE && (speaksOfRest || patterns.length > 0),
  };
}
