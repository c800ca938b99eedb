import type { Codec } from '../../model/types/codecs.ts';
import { transformerOf } from '../../schema/keywords/filters.ts';
import type { Code } from '../syntax/code.ts';
import { code } from '../syntax/code.ts';
import { resultClasses, runFilters } from './filters.ts';
import type { ModuleScope } from './module-scope.ts';
import type { UnionMember } from './types.ts';

/** Whether a getter gives something else than the data. An enum's cases are its values. */
export function changesValue({ is }: Codec): boolean {
  return is !== 'enum';
}

/** The types that a codec gives, other than the data's own. A caller may pass them too, unless their own filter gives them. */
export function codecTypes(codec: Codec, view: 'getter' | 'input', scope: ModuleScope): UnionMember[] {
  if (codec.is !== 'filters') return codec.is === 'date' ? [{ name: code`Date` }] : [];
  const transformer = transformerOf(codec.filters);
  if (!transformer || (view === 'input' && transformer.definition)) return [];
  const { opaque } = transformer.result;
  if (opaque === 'mixed') return [{ name: code`unknown` }];
  const classes = resultClasses(transformer, scope, true).map((name) => ({ name }));
  return opaque ? [...classes, { name: code`readonly unknown[]`, isCompound: true }] : classes;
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
