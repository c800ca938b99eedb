import { groupBy, sole, unique } from '../../support/collections.ts';
import type { Json } from '../../support/json.ts';
import { spend } from '../../values/budget.ts';
import { first } from '../../values/examples.ts';
import type { LockedSchema } from '../../values/locked/locked-schema.ts';

/** A key, an index, or all items or all other members. */
export type PathStep = string | number | { readonly all: 'items' | 'members' };

/** A rule of one schema that the values of another are not proved to follow. */
export interface Loss {
  /** A keyword, or `declared` for a property that the other schema leaves open, or `branch`, or `effort`. */
  readonly keyword: string;
  readonly path: readonly PathStep[];
  /** The schema that has the rule. */
  readonly schema: LockedSchema;
  /** What the rule asks, and what the other schema has in its place. */
  readonly asks?: string | undefined;
  readonly had?: string | undefined;
  /** The values that break it, where they can be listed. */
  readonly values?: readonly string[];
  /** The tag of the branch that it lies in, as `kind: "card"`. */
  readonly tag?: string | undefined;
  /** Whole values that may break it. */
  examples(): Iterable<Json>;
}

/** The losses of a member or an item, as losses of the value that holds it. */
export function inside(step: PathStep, losses: readonly Loss[], holding: (part: Json) => Iterable<Json>): Loss[] {
  spend(10 * losses.length);
  return losses.map((loss) => ({
    ...loss,
    path: [step, ...loss.path],
    *examples() {
      for (const part of first(loss.examples(), 6)) yield* holding(part);
    },
  }));
}

/** One loss for each rule and place, with the examples of all. */
export function merged(losses: readonly Loss[]): Loss[] {
  spend(losses.reduce((steps, { path }) => steps + 10 + path.length, 0));
  const groups = groupBy(losses, ({ keyword, path, schema, asks }) => JSON.stringify([keyword, path, schema.id, asks]));
  return [...groups.values()].map((group) => ({
    ...(group[0] as Loss),
    tag: sole(unique(group.map(({ tag }) => tag))),
    values: unique(group.flatMap(({ values = [] }) => values)),
    *examples() {
      for (const loss of group) yield* first(loss.examples(), 6);
    },
  }));
}
