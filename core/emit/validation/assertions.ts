import { inlinePlan, type LeafPlan } from '../../checks/analysis/validity.ts';
import { remembersVerdicts } from '../../checks/analysis/verdict-caching.ts';
import { planOf } from '../../checks/plan-of.ts';
import type { Kinds } from '../../ir/kinds.ts';
import { ANY, covers } from '../../ir/kinds.ts';
import type { Assertion, Detail, Rule, Subschema } from '../../ir/plan.ts';
import { sole } from '../../support/collections.ts';
import type { FileScope } from '../file-scope.ts';
import type { Code } from '../syntax/code.ts';
import { fits, lines } from '../syntax/code.ts';
import type { Condition } from '../syntax/expression.ts';
import { and, atom, ifThen, negate, or, parenthesized, print, TRUE, ternary } from '../syntax/expression.ts';
import { checkFunction } from './check-function.ts';
import { conditionFor, kindCondition } from './conditions.ts';
import type { ReportCursor } from './reporter.ts';
import { stopIf } from './reporter.ts';
import type { Subject } from './syntax.ts';

function argumentFor(detail: Detail, { label = '' }: Subject, scope: FileScope): Code {
  const { statements } = scope;
  const explainer = (schema: Subschema | undefined): Code =>
    statements.reporter.explainer(schema, (own) => statements.functionValue(checkFunction(own, scope)));
  if ('schema' in detail) return explainer(detail.schema);
  if ('byTag' in detail) return statements.tagTable([...detail.byTag].map(([tag, schema]) => [tag, explainer(schema)]));
  return statements.literal(detail.value, label);
}

function partsOf(
  { on, predicate, failure }: Rule & Assertion,
  subject: Subject,
  to: ReportCursor,
  scope: FileScope,
): [isBroken: Condition, goesOn: Code] {
  const isBroken = and(
    kindCondition(on, subject, scope),
    negate(conditionFor(predicate, { ...subject, known: on & subject.known }, scope)),
  );
  const details = failure.details.map((detail) => argumentFor(detail, subject, scope));
  return [isBroken, scope.statements.reporter.record(failure, details, to)];
}

export function checkAssertion(rule: Rule & Assertion, subject: Subject, to: ReportCursor, scope: FileScope): Code {
  const [isBroken, goesOn] = partsOf(rule, subject, to, scope);
  return rule.failure.isFinal ? ifThen(isBroken, scope.statements.returnAnswer(goesOn)) : stopIf(isBroken, goesOn);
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

/** Statements that validate a value against a schema: its own rules if they are few, else a call. */
export function checkAgainst(schema: Subschema, given: Subject, from: ReportCursor, scope: FileScope): Code {
  const { reporter } = scope.statements;
  const plan = inlinePlan(schema);
  if (!plan) return stopIf(negate(callOf(schema, given, from, scope)));
  const to = reporter.under(from, schema.node);
  const subject = labelled(given, schema, plan, scope);
  return lines([
    !covers(plan.kinds, given.known) &&
      stopIf(negate(kindCondition(plan.kinds, given, scope)), reporter.wrongKind(plan, to)),
    ...plan.rules.filter(({ on }) => on & given.known).map((rule) => checkAssertion(rule, subject, to, scope)),
  ]);
}

/** As `checkAgainst`, but an expression, which is true if validation goes on. */
export function goesOnAfter(schema: Subschema, given: Subject, from: ReportCursor, scope: FileScope): Code {
  const { reporter } = scope.statements;
  const plan = inlinePlan(schema);
  if (!plan) return print(callOf(schema, given, from, scope));
  const to = reporter.under(from, schema.node);
  const afterKind = (kinds: Kinds, known: Kinds): Condition =>
    covers(kinds, known)
      ? TRUE
      : or(kindCondition(kinds, { ...given, known }, scope), atom(reporter.wrongKind(plan, to)));
  const afterRules = (known: Kinds): Condition => {
    const subject = { ...labelled(given, schema, plan, scope), known };
    const parts = plan.rules.map((rule) => partsOf(rule, subject, to, scope));
    return and(...parts.map(([isBroken, goesOn]) => or(negate(isBroken), atom(goesOn))));
  };
  // Where all rules are about one kind, as `format` is about strings, it is enough to ask for that kind once.
  const on = plan.rules[0]?.on ?? ANY;
  if (on === ANY || !covers(plan.kinds, on) || plan.kinds === ANY || plan.rules.some((rule) => rule.on !== on))
    return print(and(afterKind(plan.kinds, ANY), afterRules(ANY)));
  const otherwise = plan.kinds === on ? atom(reporter.wrongKind(plan, to)) : afterKind(plan.kinds & ~on, ANY);
  const branch = (condition: Condition): Code => {
    const printed = print(condition);
    return fits(printed, Infinity) ? printed : parenthesized(printed);
  };
  return ternary(kindCondition(on, given, scope), branch(afterRules(on)), branch(otherwise));
}
