import { ARRAY, NULL, OBJECT, SCALAR } from '../../../ir/kinds.ts';
import { UNCONVERTED } from '../../../model/types/codecs.ts';
import type { ValueType } from '../../../model/types/value-type.ts';
import { classesIn, conversionsIn } from '../../../model/types/value-type.ts';
import type { Code } from '../../syntax/code.ts';
import { code, isSameCode } from '../../syntax/code.ts';
import type { ClassScope } from '../class-scope.ts';
import { docUnion, nativeUnion } from './doc-types.ts';
import type { Part, Union } from './union.ts';
import { ARRAY_MEMBER, MIXED, printNative, printUnion, unionOfAll, unionOfParts } from './union.ts';

/** A type for a parameter, and what a doc comment can say beyond it. */
export interface Typed {
  readonly native: Union;
  readonly doc: Union;
}

export function printTyped({ native, doc }: Typed, scope: ClassScope): { native: Code; doc: Code | undefined } {
  const precise = printUnion(doc, scope);
  return {
    native: printNative(native, scope),
    doc: isSameCode(precise, printUnion(native, scope)) ? undefined : precise,
  };
}

/** A value of any of the types, or of the further ones. */
export function eitherTyped(types: readonly Typed[], further: readonly Part[], orNull: boolean): Typed {
  const union = (unions: readonly Union[]): Union => unionOfAll([...unions, unionOfParts(further, orNull)]);
  const native = union(types.map((type) => type.native));
  // PHP 8.1 has no type for null alone.
  return { native: native.members.length === 0 ? MIXED : native, doc: union(types.map(({ doc }) => doc)) };
}

/** What a getter gives. */
export function outputType(type: ValueType, scope: ClassScope): Typed {
  return { native: nativeUnion(type, scope), doc: docUnion(type, scope, {}, 0) };
}

/** All that the constructor of a model takes for a value: what its getter gives, and the data for that. */
export function inputType(type: ValueType, scope: ClassScope): Typed {
  const own = outputType(type, scope);
  if (own.native === MIXED) return { native: MIXED, doc: MIXED };
  if (classesIn(type).length + conversionsIn(type).length === 0) return own;
  const scalars = { ...type, kinds: type.kinds & SCALAR, lists: [], objects: [], conversions: UNCONVERTED };
  const asData = scalars.kinds & ~NULL ? [outputType(scalars, scope)] : [];
  const named = own.native.members
    .filter(({ name }) => !isSameCode(name, ARRAY_MEMBER.name))
    .map((member) => (isSameCode(member.name, code`\DateTimeImmutable`) ? code`\DateTimeInterface` : member));
  const takesArray = (type.kinds & (OBJECT | ARRAY)) !== 0 || named.length < own.native.members.length;
  const withArray = (array: Code): Union => unionOfParts([...named, takesArray && array], own.native.isNullable);
  return eitherTyped(
    [{ native: withArray(ARRAY_MEMBER.name), doc: withArray(code`array<mixed>`) }, ...asData],
    [],
    false,
  );
}
