import type { Options } from '../../config/types.ts';
import { ALWAYS } from '../../ir/predicates.ts';
import { accessorsOf } from '../../model/declarations/api.ts';
import type { Property } from '../../model/properties.ts';
import { mayBeAbsent } from '../../model/properties.ts';
import { sole } from '../../support/collections.ts';
import { canonical } from '../../support/json.ts';
import { encodeStep, packAccessors } from '../lock-format.ts';
import { recording } from './fields.ts';
import { guardText } from './guards.ts';
import type { Recorder } from './recorder.ts';
import { typeText } from './type-text.ts';
import { recordReading } from './value-type.ts';

interface PropertyLines {
  readonly recorder: Recorder;
  readonly place: string;
  readonly options: Options;
}

export function propertyPlace(key: string): string {
  return `@${encodeStep(key)}`;
}

/** A `?` says that the getter may find nothing, which a caller cannot pass as null. */
export function apiText(type: string, isAbsent: boolean, accessors: readonly string[]): string {
  return `"${type}${isAbsent ? '?' : ''} ${packAccessors(accessors)}"`;
}

export const recordProperty = recording<Property, PropertyLines>({
  key: 'It is the place.',
  accessor: 'It is in the `api` line.',
  place: 'It only places diagnostics.',
  schemas: 'They are among the lines of the schema.',
  isRequired: 'It is a rule of the schema, and shows in the `api` line.',
  type(property, { recorder, place, options }) {
    const text = typeText(property.type, recorder.nameOf);
    recorder.addJson(place, 'api', apiText(text, mayBeAbsent(property), accessorsOf(property, options)));
    recordReading(property.type, text, place, recorder, options.language);
  },
  verbs: ({ verbs }, { recorder, place }) => verbs.includes('get') || recorder.add(place, 'hidden', true),
  notes({ notes: { deprecated, readOnly, writeOnly } }, { recorder, place, options }) {
    if (deprecated) recorder.add(place, 'deprecated', true);
    // Under `directions`, the classes themselves show it.
    if (readOnly && !options.directions) recorder.add(place, 'readOnly', true);
    if (writeOnly && !options.directions) recorder.add(place, 'writeOnly', true);
  },
  upload: ({ upload }, { recorder, place }) =>
    upload && recorder.add(place, 'files', upload.isTyped ? 'in its types too' : true),
  defaults({ defaults }, { recorder, place }) {
    const only = sole(defaults);
    if (only?.when === ALWAYS) recorder.add(place, 'default', only.value);
    else if (defaults.length > 0)
      recorder.addJson(
        place,
        'defaults',
        `[${defaults.map(({ value, when }) => `[${canonical(value)},${guardText(when, recorder)}]`)}]`,
      );
  },
  skipsNull: ({ skipsNull }, { recorder, place }) => skipsNull && recorder.add(place, 'skipsNull', true),
});
