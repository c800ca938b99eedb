import type { Json } from '../support/json.ts';
import { acceptedType, resultType } from './filter-types.ts';
import { className, orModuleExport, path, qualifiedName, staticMethod } from './identifiers.ts';
import {
  anything,
  choice,
  described,
  type Fields,
  flag,
  flagOr,
  listOf,
  mapOf,
  orFalse,
  record,
  refined,
  type Shape,
  text,
} from './shapes.ts';
import type { FilterDefinition, FormatDefinition, Options, Selection } from './types.ts';

interface Option<T> {
  readonly fallback: T;
  readonly shape: Shape<NonNullable<T>>;
}

function option<T>(fallback: NoInfer<T>, shape: Shape<NonNullable<T>>, description: string): Option<T> {
  return { fallback, shape: described(description, shape, fallback instanceof Map ? undefined : (fallback as Json)) };
}

function optional<T>(shape: Shape<NonNullable<T>>, description: string): Option<T | undefined> {
  return option<T | undefined>(undefined, shape, description);
}

const filter = refined(
  record<FilterDefinition, 'call'>(
    {
      call: described('The static method that gets the value and the options.', orModuleExport(staticMethod)),
      accepts: described(
        'The JSON types and the classes that the filter takes; all, if left out.',
        listOf(acceptedType),
      ),
      returns: described(
        'The type of the result: a class, a scalar type, array or mixed, or a union such as int|float|null. It makes the filter transforming.',
        resultType,
      ),
      serialize: described('The static method that turns a result back into JSON data.', orModuleExport(staticMethod)),
      options: described("A JSON Schema of the filter's options.", anything),
    },
    ['call'],
  ),
  (definition, complain) =>
    (definition.returns === undefined) === (definition.serialize === undefined)
      ? definition
      : complain('A transforming filter needs both "returns" and "serialize".'),
);

const format = refined(
  record<FormatDefinition>({
    pattern: described('A pattern that the string must match, in the syntax that "patterns" names.', text),
    call: described('A static method that takes the string and returns a boolean.', orModuleExport(staticMethod)),
    filter: described('The filter that each value of the format goes through.', text),
  }),
  (definition, complain) => {
    if (Object.keys(definition).length === 0) return complain('A format needs "pattern", "call" or "filter".');
    return definition.pattern !== undefined && definition.call !== undefined
      ? complain('A format needs either "pattern" or "call".')
      : definition;
  },
);

const selection = refined(
  record<Selection>({
    operations: described('Operation ids, or a method with a path, such as "GET /pets".', listOf(text)),
    tags: described('The operations with these tags.', listOf(text)),
    paths: described('The operations at these paths.', listOf(text)),
    schemas: described(
      'Components and definitions by name, or schema files by their name without extension.',
      listOf(text),
    ),
    opaque: described('Schemas to read as plain data of their type, so that the selection stops there.', listOf(text)),
  }),
  (lists, complain) =>
    Object.values(lists).flat().length > 0
      ? lists
      : complain('This selects nothing.', 'List operations, tags, paths or schemas.'),
);

