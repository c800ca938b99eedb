import { unique } from '../../support/collections.ts';
import type { Json } from '../../support/json.ts';
import { entriesOf, isObject, stringify } from '../../support/json.ts';
import { Examples } from '../../values/examples.ts';
import { ANYTHING, narrowed } from '../../values/variants.ts';
import { REQUEST } from '../lock-format.ts';
import type { Message, MessagePart } from './locked-operation.ts';
import { isBody, type LockedOperation, PLACEHOLDER } from './locked-operation.ts';
import type { Fields } from './parameter-text.ts';
import { fieldsOf, sampleValues } from './parameter-text.ts';

/** What a witness has beyond the least that a valid message needs. */
export interface Deviation {
  readonly part?: MessagePart;
  /** For `part`. Without it, any valid one. */
  readonly value?: Json;
  readonly credentials?: readonly string[];
  readonly basePath?: string;
}

function escaped(text: string): string {
  return encodeURIComponent(text.replace(/\p{Cs}/gu, '\ufffd')).replace(/%(?:2C|3B|3D|5B|5D|7C)/g, decodeURIComponent);
}

function queryOf(fields: Fields): string {
  return fields.map((field) => field.map(escaped).join('=')).join('&');
}

function sampleBody({ schema }: MessagePart): Json | undefined {
  const examples = new Examples();
  for (const variant of narrowed(ANYTHING, [schema])) for (const value of examples.of(variant)) return value;
  return undefined;
}

function bodyText(value: Json, part: MessagePart): string {
  if (/json/i.test(part.name)) return stringify(value);
  if (!isObject(value) || !/urlencoded/i.test(part.name)) return typeof value === 'string' ? value : stringify(value);
  return queryOf(entriesOf(value).flatMap(([name, member]) => fieldsOf(member, { ...part, name, style: {} })));
}

/** A credential is written `header x-key` or `authorization bearer`. Its value is left open. */
function credentialField(credential: string): [location: string, field: Fields[number]] {
  const [, location = '', name = ''] = /^(\S+) (.*)$/s.exec(credential) ?? [];
  return location === 'authorization' ? ['header', ['Authorization', `${name} …`]] : [location, [name, '…']];
}

/** A message that is valid for the operation, as HTTP. Nothing if no value is found for one of its parts. */
export function messageText(
  operation: LockedOperation,
  message: Message,
  deviation: Deviation = {},
): string | undefined {
  const isRequest = message.role === REQUEST;
  const valueFor = (part: MessagePart, sample: () => Json | undefined): Json | undefined =>
    part === deviation.part && deviation.value !== undefined ? deviation.value : sample();
  const fields = isRequest ? (deviation.credentials ?? operation.security[0] ?? []).map(credentialField) : [];
  for (const part of unique([...message.parameters, deviation.part ?? []].flat()).filter(
    (each) => !isBody(each) && (each.isRequired || each === deviation.part),
  )) {
    const value = valueFor(part, () => sampleValues(part)[0]);
    if (value === undefined) return undefined;
    for (const field of fieldsOf(value, part)) fields.push([part.location, field]);
  }
  const at = (...locations: string[]): Fields =>
    fields.flatMap(([location, field]) => (locations.includes(location) ? [field] : []));

  const ownBody = deviation.part && isBody(deviation.part) ? deviation.part : undefined;
  const content = ownBody ?? (message.needsBody ? message.bodies[0] : undefined);
  const value = content && valueFor(content, () => sampleBody(content));
  if (content && value === undefined) return undefined;
  const form = at('formData');
  const body = content ? bodyText(value ?? null, content) : form.length > 0 ? queryOf(form) : undefined;
  const headers = [
    ...at('header').map((field) => field.join(': ')),
    ...at('cookie').map((field) => `Cookie: ${queryOf([field])}`),
    ...(body === undefined ? [] : [`Content-Type: ${content?.name ?? 'application/x-www-form-urlencoded'}`]),
  ];
  const query = queryOf(at('query', 'querystring'));
  const line = operation.label
    .replace(' ', () => ` ${deviation.basePath ?? operation.basePaths[0]}`)
    .replace(PLACEHOLDER, (_, name: string) => escaped(at('path').find(([own]) => own === name)?.[1] ?? 'x'));
  const start = isRequest ? line + (query && `?${query}`) : `HTTP ${message.role}`;
  return [start, ...headers, ...(body === undefined ? [] : ['', body])].join('\n');
}
