import type { ParameterStyle } from '../api/operation.ts';
import type { ParameterLocation } from '../config/types.ts';
import { ANY, ARRAY, OBJECT, STRING } from '../ir/kinds.ts';
import type { SchemaNode } from '../schema/graph/node.ts';
import { unique } from '../support/collections.ts';
import { declaredPropertiesOf } from './declared-properties.ts';
import type { Property } from './properties.ts';
import { innerTypes } from './types/value-type.ts';

/** How a runtime reads and writes one parameter. What is left out is as for a plain form field. */
export type WireStyle = Omit<ParameterStyle, 'spread'> & {
  readonly isObject?: true;
  /** The items are text, so an encoded separator belongs to its item. */
  readonly isText?: true;
  /** The members of an object are parameters of their own: these, or all but these. */
  readonly only?: readonly string[];
  readonly except?: readonly string[];
};

export type ParameterEncoding = {
  readonly location: ParameterLocation;
  readonly styles: Readonly<Record<string, WireStyle>>;
};

function wireStyle({ spread, ...style }: ParameterStyle, { key, type }: Property, names: readonly string[]): WireStyle {
  const isObject = (type.kinds & (OBJECT | ARRAY)) === OBJECT;
  if (spread && isObject) {
    const classes = type.objects.flatMap(({ shape }) => (shape.is === 'class' ? shape.node : []));
    const keys = classes
      .flatMap((node) => [...declaredPropertiesOf(node).keys])
      .filter((name) => !names.includes(name));
    return classes.length > 0 ? { only: unique(keys) } : { except: names };
  }
  if (style.separator === undefined) return style;
  if (isObject) {
    // The matrix style names an exploded object's members in place of the parameter.
    const isMatrix = style.pairs && style.prefix === `;${key}=`;
    return { ...style, ...(isMatrix && { prefix: ';', separator: ';' }), isObject, isText: true };
  }
  if (!(type.kinds & ARRAY) || type.kinds === ANY) return style.prefix ? { prefix: style.prefix } : {};
  const { pairs: _, ...plain } = style;
  const isText = type.lists.some(({ shape }) =>
    innerTypes(shape).some(
      ({ kinds, values }) => kinds & STRING && (values?.some((value) => String(value).includes(',')) ?? true),
    ),
  );
  return { ...plain, ...(isText && { isText }) };
}

/** Present for the model of an operation's parameters. */
export function encodingOf(
  { document, pointer }: SchemaNode,
  properties: readonly Property[],
): ParameterEncoding | undefined {
  const group = document.parameterGroups?.get(pointer);
  if (!group) return undefined;
  const location = group.location === 'path' || group.location === 'header' ? group.location : 'query';
  const written = new Map(group.parameters.map(({ name, style }) => [name, style]));
  const names = properties.map(({ key }) => key);
  const styles = properties.map(
    (property) => [property.key, wireStyle(written.get(property.key) ?? {}, property, names)] as const,
  );
  // A header must be known to be kept, and a name with brackets to be left whole.
  const isNeeded = ([key, style]: readonly [string, WireStyle]): boolean =>
    location === 'header' || key.includes('[') || Object.keys(style).length > 0;
  return { location, styles: Object.fromEntries(styles.filter(isNeeded)) };
}
