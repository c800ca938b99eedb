import { ARRAY, type Kinds, NONE, NULL, OBJECT, unionOf } from '../../../ir/kinds.ts';
import { filtersOf } from '../../../model/types/codecs.ts';
import { filterCasesOf } from '../../../model/types/filter-cases.ts';
import {
  hasFiltersIn,
  innerTypes,
  transformationsIn,
  unconverted,
  type ValueType,
} from '../../../model/types/value-type.ts';
import { conjunctsOf } from '../../../schema/graph/edges.ts';
import { isOpaque, type Transformer, transformerOf } from '../../../schema/keywords/filters.ts';
import { groupBy, sole, unique, uniqueBy } from '../../../support/collections.ts';
import { type Code, code, textOf } from '../../syntax/code.ts';
import {
  atom,
  type Condition,
  comparison,
  FALSE,
  or,
  parenthesized,
  print,
  TRUE,
  ternary,
} from '../../syntax/expression.ts';
import type { ClassScope } from '../class-scope.ts';
import { isOfType, isTransformed, serialized, serializesNull } from '../hydration/filters.ts';
import { select } from '../syntax/control-flow.ts';
import { call } from '../syntax/escape.ts';
import { method } from '../syntax/method.ts';

const MAX_NESTING = 4;
const VALUE = code`$value`;
const PART = code`$part`;

/** What a parameter can hold: the getter's type, that or null, that with any data in its lists, or anything, as in a builder. */
export type Argument = 'typed' | 'optional' | 'wide' | 'loose';

type Arm = readonly [when: Condition, data: Code];

function partsOf(types: readonly ValueType[]): ValueType[] {
  return unique(
    types.flatMap(({ lists, objects }) => [...lists, ...objects].flatMap(({ shape }) => innerTypes(shape))),
  );
}

/** Whether a schema beside the filter's own may ask for a type, which it would miss in a result. */
function refusesResults({ node, byCase, conversions }: ValueType): boolean {
  if (byCase) return byCase.asks !== 'key';
  const filter = transformerOf(filtersOf(conversions));
  if (!node || !filter || isOpaque(filter)) return false;
  return conjunctsOf(node).some(({ keywords }) => keywords.type !== undefined && !keywords.filters);
}

/** Whether the results in an argument of the type are turned into data, where a model would else keep them. */
export function turnsResultsBack(type: ValueType): boolean {
  let level = transformationsIn(type).length > 0 ? [type] : [];
  for (let depth = 0; depth <= MAX_NESTING && level.length > 0; depth++) {
    if (level.some(refusesResults)) return true;
    level = partsOf(level);
  }
  return false;
}

/** The built-in filter must be able to read the text again. Without a format, the runtime finds one that the schema takes. */
function dateAsData(filter: Transformer, scope: ClassScope): Code {
  const { createFromFormat, outputFormat } = filter.options;
  const format = createFromFormat ?? outputFormat;
  return format === undefined
    ? code`\DateTimeImmutable::createFromInterface(${VALUE})`
    : serialized(
        { ...filter, options: { outputFormat: format } },
        code`\DateTime::createFromInterface(${VALUE})`,
        scope,
      );
}

/** One for each form of the filter's result that cannot be data of these kinds. */
function armsFor(filter: Transformer, kinds: Kinds, scope: ClassScope): Arm[] {
  if (!filter.definition) return [[atom(code`${VALUE} instanceof \DateTimeInterface`), dateAsData(filter, scope)]];
  const { result } = filter;
  const forms = [
    isTransformed([filter], VALUE) ?? FALSE,
    result.kinds & kinds ? FALSE : isOfType(result.scalars, VALUE),
    result.opaque === 'array' && !(kinds & (ARRAY | OBJECT)) ? isOfType(['array'], VALUE) : FALSE,
    serializesNull(filter) && !(kinds & NULL) ? comparison(VALUE, '===', code`null`) : FALSE,
  ];
  return forms.filter((form) => form !== FALSE).map((form) => [form, serialized(filter, VALUE, scope)]);
}

/** A result that several filters give, and write differently, is left to the check: only the branch would tell whose it is. */
function withoutRivals(arms: readonly Arm[]): Arm[] {
  return [...groupBy(arms, ([when]) => textOf(print(when))).values()].flatMap((alike) =>
    uniqueBy(alike, ([, data]) => textOf(data)).length === 1 ? alike.slice(0, 1) : [],
  );
}

/** The method that turns back each result which cannot be data of any of the types, if there is such a result. */
function converterFor(types: readonly ValueType[], scope: ClassScope, depth: number): Code | undefined {
  const kinds = unionOf(types.map((type) => type.kinds));
  const filters = types.flatMap(filterCasesOf).flatMap(({ type }) => transformerOf(filtersOf(type.conversions)) ?? []);
  const arms = withoutRivals(filters.flatMap((filter) => armsFor(filter, kinds, scope)));
  const hasParts = depth < MAX_NESTING && types.some((type) => transformationsIn(type).length > 0);
  const ofPart = hasParts ? converterFor(partsOf(types), scope, depth + 1) : undefined;
  if (ofPart) arms.push([isOfType(['array'], VALUE), code`\array_map(${ofPart}(...), ${VALUE})`]);
  if (arms.length === 0) return undefined;
  const body = code`return ${select(arms, VALUE)};`;
  return scope.helper(
    'asData',
    `${scope.isCompanion} ${textOf(body)}`,
    () => '',
    (name) =>
      method({
        head: code`private static function ${name}`,
        parameters: [code`mixed ${VALUE}`],
        returns: code`mixed`,
        body,
      }),
  );
}

/** A setter takes what the getter gives. An array or null from a filter cannot pass for data, so it is turned back. */
export function resultsAsData(type: ValueType, value: Code, argument: Argument, scope: ClassScope, depth = 0): Code {
  if (!hasFiltersIn(type)) return value;
  const filter = transformerOf(filtersOf(type.conversions));
  const isArrayAmong = (others: Kinds): Condition =>
    (argument === 'typed' || argument === 'wide') && others === NONE ? TRUE : atom(code`\is_array(${value})`);
  const either = (when: Condition, then: Code): Code =>
    when === TRUE ? then : when === FALSE ? value : parenthesized(ternary(when, then, value));
  if (turnsResultsBack(type)) {
    const converter = converterFor([type], scope, depth);
    return converter ? call(converter, value) : value;
  }
  if (filter) {
    const givesArray = filter.result.opaque === 'array' && !(type.kinds & ARRAY);
    const isNull = serializesNull(filter) && !(type.kinds & NULL) ? comparison(value, '===', code`null`) : FALSE;
    const isOwn = or(
      givesArray ? isArrayAmong(unconverted(type).kinds | (filter.result.classes.length > 0 ? OBJECT : NONE)) : FALSE,
      isNull,
    );
    return isOwn === FALSE ? value : either(isOwn, serialized(filter, value, scope));
  }
  const shape = filtersOf(type.conversions).length === 0 ? sole([...type.lists, ...type.objects])?.shape : undefined;
  const inner =
    shape && depth < MAX_NESTING && transformationsIn(type).length > 0 ? sole(innerTypes(shape)) : undefined;
  const ofPart = argument === 'wide' || argument === 'loose' ? 'loose' : 'typed';
  const each = inner ? resultsAsData(inner, PART, ofPart, scope, depth + 1) : PART;
  if (each === PART) return value;
  const all = call(code`\array_map`, code`static fn (mixed $part): mixed => ${each}`, value);
  return either(isArrayAmong(type.kinds & ~(ARRAY | OBJECT)), all);
}
