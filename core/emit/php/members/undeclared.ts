import { any, matches } from '../../../ir/predicates.ts';
import { readsUndeclared } from '../../../model/declarations/api.ts';
import { typeOf, type ValueType } from '../../../model/types/value-type.ts';
import { type Code, code, lines, type Piece, paragraphs } from '../../syntax/code.ts';
import { docBlock } from '../../syntax/comments.ts';
import { negate, print, TRUE } from '../../syntax/expression.ts';
import { conditionFor } from '../../validation/conditions.ts';
import type { ModelScope } from '../class-scope.ts';
import { declareRaw, read } from '../hydration/readers.ts';
import { labelList, matchExpression } from '../syntax/control-flow.ts';
import { method, publicFunction } from '../syntax/method.ts';
import { docType, isMixed, nativeType, preciseType } from '../types/doc-types.ts';
import { KEY } from '../validation/subject.ts';
import { valueParameter } from './arguments.ts';

const KEY_PARAMETER = code`string $key`;

function mapGetter(name: string, parameters: Code[], type: ValueType, members: Code, scope: ModelScope): Code {
  const doc = code`array<array-key, ${docType(type, scope)}>`;
  const body = lines([!isMixed(type) && code`/** @var ${doc} */`, code`return ${members};`]);
  return method({
    doc: docBlock(code`@return ${doc}`),
    head: publicFunction(name),
    parameters,
    returns: code`array`,
    body,
  });
}

function additionalSetters(type: ValueType, scope: ModelScope): Code[] {
  const member = { type, parameter: code`$value`, upload: undefined, skipsNull: false };
  const taken = valueParameter(member, scope.declaration.wideParameters?.hasAdditional === true, scope);
  return [
    method({
      doc: docBlock(taken.tag),
      head: publicFunction('setAdditionalProperty'),
      parameters: [KEY_PARAMETER, taken.declaration],
      returns: code`static`,
      body: code`return $this->changeExtra($key, ${taken.value});`,
    }),
    method({
      doc: docBlock(code`Tells whether there was such a property.`),
      head: publicFunction('removeAdditionalProperty'),
      parameters: [KEY_PARAMETER],
      returns: code`bool`,
      body: code`return $this->removeExtra($key);`,
    }),
  ];
}

function additionalAccessors(type: ValueType, isAdditional: Code | undefined, scope: ModelScope): Piece[] {
  const doc = preciseType(type, scope, { orNull: true });
  const filter = isAdditional && code`static fn (string $key): bool => ${isAdditional}`;
  return [
    mapGetter(
      'getAdditionalProperties',
      [],
      type,
      filter ? code`self::whereKey($this->extraMembers(), ${filter})` : code`$this->extraMembers()`,
      scope,
    ),
    method({
      doc: docBlock(doc && code`@return ${doc}`),
      head: publicFunction('getAdditionalProperty'),
      parameters: [KEY_PARAMETER],
      returns: nativeType(type, scope, { orNull: true }),
      body: code`return $this->getAdditionalProperties()[$key] ?? null;`,
    }),
    ...(scope.declaration.methods.has('setAdditionalProperty()') ? additionalSetters(type, scope) : []),
  ];
}

/** The accessors for members that are no declared property. */
export function extraAccessors(scope: ModelScope): Code {
  const { type: undeclared, additional, patterns } = scope.declaration.undeclared;
  if (!readsUndeclared(scope.declaration)) return code``;

  const isAdditional = negate(conditionFor(any(patterns.map(({ pattern }) => matches(pattern))), KEY, scope));
  const arms = patterns.map(({ pattern, names }) => {
    return [
      labelList(names),
      code`static fn (string $key): bool => ${print(conditionFor(matches(pattern), KEY, scope))}`,
    ] as const;
  });
  const selection = matchExpression(code`$patternOrKey`, [
    ...arms,
    [code`default`, code`throw self::unknownPattern($patternOrKey)`],
  ]);
  return paragraphs([
    ...(additional
      ? additionalAccessors(additional, isAdditional === TRUE ? undefined : print(isAdditional), scope)
      : []),
    scope.declaration.methods.has('getPatternProperties()') &&
      mapGetter(
        'getPatternProperties',
        [code`string $patternOrKey`],
        typeOf(undefined),
        code`self::whereKey($this->presentMembers(), ${selection})`,
        scope,
      ),
    !isMixed(undeclared) &&
      undeclared.kinds !== 0 &&
      method({
        head: code`protected static function readExtra`,
        parameters: [code`string $key`, code`mixed $value`],
        returns: code`mixed`,
        body: lines([
          declareRaw(undeclared, code`$value`, scope),
          code`return ${read(undeclared, { value: code`$value`, context: KEY }, scope)};`,
        ]),
      }),
  ]);
}
