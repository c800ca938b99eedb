import type { Kinds } from '../../../ir/kinds.ts';
import { ANY, NONE, OBJECT } from '../../../ir/kinds.ts';
import type { CheckPlan } from '../../../ir/plan.ts';
import type { SchemaNode } from '../../../schema/graph/node.ts';
import type { Filter } from '../../../schema/keywords/filters.ts';
import type { Json } from '../../../support/json.ts';
import { isList } from '../../../support/json.ts';
import type { Code, Piece } from '../../syntax/code.ts';
import { code, lines, paragraphs, uses, word } from '../../syntax/code.ts';
import type { Condition } from '../../syntax/expression.ts';
import { atom, ifThen } from '../../syntax/expression.ts';
import { Reporter, stopIf } from '../../validation/reporter.ts';
import type { CheckSyntax, FilterPhase, Subject } from '../../validation/syntax.ts';
import { FileStatements } from '../../validation/syntax.ts';
import type { ClassScope } from '../class-scope.ts';
import { isTransformed, runFilters } from '../hydration/filters.ts';
import { forEach, matchKeys, switchOnKey } from '../syntax/control-flow.ts';
import { array, call, literal, stackedArray, string, variable } from '../syntax/escape.ts';
import { ITEM_INDEX, KEY, MEMBER_KEY, MEMBERS } from './subject.ts';
import { valueList } from './value-conditions.ts';

/** More required keys than this are checked in a loop. */
const MAX_UNROLLED_KEYS = 6;
const VALUE = code`$value`;

/** The constant with the keys that a schema requires, if they are many. */
export function requiredKeys(node: SchemaNode, scope: ClassScope): Code | undefined {
  const { required = [] } = node.keywords;
  if (required.length <= MAX_UNROLLED_KEYS) return undefined;
  return scope.constant(required, `${scope.label(node)}Required`, () => stackedArray(required.map(string)));
}

export class PhpStatements extends FileStatements<ClassScope> implements CheckSyntax {
  readonly reporter = new Reporter({
    report: code`$report`,
    safely: code`?->`,
    surely: code`->`,
    string,
    call,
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

  declareCheck(name: Code, body: Code, visibility: 'private' | 'public'): Code {
    return code`
      ${word(visibility)} static function ${name}(mixed $value, ?${this.scope.runtime('Validation\\Report')} $report = null): bool
      {
          ${body}
      }`;
  }

  body(node: SchemaNode, { kinds, rules }: CheckPlan, checks: () => Code): Code {
    const here = code`$report?->in(${this.scope.pointerTo(node)})`;
    if (kinds === NONE) return this.returnAnswer(code`${here}->denied()`);
    if (kinds === ANY && rules.length === 0 && !node.keywords.filters) return code`return true;`;
    return paragraphs([lines([code`$report = ${here};`, checks()]), code`return true;`]);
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

  withKind(known: Kinds, checks: (subject: Subject) => Code): Code {
    const body = checks({ value: VALUE, known, members: known === OBJECT ? MEMBERS : undefined });
    return lines([uses(body, MEMBERS) && code`$members = (array) $value;`, body]);
  }

  lookUp(key: string, _: Subject, body: Code): Code {
    const isThere = atom(code`\array_key_exists(${string(key)}, ${MEMBERS})`);
    return ifThen(isThere, lines([code`$member = ${MEMBERS}[${string(key)}];`, body]));
  }

  requiredLoop(node: SchemaNode): Code | undefined {
    const keys = requiredKeys(node, this.scope);
    return (
      keys &&
      forEach(
        keys,
        undefined,
        this.key,
        stopIf(atom(code`!\array_key_exists($key, ${MEMBERS})`), code`$report?->required($key)`),
      )
    );
  }

  eachMember(body: Code): Code {
    return forEach(MEMBERS, this.key, this.member.value, body);
  }

  stopByKey(arms: readonly (readonly [string, Code])[], otherwise?: Code): Code {
    return lines([code`$goesOn = ${matchKeys(arms, otherwise)};`, stopIf(atom(code`!$goesOn`))]);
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
