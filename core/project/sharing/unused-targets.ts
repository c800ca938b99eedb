import type { Target } from '../../config/types.ts';
import type { SchemaGraph } from '../../schema/graph/graph.ts';
import type { SchemaNode } from '../../schema/graph/node.ts';
import { unique } from '../../support/collections.ts';
import type { Problem } from '../../support/problem.ts';

/** The documents of a target, by URL. */
export interface Coverage {
  /** The sources that it has classes for. */
  readonly own: ReadonlySet<string>;
  /** The labels of those that it only reaches. */
  readonly reached: ReadonlyMap<string, string>;
}

export function coverageOf(graph: SchemaGraph, sources: readonly string[], nodes: readonly SchemaNode[]): Coverage {
  const isSource = new Set(sources);
  const documents = unique(nodes.map(({ document }) => document)).filter((document) => document.graph === graph);
  return {
    own: new Set(documents.flatMap(({ url }) => (isSource.has(url) ? url : []))),
    reached: new Map(documents.flatMap(({ url, label }) => (isSource.has(url) ? [] : [[url, label] as const]))),
  };
}

/** Advice for each target that has a class for a file which this one generates again. */
export function unusedTargets(target: Target, all: ReadonlyMap<Target, Coverage | undefined>): Problem[] {
  const { sharing, options } = target;
  const reached = [...(all.get(target)?.reached ?? [])];
  if (reached.length === 0 || (sharing.isStated && sharing.uses.length === 0)) return [];
  return [...all].flatMap(([other, coverage]): Problem | [] => {
    const unlisted = sharing.uses.includes(other)
      ? reached.find(([url]) => coverage?.reached.has(url))?.[1]
      : undefined;
    if (unlisted !== undefined) {
      const message = `The targets "${other.name}" and "${target.name}" both generate classes for ${unlisted}.`;
      return {
        category: 'advice',
        message,
        hint: `To share them, add it to the source of "${other.name}".`,
        at: target.place,
      };
    }
    const isUsable =
      other.options.language === options.language && !sharing.users.includes(other) && !sharing.uses.includes(other);
    const label = isUsable ? reached.find(([url]) => coverage?.own.has(url))?.[1] : undefined;
    if (label === undefined) return [];
    return {
      category: 'advice',
      message: `The target "${target.name}" generates classes for ${label} again, which "${other.name}" has already.`,
      hint: `To import them, list "${other.name}" under "uses". To keep both, write "uses: []".`,
      at: target.place,
    };
  });
}
