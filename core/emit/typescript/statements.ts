import type { Kinds } from '../../ir/kinds.ts';
import { ANY, ARRAY, NONE, OBJECT } from '../../ir/kinds.ts';
import type { CheckPlan } from '../../ir/plan.ts';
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
import { Reporter } from '../validation/reporter.ts';
import type { CheckSyntax, FilterPhase, Subject } from '../validation/syntax.ts';
import { FileStatements } from '../validation/syntax.ts';
import { INDEX, KEY, memberOf, valueList } from './conditions.ts';
import { runFilters } from './filters.ts';
import type { ModuleScope } from './module-scope.ts';
import { array, call, literal, string } from './syntax/escape.ts';

const VALUE = tracked(code`value`);
const OBJECT_VARIABLE = tracked(code`object`);
const LIST = tracked(code`list`);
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
    pointerTo: (node) => this.scope.pointerTo(node),
    indirectCall: (name) => this.indirectCall(name),
  });
  readonly value = VALUE;
  readonly member = { value: code`member`, known: ANY, place: KEY };
  readonly item = { value: ITEM, known: ANY, place: INDEX };
  readonly key = KEY.value;
  readonly maxLookups = 8;
  readonly returnsEarly = false;
  readonly variable = word;

  publicCheck(node: SchemaNode): Code {
    return this.scope.exportOf(node, 'validate%');
  }

  declareCheck(name: Code, body: Code, visibility: 'private' | 'public'): Code {
    const parameters = code`${uses(body, VALUE) ? VALUE : code`_value`}: unknown, report?: ${this.scope.runtimeType('Report')}`;
    return block(code`${visibility === 'public' && code`export `}function ${name}(${parameters}): boolean`, body);
  }

  body(node: SchemaNode, plan: CheckPlan, checks: () => Code): Code {
    const denied = (): Code => this.returnAnswer(this.reporter.wrongKind(plan, this.reporter.here(node)));
    return lines([
      code`report = report?.in(${this.scope.pointerTo(node)});`,
      ...(plan.kinds === NONE ? [denied()] : [checks(), code`return true;`]),
    ]);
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

  withKind(known: Kinds, checks: (subject: Subject) => Code): Code {
    if (known !== OBJECT && known !== ARRAY) return checks({ value: VALUE, known });
    const name = known === OBJECT ? OBJECT_VARIABLE : LIST;
    const own = checks({ value: name, known, isTyped: true });
    const body = lines([uses(own, LOOKED_UP) && code`let member: unknown;`, own]);
    const type = known === OBJECT ? this.scope.runtimeType('JsonObject') : code`readonly unknown[]`;
    return declared(name, code`${VALUE} as ${type}`, body);
  }

  lookUp(key: string, object: Subject, body: Code): Code {
    return lines([
      code`${LOOKED_UP} = ${memberOf(object, key, this.scope)};`,
      ifThen(comparison(LOOKED_UP, '!==', code`undefined`), body),
    ]);
  }

  eachMember(body: Code): Code {
    return block(
      code`for (const key in ${OBJECT_VARIABLE})`,
      code`const member = object[key];`,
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
    return code`let ${name} = false as boolean;`;
  }

  tupleItem(index: number, body: Code): Code {
    return ifThen(comparison(code`${LIST}.length`, '>', index), declared(ITEM, code`list[${index}]`, body));
  }

  eachItem(start: number, body: Code): Code {
    return block(
      code`for (let index = ${start}; index < ${LIST}.length; index++)`,
      declared(ITEM, code`list[index]`, body),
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
