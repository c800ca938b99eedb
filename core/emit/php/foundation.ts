import { NULL, OBJECT } from '../../ir/kinds.ts';
import { areObjectsModelsOf } from '../../model/types/value-type.ts';
import type { RuntimeClass } from '../../runtime/php-api.ts';
import type { ClassScope } from './class-scope.ts';
import { isMutable } from './hydration/hydrate.ts';

/** What a model gets from the runtime. */
export interface Foundation {
  readonly base: RuntimeClass;
  readonly traits: readonly RuntimeClass[];
  /** Whether these give it `fromJson` and the like. */
  readonly hasEntryMethods: boolean;
}

function isModelOrNull({ spec: { type, node } }: ClassScope): boolean {
  return type.kinds === (OBJECT | NULL) && areObjectsModelsOf(type, node) && type.conversions.filters.length === 0;
}

/** Each file that a request loads costs time, so the usual traits come with the base class. */
export function foundationOf(scope: ClassScope): Foundation {
  const [{ isAlwaysModel }, { serialization }] = [scope.spec, scope.options];
  if (serialization && !isMutable(scope)) {
    const base = isAlwaysModel ? 'ObjectModel' : isModelOrNull(scope) ? 'NullableModel' : 'SerializableModel';
    return { base, traits: [], hasEntryMethods: base !== 'SerializableModel' };
  }
  const traits: RuntimeClass[] = isAlwaysModel ? ['Model\\Parsing'] : [];
  if (serialization) traits.push('Model\\Serialization');
  return { base: isMutable(scope) ? 'MutableModel' : 'Model', traits, hasEntryMethods: isAlwaysModel };
}
