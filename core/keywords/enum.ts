import { ANY } from '../ir/kinds.ts';
import { among } from '../ir/predicates.ts';
import type { KeywordValue } from '../schema/keywords/keyword-values.ts';
import type { Json, JsonObject } from '../support/json.ts';
import { isNumber, preview } from '../support/json.ts';
import { assertion } from './assertion.ts';
import type { ValueKeyword } from './keyword.ts';

/** YAML reads an unquoted `08` or `true` as no string, which a schema for strings then never accepts. */
function warnOfUnquoted(value: KeywordValue, values: readonly Json[], schema: JsonObject): void {
  const types = [schema.type].flat();
  const isUnquoted = (entry: Json): boolean =>
    typeof entry === 'boolean'
      ? !types.includes('boolean')
      : isNumber(entry) && !types.includes('number') && !types.includes('integer');
  const index = types.includes('string') ? values.findIndex(isUnquoted) : -1;
  const entry = values[index];
  if (entry === undefined) return;
  const message = `YAML reads this value of "enum" as ${preview(entry)}, which is no string and so is never accepted.`;
  value.part(String(index), entry).report('advice', message, 'Put it in quotes, and any others like it.');
}

export const enumValues: ValueKeyword<readonly Json[]> = {
  on: ANY,
  reads: 'contents',
  read(value, { schema }) {
    const values = value.list();
    if (values && value.isInYaml) warnOfUnquoted(value, values, schema);
    return values;
  },
  rules: (values) => [assertion(among(values), 'enum', { value: values })],
  facts: (values) => (values.length === 0 ? [['never', true]] : values.map((value) => ['enum', value])),
  compare: 'allows',
};
