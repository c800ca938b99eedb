import { innerPlace, type Place, step } from './place.ts';

/* The rarer ways from a place in a report to another. */

/** The same place, with what filters have made of its value. */
export function filterResult(at: Place, value: unknown): Place {
  return { ...at, value };
}

export function patternProperty(at: Place, key: string, pattern: string): Place {
  return innerPlace(at, key, 'patternProperties', `/patternProperties${step(pattern)}`);
}

export function additionalProperty(at: Place, key: string, keyword = 'additionalProperties'): Place {
  return innerPlace(at, key, keyword, `/${keyword}`);
}

export function propertyName(at: Place, key: string): Place {
  return { ...innerPlace(at, key, 'propertyNames', '/propertyNames', 'property name of'), value: key };
}

export function tupleItem(at: Place, index: number, keyword = 'prefixItems'): Place {
  return innerPlace(at, index, 'prefixItems', `/${keyword}/${index}`, `tuple item #${index} of array`);
}

export function additionalItem(at: Place, index: number, keyword = 'additionalItems'): Place {
  return innerPlace(at, index, 'additionalItems', `/${keyword}`, 'additional item of array');
}
