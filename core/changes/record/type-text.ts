import { resultNames } from '../../config/filter-types.ts';
import { ANY, ARRAY, NULL, OBJECT, typeNames } from '../../ir/kinds.ts';
import type { Codec } from '../../model/types/codecs.ts';
import { filtersOf, UNCONVERTED } from '../../model/types/codecs.ts';
import type { Shape } from '../../model/types/shapes.ts';
import { innerTypes, isFlat, type ValueType } from '../../model/types/value-type.ts';
import type { SchemaNode } from '../../schema/graph/node.ts';
import { transformerOf } from '../../schema/keywords/filters.ts';
import { flatMapped, unique } from '../../support/collections.ts';

/** A type may contain itself. Each level costs more of this the more it branches. */
const MAX_DEPTH = 8;

export function codecText(codec: Codec, nameOf: (node: SchemaNode) => string): string | undefined {
  if (codec.is === 'filters') {
    const result = transformerOf(codec.filters)?.result;
    return result && resultNames(result).join('|').replaceAll('\\', '/');
  }
  return codec.is === 'enum' ? nameOf(codec.node) : codec.is;
}

export function shapeText(shape: Shape, nameOf: (node: SchemaNode) => string, depth = 1): string {
  if (shape.is === 'class') return nameOf(shape.node);
  return depth > MAX_DEPTH
    ? shape.is
    : `${shape.is}<${innerTypes(shape).map((inner) => typeText(inner, nameOf, depth))}>`;
}

/** A type as the lock file has it: without spaces, and without the literals, which are constraints. */
export function typeText(type: ValueType, nameOf: (node: SchemaNode) => string, depth = 0): string {
  if (type.byCase && type.byCase.asks !== 'key') {
    const texts = type.byCase.cases.map((own) => typeText(own.type, nameOf, depth));
    // A `|` inside brackets belongs to the type of the items.
    return texts.includes('mixed')
      ? 'mixed'
      : unique(texts.flatMap((text) => (text.includes('<') ? text : text.split('|')))).join('|');
  }
  const isPlain = isFlat(type) && type.conversions === UNCONVERTED && type.kinds !== ANY;
  if (isPlain) return typeNames(type.kinds & ~(ARRAY | OBJECT)).join('|') || 'never';
  const shapes = [...type.objects, ...type.lists].map(({ shape }) => shape);
  if (type.kinds === ANY && shapes.every(({ is }) => is !== 'class') && !type.conversions.replaced) return 'mixed';
  const branches = flatMapped(shapes, innerTypes).length;
  const deeper = depth + (branches === 1 ? 1 : branches === 2 ? 3 : 6);
  const compound = shapes.map((shape) => shapeText(shape, nameOf, deeper));
  const { codecs, replaced } = type.conversions;
  const result = transformerOf(filtersOf(type.conversions))?.result;
  const converted = flatMapped(codecs, (codec) => codecText(codec, nameOf) ?? []);
  const scalars = typeNames((type.kinds & ~(ARRAY | OBJECT | replaced)) | (result?.mayBeNull ? NULL : 0));
  return unique([...compound, ...converted, ...scalars]).join('|') || 'never';
}
