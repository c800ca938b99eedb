import { JSONPathNode, type JSONPathQuery, type JSONValue, jsonpath, Nothing, TokenKind } from 'json-p3';
import { getOrCreate } from '../../support/collections.ts';
import { isList, isObject, isScalar, type Json, type JsonObject, member, narrowInteger } from '../../support/json.ts';
import { type Budget, sizeOf } from './budget.ts';
import { Patterns } from './patterns.ts';

const { expressions, selectors } = jsonpath;
type Expression = jsonpath.expressions.FilterExpression;
type Key = string | number;

/** A value with its place. The root has no parent. */
export interface Selected {
  readonly value: Json;
  readonly parent: JsonObject | readonly Json[] | undefined;
  readonly key: Key;
  /** How many objects and lists are around it. */
  readonly depth: number;
}

type Visitor = (node: Selected) => void;
type Operand = Json | typeof Nothing;

const CHARACTERS_PER_STEP = 16;

/** json-p3 rounds an integer beyond 2^53. */
function exactValueOf({ token, value }: jsonpath.expressions.NumberLiteral): Json {
  const [, integer] = /^(-?\d+)(?:\.0+)?$/.exec(token.value) ?? [];
  return integer === undefined ? value : narrowInteger(BigInt(integer));
}

function isNumeric(value: Operand): value is number | bigint {
  return typeof value === 'number' || typeof value === 'bigint';
}

/**
 * Evaluates the queries that json-p3 has parsed. Its own evaluation cannot be metered, and holds every
 * intermediate result in memory.
 */
export class Selector {
  private readonly root: Selected;
  private readonly budget: Budget;
  private readonly patterns: Patterns;
  private readonly numbers = new Map<Expression, Json>();

  constructor(root: Json, budget: Budget) {
    this.root = { value: root, parent: undefined, key: '', depth: 0 };
    this.budget = budget;
    this.patterns = new Patterns(budget);
  }

  /** Each place once, in the order of RFC 9535. */
  select(query: JSONPathQuery): Selected[] {
    const found: Selected[] = [];
    const keysByParent = new Map<Selected['parent'], Set<Key>>();
    this.follow(query, 0, this.root, (node) => {
      const keys = getOrCreate(keysByParent, node.parent, () => new Set());
      if (keys.has(node.key)) return;
      keys.add(node.key);
      found.push(node);
    });
    return found;
  }

  /** Visits what the segments from `index` on select. */
  private follow(query: JSONPathQuery, index: number, node: Selected, visit: Visitor): void {
    this.budget.spend(1);
    const segment = query.segments[index];
    if (!segment) {
      visit(node);
      return;
    }
    if (isScalar(node.value)) return;
    for (const selector of segment.selectors) {
      this.budget.spend(1);
      for (const child of this.chosenBy(selector, node)) this.follow(query, index + 1, child, visit);
    }
    if (segment.token.kind !== TokenKind.DDOT) return;
    for (const child of this.childrenOf(node)) this.follow(query, index, child, visit);
  }

  private childrenOf({ value: parent, depth }: Selected): Selected[] {
    if (isList(parent)) return parent.map((value, key) => ({ value, parent, key, depth: depth + 1 }));
    if (!isObject(parent)) return [];
    return Object.keys(parent).map((key) => ({ value: parent[key] as Json, parent, key, depth: depth + 1 }));
  }

  private chosenBy(selector: jsonpath.JSONPathSelector, node: Selected): Selected[] {
    if (selector instanceof selectors.WildcardSelector) return this.childrenOf(node);
    if (selector instanceof selectors.FilterSelector)
      return this.childrenOf(node).filter((child) => this.holds(selector.expression, child));
    if (selector instanceof selectors.NameSelector) {
      const value = member(node.value, selector.name);
      if (value === undefined) return [];
      return [{ value, parent: node.value as JsonObject, key: selector.name, depth: node.depth + 1 }];
    }
    // An index or a slice.
    return selector.resolve(new JSONPathNode(node.value as JSONValue, [], null)).map(({ value, location }) => ({
      value: value as Json,
      parent: node.value as Selected['parent'],
      key: location[0] as Key,
      depth: node.depth + 1,
    }));
  }

