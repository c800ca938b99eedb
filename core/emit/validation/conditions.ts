import { satisfies } from '../../checks/analysis/validity.ts';
import type { Kinds } from '../../ir/kinds.ts';
import { covers, OBJECT } from '../../ir/kinds.ts';
import type { Predicate, Subschema } from '../../ir/plan.ts';
import { ALWAYS, kindsAfter, NEVER, withKinds } from '../../ir/predicates.ts';
import type { FileScope } from '../file-scope.ts';
import type { Code } from '../syntax/code.ts';
import { code } from '../syntax/code.ts';
import type { Condition } from '../syntax/expression.ts';
import { and, atom, FALSE, negate, or, parenthesized, print, TRUE, ternary } from '../syntax/expression.ts';
import { checkFunction } from './check-function.ts';
import type { Subject } from './syntax.ts';

/** Whether the answer tells a compiler that the value, or a member of it, is one of some literals. */
function pinsLiteral(predicate: Predicate, answer: boolean): boolean {
  switch (predicate.is) {
    case 'among':
      return answer || predicate.values.some((value) => typeof value === 'boolean');
    case 'tagged':
      return answer || predicate.otherwise !== NEVER || predicate.cases.some((own) => own.predicate !== ALWAYS);
    case 'if':
      return true;
    case 'not':
      return pinsLiteral(predicate.predicate, !answer);
    case 'place':
      return pinsLiteral(predicate.predicate, answer);
    case 'all':
    case 'any':
      return predicate.predicates.some((part) => pinsLiteral(part, answer));
    default:
      return false;
  }
}

/** The subject where it, or a member of it, has been found equal to a literal. */
export function pinned(subject: Subject): Subject {
  return { ...subject, isPinned: true, place: subject.place && pinned(subject.place) };
}

export function kindCondition(kinds: Kinds, subject: Subject, { conditions }: FileScope): Condition {
  return covers(kinds, subject.known) ? TRUE : conditions.kind({ is: 'kind', kinds }, subject);
}

/** A schema that only asks for a tag is cheaper to ask in place than to call. */
function verdictOf(schema: Subschema, subject: Subject, scope: FileScope): Condition {
  const inPlace = subject.known === OBJECT ? satisfies(schema, OBJECT) : undefined;
  return inPlace && inPlace.is !== 'valid' && schema.node.keywords.properties?.size === 1
    ? conditionFor(inPlace, subject, scope)
    : atom(code`${checkFunction(schema, scope)}(${subject.value})`);
}

/** A predicate as code. Each part is told what the parts before it have shown about the kind of the value. */
export function conditionFor(predicate: Predicate, subject: Subject, scope: FileScope): Condition {
  const { known } = subject;
  const within = (part: Predicate, kinds = known, isPinned = false): Condition => {
    const own = isPinned ? pinned(subject) : subject;
    return conditionFor(part, kinds === known ? own : { ...own, known: kinds }, scope);
  };
  switch (predicate.is) {
    case 'constant':
      return predicate.value ? TRUE : FALSE;
    case 'kind':
      return kindCondition(predicate.kinds, subject, scope);
    case 'valid':
      return subject.verdicts?.get(predicate.schema.node) ?? verdictOf(predicate.schema, subject, scope);
    case 'not':
      return negate(within(predicate.predicate));
    case 'all':
    case 'any': {
      const isAll = predicate.is === 'all';
      const firstPin = predicate.predicates.findIndex((part) => pinsLiteral(part, isAll));
      const parts = withKinds(predicate, known).map(([part, kinds], index) =>
        within(part, kinds, firstPin >= 0 && index > firstPin),
      );
      return isAll ? and(...parts) : or(...parts);
    }
    case 'if': {
      const { condition } = predicate;
      const branch = (part: Predicate, answer: boolean): Code =>
        print(within(part, kindsAfter(condition, answer, known), pinsLiteral(condition, answer)));
      return atom(
        parenthesized(ternary(within(condition), branch(predicate.then, true), branch(predicate.else, false))),
      );
    }
    case 'place':
      return conditionFor(predicate.predicate, subject.place ?? subject, scope);
    case 'flag':
      return subject.flags?.[predicate.index] ?? FALSE;
    default:
      return (scope.conditions[predicate.is] as (own: Predicate, subject: Subject) => Condition)(predicate, subject);
  }
}
