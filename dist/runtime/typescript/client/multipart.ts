import { pairOf } from '../form/fields.ts';
import type { Style } from '../form/parameters.ts';
import { textOf } from '../form/read-back.ts';
import { holdsObjects, writeQuery } from '../form/writer.ts';
import { entriesOf, type JsonObject, own } from '../json.ts';
import type { Media } from '../operation/contract.ts';
import { isFile, ruleFor } from '../operation/file-parts.ts';
import { typeOfFile } from '../operation/media-types.ts';
import { violation } from '../operation/violations.ts';
import { step } from '../report/place.ts';

interface Part {
  readonly name: string;
  readonly content: unknown;
  readonly type?: string;
  readonly fileName?: string;
}

function partsOf(key: string, value: unknown, media: Media): Part[] {
  const { styles = {} } = media;
  const style = (own(styles, key) ?? {}) as Style;
  const rule = ruleFor(media, key);
  const items = [value].flat().filter((item) => item !== null);
  const hasFiles = items.some((item) => isFile(item, rule));
  const json = (data: unknown): Part => ({ name: key, type: 'application/json', content: JSON.stringify(data) });
  if (value === null && !style.writesNull) return [];
  if (!hasFiles && style.as === 'json') return [json(value)];
  if (!hasFiles && (Object.keys(style).length > 0 || (typeof value === 'object' && !holdsObjects(value)))) {
    const fields = writeQuery({ [key]: value }, { location: 'body', styles }, 'body')
      .split('&')
      .filter(Boolean);
    return fields
      .map((field) => pairOf(field).map(decodeURIComponent))
      .map(([name = '', content = '']) => ({ name, content }));
  }
  return items.map((item) => {
    if (!isFile(item, rule)) return typeof item === 'object' ? json(item) : { name: key, content: textOf(item) };
    const fileName = (item as { name?: string }).name || key;
    return { name: key, fileName, type: typeOfFile(item, rule?.types, rule?.defaultType), content: item };
  });
}

/** Receivers disagree on the escapes in the name of a part, and PHP reads none. */
function withPlainNames(key: string, parts: Part[]): Part[] {
  if (!parts.some(({ name }) => /[^ -\uffff]|["\\]|%(?:22|0[ad])/i.test(name))) return parts;
  throw violation(step(key), 'form', 'It has a key that cannot be written as the name of a part');
}

/** As a browser does it. A backslash at the end would pass for an escape. */
function quoted(name: string): string {
  return `"${name.replace(/["\r\n]|\\$/g, encodeURIComponent)}"`;
}

/** `FormData` could not give a field a media type. A Blob reads the files in it only when it is sent. */
export function writeMultipart(members: JsonObject, media: Media): [type: string, body: Blob] {
  const boundary = Array.from(crypto.getRandomValues(new Uint32Array(4)), (part) =>
    part.toString(16).padStart(8, '0'),
  ).join('');
  const chunks = entriesOf(members)
    .flatMap(([key, value]) => withPlainNames(key, partsOf(key, value, media)))
    .flatMap(({ name, fileName, type, content }) => [
      `--${boundary}\r\nContent-Disposition: form-data; name=${quoted(name)}`,
      fileName === undefined ? '' : `; filename=${quoted(fileName)}`,
      type === undefined ? '\r\n\r\n' : `\r\nContent-Type: ${type}\r\n\r\n`,
      content as Blob,
      '\r\n',
    ]);
  return [`multipart/form-data; boundary=${boundary}`, new Blob([...chunks, `--${boundary}--\r\n`])];
}
