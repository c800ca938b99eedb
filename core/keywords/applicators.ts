import type { Draft } from '../config/types.ts';
import type { Pattern } from '../ir/pattern.ts';
import type { SchemaNode } from '../schema/graph/node.ts';

/** A keyword that holds schemas. Its rules need the other schemas, so they are planned in `checks/keywords/`. */
export interface Applicator {
  /** `patterns` is a map whose keys are patterns. */
  readonly holds: 'one' | 'list' | 'map' | 'patterns';
  /** Its schemas are about the same value, or about members, keys or items. */
  readonly appliesTo: 'value' | 'parts';
  /** What it looks at by itself, apart from its schemas. `keys` is only the members that it names. */
  readonly reads: 'nothing' | 'keys' | 'members' | 'items';
  readonly since?: Draft;
}

export const APPLICATORS = {
  allOf: { holds: 'list', appliesTo: 'value', reads: 'nothing' },
  anyOf: { holds: 'list', appliesTo: 'value', reads: 'nothing' },
  oneOf: { holds: 'list', appliesTo: 'value', reads: 'nothing' },
  not: { holds: 'one', appliesTo: 'value', reads: 'nothing' },
  if: { holds: 'one', appliesTo: 'value', reads: 'nothing', since: '7' },
  then: { holds: 'one', appliesTo: 'value', reads: 'nothing', since: '7' },
  else: { holds: 'one', appliesTo: 'value', reads: 'nothing', since: '7' },
  dependentSchemas: { holds: 'map', appliesTo: 'value', reads: 'keys', since: '2019-09' },
  properties: { holds: 'map', appliesTo: 'parts', reads: 'keys' },
  patternProperties: { holds: 'patterns', appliesTo: 'parts', reads: 'members' },
  additionalProperties: { holds: 'one', appliesTo: 'parts', reads: 'members' },
  unevaluatedProperties: { holds: 'one', appliesTo: 'parts', reads: 'members', since: '2019-09' },
  propertyNames: { holds: 'one', appliesTo: 'parts', reads: 'members', since: '6' },
  prefixItems: { holds: 'list', appliesTo: 'parts', reads: 'items', since: '2020-12' },
  items: { holds: 'one', appliesTo: 'parts', reads: 'items' },
  unevaluatedItems: { holds: 'one', appliesTo: 'parts', reads: 'items', since: '2019-09' },
  contains: { holds: 'one', appliesTo: 'parts', reads: 'items', since: '6' },
} as const satisfies Record<string, Applicator>;

export type ApplicatorName = keyof typeof APPLICATORS;

export interface PatternSchema {
  readonly pattern: Pattern;
  readonly schema: SchemaNode;
}

interface Holdings {
  one: SchemaNode;
  list: readonly SchemaNode[];
  map: ReadonlyMap<string, SchemaNode>;
  patterns: readonly PatternSchema[];
}

export type ApplicatorConstraints = {
  readonly [Name in ApplicatorName]?: Holdings[(typeof APPLICATORS)[Name]['holds']];
};

const NAMES: ReadonlySet<string> = new Set(Object.keys(APPLICATORS));

export function isApplicator(name: string): name is ApplicatorName {
  return NAMES.has(name);
}

/** Most schemas hold none, which is quicker to see from their few keywords than by asking for each applicator. */
export function holdsSchemas(keywords: ApplicatorConstraints): boolean {
  for (const name in keywords) if (NAMES.has(name)) return true;
  return false;
}

export function applicatorsWhere(holds: (applicator: Applicator) => boolean): ApplicatorName[] {
  return (Object.keys(APPLICATORS) as ApplicatorName[]).filter((name) => holds(APPLICATORS[name]));
}

/** Calls `visit` for each schema under the keyword, with its index or key if it has one. */
export function forEachSubschema(
  keywords: ApplicatorConstraints,
  name: ApplicatorName,
  visit: (schema: SchemaNode, key?: string | number) => void,
): void {
  const held = keywords[name];
  if (held === undefined) return;
  if (!(Symbol.iterator in held)) visit(held);
  else
    for (const [key, entry] of held.entries())
      'pattern' in entry ? visit(entry.schema, entry.pattern.key) : visit(entry, key);
}
