import type { Draft } from '../../config/types.ts';
import { STRING } from '../../ir/kinds.ts';
import type { Applicator, ApplicatorName } from '../../keywords/applicators.ts';
import { APPLICATORS, applicatorsWhere } from '../../keywords/applicators.ts';
import { VALUE_KEYWORDS } from '../../keywords/index.ts';
import type { ReadingContext, ValueKeyword } from '../../keywords/keyword.ts';
import { mergedMaps } from '../../support/collections.ts';
import { isList, member } from '../../support/json.ts';
import { isAtLeast, isEarlyApi } from '../dialects/dialect.ts';
import type { KeywordValue } from './keyword-values.ts';
import type { Keywords, Reference } from './keywords.ts';

export type KeywordsSoFar = { -readonly [Name in keyof Keywords]?: Keywords[Name] | undefined };

export interface Reader {
  read(value: KeywordValue, reading: ReadingContext): KeywordsSoFar | undefined;
  readonly since?: Draft | undefined;
  /** It counts even beside a `$ref` whose siblings are ignored. */
  readonly survivesRef?: boolean;
}

type Read = (value: KeywordValue) => unknown;

function plain(names: readonly (keyof Keywords)[], read: Read, traits: Omit<Reader, 'read'> = {}): [string, Reader][] {
  return names.map((name) => [name, { ...traits, read: (value) => ({ [name]: read(value) }) }]);
}

function reference(keyword: Reference['keyword'], only?: Draft): [string, Reader] {
  const read: Reader['read'] = (value, { keywords, dialect }) => {
    const text = only && dialect.draft !== only ? undefined : value.text();
    return text === undefined ? undefined : { references: [...(keywords.references ?? []), { keyword, text }] };
  };
  return [keyword, { read, survivesRef: true }];
}

const readItems: Reader['read'] = (value, { keywords, dialect }) => {
  if (!isList(value.value)) return { items: value.schema() };
  if (dialect.draft === '2020-12') return value.expected('a schema', 'Since draft 2020-12 a tuple is "prefixItems".');
  return { prefixItems: value.schemas(), spelling: { ...keywords.spelling, prefixItems: 'items' } };
};

const readAdditionalItems: Reader['read'] = (value, { schema, keywords, dialect }) =>
  isList(schema.items) && dialect.draft !== '2020-12'
    ? { items: value.schema(), spelling: { ...keywords.spelling, items: 'additionalItems' } }
    : undefined;

const readDependencies: Reader['read'] = (value, { keywords }) => {
  const entries = value.map((entry) => (isList(entry.value) ? entry.names() : entry.schema())) ?? [];
  const names = new Map(keywords.dependentRequired);
  const schemas = new Map(keywords.dependentSchemas);
  for (const [key, entry] of entries) {
    if (Array.isArray(entry)) names.set(key, entry);
    else schemas.set(key, entry);
  }
  return {
    dependentRequired: mergedMaps(undefined, names),
    dependentSchemas: mergedMaps(undefined, schemas),
    spelling: { ...keywords.spelling, dependentRequired: 'dependencies', dependentSchemas: 'dependencies' },
  };
};

const readPatterns: Read = (value) => {
  const entries = value.map((entry, key) => {
    const pattern = entry.pattern(key);
    const schema = entry.schema();
    return pattern && schema && { pattern, schema };
  });
  return entries?.size ? [...entries.values()] : undefined;
};

const readDiscriminator: Reader['read'] = (value, { dialect }) => {
  if (!dialect.api) return undefined;
  const property = typeof value.value === 'string' ? value.value : member(value.value, 'propertyName');
  if (typeof property !== 'string') return value.expected('an object with a "propertyName"');
  const mapping = value.part('mapping', member(value.value, 'mapping') ?? {}).map((entry) => entry.text());
  const fallback = member(value.value, 'defaultMapping');
  const defaultMapping = typeof fallback === 'string' ? fallback : undefined;
  return { discriminator: { property, mapping: mapping ?? new Map(), defaultMapping } };
};

const readNullable: Reader['read'] = (value, { dialect }) => {
  if (isEarlyApi(dialect) || value.isInTolerantTarget) return { nullable: value.flag() || undefined };
  if (!dialect.api || value.value !== true) return undefined;
  return value.report('suspicious', 'Since OpenAPI 3.1, "nullable" has no effect.', 'Add "null" to "type" instead.');
};

const nonEmptySchemas: Read = (value) =>
  isList(value.value) && value.value.length === 0 ? value.expected('a list of one or more schemas') : value.schemas();

/** The applicators that take more than reading what they hold. */
const OWN_READERS: Partial<Record<ApplicatorName, Reader['read']>> = {
  items: readItems,
  contains: (value, { dialect }) => ({ contains: value.schema(), containsEvaluates: isAtLeast(dialect, '2020-12') }),
  dependentSchemas: (value, { keywords }) => ({
    dependentSchemas: mergedMaps(
      keywords.dependentSchemas,
      value.map((entry) => entry.schema()),
    ),
  }),
};

function applicatorReader(name: ApplicatorName): [string, Reader] {
  const { holds, appliesTo, since }: Applicator = APPLICATORS[name];
  const readers: Record<Applicator['holds'], Read> = {
    one: (value) => value.schema(),
    list: appliesTo === 'value' ? nonEmptySchemas : (value) => value.schemas(),
    map: (value) => value.map((entry) => entry.schema()),
    patterns: readPatterns,
  };
  return [name, { since, read: OWN_READERS[name] ?? ((value) => ({ [name]: readers[holds](value) })) }];
}

function valueReader([name, keyword]: [string, ValueKeyword<unknown>]): [string, Reader] {
  return [name, { since: keyword.since, read: (value, context) => ({ [name]: keyword.read(value, context) }) }];
}

// A faulty annotation changes no verdict, so it is passed over.
const annotation = { survivesRef: true };

export const READERS: ReadonlyMap<string, Reader> = new Map([
  ...plain(['title', 'description'], ({ value }) => (typeof value === 'string' ? value : undefined), annotation),
  ...plain(['deprecated', 'readOnly', 'writeOnly'], ({ value }) => value === true || undefined, annotation),
  ...plain(['default'], ({ value }) => value, annotation),
  ...plain(['examples'], ({ value }) => (isList(value) ? value : undefined), annotation),
  ['example', { ...annotation, read: ({ value }, { keywords }) => ({ examples: keywords.examples ?? [value] }) }],
  ['nullable', { survivesRef: true, read: readNullable }],
  ['x-nullable', { survivesRef: true, read: readNullable }],
  reference('$ref'),
  reference('$recursiveRef', '2019-09'),
  reference('$dynamicRef', '2020-12'),

  [
    'type',
    { read: (value, { dialect }) => ({ type: dialect.api && value.value === 'file' ? STRING : value.types() }) },
  ],
  ...[...VALUE_KEYWORDS].map(valueReader),
  ...applicatorsWhere(() => true).map(applicatorReader),
  ['additionalItems', { read: readAdditionalItems }],
  ['dependencies', { read: readDependencies }],
  ['discriminator', { read: readDiscriminator }],
]);

/** Whether the word is a keyword that says which values are valid, apart from references and `nullable`. */
export function isRule(name: string): boolean {
  const reader = READERS.get(name);
  return reader !== undefined && !reader.survivesRef;
}
