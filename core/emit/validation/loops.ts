import type { Elements, Members, Remainder, Subschema } from '../../ir/plan.ts';
import { matches } from '../../ir/predicates.ts';
import type { SchemaNode } from '../../schema/graph/node.ts';
import type { FileScope } from '../file-scope.ts';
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
  const declared = [...properties].map(
    ([name, schema]) => [name, checkAgainst(schema, member, reporter.property(node, name, key), scope)] as const,
  );
  const rest = additional && checkAgainst(additional, member, reporter.additional(node, key), scope);
  if (patterns.length === 0 && declared.length > 0 && statements.stopByKey) {
    const arms = declared.map(([name, check]) => [name, printAsExpression(check)] as const);
    return statements.eachMember(statements.stopByKey(arms, rest && printAsExpression(rest)));
  }
  const cases = declared.map(([name, check]) => [name, statements.print(check)] as const);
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
