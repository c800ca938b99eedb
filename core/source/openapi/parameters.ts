import type { ParameterLocation } from '../../config/types.ts';
import type { Json, JsonObject } from '../../support/json.ts';
import { entriesOf, isList, isObject, member } from '../../support/json.ts';
import type { ApiVersion, Part } from './description.ts';
import { child, members } from './description.ts';
import type { Operation } from './operations.ts';

/** How a parameter is written as text, where that is not as a plain form field. */
export interface ParameterStyle {
  /** JSON text, or members in brackets as in `filter[colour]=red`. */
  readonly as?: 'json' | 'brackets';
  readonly prefix?: string;
  /** It stands between the items of a list, or between the keys and values of an object. */
  readonly separator?: string;
  /** An object has `=` between each key and its value. */
  readonly pairs?: true;
  /** The members of an object are parameters of their own. */
  readonly spread?: true;
}

export interface Encoding {
  readonly location: ParameterLocation;
  readonly styles: Readonly<Record<string, ParameterStyle>>;
}

const encodings = new WeakMap<JsonObject, Encoding>();

/** Where the members travel and how, if the value is a schema that `parameterSchema` has made. */
export function encodingIn(schema: Json): Encoding | undefined {
  return isObject(schema) ? encodings.get(schema) : undefined;
}

const DELIMITERS: Readonly<Record<string, string>> = {
  csv: ',',
  ssv: ' ',
  tsv: '\t',
  pipes: '|',
  spaceDelimited: ' ',
  pipeDelimited: '|',
};

/** HTTP itself deals with these, so OpenAPI says to pass them over. */
const IGNORED_HEADERS = /^(accept|content-type|authorization)$/i;

function styleOf(parameter: Json | undefined, location: ParameterLocation, version: ApiVersion): ParameterStyle {
  const name = String(member(parameter, 'name'));
  if (entriesOf(member(parameter, 'content')).some(([type]) => /json/i.test(type))) return { as: 'json' };
  if (version === '2.0') {
    const separator = DELIMITERS[String(member(parameter, 'collectionFormat') ?? 'csv')];
    return separator ? { separator } : {};
  }
  const style = String(member(parameter, 'style') ?? (location === 'query' ? 'form' : 'simple'));
  const explodes = member(parameter, 'explode') ?? style === 'form';
  if (style === 'deepObject') return { as: 'brackets' };
  if (style === 'label') return { prefix: '.', ...(explodes ? { separator: '.', pairs: true } : { separator: ',' }) };
  if (style === 'matrix')
    return { prefix: `;${name}=`, ...(explodes ? { separator: `;${name}=`, pairs: true } : { separator: ',' }) };
  if (style === 'simple') return { separator: ',', ...(explodes && { pairs: true }) };
  return explodes ? { spread: true } : { separator: DELIMITERS[style] ?? ',' };
}

/** The copy stands in another document, so its references must not depend on where they stand. */
function withAbsoluteReferences(value: Json, base: string): Json {
  if (isList(value)) return value.map((item) => withAbsoluteReferences(item, base));
  if (!isObject(value)) return value;
  const absolute = (text: string): string => (URL.canParse(text, base) ? new URL(text, base).href : text);
  return Object.fromEntries(
    entriesOf(value).map(([key, part]) => [
      key,
      key === '$ref' && typeof part === 'string' ? absolute(part) : withAbsoluteReferences(part, base),
    ]),
  );
}

/** Swagger has the schema's keywords in the parameter itself. */
function schemaPartOf(parameter: Part, version: ApiVersion): Part {
  if (version !== '2.0') return child(members(child(parameter, 'content'))[0]?.[1] ?? parameter, 'schema');
  const own = entriesOf(parameter.value).filter(
    ([key]) => !['name', 'in', 'required', 'collectionFormat', 'allowEmptyValue'].includes(key),
  );
  return { ...parameter, value: Object.fromEntries(own) };
}

export interface ParameterSchema {
  readonly value: JsonObject;
  /** Where the schema of each property is written. */
  readonly origins: ReadonlyMap<string, Part>;
}

/** One object schema for the parameters of an operation that travel in one place; nothing if there are none. */
export function parameterSchema(
  { parameters }: Operation,
  place: ParameterLocation | 'formData',
  version: ApiVersion,
): ParameterSchema | undefined {
  const own = parameters
    .filter(({ value }) => member(value, 'in') === place && member(value, 'name') !== undefined)
    .map((part) => ({ part, name: String(member(part.value, 'name')), schema: schemaPartOf(part, version) }))
    .filter(({ name }) => place !== 'header' || !IGNORED_HEADERS.test(name));
  if (own.length === 0) return undefined;
  const location = place === 'formData' ? 'query' : place;
  const properties = own.map(({ part, name, schema }) => {
    const copy = withAbsoluteReferences(schema.value ?? {}, schema.document.url);
    const notes = entriesOf(part.value).filter(([key]) => key === 'description' || key === 'deprecated');
    return [name, isObject(copy) ? { ...copy, ...Object.fromEntries(notes) } : copy];
  });
  const styles = own.map(({ part, name }) => [name, styleOf(part.value, location, version)]);
  const required = own
    .filter(({ part }) => place === 'path' || member(part.value, 'required') === true)
    .map(({ name }) => name);
  const value = { type: 'object', properties: Object.fromEntries(properties), required };
  encodings.set(value, { location, styles: Object.fromEntries(styles) });
  return {
    value,
    origins: new Map(own.map(({ name, schema }) => [name, schema])),
  };
}
