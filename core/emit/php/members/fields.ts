import { variableFor } from '../../../model/naming/member-names.ts';
import { mayBeAbsent, type Property } from '../../../model/properties.ts';
import type { Code } from '../../syntax/code.ts';
import { identifier, string, variable } from '../syntax/escape.ts';
import type { TypeStyle } from '../types/doc-types.ts';

/** A property with its names in PHP. */
export interface Field extends Property {
  readonly name: Code;
  readonly parameter: Code;
  readonly quotedKey: Code;
  /** For the types of its getter and its PHP property. */
  readonly style: TypeStyle;
}

export function fieldOf(property: Property): Field {
  const { key, accessor, verbs, notes, place, schemas, type, isRequired, upload, defaults, skipsNull } = property;
  const name = variableFor(accessor);
  // Spelt out, since a spread makes objects that are slow to read.
  return {
    key,
    accessor,
    verbs,
    notes,
    place,
    schemas,
    type,
    isRequired,
    upload,
    defaults,
    skipsNull,
    name: identifier(name),
    parameter: variable(name),
    quotedKey: string(key),
    style: { orNull: mayBeAbsent(property) },
  };
}
