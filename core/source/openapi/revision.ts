import { entriesOf, isObject, type Json, member, stringify } from '../../support/json.ts';
import { appendPointer, splitPointer, valueAt } from '../../support/pointer.ts';
import { MAX_SCHEMA_NESTING } from '../formats/limits.ts';
import { apiVersionOf, componentsPointer } from './description.ts';

/** Ids and anchors stay in the index of the document when their part is replaced. */
const IDENTIFIER = /"\$(id|schema|\w*[aA]nchor|dynamicRef)":/;
/** References to other documents, and mappings, which may be such. */
const OUTWARD = /"\$ref":"[^#](?:[^"\\]|\\.)*"|"mapping":\{(?:[^"}]|"(?:[^"\\]|\\.)*")*\}/g;

/** What has an effect outside the part that it stands in. Nothing if no edit to the part may be taken as a local one. */
function farReachingIn(part: Json): string[] | undefined {
  const text = stringify(part);
  return IDENTIFIER.test(text) ? undefined : (text.match(OUTWARD) ?? []);
}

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

/** The pointers of the components and path items that differ between two versions of a description, if nothing else does. */
export function editedParts(before: Json, after: Json): string[] | undefined {
  const version = apiVersionOf(after);
  if (version === undefined || version === 'unknown') return undefined;
  // Behind a reference, the paths are not where their pointers say.
  const containers = [componentsPointer(version), ...(valueAt(after, '/paths/$ref') === undefined ? ['/paths'] : [])];
  const rest = (value: Json): Json => containers.map(splitPointer).reduce(withoutPart, value);
  if (!isSame(rest(before), rest(after))) return undefined;
  const edited = containers.flatMap((container) => {
    const old = valueAt(before, container);
    return entriesOf(valueAt(after, container))
      .filter(([key, part]) => !isSame(member(old, key), part))
      .map(([key, part]) => ({ pointer: appendPointer(container, key), versions: [part, member(old, key) ?? null] }));
  });
  const reachesFar = edited.some(({ versions }) => {
    const [now, was] = versions.map((part) => farReachingIn(part));
    return !now || !was || now.join() !== was.join() || depthOf(versions) > MAX_SCHEMA_NESTING;
  });
  return reachesFar ? undefined : edited.map(({ pointer }) => pointer);
}
