import { FRACTION, kindOf, NUMBER } from '../../../ir/kinds.ts';
import { ALWAYS } from '../../../ir/predicates.ts';
import type { Default } from '../../../model/properties.ts';
import { filtersOf, narrowedTo } from '../../../model/types/codecs.ts';
import {
  classesIn,
  conversionsIn,
  hasFiltersIn,
  UNKNOWN,
  type ValueType,
  withoutNull,
} from '../../../model/types/value-type.ts';
import { sole } from '../../../support/collections.ts';
import { fitsInt64 } from '../../../support/decimal.ts';
import type { Json } from '../../../support/json.ts';
import { entriesOf, isList, isNumber, isObject, isScalar, stringify } from '../../../support/json.ts';
import { type Code, code, lines, type Piece } from '../../syntax/code.ts';
import { docBlock } from '../../syntax/comments.ts';
import { atom, ifThen, TRUE } from '../../syntax/expression.ts';
import { conditionFor } from '../../validation/conditions.ts';
import type { ModelScope } from '../class-scope.ts';
import { internalAttribute } from '../members/attributes.ts';
import type { Field } from '../members/fields.ts';
import { select } from '../syntax/control-flow.ts';
import { literal, number, string } from '../syntax/escape.ts';
import { isMixed, nativeType, preciseType } from '../types/doc-types.ts';
import { MEMBERS, OWNER } from '../validation/subject.ts';
import { declareRaw, read, takesAnyValue } from './readers.ts';

/** A default as a constant expression, if it needs no reading. */
function constantDefault({ value, type }: Default, whole: ValueType): Code | undefined {
  const isEmpty = !isScalar(value) && Object.keys(value).length === 0;
  const isConverted = conversionsIn(whole).length > 0 && (!isEmpty || filtersOf(whole.conversions).length > 0);
  if (isConverted) return undefined;
  if (isNumber(value)) {
    const asFloat = (whole.kinds & FRACTION) !== 0 && !whole.keepsNumbers;
    return asFloat || fitsInt64(value) ? number(value, asFloat) : undefined;
  }
  if (isScalar(value) || (isList(value) && value.every((item) => typeof item === 'string'))) return literal(value);
  return isEmpty && (isList(value) || type.objects.every(({ shape }) => shape.is === 'map')) ? code`[]` : undefined;
}

/** What the PHP property holds before the data is read. */
export function initialValue({ defaults, style, type }: Field): Code | undefined {
  const only = sole(defaults);
  return (only?.when === ALWAYS ? constantDefault(only, type) : undefined) ?? (style.orNull ? code`null` : undefined);
}

/** The part of a property's type that a default is of. */
function typeOfDefault({ value, type }: Default, field: Field): ValueType {
  if (!isScalar(value)) return isMixed(type) || isMixed(field.type) ? UNKNOWN : withoutNull(type);
  const kinds = field.type.kinds & (isNumber(value) ? NUMBER : kindOf(value));
  const conversions = narrowedTo(kinds, field.type.conversions);
  return { ...field.type, kinds, lists: [], objects: [], conversions, node: undefined };
}

/** JSON has no text for YAML's `.inf` and `.nan`, and the null in their place would fit no number's property. */
function withFiniteNumbers(value: Json): Json {
  if (isList(value)) return value.map(withFiniteNumbers);
  if (isObject(value)) return Object.fromEntries(entriesOf(value).map(([key, own]) => [key, withFiniteNumbers(own)]));
  return typeof value === 'number' && !Number.isFinite(value) ? Math.sign(value || 0) * Number.MAX_VALUE : value;
}

/** The runtime's parser is a file more to load. Only a key that starts with NUL needs it. */
function decodedJson(value: Json, scope: ModelScope): Code {
  const text = stringify(isScalar(value) ? value : withFiniteNumbers(value));
  return code`${text.includes('\\u0000') ? scope.runtimeMethod('Data\\Json::parse') : code`\json_decode`}(${string(text)})`;
}

function returnAs(type: ValueType, data: Code, scope: ModelScope): Code {
  if (isMixed(type)) return code`return ${scope.runtimeMethod('Data\\Json::plain')}(${data});`;
  return code`
    ${declareRaw(type, code`$value`, scope)}
    $value = ${data};

    return ${read(type, { value: code`$value` }, scope)};`;
}

function defaultValue(entry: Default, field: Field, scope: ModelScope): Code {
  const parsed = (): Code => decodedJson(entry.value, scope);
  if (field.type.byCase) {
    const own = field.type.byCase.cases.find(({ when }) => when === entry.when && when !== ALWAYS)?.type;
    return read(own && takesAnyValue(own) ? own : field.type, { value: parsed(), context: OWNER }, scope);
  }
  const type = typeOfDefault(entry, field);
  const declaration = (name: Code): Code => {
    const doc = preciseType(type, scope);
    return lines([
      docBlock(doc && code`@var ${doc}`),
      internalAttribute(scope),
      code`private static ${nativeType(type, scope)} ${name};`,
    ]);
  };
  const write = (name: Code): Code => {
    const doc = preciseType(type, scope);
    return code`
      ${docBlock(doc && code`@return ${doc}`)}
      private static function ${name}(): ${nativeType(type, scope)}
      {
          ${returnAs(type, parsed(), scope)}
      }`;
  };
  const constant = constantDefault(entry, field.type);
  if (constant) return constant;
  const fresh = code`${scope.helper('default', entry, () => field.accessor, write)}()`;
  const canChange = (scope.declaration.isMutable && classesIn(entry.type).length > 0) || hasFiltersIn(field.type);
  return canChange ? fresh : code`${scope.cache(entry, `default${field.accessor}`, declaration)} ??= ${fresh}`;
}

function hasConstantDefault({ defaults, type }: Field): boolean {
  const only = sole(defaults);
  return only?.when === ALWAYS && constantDefault(only, type) !== undefined;
}

export function applyDefaults(field: Field, scope: ModelScope): Piece {
  if (field.defaults.length === 0 || hasConstantDefault(field)) return undefined;
  const arms = field.defaults.map(
    (entry) => [conditionFor(entry.when, OWNER, scope), defaultValue(entry, field, scope)] as const,
  );
  const certain = arms.findIndex(([when]) => when === TRUE);
  const value = select(certain < 0 ? arms : arms.slice(0, certain), arms[certain]?.[1] ?? code`null`);
  const isAbsent = field.skipsNull
    ? code`!isset(${MEMBERS}[${field.quotedKey}])`
    : code`!\array_key_exists(${field.quotedKey}, ${MEMBERS})`;
  return ifThen(atom(isAbsent), code`$model->${field.name} = ${value};`);
}
