import type { Members, Predicate, Remainder, Rule } from '../../ir/plan.ts';
import { NEVER } from '../../ir/predicates.ts';
import { type NamePool, pascalCase } from '../../model/naming/words.ts';
import type { SchemaNode } from '../../schema/graph/node.ts';
import { flatMapped, getOrCreate, sole, unique } from '../../support/collections.ts';
import type { FileScope } from '../file-scope.ts';
import type { Code } from '../syntax/code.ts';
import { code, textOf } from '../syntax/code.ts';
import type { Condition } from '../syntax/expression.ts';
import { atom, negate, print } from '../syntax/expression.ts';
import { DECLARED } from '../syntax/folding.ts';
import type { Statement } from '../syntax/tree.ts';
import { NOTHING } from '../syntax/tree.ts';
import type { Subject } from './syntax.ts';
import { MAX_UNROLLED_KEYS } from './syntax.ts';

/** A word for a variable that holds the answer. */
function nameFor(predicate: Predicate, scope: FileScope): string {
  if (predicate.is === 'valid') return `matches${scope.label(predicate.schema.node)}`;
  if (predicate.is === 'has') return `has${pascalCase(predicate.key)}`;
  const tag =
    predicate.is === 'tagged' && predicate.otherwise === NEVER ? sole(sole(predicate.cases)?.tags ?? []) : undefined;
  return tag === undefined ? 'applies' : `isTagged${pascalCase(String(tag))}`;
}

export interface SharedAnswers {
  readonly definitions: Statement;
  /** The subject of the rules that come after them. */
  readonly subject: Subject;
}

/** Gives each flag of a rule a variable, unless an earlier one asks the same. Other rules then use the verdicts among them. */
export function shareFlags(
  { flags: predicates }: Remainder,
  given: Subject,
  names: NamePool,
  ask: (predicate: Predicate, subject: Subject) => Condition,
  scope: FileScope,
): SharedAnswers {
  const { statements } = scope;
  const flags: Condition[] = [];
  const verdicts = new Map(given.verdicts);
  const byText = new Map<string, Condition>([...verdicts.values()].map((known) => [textOf(print(known)), known]));
  const definitions: Code[] = [];
  const subject = { ...given, flags, verdicts };
  for (const predicate of predicates) {
    const isNegated = predicate.is === 'not';
    const asked = isNegated ? predicate.predicate : predicate;
    const value = print(ask(asked, subject));
    const answer = getOrCreate(byText, textOf(value), () => {
      const variable = statements.variable(names.claim(nameFor(asked, scope)));
      definitions.push(statements.assign(variable, value, true));
      return getOrCreate(byText, textOf(variable), () => atom(code`${DECLARED}${variable}`));
    });
    if (asked.is === 'valid') verdicts.set(asked.schema.node, answer);
    flags.push(isNegated ? negate(answer) : answer);
  }
  return { definitions, subject };
}

/** The keys that the rule looks up one by one. */
export function lookedUpKeys({ properties, patterns, additional }: Members, { statements }: FileScope): string[] {
  return !additional && patterns.length === 0 && properties.size <= statements.maxLookups ? [...properties.keys()] : [];
}

/** Looks up once each member that one rule requires and another checks. */
export function shareLookups(
  rules: readonly Rule[],
  node: SchemaNode,
  given: Subject,
  names: NamePool,
  scope: FileScope,
): SharedAnswers {
  const { required = [] } = node.keywords;
  const keys = flatMapped(rules, (rule) => (rule.do === 'members' ? lookedUpKeys(rule, scope) : []));
  const shared = required.length > MAX_UNROLLED_KEYS ? [] : unique(keys).filter((key) => required.includes(key));
  if (shared.length === 0) return { definitions: NOTHING, subject: given };
  const held = shared.map((key) => ({ key, ...scope.statements.holdLookup(key, given, names) }));
  return {
    definitions: held.map(({ definition }) => definition),
    subject: { ...given, lookups: new Map(held.map(({ key, variable }) => [key, variable])) },
  };
}
