import { resultNames } from '../../../config/filter-types.ts';
import type { Options } from '../../../config/types.ts';
import { ANY, type Kinds, OBJECT } from '../../../ir/kinds.ts';
import type { CaseCondition } from '../../../model/types/filter-cases.ts';
import {
  hasFiltersIn,
  type Transformation,
  transformationsIn,
  type ValueType,
} from '../../../model/types/value-type.ts';
import {
  classResults,
  type Filter,
  isOpaque,
  type Transformer,
  transformerOf,
} from '../../../schema/keywords/filters.ts';
import { unique } from '../../../support/collections.ts';
import { stringify } from '../../../support/json.ts';
import { type Code, code, type Piece, tracked, uses } from '../../syntax/code.ts';
import { and, atom, type Condition, comparison, FALSE, or, TRUE } from '../../syntax/expression.ts';
import { conditionFor } from '../../validation/conditions.ts';
import { reportedTypes } from '../../validation/reporter.ts';
import type { FilterPhase, Subject } from '../../validation/syntax.ts';
import type { ClassScope } from '../class-scope.ts';
import { select } from '../syntax/control-flow.ts';
import { absolute, array, string } from '../syntax/escape.ts';
import { KEY } from '../validation/subject.ts';

/** `$value instanceof` a class that the filters give, if they give one. */
export function isTransformed(filters: readonly Filter[], value: Code): Condition | undefined {
  const classes = transformerOf(filters)?.result.classes ?? [];
  return classes.length > 0
    ? or(...classes.map((name) => atom(code`${value} instanceof ${absolute(name)}`)))
    : undefined;
}

function describe({ name, definition, accepts, acceptedClasses, options, result }: Filter, scope: ClassScope): Code {
  const callable = definition
    ? string(definition.call)
    : code`${scope.runtime('Filter\\BuiltIn')}::class . ${string(`::${name}`)}`;
  const entries: Piece[] = [
    code`'name' => ${string(name)}`,
    code`'call' => ${callable}`,
    code`'accepts' => ${array([...reportedTypes(accepts), ...acceptedClasses].map(string))}`,
    Object.keys(options).length > 0 && code`'options' => ${string(stringify(options))}`,
    result && code`'returns' => ${string(resultNames(result).join('|'))}`,
    result?.mayBeNull && code`'mayBeNull' => true`,
  ];
  return array(entries);
}

/** A call of the runtime's `Filters` for a value. */
export function runFilters(
  phase: FilterPhase | 'read',
  filters: readonly Filter[],
  label: string,
  value: Code,
  scope: ClassScope,
): Code {
  const key = filters.map(({ name, options, accepts }) => `${name} ${stringify(options)} ${accepts}`).join();
  const chain = scope.constant(key, `${label}Filters`, () => array(filters.map((filter) => describe(filter, scope))));
  return code`${scope.runtimeMethod(`Filter\\Filters::${phase}`)}(${chain}, ${value})`;
}

/** Whether a filter that takes these kinds is applied to the data. */
export function isAccepted(kinds: Kinds, data: Code, scope: ClassScope): Condition {
  return atom(
    code`${scope.runtimeMethod('Filter\\Filters::isAccepted')}(${data}, ${array(reportedTypes(kinds).map(string))})`,
  );
}

/** The way out of a filter. That of an enum or a date is the runtime's, which takes them wherever it takes data. */
export function serialized({ definition, options }: Filter, value: Code, scope: ClassScope): Code {
  const method = definition?.serialize
    ? absolute(definition.serialize)
    : code`${scope.runtimeMethod('Filter\\BuiltIn::formatDateTime')}`;
  return code`${method}(${value}, ${scope.runtimeMethod('Filter\\Filters::options')}(${string(stringify(options))}))`;
}

/** The built-in filter's null is written as null, and a user's goes through their `serialize`. */
export function serializesNull({ definition, result }: Transformer): boolean {
  return result.mayBeNull && definition !== undefined;
}

const CASE_SUBJECTS: Readonly<Record<CaseCondition['asks'], Subject>> = {
  key: KEY,
  object: { value: tracked(code`$object`), known: OBJECT, label: '' },
  value: { value: code`$data`, known: ANY, label: '' },
};

export function isOfType(names: readonly string[], value: Code): Condition {
  return names.includes('mixed') ? TRUE : or(...names.map((name) => atom(code`${absolute(`is_${name}`)}(${value})`)));
}

function isResult({ filter, conditions, kinds }: Transformation, scope: ClassScope): Condition {
  const value = code`$value`;
  const hasType = or(
    isTransformed([filter], value) ?? FALSE,
    isOfType(resultNames({ ...filter.result, classes: [] }), value),
  );
  const isNull = serializesNull(filter) ? comparison(value, '===', code`null`) : FALSE;
  const wasApplied = (): Condition => isAccepted(kinds, code`$data`, scope);
  return and(
    ...conditions.map(({ asks, holds }) => conditionFor(holds, CASE_SUBJECTS[asks], scope)),
    isOpaque(filter)
      ? and(or(hasType, isNull), wasApplied())
      : or(hasType, isNull === FALSE ? FALSE : and(isNull, wasApplied())),
  );
}

/** The closure that turns a value of the type, or a part of one, back into data, if it has any filter. */
export function serializer(type: ValueType, scope: ClassScope): Code | undefined {
  if (!hasFiltersIn(type)) return undefined;
  const all = transformationsIn(type);
  const needsMore = all.some(
    ({ filter, conditions }) => conditions.length > 0 || isOpaque(filter) || serializesNull(filter),
  );
  const arms = all.map((each) => [isResult(each, scope), serialized(each.filter, code`$value`, scope)] as const);
  const body = select(arms, code`$value`);
  const object = uses(body, CASE_SUBJECTS.object.value) && code`, \stdClass $object`;
  return code`static fn (mixed $value${needsMore && code`, mixed $data, string $key`}${object}): mixed => ${body}`;
}

export function transformedClasses(options: readonly Options[]): Code {
  return array(
    unique(options.flatMap(({ filters }) => classResults(filters))).map((name) => code`${absolute(name)}::class`),
  );
}
