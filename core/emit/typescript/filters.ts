import type { ScalarName } from '../../config/filter-types.ts';
import { ANY, OBJECT } from '../../ir/kinds.ts';
import type { CaseCondition } from '../../model/types/filter-cases.ts';
import { type Transformation, transformationsIn, type ValueType } from '../../model/types/value-type.ts';
import type { BuiltInFilter } from '../../schema/keywords/filters.ts';
import { type Filter, isOpaque, type Transformer } from '../../schema/keywords/filters.ts';
import { unique } from '../../support/collections.ts';
import { stringify } from '../../support/json.ts';
import { type Code, code, tracked, uses } from '../syntax/code.ts';
import { and, atom, type Condition, comparison, FALSE, or } from '../syntax/expression.ts';
import { conditionFor, kindCondition } from '../validation/conditions.ts';
import { reportedTypes } from '../validation/reporter.ts';
import type { Subject } from '../validation/syntax.ts';
import { KEY, select } from './conditions.ts';
import type { ModuleScope } from './module-scope.ts';
import { array, literal, string } from './syntax/escape.ts';

const SCALARS: Readonly<Record<ScalarName, string>> = {
  string: 'string',
  int: 'number',
  float: 'number',
  bool: 'boolean',
};

export function runFilters(filters: readonly Filter[], value: Code, scope: ModuleScope): Code {
  const describe = ({ name, definition, accepts, acceptedClasses, options }: Filter): Code => {
    const types = [
      ...reportedTypes(accepts).map(string),
      ...acceptedClasses.map((own) => (own === 'Date' ? code`Date` : scope.imported(own))),
    ];
    const call = definition ? scope.imported(definition.call) : scope.runtime(name as BuiltInFilter);
    return code`{ name: ${string(name)}, call: ${call}, accepts: ${array(types)}, options: ${literal(options)} }`;
  };
  const key = `filters ${filters.map(({ name, options, accepts }) => `${name} ${stringify(options)} ${accepts}`)}`;
  return code`${scope.runtime('applyFilters')}(${scope.constant(key, 'Filters', () => array(filters.map(describe)))}, ${value})`;
}

export function resultClasses({ definition, result }: Transformer, scope: ModuleScope, isType: boolean): Code[] {
  return definition ? result.classes.map((name) => scope.imported(name, isType)) : [code`Date`];
}

const DATA = tracked(code`data`);

const CASE_SUBJECTS: Readonly<Record<CaseCondition['asks'], Subject>> = {
  key: KEY,
  object: { value: code`this.$data`, known: OBJECT, isTyped: true },
  value: { value: DATA, known: ANY },
};

function isResult({ filter, conditions, kinds }: Transformation, scope: ModuleScope): Condition {
  const { definition, result } = filter;
  const wasApplied = (): Condition => kindCondition(kinds, { value: DATA, known: ANY }, scope);
  const hasType = (): Condition =>
    or(
      ...resultClasses(filter, scope, false).map((name) =>
        atom(code`value instanceof ${name}`, code`!(value instanceof ${name})`),
      ),
      ...unique(result.scalars.map((name) => SCALARS[name])).map((type) =>
        comparison(code`typeof value`, '===', string(type)),
      ),
    );
  const isNull = result.mayBeNull && definition ? and(comparison(code`value`, '===', code`null`), wasApplied()) : FALSE;
  return and(
    ...conditions.map(({ asks, holds }) => conditionFor(holds, CASE_SUBJECTS[asks], scope)),
    isOpaque(filter) ? wasApplied() : or(hasType(), isNull),
  );
}

function serialized(filter: Transformer, scope: ModuleScope): Code {
  const { definition, options } = filter;
  const value = isOpaque(filter) ? code`value as never` : code`value`;
  return definition?.serialize
    ? code`${scope.imported(definition.serialize)}(${value}, ${literal(options)})`
    : code`value.toJSON()`;
}

/** The function that turns the results of the transforming filters in a type back into data, if it has any. */
export function serializer(type: ValueType, scope: ModuleScope): Code | undefined {
  const all = transformationsIn(type);
  if (all.length === 0) return undefined;
  const arms = all.map((each) => [isResult(each, scope), serialized(each.filter, scope)] as const);
  const body = select(arms, code`value`);
  const data = uses(body, DATA) && DATA;
  const more = uses(body, KEY.value) ? code`, ${data || code`_data`}, key` : data && code`, data`;
  return code`(value${more}) => ${body}`;
}
