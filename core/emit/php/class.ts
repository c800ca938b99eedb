import type {
  AliasDeclaration,
  ChecksDeclaration,
  Entry,
  EnumDeclaration,
} from '../../model/declarations/declaration.ts';
import { sharesBase } from '../../model/declarations/ownership.ts';
import { typeOf } from '../../model/types/value-type.ts';
import { baseOf } from '../../schema/graph/discriminator.ts';
import { isNamed } from '../../schema/graph/edges.ts';
import { type Code, code, isEmpty, join, lines, type Piece, paragraphs } from '../syntax/code.ts';
import { annotationTags, docBlock, summary } from '../syntax/comments.ts';
import { declareCheck } from '../validation/check-function.ts';
import type { ClassScope, SchemaScope } from './class-scope.ts';
import { declareRaw, needsReader, read } from './hydration/readers.ts';
import { classAttributes } from './members/attributes.ts';
import { entryMethods, entryOverrides } from './members/entry.ts';
import { backing, enumCases, plainEnumMethods } from './members/enum.ts';
import { readerInterface } from './members/reader-interface.ts';
import { entrySettings } from './members/settings.ts';
import { method } from './syntax/method.ts';
import { nativeType, preciseType } from './types/doc-types.ts';

function readValueMethod(scope: SchemaScope): Piece {
  const node = scope.declaration.id;
  const type = typeOf(node);
  if (!isNamed(node) || !needsReader(type)) return undefined;
  const doc = preciseType(type, scope);
  return method({
    doc: docBlock(lines([code`@internal`, doc && code`@return ${doc}`])),
    head: code`public static function readValue`,
    parameters: [code`mixed $value`],
    returns: nativeType(type, scope),
    body: lines([declareRaw(type, code`$value`, scope), code`return ${read(type, { value: code`$value` }, scope)};`]),
  });
}

export interface ClassParts {
  /** From `class` or `enum` up to `implements`. */
  readonly heading: Code;
  readonly interfaces?: readonly Code[];
  readonly traits?: readonly Code[];
  /** The cases and the settings. */
  readonly constants?: Piece;
  /** It is asked for once all methods are written, as they may add to it. */
  readonly state?: () => Code;
  readonly methods?: Piece;
}

/** A class around its own parts, with the checks of its schema. `entry` is present unless it inherits its ways in, or has none. */
export function classAround(parts: ClassParts, entry: Entry | undefined, scope: SchemaScope): Code {
  const { id, isPublic } = scope.declaration;
  const methods = paragraphs([
    parts.methods,
    readValueMethod(scope),
    lines([code`/** @internal */`, declareCheck(code`checkValue`, id, 'public', scope)]),
    sharesBase(id) && lines([code`/** @internal */`, declareCheck(code`checkInherited`, baseOf(id), 'public', scope)]),
    entry && entryOverrides(entry, scope),
    scope.writeHelpers(),
  ]);
  const traits = lines((parts.traits ?? []).map((trait) => code`use ${trait};`));
  const body = paragraphs([traits, parts.constants, scope.writeConstants(), parts.state?.(), methods]);
  const reader = entry && readerInterface(scope);
  const interfaces = join([...(parts.interfaces ?? []), reader?.name], ', ');
  return code`
    ${docBlock(summary(id.keywords), lines([annotationTags(id.keywords), reader?.docTag, !isPublic && code`@internal`]))}
    ${classAttributes(scope)}
    ${parts.heading}${!isEmpty(interfaces) && code` implements ${interfaces}`}
    {
        ${body}
    }`;
}

export function enumDeclaration(scope: ClassScope<EnumDeclaration>): Code {
  const { id, enumeration, entry } = scope.declaration;
  const parts = {
    methods: paragraphs([entry && entryMethods(scope), plainEnumMethods(enumeration, scope)]),
    heading: code`enum ${scope.nameOf(id)}${backing(enumeration)}`,
    traits: entry ? [scope.runtime('Validation\\Validates')] : [],
    constants: paragraphs([enumCases(enumeration), entry && entrySettings(entry, scope)]),
  };
  return classAround(parts, entry, scope);
}

export function aliasDeclaration(scope: ClassScope<AliasDeclaration>): Code {
  const { id, parent } = scope.declaration;
  return classAround({ heading: code`class ${scope.nameOf(id)} extends ${scope.nameOf(parent)}` }, undefined, scope);
}

export function checksDeclaration(scope: ClassScope<ChecksDeclaration>): Code {
  const { id, isPublic, entry } = scope.declaration;
  const parts = {
    methods: entry && entryMethods(scope),
    heading: code`${!isPublic && code`final `}class ${scope.nameOf(id)} extends ${scope.runtime('Schema')}`,
    constants: entry && entrySettings(entry, scope),
  };
  return classAround(parts, entry, scope);
}
