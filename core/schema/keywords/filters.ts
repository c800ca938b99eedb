import type { ResultType, ScalarName } from '../../config/filter-types.ts';
import { classesAmong } from '../../config/filter-types.ts';
import type { FilterDefinition } from '../../config/types.ts';
import {
  ANY,
  ARRAY,
  BOOLEAN,
  INTEGER,
  type Kinds,
  kindsNamed,
  NONE,
  NULL,
  NUMBER,
  STRING,
  unionOf,
} from '../../ir/kinds.ts';
import { isDefined, unique } from '../../support/collections.ts';
import { isList, isObject, type JsonObject, preview } from '../../support/json.ts';
import type { Problem } from '../../support/problem.ts';
import { fatal } from '../../support/problem.ts';
import { didYouMean } from '../../support/suggest.ts';
import { isOnlyTested } from '../documents/positions.ts';
import type { Site } from '../documents/schema-index.ts';
import type { SchemaNode } from '../graph/node.ts';
import type { KeywordsSoFar } from './keyword-readers.ts';
import type { KeywordValue } from './keyword-values.ts';

export interface Filter {
  readonly name: string;
  readonly options: JsonObject;
  /** The kinds that it is applied to; it skips all others. */
  readonly accepts: Kinds;
  /** The classes whose instances it is applied to as well. */
  readonly acceptedClasses: readonly string[];
  /** The schema that has it. It is the same for all views of that. */
  readonly site: Site;
  /** The config gives it to the schema's format. */
  readonly isOfFormat: boolean;
  /** Absent for a built-in filter. */
  readonly definition: FilterDefinition | undefined;
  /** Present if it transforms. Only a scalar has kinds: rules apply to it, and it may stand in the data. */
  readonly result: (ResultType & { readonly kinds: Kinds }) | undefined;
  /** What its options must satisfy. */
  readonly optionsSchema: FilterDefinition['options'];
}

const SCALAR_RESULTS: Readonly<Record<ScalarName, Kinds>> = {
  string: STRING,
  int: INTEGER,
  float: NUMBER,
  bool: BOOLEAN,
};

const DATE_TIME_OPTIONS: JsonObject = {
  properties: {
    ...Object.fromEntries(
      ['convertNullToNow', 'convertEmptyValueToNull', 'denyEmptyValue'].map((name) => [name, { type: 'boolean' }]),
    ),
    createFromFormat: { type: 'string' },
    outputFormat: { type: 'string' },
  },
  additionalProperties: false,
};

export type BuiltInFilter = 'trim' | 'notEmpty' | 'dateTime';

const BUILT_IN = new Map<BuiltInFilter, (options: JsonObject) => Partial<Filter> & Pick<Filter, 'accepts'>>([
  ['trim', () => ({ accepts: STRING })],
  ['notEmpty', () => ({ accepts: ARRAY })],
  [
    'dateTime',
    ({ convertNullToNow, convertEmptyValueToNull }) => ({
      accepts: STRING | NUMBER | (convertNullToNow === true ? NULL : NONE),
      result: {
        classes: ['DateTime'],
        scalars: [],
        opaque: undefined,
        kinds: NONE,
        mayBeNull: convertEmptyValueToNull === true && convertNullToNow !== true,
      },
      optionsSchema: DATE_TIME_OPTIONS,
    }),
  ],
]);

function filterNamed(
  name: string,
  options: JsonObject,
  { site, options: { filters } }: SchemaNode,
): Filter | undefined {
  const definition = filters.get(name);
  const base = {
    name,
    options,
    site,
    isOfFormat: false,
    definition,
    acceptedClasses: classesAmong(definition?.accepts),
    optionsSchema: definition?.options,
  };
  if (!definition) {
    const builtIn = BUILT_IN.get(name as BuiltInFilter)?.(options);
    return builtIn && { ...base, result: undefined, ...builtIn };
  }
  const { accepts, returns } = definition;
  return {
    ...base,
    accepts: kindsNamed(accepts?.flatMap((type) => ('json' in type ? type.json : []))),
    result: returns && { ...returns, kinds: unionOf(returns.scalars.map((scalar) => SCALAR_RESULTS[scalar])) },
  };
}

function hintForUnknown(name: string, { options }: SchemaNode): string {
  const names = [...BUILT_IN.keys(), ...options.filters.keys()];
  return didYouMean(name, names, 3) ?? 'Declare it under "filters" in the config.';
}

function readFilter(entry: KeywordValue, node: SchemaNode): Filter | undefined {
  const { filter: name, ...options } = isObject(entry.value) ? entry.value : { filter: entry.value };
  if (typeof name !== 'string') return entry.expected('the name of a filter, or an object with "filter"');
  return (
    filterNamed(name, options, node) ??
    entry.report('malformed', `There is no filter ${preview(name)}.`, hintForUnknown(name, node))
  );
}

export function readFilters(value: KeywordValue, node: SchemaNode): Filter[] | undefined {
  const entries = isList(value.value) ? value.value.map((entry, index) => value.part(String(index), entry)) : [value];
  const filters = entries.map((entry) => readFilter(entry, node));
  if (!filters.every(isDefined) || filters.length === 0) return undefined;
  return filters.filter(({ result }) => result).length > 1
    ? value.report('malformed', 'A value can have only one transforming filter.')
    : filters;
}

/** Adds the filter that the config gives to the schema's format, after its own. One of those that transforms takes its place. */
export function addFormatFilter(keywords: KeywordsSoFar, node: SchemaNode, problems: Problem[]): void {
  const { format = '', type = ANY, filters = [] } = keywords;
  const name = node.options.formats.get(format)?.filter;
  if (name === undefined || isOnlyTested(node.site) || filters.some((own) => own.result || own.name === name)) return;
  const filter = filterNamed(name, {}, node);
  if (!filter) {
    const message = `The config gives the format ${preview(format)} the filter ${preview(name)}, and there is none.`;
    const at = { document: node.document, pointer: `${node.pointer}/format` };
    problems.push(fatal(message, at, hintForUnknown(name, node)));
    return;
  }
  const accepts = filter.accepts & (STRING | NUMBER);
  if (accepts & type) keywords.filters = [...filters, { ...filter, accepts, isOfFormat: true }];
}

export type Transformer = Filter & { readonly result: NonNullable<Filter['result']> };

export function transformerOf(filters: readonly Filter[] | undefined): Transformer | undefined {
  return filters?.find((filter): filter is Transformer => filter.result !== undefined);
}

/** Whether its result could be taken for data, so that only the data that it came from tells what it is. */
export function isOpaque({ result }: Transformer): boolean {
  return result.opaque !== undefined;
}

/** The kinds that the filters may give, besides those that they take. */
export function resultKinds(filters: readonly Filter[] | undefined): Kinds {
  return transformerOf(filters)?.result.kinds ?? NONE;
}

/** The classes that any filter can give. */
export function classResults(definitions: ReadonlyMap<string, FilterDefinition>): string[] {
  const types = [...definitions.values()].flatMap(({ returns }) => returns?.classes ?? []);
  return unique(['DateTime', ...types]);
}
