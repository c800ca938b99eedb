import { inlinePlan, type LeafPlan } from '../../checks/analysis/validity.ts';
import { remembersVerdicts } from '../../checks/analysis/verdict-caching.ts';
import { planOf } from '../../checks/plan-of.ts';
import type { Kinds } from '../../ir/kinds.ts';
import { ANY, covers, unionOf } from '../../ir/kinds.ts';
import type { Assertion, Detail, Rule, Subschema } from '../../ir/plan.ts';
import { sole } from '../../support/collections.ts';
import type { FileScope } from '../file-scope.ts';
import type { Code } from '../syntax/code.ts';
import type { Condition } from '../syntax/expression.ts';
import { atom, negate, or } from '../syntax/expression.ts';
import type { Statement } from '../syntax/tree.ts';
import { branch, NOTHING, STOP } from '../syntax/tree.ts';
import { checkFunction } from './check-function.ts';
import { conditionFor, kindCondition } from './conditions.ts';
import type { ReportCursor } from './reporter.ts';
import type { Subject } from './syntax.ts';

function argumentFor(detail: Detail, { label = '' }: Subject, scope: FileScope): Code {
  const { statements } = scope;
  const explainer = (schema: Subschema | undefined): Code =>
    statements.reporter.explainer(schema, (own) => statements.functionValue(checkFunction(own, scope)));
  if ('schema' in detail) return explainer(detail.schema);
  if ('byTag' in detail) return statements.tagTable([...detail.byTag].map(([tag, schema]) => [tag, explainer(schema)]));
  return statements.literal(detail.value, label);
}

export function checkAssertion(
  { predicate, failure }: Assertion,
  subject: Subject,
  to: ReportCursor,
  scope: FileScope,
): Statement {
  const { statements } = scope;
  const isBroken = negate(conditionFor(predicate, subject, scope));
  const details = failure.details.map((detail) => argumentFor(detail, subject, scope));
  const goesOn = statements.reporter.record(failure, details, to);
  return failure.isFinal
    ? branch(isBroken, statements.returnAnswer(goesOn))
    : statements.reporter.stopIf(isBroken, goesOn);
}

/** The rule of a schema that only hands values on to the function of another, as a nullable reference does. */
function forwardingOf(schema: Subschema, scope: FileScope): (Rule & { do: 'apply' }) | undefined {
  const { node } = schema;
  if (scope.hasOwnFile(schema) || node.keywords.filters) return undefined;
  const { kinds, rules } = planOf(node);
  const rule = kinds === ANY ? sole(rules) : undefined;
  return rule?.do === 'apply' && !inlinePlan(rule.schema) && !remembersVerdicts(node) ? rule : undefined;
}

function callOf(schema: Subschema, given: Subject, from: ReportCursor, scope: FileScope): Condition {
  const rule = forwardingOf(schema, scope);
  const call = atom(scope.statements.reporter.passOn(checkFunction(rule?.schema ?? schema, scope), given.value, from));
  return rule ? or(negate(kindCondition(rule.on, given, scope)), call) : call;
}

function labelled(given: Subject, { node }: Subschema, plan: LeafPlan, scope: FileScope): Subject {
  return node.keywords.enum || plan.rules.length > 1 ? { ...given, label: scope.label(node) } : given;
}

/** Neighbours that are about the same kinds ask for them once. */
function checkAssertions(rules: LeafPlan['rules'], subject: Subject, to: ReportCursor, scope: FileScope): Statement {
  const [first] = rules;
  if (!first) return NOTHING;
  const end = rules.findIndex(({ on }) => on !== first.on);
  const own = end < 0 ? rules : rules.slice(0, end);
  const within = { ...subject, known: subject.known & first.on };
  return [
    branch(
      kindCondition(first.on, subject, scope),
      own.map((rule) => checkAssertion(rule, within, to, scope)),
    ),
    checkAssertions(rules.slice(own.length), subject, to, scope),
  ];
}

/** Statements that validate a value against a schema: its own rules if they are few, else a call. */
export function checkAgainst(schema: Subschema, given: Subject, from: ReportCursor, scope: FileScope): Statement {
  const { reporter } = scope.statements;
  const plan = inlinePlan(schema);
  if (!plan) return branch(negate(callOf(schema, given, from, scope)), STOP);
  const to = reporter.under(from, schema.node);
  const unlessOf = (kinds: Kinds, known: Kinds): Statement =>
    covers(kinds, known)
      ? NOTHING
      : reporter.stopIf(negate(kindCondition(kinds, { ...given, known }, scope)), reporter.wrongKind(plan, to));
  const rules = plan.rules.filter(({ on }) => on & given.known);
  if (rules.length === 0) return unlessOf(plan.kinds, given.known);
  const concerned = unionOf(rules.map(({ on }) => on)) & given.known;
  const subject = { ...labelled(given, schema, plan, scope), known: concerned };
  return branch(
    kindCondition(concerned, given, scope),
    checkAssertions(rules, subject, to, scope),
    unlessOf(plan.kinds & ~concerned, given.known & ~concerned),
  );
}
