import type { Language } from '../config/types.ts';
import type { Code, code } from '../emit/syntax/code.ts';
import type { BuiltInFormat } from '../keywords/format.ts';
import type { SchemaNode } from '../schema/graph/node.ts';
import type { CustomRule } from '../schema/keywords/keywords.ts';
import type { Json, JsonNumber } from '../support/json.ts';
import type { Kinds } from './kinds.ts';
import type { Pattern } from './pattern.ts';
import type { Tag } from './tag-sets.ts';

/** A schema that a plan uses. */
export interface Subschema {
  readonly node: SchemaNode;
  /** It is reached through a reference, so other plans may use it too. */
  readonly isReferenced: boolean;
}

export type Measure = 'value' | 'length' | 'bytes' | 'items' | 'properties';
export type Operator = '<' | '<=' | '>' | '>=';

export interface Bound {
  readonly is: 'compare';
  readonly measure: Measure;
  readonly operator: Operator;
  readonly limit: JsonNumber;
}

export interface TagCase {
  readonly tags: readonly Tag[];
  readonly predicate: Predicate;
}

/** What a keyword writes its code with. `Name` is what that language's runtime offers. */
export interface ExpressionTools<Name> {
  readonly code: typeof code;
  /** The value, which is of the kind that the keyword is about. */
  readonly value: Code;
  literal(value: Json): Code;
  runtime(name: Name): Code;
}

export interface Expression {
  readonly is: 'expression';
  /** The answer at generation time, as for a default. */
  holds(value: Json): boolean;
  readonly print: { readonly [Name in Language]: (tools: ExpressionTools<unknown>) => Code };
}

/** A question about a value. One that needs a certain kind of value is asked only where that kind is certain. */
export type Predicate =
  | { readonly is: 'constant'; readonly value: boolean }
  | { readonly is: 'kind'; readonly kinds: Kinds }
  | Bound
  | { readonly is: 'match'; readonly pattern: Pattern }
  | { readonly is: 'format'; readonly name: BuiltInFormat }
  /** The user's own function, as the config names it. */
  | { readonly is: 'call'; readonly callee: string }
  | { readonly is: 'among'; readonly values: readonly Json[] }
  | Expression
  /** A plugin's own PHP. */
  | { readonly is: 'custom'; readonly rule: CustomRule }
  | { readonly is: 'has'; readonly key: string }
  | { readonly is: 'valid'; readonly schema: Subschema }
  | {
      readonly is: 'contains';
      readonly schema: Subschema;
      readonly min: JsonNumber;
      readonly max: JsonNumber | undefined;
    }
  | { readonly is: 'not'; readonly predicate: Predicate }
  | { readonly is: 'all' | 'any' | 'one'; readonly predicates: readonly Predicate[] }
  | { readonly is: 'if'; readonly condition: Predicate; readonly then: Predicate; readonly else: Predicate }
  /** Picks a predicate by the value that an object has under `key`. */
  | { readonly is: 'tagged'; readonly key: string; readonly cases: readonly TagCase[]; readonly otherwise: Predicate }
  /** `predicate` holds for where the value stands: its key or index in a loop, its object where a property is read. */
  | { readonly is: 'place'; readonly predicate: Predicate }
  /** Inside a loop: the answer to one of the rule's `flags`. */
  | { readonly is: 'flag'; readonly index: number };

export type Detail =
  | { readonly value: Json }
  /** A schema whose own violations explain the failure. */
  | { readonly schema: Subschema | undefined }
  | { readonly byTag: ReadonlyMap<string, Subschema> };

export interface Failure {
  /** The method of a runtime's report that records it. */
  readonly method: string;
  readonly details: readonly Detail[];
  /** The schema whose rule is broken, if that is a part of the plan's own. */
  readonly origin?: SchemaNode;
  /** The value gets no further check under this plan, even where all violations are collected. */
  readonly isFinal?: boolean;
}

export interface Assertion {
  readonly do: 'assert';
  readonly predicate: Predicate;
  readonly failure: Failure;
}

export interface Members {
  readonly do: 'members';
  readonly properties: ReadonlyMap<string, Subschema>;
  readonly patterns: readonly { readonly pattern: Pattern; readonly schema: Subschema }[];
  readonly additional: Subschema | undefined;
}

export interface Elements {
  readonly do: 'elements';
  readonly prefix: readonly Subschema[];
  readonly prefixKeyword: string;
  readonly rest: Subschema | undefined;
  readonly restKeyword: string;
}

/** Applies a schema to the members or items that nothing else has evaluated. */
export interface Remainder {
  readonly do: 'remainder';
  readonly keyword: 'unevaluatedProperties' | 'unevaluatedItems' | 'additionalProperties';
  /** Questions about the whole value, answered once and in order. */
  readonly flags: readonly Predicate[];
  readonly isEvaluated: Predicate;
  readonly schema: Subschema;
}

export type Check =
  | Assertion
  | Members
  | Elements
  | Remainder
  | { readonly do: 'apply'; readonly schema: Subschema }
  | { readonly do: 'keys'; readonly schema: Subschema };

/** A step for the values of some kinds. */
export type Rule = Check & { readonly on: Kinds };

/** How to validate a value against one schema. A value of the wrong kind gets no other check. */
export interface CheckPlan {
  readonly kinds: Kinds;
  readonly rules: readonly Rule[];
}
