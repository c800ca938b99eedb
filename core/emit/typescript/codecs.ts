import type { Codec } from '../../model/types/codecs.ts';
import { transformerOf } from '../../schema/keywords/filters.ts';
import type { Code } from '../syntax/code.ts';
import { code } from '../syntax/code.ts';
import { resultType, runFilters } from './filters.ts';
import type { ModuleScope } from './module-scope.ts';
import type { UnionMember } from './types.ts';

/** Whether a getter gives something else than the data. An enum's cases are its values. */
export function changesValue({ is }: Codec): boolean {
  return is !== 'enum';
}

/** The type that a codec gives, where that is not the data's own. A caller may pass it too, unless their own filter gives it. */
export function codecType(codec: Codec, view: 'getter' | 'input', scope: ModuleScope): UnionMember | undefined {
  if (codec.is !== 'filters') return codec.is === 'date' ? { name: code`Date` } : undefined;
  const transformer = transformerOf(codec.filters);
  const name = transformer && (view === 'getter' || !transformer.definition) && resultType(transformer, scope, true);
  return name ? { name, isCompound: transformer?.result.form === 'array' } : undefined;
}

/** The way in, from valid data. Unless it `isCertain`, the data may be one that stays as it is. */
export function decoded(codec: Codec, data: Code, isCertain: boolean, scope: ModuleScope): Code {
  switch (codec.is) {
    case 'enum':
      return data;
    case 'date':
      return code`${scope.runtime(isCertain ? 'parseDate' : 'parseDateIfValid')}(${data})`;
    case 'filters':
      return runFilters(codec.filters, data, scope);
  }
}
