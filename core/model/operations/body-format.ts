import type { BodyFormat } from '../../api/media-types.ts';
import { formatOf, isRange } from '../../api/media-types.ts';
import type { Content } from '../../api/operation.ts';
import { kindsOf } from '../../checks/analysis/inferred-constraints.ts';
import { ANY, OBJECT, STRING } from '../../ir/kinds.ts';
import { conjunctsOf, unwrap } from '../../schema/graph/edges.ts';
import type { SchemaNode } from '../../schema/graph/node.ts';
import { constraintNames } from '../../schema/keywords/keywords.ts';

/** Whether an operation has anything to check in a body. A file is no value, and any text is a string. */
export function hasRulesToCheck(body: SchemaNode, { mediaType }: Pick<Content, 'mediaType'>): boolean {
  const format = bodyFormatOf(mediaType, body);
  const rules = constraintNames(unwrap(body).keywords);
  if (format === 'text') return kindsOf(body) === STRING && rules.some((name) => name !== 'type');
  return format === 'json'
    ? rules.length > 0
    : format !== 'bytes' && rules.length > 0 && (kindsOf(body) & OBJECT) !== 0;
}

/** The media type says how a body is written, unless it is a range or the schema is a file's. */
export function bodyFormatOf(mediaType: string, body: SchemaNode | undefined): BodyFormat {
  const format = formatOf(mediaType);
  if (!body || (format !== 'json' && !isRange(mediaType))) return format;
  if (conjunctsOf(body).some(({ keywords }) => keywords.binary === 'format')) return 'bytes';
  if (format !== 'bytes' || !/^(\*|application)\//.test(mediaType) || kindsOf(body) === ANY) return format;
  return kindsOf(body) === STRING ? 'text' : 'json';
}
