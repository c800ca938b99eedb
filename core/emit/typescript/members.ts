import { OBJECT } from '../../ir/kinds.ts';
import type { Predicate } from '../../ir/plan.ts';
import { ALWAYS } from '../../ir/predicates.ts';
import { hasWideParameters } from '../../model/declarations/api.ts';
import { mayBeAbsent, type Property } from '../../model/properties.ts';
import { classesIn, hasFiltersIn, type ValueType } from '../../model/types/value-type.ts';
import { sole } from '../../support/collections.ts';
import { isScalar } from '../../support/json.ts';
import { type Code, code, lines, type Piece, paragraphs, tracked, word } from '../syntax/code.ts';
import { annotationTags, docBlock, summary } from '../syntax/comments.ts';
import { comparison, ifThen, print } from '../syntax/expression.ts';
import { conditionFor } from '../validation/conditions.ts';
import type { Subject } from '../validation/syntax.ts';
import { KEY, memberOf, select } from './conditions.ts';
import { serializer } from './filters.ts';
import type { ModelModule } from './module-scope.ts';
import { arrow, read } from './readers.ts';
import { call, literal, stackedArray, string } from './syntax/escape.ts';
import { cast, orUndefined, propertyType, readsAsIs, typeFor } from './types.ts';

const OWNER: Subject = { value: tracked(code`data`), known: OBJECT, isTyped: true, isPinned: true };
const DATA: Subject = { ...OWNER, value: code`this.$data` };
const THIS = code`this`;
const VALUE = code`value`;

function memberGetter(scope: ModelModule): Code {
  return scope.runtime(scope.declaration.isMutable ? 'getCurrentMember' : 'getMember');
}

function valueOfProperty({ key, type, defaults, skipsNull }: Property, scope: ModelModule): Code {
  const only = sole(defaults);
  const given = code`this.$get(${string(key)})`;
  if (readsAsIs(type) && defaults.length === 0) return given;
  const arms = defaults
    .filter(({ when }) => when !== ALWAYS)
    .map(({ when, value }) => [conditionFor(when, OWNER, scope), literal(value)] as const);
  const last = defaults.find(({ when }) => when === ALWAYS);
  const fallback = select(arms, last ? literal(last.value) : code`undefined`);
  const reading = read(type, VALUE, OWNER, scope);
  const reader = arrow(OWNER.value, skipsNull ? code`(value === null ? [] : ${reading})` : reading);
  const isPlain = only?.when === ALWAYS && isScalar(only.value);
  return call(
    memberGetter(scope),
    THIS,
    string(key),
    reader,
    defaults.length > 0 && code`(${arms.length > 0 && OWNER.value}) => ${isPlain ? fallback : code`(${fallback})`}`,
  );
}

function accessors(property: Property, scope: ModelModule): Code {
  const { key, notes, isRequired, verbs } = property;
  const name = word(property.accessor);
  const output = orUndefined(propertyType(property, 'getter', scope), mayBeAbsent(property));
  const getter = code`
    ${docBlock(summary(notes), annotationTags(notes))}
    get ${name}(): ${output} {
        return ${cast(valueOfProperty(property, scope), output)};
    }`;
  const input = (): Code =>
    code`${propertyType(property, 'input', scope)}${hasWideParameters(property, scope.declaration) && code` | null`}`;
  const setter =
    verbs.includes('set') &&
    code`
    set ${name}(value: ${orUndefined(input(), !isRequired)}) {
        ${scope.runtime('setMember')}(this, ${string(key)}, value);
    }`;
  return paragraphs([getter, setter]);
}

function undeclaredMembers(properties: readonly Property[], scope: ModelModule): Code {
  const keys = properties.map(({ key }) => key);
  const isUndeclared =
    keys.length === 0
      ? code`() => true`
      : code`(key) => !${scope.constant(keys, 'Declared', () => stackedArray(keys.map(string)))}.includes(key)`;
  return call(
    scope.runtime('getMembers'),
    THIS,
    memberGetter(scope),
    isUndeclared,
    arrow(KEY.value, read(scope.declaration.undeclared.type, VALUE, KEY, scope)),
  );
}

/** The statements with which a constructor drops members. The nested models are read first, and drop theirs. */
export function dropMembers(properties: readonly Property[], keeps: Predicate, scope: ModelModule): Code {
  const holdsModels = (type: ValueType): boolean => classesIn(type).length > 0;
  const isKept = keeps === ALWAYS ? code`() => true` : code`(key) => ${print(conditionFor(keeps, KEY, scope))}`;
  return lines([
    ...properties.map(
      (property) =>
        holdsModels(property.type) &&
        ifThen(
          comparison(memberOf(DATA, property.key, scope), '!==', code`undefined`),
          code`${valueOfProperty(property, scope)};`,
        ),
    ),
    holdsModels(scope.declaration.undeclared.type) && code`${undeclaredMembers(properties, scope)};`,
    code`${scope.runtime('keepOnly')}(this, ${isKept});`,
  ]);
}

function additionalGetter(properties: readonly Property[], scope: ModelModule): Code {
  const type = code`{ readonly [key: string]: ${typeFor(scope.declaration.undeclared.type, 'getter', scope)} }`;
  return code`
    /** The members that are no declared property. */
    get additionalProperties(): ${type} {
        return ${undeclaredMembers(properties, scope)} as ${type};
    }`;
}

function outputsMethod(properties: readonly Property[], scope: ModelModule): Piece {
  const { entry, undeclared } = scope.declaration;
  if (!entry.holdsFilters) return undefined;
  const isRewritten = (type: ValueType): boolean => hasFiltersIn(type) || classesIn(type).length > 0;
  const output = (type: ValueType, value: Code, key: Code): Code =>
    code`[${key}, ${call(scope.runtime('toOutput'), value, code`this.$get(${key})`, key, serializer(type, scope))}]`;
  const entries = properties
    .filter(({ type }) => isRewritten(type))
    .map(({ type, key, accessor }) => output(type, code`this.${word(accessor)}`, string(key)));
  if (undeclared.areExpected && isRewritten(undeclared.type)) {
    entries.push(
      code`...Object.entries(this.additionalProperties).map(([key, member]): [string, unknown] => ${output(undeclared.type, code`member`, KEY.value)})`,
    );
  }
  return (
    entries.length > 0 &&
    code`
    protected override $outputs(): [string, unknown][] {
        return ${stackedArray(entries)};
    }`
  );
}

export function modelMembers(properties: readonly Property[], scope: ModelModule): Code {
  return paragraphs([
    ...properties.map((property) => accessors(property, scope)),
    scope.declaration.methods.has('additionalProperties') && additionalGetter(properties, scope),
    outputsMethod(properties, scope),
  ]);
}