/** The one table behind the parser, the defaults and the schema for editors. */
const OPTIONS: { readonly [Key in keyof Options]: Option<Options[Key]> } = {
  language: option('php', choice('php', 'typescript'), 'The language of the models.'),
  exclude: option([], listOf(path), 'Globs left out of the source.'),
  className: optional(className, "The root class's name, when the source is one JSON Schema file."),
  names: option(new Map(), mapOf(className), 'Schema location (person.json#/properties/car) to class name.'),
  draft: option('7', choice('4', '6', '7', '2019-09', '2020-12'), 'The dialect when $schema is absent or unknown.'),
  forceDraft: option(false, flag, 'Use "draft" whatever $schema says.'),
  strictness: option(
    'normal',
    choice('lenient', 'lossless', 'normal', 'strict'),
    'Which faults in a schema are errors.',
  ),
  patterns: option('ecma', choice('ecma', 'pcre'), 'The syntax of the patterns in the schemas: ECMA-262 or PCRE.'),
  assertFormats: option(true, flag, 'Check "format". An unknown format is an annotation.'),
  inferTypes: optional(flag, 'A value with properties or items and no type must be an object or an array.'),
  immutable: option(true, flag, 'Generate no setters.'),
  wideSetters: option(false, flag, 'create, with… and set… take what the constructor takes.'),
  collectErrors: option(true, flag, 'Report all violations, not only the first.'),
  serialization: option(true, flag, 'Generate toArray, toJSON and jsonSerialize.'),
  implicitNull: option(false, flag, 'Optional properties accept null.'),
  defaultArraysToEmptyArray: option(false, flag, 'An optional array that is absent reads as [].'),
  denyAdditionalProperties: option(
    false,
    flag,
    'An object that does not say otherwise takes only declared properties.',
  ),
  errorRegistryClass: optional(qualifiedName, 'Your own exception class for collected errors.'),
  exceptionClass: optional(qualifiedName, 'Your own exception class for a first error.'),
  enums: option(false, flag, 'Generate native enums.'),
  dateTimes: option(false, flag, 'The formats date-time and date read as DateTimeImmutable.'),
  builders: option(false, flag, 'Generate a builder class for each model.'),
  populate: option(false, flag, 'Generate populate().'),
  unions: option('classes', choice('classes', 'merge', 'polymorphic'), 'What a oneOf or anyOf reads as.'),
  naming: option('titles', choice('titles', 'properties'), 'What a nested class is named after.'),
  directions: option(
    false,
    flag,
    'A component with readOnly or writeOnly properties gets a second class for requests.',
  ),
  parameters: option(
    [],
    listOf(choice('query', 'path', 'header')),
    'The kinds of parameter that get a model for each operation.',
  ),
  operations: option(false, flag, 'Generate a class for each operation, and a client.'),
  tolerant: option(
    false,
    flagOr('responses'),
    'Accept what a vendor may add or get wrong: only types and "required" hold. With "responses", requests stay strict.',
  ),
  role: optional(
    choice('client', 'server'),
    'Your side of the API. The change report then passes over what cannot hurt it.',
  ),
  select: optional(selection, 'Compile only these, and what they reach. The lists take globs, and add up.'),
  overlays: option([], listOf(path), 'OpenAPI Overlay files, applied to the sources in order.'),
  mapsAsClasses: option(false, flag, 'Generate a class even for an object that declares no properties.'),
  deduplicate: option(false, flag, 'Identical inline objects share one class, across files.'),
  hideWriteOnly: option(false, flag, 'writeOnly properties get no getter and are not serialised.'),
  dropUndeclared: option(
    false,
    flagOr('uncovered'),
    'Members that a class does not declare are checked, and then left out. With "uncovered", those that additionalProperties covers stay.',
  ),
  attributes: option(
    ['required', 'readWriteOnly', 'deprecated'],
    orFalse(listOf(choice('required', 'readWriteOnly', 'deprecated', 'source', 'jsonSchema'))),
    'The optional PHP attributes to generate, or false for none at all.',
  ),
  integrations: optional(
    listOf(choice('symfony', 'laravel', 'psr15')),
    'The PHP frameworks that get runtime files to read models from requests.',
  ),
  importExtension: option('js', choice('js', 'ts', 'none'), 'How the imports of TypeScript models end.'),
  filters: option(new Map(), mapOf(filter), 'Your own filters, by name.'),
  formats: option(new Map(), mapOf(format), 'Your own formats, by name.'),
  plugins: option([], listOf(path), 'Paths of ES modules that extend the generator.'),
};

function column<T>(pick: (option: Option<unknown>) => unknown): T {
  return Object.fromEntries(
    Object.entries(OPTIONS).map(([name, entry]) => [name, pick(entry as Option<unknown>)]),
  ) as T;
}

export const DEFAULT_OPTIONS = column<Options>(({ fallback }) => fallback);
export const OPTION_FIELDS = column<Fields<Options>>(({ shape }) => shape);

/** An edition is no more than other defaults. */
export const EDITIONS = {
  1: {},
  2: { naming: 'properties', unions: 'polymorphic', directions: true, parameters: ['query'], attributes: false },
} as const satisfies Record<number, Partial<Options>>;
