import { remembersVerdicts } from '../../checks/analysis/verdict-caching.ts';
import { filteredRules } from '../../checks/filtered-rules.ts';
import { planOf } from '../../checks/plan-of.ts';
import type { Kinds } from '../../ir/kinds.ts';
import { ANY, NONE, unionOf } from '../../ir/kinds.ts';
import type { CheckPlan, Rule, Subschema } from '../../ir/plan.ts';
import { parentSharing } from '../../model/declarations/ownership.ts';
import { NamePool } from '../../model/naming/words.ts';
import { conjunctsOf } from '../../schema/graph/edges.ts';
import type { SchemaNode } from '../../schema/graph/node.ts';
import type { Filter } from '../../schema/keywords/filters.ts';
import { transformerOf } from '../../schema/keywords/filters.ts';
import { groupBy } from '../../support/collections.ts';
import type { FileScope } from '../file-scope.ts';
import type { Code } from '../syntax/code.ts';
import { code, fits } from '../syntax/code.ts';
import type { Condition } from '../syntax/expression.ts';
import { FALSE, negate, parenthesized, print } from '../syntax/expression.ts';
import type { Statement } from '../syntax/tree.ts';
import { asVerdict, branch, NOTHING } from '../syntax/tree.ts';
import { checkAgainst, checkAssertion } from './assertions.ts';
import { conditionFor, kindCondition } from './conditions.ts';
import { checkElements, checkKeys, checkMembers, checkRemainder } from './loops.ts';
import { shareFlags, shareLookups } from './shared-answers.ts';
import type { Subject } from './syntax.ts';
import { MAX_UNROLLED_KEYS } from './syntax.ts';

/** The function that validates a value against a schema. */
export function checkFunction(schema: Subschema, scope: FileScope): Code {
  const { node } = schema;
  if (scope.hasOwnFile(schema)) return scope.statements.publicCheck(node);
  const parent = parentSharing(node);
  if (parent) return scope.statements.inheritedCheck(parent);
  return scope.helper(
    'check',
    node,
    () => scope.label(node) || 'Base',
    (name) => declareCheck(name, node, 'private', scope),
  );
}

