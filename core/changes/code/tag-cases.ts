import type { Json } from '../../support/json.ts';
import { isList } from '../../support/json.ts';
import { spend } from '../../values/budget.ts';

/** What an object has under the key of a tag: a listed value, any other, or nothing. */
export type TagCase = { readonly tag: Json } | 'other' | 'absent';

const JUNCTIONS: ReadonlySet<Json | undefined> = new Set(['not', 'all', 'any', 'if']);

/** Each key and value that a guard asks for as a tag. */
export function tagsIn(guard: Json): (readonly [key: string, tag: Json])[] {
  if (!isList(guard)) return [];
  const [form, key, ...tags] = guard;
  if (form === 'tag') return tags.map((tag) => [String(key), tag]);
  return JUNCTIONS.has(form) ? guard.slice(1).flatMap(tagsIn) : [];
}

/** What is left to ask of an object once its tag is known. */
export function givenTag(guard: Json, key: string, known: TagCase): Json {
  spend();
  if (!isList(guard)) return guard;
  const [form, first, ...rest] = guard;
  if (form === 'has' && first === key) return known !== 'absent';
  if (form === 'tag' && first === key) return typeof known === 'object' && rest.includes(known.tag);
  if (!JUNCTIONS.has(form)) return guard;
  const parts = guard.slice(1).map((part) => givenTag(part, key, known));
  const [condition = true, then = true, otherwise = true] = parts;
  if (form === 'not') return typeof condition === 'boolean' ? !condition : [form, condition];
  if (form === 'if') return typeof condition === 'boolean' ? (condition ? then : otherwise) : [form, ...parts];
  const neutral = form === 'all';
  if (parts.includes(!neutral)) return !neutral;
  const open = parts.filter((part) => part !== neutral);
  return open.length > 1 ? [String(form), ...open] : (open[0] ?? neutral);
}
