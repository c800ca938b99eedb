import { OBJECT } from '../../ir/kinds.ts';
import { typeOf } from '../../model/types/value-type.ts';
import { isNamed } from '../../schema/graph/edges.ts';
import { type Code, code, join, lines, type Piece, paragraphs } from '../syntax/code.ts';
import { annotationTags, docBlock, summary } from '../syntax/comments.ts';
import { declareCheck } from '../validation/check-function.ts';
import type { ClassScope } from './class-scope.ts';
import { foundationOf } from './foundation.ts';
import { serializer } from './hydration/filters.ts';
import { hydrateMethod, initialValue } from './hydration/hydrate.ts';
import { declareRaw, needsReader, read } from './hydration/readers.ts';
import { accessors } from './members/accessors.ts';
import { classNames, hookMethods } from './members/additions.ts';
import { classAttributes, internalAttribute, propertyAttributes } from './members/attributes.ts';
import { createMethod } from './members/create.ts';
import { backing, enumCases, plainEnumMethods } from './members/enum.ts';
import type { Field } from './members/fields.ts';
import { binaryKeysMethod, parameterMethods } from './members/parameters.ts';
import { readerInterface } from './members/reader-interface.ts';
import { settings } from './members/settings.ts';
import { extraAccessors } from './members/undeclared.ts';
import { matchExpression } from './syntax/control-flow.ts';
import { absolute } from './syntax/escape.ts';
import { method } from './syntax/method.ts';
import { nativeType, preciseType } from './types/doc-types.ts';

function propertyDeclaration(field: Field, scope: ClassScope): Code {
  const doc = preciseType(field.type, scope, field.style);
  const initial = initialValue(field);
  return lines([
    docBlock(doc && code`@var ${doc}`),
    propertyAttributes(field, scope),
    code`protected ${nativeType(field.type, scope, field.style)} ${field.parameter}${initial && code` = ${initial}`};`,
  ]);
}

/** `fromJson` and `fromValue`, for a schema whose values are not always instances of its class. */
function entryMethods(scope: ClassScope): Code {
  const { type } = scope.spec;
  const style = { isLateBound: true };
  const precise = type.kinds === 0 ? undefined : preciseType(type, scope, style);
  const [tag, returns] = [precise && code`@return ${precise}`, nativeType(type, scope, style)];
  const value = code`$value`;
  return paragraphs([
    method({
      doc: docBlock(tag),
      head: code`public static function fromJson`,
      parameters: [code`string $json`],
      returns,
      body: code`return self::readWhole(self::decodeJson($json));`,
    }),
    method({
      doc: docBlock(code`As fromJson(), for data that is decoded already.`, tag),
      head: code`public static function fromValue`,
      parameters: [code`mixed $decoded`],
      returns,
      body: code`return self::readWhole(self::decodeValue($decoded));`,
    }),
    (type.kinds & OBJECT) !== 0 &&
      method({
        doc: docBlock(lines([code`@param array<array-key, mixed>|string $form`, tag])),
        head: code`public static function fromForm`,
        parameters: [code`array|string $form`],
        returns,
        body: code`return self::readWhole(self::decodeForm($form));`,
      }),
    method({
      doc: docBlock(tag),
      head: code`private static function readWhole`,
      parameters: [code`mixed $value`],
      returns,
      body: lines([declareRaw(type, value, scope), code`return ${read(type, { value, isWhole: true }, scope)};`]),
    }),
  ]);
}

function readValueMethod(scope: ClassScope): Piece {
  const { node } = scope.spec;
  const type = typeOf(node);
  if (!isNamed(node) || !needsReader(type)) return undefined;
  const doc = preciseType(type, scope);
  return method({
    doc: docBlock(lines([code`@internal`, doc && code`@return ${doc}`])),
    head: code`public static function readValue`,
    parameters: [code`mixed $value`],
    returns: nativeType(type, scope),
    body: lines([declareRaw(type, code`$value`, scope), code`return ${read(type, { value: code`$value` }, scope)};`]),
  });
}

