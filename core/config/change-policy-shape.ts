import { didYouMean } from '../support/suggest.ts';
import { type Acceptance, type ChangePolicy, IMPACTS, RULE_IDS, type RuleId } from './change-rules.ts';
import { choice, described, listOf, mapOf, record, refined, type Shape, text } from './shapes.ts';

function isRuleId(id: string): id is RuleId {
  return RULE_IDS.some((known) => known === id);
}

function noSuchRule(id: string): string {
  return `There is no such rule. ${didYouMean(id, [...RULE_IDS]) ?? ''}`.trim();
}

const rules = mapOf(choice(...IMPACTS, 'ignore'), (id) => (isRuleId(id) ? undefined : noSuchRule(id)));

const rule: Shape<RuleId> = {
  ...refined(text, (id, complain) => (isRuleId(id) ? id : complain(noSuchRule(id)))),
  schema: { enum: RULE_IDS },
};

/** In YAML, a long one may be a block of several lines. */
const reason: Shape<string> = {
  schema: text.schema,
  read: (value, ...rest) => text.read(typeof value === 'string' ? value.replace(/\s+/g, ' ').trim() : value, ...rest),
};

const acceptanceKeys = record<Acceptance, 'rule' | 'reason'>(
  {
    rule: described('The rule that the entry names.', rule),
    model: described('The class as the report names it, or a glob.', text),
    operation: described('In place of "model": an operation such as GET /pets, or a glob.', text),
    reason: described('Why it does no harm. The report shows this.', reason),
  },
  ['rule', 'reason'],
);

const acceptance: Shape<Acceptance> = {
  ...refined(acceptanceKeys, (given, complain) => {
    if (given.model === undefined && given.operation === undefined)
      return complain('It needs a "model" or an "operation".', 'To judge a whole rule otherwise, use "rules".');
    if (given.model !== undefined && given.operation !== undefined)
      return complain('It has both a "model" and an "operation".', 'Keep one of them.');
    return given;
  }),
  schema: { ...acceptanceKeys.schema, oneOf: [{ required: ['model'] }, { required: ['operation'] }] },
};

const acceptances = listOf(acceptance);

/** The list has no value once all its entries are commented out. */
const accept: Shape<readonly Acceptance[]> = {
  schema: { anyOf: [{ type: 'null' }, acceptances.schema] },
  read: (value, ...rest) => acceptances.read(value ?? [], ...rest),
};

export const CHANGE_POLICY = record<ChangePolicy>({
  rules: described('Another impact for a rule, by its id.', rules),
  accept: described('Known breaks that count as safe.', accept),
});
