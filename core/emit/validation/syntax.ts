import type { Kinds } from '../../ir/kinds.ts';
import type { Predicate } from '../../ir/plan.ts';
import type { NamePool } from '../../model/naming/words.ts';
import type { SchemaNode } from '../../schema/graph/node.ts';
import type { Filter } from '../../schema/keywords/filters.ts';
import type { Json } from '../../support/json.ts';
import type { FileScope } from '../file-scope.ts';
import type { Code, Piece } from '../syntax/code.ts';
import type { Condition } from '../syntax/expression.ts';
import type { Statement } from '../syntax/tree.ts';
import type { Reporter } from './reporter.ts';

/** The value that a condition is about. */
export interface Subject {
  readonly value: Code;
  readonly known: Kinds;
  /** For the names of constants. */
  readonly label?: string;
  /** An object's members in the form that a loop takes, where a variable holds them. */
  readonly members?: Code | undefined;
  /** The language's compiler knows what `known` says. */
  readonly isTyped?: boolean;
  /** An earlier comparison may have made the compiler take it, or a member, for a literal, and object to another. */
  readonly isPinned?: boolean;
  /** The answers to the flags of a rule. */
  readonly flags?: readonly Condition[] | undefined;
  /** The variables that tell whether it satisfies a schema. */
  readonly verdicts?: ReadonlyMap<SchemaNode, Condition>;
  /** The variables that hold what a lookup of a member has found. */
  readonly lookups?: ReadonlyMap<string, Code>;
  /** Its key or index, or the object that it is a property of. */
  readonly place?: Subject | undefined;
}

type Spelt = Exclude<Predicate['is'], 'constant' | 'not' | 'all' | 'any' | 'if' | 'place' | 'valid' | 'flag'>;

/** How a language asks each kind of predicate that is more than logic. */
export type ConditionSyntax = {
  readonly [Is in Spelt]: (predicate: Predicate & { is: Is }, subject: Subject) => Condition;
};

/** More required keys than this are checked in a loop, where the language has one. */
export const MAX_UNROLLED_KEYS = 6;

/** The filters before the transforming one, or that one and those after it. */
export type FilterPhase = 'prepare' | 'transform';

/** How a language spells the parts of a check function. Which parts it has, and in what order, is decided for all. */
export interface CheckSyntax {
  readonly reporter: Reporter;
  /** The function's parameter, and the variables of its loops. A member's and an item's `place` is its key or index. */
  readonly value: Code;
  readonly member: Subject & { readonly place: Subject };
  readonly item: Subject & { readonly place: Subject };
  /** The key as the loop gives it. */
  readonly key: Code;
  /** Up to this many properties are looked up; for more, one pass over the keys that are present is faster. */
  readonly maxLookups: number;
  /** Whether a function returns at once for the kinds that no rule is about, which saves a level of nesting. */
  readonly returnsEarly: boolean;

  /** The function in the file of the schema's own class. */
  publicCheck(node: SchemaNode): Code;
  /** The function in a parent's file for what its subtypes inherit. */
  inheritedCheck(parent: SchemaNode): Code;
  print(statement: Statement): Code;
  /** `visibility` is that of a helper, or of the one function that other files call. */
  declareCheck(name: Code, body: Code, visibility: 'private' | 'public'): Code;
  /** The body around the checks of a schema. Without any, it has no use for the report. */
  body(node: SchemaNode, checks: Code | undefined, end: Code): Code;
  /** A body that asks `check` only once for each value. */
  cached(check: Code): Code;
  /** Returns the answer of a report's method, or false where there is no report. */
  returnAnswer(call: Code): Code;

  variable(name: string): Code;
  /** With `isNew`, it is the variable's first value. */
  assign(variable: Code, value: Code, isNew?: boolean): Code;
  literal(value: Json, label: string): Code;
  functionValue(name: Code): Code;
  tagTable(entries: readonly (readonly [tag: string, check: Code])[]): Code;

  /** The checks for a value that is known to be of these kinds, with the variables that they turn out to use. */
  withKind(kinds: Kinds, checks: (subject: Subject) => Statement): Statement;
  /** The checks of a member, if the object has it. */
  lookUp(key: string, object: Subject, checks: (member: Subject) => Statement): Statement;
  /** A variable for `Subject.lookups`. */
  holdLookup(key: string, object: Subject, names: NamePool): { variable: Code; definition: Code };
  /** One loop for all the required keys, if they are many. */
  requiredLoop?(node: SchemaNode): Code;
  eachMember(body: Code): Code;
  eachKey(body: Code): Code;
  switchOnKey(bodies: readonly (readonly [string, Code])[], otherwise?: Piece): Code;
  /** Stops unless the expression for the key holds. Where a language has this form, it takes half the lines of a switch. */
  stopByKey?(arms: readonly (readonly [key: string, goesOn: Code])[], otherwise?: Code): Code;
  /** Starts a variable that a later statement may set to true. `isSetAlways` says that the next one does. */
  declareFlag(variable: Code, isSetAlways: boolean): Piece;
  tupleItem(index: number, body: Code): Code;
  eachItem(start: number, body: Code): Code;

  /** Replaces the value by what the filters give, or returns their failure. */
  runFilters(phase: FilterPhase, filters: readonly Filter[], node: SchemaNode): Code;
  /** Whether the value is what the filters give already, if a caller can pass such a value. */
  isTransformed?(filters: readonly Filter[]): Condition | undefined;
}

/** The base of a language's `CheckSyntax`, which lasts for one file. */
export class FileStatements<Scope extends FileScope> {
  protected readonly scope: Scope;

  constructor(scope: Scope) {
    this.scope = scope;
  }
}
