import { type Choice, choicesOf } from '../checks/dispatch/alternatives.ts';
import { OBJECT } from '../ir/kinds.ts';
import type { Predicate } from '../ir/plan.ts';
import { ALWAYS, all } from '../ir/predicates.ts';
import { conjunctsOf } from '../schema/graph/edges.ts';
import type { SchemaNode } from '../schema/graph/node.ts';
import { getOrCreate, isDefined } from '../support/collections.ts';
import { memoized } from '../support/memo.ts';
import { patternMatches } from '../values/patterns.ts';
import { classesIn, hasFiltersIn, typeOf } from './types/value-type.ts';

/** Where an object's schema declares its properties. */
export interface DeclaredProperties {
  /** In the order of the schema, inherited ones first. */
  readonly keys: ReadonlySet<string>;
  /** The schemas that hold for a property whenever it is there. */
  readonly always: ReadonlyMap<string, readonly SchemaNode[]>;
  /** The choices that declare a property in some of their options. */
  readonly sometimes: ReadonlyMap<string, readonly Choice[]>;
}

export const declaredPropertiesOf: (node: SchemaNode) => DeclaredProperties = memoized((node: SchemaNode) => {
  const always = new Map<string, SchemaNode[]>();
  const sometimes = new Map<string, Choice[]>();
  const parts = conjunctsOf(node);
  for (const part of parts) {
    for (const [key, schema] of part.keywords.properties ?? []) getOrCreate(always, key, () => []).push(schema);
  }
  for (const part of parts) {
    for (const choice of choicesOf(part, OBJECT)) {
      // The subtypes of a parent have classes of their own.
      if (choice.by === 'discriminator' && part === node && node.options.unions !== 'merge') continue;
      const keys = new Set(
        choice.options.flatMap(({ schema }) => (schema ? [...declaredPropertiesOf(schema.node).keys] : [])),
      );
      for (const key of keys) getOrCreate(sometimes, key, () => []).push(choice);
    }
  }
  return { keys: new Set([...always.keys(), ...sometimes.keys()]), always, sometimes };
});

/** The schemas that hold for a key through `patternProperties` and `additionalProperties`. */
export function unnamedSchemas(node: SchemaNode, key: string): SchemaNode[] {
  return conjunctsOf(node).flatMap(({ keywords }) => {
    const matched = (keywords.patternProperties ?? []).filter(({ pattern }) => patternMatches(pattern, key));
    if (matched.length > 0 || keywords.properties?.has(key)) return matched.map(({ schema }) => schema);
    return [keywords.additionalProperties].filter(isDefined);
  });
}

/** The schemas that say how a property is read: those that declare it, and any other with a filter for its key. */
export function readingSchemas(node: SchemaNode, key: string): readonly SchemaNode[] {
  const declared = declaredPropertiesOf(node).always.get(key);
  if (!declared) return unnamedSchemas(node, key);
  if (!node.document.graph.facts.hasFilters()) return declared;
  const addsFilter = (schema: SchemaNode): boolean =>
    hasFiltersIn(typeOf(schema)) && classesIn(typeOf(schema)).length === 0;
  // The filters of the last schema run first.
  return [...unnamedSchemas(node, key).filter(addsFilter), ...declared];
}

export interface BranchCase {
  readonly when: Predicate;
  readonly schemas: readonly SchemaNode[];
}

export interface BranchCases {
  readonly cases: readonly BranchCase[];
  /** One of the cases holds for every valid object. */
  readonly isExhaustive: boolean;
}

const MAX_STEPS = 300;
const NO_CASES: BranchCases = { cases: [], isExhaustive: false };

/** What the branches of an object's schema say about a property. */
export function branchCases(start: SchemaNode, key: string): BranchCases {
  if (!declaredPropertiesOf(start).sometimes.has(key)) return NO_CASES;
  let steps = 0;
  const inOption = (node: SchemaNode | undefined, when: Predicate): BranchCases => {
    if (!node || ++steps > MAX_STEPS) return NO_CASES;
    if (declaredPropertiesOf(node).always.has(key))
      return { cases: [{ when, schemas: readingSchemas(node, key) }], isExhaustive: true };
    const inner = inChoices(node, when);
    const schemas = inner.isExhaustive ? [] : unnamedSchemas(node, key);
    return schemas.length > 0 ? { cases: [...inner.cases, { when, schemas }], isExhaustive: true } : inner;
  };
  const inChoices = (node: SchemaNode, outer: Predicate): BranchCases => {
    const results = (declaredPropertiesOf(node).sometimes.get(key) ?? []).map(({ options }): BranchCases => {
      const parts = options.map(({ schema, when }) => inOption(schema?.node, all([outer, when])));
      return {
        cases: parts.flatMap(({ cases }) => cases),
        isExhaustive: parts.every(({ isExhaustive }) => isExhaustive),
      };
    });
    const exhaustive = results.find(({ isExhaustive }) => isExhaustive);
    return exhaustive ?? { cases: results.flatMap(({ cases }) => cases), isExhaustive: false };
  };
  return inChoices(start, ALWAYS);
}
