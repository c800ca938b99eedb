import type { ApiVersion, Dereference, Part } from '../../source/openapi/description.ts';
import { child, members } from '../../source/openapi/description.ts';
import { unique } from '../../support/collections.ts';
import type { Json } from '../../support/json.ts';
import { entriesOf, member } from '../../support/json.ts';
import { essenceOf, FORM, formatOf } from '../media-types.ts';
import type { FieldEncoding, Location, Parameter, ParameterStyle } from '../operation.ts';

const DELIMITERS: Readonly<Record<string, string>> = {
  csv: ',',
  ssv: ' ',
  tsv: '\t',
  pipes: '|',
  spaceDelimited: ' ',
  pipeDelimited: '|',
};

/** HTTP itself deals with these, so OpenAPI 3 says to pass them over. Swagger has no other way to state a bearer token. */
function isIgnoredHeader(name: string, version: ApiVersion): boolean {
  return /^(accept|content-type)$/i.test(name) || (version !== '2.0' && /^authorization$/i.test(name));
}

function separatorOf(list: Json | undefined): string | undefined {
  return DELIMITERS[String(member(list, 'collectionFormat') ?? 'csv')];
}

function swaggerStyle(parameter: Json | undefined): ParameterStyle {
  const separator = separatorOf(parameter);
  const inner: string[] = [];
  for (let list = member(parameter, 'items'); member(list, 'type') === 'array'; list = member(list, 'items'))
    inner.push(separatorOf(list) ?? ',');
  return { ...(separator && { separator }), ...(inner.length > 0 && { inner }) };
}

/** What `style` and `explode` say. */
function statedStyle(parameter: Json | undefined, name: string, location: Location): ParameterStyle {
  const style = String(
    member(parameter, 'style') ?? (location === 'path' || location === 'header' ? 'simple' : 'form'),
  );
  const explodes = member(parameter, 'explode') ?? (style === 'form' || style === 'cookie');
  if (style === 'deepObject') return { as: 'brackets' };
  if (style === 'label') return { prefix: '.', ...(explodes ? { separator: '.', pairs: true } : { separator: ',' }) };
  if (style === 'matrix')
    return { prefix: `;${name}=`, ...(explodes ? { separator: `;${name}=`, pairs: true } : { separator: ',' }) };
  if (style === 'simple') return { separator: ',', ...(explodes && { pairs: true }) };
  return explodes ? { spread: true } : { separator: DELIMITERS[style] ?? ',' };
}

function reservedSigns(parameter: Json | undefined, location: Location): ParameterStyle {
  const keepsReserved =
    member(parameter, 'style') === 'cookie' ||
    (member(parameter, 'allowReserved') === true && location !== 'path' && location !== 'header');
  return keepsReserved ? { keepsReserved } : {};
}

/** The Encoding Objects of a form. A style, once any of its keys is stated, counts for more than a content type. */
export function readFieldEncodings(encoding: Json | undefined): Map<string, FieldEncoding> {
  return new Map(
    entriesOf(encoding).map(([name, field]): [string, FieldEncoding] => {
      const stated = member(field, 'contentType');
      const mediaTypes = typeof stated === 'string' ? stated.split(',').map(essenceOf).filter(Boolean) : [];
      const hasStyle = ['style', 'explode', 'allowReserved'].some((key) => member(field, key) !== undefined);
      const isJson = mediaTypes.length > 0 && mediaTypes.every((type) => formatOf(type) === 'json');
      const style: ParameterStyle | undefined = hasStyle
        ? { ...statedStyle(field, name, 'query'), ...reservedSigns(field, 'query') }
        : isJson
          ? { as: 'json' }
          : undefined;
      return [name, { style, mediaTypes }];
    }),
  );
}

export function stylesOf(fields: ReadonlyMap<string, FieldEncoding>): Record<string, ParameterStyle> {
  return Object.fromEntries([...fields].flatMap(([name, { style }]) => (style ? [[name, style]] : [])));
}

/** A Parameter Object or a Header Object, with the Media Type Object that stands in place of its schema. */
export interface WrittenParameter {
  readonly name: string;
  readonly part: Part;
  readonly content: readonly [mediaType: string, media: Part] | undefined;
}

export function writtenParameter(name: string, part: Part, dereference: Dereference): WrittenParameter {
  const [first] = members(child(part, 'content'));
  return { name, part, content: first && [first[0], dereference(first[1], true)] };
}

function wholeQueryStyle({ content }: WrittenParameter): ParameterStyle {
  const format = formatOf(content?.[0] ?? FORM);
  if (format !== 'form') return { whole: format === 'json' ? format : 'text' };
  return { whole: format, fields: stylesOf(readFieldEncodings(member(content?.[1].value, 'encoding'))) };
}

function styleOf(written: WrittenParameter, location: Location, version: ApiVersion): ParameterStyle {
  const { name, part, content } = written;
  if (location === 'querystring') return wholeQueryStyle(written);
  if (content && /json/i.test(content[0])) return { as: 'json' };
  const allowsEmpty =
    member(part.value, 'allowEmptyValue') === true && (location === 'query' || location === 'formData');
  return {
    ...(version === '2.0' ? swaggerStyle(part.value) : statedStyle(part.value, name, location)),
    ...reservedSigns(part.value, location),
    ...(allowsEmpty && { allowsEmpty }),
  };
}

/** Swagger has the schema's keywords in the parameter itself. */
export function schemaPartOf({ part: parameter, content }: WrittenParameter, version: ApiVersion): Part {
  if (version !== '2.0') return child(content?.[1] ?? parameter, 'schema');
  const own = entriesOf(parameter.value).filter(
    ([key]) => !['name', 'in', 'required', 'collectionFormat', 'allowEmptyValue'].includes(key),
  );
  return { ...parameter, value: Object.fromEntries(own) };
}

export const LOCATIONS: readonly Location[] = ['query', 'path', 'header', 'formData', 'cookie', 'querystring'];

/** All but its schema. */
export function readParameter(
  written: WrittenParameter,
  location: Location,
  version: ApiVersion,
): Omit<Parameter, 'node'> {
  return {
    name: written.name,
    isRequired: location === 'path' || member(written.part.value, 'required') === true,
    style: styleOf(written, location, version),
  };
}

/** The Parameter Objects that travel in one place, by name. */
export function parametersIn(parameters: readonly Part[], location: Location, version: ApiVersion): [string, Part][] {
  return parameters
    .filter(({ value }) => member(value, 'in') === location && member(value, 'name') !== undefined)
    .map((part): [string, Part] => [String(member(part.value, 'name')), part])
    .filter(([name]) => location !== 'header' || !isIgnoredHeader(name, version));
}

/** One parameter for each placeholder of a path, and no other. A placeholder that nothing declares takes any text. */
export function fittedToPath(declared: readonly [string, Part][], path: string, operation: Part): [string, Part][] {
  const names = unique(Array.from(path.matchAll(/\{([^{}]+)\}/g), ([, name = '']) => name));
  const anyText = { ...operation, value: { type: 'string', schema: { type: 'string' } } };
  const undeclared = names.filter((name) => !declared.some(([other]) => other === name));
  return [
    ...declared.filter(([name]) => names.includes(name)),
    ...undeclared.map((name): [string, Part] => [name, anyText]),
  ];
}
