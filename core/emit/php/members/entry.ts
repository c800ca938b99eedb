import { OBJECT } from '../../../ir/kinds.ts';
import type { Entry } from '../../../model/declarations/declaration.ts';
import type { Code, Piece } from '../../syntax/code.ts';
import { code, lines, paragraphs } from '../../syntax/code.ts';
import { docBlock } from '../../syntax/comments.ts';
import type { ClassScope, SchemaScope } from '../class-scope.ts';
import { declareRaw, read } from '../hydration/readers.ts';
import { absolute } from '../syntax/escape.ts';
import { method } from '../syntax/method.ts';
import { nativeType, preciseType } from '../types/doc-types.ts';
import { binaryKeysMethod } from './parameters.ts';

/** `fromJson` and `fromValue`, for a schema whose values are not always instances of its class. */
export function entryMethods(scope: SchemaScope): Code {
  const { type } = scope.declaration;
  const style = { isLateBound: true };
  const precise = type.kinds === 0 ? undefined : preciseType(type, scope, style);
  const tag = precise && code`@return ${precise}`;
  const returns = nativeType(type, scope, style);
  const value = code`$value`;
  return paragraphs([
    method({
      doc: docBlock(tag),
      head: code`public static function fromJson`,
      parameters: [code`string $json`],
      returns,
      body:
        scope.declaration.kind === 'model' && scope.declaration.readsInOnePass
          ? code`
          $decoded = self::decodeJson($json);

          return $decoded instanceof static ? $decoded : self::readWhole($decoded);`
          : code`return self::readWhole(self::decodeJson($json));`,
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

/** What the runtime asks a class that reads whole values. */
export function entryOverrides(entry: Entry, scope: ClassScope): Code {
  return paragraphs([errorOverrides(scope), binaryKeysMethod(entry)]);
}
