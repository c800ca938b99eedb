import { ARRAY, INTEGER, NONE, OBJECT, STRING } from '../../ir/kinds.ts';
import { isDefined, sole } from '../../support/collections.ts';
import type { Json, JsonObject } from '../../support/json.ts';
import { entriesOf, isList, member } from '../../support/json.ts';
import { isEarlyApi } from '../dialects/dialect.ts';
import { describesValue, handsOn, isOptionalProperty, isWhole } from '../documents/positions.ts';
import type { SchemaNode } from '../graph/node.ts';
import type { KeywordsSoFar } from './keyword-readers.ts';
import { isRule } from './keyword-readers.ts';
import type { Keywords } from './keywords.ts';
import { makePatch } from './merge-patch.ts';
import { applyOpaque } from './opaque.ts';
import { makeTolerant } from './tolerance.ts';

/** People write `allOf: [{$ref: …}, {nullable: true}]` for "that schema, or null". */
function isNullableMarker(branch: Json): boolean {
  const isNullable = member(branch, 'nullable') === true || member(branch, 'x-nullable') === true;
  return isNullable && ['type', '$ref', 'properties', 'allOf'].every((name) => member(branch, name) === undefined);
}

/** A choice whose branches are each one constant with a title is how OpenAPI 3.1 names the values of an enum. */
function readTitledConstants(keywords: KeywordsSoFar, schema: JsonObject): void {
  const keyword = keywords.oneOf ? 'oneOf' : 'anyOf';
  const branches = keywords[keyword] && isList(schema[keyword]) && !keywords.enum ? schema[keyword] : [];
  const cases = branches.map((branch) => {
    const title = member(branch, 'title');
    const listed = member(branch, 'enum');
    const type = member(branch, 'type');
    const value =
      member(branch, 'const') ?? (isList(listed) ? sole(listed) : type === 'null' ? null : member(branch, 'const'));
    const asksMore = entriesOf(branch).some(
      ([name]) => name === '$ref' || (isRule(name) && !['const', 'enum', 'type'].includes(name)),
    );
    return value === undefined || asksMore || (typeof title !== 'string' && value !== null)
      ? undefined
      : { value, name: String(title) };
  });
  if (cases.length === 0 || !cases.every(isDefined)) return;
  delete keywords[keyword];
  Object.assign(keywords, { enum: cases.map(({ value }) => value), caseNames: cases.map(({ name }) => name) });
}

function binarySpelling({ format, type }: KeywordsSoFar, schema: JsonObject): Keywords['binary'] {
  const { contentMediaType: mediaType, contentEncoding: encoding } = schema;
  const isOctets = type === STRING && mediaType === 'application/octet-stream' && !encoding;
  if (format === 'binary' || schema.type === 'file' || isOctets) return 'format';
  if (type !== undefined && !(type & STRING)) return undefined;
  // A string with a media type for text is that text.
  const isText = type !== undefined && /^text\/|[/+](?:json|xml|yaml|jwt)\b/i.test(String(mediaType));
  return encoding === 'binary' || (typeof mediaType === 'string' && !encoding && !isText) ? 'content' : undefined;
}

/** Turns options, and the habits of OpenAPI, into ordinary keywords. */
export function applyOptions(keywords: KeywordsSoFar, schema: JsonObject, node: SchemaNode): void {
  const { site, options } = node;
  if (options.unions === 'polymorphic' && (keywords.oneOf ?? keywords.anyOf)) readTitledConstants(keywords, schema);
  const { dialect } = site.resource;
  if (isEarlyApi(dialect) && keywords.allOf && isList(schema.allOf) && schema.allOf.some(isNullableMarker)) {
    keywords.nullable = true;
  }
  // Under `if` and `not`, an added type would turn the meaning around.
  if (keywords.type === undefined && (options.inferTypes ?? dialect.api !== undefined) && describesValue(site)) {
    const implied = (keywords.properties ? OBJECT : 0) | (keywords.items || keywords.prefixItems ? ARRAY : 0);
    if (implied) keywords.type = implied;
  }
  const { format = '' } = keywords;
  if (format === 'int-or-string' || schema['x-kubernetes-int-or-string'] === true)
    keywords.type = (keywords.type ?? NONE) | INTEGER | STRING;
  const binary = dialect.api && binarySpelling(keywords, schema);
  if (binary) keywords.binary = binary;
  const isRead = options.dateTimes && (format === 'date' || format === 'date-time');
  // OpenAPI defines both. Without `int64`, a getter would give another number than the data has, so it counts everywhere.
  const isKnown = dialect.api !== undefined || format !== 'int32';
  if ('format' in keywords && !((options.assertFormats || dialect.assertsFormats || isRead) && isKnown))
    delete keywords.format;
  if (options.implicitNull && !keywords.nullable && isOptionalProperty(site)) {
    keywords.nullable = true;
    keywords.isImplicitlyNullable = true;
  }
  if (options.denyAdditionalProperties && !keywords.additionalProperties && !keywords.unevaluatedProperties) {
    const speaksOfObjects =
      keywords.properties ?? keywords.patternProperties ?? keywords.allOf ?? (keywords.type ?? 0) & OBJECT;
    if (speaksOfObjects && isWhole(site) && !handsOn(site)) keywords.closed = true;
  }
  applyOpaque(keywords, schema, node);
  if (node.scope.view.isPatch) makePatch(keywords, node);
  if (options.tolerant) makeTolerant(keywords);
}
