import * as Kind from '../../../ir/kinds.ts';
import { literalOf, type Pattern } from '../../../ir/pattern.ts';
import type { Measure, Operator } from '../../../ir/plan.ts';
import type { BuiltInFormat } from '../../../keywords/format.ts';
import type { RuntimeMethod } from '../../../runtime/php-api.ts';
import { groupBy, sole } from '../../../support/collections.ts';
import { canonical, isNumber, type Json, type JsonNumber } from '../../../support/json.ts';
import { type Code, code, fits } from '../../syntax/code.ts';
import { and, atom, type Condition, comparison, negate, or, TRUE } from '../../syntax/expression.ts';
import type { ClassScope } from '../class-scope.ts';
import { toPcre } from '../regex/pcre.ts';
import { call, literal, number, string } from '../syntax/escape.ts';

const FORMATS: Readonly<Record<BuiltInFormat, RuntimeMethod>> = {
  'date-time': 'Format\\Time::isDateTime',
  date: 'Format\\Time::isDate',
  time: 'Format\\Time::isTime',
  duration: 'Format\\Time::isDuration',
  email: 'Format\\Email::isAscii',
  'idn-email': 'Format\\Email::isInternational',
  hostname: 'Format\\Hostname::isAscii',
  'idn-hostname': 'Format\\Hostname::isInternational',
  ipv4: 'Format\\Ip::isV4',
  ipv6: 'Format\\Ip::isV6',
  uri: 'Format\\Uri::isUri',
  'uri-reference': 'Format\\Uri::isUriReference',
  iri: 'Format\\Uri::isIri',
  'iri-reference': 'Format\\Uri::isIriReference',
  'uri-template': 'Format\\Uri::isTemplate',
  uuid: 'Format\\Identifier::isUuid',
  'json-pointer': 'Format\\Identifier::isJsonPointer',
  'relative-json-pointer': 'Format\\Identifier::isRelativeJsonPointer',
  regex: 'Format\\Pattern::isValid',
};

export function isOfKind(kinds: Kind.Kinds, known: Kind.Kinds, value: Code, scope: ClassScope): Condition {
  if (Kind.covers(kinds, known)) return TRUE;
  const wanted = kinds & known;
  const rest = known & ~kinds;
  if (Kind.typeNames(rest).length < Kind.typeNames(wanted).length) return negate(isOfKind(rest, known, value, scope));
  const isWhole = (): Condition => atom(code`${scope.runtimeMethod('Data\\Number::isWhole')}(${value})`);
  const isInt = atom(code`\is_int(${value})`);
  const isFloat = atom(code`\is_float(${value})`);
  const predicates: Condition[] = [];
  if (wanted & Kind.NULL) predicates.push(comparison(value, '===', code`null`));
  if (wanted & Kind.STRING) predicates.push(atom(code`\is_string(${value})`));
  if (wanted & Kind.INTEGER) predicates.push(isInt, rest & Kind.FRACTION ? isWhole() : isFloat);
  else if (wanted & Kind.FRACTION) predicates.push(and(isFloat, rest & Kind.INTEGER ? negate(isWhole()) : TRUE));
  if (wanted & Kind.BOOLEAN) predicates.push(atom(code`\is_bool(${value})`));
  if (wanted & Kind.ARRAY) predicates.push(atom(code`\is_array(${value})`));
  if (wanted & Kind.OBJECT) predicates.push(atom(code`${value} instanceof \stdClass`));
  return or(...predicates);
}

/** Beyond 2^53, PHP's own comparison of an int with a float rounds. */
function needsExactness(value: Json): boolean {
  return isNumber(value) && Math.abs(Number(value)) >= 2 ** 53;
}

export function boundCondition(
  measure: Measure,
  operator: Operator,
  limit: JsonNumber,
  value: Code,
  scope: ClassScope,
): Condition {
  const compare = (size: Code): Condition => comparison(size, operator, number(limit));
  if (measure === 'items') return compare(code`\count(${value})`);
  if (measure === 'properties') return compare(code`\count((array) ${value})`);
  if (measure === 'bytes') return compare(code`\strlen(${value})`);
  if (measure === 'value') {
    return needsExactness(limit)
      ? comparison(code`${scope.runtimeMethod('Data\\Number::compare')}(${value}, ${number(limit)})`, operator, 0)
      : compare(value);
  }
  if (operator === '>=' && limit === 1) return comparison(value, '!==', code`''`);
  const exact = compare(code`\mb_strlen(${value}, 'UTF-8')`);
  return operator === '<=' ? or(compare(code`\strlen(${value})`), exact) : exact;
}

export function patternCondition(pattern: Pattern, value: Code, scope: ClassScope): Condition {
  const plain = literalOf(pattern);
  if (!plain)
    return atom(call(code`${scope.runtimeMethod('Pattern\\Regex::matches')}`, string(toPcre(pattern)), value));
  const { text, atStart, atEnd } = plain;
  if (atStart && atEnd) return comparison(value, '===', string(text));
  const predicate = atStart ? code`\str_starts_with` : atEnd ? code`\str_ends_with` : code`\str_contains`;
  return atom(code`${predicate}(${value}, ${string(text)})`);
}

export function formatCondition(name: BuiltInFormat, value: Code, scope: ClassScope): Condition {
  return atom(code`${scope.runtimeMethod(FORMATS[name])}(${value})`);
}

/** A list of values in place if it is short, else as a constant. */
export function valueList(values: readonly Json[], label: string, scope: ClassScope): Code {
  const isConstant = values.every((value) => !(Kind.kindOf(value) & (Kind.OBJECT | Kind.ARRAY)));
  if (!isConstant || (values.length < 8 && fits(literal(values), 32))) return literal(values);
  return scope.constant(canonical(values), `${label}Values`, () => literal(values));
}

export function amongCondition(values: readonly Json[], value: Code, label: string, scope: ClassScope): Condition {
  const list = (some: readonly Json[]): Code => valueList(some, label, scope);
  const groups = groupBy(values, (candidate) => {
    if (needsExactness(candidate) || Kind.kindOf(candidate) & (Kind.OBJECT | Kind.ARRAY)) return 'compound';
    return isNumber(candidate) ? 'number' : 'identical';
  });
  const predicates = [...groups].map(([group, some]): Condition => {
    if (group === 'compound')
      return atom(call(code`${scope.runtimeMethod('Data\\Equality::isAmong')}`, value, list(some)));
    const subject = group === 'number' ? code`${scope.runtimeMethod('Data\\Number::asListed')}(${value})` : value;
    const only = sole(some);
    return only !== undefined
      ? comparison(subject, '===', literal(only))
      : atom(code`\in_array(${subject}, ${list(some)}, true)`);
  });
  return or(...predicates);
}
