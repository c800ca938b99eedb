import { flatMapped } from '../../support/collections.ts';
import type { Code, Piece } from '../syntax/code.ts';
import { code, lines, paragraphs } from '../syntax/code.ts';
import { docBlock } from '../syntax/comments.ts';
import { classAround } from './class.ts';
import type { ModelScope } from './class-scope.ts';
import { foundationOf } from './foundation.ts';
import { initialValue } from './hydration/defaults.ts';
import { serializer } from './hydration/filters.ts';
import { hydrateMethod } from './hydration/hydrate.ts';
import { accessors } from './members/accessors.ts';
import { classNames, hookMethods } from './members/additions.ts';
import { internalAttribute, propertyAttributes } from './members/attributes.ts';
import { createMethod } from './members/create.ts';
import { entryMethods } from './members/entry.ts';
import type { Field } from './members/fields.ts';
import { parameterMethods } from './members/parameters.ts';
import { modelSettings } from './members/settings.ts';
import { extraAccessors } from './members/undeclared.ts';
import { matchExpression } from './syntax/control-flow.ts';
import { method, publicFunction } from './syntax/method.ts';
import { nativeType, preciseType } from './types/doc-types.ts';

function propertyDeclaration(field: Field, scope: ModelScope): Code {
  const doc = preciseType(field.type, scope, field.style);
  const initial = initialValue(field);
  return lines([
    docBlock(doc && code`@var ${doc}`),
    propertyAttributes(field, scope),
    code`protected ${nativeType(field.type, scope, field.style)} ${field.parameter}${initial && code` = ${initial}`};`,
  ]);
}

function serializersMethod(fields: readonly Field[], scope: ModelScope): Piece {
  const members = [...fields, { quotedKey: code`null`, type: scope.declaration.undeclared.type }];
  const arms = flatMapped(members, ({ quotedKey, type }) => {
    const closure = serializer(type, scope);
    return closure ? [[quotedKey, closure] as const] : [];
  });
  if (arms.length === 0) return undefined;
  return method({
    head: code`protected static function outputRuleFor`,
    parameters: [code`?string $key`],
    returns: code`?\Closure`,
    body: code`return ${matchExpression(code`$key`, [...arms, [code`default`, code`null`]])};`,
  });
}

function modelMethods(fields: readonly Field[], scope: ModelScope): Code {
  return paragraphs([
    createMethod(fields, scope),
    ...fields.map((field) => accessors(field, scope)),
    scope.declaration.methods.has('populate()') &&
      method({
        doc: docBlock(
          code`Changes several properties, all or nothing.`,
          code`@param array<array-key, mixed> $modelData`,
        ),
        head: publicFunction('populate'),
        parameters: [code`array $modelData`],
        returns: code`static`,
        body: code`return $this->changeMembers($modelData);`,
      }),
    extraAccessors(scope),
    parameterMethods(scope),
    hookMethods(scope),
    hydrateMethod(fields, scope),
    scope.declaration.methods.has('toJSON()') && serializersMethod(fields, scope),
  ]);
}

function modelState(fields: readonly Field[], scope: ModelScope): Code {
  const separate = scope.options.attributes ? paragraphs : lines;
  const reflection = code`
    /** @var \ReflectionClass<self> */
    ${internalAttribute(scope)}
    private static \ReflectionClass $modelClass;`;
  return paragraphs([
    separate(fields.map((field) => propertyDeclaration(field, scope))),
    reflection,
    scope.writeCaches(),
  ]);
}

export function modelDeclaration(fields: readonly Field[], scope: ModelScope): Code {
  const { id, entry, implements: parents } = scope.declaration;
  const { base, traits, hasEntryMethods } = foundationOf(scope.declaration);
  const serializes = traits.includes('Model\\Serialization')
    ? [scope.runtime('Interfaces\\SerializationInterface'), code`\JsonSerializable`]
    : [];
  const parts = {
    methods: paragraphs([!hasEntryMethods && entryMethods(scope), modelMethods(fields, scope)]),
    heading: code`class ${scope.nameOf(id)} extends ${scope.runtime(base)}`,
    interfaces: [...parents.map((each) => scope.nameOf(each)), ...serializes, ...classNames(scope, 'interfaces')],
    traits: [...traits.map((name) => scope.runtime(name)), ...classNames(scope, 'traits')],
    constants: modelSettings(fields, scope),
    state: () => modelState(fields, scope),
  };
  return classAround(parts, entry, scope);
}
