import { OBJECT } from '../../ir/kinds.ts';
import type { Predicate } from '../../ir/plan.ts';
import { ALWAYS } from '../../ir/predicates.ts';
import { lowerFirst, memberNames, NamePool } from '../../model/naming/words.ts';
import { mayBeAbsent, type Property } from '../../model/properties.ts';
import { classesIn, conversionsIn, type ValueType } from '../../model/types/value-type.ts';
import { sole } from '../../support/collections.ts';
import { isScalar } from '../../support/json.ts';
import { type Code, code, lines, type Piece, paragraphs, tracked, word } from '../syntax/code.ts';
import { annotationTags, docBlock, summary } from '../syntax/comments.ts';
import { comparison, ifThen, print } from '../syntax/expression.ts';
import { conditionFor } from '../validation/conditions.ts';
import type { Subject } from '../validation/syntax.ts';
import { KEY, memberOf, select } from './conditions.ts';
import { serializer } from './filters.ts';
import type { ModuleScope } from './module-scope.ts';
import { arrow, read } from './readers.ts';
import { array, call, isIdentifier, literal, string } from './syntax/escape.ts';
import { propertyType, readsAsIs, typeFor } from './types.ts';

const OWNER: Subject = { value: tracked(code`data`), known: OBJECT, isTyped: true };
const DATA: Subject = { ...OWNER, value: code`this.$data` };
const THIS = code`this`;
const VALUE = code`value`;
const RESERVED =
  'with toJSON constructor toString toLocaleString valueOf hasOwnProperty isPrototypeOf propertyIsEnumerable additionalProperties'.split(
    ' ',
  );

function memberGetter(scope: ModuleScope): Code {
  return scope.runtime(scope.options.immutable ? 'getMember' : 'getCurrentMember');
}

function valueOfProperty({ key, type, defaults, skipsNull }: Property, scope: ModuleScope): Code {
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

function accessors(property: Property, name: Code, scope: ModuleScope): Code {
  const { key, notes, isRequired, isWritable } = property;
  const output = code`${propertyType(property, 'getter', scope)}${mayBeAbsent(property) && code` | undefined`}`;
  const getter = code`
    ${docBlock(summary(notes), annotationTags(notes))}
    get ${name}(): ${output} {
        return ${valueOfProperty(property, scope)} as ${output};
    }`;
  const setter =
    isWritable &&
    code`
    set ${name}(value: ${propertyType(property, 'input', scope)}${!isRequired && code` | undefined`}) {
        ${scope.runtime('setMember')}(this, ${string(key)}, value);
    }`;
  return paragraphs([getter, setter]);
}

function undeclaredMembers(properties: readonly Property[], scope: ModuleScope): Code {
  const keys = properties.map(({ key }) => key);
  const isUndeclared =
    keys.length === 0
      ? code`() => true`
      : code`(key) => !${scope.constant(keys, 'Declared', () => literal(keys))}.includes(key)`;
  return call(
    scope.runtime('getMembers'),
    THIS,
    memberGetter(scope),
    isUndeclared,
    arrow(KEY.value, read(scope.spec.undeclared.type, VALUE, KEY, scope)),
  );
}

/** The statements with which a constructor drops members. The nested models are read first, and drop theirs. */
export function dropMembers(properties: readonly Property[], keeps: Predicate, scope: ModuleScope): Code {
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
    holdsModels(scope.spec.undeclared.type) && code`${undeclaredMembers(properties, scope)};`,
    code`${scope.runtime('keepOnly')}(this, ${isKept});`,
  ]);
}

function additionalGetter(properties: readonly Property[], scope: ModuleScope): Code {
  const type = code`{ readonly [key: string]: ${typeFor(scope.spec.undeclared.type, 'getter', scope)} }`;
  scope.expose('additionalProperties');
  scope.api.readsUndeclared = true;
  return code`
    /** The members that are no declared property. */
    get additionalProperties(): ${type} {
        return ${undeclaredMembers(properties, scope)} as ${type};
    }`;
}

function outputsMethod(names: ReadonlyMap<Property, Code>, scope: ModuleScope): Piece {
  const filtersIn = (type: ValueType): ValueType['conversions']['filters'] =>
    conversionsIn(type).flatMap(({ filters }) => filters);
  const isRewritten = (type: ValueType): boolean => filtersIn(type).length + classesIn(type).length > 0;
  const output = (type: ValueType, value: Code, key: Code): Code =>
    code`[${key}, ${call(scope.runtime('toOutput'), value, code`this.$get(${key})`, key, serializer(type, scope))}]`;
  const {
    node,
    undeclared: { type: undeclared, areExpected },
  } = scope.spec;
  if (!node.document.graph.usesFilters.get()) return undefined;
  const entries = [...names]
    .filter(([{ type }]) => isRewritten(type))
    .map(([{ type, key }, name]) => output(type, code`this.${name}`, string(key)));
  if (areExpected && isRewritten(undeclared)) {
    entries.push(
      code`...Object.entries(this.additionalProperties).map(([key, member]): [string, unknown] => ${output(undeclared, code`member`, KEY.value)})`,
    );
  }
  return (
    entries.length > 0 &&
    code`
    protected override $outputs(): [string, unknown][] {
        return ${array(entries)};
    }`
  );
}

/** Each property with the name of its accessors. */
export function withAccessors(properties: readonly Property[]): (Property & { readonly accessor: string })[] {
  const words = memberNames(
    properties.map(({ key }) => key),
    new NamePool(RESERVED, (word) => [word.replace(/^(?=\p{N})/u, 'value')]),
  );
  return properties.map((property) => {
    const letters = [...lowerFirst((words.get(property.key) ?? '').replace(/^(?=\p{N})/u, 'value'))];
    return { ...property, accessor: letters.map((char) => (isIdentifier(`a${char}`) ? char : '_')).join('') };
  });
}

export function modelMembers(properties: readonly Property[], scope: ModuleScope): Code {
  const names = new Map(
    withAccessors(properties).map((property) => {
      const { accessor, key, isWritable } = property;
      scope.expose(accessor, key);
      if (isWritable) scope.expose(`${accessor}=`, key);
      return [property, word(accessor)] as const;
    }),
  );
  return paragraphs([
    ...[...names].map(([property, name]) => accessors(property, name, scope)),
    scope.spec.undeclared.areExpected && additionalGetter(properties, scope),
    outputsMethod(names, scope),
  ]);
}
