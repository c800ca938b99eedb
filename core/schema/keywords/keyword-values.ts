import type { JsonTypeName } from '../../config/types.ts';
import { KINDS_BY_NAME, type Kinds, unionOf } from '../../ir/kinds.ts';
import { type Pattern, parsePattern } from '../../ir/pattern.ts';
import { patternProblem } from '../../ir/pattern-problem.ts';
import { isDefined, unique } from '../../support/collections.ts';
import { isInteger } from '../../support/decimal.ts';
import { entriesOf, isList, isNumber, isObject, type Json, type JsonNumber, preview } from '../../support/json.ts';
import { appendPointer } from '../../support/pointer.ts';
import type { Problem } from '../../support/problem.ts';
import { didYouMean } from '../../support/suggest.ts';
import type { SchemaNode } from '../graph/node.ts';

/** PHP writes an empty object so. */
export function isEmptyList(value: Json): boolean {
  return isList(value) && value.length === 0;
}

/** The value of a keyword, or a part of one. Each method gives it in one form, or reports why it cannot. */
export class KeywordValue {
  readonly value: Json;
  private readonly node: SchemaNode;
  private readonly path: readonly string[];
  private readonly problems: Problem[];

  constructor(node: SchemaNode, path: readonly string[], value: Json, problems: Problem[]) {
    this.node = node;
    this.path = path;
    this.value = value;
    this.problems = problems;
  }

  private get pointer(): string {
    return appendPointer(this.node.pointer, ...this.path);
  }

  get isInYaml(): boolean {
    return /\.ya?ml$/i.test(this.node.document.label);
  }

  /** It holds for the strict view too, in which null must mean what it does in the other. */
  get isInTolerantTarget(): boolean {
    return this.node.document.graph.options.tolerant !== false;
  }

  report(category: Problem['category'], message: string, hint?: string, more?: Pick<Problem, 'dropsCheck'>): undefined {
    const at = { document: this.node.document, pointer: this.pointer };
    this.problems.push({ category, message, hint, at, ...more });
  }

  /** A value that `asksNothing` is no loss when it is ignored. */
  expected(wanted: string, hint?: string, asksNothing = false): undefined {
    const subject = `${this.path.length > 1 ? 'An entry of ' : ''}"${this.path[0]}"`;
    return this.report('malformed', `${subject} must be ${wanted}, not ${preview(this.value)}.`, hint, {
      dropsCheck: !asksNothing,
    });
  }

  text(): string | undefined {
    const hint = this.value === null ? 'In YAML, a value that starts with # needs quotes.' : undefined;
    return typeof this.value === 'string' ? this.value : this.expected('a string', hint);
  }

  flag(): boolean | undefined {
    return typeof this.value === 'boolean' ? this.value : this.expected('true or false');
  }

  number(wanted = 'a number', fits = (_: JsonNumber): boolean => true): JsonNumber | undefined {
    const { value } = this;
    if (isNumber(value) && fits(value)) return value;
    return this.expected(
      wanted,
      typeof value === 'string' && /^-?[\d.]+$/.test(value) ? 'Remove the quotes.' : undefined,
    );
  }

  count(): JsonNumber | undefined {
    const count = this.number('a whole number of 0 or more', (value) => isInteger(value) && value >= 0);
    return count === undefined ? count : Math.min(Number(count), Number.MAX_SAFE_INTEGER);
  }

  list(): readonly Json[] | undefined {
    return isList(this.value) ? this.value : this.expected('a list');
  }

  names(): string[] | undefined {
    // YAML reads an unquoted 200 as a number, here as in the keys that it names.
    const isName = (name: Json): boolean => typeof name === 'string' || typeof name === 'number';
    if (isList(this.value) && this.value.every(isName)) return unique(this.value.map(String));
    const hint =
      typeof this.value === 'boolean' ? 'List the property under "required" in the object that has it.' : undefined;
    return this.expected('a list of property names', hint, this.value === false);
  }

  types(): Kinds | undefined {
    const names = isList(this.value) ? this.value : [this.value];
    const unknown = names.find((name) => !KINDS_BY_NAME.has(name as JsonTypeName));
    if (unknown === undefined && names.length > 0) {
      return unionOf(names.map((name) => KINDS_BY_NAME.get(name as JsonTypeName) ?? 0));
    }
    const hint = unknown === null ? 'Put "null" in quotes.' : didYouMean(String(unknown), KINDS_BY_NAME.keys(), 4);
    return this.expected(`one or more of ${[...KINDS_BY_NAME.keys()].join(', ')}`, hint);
  }

  pattern(text = this.text()): Pattern | undefined {
    if (text === undefined) return undefined;
    const syntax = this.node.options.patterns;
    const pattern = parsePattern(text, syntax);
    const problem = patternProblem(text, syntax, pattern);
    if (problem) this.report(problem.category, problem.message, problem.hint);
    return typeof pattern === 'string' ? undefined : pattern;
  }

  /** What is no schema is reported when its node is read, and accepts everything. */
  schema(): SchemaNode | undefined {
    return isList(this.value) && this.path.length === 1 ? this.expected('a schema') : this.node.child(this.pointer);
  }

  schemas(): SchemaNode[] | undefined {
    if (!isList(this.value)) return this.expected('a list of schemas');
    return this.value.map((item, index) => this.part(String(index), item).schema()).filter(isDefined);
  }

  /** The entries of an object, less those that `read` turns down. */
  map<T>(read: (entry: KeywordValue, key: string) => T | undefined): Map<string, T> | undefined {
    if (!isObject(this.value)) return this.expected('an object', undefined, isEmptyList(this.value));
    const result = new Map<string, T>();
    for (const [key, value] of entriesOf(this.value)) {
      const entry = read(this.part(key, value), key);
      if (entry !== undefined) result.set(key, entry);
    }
    return result;
  }

  part(key: string, value: Json): KeywordValue {
    return new KeywordValue(this.node, [...this.path, key], value, this.problems);
  }
}
