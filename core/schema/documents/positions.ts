import { isList, member } from '../../support/json.ts';
import type { Site } from './schema-index.ts';

const CONDITIONAL = new Set(['if', 'then', 'else', 'not', 'dependencies', 'dependentSchemas']);
const BRANCHES = new Set(['allOf', 'anyOf', 'oneOf']);

function isUnder(site: Site, keywords: (keyword: string) => boolean): boolean {
  return (
    site.keyword !== '$defs' &&
    (keywords(site.keyword) || (site.parent !== undefined && isUnder(site.parent, keywords)))
  );
}

/** Whether the schema describes a value. A fragment that only adds rules to its parent takes the parent's type. */
export function describesValue({ keyword, parent }: Site): boolean {
  if (CONDITIONAL.has(keyword)) return false;
  return (
    keyword !== 'allOf' ||
    (parent !== undefined && member(parent.value, 'type') === undefined && describesValue(parent))
  );
}

/** In a condition, accepting null would turn the meaning around. */
export function isOptionalProperty(site: Site): boolean {
  const required = member(site.parent?.value, 'required');
  const isRequired = isList(required) && required.includes(site.key ?? '');
  return (
    site.keyword === 'properties' && !isRequired && !isUnder(site, (keyword) => keyword === 'if' || keyword === 'not')
  );
}

/** Whether the schema only hands its value on, to one reference or to one of its branches. */
export function handsOn({ value }: Site): boolean {
  const allOf = member(value, 'allOf');
  const has = (name: string): boolean => member(value, name) !== undefined;
  const ways = ['$ref', 'anyOf', 'oneOf'].filter(has).length + (isList(allOf) ? allOf.length : 0);
  return ways === 1 && !['properties', 'patternProperties', 'if'].some(has);
}

/** Whether the schema only gives a verdict, so that no value is ever read by it. */
export function isOnlyTested(site: Site): boolean {
  return isUnder(site, (keyword) => ['if', 'not', 'contains', 'propertyNames'].includes(keyword));
}

export function isUnderCondition(site: Site): boolean {
  return isUnder(site, (keyword) => CONDITIONAL.has(keyword) || keyword === 'contains');
}

/** Whether the schema is all that is said about its value, so that it alone decides which properties there are. */
export function isWhole(site: Site): boolean {
  if (isUnderCondition(site)) return false;
  return !BRANCHES.has(site.keyword) || (site.parent !== undefined && handsOn(site.parent) && isWhole(site.parent));
}