function errorOverrides(scope: ClassScope): Piece {
  const { collectErrors, errorRegistryClass, exceptionClass } = scope.options;
  if (collectErrors && errorRegistryClass) {
    const returns = scope.runtime('Exception\\ErrorRegistryExceptionInterface');
    return method({
      head: code`protected static function newRegistry`,
      returns,
      body: code`return new ${absolute(errorRegistryClass)}();`,
    });
  }
  if (collectErrors || !exceptionClass) return undefined;
  return method({
    head: code`protected static function firstError`,
    parameters: [code`${scope.runtime('Exception\\ValidationException')} $error`],
    returns: code`\Throwable`,
    body: code`return new ${absolute(exceptionClass)}($error->getMessage(), 0, $error);`,
  });
}

function serializersMethod(fields: readonly Field[], scope: ClassScope): Piece {
  const members = [...fields, { quotedKey: code`null`, type: scope.spec.undeclared.type }];
  const arms = members.flatMap(({ quotedKey, type }) => {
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

function modelMethods(fields: readonly Field[], scope: ClassScope): Code {
  return paragraphs([
    createMethod(fields, scope),
    ...fields.map((field) => accessors(field, scope)),
    scope.options.populate &&
      method({
        doc: docBlock(
          code`Changes several properties, all or nothing.`,
          code`@param array<array-key, mixed> $modelData`,
        ),
        head: scope.offer('populate'),
        parameters: [code`array $modelData`],
        returns: code`static`,
        body: code`return $this->changeMembers($modelData);`,
      }),
    extraAccessors(scope),
    parameterMethods(scope),
    hookMethods(scope),
    hydrateMethod(fields, scope),
    scope.options.serialization && serializersMethod(fields, scope),
  ]);
}

function implementing(interfaces: readonly Code[]): Piece {
  return interfaces.length > 0 && code` implements ${join(interfaces, ', ')}`;
}

function heading(scope: ClassScope, isPublic: boolean, markers: readonly Code[]): Code {
  const { node, enumeration, properties, parent } = scope.spec;
  const name = scope.nameOf(node);
  if (enumeration) return code`enum ${name}${backing(enumeration)}${implementing(markers)}`;
  if (parent) return code`class ${name} extends ${scope.nameOf(parent)}`;
  if (!properties)
    return code`${!isPublic && code`final `}class ${name} extends ${scope.runtime('Schema')}${implementing(markers)}`;
  const { base, traits } = foundationOf(scope);
  const serializes = traits.includes('Model\\Serialization')
    ? [scope.runtime('Interfaces\\SerializationInterface'), code`\JsonSerializable`]
    : [];
  const interfaces = [
    ...scope.spec.implements.map((each) => scope.nameOf(each)),
    ...serializes,
    ...markers,
    ...classNames(scope, 'interfaces'),
  ];
  return code`class ${name} extends ${scope.runtime(base)}${implementing(interfaces)}`;
}

function modelState(fields: readonly Field[], scope: ClassScope): Code {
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

export function classDeclaration(fields: readonly Field[] | undefined, scope: ClassScope): Code {
  const { node, readsWholeValues, isPublic, enumeration, parent } = scope.spec;
  const serializes = fields !== undefined && scope.options.serialization;
  if (serializes) scope.api.methods.push('toArray()', 'toJSON()');
  // A class that extends another inherits its ways in.
  const isEntry = readsWholeValues && !parent;
  const foundation = fields && foundationOf(scope);
  const methods = paragraphs([
    isEntry && !foundation?.hasEntryMethods && entryMethods(scope),
    enumeration && plainEnumMethods(enumeration, scope),
    fields && modelMethods(fields, scope),
    readValueMethod(scope),
    lines([code`/** @internal */`, declareCheck(code`checkValue`, node, 'public', scope)]),
    isEntry && errorOverrides(scope),
    isEntry && binaryKeysMethod(scope),
    scope.writeHelpers(),
  ]);
  const traits = [
    ...(foundation?.traits ?? []).map((name) => scope.runtime(name)),
    enumeration && isEntry && scope.runtime('Validation\\Validates'),
    ...classNames(scope, 'traits'),
  ];
  const body = paragraphs([
    lines(traits.map((trait) => trait && code`use ${trait};`)),
    enumeration && enumCases(enumeration),
    isEntry && settings(fields, scope),
    scope.writeConstants(),
    fields && modelState(fields, scope),
    methods,
  ]);
  const reader = readerInterface(scope);
  return code`
    ${docBlock(summary(node.keywords), lines([annotationTags(node.keywords), reader?.docTag, !isPublic && code`@internal`]))}
    ${classAttributes(scope)}
    ${heading(scope, isPublic, reader ? [reader.name] : [])}
    {
        ${body}
    }`;
}
