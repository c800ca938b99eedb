import type { Kinds } from '../../ir/kinds.ts';
import { ANY, kindOf, NONE, STRING, unionOf } from '../../ir/kinds.ts';
import type { Bound } from '../../ir/plan.ts';
import type { ValueKeywordName } from '../../keywords/index.ts';
import { VALUE_KEYWORDS } from '../../keywords/index.ts';
import type { Json } from '../../support/json.ts';
import { Interpreter } from '../interpreter.ts';
import type { Verdict } from '../verdict.ts';
import { allHold } from '../verdict.ts';
import { nodeOf, rulesOf, STRUCTURAL, valueKeywordsOf } from './decode.ts';
import type { LockedSchema } from './locked-schema.ts';
import { typeOfSchema } from './structure.ts';

const interpreter = new Interpreter();

export function verdictOf(schema: LockedSchema, value: Json): Verdict {
  return interpreter.accepts(nodeOf(schema), value);
}

function isOwnFormat(schema: LockedSchema, rule: string): boolean {
  return rule === 'format' && schema.facts.has('formatRule');
}

function keywordIn(schema: LockedSchema, rule: string): unknown {
  return isOwnFormat(schema, rule) ? undefined : valueKeywordsOf(schema)[rule as ValueKeywordName];
}

export function boundsOf(schema: LockedSchema, rule: string): readonly Bound[] {
  const value = keywordIn(schema, rule);
  return (value !== undefined && VALUE_KEYWORDS.get(rule)?.bounds?.(value)) || [];
}

/** The values that the schema's keywords offer as following them. */
export function examplesOf(schema: LockedSchema): Json[] {
  return schema.rules.flatMap((rule) => {
    const value = keywordIn(schema, rule);
    return (value !== undefined && VALUE_KEYWORDS.get(rule)?.examples?.(value)) || [];
  });
}

/** The kinds of value that a rule says anything about. */
export function kindsRuledBy(schema: LockedSchema, rule: string): Kinds {
  if (isOwnFormat(schema, rule)) return STRING;
  if (VALUE_KEYWORDS.has(rule)) return unionOf(rulesOf(schema, rule).map(({ on }) => on));
  return STRUCTURAL.has(rule) ? NONE : ANY;
}

/** Whether a value follows one of the rules that hold no schema. */
export function follows(value: Json, schema: LockedSchema, rule: string): Verdict {
  if (!(kindsRuledBy(schema, rule) & kindOf(value))) return true;
  if (rule === 'type' || rule === 'never') return (typeOfSchema(schema) & kindOf(value)) !== 0;
  return keywordIn(schema, rule) === undefined
    ? undefined
    : allHold(rulesOf(schema, rule), (own) => interpreter.follows(own, value));
}
