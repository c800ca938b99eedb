import { remembersVerdicts } from '../../checks/analysis/verdict-caching.ts';
import { filteredRules } from '../../checks/filtered-rules.ts';
import { planOf } from '../../checks/plan-of.ts';
import type { Kinds } from '../../ir/kinds.ts';
import { ANY, unionOf } from '../../ir/kinds.ts';
import type { CheckPlan, Rule, Subschema } from '../../ir/plan.ts';
import type { SchemaNode } from '../../schema/graph/node.ts';
import type { Filter } from '../../schema/keywords/filters.ts';
import { transformerOf } from '../../schema/keywords/filters.ts';
import { groupBy } from '../../support/collections.ts';
import type { FileScope } from '../file-scope.ts';
import type { Code, Piece } from '../syntax/code.ts';
import { code, lines } from '../syntax/code.ts';
import type { Condition } from '../syntax/expression.ts';
import { ifThen, negate } from '../syntax/expression.ts';
import { checkAgainst, checkAssertion } from './assertions.ts';
import { kindCondition } from './conditions.ts';
import { checkElements, checkKeys, checkMembers, checkRemainder } from './loops.ts';
import type { Subject } from './syntax.ts';

/** The function that validates a value against a schema. */
export function checkFunction(schema: Subschema, scope: FileScope): Code {
  const { node } = schema;
  if (scope.hasOwnFile(schema)) return scope.statements.publicCheck(node);
  return scope.helper(
    'check',
    node,
    () => scope.label(node) || 'Base',
    (name) => declareCheck(name, node, 'private', scope),
  );
}

function checkRule(rule: Rule, subject: Subject, node: SchemaNode, scope: FileScope): Code {
  const here = scope.statements.reporter.here(node);
  switch (rule.do) {
    case 'assert':
      return checkAssertion(rule, subject, here, scope);
    case 'apply':
      return checkAgainst(rule.schema, subject, here, scope);
    case 'members':
      return checkMembers(rule, subject, node, scope);
    case 'keys':
      return checkKeys(rule.schema, node, scope);
    case 'elements':
      return checkElements(rule, node, scope);
    case 'remainder':
      return checkRemainder(rule, subject, node, scope);
  }
}

function checkRules(rules: readonly Rule[], kinds: Kinds, node: SchemaNode, scope: FileScope): Code {
  const isRequired = (rule: Rule): boolean => rule.do === 'assert' && rule.failure.method === 'required';
  const required = rules.filter(isRequired);
  return scope.statements.withKind(kinds, (given) => {
    const subject = { ...given, label: scope.label(node) };
    let loop: Code | undefined;
    const write = (rule: Rule): Piece => {
      if (rule !== required[0]) return !(loop && isRequired(rule)) && checkRule(rule, subject, node, scope);
      loop = scope.statements.requiredLoop?.(node);
      return loop ?? checkRule(rule, subject, node, scope);
    };
    return lines(rules.map(write));
  });
}

function isOfKind(kinds: Kinds, known: Kinds, scope: FileScope): Condition {
  return kindCondition(kinds, { value: scope.statements.value, known }, scope);
}

function requireKind(plan: CheckPlan, node: SchemaNode, scope: FileScope): Code {
  const { statements } = scope;
  const failure = statements.reporter.wrongKind(plan, statements.reporter.here(node));
  return ifThen(negate(isOfKind(plan.kinds, ANY, scope)), statements.returnAnswer(failure));
}

function checkByKind(rules: readonly Rule[], known: Kinds, node: SchemaNode, scope: FileScope): Code {
  const groups = [...groupBy(rules, ({ on }) => on)];
  return lines(groups.map(([on, own]) => ifThen(isOfKind(on, known, scope), checkRules(own, on, node, scope))));
}

function checkPlain(plan: CheckPlan, node: SchemaNode, scope: FileScope): Code {
  const concerned = unionOf(plan.rules.map(({ on }) => on));
  const known = scope.statements.returnsEarly && plan.rules.some(({ on }) => on === concerned) ? concerned : plan.kinds;
  return lines([
    requireKind(plan, node, scope),
    ifThen(negate(isOfKind(known, plan.kinds, scope)), code`return true;`),
    checkByKind(plan.rules, known, node, scope),
  ]);
}

/** Filters run after the type check. Rules see the value before it is transformed, and after if that gives a scalar. */
function checkFiltered(plan: CheckPlan, filters: readonly Filter[], node: SchemaNode, scope: FileScope): Code {
  const { statements } = scope;
  const isTransformed = statements.isTransformed?.(filters);
  const [inputRules, resultRules] = filteredRules(node);
  const before = lines([
    requireKind(plan, node, scope),
    !filters[0]?.result && lines([statements.runFilters('prepare', filters, node), requireKind(plan, node, scope)]),
    checkByKind(inputRules, plan.kinds, node, scope),
  ]);
  return lines([
    isTransformed ? ifThen(negate(isTransformed), before) : before,
    transformerOf(filters) && statements.runFilters('transform', filters, node),
    checkByKind(resultRules, ANY, node, scope),
  ]);
}

/** Without a report the function only gives the verdict. With one it records why, and false only means "stop here". */
export function declareCheck(name: Code, node: SchemaNode, visibility: 'private' | 'public', scope: FileScope): Code {
  const { statements } = scope;
  const plan = planOf(node);
  const { filters } = node.keywords;
  const body = (): Code =>
    statements.body(node, plan, () =>
      filters ? checkFiltered(plan, filters, node, scope) : checkPlain(plan, node, scope),
    );
  if (!remembersVerdicts(node)) return statements.declareCheck(name, body(), visibility);
  const uncached = scope.helper(
    'decide',
    node,
    () => scope.label(node) || 'Value',
    (own) => statements.declareCheck(own, body(), 'private'),
  );
  return statements.declareCheck(name, statements.cached(uncached), visibility);
}
