import { isList, isObject, type JsonObject, mapMembers, own } from './json.ts';

/** `Blob` is named this way so that the models compile without the types of a browser or of Node. */
export type Bytes = Uint8Array | (typeof globalThis extends { Blob: { prototype: infer Blob } } ? Blob : never);

/** The longest text that stands in for a file. Engines cannot make much longer ones. */
const MAX_LENGTH = 2 ** 28;

/** Nothing for a value that is no file. */
export function fileSizeOf(value: unknown): number | undefined {
  if (ArrayBuffer.isView(value)) return value.byteLength;
  return /^\[object (?:Blob|File)\]$/.test(Object.prototype.toString.call(value))
    ? (value as { size: number }).size
    : undefined;
}

function masked(value: unknown): unknown {
  const size = fileSizeOf(value);
  return size === undefined ? value : 'x'.repeat(Math.min(size, MAX_LENGTH));
}

/** In a form, an empty text stands for no list at all. Only an input that was left empty has no name. */
function maskedField(value: unknown): unknown {
  return fileSizeOf(value) === 0 && (value as { name?: string }).name ? 'x' : masked(value);
}

/** The members of a model that take files. These stay in the data, and the checks see a text of their length. */
export class Files {
  private readonly keys: readonly string[];

  constructor(keys: readonly string[]) {
    this.keys = keys;
  }

  isFileAt(path: readonly (string | number)[], value: unknown): boolean {
    return (
      this.keys.includes(String(path[0])) &&
      (path.length === 1 || (path.length === 2 && typeof path[1] === 'number')) &&
      fileSizeOf(value) !== undefined
    );
  }

  mask(data: unknown): unknown {
    return this.mapFiles(data, (member) => (isList(member) ? member.map(masked) : masked(member)));
  }

  maskFields(fields: unknown): unknown {
    return this.mapFiles(fields, (field) => (isList(field) ? field.map(masked) : maskedField(field)));
  }

  /** Puts the files of `given` back into data that was made from its masked form. One file may have filled a list. */
  unmask(data: unknown, given: unknown): unknown {
    return this.mapFiles(data, (member, key) => {
      const original = own(given as JsonObject, key);
      const files = isObject(original) ? Object.values(original) : [original].flat();
      return files.some((file) => fileSizeOf(file) !== undefined) ? (isList(member) ? files : original) : member;
    });
  }

  private mapFiles(data: unknown, map: (member: unknown, key: string) => unknown): unknown {
    return isObject(data)
      ? mapMembers(data, (member, key) => (this.keys.includes(key) ? map(member, key) : member))
      : data;
  }
}
