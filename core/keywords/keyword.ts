import type { Draft, Options } from '../config/types.ts';
import type { Kinds } from '../ir/kinds.ts';
import type { Assertion, Bound, Rule } from '../ir/plan.ts';
import type { Dialect } from '../schema/dialects/dialect.ts';
import type { KeywordsSoFar } from '../schema/keywords/keyword-readers.ts';
import type { KeywordValue } from '../schema/keywords/keyword-values.ts';
import type { Keywords } from '../schema/keywords/keywords.ts';
import type { Json, JsonObject } from '../support/json.ts';
import type { ApplicatorName } from './applicators.ts';

/** What a keyword may look at while it is read. */
export interface ReadingContext {
  readonly schema: JsonObject;
  readonly dialect: Dialect;
  /** What has been read so far. */
  readonly keywords: KeywordsSoFar;
}

export interface SchemaContext {
  readonly keywords: Keywords;
  readonly options: Options;
  readonly dialect: Dialect;
  /** The keywords of all that is about the same value: the schema, its parts and branches, and those that it is a part of. */
  companions(): readonly Keywords[];
  /** Whether its strings are bytes. */
  isBinary(): boolean;
}

/**
 * How the change report judges a keyword. `allows` and `requires` are for lists, in which each entry allows or requires
 * one more thing. A function tells whether the new value accepts all that the old one did, or gives nothing if it cannot tell.
 */
export type Comparison = 'allows' | 'requires' | ((before: Json | undefined, after: Json) => boolean | undefined);

/**
 * How much of a value a keyword looks at. A change to a model is checked on a sample, which keeps the keys of the object but
 * not all that is inside.
 * - `keys`: of an object, only the members that it names.
 * - `size`: how many members or items there are.
 * - `contents`: anything. For a keyword about scalars, this is the one.
 */
export type Reading = 'keys' | 'size' | 'contents';

/** All about a keyword that holds no schema: how it is read, checked, reported and compared. */
export interface ValueKeyword<T> {
  /** The kinds of value that it says anything about. */
  readonly on: Kinds;
  readonly reads: Reading;
  /** With `reads: 'keys'`: those that it names. */
  keys?(value: T): readonly string[];
  /** The first draft that has it. */
  readonly since?: Draft;
  /** The default is `validation`. */
  readonly vocabulary?: 'format';
  /** Its rules follow those of this keyword. By default they come before all that hold a schema. */
  readonly after?: ApplicatorName;
  /** Gives nothing if the keyword asks nothing, or is malformed; `value` reports the latter. */
  read(value: KeywordValue, context: ReadingContext): T | undefined;
  rules(value: T, context: SchemaContext): readonly (Assertion | (Assertion & Rule))[];
  /** Its lines in the lock file, each a name and a value. */
  facts(value: T, context: SchemaContext): readonly (readonly [string, Json])[];
  /** Turns the values of its lines back into what a schema has. By default that is the one value, or the list for a list. */
  fromFacts?(values: readonly Json[]): Json;
  readonly compare: Comparison;
  /** Values that follow it, where the usual small ones and those at its bounds may not. A witness is sought among them. */
  examples?(value: T): readonly Json[];
  /** The bounds that it amounts to, which lets another keyword's bounds prove it. */
  bounds?(value: T): readonly Bound[];
}
