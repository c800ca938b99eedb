import type { Entry } from '../../../model/declarations/declaration.ts';
import { entriesOf, isList, isObject, type Json } from '../../../support/json.ts';
import { type Code, code, type Piece, paragraphs } from '../../syntax/code.ts';
import { docBlock } from '../../syntax/comments.ts';
import type { ModelScope } from '../class-scope.ts';
import { array, call, literal, string } from '../syntax/escape.ts';
import { method, publicFunction } from '../syntax/method.ts';

/** The value with its objects as arrays. */
export function asArray(value: Json): Code {
  if (isList(value)) return array(value.map(asArray));
  return isObject(value)
    ? array(entriesOf(value).map(([key, part]) => code`${string(key)} => ${asArray(part)}`))
    : literal(value);
}

export function binaryKeysMethod({ binaryKeys }: Entry): Piece {
  return (
    binaryKeys.length > 0 &&
    method({
      head: code`protected static function binaryKeys`,
      returns: code`array`,
      body: code`return ${asArray(binaryKeys)};`,
    })
  );
}

/** What a model whose members have styles has beyond any other. */
export function parameterMethods(scope: ModelScope): Piece {
  const { encoding, methods } = scope.declaration;
  if (!encoding) return undefined;
  const write = (name: 'queryString' | 'parameters'): Code =>
    code`return ${call(
      scope.runtimeMethod(`Form\\Writer::${name}`),
      code`$this->exportMembers([], 512)`,
      code`self::parameterEncoding()`,
      code`self::rootName()`,
      code`self::rejectionOf(...)`,
    )};`;
  return paragraphs([
    methods.has('toQueryString()') &&
      method({ head: publicFunction('toQueryString'), returns: code`string`, body: write('queryString') }),
    methods.has('toParameters()') &&
      method({
        doc: docBlock(code`@return array<array-key, string>`),
        head: publicFunction('toParameters'),
        returns: code`array`,
        body: write('parameters'),
      }),
    method({
      head: code`protected static function parameterEncoding`,
      returns: code`array`,
      body: code`return ${asArray(encoding)};`,
    }),
  ]);
}
