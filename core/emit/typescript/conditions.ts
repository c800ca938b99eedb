import { satisfies } from '../../checks/analysis/validity.ts';
import * as Kind from '../../ir/kinds.ts';
import { literalOf, type Pattern } from '../../ir/pattern.ts';
import type { Measure, Operator, Predicate } from '../../ir/plan.ts';
import type { BuiltInFormat } from '../../keywords/format.ts';
import type { RuntimeFunction } from '../../runtime/typescript-api.ts';
import { unique } from '../../support/collections.ts';
import { canonical, isScalar, type Json } from '../../support/json.ts';
import { type Code, code, join, tracked, uses } from '../syntax/code.ts';
import {
  and,
  atom,
  type Condition,
  comparison,
  FALSE,
  negate,
  or,
  parenthesized,
  print,
  TRUE,
  ternary,
} from '../syntax/expression.ts';
import { conditionFor, pinned } from '../validation/conditions.ts';
import type { ConditionSyntax, Subject } from '../validation/syntax.ts';
import type { ModuleScope } from './module-scope.ts';
import { engineFlagsFor } from './regex/pattern-cost.ts';
import { call, isInherited, literal, string } from './syntax/escape.ts';

export const KEY: Subject = { value: tracked(code`key`), known: Kind.STRING, isTyped: true };
export const INDEX: Subject = { value: tracked(code`index`), known: Kind.INTEGER, isTyped: true };

const FORMATS: Readonly<Record<BuiltInFormat, RuntimeFunction>> = {
  'date-time': 'isDateTime',
  date: 'isDate',
  time: 'isTime',
  duration: 'isDuration',
  email: 'isEmail',
  'idn-email': 'isIdnEmail',
  hostname: 'isHostname',
  'idn-hostname': 'isIdnHostname',
  ipv4: 'isIpv4',
  ipv6: 'isIpv6',
  uri: 'isUri',
  'uri-reference': 'isUriReference',
  iri: 'isIri',
  'iri-reference': 'isIriReference',
  'uri-template': 'isUriTemplate',
  uuid: 'isUuid',
  'json-pointer': 'isJsonPointer',
  'relative-json-pointer': 'isRelativeJsonPointer',
  regex: 'isRegex',
};

const MAX_COMPARED_VALUES = 8;

const ELEMENT = tracked(code`element`);

/** Says what the value is known to be, unless the compiler has seen that too. */
export function as({ value, isTyped, isPinned }: Subject, type: Code): Code {
  return isTyped && !isPinned ? value : code`(${value} as ${type})`;
}

function asObject(subject: Subject, scope: ModuleScope): Code {
  return subject.isTyped ? subject.value : as(subject, scope.runtimeType('JsonObject'));
}

export function memberOf(subject: Subject, key: string, scope: ModuleScope): Code {
  const held = subject.lookups?.get(key);
  if (held) return held;
  const object = asObject(subject, scope);
  return isInherited(key) ? code`${scope.runtime('own')}(${object}, ${string(key)})` : code`${object}[${string(key)}]`;
}

function isOfKind(kinds: Kind.Kinds, { value, known }: Subject, scope: ModuleScope): Condition {
  const isA = (type: string): Condition => comparison(code`typeof ${value}`, '===', string(type));
  const by = (name: RuntimeFunction): Condition => atom(code`${scope.runtime(name)}(${value})`);
  const wanted = kinds & known;
  const numbers = wanted & Kind.NUMBER;
  const isNumber =
    numbers === (known & Kind.NUMBER)
      ? by('isNumber')
      : numbers === Kind.INTEGER
        ? by('isInteger')
        : and(by('isNumber'), negate(by('isInteger')));
  return or(
    wanted & Kind.NULL ? comparison(value, '===', code`null`) : FALSE,
    wanted & Kind.STRING ? isA('string') : FALSE,
    numbers ? isNumber : FALSE,
    wanted & Kind.BOOLEAN ? isA('boolean') : FALSE,
    wanted & Kind.ARRAY ? by('isList') : FALSE,
    wanted & Kind.OBJECT ? by('isObject') : FALSE,
  );
}

export function valueList(values: readonly Json[], scope: ModuleScope): Code {
  return values.length <= 4 ? literal(values) : scope.constant(canonical(values), 'Values', () => literal(values));
}

function among(values: readonly Json[], subject: Pick<Subject, 'value' | 'isPinned'>, scope: ModuleScope): Condition {
  const { value } = subject;
  if (!values.every(isScalar)) return atom(call(code`${scope.runtime('isAmong')}`, value, valueList(values, scope)));
  // Through `unknown`, the compiler draws no conclusions that it could object to later.
  const compared = subject.isPinned ? code`(${value} as unknown)` : value;
  if (values.length <= MAX_COMPARED_VALUES)
    return or(...values.map((other) => comparison(compared, '===', literal(other))));
  const set = scope.constant(
    `set ${canonical(values)}`,
    'ValueSet',
    () => code`/* @__PURE__ */ new Set<unknown>(${valueList(values, scope)})`,
  );
  return atom(code`${set}.has(${value})`);
}

