import type { JSONPathQuery } from 'json-p3';
import { getOrCreate, groupBy, sole } from '../../support/collections.ts';
import { entriesOf, isList, isObject, isScalar, type Json, member, setMember } from '../../support/json.ts';
import { appendPointer, splitPointer, valueAt } from '../../support/pointer.ts';
import { fatal, type Place, type Problem, positionOf } from '../../support/problem.ts';
import type { Document } from '../formats/document.ts';
import { MAX_SCHEMA_NESTING, MAX_VALUE_NESTING } from '../formats/limits.ts';
import { ActionError, Budget, sizeOf } from './budget.ts';
import type { OverlayAction } from './overlay.ts';
import { type Selected, Selector } from './selection.ts';

/** What is written takes memory, and every later stage has to read it. */
const STEPS_TO_WRITE_A_VALUE = 50;
const STEPS_TO_MOVE_AN_ITEM = 5;

type Container = Record<string, Json> | Json[];

/** YAML aliases share their value, and a change to one place must not show in another. */
function copyOf(value: Json): Json {
  if (isScalar(value)) return value;
  return isList(value)
    ? value.map(copyOf)
    : Object.fromEntries(entriesOf(value).map(([key, part]) => [key, copyOf(part)]));
}

function below({ document, pointer }: Place, key: string | number): Place {
  return { document, pointer: appendPointer(pointer, key) };
}

/** A copy of a document that knows, for each value, in which file it is written. */
class Patched {
  readonly value: Json;
  private readonly original: Document;
  private readonly budget: Budget;
  private readonly selector: Selector;
  /** The place of each member that an overlay has set, and the first index of each item that has moved. */
  private readonly origins = new WeakMap<object, Map<string, Place | number>>();

  constructor(original: Document) {
    this.original = original;
    this.value = copyOf(original.value);
    this.budget = new Budget(this.value);
    this.selector = new Selector(this.value, this.budget);
  }

  originOf(path: readonly string[]): Place {
    let value: Json = this.value;
    let place: Place = { document: this.original, pointer: '' };
    for (const key of path) {
      const origin = isScalar(value) ? undefined : this.origins.get(value)?.get(key);
      place = typeof origin === 'object' ? origin : below(place, origin ?? key);
      value = valueAt(value, appendPointer('', key)) ?? null;
    }
    return place;
  }

  /** Tells whether the action matched anything. */
  apply({ at, query, effect }: OverlayAction): boolean {
    this.budget.startAction();
    const found = this.selector.select(query);
    if (found.length === 0) return false;
    if (effect.kind === 'remove') this.remove(found);
    else if (effect.kind === 'update') this.update(found, effect.value, below(at, 'update'));
    else if (effect.kind === 'copy') this.update(found, this.valueToCopy(effect.source), below(at, 'copy'));
    return true;
  }

  /** As it is before the action, whose targets may lie inside it. */
  private valueToCopy(query: JSONPathQuery): Json {
    const found = this.selector.select(query);
    const source = sole(found);
    if (!source) {
      throw new ActionError(
        `The "copy" of this action must select one value, and selects ${found.length}`,
        'Mend its JSONPath. If the overlay is for another description, name that under "extends".',
      );
    }
    this.budget.spend(sizeOf(source.value).values * STEPS_TO_WRITE_A_VALUE);
    return copyOf(source.value);
  }

  private update(targets: readonly Selected[], update: Json, origin: Place): void {
    const size = sizeOf(update);
    this.budget.spend(targets.length * (size.values * STEPS_TO_WRITE_A_VALUE + size.characters));
    for (const { value, parent, key, depth } of targets) {
      const appends = isList(value) && !isList(update);
      if (depth + Number(appends) + size.depth > MAX_VALUE_NESTING) {
        throw new ActionError(
          `This action nests values deeper than the limit of ${MAX_SCHEMA_NESTING} schemas`,
          'Put the inner part among the components, and refer to it with "$ref".',
        );
      }
      if (appends) this.set(value as Json[], value.length, update, origin);
      else if (!this.merge(value, update, origin) && parent) this.set(parent as Container, key, update, origin);
    }
  }

  /** Objects merge and lists are joined. Anything else cannot merge, and gives false. */
  private merge(target: Json | undefined, update: Json, origin: Place): boolean {
    if (isList(target) && isList(update)) {
      for (const [index, item] of update.entries())
        this.set(target as Json[], target.length, item, below(origin, index));
      return true;
    }
    if (!isObject(target) || !isObject(update)) return false;
    for (const [key, part] of entriesOf(update)) {
      if (!this.merge(member(target, key), part, below(origin, key)))
        this.set(target as Container, key, part, below(origin, key));
    }
    return true;
  }

  private set(container: Container, key: string | number, value: Json, origin: Place): void {
    setMember(container as Record<string, Json>, String(key), copyOf(value));
    getOrCreate(this.origins, container, () => new Map()).set(String(key), origin);
  }

  private remove(targets: readonly Selected[]): void {
    for (const [parent, members] of groupBy(targets, ({ parent }) => parent)) {
      const keys = new Set(members.map(({ key }) => key));
      if (Array.isArray(parent)) this.removeItems(parent, keys);
      else if (parent) for (const key of keys) delete (parent as Record<string, Json>)[key];
    }
  }

  private removeItems(list: Json[], indexes: ReadonlySet<string | number>): void {
    this.budget.spend(list.length * STEPS_TO_MOVE_AN_ITEM);
    const before = this.origins.get(list);
    const kept = [...list.entries()].filter(([index]) => !indexes.has(index));
    list.length = 0;
    for (const [, item] of kept) list.push(item);
    this.origins.set(list, new Map(kept.map(([from], to) => [String(to), before?.get(String(from)) ?? from])));
  }
}

export interface Overlaid {
  readonly document: Document;
  readonly matched: ReadonlySet<OverlayAction>;
}

function refusal(error: unknown, { at }: OverlayAction, { label }: Document): Problem {
  if (error instanceof ActionError) return fatal(`${error.message} in ${label}.`, at, error.hint);
  // The stack has room for the deepest document, but not for any number of filters inside each other.
  if (error instanceof RangeError) return fatal('The target of this action is nested too deeply.', at);
  throw error;
}

/** Gives the problem of the first action that cannot be carried out, if there is one. */
export function applyOverlays(original: Document, actions: readonly OverlayAction[]): Overlaid | Problem {
  const patched = new Patched(original);
  const matched = new Set<OverlayAction>();
  for (const action of actions) {
    try {
      if (patched.apply(action)) matched.add(action);
    } catch (error) {
      return refusal(error, action, original);
    }
  }
  const locate: Document['locate'] = (pointer) => positionOf(patched.originOf(splitPointer(pointer)));
  return { document: { ...original, value: patched.value, locate, edits: new Map() }, matched };
}
