import { unique } from '../../support/collections.ts';
import type { PathStep } from '../data/loss.ts';
import { encodeStep } from '../lock-format.ts';
import type { LockGraph } from '../lock-graph.ts';
import { classesInType } from './types.ts';

/** The classes and enums that a place in a model's documents may be read as. A list or a map counts as what it holds. */
export function classesAt(graph: LockGraph, model: string, path: readonly PathStep[]): string[] {
  const classesIn = (name: string, place: string, fact: string): string[] =>
    classesInType(graph.textAt(name, place, fact)?.split(' ')[0] ?? '');
  const below = (name: string, step: PathStep): string[] => {
    if (typeof step !== 'string') return [name, ...classesIn(name, '#', 'others')];
    const place = `@${encodeStep(step)}`;
    return graph.factsOf(name).has(place) ? classesIn(name, place, 'api') : classesIn(name, '#', 'others');
  };
  return path.reduce(
    (names, step) => unique(names.flatMap((name) => below(name, step))),
    [model, ...classesIn(model, '#', 'reads')],
  );
}
