import { Files, fileSizeOf } from '../files.ts';
import { DataHolder, validValue } from '../input.ts';
import { isObject, type JsonObject, own } from '../json.ts';
import { toOutput } from '../members.ts';
import { Model } from '../model.ts';
import type { Bodies, Media, Reader } from './contract.ts';
import { checkFile, checkFiles, isFile, ruleFor } from './file-parts.ts';
import { BYTES, covering, isRange, isWellFormed, typeOfFile } from './media-types.ts';
import { violation } from './violations.ts';

/** A valid body of a request. */
export interface Content {
  readonly mediaType: string;
  readonly media: Media;
  /** What the getter of the operation gives. */
  readonly value: unknown;
  /** What the value was read from, unless it is a model. */
  readonly source?: unknown;
}

export function isRaw({ as }: Media): boolean {
  return as === 'text' || as === 'bytes';
}

/** Neither a filter nor a subclass changes what the model writes. */
function writesItsData(model: object): boolean {
  return ['toJSON', '$outputs'].every((name) => Reflect.get(model, name) === Reflect.get(Model.prototype, name));
}

/** What is to be written: JSON data, with the files in their places. It may be a model's own, and must stay as it is. */
export function dataOf({ media: { model }, value, source }: Content): unknown {
  if (value instanceof Model) return writesItsData(value) ? DataHolder.dataOf(value) : value.toJSON();
  return model ? toOutput(value, validValue({ name: 'body', validate: model.isValid }, source), '') : value;
}

export function wrongType(bodies: Bodies): Error {
  return violation('', 'contentType', `The body must be of the type ${Object.keys(bodies).join(' or ')}`);
}

function isInstance(value: unknown, model: Reader | undefined): boolean {
  return typeof model === 'function' && value instanceof model;
}

function membersOf(body: unknown): JsonObject {
  return body instanceof DataHolder ? DataHolder.dataOf(body) : isObject(body) ? body : {};
}

/** The first media type that suits the body: that of its file, one with parts for its files, or that of its model. */
function choice(bodies: Bodies, body: unknown): string | undefined {
  const all = Object.entries(bodies);
  const raw = all.flatMap(([type, media]) => (isRaw(media) ? type : []));
  if (raw.length > 0 && isFile(body, {})) return covering(raw, typeOfFile(body, [], 'text/plain')) ?? raw[0];
  const ofModel = all.filter(([, { model }]) => isInstance(body, model));
  const candidates = ofModel.length > 0 ? ofModel : all.filter(([, media]) => !isRaw(media));
  const withFiles = candidates.find(([, media]) =>
    Object.keys(media.files ?? {}).some((key) => isFile([own(membersOf(body), key)].flat()[0], ruleFor(media, key))),
  );
  return (withFiles ?? candidates[0] ?? all[0])?.[0];
}

function rawContent(type: string, media: Media, body: unknown): Content {
  if (!isFile(body, {}))
    throw violation('', 'type', 'The body must be a string, a Blob or a Uint8Array', { types: ['string'] });
  const defaultType = media.as === 'text' ? 'text/plain' : BYTES;
  checkFile(body, { ...ruleFor(media, ''), defaultType, ...(isRange(type) && { types: [type] }) }, '', false);
  // A file cannot be read without waiting, so a text with rules must be a string.
  media.model?.fromValue(body);
  return { mediaType: isRange(type) ? typeOfFile(body, [type], defaultType) : type, media, value: body };
}

/** Without a schema, any JSON data will do, and any part may be a file. */
export function plainData(body: unknown, { as }: Media): unknown {
  const members = as === 'multipart' ? Object.entries(membersOf(body)) : [];
  const keys = members.flatMap(([key, member]) =>
    [member].flat().some((item) => fileSizeOf(item) !== undefined) ? key : [],
  );
  return validValue({ name: 'body', validate: () => true, files: new Files(keys) }, body);
}

/** Checks the body that a caller gives an operation, and picks its media type. */
export function givenContent(bodies: Bodies, body: unknown, contentType: string | undefined): Content {
  const types = Object.keys(bodies);
  const declared =
    contentType !== undefined ? covering(types, contentType) : types.length === 1 ? types[0] : choice(bodies, body);
  const media = declared === undefined ? undefined : bodies[declared];
  const mediaType = contentType ?? declared ?? '';
  if (body === undefined) throw violation('', 'required', 'The request must have a body');
  if (!media || (contentType !== undefined && !isWellFormed(contentType))) throw wrongType(bodies);
  if (isRaw(media)) return rawContent(mediaType, media, body);
  if (media.as !== 'json' && !isObject(body))
    throw violation('', 'type', 'The body of a form must be an object', { types: ['object'] });
  const { model } = media;
  const value = isInstance(body, model) ? body : model ? model.fromValue(body) : plainData(body, media);
  if (media.files) checkFiles(membersOf(value), media, false);
  if (media.as !== 'multipart' && holdsFile(value))
    throw violation('', 'contentType', 'Only a multipart body can hold a file');
  return { mediaType, media, value, source: body };
}

function holdsFile(value: unknown): boolean {
  const isPossible = value instanceof Model && Model.$stateOf(value).layout.rules.files !== undefined;
  return (
    isPossible &&
    Object.values(membersOf(value))
      .flat()
      .some((item) => fileSizeOf(item) !== undefined)
  );
}
