import type { ParameterGroup, ParameterStyle } from '../api/operation.ts';
import { isNullImplicit } from '../checks/keywords/implicit-null.ts';
import type { ParameterLocation } from '../config/types.ts';
import { ANY, ARRAY, NULL, OBJECT, STRING } from '../ir/kinds.ts';
import { directionKey } from '../schema/graph/direction-reach.ts';
import type { SchemaNode } from '../schema/graph/node.ts';
import { unique, uniqueBy } from '../support/collections.ts';
import { rejects } from '../values/interpreter.ts';
import { declaredPropertiesOf } from './declared-properties.ts';
import type { Property } from './properties.ts';
import { classModelOf } from './properties.ts';
import type { ValueType } from './types/value-type.ts';
import { innerTypes } from './types/value-type.ts';
import { undeclaredMembersOf } from './undeclared-members.ts';

/** How a runtime reads and writes one parameter. What is left out is as for a plain form field. */
export type WireStyle = Omit<ParameterStyle, 'spread' | 'whole' | 'fields'> & {
  readonly isObject?: true;
  /** The items are text, so an encoded separator belongs to its item. */
  readonly isText?: true;
  /** Null is a value of this JSON text. Any other null is left out. */
  readonly writesNull?: true;
  /** The members of an object are parameters of their own: these, or all but these. */
  readonly only?: readonly string[];
  readonly except?: readonly string[];
};

export type WireStyles = Readonly<Record<string, WireStyle>>;

export type ParameterEncoding = {
  readonly location: ParameterLocation | 'cookie' | 'body';
  readonly styles: WireStyles;
  /** Present if one parameter is the whole query. The styles are then those of its fields. */
  readonly whole?: { readonly key: string; readonly as: 'json' | 'text' | 'form'; readonly isRequired: boolean };
};

function isOnlyObject({ kinds }: ValueType): boolean {
  return (kinds & (OBJECT | ARRAY)) === OBJECT;
}

export function objectClassesOf({ objects }: ValueType): SchemaNode[] {
  return objects.flatMap(({ shape }) => (shape.is === 'class' ? shape.node : []));
}

/** The properties of all classes that an object of the type can be. */
export function propertiesOfObjects(type: ValueType): Property[] {
  return objectClassesOf(type).flatMap((node) => classModelOf(node).properties);
}

/** The keys of an exploded object, or nothing if it speaks of further members. */
function closedKeysOf(type: ValueType): string[] | undefined {
  const classes = objectClassesOf(type);
  const isOpen = classes.some((node) => undeclaredMembersOf(node, classModelOf(node).properties).areExpected);
  return classes.length === 0 || isOpen ? undefined : classes.flatMap((node) => [...declaredPropertiesOf(node).keys]);
}

function separatedStyle(style: WireStyle, { key, type }: Property): WireStyle {
  const isObject = isOnlyObject(type);
  if (style.separator === undefined) return style;
  if (isObject) {
    // The matrix style names an exploded object's members in place of the parameter.
    const isMatrix = style.pairs && style.prefix === `;${key}=`;
    return { ...style, ...(isMatrix && { prefix: ';', separator: ';' }), isObject, isText: true };
  }
  const { pairs: _, ...plain } = style;
  if (!(type.kinds & ARRAY) || type.kinds === ANY) {
    const { separator: __, inner: ___, ...scalar } = plain;
    return scalar;
  }
  const isText = type.lists.some(({ shape }) =>
    innerTypes(shape).some(
      ({ kinds, values }) => kinds & STRING && (values?.some((value) => String(value).includes(',')) ?? true),
    ),
  );
  return { ...plain, ...(isText && { isText }) };
}

/** The styles as they bear on these properties. One that needs none is left out, unless each must be known. */
function wireStyles(
  properties: readonly Property[],
  written: ReadonlyMap<string, ParameterStyle>,
  listsAll = false,
): WireStyles {
  const names = properties.map(({ key }) => key);
  const exploded = properties.filter(({ key, type }) => written.get(key)?.spread && isOnlyObject(type));
  const closedKeys = new Map(exploded.map(({ key, type }) => [key, closedKeysOf(type)]));
  const styles = properties.map((property): [string, WireStyle] => {
    const { key, schemas } = property;
    const { spread: _, whole: __, fields: ___, allowsEmpty, ...stated } = written.get(key) ?? {};
    // An empty text that the schema takes is a value.
    const style = {
      ...stated,
      ...(allowsEmpty && schemas.some((schema) => rejects(schema, '', 'all')) && { allowsEmpty }),
    };
    if (style.as === 'json' && property.type.kinds & NULL && !schemas.some(isNullImplicit))
      return [key, { ...style, writesNull: true }];
    if (!closedKeys.has(key)) return [key, separatedStyle(style, property)];
    const only = closedKeys.get(key)?.filter((name) => !names.includes(name));
    const claimed = [...closedKeys.values()].flatMap((keys) => keys ?? []);
    return [key, { ...style, ...(only ? { only: unique(only) } : { except: unique([...names, ...claimed]) }) }];
  });
  // A name with brackets must be known to be left whole.
  return Object.fromEntries(
    styles.filter(([key, style]) => listsAll || key.includes('[') || Object.keys(style).length > 0),
  );
}

/** The styles of the fields of a form. A text needs no JSON around it, and a part of a multipart body no percent signs. */
export function fieldStyles(
  properties: readonly Property[],
  written: Readonly<Record<string, ParameterStyle>>,
  isMultipart: boolean,
): WireStyles {
  const isText = (key: string): boolean =>
    properties.some((property) => property.key === key && (property.upload || property.type.kinds & STRING));
  const stated = Object.entries(written).filter(([key, { as }]) => as !== 'json' || !isText(key));
  const styles = wireStyles(
    uniqueBy(properties, ({ key }) => key),
    new Map(stated),
  );
  if (!isMultipart) return styles;
  return Object.fromEntries(
    Object.entries(styles).map(([key, { isText: _, keepsReserved: __, ...style }]) => [key, style]),
  );
}

function groupEncoding({ location, parameters }: ParameterGroup, properties: readonly Property[]): ParameterEncoding {
  const [first] = parameters;
  if (first?.style.whole) {
    const fields = properties.flatMap(({ type }) => propertiesOfObjects(type));
    const whole = { key: first.name, as: first.style.whole, isRequired: first.isRequired };
    return { location: 'query', styles: fieldStyles(fields, first.style.fields ?? {}, false), whole };
  }
  const written = new Map(parameters.map(({ name, style }) => [name, style]));
  // A header or a cookie must be known to be kept.
  const styles = wireStyles(properties, written, location === 'header' || location === 'cookie');
  return { location: location === 'formData' || location === 'querystring' ? 'query' : location, styles };
}

/** Present for the model of an operation's parameters, and for a form body that states styles. */
export function encodingOf(node: SchemaNode, properties: readonly Property[]): ParameterEncoding | undefined {
  const { document, pointer, site } = node;
  const group = document.parameterGroups?.get(pointer);
  if (group) return groupEncoding(group, properties);
  const form = site.key === 'schema' ? document.graph.facts.formAt(directionKey(node)) : undefined;
  const styles =
    form && Object.keys(form.styles).length > 0 ? fieldStyles(properties, form.styles, form.isMultipart) : {};
  return Object.keys(styles).length > 0 ? { location: 'body', styles } : undefined;
}
