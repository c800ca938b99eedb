import { INTEGER } from '../../../ir/kinds.ts';
import type { Codec } from '../../../model/types/codecs.ts';
import { transformerOf } from '../../../schema/keywords/filters.ts';
import type { Code } from '../../syntax/code.ts';
import { code } from '../../syntax/code.ts';
import type { ClassScope } from '../class-scope.ts';
import { runFilters } from '../hydration/filters.ts';
import { absolute } from '../syntax/escape.ts';
import type { Part } from './union.ts';
import { classMember } from './union.ts';

/** The types that a codec gives, other than scalars. `array` is how to spell that one. */
export function codecTypes(codec: Codec, array: Code, scope: ClassScope): Part[] {
  switch (codec.is) {
    case 'enum':
      return [classMember(codec.node, scope)];
    case 'date':
      return [code`\DateTimeImmutable`];
    case 'filters': {
      const result = transformerOf(codec.filters)?.result;
      return [...(result?.classes.map(absolute) ?? []), result?.opaque === 'array' && array];
    }
  }
}

export interface Decoding {
  readonly value: Code;
  /** It gives null for data that it does not convert. */
  readonly mayDecline: boolean;
}

/** PHP's cast wraps a float that fits no int around, and warns of that since 8.5. */
function asInt(data: Code, isCase: boolean, scope: ClassScope): Code {
  return isCase
    ? code`(int) ${data}`
    : code`\is_float(${data}) ? ${scope.runtimeMethod('Data\\Number::toInt')}(${data}) : ${data}`;
}

/** The way in, from valid data. Unless it `isCertain`, the data may be one that stays as it is. */
export function decoded(codec: Codec, data: Code, isCertain: boolean, label: string, scope: ClassScope): Decoding {
  switch (codec.is) {
    case 'enum': {
      const argument = codec.takes === INTEGER ? asInt(data, isCertain, scope) : data;
      const method = isCertain ? code`from` : code`tryFrom`;
      return { value: code`${scope.classOf(codec.node)}::${method}(${argument})`, mayDecline: !isCertain };
    }
    case 'date': {
      const parse = scope.runtimeMethod(isCertain ? 'Data\\Dates::parse' : 'Data\\Dates::parseIfValid');
      return { value: code`${parse}(${data})`, mayDecline: false };
    }
    case 'filters':
      return { value: runFilters('read', codec.filters, label, data, scope), mayDecline: false };
  }
}
