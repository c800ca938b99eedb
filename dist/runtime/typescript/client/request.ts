import { hasText } from '../form/read-back.ts';
import { writeQuery } from '../form/writer.ts';
import { type JsonObject, own } from '../json.ts';
import { type AnyModel, Model } from '../model.ts';
import { type Content, dataOf, isRaw } from '../operation/content.ts';
import type { Location } from '../operation/contract.ts';
import { headerBytes } from '../operation/header-text.ts';
import type { Arguments } from '../operation/operation.ts';
import { PLACEHOLDER, splitTemplate } from '../operation/path-template.ts';
import { violation, within } from '../operation/violations.ts';
import { step } from '../report/place.ts';
import { requireValidParameters, requireValidWithoutBlanks, type Texts } from './blanks.ts';
import { writeMultipart } from './multipart.ts';

/** A request without its credentials. */
export interface Outgoing {
  readonly method: string;
  readonly url: string;
  /** By their names in lower case. */
  readonly headers: Map<string, string>;
  readonly body: string | Blob | null;
}

export interface Servers {
  /** It takes the place of every server of the description. */
  readonly baseUrl?: string | undefined;
  readonly serverVariables?: Texts | undefined;
}

interface ParameterModel extends AnyModel {
  toParameters(): Texts;
  toQueryString(): string;
}

function written<T extends string | Texts>(
  { contract, parameters }: Arguments,
  location: Location,
  write: (model: ParameterModel) => T,
): T | undefined {
  const model = parameters[location] as ParameterModel | undefined;
  const empty = model && contract.needsText?.[location]?.find((key) => !hasText(own(Model.dataOf(model), key) ?? null));
  if (empty !== undefined)
    throw violation(
      `/${location}${step(empty)}`,
      'form',
      'It is required, and an empty list or object cannot be written',
    );
  if (!model) return undefined;
  return within(`/${location}`, () => {
    const texts = write(model);
    requireValidParameters(model, location, texts);
    return texts;
  });
}

function urlOf(given: Arguments, { baseUrl, serverVariables }: Servers): string {
  const { path: template, server = '', variables } = given.contract;
  const values = { ...variables, ...serverVariables };
  const base = (baseUrl ?? server).replace(PLACEHOLDER, (whole, name: string) => String(own(values, name) ?? whole));
  const texts = written(given, 'path', (model) => model.toParameters()) ?? {};
  const filled = template.replace(PLACEHOLDER, (_, name: string) => {
    if (Object.hasOwn(texts, name)) return String(texts[name]);
    throw violation(`/path${step(name)}`, 'form', 'It cannot be written as a segment of a path');
  });
  const [path, fixed] = splitTemplate(filled);
  const query = [fixed, written(given, 'query', (model) => model.toQueryString())].filter(Boolean).join('&');
  return base.replace(/\/+$/, '') + path + (query && `?${query}`);
}

function bodyOf(content: Content): [type: string, body: string | Blob] {
  const { mediaType, media, value } = content;
  if (isRaw(media)) return [mediaType, typeof value === 'string' ? value : new Blob([value as Blob])];
  const data = dataOf(content);
  if (media.as === 'json') return [mediaType, JSON.stringify(data)];
  requireValidWithoutBlanks(data as JsonObject, media);
  if (media.as === 'multipart') return writeMultipart(data as JsonObject, media);
  return [mediaType, writeQuery(data, { location: 'body', styles: media.styles ?? {} }, 'body')];
}

/** It throws for a valid value that its place in a request cannot carry. */
export function writeRequest(given: Arguments, servers: Servers): Outgoing {
  const { contract, content } = given;
  const url = urlOf(given, servers);
  const declared = Object.entries(written(given, 'header', (model) => model.toParameters()) ?? {});
  const headers = new Map(declared.map(([name, text]) => [name.toLowerCase(), headerBytes(text)]));
  const cookies = Object.values(written(given, 'cookie', (model) => model.toParameters()) ?? {}).filter(Boolean);
  if (cookies.length > 0) headers.set('cookie', cookies.join('; '));
  const [type, body = null] = content ? within('/body', () => bodyOf(content)) : [];
  if (type !== undefined) headers.set('content-type', type);
  return { method: contract.method, url, headers, body };
}
