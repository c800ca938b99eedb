import type { Kinds } from '../../../ir/kinds.ts';
import { ANY, OBJECT } from '../../../ir/kinds.ts';
import { has } from '../../../ir/predicates.ts';
import { type NamePool, pascalCase } from '../../../model/naming/words.ts';
import type { SchemaNode } from '../../../schema/graph/node.ts';
import type { Filter } from '../../../schema/keywords/filters.ts';
import type { Json } from '../../../support/json.ts';
import { isList } from '../../../support/json.ts';
import type { Code, Piece } from '../../syntax/code.ts';
import { code, isEmpty, lines, paragraphs, uses, word } from '../../syntax/code.ts';
import type { Condition } from '../../syntax/expression.ts';
import { atom, ifThen, print } from '../../syntax/expression.ts';
import type { Statement } from '../../syntax/tree.ts';
import { branch, NOTHING, printStatements, STOP } from '../../syntax/tree.ts';
import { conditionFor } from '../../validation/conditions.ts';
import { Reporter } from '../../validation/reporter.ts';
import type { CheckSyntax, FilterPhase, Subject } from '../../validation/syntax.ts';
import { FileStatements } from '../../validation/syntax.ts';
import type { ClassScope } from '../class-scope.ts';
import { isTransformed, runFilters } from '../hydration/filters.ts';
import { forEach, matchKeys, switchOnKey } from '../syntax/control-flow.ts';
import { array, call, literal, stackedArray, string, variable } from '../syntax/escape.ts';
import { ITEM_INDEX, KEY, MEMBER_KEY, MEMBERS } from './subject.ts';
import { valueList } from './value-conditions.ts';

const VALUE = code`$value`;

/** The constant with the keys that a schema requires. */
export function requiredKeys(node: SchemaNode, scope: ClassScope): Code {
  const { required = [] } = node.keywords;
  return scope.constant(required, `${scope.label(node)}Required`, () => stackedArray(required.map(string)));
}

export class PhpStatements extends FileStatements<ClassScope> implements CheckSyntax {
  readonly reporter = new Reporter({
    report: code`$report`,
    safely: code`?->`,
    surely: code`->`,
    string,
    call,
    answer: (answer) => answer,
    pointerTo: (node) => this.scope.pointerTo(node),
  });
  readonly value = VALUE;
  readonly member = { value: code`$member`, known: ANY, place: MEMBER_KEY };
  readonly item = { value: code`$item`, known: ANY, place: ITEM_INDEX };
  readonly key = KEY.value;
  readonly maxLookups = 3;
  readonly returnsEarly = true;
  readonly variable = variable;
  readonly switchOnKey = switchOnKey;

  publicCheck(node: SchemaNode): Code {
    return code`${this.scope.classOf(node)}::checkValue`;
  }

  inheritedCheck(parent: SchemaNode): Code {
    return code`${this.scope.classOf(parent)}::checkInherited`;
  }

  print(statement: Statement): Code {
    return printStatements(statement, code`elseif`);
  }

  declareCheck(name: Code, body: Code, visibility: 'private' | 'public'): Code {
    return code`
      ${word(visibility)} static function ${name}(mixed $value, ?${this.scope.runtime('Validation\\Report')} $report = null): bool
      {
          ${body}
      }`;
  }

  body(node: SchemaNode, checks: Code | undefined, end: Code): Code {
    return paragraphs([checks && lines([code`$report = $report?->in(${this.scope.pointerTo(node)});`, checks]), end]);
  }

  cached(check: Code): Code {
    return code`return ${this.scope.runtimeMethod('Validation\\Verdicts::once')}(__METHOD__, ${check}(...), $value, $report);`;
  }

  returnAnswer(answer: Code): Code {
    return code`return (bool) ${answer};`;
  }

  assign(name: Code, value: Code): Code {
    return code`${name} = ${value};`;
  }

  literal(value: Json, label: string): Code {
    return isList(value) ? valueList(value, label, this.scope) : literal(value);
  }

  functionValue(name: Code): Code {
    return code`${name}(...)`;
  }

  tagTable(entries: readonly (readonly [string, Code])[]): Code {
    return array(entries.map(([tag, check]) => code`${string(tag)} => ${check}`));
  }

  withKind(known: Kinds, checks: (subject: Subject) => Statement): Statement {
    if (known !== OBJECT) return checks({ value: VALUE, known });
    const body = this.print(checks({ value: VALUE, known, members: MEMBERS }));
    return lines([uses(body, MEMBERS) && code`$members = (array) $value;`, body]);
  }

  lookUp(key: string, object: Subject, checks: (member: Subject) => Statement): Statement {
    const body = this.print(checks(this.member));
    const isThere = conditionFor(has(key), object, this.scope);
    return branch(isThere, isEmpty(body) ? NOTHING : [code`$member = ${MEMBERS}[${string(key)}];`, body]);
  }

  holdLookup(key: string, object: Subject, names: NamePool): { variable: Code; definition: Code } {
    const name = variable(names.claim(`has${pascalCase(key)}`));
    return { variable: name, definition: this.assign(name, print(conditionFor(has(key), object, this.scope))) };
  }

  requiredLoop(node: SchemaNode): Code {
    const check = this.reporter.stopIf(
      atom(code`!\array_key_exists($key, ${MEMBERS})`),
      code`$report?->required($key)`,
    );
    return forEach(requiredKeys(node, this.scope), undefined, this.key, this.print(check));
  }

  eachMember(body: Code): Code {
    return forEach(MEMBERS, this.key, this.member.value, body);
  }

  stopByKey(arms: readonly (readonly [string, Code])[], otherwise?: Code): Code {
    return lines([code`$goesOn = ${matchKeys(arms, otherwise)};`, ifThen(atom(code`!$goesOn`), STOP)]);
  }

  eachKey(body: Code): Code {
    return forEach(code`\array_keys(${MEMBERS})`, undefined, this.key, body);
  }

  declareFlag(name: Code, isSetAlways: boolean): Piece {
    return !isSetAlways && code`${name} = false;`;
  }

  tupleItem(index: number, body: Code): Code {
    return ifThen(atom(code`\array_key_exists(${index}, $value)`), lines([code`$item = $value[${index}];`, body]));
  }

  eachItem(start: number, body: Code): Code {
    const items = start === 0 ? VALUE : code`\array_slice($value, ${start}, null, true)`;
    return forEach(items, ITEM_INDEX.value, this.item.value, body);
  }

  runFilters(phase: FilterPhase, filters: readonly Filter[], node: SchemaNode): Code {
    const { scope } = this;
    return code`
      $value = ${runFilters(phase, filters, scope.label(node), VALUE, scope)};
      ${ifThen(atom(code`$value instanceof ${scope.runtime('Filter\\Failure')}`), this.returnAnswer(code`$report?->filter($value)`))}
      $report = $report?->filtered($value);`;
  }

  isTransformed(filters: readonly Filter[]): Condition | undefined {
    return isTransformed(filters, VALUE);
  }
}
