import type { Kinds } from '../../ir/kinds.ts';
import { ANY, OBJECT } from '../../ir/kinds.ts';
import { type NamePool, pascalCase } from '../../model/naming/words.ts';
import { isRuleFunction, isStepFunction } from '../../runtime/typescript-api.ts';
import type { SchemaNode } from '../../schema/graph/node.ts';
import type { Filter } from '../../schema/keywords/filters.ts';
import { transformerOf } from '../../schema/keywords/filters.ts';
import type { Json } from '../../support/json.ts';
import { isList } from '../../support/json.ts';
import type { Code, Piece } from '../syntax/code.ts';
import { code, lines, tracked, uses, word } from '../syntax/code.ts';
import { atom, comparison, ifThen } from '../syntax/expression.ts';
import { block, switchOn } from '../syntax/statements.ts';
import type { Statement } from '../syntax/tree.ts';
import { branch, printStatements } from '../syntax/tree.ts';
import { Reporter } from '../validation/reporter.ts';
import type { CheckSyntax, FilterPhase, Subject } from '../validation/syntax.ts';
import { FileStatements } from '../validation/syntax.ts';
import { INDEX, KEY, memberOf, valueList } from './conditions.ts';
import { runFilters } from './filters.ts';
import type { ModuleScope } from './module-scope.ts';
import { array, call, literal, string } from './syntax/escape.ts';

const VALUE = tracked(code`value`);
const ITEM = tracked(code`item`);
/** In a loop, `member` is a constant of that loop. */
const LOOKED_UP = tracked(code`member`);

/** Declares a constant only where the body uses it. */
function declared(name: Code, value: Code, body: Code): Code {
  return lines([uses(body, name) && code`const ${name} = ${value};`, body]);
}

export class TypeScriptStatements extends FileStatements<ModuleScope> implements CheckSyntax {
  readonly reporter = new Reporter({
    report: code`report`,
    safely: code`?.`,
    surely: code`.`,
    string,
    call,
    answer: (answer) => code`(${answer} ?? false)`,
    pointerTo: (node) => this.scope.pointerTo(node),
    indirectCall: (name) => this.indirectCall(name),
  });
  readonly value = VALUE;
  readonly member = { value: code`member`, known: ANY, isTyped: true, place: KEY };
  readonly item = { value: ITEM, known: ANY, isTyped: true, place: INDEX };
  readonly key = KEY.value;
  readonly maxLookups = 8;
  readonly returnsEarly = false;
  readonly variable = word;

  publicCheck(node: SchemaNode): Code {
    return this.scope.exportOf(node, 'validate%');
  }

  inheritedCheck(parent: SchemaNode): Code {
    return this.scope.exportOf(parent, 'inherits%');
  }

  print(statement: Statement): Code {
    return printStatements(statement, code`else if`);
  }

  declareCheck(name: Code, body: Code, visibility: 'private' | 'public'): Code {
    const parameters = code`${uses(body, VALUE) ? VALUE : code`_value`}: unknown, report?: ${this.scope.runtimeType('Report')}`;
    return block(code`${visibility === 'public' && code`export `}function ${name}(${parameters}): boolean`, body);
  }

  body(node: SchemaNode, checks: Code | undefined, end: Code): Code {
    return lines([code`report = report?.in(${this.scope.pointerTo(node)});`, checks, end]);
  }

  cached(check: Code): Code {
    return code`return ${this.scope.runtime('once')}(${check}, ${VALUE}, report);`;
  }

  returnAnswer(answer: Code): Code {
    return code`return ${answer} ?? false;`;
  }

  assign(name: Code, value: Code, isNew = false): Code {
    return code`${isNew && code`const `}${name} = ${value};`;
  }

  literal(value: Json): Code {
    return isList(value) ? valueList(value, this.scope) : literal(value);
  }

  functionValue(name: Code): Code {
    return name;
  }

  tagTable(entries: readonly (readonly [string, Code])[]): Code {
    return array(entries.map(([tag, check]) => code`[${string(tag)}, ${check}]`));
  }

  withKind(known: Kinds, checks: (subject: Subject) => Statement): Statement {
    const own = checks({ value: VALUE, known, isTyped: true });
    if (known !== OBJECT) return own;
    const body = this.print(own);
    return lines([uses(body, LOOKED_UP) && code`let member: unknown;`, body]);
  }

  lookUp(key: string, object: Subject, checks: (member: Subject) => Statement): Statement {
    const held = object.lookups?.get(key);
    const value = held ?? LOOKED_UP;
    const check = branch(comparison(value, '!==', code`undefined`), checks({ value, known: ANY, isTyped: true }));
    return held ? check : [code`${LOOKED_UP} = ${memberOf(object, key, this.scope)};`, check];
  }

  holdLookup(key: string, object: Subject, names: NamePool): { variable: Code; definition: Code } {
    // No keyword of the language, and no import, starts like this.
    const variable = word(names.claim(`given${pascalCase(key)}`));
    return { variable, definition: this.assign(variable, memberOf(object, key, this.scope), true) };
  }

  eachMember(body: Code): Code {
    return block(
      code`for (const key in ${VALUE})`,
      code`const member = value[key];`,
      code`if (member === undefined) continue;`,
      body,
    );
  }

  eachKey(body: Code): Code {
    return this.eachMember(body);
  }

  switchOnKey(bodies: readonly (readonly [string, Code])[], otherwise?: Piece): Code {
    return switchOn(
      this.key,
      bodies.map(([key, body]) => [string(key), body]),
      otherwise,
    );
  }

  declareFlag(name: Code): Code {
    return code`let ${name} = false;`;
  }

  tupleItem(index: number, body: Code): Code {
    return ifThen(comparison(code`${VALUE}.length`, '>', index), declared(ITEM, code`value[${index}]`, body));
  }

  eachItem(start: number, body: Code): Code {
    return block(
      code`for (let index = ${start}; index < ${VALUE}.length; index++)`,
      declared(ITEM, code`value[index]`, body),
    );
  }

  runFilters(phase: FilterPhase, filters: readonly Filter[]): Code {
    const { scope } = this;
    const cut = transformerOf(filters) ? filters.findIndex(({ result }) => result) : filters.length;
    return lines([
      code`value = ${runFilters(phase === 'prepare' ? filters.slice(0, cut) : filters.slice(cut), VALUE, scope)};`,
      ifThen(
        atom(code`value instanceof ${scope.runtime('FilterFailure')}`),
        this.returnAnswer(code`report?.record(${scope.runtime('filter')}, value.filter)`),
      ),
      code`report = report?.enter(${scope.runtime('filterResult')}, value);`,
    ]);
  }

  private indirectCall(name: string): readonly [Code, Code] | undefined {
    if (isRuleFunction(name)) return [code`record`, this.scope.runtime(name)];
    return isStepFunction(name) ? [code`enter`, this.scope.runtime(name)] : undefined;
  }
}