function checkRule(rule: Rule, subject: Subject, node: SchemaNode, scope: FileScope): Statement {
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

function isRequired(rule: Rule): boolean {
  return rule.do === 'assert' && rule.failure.method === 'required';
}

/** Whether it asks for the verdict of a schema on the whole value. */
function usesVerdicts(rule: Rule): boolean {
  return (
    rule.do === 'remainder' || (rule.do === 'assert' && rule.failure.details.some((detail) => !('value' in detail)))
  );
}

/** The rules for a value of known kinds. */
function checkRules(rules: readonly Rule[], given: Subject, node: SchemaNode, scope: FileScope): Statement {
  // TypeScript imports a function of that name.
  const names = new NamePool(['matches']);
  const { definitions, subject } = shareLookups(rules, node, { ...given, label: scope.label(node) }, names, scope);
  const required = rules.filter(isRequired);
  const loop = required.length > MAX_UNROLLED_KEYS ? scope.statements.requiredLoop?.(node) : undefined;
  const checks = [definitions];
  const flagged = new Map<Rule, Subject>();
  const firstUse = rules.find(usesVerdicts);
  let known = subject;
  for (const rule of rules) {
    for (const remainder of rule === firstUse ? rules : []) {
      if (remainder.do !== 'remainder') continue;
      const shared = shareFlags(
        remainder,
        known,
        names,
        (predicate, own) => conditionFor(predicate, own, scope),
        scope,
      );
      checks.push(shared.definitions);
      known = shared.subject;
      flagged.set(remainder, known);
    }
    if (!loop || !isRequired(rule)) checks.push(checkRule(rule, flagged.get(rule) ?? known, node, scope));
    else if (rule === required[0]) checks.push(loop);
  }
  return checks;
}

function isOfKind(kinds: Kinds, known: Kinds, scope: FileScope): Condition {
  return kindCondition(kinds, { value: scope.statements.value, known }, scope);
}

function requireKind(plan: CheckPlan, node: SchemaNode, scope: FileScope): Statement {
  const { statements } = scope;
  const failure = statements.reporter.wrongKind(plan, statements.reporter.here(node));
  return branch(negate(isOfKind(plan.kinds, ANY, scope)), statements.returnAnswer(failure));
}

function checkByKind(rules: readonly Rule[], known: Kinds, node: SchemaNode, scope: FileScope): Statement {
  return [...groupBy(rules, ({ on }) => on)].map(([on, own]) =>
    branch(
      isOfKind(on, known, scope),
      scope.statements.withKind(on, (subject) => checkRules(own, subject, node, scope)),
    ),
  );
}

/** Whether a caller has passed what the filter of a part gives. The schemas beside that part would take it for a wrong type. */
function isResultOfPart(node: SchemaNode, { statements }: FileScope): Condition {
  if (!node.document.graph.facts.hasFilters()) return FALSE;
  const parts = conjunctsOf(node);
  const filters = parts.flatMap(({ keywords }) => keywords.filters ?? []);
  const isBesideType = parts.some(({ keywords }) => keywords.type !== undefined && !keywords.filters);
  return (isBesideType && filters.every(({ result }) => result) && statements.isTransformed?.(filters)) || FALSE;
}

function checkPlain(plan: CheckPlan, node: SchemaNode, scope: FileScope): Statement {
  const concerned = unionOf(plan.rules.map(({ on }) => on));
  const known = scope.statements.returnsEarly && plan.rules.some(({ on }) => on === concerned) ? concerned : plan.kinds;
  return [
    branch(isResultOfPart(node, scope), code`return true;`),
    requireKind(plan, node, scope),
    branch(negate(isOfKind(known, plan.kinds, scope)), code`return true;`),
    checkByKind(plan.rules, known, node, scope),
  ];
}

/** Filters run after the type check. Rules see the value before it is transformed, and after if that gives a scalar. */
function checkFiltered(plan: CheckPlan, filters: readonly Filter[], node: SchemaNode, scope: FileScope): Statement {
  const { statements } = scope;
  const [inputRules, resultRules] = filteredRules(node);
  const before = [
    requireKind(plan, node, scope),
    filters[0]?.result ? NOTHING : [statements.runFilters('prepare', filters, node), requireKind(plan, node, scope)],
    checkByKind(inputRules, plan.kinds, node, scope),
  ];
  return [
    branch(negate(statements.isTransformed?.(filters) ?? FALSE), before),
    transformerOf(filters) ? statements.runFilters('transform', filters, node) : NOTHING,
    checkByKind(resultRules, ANY, node, scope),
  ];
}

function checkBody(node: SchemaNode, scope: FileScope): Code {
  const { statements } = scope;
  const plan = planOf(node);
  const { filters } = node.keywords;
  const { reporter } = statements;
  if (plan.kinds === ANY && plan.rules.length === 0 && !filters)
    return statements.body(node, undefined, code`return true;`);
  if (plan.kinds === NONE)
    return statements.body(node, code``, statements.returnAnswer(reporter.wrongKind(plan, reporter.here(node))));
  const checks = filters ? checkFiltered(plan, filters, node, scope) : checkPlain(plan, node, scope);
  const verdict = asVerdict(checks);
  return verdict
    ? statements.body(node, code``, returnCondition(verdict))
    : statements.body(node, statements.print(checks), code`return true;`);
}

function returnCondition(verdict: Condition): Code {
  const printed = print(verdict);
  return code`return ${fits(printed, Infinity) ? printed : parenthesized(printed)};`;
}

/** Without a report the function only gives the verdict. With one it records why, and false only means "stop here". */
export function declareCheck(name: Code, node: SchemaNode, visibility: 'private' | 'public', scope: FileScope): Code {
  const { statements } = scope;
  const body = (): Code => checkBody(node, scope);
  if (!remembersVerdicts(node)) return statements.declareCheck(name, body(), visibility);
  const uncached = scope.helper(
    'decide',
    node,
    () => scope.label(node) || 'Value',
    (own) => statements.declareCheck(own, body(), 'private'),
  );
  return statements.declareCheck(name, statements.cached(uncached), visibility);
}
