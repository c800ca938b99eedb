import type { BodyFormat } from '../../api/media-types.ts';
import { essenceOf } from '../../api/media-types.ts';
import { stylesOf } from '../../api/openapi/parameters.ts';
import type { Content, SchemaUse } from '../../api/operation.ts';
import type { Writing } from '../../api/views.ts';
import { asWritten, writingOf } from '../../api/views.ts';
import { kindsOf } from '../../checks/analysis/inferred-constraints.ts';
import { STRING } from '../../ir/kinds.ts';
import { conjunctsOf } from '../../schema/graph/edges.ts';
import type { SchemaNode } from '../../schema/graph/node.ts';
import { groupBy, uniqueBy } from '../../support/collections.ts';
import { member } from '../../support/json.ts';
import { readerOf } from '../naming/root-models.ts';
import type { WireStyles } from '../parameters.ts';
import { fieldStyles, propertiesOfObjects } from '../parameters.ts';
import type { Property } from '../properties.ts';
import type { ValueType } from '../types/value-type.ts';
import { rootTypeOf, UNKNOWN } from '../types/value-type.ts';
import { bodyFormatOf, hasRulesToCheck } from './body-format.ts';

/** What a part of a multipart body, or a whole body, asks of a file. */
export type FileRule = {
  /** A string stays a text, as the schema takes those too. */
  readonly takesText?: true;
  /** Media types, or ranges of them. */
  readonly types?: readonly string[];
  /** For a file whose own type is not known. */
  readonly defaultType?: string;
  readonly minBytes?: number;
  readonly maxBytes?: number;
};

/** A body in one media type, as the class of an operation handles it. */
export interface Media {
  readonly mediaType: string;
  /** An `unread` one is declared beside a better one, and has a structure that no model reads, as XML has. */
  readonly format: BodyFormat | 'unread';
  /** The schema whose root class checks and reads it. */
  readonly reader: SchemaNode | undefined;
  /** What that gives. Nothing for a text or a file. */
  readonly type: ValueType | undefined;
  readonly styles: WireStyles;
  /** By the key of the part. The rule for a whole body has an empty key. */
  readonly files: Readonly<Record<string, FileRule>>;
}

const STREAMS = /event-stream|jsonl|ndjson|json-seq/i;

function fileRuleOf(schemas: readonly SchemaNode[], mediaTypes: readonly string[] = []): FileRule {
  const strictest = (name: 'minLength' | 'maxLength', pick: (...bounds: number[]) => number): number | undefined => {
    const bounds = schemas.flatMap(({ keywords }) => keywords[name] ?? []).map(Number);
    return bounds.length > 0 ? pick(...bounds) : undefined;
  };
  const minBytes = strictest('minLength', Math.max);
  const maxBytes = strictest('maxLength', Math.min);
  const defaultType = schemas
    .map(({ site }) => member(site.value, 'contentMediaType'))
    .find((type) => typeof type === 'string');
  // As the default of an Encoding Object, it stands for any bytes.
  const isLimited =
    mediaTypes.length > 0 && !mediaTypes.some((type) => /^(\*\/\*|application\/octet-stream)$/.test(type));
  return {
    ...(isLimited && { types: mediaTypes }),
    ...(defaultType && /^[\w.+-]+\/[\w.+-]+$/.test(defaultType) && { defaultType }),
    ...(minBytes && { minBytes }),
    ...(maxBytes !== undefined && maxBytes < 2 ** 53 && { maxBytes }),
  };
}

function partRules(properties: readonly Property[], fields: Content['fields']): Media['files'] {
  const uploads = groupBy(
    properties.filter(({ upload }) => upload),
    ({ key }) => key,
  );
  return Object.fromEntries(
    [...uploads].map(([key, declarations]) => {
      const files = declarations.flatMap(({ upload }) => upload?.schemas ?? []);
      const takesText = declarations.some(({ upload }) => upload?.takesText);
      // The bounds of one branch do not hold for another.
      const binding =
        files.length === 1 ? [...files, ...declarations.flatMap(({ schemas }) => schemas)].flatMap(conjunctsOf) : [];
      return [key, { ...(takesText && { takesText }), ...fileRuleOf(binding, fields.get(key)?.mediaTypes) }];
    }),
  );
}

type Stated = Pick<Content, 'mediaType' | 'fields'> & { readonly body: SchemaUse | undefined };

function mediaOf({ mediaType, body, fields }: Stated, writing: Writing): Media {
  const written = body?.node();
  const node = written && asWritten(written, writing);
  const format = bodyFormatOf(mediaType, node);
  const reader = node && hasRulesToCheck(node, { mediaType }) ? readerOf(node) : undefined;
  const isRaw = format === 'text' || format === 'bytes';
  const type = isRaw ? undefined : reader ? rootTypeOf(reader) : UNKNOWN;
  const properties = type && format !== 'json' ? propertiesOfObjects(type) : [];
  const ofWhole = format === 'bytes' && node ? fileRuleOf(conjunctsOf(node)) : {};
  return {
    mediaType,
    format,
    reader,
    type,
    styles: fieldStyles(properties, stylesOf(fields), format === 'multipart'),
    files:
      format === 'multipart' ? partRules(properties, fields) : Object.keys(ofWhole).length > 0 ? { '': ofWhole } : {},
  };
}

function preference({ mediaType, format }: Media): number {
  return essenceOf(mediaType) === 'application/json'
    ? -1
    : ['json', 'form', 'multipart', 'text', 'bytes', 'unread'].indexOf(format);
}

/** The bodies of one message, the one to prefer first. */
export function mediaFor(contents: readonly Stated[], isFromServer: boolean): Media[] {
  const distinct = uniqueBy(contents, ({ mediaType }) => mediaType);
  const all = distinct.map((content) => mediaOf(content, writingOf(content, isFromServer)));
  const hasModel = all.some(({ type }) => type);
  const marked = all.map((media, index): Media => {
    const node = distinct[index]?.body?.node();
    const isStructured = node !== undefined && !(kindsOf(node) & STRING) && !STREAMS.test(media.mediaType);
    return hasModel && !media.type && isStructured ? { ...media, format: 'unread' } : media;
  });
  return marked.sort((left, right) => preference(left) - preference(right));
}
