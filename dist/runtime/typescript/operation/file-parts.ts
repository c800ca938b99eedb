import { fileSizeOf } from '../files.ts';
import { byteLengthOf, isList, type JsonObject, own } from '../json.ts';
import { step } from '../report/place.ts';
import type { FileRule, Media } from './contract.ts';
import { BYTES, covering, isWellFormed, typeOfFile } from './media-types.ts';
import { violation } from './violations.ts';

/** Whether an item under this rule travels as a file. */
export function isFile(item: unknown, rule: FileRule | undefined): boolean {
  return fileSizeOf(item) !== undefined || (typeof item === 'string' && rule !== undefined && !rule.takesText);
}

export function ruleFor({ files = {} }: Media, key: string): FileRule | undefined {
  return own(files, key) as FileRule | undefined;
}

/** The type of a file that was received is what its sender has said. Otherwise, one is found for it. */
export function checkFile(file: unknown, rule: FileRule, pointer: string, isReceived: boolean): void {
  const { minBytes = 0, maxBytes = Infinity, types, defaultType } = rule;
  const size = fileSizeOf(file) ?? byteLengthOf(String(file));
  const stated = typeof file === 'string' ? 'text/plain' : (file as { type?: string }).type || BYTES;
  const type = isReceived ? stated : typeOfFile(file, types, defaultType);
  if (size < minBytes)
    throw violation(pointer, 'minLength', `The file must have at least ${minBytes} bytes`, { limit: minBytes });
  if (size > maxBytes)
    throw violation(pointer, 'maxLength', `The file must have at most ${maxBytes} bytes`, { limit: maxBytes });
  if (!isReceived && !isWellFormed(type))
    throw violation(pointer, 'contentType', 'The type of the file is no media type');
  if (types && !covering(types, type))
    throw violation(pointer, 'contentType', `The file must be of the type ${types.join(' or ')}`);
}

export function checkFiles(members: JsonObject, media: Media, isReceived: boolean): void {
  for (const [key, rule] of Object.entries(media.files ?? {})) {
    const value = own(members, key);
    for (const [index, item] of (isList(value) ? value : [value]).entries())
      if (isFile(item, rule)) checkFile(item, rule, step(key) + (isList(value) ? step(index) : ''), isReceived);
  }
}
