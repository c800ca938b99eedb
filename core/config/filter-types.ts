import { isDefined, sole, unique } from '../support/collections.ts';
import { preview } from '../support/json.ts';
import { isModuleExport, orModuleExport, qualifiedName } from './identifiers.ts';
import { choice, type Shape } from './shapes.ts';
import type { JsonTypeName } from './types.ts';

const SCALARS = ['string', 'int', 'float', 'bool'] as const;
export type ScalarName = (typeof SCALARS)[number];

/** What a transforming filter gives: any one of these. */
export interface ResultType {
  readonly classes: readonly string[];
  readonly scalars: readonly ScalarName[];
  /** A result that could be taken for data. */
  readonly opaque: 'array' | 'mixed' | undefined;
  readonly mayBeNull: boolean;
}

/** The members of the union, without null. */
export function resultNames({ classes, scalars, opaque }: ResultType): string[] {
  return [...classes, ...scalars, ...(opaque ? [opaque] : [])];
}

const SYNONYMS: ReadonlyMap<string, string> = new Map([
  ['integer', 'int'],
  ['number', 'float'],
  ['boolean', 'bool'],
]);
const KEYWORDS: readonly string[] = [...SCALARS, 'array', 'mixed', 'null'];

const typeName = orModuleExport(qualifiedName);

export const resultType: Shape<ResultType> = {
  schema: typeName.schema,
  read(value, pointer, complain) {
    const parts = typeof value === 'string' ? value.replace(/^\s*\?/, 'null|').split('|') : [value];
    const read = parts.map((part) => typeName.read(typeof part === 'string' ? part.trim() : part, pointer, complain));
    if (!read.every(isDefined)) return undefined;
    const names = unique(read.map((name) => SYNONYMS.get(name) ?? name));
    if (names.includes('mixed')) return { classes: [], scalars: [], opaque: 'mixed', mayBeNull: false };
    if (sole(names) === 'null') return complain(pointer, `${preview(value)} needs another type beside null.`);
    return {
      classes: names.filter((name) => !KEYWORDS.includes(name)),
      scalars: SCALARS.filter((name) => names.includes(name)),
      opaque: names.includes('array') ? 'array' : undefined,
      mayBeNull: names.includes('null'),
    };
  },
};

/** What a filter takes: data of a JSON type, or what a filter before it has given. */
export type AcceptedType = { readonly json: JsonTypeName } | { readonly class: string };

const jsonType = choice('null', 'boolean', 'integer', 'number', 'string', 'array', 'object');

export const acceptedType: Shape<AcceptedType> = {
  schema: { anyOf: [jsonType.schema, typeName.schema] },
  read(value, ...rest) {
    // A word in lower case is more likely a misspelt type than a class.
    const isClass = typeof value === 'string' && (isModuleExport(value) || /\\|^\s*\p{Lu}/u.test(value));
    const json = isClass ? undefined : jsonType.read(value, ...rest);
    const name = isClass ? typeName.read(value, ...rest) : undefined;
    return json ? { json } : name === undefined ? undefined : { class: name };
  },
};

export function classesAmong(types: readonly AcceptedType[] = []): string[] {
  return types.flatMap((type) => ('class' in type ? type.class : []));
}
