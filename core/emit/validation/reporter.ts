import { inlinePlan } from '../../checks/analysis/validity.ts';
import { ANY, type Kinds, NONE, typeNames } from '../../ir/kinds.ts';
import type { CheckPlan, Elements, Failure, Remainder, Subschema } from '../../ir/plan.ts';
import type { SchemaNode } from '../../schema/graph/node.ts';
import { sole } from '../../support/collections.ts';
import { appendPointer } from '../../support/pointer.ts';
import { type Code, code, join, type Piece, word } from '../syntax/code.ts';
import { and, atom, type Condition } from '../syntax/expression.ts';
import type { Statement } from '../syntax/tree.ts';
import { branch, STOP } from '../syntax/tree.ts';

/** Where a value's violations go. */
export interface ReportCursor {
  /** An expression to be followed by the name of a method. */
  readonly calls: Code;
  /** The report itself, or nothing at run time. */
  readonly report: Code;
  /** The schema that the report takes the value to be under. */
  readonly pointer: string;
}

interface Syntax {
  readonly report: Code;
  /** The operators that call a method if there is an object, and where there is one. */
  readonly safely: Code;
  readonly surely: Code;
  string(text: string): Code;
  pointerTo(node: SchemaNode): Code;
  /** The answer of a report's method as a part of a verdict, in which no report counts as false. */
  answer(call: Code): Code;
  call(callee: Code, ...args: Piece[]): Code;
  /** How a rule or a step is called where the report has no method of its name. */
  indirectCall?(name: string): readonly [method: Code, argument: Code] | undefined;
}

const RUNTIME_TYPES = {
  string: 'string',
  number: 'float',
  integer: 'int',
  boolean: 'bool',
  array: 'array',
  object: 'object',
  null: 'null',
};

/** The names that every runtime has for the kinds. */
export function reportedTypes(kinds: Kinds): string[] {
  return typeNames(kinds).map((name) => RUNTIME_TYPES[name]);
}

/** Writes the calls of a report, whose methods are the same in every language's runtime. */
export class Reporter {
  private readonly syntax: Syntax;

  constructor(syntax: Syntax) {
    this.syntax = syntax;
  }

  here({ pointer }: SchemaNode): ReportCursor {
    const { report, safely } = this.syntax;
    return { calls: code`${report}${safely}`, report, pointer };
  }

  /** For the rules of a schema that are written where it is used. */
  under(from: ReportCursor, node: SchemaNode): ReportCursor {
    return node.pointer === from.pointer
      ? from
      : { ...from, calls: code`${from.calls}in(${this.syntax.pointerTo(node)})${this.syntax.surely}` };
  }

  property(node: SchemaNode, key: string, name: Code): ReportCursor {
    return this.into(this.invocation('property', name), node, 'properties', key);
  }

  patterned(node: SchemaNode, pattern: string, key: Code): ReportCursor {
    return this.into(
      this.invocation('patternProperty', key, this.syntax.string(pattern)),
      node,
      'patternProperties',
      pattern,
    );
  }

  additional(node: SchemaNode, key: Code): ReportCursor {
    return this.into(this.invocation('additionalProperty', key), node, 'additionalProperties');
  }

  name(node: SchemaNode, key: Code): ReportCursor {
    return this.into(this.invocation('propertyName', key), node, 'propertyNames');
  }

  tupleItem(node: SchemaNode, { prefixKeyword }: Elements, index: number): ReportCursor {
    return this.into(
      this.invocation('tupleItem', code`${index}`, this.unless('prefixItems', prefixKeyword)),
      node,
      prefixKeyword,
      index,
    );
  }

  restItem(node: SchemaNode, { prefix, restKeyword }: Elements, index: Code): ReportCursor {
    const isPlainList = prefix.length === 0 && restKeyword === 'items';
    return this.into(
      isPlainList
        ? this.invocation('item', index)
        : this.invocation('additionalItem', index, this.unless('additionalItems', restKeyword)),
      node,
      restKeyword,
    );
  }

  remaining(node: SchemaNode, keyword: Remainder['keyword'], key: Code): ReportCursor {
    const method = keyword === 'unevaluatedItems' ? 'item' : 'additionalProperty';
    return this.into(this.invocation(method, key, this.syntax.string(keyword)), node, keyword);
  }

  /** The call that records a broken rule, and tells whether validation goes on. */
  record({ method, origin }: Failure, details: readonly Code[], to: ReportCursor): Code {
    const { calls } = origin ? this.under(to, origin) : to;
    const [name = word(method), argument] = this.syntax.indirectCall?.(method) ?? [];
    return this.syntax.call(code`${calls}${name}`, argument, ...details);
  }

  /** Stops if the condition holds, unless the report records the fault and goes on. */
  stopIf(isBroken: Condition, goesOn: Code): Statement {
    return branch(and(isBroken, atom(code`!${goesOn}`, this.syntax.answer(goesOn))), STOP);
  }

  /** The call of a check function that reports to the cursor. */
  passOn(check: Code, value: Code, { report }: ReportCursor): Code {
    return this.syntax.call(check, value, report);
  }

  wrongKind({ kinds }: CheckPlan, { calls }: ReportCursor): Code {
    return kinds === NONE
      ? code`${calls}${this.invocation('denied')}`
      : this.syntax.call(code`${calls}type`, ...reportedTypes(kinds).map(this.syntax.string));
  }

  /** A schema for the report to explain: null if it asks nothing, the name of a type if it asks only that. */
  explainer(schema: Subschema | undefined, asFunction: (schema: Subschema) => Code): Code {
    const plan = schema && !schema.isReferenced ? inlinePlan(schema) : undefined;
    if (!schema || (plan?.rules.length === 0 && plan.kinds === ANY)) return code`null`;
    const type = plan?.rules.length === 0 ? sole(reportedTypes(plan.kinds)) : undefined;
    return type ? this.syntax.string(type) : asFunction(schema);
  }

  private unless(usual: string, keyword: string): Piece {
    return keyword !== usual && this.syntax.string(keyword);
  }

  /** A method of the report with its arguments. */
  private invocation(name: string, ...details: Piece[]): Code {
    const [method = word(name), argument] = this.syntax.indirectCall?.(name) ?? [];
    return code`${method}(${join([argument, ...details], ', ')})`;
  }

  private into(step: Code, node: SchemaNode, ...route: (string | number)[]): ReportCursor {
    const report = code`${this.syntax.report}${this.syntax.safely}${step}`;
    return { calls: code`${report}${this.syntax.surely}`, report, pointer: appendPointer(node.pointer, ...route) };
  }
}
