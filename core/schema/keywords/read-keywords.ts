import { kindsNamed } from '../../ir/kinds.ts';
import { isObject, type JsonObject, preview } from '../../support/json.ts';
import type { Problem } from '../../support/problem.ts';
import { nearest } from '../../support/suggest.ts';
import { isAtLeast, isEarlyApi } from '../dialects/dialect.ts';
import { ignoresRefSiblings } from '../documents/schema-index.ts';
import type { SchemaNode } from '../graph/node.ts';
import { applyOptions } from './apply-options.ts';
import { addFormatFilter, readFilters } from './filters.ts';
import { isRule, type KeywordsSoFar, READERS } from './keyword-readers.ts';
import { isEmptyList, KeywordValue } from './keyword-values.ts';
import type { Keywords } from './keywords.ts';

/** Words of other tools and drafts that happen to lie close to a keyword. */
const NOT_MISSPELT = new Set([
  'id',
  '$id',
  'defaults',
  'enums',
  'formats',
  'types',
  'titles',
  'descriptions',
  'requires',
]);

function suspectMisspelling(name: string, value: KeywordValue): void {
  if (name.startsWith('x-') || NOT_MISSPELT.has(name)) return;
  const meant = nearest(name, READERS.keys(), name.length > 10 ? 2 : name.length > 3 || name === 'ref' ? 1 : 0);
  if (meant === undefined) return;
  value.report('suspicious', `${preview(name)} is not a keyword, so it has no effect.`, `Did you mean "${meant}"?`);
}

function ignoredSiblings(schema: JsonObject, node: SchemaNode): Problem[] {
  const { document, pointer, site } = node;
  const { dialect } = site.resource;
  const isReplaced = (name: string): boolean =>
    (dialect.keywords?.has(name) ?? false) || document.graph.plugins.keywords.has(name);
  const names = Object.keys(schema).filter((name) => isRule(name) && !isReplaced(name));
  if (names[0] === undefined) return [];
  const [owner, later] = isEarlyApi(dialect)
    ? [`OpenAPI ${dialect.api}`, 'OpenAPI 3.1, which has the rule of draft 2019-09']
    : [`Draft ${dialect.draft}`, 'draft 2019-09 or later, by "$schema" or the option "draft"'];
  return [
    {
      category: 'advice',
      dropsCheck: true,
      message: `${owner} ignores rules beside "$ref", so these are not checked: ${names.join(', ')}.`,
      hint: `Move the "$ref" into an "allOf", or use ${later}.`,
      at: { document, pointer: `${pointer}/${names[0]}` },
    },
  ];
}

/** Reads a schema of any dialect into the normal form. A malformed keyword is reported and left out. */
export function readKeywords(node: SchemaNode): Keywords {
  const { value: schema, resource } = node.site;
  if (typeof schema === 'boolean') return schema ? {} : { never: true };
  if (!isObject(schema)) {
    const message = `A schema must be an object, true or false, not ${preview(schema)}.`;
    return { problems: [{ category: 'malformed', dropsCheck: !isEmptyList(schema), message, at: node }] };
  }
  const { dialect } = resource;
  const keywords: KeywordsSoFar = {};
  const problems: Problem[] = [];
  const reading = { schema, dialect, keywords };
  const onlyRef = ignoresRefSiblings(schema, dialect);
  for (const name of Object.keys(schema)) {
    const reader = READERS.get(name);
    const value = new KeywordValue(node, [name], schema[name] ?? null, problems);
    const custom = dialect.keywords?.get(name) ?? node.document.graph.plugins.keywords.get(name);
    if (custom || name === 'filter') {
      const rule = custom?.compile(value.value, schema);
      const filters = custom ? undefined : readFilters(value, node);
      if (rule)
        keywords.custom = [...(keywords.custom ?? []), { ...rule, keyword: name, on: kindsNamed(custom?.types) }];
      if (filters) keywords.filters = filters;
      continue;
    }
    if (!reader) suspectMisspelling(name, value);
    if (!reader || dialect.without?.has(name) || (onlyRef && !reader.survivesRef)) continue;
    if (reader.since && !isAtLeast(dialect, reader.since)) continue;
    const read: Readonly<Record<string, unknown>> | undefined = reader.read(value, reading);
    for (const key in read) if (read[key] !== undefined) (keywords as Record<string, unknown>)[key] = read[key];
  }
  if (onlyRef) problems.push(...ignoredSiblings(schema, node));
  addFormatFilter(keywords, node, problems);
  applyOptions(keywords, schema, node);
  if (problems.length > 0) keywords.problems = problems;
  return keywords as Keywords;
}
