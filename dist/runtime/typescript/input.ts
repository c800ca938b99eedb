import { isList, isObject, type JsonObject, MAX_DEPTH, mapMembers } from './json.ts';
import { innerPlace, rootPlace, step } from './report/place.ts';
import type { GivenObject } from './spread.ts';
import { renamedGetters } from './spread.ts';
import { notJson, type Rules, rejectionOf, TOO_DEEP } from './validation.ts';

/** Something that stands for data of its own, as a model does. */
export abstract class DataHolder {
  declare protected $data: JsonObject;

  static dataOf(holder: DataHolder): JsonObject {
    return holder.$data;
  }
}

/** The objects of which somebody wants to know whether they were given as a member of another, with the answer. */
export const isGivenAsMember = new WeakMap<object, boolean>();

/** A date picker gives local midnight, and a getter gives midnight in UTC. Each must stay on its day. */
function dayOf(date: Date): string {
  const isLocalMidnight = new Date(date).setHours(0, 0, 0, 0) === date.getTime();
  // Noon of the local day, since the offsets of old times are rounded to minutes.
  const minutes = isLocalMidnight ? 720 - date.getTimezoneOffset() : 0;
  return new Date(date.getTime() + minutes * 60_000).toJSON().slice(0, 10);
}

/** What a `Date` may stand for, in the order in which it is tried. */
const DATE_FORMS: readonly ((date: Date) => unknown)[] = [
  (date) => date.toJSON(),
  dayOf,
  (date) => date.getTime() / 1000,
];

/** Turns what a caller passes into a copy as `JSON.parse` would give it. */
class Input {
  /** For each date, by its pointer, which form it has. */
  readonly dates = new Map<string, number>();
  private readonly rules: Rules;
  private readonly path: (string | number)[] = [];

  private readonly suspects: GivenObject[] | undefined;

  constructor(rules: Rules, suspects?: GivenObject[]) {
    this.rules = rules;
    this.suspects = suspects;
  }

  toData(value: unknown): unknown {
    if (typeof value === 'string' || typeof value === 'boolean' || value === null || Number.isFinite(value))
      return value;
    if (this.path.length >= MAX_DEPTH) throw this.refusal(TOO_DEEP);
    if (this.rules.files?.isFileAt(this.path, value)) return value;
    if (value instanceof DataHolder) {
      const before = this.suspects?.length ?? 0;
      const data = this.toData(DataHolder.dataOf(value));
      this.suspects?.splice(before);
      return data;
    }
    if (isList(value)) return Array.from(value, (item, index) => this.partToData(item, index));
    if (isObject(value)) {
      if (this.path.length > 0 && isGivenAsMember.has(value)) isGivenAsMember.set(value, true);
      return mapMembers(value, (member, key) => {
        if (renamedGetters.has(key) && !isGivenAsMember.has(value)) this.suspects?.push([[...this.path], value]);
        return this.partToData(member, key);
      });
    }
    if (!(value instanceof Date) || Number.isNaN(value.getTime()))
      throw this.refusal(`JSON has no value for this ${typeof value}`);
    const pointer = this.path.map(step).join('');
    const form = this.dates.get(pointer) ?? 0;
    this.dates.set(pointer, form);
    return DATE_FORMS[form]?.(value);
  }

  /** Gives the dates at and below these places their next form, and tells whether any had one. */
  reread(pointers: readonly string[]): boolean {
    const exact = new Set(pointers.filter((pointer) => this.dates.has(pointer)));
    const isMeant = (pointer: string): boolean =>
      exact.size > 0 ? exact.has(pointer) : pointers.some((place) => pointer.startsWith(`${place}/`));
    const open = [...this.dates].filter(([pointer, form]) => form + 1 < DATE_FORMS.length && isMeant(pointer));
    for (const [pointer, form] of open) this.dates.set(pointer, form + 1);
    return open.length > 0;
  }

  private partToData(part: unknown, key: string | number): unknown {
    this.path.push(key);
    const data = this.toData(part);
    this.path.pop();
    return data;
  }

  private refusal(reason: string): Error {
    return notJson(
      this.path.reduce((at, key) => innerPlace(at, key), rootPlace(this.rules.name, undefined)),
      reason,
    );
  }
}

/** The valid data that a value stands for, as a caller gave it. `complete` adds what is data already. `suspects` gets the objects that may be spreads. */
export function validValue(
  rules: Rules,
  given: unknown,
  complete = (data: unknown): unknown => data,
  suspects?: GivenObject[],
): unknown {
  const input = new Input(rules, suspects);
  let rejection: Error | undefined;
  let fewest = Infinity;
  for (;;) {
    const data = complete(input.toData(given));
    const error = rejectionOf(rules, data);
    if (!error) return data;
    if (error.violations.length < fewest) [rejection, fewest] = [error, error.violations.length];
    if (!input.reread(error.violations.map(({ pointer }) => pointer))) throw rejection;
  }
}

/** The valid data of an object: members that are data already, changed by what a caller gave. */
export function validObject(rules: Rules, members: JsonObject, given: unknown, suspects?: GivenObject[]): JsonObject {
  const named = given instanceof DataHolder ? {} : (given as JsonObject);
  // What is undefined in `given` is not among the changes, and so removes its member.
  const complete = (changes: unknown): unknown =>
    isObject(changes) ? mapMembers({ ...members, ...named, ...changes }, (member) => member) : changes;
  const data = validValue(rules, given, complete, suspects);
  if (isObject(data)) return data;
  throw notJson(rootPlace(rules.name, data), 'A model is made from an object');
}
