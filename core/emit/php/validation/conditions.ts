import { satisfies } from '../../../checks/analysis/validity.ts';
import { ANY } from '../../../ir/kinds.ts';
import type { Predicate } from '../../../ir/plan.ts';
import { ALWAYS, NEVER } from '../../../ir/predicates.ts';
import type { Tag } from '../../../ir/tag-sets.ts';
import { pascalCase } from '../../../model/naming/words.ts';
import type { RuntimeMethod } from '../../../runtime/php-api.ts';
import { sole } from '../../../support/collections.ts';
import type { Code } from '../../syntax/code.ts';
import { code, fits, join, word } from '../../syntax/code.ts';
import type { Condition } from '../../syntax/expression.ts';
import { and, atom, comparison, parenthesized, print } from '../../syntax/expression.ts';
import { conditionFor } from '../../validation/conditions.ts';
import type { ConditionSyntax, Subject } from '../../validation/syntax.ts';
import type { ClassScope } from '../class-scope.ts';
import { labelList, matchExpression } from '../syntax/control-flow.ts';
import { absolute, call, literal, number, string, verbatim } from '../syntax/escape.ts';
import { amongCondition, boundCondition, formatCondition, isOfKind, patternCondition } from './value-conditions.ts';

function tagOf(key: string, { value, members }: Subject): Code {
  if (members) return code`${members}[${string(key)}] ?? null`;
  return /^[a-z_]\w*$/i.test(key)
    ? code`${value}->${word(key)} ?? null`
    : code`((array) ${value})[${string(key)}] ?? null`;
}

/** A value for each of some tags of an object. */
export function matchTag(
  key: string,
  cases: readonly (readonly [readonly Tag[], Code])[],
  otherwise: Code,
  subject: Subject,
  scope: ClassScope,
): Code {
  const tag = tagOf(key, subject);
  const hasNumbers = cases.some(([tags]) => tags.some((value) => typeof value === 'number'));
  const arms = cases.map(([tags, value]) => [labelList(tags), value] as const);
  return matchExpression(hasNumbers ? code`${scope.runtimeMethod('Data\\Number::asListed')}(${tag})` : tag, [
    ...arms,
    [code`default`, otherwise],
  ]);
}

function taggedCondition(
  { key, cases, otherwise }: Predicate & { is: 'tagged' },
  subject: Subject,
  scope: ClassScope,
): Condition {
  const only = sole(cases);
  if (only?.predicate === ALWAYS && otherwise === NEVER)
    return amongCondition(only.tags, code`(${tagOf(key, subject)})`, pascalCase(key), scope);
  const arm = (part: Predicate): Code => print(conditionFor(part, subject, scope));
  return atom(
    matchTag(
      key,
      cases.map(({ tags, predicate }) => [tags, arm(predicate)]),
      arm(otherwise),
      subject,
      scope,
    ),
  );
}

function containsCondition(
  { schema, min, max }: Predicate & { is: 'contains' },
  { value, label = '' }: Subject,
  scope: ClassScope,
): Condition {
  const matches = print(conditionFor(satisfies(schema), { value: code`$item`, known: ANY, label }, scope));
  const count = code`\count(${call(code`\array_filter`, value, code`static fn (mixed $item): bool => ${matches}`)})`;
  if (max === undefined) return comparison(count, '>=', number(min));
  if (min === 0) return comparison(count, '<=', number(max));
  return and(comparison(code`($count = ${count})`, '>=', number(min)), comparison(code`$count`, '<=', number(max)));
}

function oneCondition(predicates: readonly Predicate[], subject: Subject, scope: ClassScope): Condition {
  const terms = predicates.map((part) => {
    const term = print(conditionFor(part, subject, scope));
    return code`(int) ${part.is === 'valid' ? term : parenthesized(term)}`;
  });
  const flat = join(terms, ' + ');
  return comparison(fits(flat, 80) ? flat : parenthesized(join(terms, '\n+ ')), '===', 1);
}

export function phpConditions(scope: ClassScope): ConditionSyntax {
  return {
    kind: ({ kinds }, { known, value }) => isOfKind(kinds, known, value, scope),
    compare: ({ measure, operator, limit }, { value }) => boundCondition(measure, operator, limit, value, scope),
    match: ({ pattern }, { value }) => patternCondition(pattern, value, scope),
    format: ({ name }, { value }) => formatCondition(name, value, scope),
    call: ({ callee }, { value }) => atom(code`${absolute(callee)}(${value})`),
    among: ({ values }, { value, label = '' }) => amongCondition(values, value, label, scope),
    expression: ({ print: { php } }, { value }) =>
      atom(php({ code, value, literal, runtime: (name: RuntimeMethod) => scope.runtimeMethod(name) })),
    custom: ({ rule }) => atom(code`(${verbatim(rule.php)})`),
    has: ({ key }, { value, members, lookups }) =>
      atom(lookups?.get(key) ?? code`\array_key_exists(${string(key)}, ${members ?? code`(array) ${value}`})`),
    contains: (predicate, subject) => containsCondition(predicate, subject, scope),
    one: ({ predicates }, subject) => oneCondition(predicates, subject, scope),
    tagged: (predicate, subject) => taggedCondition(predicate, subject, scope),
  };
}
