import type { ApiVersion, Part } from '../../source/openapi/description.ts';
import { child, members } from '../../source/openapi/description.ts';
import type { Json } from '../../support/json.ts';
import { entriesOf, member } from '../../support/json.ts';
import type { Location, Parameter, ParameterStyle } from '../operation.ts';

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

function styleOf(parameter: Json | undefined, name: string, location: Location, version: ApiVersion): ParameterStyle {
  if (entriesOf(member(parameter, 'content')).some(([type]) => /json/i.test(type))) return { as: 'json' };
  if (version === '2.0') {
    const separator = DELIMITERS[String(member(parameter, 'collectionFormat') ?? 'csv')];
    return separator ? { separator } : {};
  }
  const style = String(
    member(parameter, 'style') ?? (location === 'path' || location === 'header' ? 'simple' : 'form'),
  );
  const explodes = member(parameter, 'explode') ?? style === 'form';
  if (style === 'deepObject') return { as: 'brackets' };
  if (style === 'label') return { prefix: '.', ...(explodes ? { separator: '.', pairs: true } : { separator: ',' }) };
  if (style === 'matrix')
    return { prefix: `;${name}=`, ...(explodes ? { separator: `;${name}=`, pairs: true } : { separator: ',' }) };
  if (style === 'simple') return { separator: ',', ...(explodes && { pairs: true }) };
  return explodes ? { spread: true } : { separator: DELIMITERS[style] ?? ',' };
}

/** Swagger has the schema's keywords in the parameter itself. */
export function schemaPartOf(parameter: Part, version: ApiVersion): Part {
  if (version !== '2.0') return child(members(child(parameter, 'content'))[0]?.[1] ?? parameter, 'schema');
  const own = entriesOf(parameter.value).filter(
    ([key]) => !['name', 'in', 'required', 'collectionFormat', 'allowEmptyValue'].includes(key),
  );
  return { ...parameter, value: Object.fromEntries(own) };
}

export const LOCATIONS: readonly Location[] = ['query', 'path', 'header', 'formData', 'cookie', 'querystring'];

/** A Parameter Object or a Header Object, but for its schema. */
export function readParameter(
  { value }: Part,
  name: string,
  location: Location,
  version: ApiVersion,
): Omit<Parameter, 'node'> {
  return {
    name,
    isRequired: location === 'path' || member(value, 'required') === true,
    style: styleOf(value, name, location, version),
  };
}

/** The Parameter Objects that travel in one place, by name. */
export function parametersIn(parameters: readonly Part[], location: Location): [string, Part][] {
  return parameters
    .filter(({ value }) => member(value, 'in') === location && member(value, 'name') !== undefined)
    .map((part): [string, Part] => [String(member(part.value, 'name')), part])
    .filter(([name]) => location !== 'header' || !IGNORED_HEADERS.test(name));
}
