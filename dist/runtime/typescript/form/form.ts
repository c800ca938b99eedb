import { UndecidedMatch, ValidationError } from '../error.ts';
import { validValue } from '../input.ts';
import { weigh } from '../json.ts';
import { faultAt } from '../report/faults.ts';
import type { Place } from '../report/place.ts';
import { rootPlace } from '../report/place.ts';
import type { Rules } from '../validation.ts';
import { convert } from './conversion.ts';
import { type Form, FormLimit, ReadForm, readFields } from './fields.ts';

const BASIC_BUDGET = 1 << 20;
const ROUNDS = 64;

export type { Form };

export function invalidForm(at: Place, reason: string): ValidationError {
  return new ValidationError([faultAt(at, 'form', `Invalid form for %: ${reason}`, {}, '').violation]);
}

/** The valid data that a form stands for. */
export function decodeForm(rules: Rules, form: Form, read = readFields): unknown {
  const converted = (texts: unknown): unknown => {
    try {
      const { files } = rules;
      const [data] = convert(rules.validate, files ? files.maskFields(texts) : texts, {
        budget: BASIC_BUDGET + ROUNDS * weigh(texts),
        wrappers: new WeakSet(),
      });
      return files ? files.unmask(data, texts) : data;
    } catch (error) {
      // The verdict meets the same fault, and reports it with its place.
      if (error instanceof UndecidedMatch || error instanceof RangeError) return texts;
      throw error;
    }
  };
  try {
    return validValue(rules, form instanceof ReadForm ? form.fields : read(form), converted);
  } catch (error) {
    if (!(error instanceof FormLimit)) throw error;
    throw invalidForm(rootPlace(rules.name, form), error.message);
  }
}
