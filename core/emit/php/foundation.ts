import { NULL, OBJECT } from '../../ir/kinds.ts';
import type { ModelDeclaration } from '../../model/declarations/declaration.ts';
import { filtersOf } from '../../model/types/codecs.ts';
import { areObjectsModelsOf } from '../../model/types/value-type.ts';
import type { RuntimeClass } from '../../runtime/php-api.ts';

/** What a model gets from the runtime. */
export interface Foundation {
  readonly base: RuntimeClass;
  readonly traits: readonly RuntimeClass[];
  /** Whether these give it `fromJson` and the like. */
  readonly hasEntryMethods: boolean;
}

function isModelOrNull({ type, id }: ModelDeclaration): boolean {
  return type.kinds === (OBJECT | NULL) && areObjectsModelsOf(type, id) && filtersOf(type.conversions).length === 0;
}

/** Each file that a request loads costs time, so the usual traits come with the base class. */
export function foundationOf(model: ModelDeclaration): Foundation {
  const { isAlwaysModel, isMutable, methods } = model;
  const serialization = methods.has('toJSON()');
  if (serialization && !isMutable) {
    const base = isAlwaysModel ? 'ObjectModel' : isModelOrNull(model) ? 'NullableModel' : 'SerializableModel';
    return { base, traits: [], hasEntryMethods: base !== 'SerializableModel' };
  }
  const traits: RuntimeClass[] = isAlwaysModel ? ['Model\\Parsing'] : [];
  if (serialization) traits.push('Model\\Serialization');
  return { base: isMutable ? 'MutableModel' : 'Model', traits, hasEntryMethods: isAlwaysModel };
}
