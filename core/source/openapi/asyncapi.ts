import type { Json } from '../../support/json.ts';
import { isScalar, member } from '../../support/json.ts';

export function isAsyncApi(value: Json): boolean {
  const version = member(value, 'asyncapi') ?? null;
  return isScalar(version) && /^[23](\.|$)/.test(String(version));
}

/** Whether a `schemaFormat` is one that is read as JSON Schema. */
export function isJsonSchemaFormat(format: Json | undefined): boolean {
  return typeof format !== 'string' || /asyncapi|openapi|^application\/schema\+(json|yaml)/i.test(format);
}

/** Whether it is a Multi Format Schema Object, which has its schema under `schema`. */
export function statesFormat(value: Json | undefined): boolean {
  return typeof member(value, 'schemaFormat') === 'string' && member(value, 'schema') !== undefined;
}
