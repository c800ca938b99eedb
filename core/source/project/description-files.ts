import { dirname, resolve } from 'node:path';
import { unescape as decodePercents } from 'node:querystring';
import { getOrCreate, reachable, unique } from '../../support/collections.ts';
import { entriesOf, isScalar, type Json, member } from '../../support/json.ts';
import { isAsyncApi } from '../openapi/asyncapi.ts';
import { apiVersionOf } from '../openapi/description.ts';

/** OpenAPI or AsyncAPI. */
export function isDescription(value: Json): boolean {
  return apiVersionOf(value) !== undefined || isAsyncApi(value);
}

function hasOperations(description: Json): boolean {
  return ['paths', 'webhooks', 'channels'].some((key) => entriesOf(member(description, key)).length > 0);
}

function referencesIn(value: Json): string[] {
  if (isScalar(value)) return [];
  const mapped = entriesOf(member(member(value, 'discriminator'), 'mapping')).map(([, reference]) => reference);
  const own = [member(value, '$ref'), ...mapped].filter((reference) => typeof reference === 'string');
  return [...own, ...Object.values(value).flatMap(referencesIn)];
}

/**
 * Among files by their absolute paths, the descriptions and what they are split into. A description without operations
 * is a part too if another refers to it, as files of shared components often have a header.
 */
export function splitDescriptions(contents: ReadonlyMap<string, Json>): { roots: string[]; parts: string[] } {
  const referred = new Map<string, string[]>();
  const filesReferredBy = (file: string): string[] =>
    getOrCreate(referred, file, () =>
      unique(referencesIn(contents.get(file) ?? null).map((reference) => reference.replace(/#.*/s, '')))
        .map((path) => resolve(dirname(file), decodePercents(path)))
        .filter((path) => contents.has(path)),
    );
  const descriptions = [...contents].filter(([, value]) => isDescription(value));
  const roots = new Set(descriptions.map(([file]) => file));
  for (const [file, value] of descriptions) {
    const others = [...roots].filter((root) => root !== file);
    if (!hasOperations(value) && reachable(others, filesReferredBy).includes(file)) roots.delete(file);
  }
  return { roots: [...roots], parts: reachable([...roots], filesReferredBy).filter((file) => !roots.has(file)) };
}
