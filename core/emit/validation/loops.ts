import { inlinePlan } from '../../checks/analysis/validity.ts';
import type { Language } from '../../config/types.ts';
import type { Elements, Members, Remainder, Subschema } from '../../ir/plan.ts';
import { matches } from '../../ir/predicates.ts';
import type { SchemaNode } from '../../schema/graph/node.ts';
import { appendPointer } from '../../support/pointer.ts';
import type { CommonCode, FileScope } from '../file-scope.ts';
import type { Code } from '../syntax/code.ts';
import { code, isEmpty, lines } from '../syntax/code.ts';
import { atom, negate } from '../syntax/expression.ts';
import type { Statement } from '../syntax/tree.ts';
import { branch, NOTHING, printAsExpression } from '../syntax/tree.ts';
import { checkAgainst } from './assertions.ts';
import { conditionFor } from './conditions.ts';
import type { ReportCursor } from './reporter.ts';
import { lookedUpKeys } from './shared-answers.ts';
import type { Subject } from './syntax.ts';

const USUAL_ARMS: CommonCode = new WeakMap();
const USUAL_CASES: Readonly<Record<Language, CommonCode>> = { php: new WeakMap(), typescript: new WeakMap() };

export function checkMembers(rule: Members, object: Subject, node: SchemaNode, scope: FileScope): Statement {
  const { properties, patterns, additional } = rule;
  const { statements } = scope;
  const { reporter, member, key } = statements;
  if (lookedUpKeys(rule, scope).length > 0) {
    return [...properties].map(([name, schema]) => {
      const to = reporter.property(node, name, statements.literal(name, ''));
      return statements.lookUp(name, object, (found) => checkAgainst(schema, found, to, scope));
    });
  }
  const isMatch = patterns.length === 0 && properties.size > 0 && statements.stopByKey !== undefined;
  const cases = [...properties].map(([name, schema]) => {
    const write = (): Code => {
      const check = checkAgainst(schema, member, reporter.property(node, name, key), scope);
      return isMatch ? printAsExpression(check) : statements.print(check);
    };
    const plan = inlinePlan(schema);
    const isCommon = plan?.isUsual && schema.node.pointer === appendPointer(node.pointer, 'properties', name);
    return [
      name,
      isCommon ? scope.common(isMatch ? USUAL_ARMS : USUAL_CASES[scope.options.language], plan, write) : write(),
    ] as const;
  });
  const rest = additional && checkAgainst(additional, member, reporter.additional(node, key), scope);
  if (isMatch && statements.stopByKey)
    return statements.eachMember(statements.stopByKey(cases, rest && printAsExpression(rest)));
  if (patterns.length === 0)
    return statements.eachMember(statements.switchOnKey(cases, rest && statements.print(rest)));
  const isAdditional = statements.variable('isAdditional');
  const matched = patterns.map(({ pattern, schema }) =>
    branch(conditionFor(matches(pattern), member.place, scope), [
      rest ? statements.assign(isAdditional, code`false`) : NOTHING,
      checkAgainst(schema, member, reporter.patterned(node, pattern.text, key), scope),
    ]),
  );
  return statements.eachMember(
    lines([
      rest && statements.declareFlag(isAdditional, cases.length === 0),
      statements.switchOnKey(cases, rest && statements.assign(isAdditional, code`true`)),
      statements.print([matched, branch(atom(isAdditional), rest ?? NOTHING)]),
    ]),
  );
}

export function checkKeys(schema: Subschema, node: SchemaNode, scope: FileScope): Code {
  const { statements } = scope;
  const check = checkAgainst(schema, statements.member.place, statements.reporter.name(node, statements.key), scope);
  return statements.eachKey(statements.print(check));
}

export function checkElements(rule: Elements, node: SchemaNode, scope: FileScope): Code {
  const { statements } = scope;
  const { reporter, item } = statements;
  const check = (schema: Subschema, to: ReportCursor): Code => statements.print(checkAgainst(schema, item, to, scope));
  const tuple = rule.prefix.map((schema, index) => {
    const body = check(schema, reporter.tupleItem(node, rule, index));
    return !isEmpty(body) && statements.tupleItem(index, body);
  });
  const rest = rule.rest && check(rule.rest, reporter.restItem(node, rule, item.place.value));
  return lines([...tuple, rest && statements.eachItem(rule.prefix.length, rest)]);
}

export function checkRemainder(
  { keyword, isEvaluated, schema }: Remainder,
  whole: Subject,
  node: SchemaNode,
  scope: FileScope,
): Code {
  const { statements } = scope;
  const ofItems = keyword === 'unevaluatedItems';
  const [subject, key] = ofItems ? [statements.item, statements.item.place.value] : [statements.member, statements.key];
  const inLoop = { ...subject, label: `${whole.label}Evaluated`, flags: whole.flags };
  const isLeft = negate(conditionFor(isEvaluated, inLoop, scope));
  const check = checkAgainst(schema, subject, statements.reporter.remaining(node, keyword, key), scope);
  const body = statements.print(branch(isLeft, check));
  return ofItems ? statements.eachItem(0, body) : statements.eachMember(body);
}
