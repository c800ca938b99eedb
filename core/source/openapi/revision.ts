import { entriesOf, isObject, type Json, member, stringify } from '../../support/json.ts';
import { appendPointer, splitPointer, valueAt } from '../../support/pointer.ts';
import { MAX_SCHEMA_NESTING } from '../formats/limits.ts';
import { apiVersionOf, componentsPointer } from './description.ts';

/** What has an effect outside the component that it stands in: ids, anchors, and references to other documents. */
const FAR_REACHING = /"\$(id|schema|\w*[aA]nchor|dynamicRef)":|"\$ref":"[^#]|"discriminator":/;

/** Equal, and with the keys in the same order, which is that of a class's properties. */
function isSame(left: Json | undefined, right: Json | undefined): boolean {
  if (left === right) return true;
  if (typeof left !== 'object' || typeof right !== 'object' || !left || !right) return false;
  const keys = Object.keys(left);
  const others = Object.keys(right);
  const at = (value: Json, key: string): Json | undefined => (value as Record<string, Json>)[key];
  const isAlike = (key: string, index: number): boolean =>
    key === others[index] && isSame(at(left, key), at(right, key));
  return isObject(left) === isObject(right) && keys.length === others.length && keys.every(isAlike);
}

/** Too deep a nesting is a fault of the whole document. */
function depthOf(value: Json): number {
  return typeof value === 'object' && value
    ? 1 + Object.values(value).reduce<number>((most, part) => Math.max(most, depthOf(part)), 0)
    : 0;
}

function withoutPart(value: Json | undefined, [key, ...rest]: readonly string[]): Json {
  if (key === undefined || !isObject(value)) return entriesOf(value).map(([name]) => name);
  return { ...value, [key]: withoutPart(member(value, key), rest) };
}

/** The pointers of the components that differ between two versions of a description, if nothing else does. */
export function editedComponents(before: Json, after: Json): string[] | undefined {
  const version = apiVersionOf(after);
  if (version === undefined || version === 'unknown') return undefined;
  const container = componentsPointer(version);
  if (!isSame(withoutPart(before, splitPointer(container)), withoutPart(after, splitPointer(container))))
    return undefined;
  const old = valueAt(before, container);
  const edited = entriesOf(valueAt(after, container)).filter(([key, schema]) => !isSame(member(old, key), schema));
  const reachesFar = edited.some(([key, schema]) => {
    const versions = [schema, member(old, key) ?? null];
    return FAR_REACHING.test(stringify(versions)) || depthOf(versions) > MAX_SCHEMA_NESTING;
  });
  return reachesFar ? undefined : edited.map(([key]) => appendPointer(container, key));
}
