import type { CodeBase } from './code-base.ts';
import type { PhpClass, Section } from './php-file.ts';
import type { Node } from './syntax.ts';
import { type Branch, type ForeignCall, UNKNOWN, type Value } from './values.ts';

/** Gives the result of a method that the project does not declare. */
export type ForeignMethods = (receiver: Value, call: ForeignCall, node: Node, trace: Trace) => Value;

const MAX_STEPS = 200_000;

/** One walk through code, which works out the values that follow from its text. Nothing is run. */
export class Trace {
  readonly code: CodeBase;
  readonly foreignMethods: ForeignMethods;
  /** By their names without a namespace. */
  readonly constants = new Map<string, Value>([
    ['DIRECTORY_SEPARATOR', '/'],
    ['PHP_EOL', '\n'],
  ]);
  readonly staticFields = new Map<Node, Value>();
  readonly included = new Set<string>();
  /** The functions, files and constants that the walk is in. */
  readonly active = new Set<unknown>();
  /** Present once the code has called `chdir`. */
  workingFolder: Value | undefined;
  branch: Branch = {};
  private steps = 0;

  constructor(code: CodeBase, foreignMethods: ForeignMethods) {
    this.code = code;
    this.foreignMethods = foreignMethods;
  }

  /** Counts a step, and tells whether the walk may go on. */
  step(): boolean {
    return ++this.steps <= MAX_STEPS;
  }

  /** Recursion is not followed. */
  within(subject: unknown, walk: () => Value): Value {
    if (this.active.has(subject)) return UNKNOWN;
    this.active.add(subject);
    const { branch } = this;
    const value = walk();
    this.branch = branch;
    this.active.delete(subject);
    return value;
  }
}

export interface Frame {
  readonly trace: Trace;
  readonly section: Section;
  /** `this` is among them. */
  readonly variables: Map<string, Value>;
  readonly owner: PhpClass | undefined;
  /** The values of the `return` statements that may have run. */
  readonly results: Value[];
}

export function frameIn(trace: Trace, section: Section, owner?: PhpClass, variables = new Map<string, Value>()): Frame {
  return { trace, section, variables, owner, results: [] };
}

/** Walks code that may not run. Afterwards the variables that it has changed are unknown. */
export function perhaps({ trace, variables }: Frame, walk: () => unknown): void {
  const before = new Map(variables);
  const outer = trace.branch;
  trace.branch = { outer };
  walk();
  trace.branch = outer;
  for (const [name, value] of variables) if (before.get(name) !== value) variables.set(name, UNKNOWN);
}
