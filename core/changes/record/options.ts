import type { Options } from '../../config/types.ts';
import type { Json } from '../../support/json.ts';
import { canonical } from '../../support/json.ts';
import type { LockSection } from '../lock-format.ts';
import { CLASS_PLACE, internalSection, OPTIONS_SECTION } from '../lock-format.ts';
import { recording } from './fields.ts';

const IN_CLASSES = 'It shows in the lines of the classes.';
const IN_NAMES = 'It shows in which classes there are, and in their names.';
const IN_HEADER = 'It is a setting in the header.';

const recordOptions = recording<Options, (name: keyof Options, value: Json) => void>({
  attributes: ({ attributes, language }, add) =>
    language === 'php' && add('attributes', attributes ? attributes.toSorted() : false),
  // PHP has it in the header.
  collectErrors: ({ collectErrors, language }, add) => language !== 'php' && add('collectErrors', collectErrors),
  language: IN_HEADER,
  errorRegistryClass: IN_HEADER,
  exceptionClass: IN_HEADER,
  integrations: IN_HEADER,
  exclude: IN_NAMES,
  className: IN_NAMES,
  names: IN_NAMES,
  naming: IN_NAMES,
  parameters: IN_NAMES,
  operations: IN_NAMES,
  select: IN_NAMES,
  deduplicate: IN_NAMES,
  mapsAsClasses: IN_NAMES,
  draft: IN_CLASSES,
  forceDraft: IN_CLASSES,
  assertFormats: IN_CLASSES,
  inferTypes: IN_CLASSES,
  patterns: IN_CLASSES,
  immutable: IN_CLASSES,
  wideSetters: IN_CLASSES,
  serialization: IN_CLASSES,
  // The lines of a tolerant class take null either way, but which branch matches strictly depends on it.
  implicitNull: ({ implicitNull, tolerant }, add) => tolerant && add('implicitNull', implicitNull),
  defaultArraysToEmptyArray: IN_CLASSES,
  denyAdditionalProperties: IN_CLASSES,
  enums: IN_CLASSES,
  dateTimes: IN_CLASSES,
  builders: IN_CLASSES,
  populate: IN_CLASSES,
  unions: IN_CLASSES,
  directions: IN_CLASSES,
  tolerant: IN_CLASSES,
  overlays: IN_CLASSES,
  hideWriteOnly: IN_CLASSES,
  dropUndeclared: IN_CLASSES,
  filters: IN_CLASSES,
  formats: IN_CLASSES,
  plugins: IN_CLASSES,
  strictness: 'It only decides which faults are errors.',
  importExtension: 'It only changes how the generated files import each other.',
  role: 'It only changes the report.',
});

/** The options that callers can see though no class's lines show them. */
export function optionsSection(options: Options): LockSection {
  let body = '';
  recordOptions(options, (name, value) => {
    body += ` ${CLASS_PLACE} ${name} ${canonical(value)}\n`;
  });
  return internalSection(OPTIONS_SECTION, body);
}
