import { OBJECT } from '../ir/kinds.ts';
import type { Constraints, CoreConstraints, Keywords } from '../schema/keywords/keywords.ts';
import { APPLICATORS, isApplicator } from './applicators.ts';
import type { ValueKeywordName } from './index.ts';
import { VALUE_KEYWORDS } from './index.ts';

/** What a keyword looks at in an object: `members` is each by itself, or how many there are, and `whole` is all at once. */
export type ObjectReading = 'nothing' | 'keys' | 'members' | 'whole';

const CORE: Readonly<Record<keyof CoreConstraints, ObjectReading>> = {
  never: 'nothing',
  type: 'nothing',
  nullable: 'nothing',
  references: 'nothing',
  discriminator: 'keys',
  closed: 'members',
  filters: 'whole',
  custom: 'whole',
};

export function objectReadingOf(name: keyof Constraints): ObjectReading {
  if (isApplicator(name)) return APPLICATORS[name].reads === 'items' ? 'nothing' : APPLICATORS[name].reads;
  const keyword = VALUE_KEYWORDS.get(name);
  if (!keyword) return CORE[name as keyof CoreConstraints];
  if (!(keyword.on & OBJECT)) return 'nothing';
  return keyword.reads === 'size' ? 'members' : keyword.reads === 'keys' && keyword.keys ? 'keys' : 'whole';
}

/** The keys that a schema's own keywords name. */
export function keysNamedBy(keywords: Keywords): string[] {
  const { properties, dependentSchemas, discriminator } = keywords;
  const ofValues = [...VALUE_KEYWORDS].flatMap(([name, keyword]) => {
    const value = keywords[name as ValueKeywordName];
    return (value !== undefined && keyword.keys?.(value)) || [];
  });
  return [
    ...(properties?.keys() ?? []),
    ...ofValues,
    ...(dependentSchemas?.keys() ?? []),
    discriminator?.property ?? [],
  ].flat();
}
