import { FRACTION, kindOf, NULL, NUMBER, OBJECT } from '../../../ir/kinds.ts';
import { ALWAYS } from '../../../ir/predicates.ts';
import type { Default } from '../../../model/properties.ts';
import { filtersOf, narrowedTo } from '../../../model/types/codecs.ts';
import { filterCasesOf } from '../../../model/types/filter-cases.ts';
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
import { isList, isNumber, isScalar, stringify } from '../../../support/json.ts';
import { type Code, code, lines, type Piece, stacked } from '../../syntax/code.ts';
import { docBlock } from '../../syntax/comments.ts';
import { atom, ifThen, print, TRUE } from '../../syntax/expression.ts';
import { conditionFor } from '../../validation/conditions.ts';
import type { Subject } from '../../validation/syntax.ts';
import type { ModelScope } from '../class-scope.ts';
import { internalAttribute } from '../members/attributes.ts';
import type { Field } from '../members/fields.ts';
import { forEach, select, switchOnKey } from '../syntax/control-flow.ts';
import { call, identifier, isDocSafe, literal, number, string } from '../syntax/escape.ts';
import { isMixed, nativeType, preciseType, rawType } from '../types/doc-types.ts';
import { KEY } from '../validation/subject.ts';
import { declareRaw, read } from './readers.ts';

/**
 * Where few of many properties are present, as in a config file, one pass over the keys beats looking each up. The objects
 * of an API tend to be full.
 */
const MAX_OPTIONAL_LOOKUPS = 8;

const OWNER: Subject = { value: code`$data`, known: OBJECT, label: '' };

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

function defaultValue(entry: Default, field: Field, scope: ModelScope): Code {
  const parsed = (): Code => code`${scope.runtimeMethod('Data\\Json::parse')}(${string(stringify(entry.value))})`;
  if (field.type.byCase) return read(field.type, { value: parsed(), context: OWNER }, scope);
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
          ${declareRaw(type, code`$value`, scope)}
          $value = ${parsed()};

          return ${read(type, { value: code`$value` }, scope)};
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

function applyDefaults(field: Field, scope: ModelScope): Piece {
  if (field.defaults.length === 0 || hasConstantDefault(field)) return undefined;
  const arms = field.defaults.map(
    (entry) => [conditionFor(entry.when, OWNER, scope), defaultValue(entry, field, scope)] as const,
  );
  const certain = arms.findIndex(([when]) => when === TRUE);
  const value = select(certain < 0 ? arms : arms.slice(0, certain), arms[certain]?.[1] ?? code`null`);
  const isAbsent = field.skipsNull
    ? code`!isset($values[${field.quotedKey}])`
    : code`!\array_key_exists(${field.quotedKey}, $values)`;
  return ifThen(atom(isAbsent), code`$model->${field.name} = ${value};`);
}

function lookUp(field: Field, scope: ModelScope): Code {
  const { type, name, quotedKey } = field;
  const value = code`$values[${quotedKey}]`;
  const assign = (known: number): Code =>
    code`$model->${name} = ${read(type, { value, known, context: OWNER }, scope)};`;
  if (field.isRequired) return assign(type.kinds);
  const convertsNull = filterCasesOf(type).some((own) => own.type.conversions.replaced & NULL);
  if ((field.defaults.length > 0 || convertsNull) && type.kinds & NULL)
    return ifThen(atom(code`\array_key_exists(${quotedKey}, $values)`), assign(type.kinds));
  if (type.kinds === NULL) return code``;
  const reading = read(type, { value, known: type.kinds & ~NULL, context: OWNER }, scope);
  return reading === value && field.defaults.length === 0
    ? code`$model->${name} = ${value} ?? null;`
    : ifThen(atom(code`isset(${value})`), code`$model->${name} = ${reading};`);
}

function readByLookups(fields: readonly Field[], scope: ModelScope): Code {
  const entries = fields.map(({ key, quotedKey, isRequired, type }) => {
    const name = /^[a-z]\w*$/i.test(key) ? identifier(key) : quotedKey;
    return code`${name}${!isRequired && code`?`}: ${rawType(type, scope)}`;
  });
  const shape = stacked(code`array{`, entries, code`}`);
  return lines([
    docBlock(code`@var ${shape} $values`),
    code`$values = (array) $data;`,
    ...fields.map((field) => lookUp(field, scope)),
  ]);
}

function readInOnePass(fields: readonly Field[], scope: ModelScope): Code {
  const value = code`$value`;
  const cases = fields.map(({ key, name, type, skipsNull }) => {
    const body = lines([
      declareRaw(type, value, scope),
      code`$model->${name} = ${read(type, { value, context: OWNER }, scope)};`,
    ]);
    return [key, skipsNull ? ifThen(atom(code`$value !== null`), body) : body] as const;
  });
  const isReused = fields.some((field) => field.defaults.length > 0 && !hasConstantDefault(field));
  const loop = forEach(isReused ? code`$values` : code`(array) $data`, code`$key`, value, switchOnKey(cases));
  return lines([isReused && code`$values = (array) $data;`, loop]);
}

export function hydrateMethod(fields: readonly Field[], scope: ModelScope): Code {
  const canLookUp =
    fields.every(({ key }) => isDocSafe(key)) &&
    (scope.declaration.id.document.api !== undefined ||
      fields.filter(({ isRequired }) => !isRequired).length <= MAX_OPTIONAL_LOOKUPS);
  const reading = fields.length > 0 && (canLookUp ? readByLookups : readInOnePass)(fields, scope);
  const holdsModels = scope.declaration.isMutable && fields.some(({ type }) => classesIn(type).length > 0);
  const hasHooks = scope.additions.some(({ beforeConstruct, afterConstruct }) => beforeConstruct ?? afterConstruct);
  const { keeps } = scope.declaration;
  const keeping =
    keeps &&
    call(code`->keepOnlyMembers`, code`static fn (string $key): bool => ${print(conditionFor(keeps, KEY, scope))}`);
  const filler = (head: Code): Code => code`
    ${head}(\stdClass $data): self
    {
        $model = (self::$modelClass ??= new \ReflectionClass(self::class))->newInstanceWithoutConstructor();
        $model->modelData = $data;
        ${reading}
        ${lines(fields.map((field) => applyDefaults(field, scope)))}

        return $model${keeping}${holdsModels && code`->claimNested()`};
    }`;
  if (!hasHooks) return lines([code`/** @internal */`, filler(code`public static function hydrate`)]);
  return code`
    /** @internal */
    public static function hydrate(\stdClass $data): self
    {
        return self::constructChecked($data);
    }

    ${filler(code`protected static function hydrateWithoutHooks`)}`;
}
