import { NULL } from '../../ir/kinds.ts';
import { isObject, member } from '../../support/json.ts';
import type { Site } from '../documents/schema-index.ts';
import type { SchemaNode } from '../graph/node.ts';
import type { KeywordsSoFar } from './keyword-readers.ts';

/** What these ask of an object can be judged only once the patch is applied. */
const ABOUT_THE_RESULT = [
  ...(['required', 'dependentRequired', 'dependentSchemas', 'minProperties', 'maxProperties'] as const),
  ...(['if', 'then', 'else', 'not', 'discriminator'] as const),
];
const MEMBER_KEYWORDS = ['properties', 'patternProperties', 'additionalProperties', 'unevaluatedProperties'];
const MERGED_KEYWORDS = [...MEMBER_KEYWORDS, 'allOf', 'anyOf', 'oneOf', '$defs', ''];

function isMember({ keyword, value }: Site): boolean {
  return MEMBER_KEYWORDS.includes(keyword) && value !== false;
}

function mayBeObject({ value }: Site): boolean {
  const type = member(value, 'type');
  const isListed = (member(value, 'enum') ?? member(value, 'const')) !== undefined;
  return isObject(value) && !isListed && (type === undefined || [type].flat().includes('object'));
}

/** Whether a patch differs from a whole value at this site. Anything but an object replaces what was there. */
export function isPatchedAt(site: Site): boolean {
  return isMember(site) || (MERGED_KEYWORDS.includes(site.keyword) && mayBeObject(site));
}

/** Turns the rules for a value into those for a JSON Merge Patch (RFC 7396) of it, in which null removes a member. */
export function makePatch(keywords: KeywordsSoFar, node: SchemaNode): void {
  const { site } = node;
  delete keywords.default;
  if (isMember(site)) {
    keywords.nullable = true;
    delete keywords.isImplicitlyNullable;
  }
  if (!mayBeObject(site)) return;
  // Which members there may be is known only once the patch is applied: it may remove those of another branch.
  const mayHaveOthers =
    (keywords.discriminator ??
      keywords.oneOf ??
      keywords.anyOf ??
      keywords.then ??
      keywords.else ??
      keywords.dependentSchemas) !== undefined;
  if (mayHaveOthers) delete keywords.closed;
  for (const name of ['additionalProperties', 'unevaluatedProperties'] as const)
    if (keywords[name]?.site.value === false) keywords[name] = keywords[name].implied('removed', { type: NULL });
  if (keywords.discriminator && !keywords.oneOf && !keywords.anyOf)
    keywords.additionalProperties ??= node.implied('member', {});
  for (const name of ABOUT_THE_RESULT) delete keywords[name];
  // Without their required members, branches overlap.
  if (keywords.oneOf) keywords.anyOf ??= keywords.oneOf;
  delete keywords.oneOf;
}
