import { ARRAY, NULL, OBJECT, SCALAR } from '../../../ir/kinds.ts';
import { hasDataForm } from '../../../model/declarations/api.ts';
import { UNCONVERTED } from '../../../model/types/codecs.ts';
import type { Shape } from '../../../model/types/shapes.ts';
import type { ValueType } from '../../../model/types/value-type.ts';
import {
  classesIn,
  conversionsIn,
  innerTypes,
  isFlat,
  scalarDataOf,
  transformationsIn,
  unconverted,
} from '../../../model/types/value-type.ts';
import { sole } from '../../../support/collections.ts';
import type { Code } from '../../syntax/code.ts';
import { code, isSameCode } from '../../syntax/code.ts';
import type { ClassScope } from '../class-scope.ts';
import { codecTypes } from './codecs.ts';
import { docUnion, MAX_DEPTH, nativeUnion } from './doc-types.ts';
import type { Part, Union } from './union.ts';
import { ARRAY_MEMBER, classMember, MIXED, printNative, printUnion, unionOfAll, unionOfParts } from './union.ts';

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
  const scalars = scalarDataOf(type);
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

const ANY_ARRAY = code`array<mixed>`;
const DATE_CLASSES = [code`\DateTime`, code`\DateTimeImmutable`];

function asAnyDate(part: Part): Part {
  const isDate = typeof part === 'object' && !('name' in part) && DATE_CLASSES.some((name) => isSameCode(name, part));
  return isDate ? code`\DateTimeInterface` : part;
}

/** The doc type of an array that stands for a list, a map or a model. */
function wideArray(shape: Shape, scope: ClassScope, depth: number): Code {
  if (shape.is === 'class') return ANY_ARRAY;
  const inner = sole(innerTypes(shape));
  // The code that turns a filter's results back tests for each level of arrays, which a doc type would make look needless.
  const isDescribed = inner && depth + 1 < MAX_DEPTH && (isFlat(inner) || transformationsIn(inner).length === 0);
  const part = isDescribed ? printUnion(wideType(inner, scope, depth + 1).doc, scope) : code`mixed`;
  return shape.is === 'list' ? code`list<${part}>` : code`array<array-key, ${part}>`;
}

/**
 * As `inputType`, for the parameters of a model under `wideSetters`. It tells what lists and maps may hold. The data of an
 * enum is any of its kind, since a caller leaves it to the check to find a wrong one.
 */
export function wideType(type: ValueType, scope: ClassScope, depth = 0): Typed {
  if (!hasDataForm(type)) return { native: nativeUnion(type, scope), doc: docUnion(type, scope, {}, depth) };
  if (type.byCase) {
    const cases = type.byCase.cases.map((entry) => wideType(entry.type, scope, depth));
    return eitherTyped(cases, [], false);
  }
  if (nativeUnion(type, scope) === MIXED) return { native: MIXED, doc: MIXED };
  const shapes = [...type.objects, ...type.lists].map(({ shape }) => shape);
  const models = shapes.flatMap((shape) => (shape.is === 'class' ? classMember(shape.node, scope) : []));
  const takesBuilders = models.length > 0 && scope.options.builders;
  const kinds = (type.kinds | unconverted(type).kinds) & SCALAR;
  const scalars = { ...type, kinds, lists: [], objects: [], values: undefined, conversions: UNCONVERTED };
  const union = (anyArray: Code, arrayOf: (shape: Shape) => Code): Union =>
    unionOfParts(
      [
        ...type.conversions.codecs.flatMap((codec) => codecTypes(codec, anyArray, scope).map(asAnyDate)),
        ...models,
        takesBuilders && scope.runtime('Interfaces\\BuilderInterface'),
        models.length > 0 && code`\stdClass`,
        ...shapes.map(arrayOf),
        ...(kinds & ~NULL ? nativeUnion(scalars, scope).members : []),
      ],
      (kinds & NULL) !== 0,
    );
  return {
    native: union(ARRAY_MEMBER.name, () => ARRAY_MEMBER.name),
    doc: union(ANY_ARRAY, (shape) => wideArray(shape, scope, depth)),
  };
}
