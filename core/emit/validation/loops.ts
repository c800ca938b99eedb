import type { Elements, Members, Remainder, Subschema } from '../../ir/plan.ts';
import { matches } from '../../ir/predicates.ts';
import type { SchemaNode } from '../../schema/graph/node.ts';
import type { FileScope } from '../file-scope.ts';
import type { Code } from '../syntax/code.ts';
import { code, isEmpty, lines } from '../syntax/code.ts';
import { atom, ifThen, negate, print } from '../syntax/expression.ts';
import { checkAgainst, goesOnAfter } from './assertions.ts';
import { conditionFor, flagVariable } from './conditions.ts';
import type { Subject } from './syntax.ts';

export function checkMembers(
  { properties, patterns, additional }: Members,
  object: Subject,
  node: SchemaNode,
  scope: FileScope,
): Code {
  const { statements } = scope;
  const { reporter, member, key } = statements;
  const declared = (name: string, schema: Subschema, given: Code): Code =>
    checkAgainst(schema, member, reporter.property(node, name, given), scope);
  if (!additional && patterns.length === 0 && properties.size <= statements.maxLookups) {
    return lines(
      [...properties].map(([name, schema]) =>
        statements.lookUp(name, object, declared(name, schema, statements.literal(name, ''))),
      ),
    );
  }
  if (patterns.length === 0 && properties.size > 0 && statements.stopByKey) {
    const arms = [...properties].map(
      ([name, schema]) => [name, goesOnAfter(schema, member, reporter.property(node, name, key), scope)] as const,
    );
    const rest = additional && goesOnAfter(additional, member, reporter.additional(node, key), scope);
    return statements.eachMember(statements.stopByKey(arms, rest));
  }
  const cases = [...properties].map(([name, schema]) => [name, declared(name, schema, key)] as const);
  const rest = additional && checkAgainst(additional, member, reporter.additional(node, key), scope);
  if (patterns.length === 0) return statements.eachMember(statements.switchOnKey(cases, rest));
  const isAdditional = statements.variable('isAdditional');
  const matched = patterns.map(({ pattern, schema }) => {
    const body = checkAgainst(schema, member, reporter.patterned(node, pattern.text, key), scope);
    return ifThen(
      conditionFor(matches(pattern), member.place, scope),
      lines([rest && statements.assign(isAdditional, code`false`), body]),
    );
  });
  return statements.eachMember(
    lines([
      rest && statements.declareFlag(isAdditional, cases.length === 0),
      statements.switchOnKey(cases, rest && statements.assign(isAdditional, code`true`)),
      ...matched,
      rest && ifThen(atom(isAdditional), rest),
    ]),
  );
}

export function checkKeys(schema: Subschema, node: SchemaNode, scope: FileScope): Code {
  const { statements } = scope;
  return statements.eachKey(
    checkAgainst(schema, statements.member.place, statements.reporter.name(node, statements.key), scope),
  );
}

export function checkElements(rule: Elements, node: SchemaNode, scope: FileScope): Code {
  const { statements } = scope;
  const { reporter, item } = statements;
  const tuple = rule.prefix.map((schema, index) => {
    const body = checkAgainst(schema, item, reporter.tupleItem(node, rule, index), scope);
    return !isEmpty(body) && statements.tupleItem(index, body);
  });
  const rest = rule.rest && checkAgainst(rule.rest, item, reporter.restItem(node, rule, item.place.value), scope);
  return lines([...tuple, rest && statements.eachItem(rule.prefix.length, rest)]);
}

export function checkRemainder(
  { keyword, flags, isEvaluated, schema }: Remainder,
  whole: Subject,
  node: SchemaNode,
  scope: FileScope,
): Code {
  const { statements } = scope;
  const ofItems = keyword === 'unevaluatedItems';
  const [subject, key] = ofItems ? [statements.item, statements.item.place.value] : [statements.member, statements.key];
  const isLeft = negate(conditionFor(isEvaluated, { ...subject, label: `${whole.label}Evaluated` }, scope));
  const body = ifThen(isLeft, checkAgainst(schema, subject, statements.reporter.remaining(node, keyword, key), scope));
  return lines([
    ...flags.map((predicate, index) =>
      statements.assign(flagVariable(index, scope), print(conditionFor(predicate, whole, scope)), true),
    ),
    ofItems ? statements.eachItem(0, body) : statements.eachMember(body),
  ]);
}