  private holds(expression: Expression, current: Selected): boolean {
    if (expression instanceof expressions.LogicalExpression) return this.holds(expression.expression, current);
    if (expression instanceof expressions.FilterQuery) return this.run(expression, current).count > 0;
    this.budget.spend(1);
    if (expression instanceof expressions.PrefixExpression) return !this.holds(expression.right, current);
    if (!(expression instanceof expressions.InfixExpression)) return this.operand(expression, current) !== false;
    const { left, operator, right } = expression;
    if (operator === '&&') return this.holds(left, current) && this.holds(right, current);
    if (operator === '||') return this.holds(left, current) || this.holds(right, current);
    return this.compare(this.operand(left, current), operator, this.operand(right, current));
  }

  private operand(expression: Expression, current: Selected): Operand {
    if (expression instanceof expressions.FilterQuery) return this.run(expression, current).only;
    if (expression instanceof expressions.FunctionExtension) return this.call(expression, current);
    if (expression instanceof expressions.NullLiteral) return null;
    if (expression instanceof expressions.NumberLiteral)
      return getOrCreate(this.numbers, expression, () => exactValueOf(expression));
    return 'value' in expression ? (expression.value as Json) : this.holds(expression, current);
  }

  private run(query: jsonpath.expressions.FilterQuery, current: Selected): { count: number; only: Operand } {
    let count = 0;
    let only: Operand = Nothing;
    this.follow(query.path, 0, query instanceof expressions.RootQuery ? this.root : current, ({ value }) => {
      only = ++count === 1 ? value : Nothing;
    });
    return { count, only };
  }

  private compare(left: Operand, operator: string, right: Operand): boolean {
    // json-p3 takes no bigint for a number, so it gets their order.
    if (isNumeric(left) && isNumeric(right) && (typeof left === 'bigint' || typeof right === 'bigint'))
      return expressions.compare(left < right ? -1 : left > right ? 1 : left >= right ? 0 : Number.NaN, operator, 0);
    if (left !== Nothing && right !== Nothing && typeof left === typeof right) {
      this.spendOnReading(left);
      this.spendOnReading(right);
    }
    return expressions.compare(left, operator, right);
  }

  /** The parser has checked the name, and the number and types of the arguments. */
  private call({ name, args }: jsonpath.expressions.FunctionExtension, current: Selected): Operand {
    this.budget.spend(1);
    if (name === 'count') return this.run(args[0] as jsonpath.expressions.FilterQuery, current).count;
    const [subject = Nothing, pattern] = args.map((argument) => this.operand(argument, current));
    if (name === 'value') return subject;
    if (name === 'length') return this.lengthOf(subject);
    if (subject === Nothing || typeof pattern !== 'string') return false;
    if (name === 'search') return typeof subject === 'string' && this.patterns.search(subject, pattern);
    const text = this.textOf(subject);
    return text !== undefined && this.patterns.match(text, pattern);
  }

  private lengthOf(value: Operand): Operand {
    if (value === Nothing) return Nothing;
    if (typeof value === 'string' || isList(value)) return value.length;
    if (!isObject(value)) return Nothing;
    const { length } = Object.keys(value);
    this.budget.spend(length);
    return length;
  }

  /** Beyond RFC 9535, `match()` reads any value as its text. Overlays rely on it for numbers and lists of one tag. */
  private textOf(value: Json): string | undefined {
    if (isList(value)) this.spendOnReading(value);
    try {
      return String(value);
    } catch {
      // It has a member named "toString".
      return undefined;
    }
  }

  private spendOnReading(value: Json): void {
    if (typeof value === 'string') this.budget.spend(Math.floor(value.length / CHARACTERS_PER_STEP));
    if (isScalar(value)) return;
    const { values, characters } = sizeOf(value);
    this.budget.spend(values + Math.floor(characters / CHARACTERS_PER_STEP));
  }
}