function bound(measure: Measure, operator: Operator, limit: number, subject: Subject, scope: ModuleScope): Condition {
  const compare = (size: Code): Condition => comparison(size, operator, literal(limit));
  if (measure === 'value') return compare(as(subject, code`number`));
  if (measure === 'items') return compare(code`${as(subject, code`readonly unknown[]`)}.length`);
  if (measure === 'properties') return compare(code`${scope.runtime('sizeOf')}(${asObject(subject, scope)})`);
  const text = as(subject, code`string`);
  if (operator === '>=' && limit === 1) return compare(code`${text}.length`);
  if (measure === 'bytes') return compare(code`${scope.runtime('byteLengthOf')}(${text})`);
  // A code point has one or two units, so the length in units often settles it.
  const isPlain = comparison(code`${text}.length`, operator, operator === '<=' ? limit : 2 * limit);
  return or(isPlain, compare(code`${scope.runtime('lengthOf')}(${text})`));
}

function matches(pattern: Pattern, text: Code, scope: ModuleScope): Condition {
  const plain = literalOf(pattern);
  if (plain && plain.atStart !== plain.atEnd)
    return atom(code`${text}.${plain.atStart ? code`startsWith` : code`endsWith`}(${string(plain.text)})`);
  const flags = engineFlagsFor(pattern);
  const regex = scope.constant(
    `pattern ${pattern.source}`,
    'Pattern',
    () => code`/* @__PURE__ */ new RegExp(${string(pattern.source)}${flags !== '' && code`, 'u'`})`,
  );
  return atom(
    flags !== undefined ? code`${regex}.test(${text})` : code`${scope.runtime('matches')}(${regex}, ${text})`,
  );
}

/** The value of the first arm that holds. */
export function select(arms: readonly (readonly [Condition, Code])[], otherwise: Code): Code {
  if (arms.length === 1 && arms[0]) return parenthesized(ternary(...arms[0], otherwise));
  if (arms.length === 0) return otherwise;
  return parenthesized(join([...arms.map(([when, then]) => code`${print(when)} ? ${then}`), otherwise], '\n: '));
}

export function hasTags(key: string, tags: readonly Json[], subject: Subject, scope: ModuleScope): Condition {
  // The compiler does not narrow the member of a cast.
  return among(
    tags,
    { value: memberOf(subject, key, scope), isPinned: subject.isTyped === true && subject.isPinned === true },
    scope,
  );
}

function containsCondition(
  { schema, min, max }: Predicate & { is: 'contains' },
  subject: Subject,
  scope: ModuleScope,
): Condition {
  const fits = print(conditionFor(satisfies(schema), { value: ELEMENT, known: Kind.ANY, isTyped: true }, scope));
  const count = code`${as(subject, code`readonly unknown[]`)}.filter((${uses(fits, ELEMENT) && ELEMENT}) => ${fits}).length`;
  return and(
    min > 0 ? comparison(count, '>=', literal(min)) : TRUE,
    max === undefined ? TRUE : comparison(count, '<=', literal(max)),
  );
}

function taggedCondition(
  { key, cases, otherwise }: Predicate & { is: 'tagged' },
  subject: Subject,
  scope: ModuleScope,
): Condition {
  const arms = cases.map(
    ({ tags, predicate }) =>
      [hasTags(key, tags, subject, scope), conditionFor(predicate, pinned(subject), scope)] as const,
  );
  const rest = conditionFor(otherwise, subject, scope);
  const tags = cases.flatMap((own) => own.tags);
  if (rest === FALSE && unique(tags).length === tags.length)
    return or(...arms.map(([when, chosen]) => and(when, chosen)));
  return atom(
    select(
      arms.map(([when, chosen]) => [when, print(chosen)]),
      print(rest),
    ),
  );
}

/** The value as the one type that it is known to have, if there is one. */
function typed(subject: Subject, scope: ModuleScope): Code {
  const { known, value } = subject;
  if (known === Kind.OBJECT) return asObject(subject, scope);
  if (Kind.covers(Kind.NUMBER, known)) return as(subject, code`number`);
  if (known === Kind.ARRAY) return as(subject, code`readonly unknown[]`);
  return known === Kind.STRING ? as(subject, code`string`) : value;
}

export function typescriptConditions(scope: ModuleScope): ConditionSyntax {
  return {
    kind: ({ kinds }, subject) => isOfKind(kinds, subject, scope),
    compare: ({ measure, operator, limit }, subject) => bound(measure, operator, Number(limit), subject, scope),
    match: ({ pattern }, subject) => matches(pattern, as(subject, code`string`), scope),
    format: ({ name }, subject) => atom(code`${scope.runtime(FORMATS[name])}(${as(subject, code`string`)})`),
    call: ({ callee }, subject) => atom(code`${scope.imported(callee)}(${as(subject, code`string`)})`),
    among: ({ values }, subject) =>
      among(
        values.filter((value) => Kind.kindOf(value) & subject.known),
        subject,
        scope,
      ),
    expression: ({ print: { typescript } }, subject) =>
      atom(
        typescript({
          code,
          value: typed(subject, scope),
          literal,
          runtime: (name: RuntimeFunction) => scope.runtime(name),
        }),
      ),
    custom() {
      throw new Error('Plugins are for PHP targets only.');
    },
    has: ({ key }, subject) => comparison(memberOf(subject, key, scope), '!==', code`undefined`),
    contains: (predicate, subject) => containsCondition(predicate, subject, scope),
    one({ predicates }, subject) {
      const terms = predicates.map((part) => code`+${parenthesized(print(conditionFor(part, subject, scope)))}`);
      return comparison(join(terms, ' + '), '===', 1);
    },
    tagged: (predicate, subject) => taggedCondition(predicate, subject, scope),
  };
}
